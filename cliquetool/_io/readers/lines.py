"""Lines of text. Each ends in LF, in CR, or in LF after the CRs that conversions have piled up."""

import re
from collections.abc import Iterable, Iterator

from cliquetool._io.source import Source

LINE_END = rb"(?:\r{0,4}\n|\r)"
LONGEST_LINE = 64 << 20

# Its number, its text, and where the next one starts.
Line = tuple[int, bytes, int]


def count_lines(text: bytes) -> int:
    return len(re.findall(LINE_END, text)) if b"\r" in text else text.count(b"\n")


def split_lines(text: bytes) -> list[str]:
    """The text must end a line."""
    plain = re.sub(LINE_END, b"\n", text) if b"\r" in text else text
    return plain.decode().split("\n")[:-1]


def lines_in(text: bytes) -> Iterator[Line]:
    pattern = rb"(?!\Z)([^\r\n]*)(?:%b|\Z)" % LINE_END
    for number, line in enumerate(re.finditer(pattern, text), 1):
        yield number, line[1], line.end()


def first_statement(text: bytes, comment_marks: bytes = b"#%") -> Line | None:
    """The first line that is neither empty nor a comment."""
    return next((line for line in lines_in(text) if line[1].strip()[:1] not in comment_marks), None)


def whole_part(text: bytes) -> int:
    """The size of its whole lines. A CR at the very end may be half of a line end."""
    return max(text.rfind(b"\n"), text.rstrip(b"\r").rfind(b"\r")) + 1


def whole_lines(pieces: Iterable[bytes], source: Source) -> Iterator[bytes]:
    """The same text, in pieces that each end a line."""
    rest = bytearray()
    for piece in pieces:
        if end := whole_part(piece):
            yield bytes(rest) + piece[:end]
            rest.clear()
        rest += piece[end:]
        if len(rest) > LONGEST_LINE:
            raise source.error("a line is over the limit of 64 MB")
    if rest:
        yield bytes(rest) + b"\n"
