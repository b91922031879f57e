"""The tokens of Graphviz's DOT."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from cliquetool._errors import excerpt
from cliquetool._io.readers.lines import LINE_END, LONGEST_LINE
from cliquetool._io.readers.reading import Reading

_KEYWORDS = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))
_TOKEN = re.compile(
    r"""(?P<blank>\s++|(?://|\#)[^\n]*|/\*(?:[^*]++|\*(?!/))*+\*/)
    |(?P<mark>-[->]|[][{};,=:+])
    |(?P<id>-?[0-9.]++[eE][-+][0-9]+|(?:-(?=[0-9.]))?[\w.\x80-\U0010ffff]+)
    |(?P<string>"(?:[^"\\]++|\\.)*+")""",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
_OPENINGS = {'"': "a quote", "<": "an HTML string", "/*": "a comment"}


class Token(NamedTuple):
    kind: str  # `id`, `html`, `end`, or the keyword or mark itself
    text: str
    line: int


def _end_of_html(text: str, start: int) -> int:
    depth = 0
    for bracket in re.compile("[<>]").finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if depth == 0:
            return bracket.end()
    return 0


def _unquoted(string: str) -> str:
    escapes = {'\\"': '"', "\\\n": ""}
    if "\\" not in string:
        return string[1:-1]
    return re.sub(r"(?s)\\.", lambda pair: escapes.get(pair[0], pair[0]), string[1:-1])


def _extended(rest: str, pieces: Iterator[str]) -> str:
    """At least twice as long, so that a long token is not scanned again for each piece."""
    parts, size = [rest], 0
    while size <= len(rest) and (piece := next(pieces, "")):
        parts.append(piece)
        size += len(piece)
    return "".join(parts)


def tokens(reading: Reading) -> Iterator[Token]:
    """They end with one of the kind `end`."""
    pieces = (
        (re.sub(LINE_END, b"\n", piece) if b"\r" in piece else piece).decode()
        for piece in reading.whole_lines()
    )
    text, place, line = "", 0, 1
    while True:
        if match := _TOKEN.match(text, place):
            word, place = match[0], match.end()
            if match.lastgroup == "id":
                yield Token(word.lower() if word.lower() in _KEYWORDS else "id", word, line)
            elif match.lastgroup == "mark":
                yield Token(word, word, line)
            elif match.lastgroup == "string":
                yield Token("id", _unquoted(word), line)
            line += word.count("\n")
        elif text.startswith("<", place) and (end := _end_of_html(text, place)):
            yield Token("html", text[place + 1 : end - 1], line)
            line, place = line + text.count("\n", place, end), end
        else:
            rest = text[place:]
            opened = next((what for mark, what in _OPENINGS.items() if rest.startswith(mark)), "")
            if rest and not opened:
                word = excerpt(rest[:40].partition("\n")[0])
                raise reading.source.error(f"this is not DOT at {word}; quote such a name", line)
            if len(rest) > LONGEST_LINE:
                raise reading.source.error(f"{opened} is over the limit of 64 MB", line)
            text, place = _extended(rest, pieces), 0
            if not text:
                yield Token("end", "", max(1, line - 1))
                return
            if len(text) == len(rest):
                raise reading.source.error(f"{opened} is never closed", line)
