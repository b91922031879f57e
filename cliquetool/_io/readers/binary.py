"""What kind of binary file an input is, and the names of those that have no reader."""

import re
from typing import Literal

from cliquetool._io.source import Source

BinaryKind = Literal["zip", "tar", "parquet", "npy", "xlsx", "mat"]

_READ: dict[bytes, BinaryKind] = {
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"PK\x07\x08PK": "zip",
    b"PAR1\x15": "parquet",
    b"\x93NUMPY": "npy",
    b"\xd0\xcf\x11\xe0": "xlsx",  # .xls
    b"MATLAB 5.0 MAT": "mat",  # also in versions 6 and 7
}
_PICKLE = (
    "a Python pickle, which can run code; if you trust it, load it in Python, "
    "and give the graph to cliquetool there"
)
_ARROW = "Feather or Arrow IPC; save it as Parquet or CSV"
_R = "R's data; load it in R, and save the table with write.csv or the graph with write_graph"
_UNPACK = "archive; unpack it, or make a zip or tar archive of it"
_REFUSED = {
    b"ARROW1\0": _ARROW,
    b"FEA1\0": _ARROW,
    b"\xff\xff\xff\xff": _ARROW,
    b"PARE\x15": "encrypted Parquet; save it without encryption",
    **{bytes([0x80, protocol]): _PICKLE for protocol in range(2, 6)},
    b"\x89HDF\r\n": "HDF5; save the matrix with scipy.sparse.save_npz, or the table as CSV",
    b"MATLAB 7.3 MAT": "a MATLAB file of version 7.3, which is HDF5; save it with -v7",
    **dict.fromkeys((b"RDX2\n", b"RDX3\n", b"RDA2\nA\n", b"RDA3\nA\n", b"X\n\0\0\0"), _R),
    b"7z\xbc\xaf\x27\x1c": f"a 7z {_UNPACK}",
    b"Rar!\x1a\x07": f"a RAR {_UNPACK}",
    b"\x04\x22\x4d\x18": "compressed with LZ4; pipe it through 'lz4 -dc'",
    b"\x1f\x9d": "compressed with compress; pipe it through 'gzip -dc'",
    b"SQLite format 3\0": "an SQLite database; save the table as CSV",
    b"\xe2\x9b\xbe gt": "graph-tool's binary format; save it as GraphML",
    b"%PDF-": "a PDF; give the table or graph that it was made from",
    b"\x89PNG\r\n": "a PNG image; give the table or graph that it was made from",
    b"\xff\xd8\xff": "a JPEG image; give the table or graph that it was made from",
}
# Protocols 0 and 1 have no mark: they open a class, a list or a dictionary, and store it.
_OLD_PICKLE = rb"c[\w.]+\n\w+\n(p[01]\n[(c]|q[\0\1])|\(+[dl]p[01]\n|\(?[\]}]q[\0\1]"


def binary_kind(source: Source) -> BinaryKind | None:
    """None for what may be text."""
    head = source.pieces.head(512)[:512]
    if head[257:263] in (b"ustar\0", b"ustar ") and b"\0" in head[:157]:
        return "tar"
    for magic, kind in _READ.items():
        if head.startswith(magic):
            return kind
    for magic, what in _REFUSED.items():
        if head.startswith(magic):
            raise source.error(f"this is {what}")
    has_memo = any(mark in head for mark in (b"p0\n", b"p1\n", b"q\0", b"q\1"))
    if has_memo and re.match(_OLD_PICKLE, head):
        raise source.error(f"this is {_PICKLE}")
    return "tar" if _is_old_tar(head) else None


def _is_old_tar(head: bytes) -> bool:
    """Before POSIX, a header had no mark but its checksum."""
    if len(head) < 512 or head[99]:
        return False
    checksum = sum(head[:148]) + 8 * ord(" ") + sum(head[156:])
    return head[148:156].strip(b"\0 ").lstrip(b"0") == b"%o" % checksum
