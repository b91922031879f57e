"""What a reader works with."""

import codecs
from collections.abc import Callable, Iterator
from functools import cached_property

from cliquetool._graph import Graph
from cliquetool._native import kernel
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.source import Pieces, Source
from cliquetool._readers.text import utf8_pieces

_SAMPLE_BYTES = 32 << 10
_LONGEST_SAMPLE = 64 << 20


class Reading:
    """One input on its way to becoming a graph."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.options = options
        self.builder = kernel.GraphBuilder()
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

    def build(self) -> Graph:
        core, labels, loops, repeats = self.builder.build()
        self.facts |= {"loops_dropped": loops, "repeated_edges_dropped": repeats}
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
