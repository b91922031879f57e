"""What a reader works with."""

import codecs
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain, starmap
from typing import Any, NamedTuple, TypeVar

from cliquetool._errors import excerpt
from cliquetool._graph import EdgeWeights, LabelledGraph, parse_label
from cliquetool._io.readers.cells import decimal_mark, is_text
from cliquetool._io.readers.lines import LONGEST_LINE, split_lines, whole_lines, whole_part
from cliquetool._io.source import Pieces, Source
from cliquetool._io.text import utf8_pieces
from cliquetool._native import kernel
from cliquetool._options.reading import ReadOptions

# For each graph of a file, what makes it. That is called at once or never.
Builds = Iterator[Callable[[], LabelledGraph]]

_Derived = TypeVar("_Derived")

_SAMPLE_BYTES = 32 << 10
_DIAGNOSTICS = {
    "comment_like_edge": "a comment looks like an edge; give --comment '' to read it as one",
    "missing_endpoint": "an endpoint is missing, so the row adds a vertex but no edge; "
    "see --columns and --delimiter",
    "empty_label": 'a quoted empty field is read as a vertex with the label ""',
    "no_delimiter": "the row has one field, so all of it is one vertex; see --delimiter",
    "missing_cell": "a cell has no value, so it is read as no edge",
    "weight_not_positive": "a weight of zero or less is read as an edge; --min-weight drops those",
    "weight_missing": "an edge has no weight, so {weight_flag} drops it",
    "weight_strongly_negative": "--min-weight drops a weight that --absolute would keep",
}


class Row(NamedTuple):
    line: int
    fields: list[str]

    @property
    def filled(self) -> int:
        return len(self.fields) - self.fields.count("")

    @property
    def quoted(self) -> str:
        """For a message."""
        return excerpt(" ".join(self.fields).strip())


class Reason(NamedTuple):
    """Why a file is read as it is. With a remedy it is a guess, of which a note tells."""

    text: str
    remedy: str = ""
    line: int = 0
    # From a format's recogniser: the file might have that format, but is not taken to.
    declines: bool = False


class Reading:
    """One input on its way to becoming a graph."""

    def __init__(self, source: Source, options: ReadOptions) -> None:
        self.source = source
        self.options = options
        self.builder = self.new_builder()
        # For `info`: the format, what was detected, and what was dropped.
        self.facts: dict[str, object] = {}
        self.reasons: list[Reason] = []
        self.first_edges: list[tuple[int | str, int | str]] = []
        self.vertex_weights: list[tuple[str, str]] = []
        self._derived: dict[Callable[[Reading], Any], Any] = {}

    def once(self, derive: "Callable[[Reading], _Derived]") -> _Derived:
        """Several formats look at the same sample, and share what they derive from it."""
        if derive not in self._derived:
            self._derived[derive] = derive(self)
        derived: _Derived = self._derived[derive]
        return derived

    def new_builder(self) -> kernel.GraphBuilder:
        builder, options = kernel.GraphBuilder(), self.options
        remembers = options.edge_weights != "dropped"
        builder.filter_weights(options.min_weight, options.max_weight, options.absolute, remembers)
        return builder

    @cached_property
    def text(self) -> Pieces:
        text = Pieces(self._clean(utf8_pieces(self.source, self.options.encoding)))
        if text.head(100).lstrip().startswith((b"```", b"~~~")):
            from cliquetool._io.readers.fences import has_fence, inside_fence

            if has_fence(text.head(200)):
                return Pieces(inside_fence(whole_lines(text, self.source), self.source))
        return text

    def rewrite(self, change: Callable[[bytes], bytes]) -> None:
        """From now on the text is read through `change`, which gets whole lines."""
        self.text = Pieces(map(change, self.whole_lines()))
        self._derived.clear()

    def sample(self, is_enough: Callable[[bytes], object] = bool) -> bytes:
        """The first whole lines. They do not depend on how a pipe delivers them."""
        size = _SAMPLE_BYTES
        while True:
            head = self.text.head(size + 1)
            self.text.check_whole_so_far()
            if len(head) <= size:
                return head
            lines = head[: whole_part(head[:size])]
            if size >= LONGEST_LINE or is_enough(lines):
                return lines
            size = min(8 * size, LONGEST_LINE)

    def is_whole(self, sample: bytes) -> bool:
        return len(self.text.head(len(sample) + 1)) == len(sample)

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

    def whole_lines(self) -> Iterator[bytes]:
        """The text in pieces that each end a line."""
        return whole_lines(self.text, self.source)

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each with its number, and without its end."""
        return enumerate(chain.from_iterable(map(split_lines, self.whole_lines())), 1)

    def explain(self, text: str, remedy: str = "", line: int = 0) -> None:
        self.reasons.append(Reason(text, remedy, line))

    def settle_commas(self, weights: Iterable[str], delimiter: str) -> None:
        """Tells the builder whether the commas in these, and so in all, group thousands."""
        cells = [cell for cell in weights if ("," in cell or "." in cell) and not is_text(cell)]
        example = next((cell for cell in cells if "," in cell), None)
        mark = decimal_mark(cells)
        if example and (mark == "." or (mark is None and delimiter == ",")):
            self.builder.group_thousands()
        if example and mark is None and self.options.needs_weights:
            what = "grouping thousands" if delimiter == "," else "a decimal comma"
            self.explain(f"the comma in {example} is taken for {what}", "if it is not, remove it")

    def note_diagnostics(self, found: dict[str, tuple[int, int]]) -> None:
        for kind, (line, count) in found.items():
            others = f" ({count} in all)" if count > 1 else ""
            remark = _DIAGNOSTICS[kind].format(weight_flag=self.options.weight_flag)
            self.source.note(remark + others, line)

    def build(self) -> LabelledGraph:
        builder = self.builder
        return self.build_filtered(builder.diagnostics(), builder.edge_count, builder.dropped_edges)

    def build_filtered(
        self, found: dict[str, tuple[int, int]], rows: int, dropped: int
    ) -> LabelledGraph:
        """With what a filter of weights `found` among the `rows`, and how many it `dropped`."""
        _, unweighted = found.get("weight_missing", (0, 0))
        if unweighted and unweighted == rows:
            cause = "finds no weights; see --weight-column and --input-format"
            raise self.source.error(f"{self.options.weight_flag} {cause}")
        native, labels, loops, repeats, ends, values, first = self.builder.build()
        if self.options.edge_weights == "needed":  # whoever uses the weights knows their signs
            found.pop("weight_not_positive", None)
        self.note_diagnostics(found)
        self.facts |= {"loops_dropped": loops, "repeated_edges_dropped": repeats}
        self.first_edges = [(labels[one], labels[other]) for one, other in first]
        if self.options.weight_flag:
            self._note_weight_filter(dropped, native.edge_count)
        weights = [(parse_label(label), text) for label, text in self.vertex_weights]
        edge_weights = EdgeWeights(ends, values) if values else None
        return LabelledGraph(native, labels, self.source.name, weights, edge_weights=edge_weights)

    def _note_weight_filter(self, dropped: int, kept: int) -> None:
        least, most = self.options.min_weight, self.options.max_weight
        fact = "light_edges_dropped" if most is None else "edges_dropped_by_weight"
        self.facts[fact] = dropped
        if dropped and not kept:
            bounds = ("--min-weight", least), ("--max-weight", most)
            given = (f"{flag} {bound:g}" for flag, bound in bounds if bound is not None)
            self.source.note(f"{' with '.join(given)} leaves no edge")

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
