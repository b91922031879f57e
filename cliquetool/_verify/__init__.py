"""Whether a file holds exactly the maximal cliques of a graph.

Each clique is checked against the definition. Repeats are found among fingerprints, which go to
disk in buckets. If all are right and distinct, one is missing just if the graph has more.
"""

import re
from collections.abc import Callable
from contextlib import closing
from typing import NamedTuple

from cliquetool._errors import CliqueToolError, excerpt, located
from cliquetool._graph import Graph, spell_label
from cliquetool._io.decoding import Decoding
from cliquetool._io.source import CutFileError, Pieces, Source
from cliquetool._io.text import utf8_pieces
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions, Selection
from cliquetool._problems.listing import Enumeration
from cliquetool._runtime.instance import Instance
from cliquetool._verify.fingerprints import FingerprintStore

_SAMPLE_BYTES = 1 << 20
_FAULTS = {
    "unknown_vertex": "{label} is not a vertex of the graph",
    "vertex_twice": "{members} is not a clique: it names {0} twice",
    "no_edge": "{members} is not a clique: {0} and {1} are not adjacent",
    "not_maximal": "{members} is not maximal: {0} extends it",
    "wrong_size": "{members} is outside the sizes that were asked for",
}


class Verdict(NamedTuple):
    is_right: bool
    message: str


class Verification:
    def __init__(self, graph: Graph, options: SearchOptions) -> None:
        assert not isinstance(graph._labels, list), "only a graph from a file has labels to read"
        problem = Instance(graph, options.complement, containing=())
        self._graph = Graph(problem.core, graph._labels, graph._name)
        self._options = options._replace(complement=False)
        self._verifier = kernel.Verifier(problem.core, graph._labels, options.selection.sizes())
        self.on_progress: Callable[[str, float], None] = lambda doing, share: None

    def verdict(self, source: Source, format: str | None, partial: bool) -> Verdict:
        with closing(FingerprintStore(self._verifier)) as store:
            self._read(source, format, store)
            # Reading stops at a fault, so any repeat comes before it.
            wrong = self._repeat(source, store) or self._fault(source)
            if not (wrong or partial):
                wrong = self._missing(source, store)
        if wrong:
            return Verdict(False, f"wrong: {wrong}")
        count = self._verifier.cliques
        rest = "none is repeated" if partial else "there are no others"
        return Verdict(True, f"ok: {count} maximal clique{'s' * (count != 1)}, and {rest}")

    def _read(self, source: Source, format: str | None, store: FingerprintStore) -> None:
        text = Pieces(utf8_pieces(source, None))
        decoding = Decoding(None, Selection(), observer=self._verifier)
        is_tree = format == "tree" or (format is None and self._is_tree(text.head(_SAMPLE_BYTES)))
        scanner = kernel.CliqueLineScanner(self._verifier)
        steps = decoding.text_of(source, iter(text)) if is_tree else map(scanner.feed, text)
        try:
            for _ in steps:
                if self._verifier.fault:
                    return
                store.spill_if_many()
            scanner.finish()
        except (kernel.ScanError, CutFileError):
            if not self._verifier.fault:
                raise
        if decoding.is_cut:
            source.note("the stream is cut off")

    def _is_tree(self, head: bytes) -> bool:
        if re.search(rb",\s*(clique|back)\s*,", head):
            return True
        # A run that was cut before its first clique.
        first = head.strip().decode(errors="replace")
        return first.endswith(",") and self._graph._find(first.split()[-1]) is None

    def _fault(self, source: Source) -> str | None:
        fault = self._verifier.fault
        if fault is None:
            return None
        is_json = fault.unknown_label.startswith("[") and fault.unknown_label.endswith("]")
        if fault.line == 1 and (is_json or fault.unknown_label == "clique,size,vertex"):
            raise source.error("verify reads tree form and lines, but not jsonl or csv", 1)
        cause = _FAULTS[fault.kind.name].format(
            *(self._spelled([culprit]) for culprit in fault.culprits),
            members=self._spelled(fault.members),
            label=excerpt(fault.unknown_label),
        )
        return located(source.name, cause, fault.line)

    def _repeat(self, source: Source, store: FingerprintStore) -> str | None:
        repeats = []
        for index in range(kernel.BUCKET_COUNT):
            self.on_progress("looking for repeats", index / kernel.BUCKET_COUNT)
            if repeat := store.bucket(index).first_repeat():
                repeats.append(repeat)
        if not repeats:
            return None
        first, second = min(repeats, key=max)
        cause = f"clique {second} is a repeat of clique {first}"
        if original := self._verifier.recall(first):
            cause += f": {self._spelled(original[0])}"
        _, line = self._verifier.recall(second) or ([], 0)
        return located(source.name, cause, line)

    def _missing(self, source: Source, store: FingerprintStore) -> str | None:
        """Among one clique more than the file has, some bucket must have more than the file's."""
        count = self._verifier.cliques
        census = kernel.Census(self._verifier)
        self._take(census, count + 1)
        in_file = store.counts()
        if census.counts == in_file:
            return None
        fuller = (index for index, found in enumerate(census.counts) if found > in_file[index])
        index = next(fuller, None)
        if index is None:
            raise CliqueToolError("the file has maximal cliques that the search lacks: a bug")
        census.watch(index, store.bucket(index))
        self._take(census, count + 1)
        return located(source.name, f"a clique is missing: {self._spelled(census.missing)}")

    def _take(self, census: kernel.Census, limit: int) -> None:
        selection = self._options.selection._replace(limit=limit)
        enumeration = Enumeration(self._graph, self._options._replace(selection=selection))
        enumeration.on_progress = lambda: self.on_progress(
            "looking for missing cliques", enumeration.cliques / limit
        )
        enumeration.send_to(census)

    def _spelled(self, members: list[int]) -> str:
        return " ".join(spell_label(self._graph._labels[vertex]) for vertex in sorted(members))
