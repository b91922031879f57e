"""Text that was copied with the Markdown code fence around it."""

import re
from collections.abc import Iterable, Iterator

from cliquetool._io.readers.lines import count_lines
from cliquetool._io.source import Source

_OPENING = rb"(\s*)(?:```|~~~)[`~]{0,3}[\w -]{0,20}(?=[\r\n])"
_CLOSING = rb"(?<![^\r\n])[ \t]*(?:```|~~~)[`~]{0,3}[ \t]*(?=[\r\n])"


def has_fence(start: bytes) -> bool:
    return bool(re.match(_OPENING, start))


def inside_fence(lines: Iterable[bytes], source: Source) -> Iterator[bytes]:
    """From pieces that each end a line. The lines keep their numbers."""
    is_open, is_closed, line = False, False, 1
    for piece in lines:
        if not is_open and (opening := re.match(_OPENING, piece)):
            is_open, piece = True, opening[1] + piece[opening.end() :]
        if not is_closed:
            closing = re.search(_CLOSING, piece)
            yield (inside := piece[: closing.start()] if closing else piece)
            line += count_lines(inside)
            is_closed, piece = bool(closing), piece[closing.end() :] if closing else b""
        if piece.strip():
            raise source.error("text follows the end of the code fence; remove it", line)
