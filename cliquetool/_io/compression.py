"""The kinds of compressed file that are read and written."""

import os
import sys
from collections.abc import Iterator
from importlib import import_module
from typing import IO, Any

ENDINGS = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".zst": "zstd", ".zstd": "zstd"}

_COMPRESSED_BYTES = 8 << 10
_ZSTD = "compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd"


def compression_of_name(path: str) -> str | None:
    return ENDINGS.get(os.path.splitext(path.lower())[1])


def ending_of(path: str) -> str:
    """In lower case, and without that of the compression."""
    stem, ending = os.path.splitext(path.lower())
    return os.path.splitext(stem)[1] if ending in (*ENDINGS, ".lzma") else ending


def library_for(compression: str) -> Any:
    return import_module(
        {"bzip2": "bz2", "xz": "lzma", "zstd": _ZSTD}.get(compression, compression)
    )


def decompressed(compression: str, file: IO[bytes], most: int) -> Iterator[bytes]:
    """Every stream of the file, in pieces of at most `most` bytes. A cut one raises EOFError."""
    library = library_for(compression)
    if compression == "gzip":
        with library.open(file) as streams:
            while piece := streams.read1(most):
                yield piece
        return
    # The other libraries' `open` takes padding, or a damaged later stream, for the file's end.
    data = b""
    while data or (data := file.read(_COMPRESSED_BYTES)):
        if not (data := data.lstrip(b"\0")):
            continue
        stream = _new_decompressor(compression, library)
        while not stream.eof:
            if stream.needs_input and not (data or (data := file.read(_COMPRESSED_BYTES))):
                raise EOFError
            if piece := stream.decompress(data, most):
                yield piece
            data = b""
        data = stream.unused_data


def _new_decompressor(compression: str, library: Any) -> Any:
    if compression == "zstd":  # by default it refuses the windows of `zstd --long`
        window = library.DecompressionParameter.window_log_max
        return library.ZstdDecompressor(options={window: window.bounds()[1]})
    if compression == "bzip2":
        return library.BZ2Decompressor()
    formats = {"xz": library.FORMAT_XZ, "lzma": library.FORMAT_ALONE}
    return library.LZMADecompressor(formats[compression])


def new_compressor(compression: str, threads: int = 1) -> Any:
    """Each is set for speed, since the search is faster than any of them."""
    from cliquetool._io.block_compressor import GzipCompressor, ZstdCompressor

    if compression == "gzip":
        return GzipCompressor(threads)
    library = library_for(compression)
    if compression == "zstd":
        return ZstdCompressor(library, threads)
    return library.LZMACompressor(preset=1) if compression == "xz" else library.BZ2Compressor(1)
