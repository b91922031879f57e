"""Binary files that have no reader."""

from cliquetool._io.readers.reading import Reading

_PICKLE = "a Python pickle; load it in Python, and give the graph to cliquetool there"
_BY_MAGIC = {
    b"PK\x03\x04": "a ZIP archive or a spreadsheet; unpack it, or save it as CSV",
    b"\xd0\xcf\x11\xe0": "a spreadsheet; save it as CSV",
    b"PAR1\x15": "Parquet; save it as CSV",
    b"\x80\x04\x95": _PICKLE,
    b"\x80\x05\x95": _PICKLE,
    b"%PDF-": "a PDF",
}


def refuse_binary(reading: Reading) -> None:
    head = reading.source.pieces.head(265)
    for magic, what in _BY_MAGIC.items():
        if head.startswith(magic):
            raise reading.source.error(f"this is {what}")
    if head[257:263] in (b"ustar\0", b"ustar ") and b"\0" in head[:100]:
        raise reading.source.error("this is a tar archive; unpack it")
