"""What a file of UCINET's DL says before `data:`."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from cliquetool._errors import excerpt
from cliquetool._io.readers import sizes
from cliquetool._io.readers.reading import Reading

_LONG_LINE = 1 << 20
_WORD = re.compile(r""""([^"]*)"|'([^']*)'(?![^\s,])|([^\s,]+)""")
_KEYWORD = re.compile(
    r"""(?ix) "[^"]*" | (?<![^\s,:]) (?:
        (?P<size>n[rcm]?) (?:\s*=\s*|\s+) (?P<number>[0-9]{1,30})\b
      | format (?:\s*=\s*|\s+) (?P<format>\w+)
      | diag(?:onal)? (?:\s*=\s*|\s+) (?P<diagonal>present|absent|yes|no)\b
      | (?:(?P<side>row|col|matrix|level)(?:umn)?\s+)? labels?
        (?: (?:\s*=\s*|\s+) (?P<embedded>embedded)\b (?:\s*:)? | \s*: )
      | (?P<data>data\s*:|^data$)
    )"""
)
_FORMATS = {
    "fm": "fullmatrix",
    "full": "fullmatrix",
    "uh": "upperhalf",
    "lh": "lowerhalf",
    "el1": "edgelist1",
    "el2": "edgelist2",
    "nl1": "nodelist1",
    "nl2": "nodelist2",
    "edgelist": "edgelist1",
    "nodelist": "nodelist1",
}


def each_word(text: str) -> Iterable[str]:
    """A whole matrix may stand on one line."""
    if len(text) < _LONG_LINE:
        return words_of(text)
    return ("".join(word.groups("")) for word in _WORD.finditer(text))


def words_of(text: str) -> list[str]:
    if '"' in text or "'" in text:
        return list(map("".join, _WORD.findall(text)))
    return text.replace(",", " ").split()


@dataclass
class Header:
    sizes: dict[str, int] = field(default_factory=dict)  # `n`, `nr`, `nc` and `nm`
    format: str = "fullmatrix"
    has_diagonal: bool = True
    # The lines of labels, for `row`, `col`, `matrix`, `level`, or "" for rows and columns alike.
    label_lines: dict[str, list[str]] = field(default_factory=dict)
    embedded: set[str] = field(default_factory=set)  # `row` and `col`
    line: int = 0  # of `data:`
    rest: str = ""  # of that line

    def count(self, side: str) -> int:
        return self.sizes.get("n" + side[0], self.sizes.get("n", -1))

    def labels(self, side: str) -> list[str]:
        lines = self.label_lines.get(side) or self.label_lines.get("", [])
        words = [word for line in lines for word in words_of(line)]
        # Labels with spaces are not always quoted.
        for spaced in lines, [part for line in lines for part in line.split(",") if part.strip()]:
            if len(words) > self.count(side) == len(spaced):
                return [label.strip(' \t,"') for label in spaced]
        return words


def read_header(reading: Reading, lines: Iterator[tuple[int, str]]) -> Header:
    header = Header()
    labels: list[str] | None = None

    def take_text(text: str) -> None:
        if text := text.strip(" \t,:"):
            if labels is not None:
                labels.append(text)
            elif text.lower() != "dl" and text[0] not in "#%":
                raise reading.source.error(f"unknown DL keyword at {excerpt(text)}", header.line)

    for header.line, text in lines:
        text, start = text.strip(), 0
        for match in _KEYWORD.finditer(text):
            is_setting = match["size"] or match["format"] or match["diagonal"]
            if match[0][0] == '"' or (is_setting and labels is not None and "=" not in match[0]):
                continue
            take_text(text[start : match.start()])
            start, labels = match.end(), None
            side = (match["side"] or "").lower()
            if match["data"]:
                header.rest = text[start:]
                return _checked(reading, header)
            if match["size"]:
                header.sizes[match["size"].lower()] = int(match["number"])
            elif match["format"]:
                header.format = _FORMATS.get(match["format"].lower(), match["format"].lower())
            elif match["diagonal"]:
                header.has_diagonal = match["diagonal"].lower() in ("present", "yes")
            elif match["embedded"]:
                header.embedded |= {side} if side else {"row", "col"}
            else:
                labels = header.label_lines.setdefault(side, [])
        take_text(text[start:])
    raise reading.source.error("the file is cut off: DL needs a line 'data:'", header.line)


def _checked(reading: Reading, header: Header) -> Header:
    if header.format not in _FORMATS.values():
        cause = f"the DL format {excerpt(header.format)} is not supported; export a full matrix"
        raise reading.source.error(cause, header.line)
    for side in "row", "col":
        count = sizes.checked_vertex_count(reading, header.count(side), header.line)
        if count < 0:
            raise reading.source.error("DL needs N, or NR and NC, before 'data:'", header.line)
    return header
