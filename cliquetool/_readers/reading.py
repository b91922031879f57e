"""What a reader works with."""

import codecs
import re
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain, starmap
from typing import NamedTuple

from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.source import Pieces, Source
from cliquetool._readers.text import utf8_pieces

_SAMPLE_BYTES = 32 << 10
_LONGEST_SAMPLE = 64 << 20
_ODDITIES = {
    "comment_like_edge": "a comment looks like an edge; give --comment '' to read it as one",
    "missing_endpoint": "an endpoint is missing, so the row adds a vertex but no edge; "
    "see --columns and --delimiter",
    "empty_label": 'a quoted empty field is read as a vertex with the label ""',
    "no_delimiter": "the row has one field, so all of it is one vertex; see --delimiter",
    "weight_not_positive": "a weight of zero or less is read as an edge; --min-weight drops those",
    "weight_missing": "an edge has no weight, so --min-weight drops it",
    "weight_strongly_negative": "--min-weight drops a weight that --absolute would keep",
}


class Row(NamedTuple):
    line: int
    fields: list[str]

    @property
    def filled(self) -> int:
        return len(self.fields) - self.fields.count("")


class Reading:
    """One input on its way to becoming a graph."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.options = options
        self.builder = kernel.GraphBuilder()
        if options.min_weight is not None:
            self.builder.filter_weights(options.min_weight, options.absolute)
        # For `info`: the format, what was detected, and what was dropped.
        self.facts: dict[str, object] = {}

    @cached_property
    def text(self) -> Pieces:
        return Pieces(self._clean(utf8_pieces(self.source, self.options.encoding)))

    def sample(self, is_enough: Callable[[bytes], object] = bool) -> bytes:
        """The first whole lines. They do not depend on how a pipe delivers them."""
        size = _SAMPLE_BYTES
        while True:
            head = self.text.head(size + 1)
            self.text.check_whole_so_far()
            if len(head) <= size:
                return head
            lines = head[: max(head.rfind(b"\n", 0, size), head.rfind(b"\r", 0, size)) + 1]
            if size >= _LONGEST_SAMPLE or is_enough(lines):
                return lines
            size *= 8

    def scan(self, scanner: kernel.LineScanner) -> None:
        for piece in self.text:
            scanner.feed(piece)
        scanner.finish()

    def rows(self, syntax: kernel.RowSyntax) -> Iterator[Row]:
        splitter = kernel.RowSplitter(syntax)
        for piece in self.text:
            for start in range(0, len(piece), _SAMPLE_BYTES):
                splitter.feed(piece[start : start + _SAMPLE_BYTES])
                yield from starmap(Row, splitter.take())
        splitter.finish()
        yield from starmap(Row, splitter.take())

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each with its number, and without its end."""
        number, rest = 0, b""
        for piece in chain(self.text, [b"\n"]):
            rest += piece
            # A CR at the very end may be half of a line end.
            end = max(rest.rfind(b"\n"), rest.rstrip(b"\r").rfind(b"\r")) + 1
            whole, rest = rest[:end].decode(), rest[end:]
            lines = re.split(r"\r{0,4}\n|\r", whole) if "\r" in whole else whole.split("\n")
            yield from enumerate(lines[:-1], number + 1)
            number += len(lines) - 1
            if len(rest) > _LONGEST_SAMPLE:
                raise self.source.error("the line is over the limit of 64 MB", number + 1)

    def note_oddities(self, oddities: dict[str, tuple[int, int]]) -> None:
        for kind, (line, count) in oddities.items():
            others = f" ({count} in all)" if count > 1 else ""
            self.source.note(_ODDITIES[kind] + others, line)

    def build(self) -> Graph:
        oddities, rows, light = (
            self.builder.oddities(),
            self.builder.edge_count,
            self.builder.light_edges,
        )
        if self.options.min_weight is not None and rows:
            unweighted = oddities.get("weight_missing", (0, 0))[1]
            if unweighted == rows:
                raise self.source.error("--min-weight finds no weights; see --weight-column")
        core, labels, loops, repeats = self.builder.build()
        self.note_oddities(oddities)
        self.facts |= {"loops_dropped": loops, "repeated_edges_dropped": repeats}
        if self.options.min_weight is not None:
            self.facts["light_edges_dropped"] = light
        return Graph(core, labels, self.source.name)

    def _clean(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        before = b"\n"
        for piece in filter(None, pieces):
            if b"\0" in piece:
                raise self.source.error("this is not text: it holds a zero byte; see --encoding")
            # Files joined with `cat` keep their byte-order marks, and DOS ends a file with Ctrl-Z.
            if b"\xef" in piece or b"\x1a" in piece:
                joined = before + piece
                for stray in codecs.BOM_UTF8, b"\x1a":
                    joined = joined.replace(b"\n" + stray, b"\n")
                piece = joined[1:]
            before = piece[-1:] or before
            yield piece
