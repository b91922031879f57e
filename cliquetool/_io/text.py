"""Bytes in any encoding, as pieces of UTF-8 that never split a character."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress

from cliquetool._errors import OptionError
from cliquetool._io.source import Source
from cliquetool._options.reading import known_encoding

_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_FALLBACK = "cliquetool-windows-1252"


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    # Five bytes have no meaning there. Their Latin-1 readings keep labels distinct.
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error(_FALLBACK, _as_windows_1252)


def _declared(head: bytes) -> str | None:
    """The code page that an XML declaration names. Bytes that can be read so far are no UTF-16."""
    named = re.match(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w-]{1,40})""", head)
    if not named or re.match(rb"utf|(us-)?ascii", named[1], re.I):
        return None
    with suppress(OptionError):
        return known_encoding(named[1].decode())
    return None


def utf8_pieces(source: Source, encoding: str | None) -> Iterator[bytes]:
    head = source.pieces.head(4)
    mark, marked = next((pair for pair in _MARKS if head.startswith(pair[0])), (b"", None))
    if source.is_text:
        encoding = None  # Python has decoded it already
    elif head.startswith(b"<?xm") and not encoding:
        encoding = _declared(source.pieces.head(200))
    if encoding and not (marked and marked.startswith(codecs.lookup(encoding).name[:6])):
        return _strictly(source, encoding)
    source.pieces.skip(len(mark))
    if not marked and len(head) >= 4 and head[:4].count(0) == 2:
        marked = {b"\0\0": "utf-16-be"}.get(head[0:4:2], "utf-16-le")
    if marked and (encoding or marked != "utf-8"):
        return _strictly(source, marked)
    return _leniently(source)


def _strictly(source: Source, encoding: str) -> Iterator[bytes]:
    source.encoding = encoding
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for piece in source.pieces:
            text = decoder.decode(piece)
            line += text.count("\n")
            yield text.encode()
        yield decoder.decode(b"", final=True).encode()
    except UnicodeError as error:
        if isinstance(error, UnicodeDecodeError):
            line += error.object[: error.start].count(b"\n")
        raise source.error(f"the text is not {encoding}; see --encoding", line) from None


def _leniently(source: Source) -> Iterator[bytes]:
    """UTF-8, with any byte that breaks it taken as Windows-1252."""

    def recode(data: bytes, final: bool) -> tuple[bytes, bytes]:
        try:
            used = codecs.utf_8_decode(data, "strict", final)[1]
            return data[:used], data[used:]
        except UnicodeDecodeError:
            if source.encoding == "utf-8":
                source.encoding = "windows-1252"
                source.note("the text is not UTF-8, so it is read as Windows-1252; see --encoding")
            text, used = codecs.utf_8_decode(data, _FALLBACK, final)
            return text.encode(), data[used:]

    unfinished = b""
    for piece in source.pieces:
        if unfinished or not piece.isascii():
            piece, unfinished = recode(unfinished + piece, final=False)
        yield piece
    yield recode(unfinished, final=True)[0]
