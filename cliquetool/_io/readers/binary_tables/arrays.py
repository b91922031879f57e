"""NumPy's arrays in files. Nothing is unpickled, and a header alone takes no memory."""

import io
import math
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.lib import format as npy_format

from cliquetool._io.readers.binary_tables.bulk import Array
from cliquetool._io.source import PIECE_BYTES, PieceFile, Source, blamed

MOST_ARRAY_BYTES = 4 << 30


def load_array(source: Source, pieces: Iterable[bytes]) -> Array:
    file = io.BufferedReader(PieceFile(pieces))
    with blamed(source.name, "the array is damaged or cut off"):
        shape, is_by_column, dtype = _header(file)
        if dtype.hasobject:
            raise source.error(
                "the array holds pickled Python objects, which can run code; "
                "save it as numbers or text, or a sparse matrix with scipy.sparse.save_npz"
            )
        size = math.prod(max(1, side) for side in shape) * max(1, dtype.itemsize)
        if size > MOST_ARRAY_BYTES:
            limit = f"{MOST_ARRAY_BYTES >> 30} GB"
            raise source.error(f"an array of shape {shape} is over the limit of {limit}")
        size = math.prod(shape) * dtype.itemsize
        data = bytearray()
        while len(data) <= size and (piece := file.read(PIECE_BYTES)):
            data += piece
        if data[size:].startswith(b"\x93") and size >= 0:
            raise source.error("it holds several arrays in a row; save them with numpy.savez")
        if len(data) != size:
            raise ValueError(f"its header promises {size} bytes")
        return np.frombuffer(data, dtype).reshape(shape, order="F" if is_by_column else "C")


def _header(file: Any) -> tuple[tuple[int, ...], bool, "np.dtype[Any]"]:
    library: Any = npy_format
    major, _ = library.read_magic(file)
    width = 2 if major == 1 else 4
    length = file.read(width)
    # The library would make room for as long a header as is declared.
    header = io.BytesIO(length + file.read(min(int.from_bytes(length, "little"), 1 << 16)))
    read = library.read_array_header_1_0 if major == 1 else library.read_array_header_2_0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that Python 2 wrote it
        shape, is_by_column, dtype = read(header)
    return shape, is_by_column, dtype
