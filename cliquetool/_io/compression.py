"""The kinds of compressed file that are read and written."""

import os
import sys
from importlib import import_module
from typing import Any

ENDINGS = {".gz": "gzip", ".bz2": "bzip2", ".xz": "xz", ".zst": "zstd", ".zstd": "zstd"}

_ZSTD = "compression.zstd" if sys.version_info >= (3, 14) else "backports.zstd"


def compression_of_name(path: str) -> str | None:
    return ENDINGS.get(os.path.splitext(path.lower())[1])


def ending_of(path: str) -> str:
    """In lower case, and without that of the compression."""
    stem, ending = os.path.splitext(path.lower())
    return os.path.splitext(stem)[1] if ending in ENDINGS else ending


def library_for(compression: str) -> Any:
    return import_module({"gzip": "gzip", "bzip2": "bz2", "xz": "lzma", "zstd": _ZSTD}[compression])


def new_compressor(compression: str) -> Any:
    """Each is set for speed, since the search is far faster than any of them."""
    if compression == "gzip":
        return import_module("zlib").compressobj(level=2, wbits=31)
    library = library_for(compression)
    if compression == "bzip2":
        return library.BZ2Compressor(1)
    return library.LZMACompressor(preset=1) if compression == "xz" else library.ZstdCompressor(1)
