"""Whether a file holds exactly the maximal cliques of a graph.

Each clique is checked against the definition. Repeats are found among fingerprints, which go to
disk in buckets. If all are right and distinct, one is missing just if the graph has more.
"""

import re
from collections.abc import Generator, Iterable
from contextlib import closing
from typing import Literal

from cliquetool._errors import CliqueToolError, InputError, excerpt, located
from cliquetool._graph import LabelledGraph, spell_label
from cliquetool._io.decoding import Decoding
from cliquetool._io.source import CutFileError, Pieces, Source
from cliquetool._io.text import utf8_pieces
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions
from cliquetool._problems.table import MAXIMAL
from cliquetool._results import Verdict
from cliquetool._runtime.instance import Instance
from cliquetool._runtime.job import Progress, ignore_progress
from cliquetool._verify.clique_lines import NoCliqueError, clique_lines
from cliquetool._verify.fingerprints import FingerprintStore

Format = Literal["tree", "lines"]

_SAMPLE_BYTES = 1 << 20
_FAULTS = {
    "unknown_vertex": "{label} is not a vertex of the graph",
    "vertex_twice": "{members} is not a clique: it names {0} twice",
    "no_edge": "{members} is not a clique: {0} and {1} are not adjacent",
    "not_maximal": "{members} is not maximal: {0} extends it",
    "wrong_size": "{members} is outside the sizes that were asked for",
}


class Verification:
    def __init__(
        self, graph: LabelledGraph, options: SearchOptions, progress: Progress = ignore_progress
    ) -> None:
        assert not isinstance(graph.labels, list), "only a graph with file labels can be verified"
        self._graph = graph._replace(native=Instance(graph, options.complement).build().native)
        self._options = options.replace(complement=False)
        self._verifier = kernel.Verifier(self._graph.native, graph.labels, options.sizes)
        self._progress = progress

    def verdict(self, source: Source, format: str | None, partial: bool) -> Verdict:
        return self._judge(source.name, self._read_file(source, format), partial)

    def verdict_on_sets(self, cliques: Iterable[Iterable[int | str]], partial: bool) -> Verdict:
        """As for a file with each of them on a line."""
        name = "the cliques"
        try:
            return self._judge(name, self._read_lines(clique_lines(cliques)), partial)
        except NoCliqueError as error:
            return Verdict(False, f"wrong: {located(name, *error.args)}")

    def _judge(self, name: str, reading: Generator[object, None, None], partial: bool) -> Verdict:
        """Each step of `reading` gives the verifier some more cliques."""
        with closing(FingerprintStore(self._verifier)) as store, closing(reading):
            try:
                for _ in reading:
                    if self._verifier.fault:
                        break
                    store.spill_if_many()
            except (kernel.ScanError, CutFileError):
                if not self._verifier.fault:
                    raise
            # Reading stops at a fault, so any repeat comes before it.
            wrong = self._repeat(name, store) or self._fault(name)
            if not (wrong or partial):
                wrong = self._missing(name, store)
        if wrong:
            return Verdict(False, f"wrong: {wrong}")
        count = self._verifier.cliques
        rest = "none is repeated" if partial else "there are no others"
        return Verdict(True, f"ok: {count} maximal clique{'s' * (count != 1)}, and {rest}")

    def _read_file(self, source: Source, format: str | None) -> Generator[object, None, None]:
        text = Pieces(utf8_pieces(source, None))
        if format == "tree" or (format is None and self._is_tree(text.head(_SAMPLE_BYTES))):
            decoding = Decoding(None, SearchOptions(), observer=self._verifier)
            yield from decoding.text_of(source, iter(text))
            if decoding.is_cut:
                source.note("the stream is cut off")
        else:
            yield from self._read_lines(text)

    def _read_lines(self, text: Iterable[bytes]) -> Generator[object, None, None]:
        scanner = kernel.CliqueLineScanner(self._verifier)
        yield from map(scanner.feed, text)
        scanner.finish()

    def _is_tree(self, head: bytes) -> bool:
        if re.search(rb",\s*(clique|back)\s*,", head):
            return not self._starts_with_vertices(head)
        # A run that was cut before its first clique.
        first = head.strip().decode(errors="replace")
        return first.endswith(",") and self._graph.find(first.split()[-1]) is None

    def _starts_with_vertices(self, head: bytes) -> bool:
        """Whether the first line is in the `lines` format. Its labels may hold any word."""
        line = head.strip().splitlines()[0].decode(errors="replace")
        words = (word[0] for word in re.finditer(r'"(?:[^"]|"")*+"(?!\S)|\S+', line))
        labels = (word[1:-1].replace('""', '"') if word[0] == '"' else word for word in words)
        return all(self._graph.find(label) is not None for label in labels)

    def _fault(self, name: str) -> str | None:
        fault = self._verifier.fault
        if fault is None:
            return None
        is_json = fault.unknown_label.startswith("[") and fault.unknown_label.endswith("]")
        if fault.line == 1 and (is_json or fault.unknown_label == "clique,size,vertex"):
            raise InputError(
                located(name, "verify reads tree form and lines, but not jsonl or csv", 1)
            )
        cause = _FAULTS[fault.kind.name].format(
            *(self._spelled([culprit]) for culprit in fault.culprits),
            members=self._spelled(fault.members),
            label=excerpt(fault.unknown_label),
        )
        return located(name, cause, fault.line)

    def _repeat(self, name: str, store: FingerprintStore) -> str | None:
        repeats = []
        for index in range(kernel.BUCKET_COUNT):
            self._progress("looking for repeats", index / kernel.BUCKET_COUNT, "")
            if repeat := store.bucket(index).first_repeat():
                repeats.append(repeat)
        if not repeats:
            return None
        first, second = min(repeats, key=max)
        cause = f"clique {second} is a repeat of clique {first}"
        if original := self._verifier.recall(first):
            cause += f": {self._spelled(original[0])}"
        _, line = self._verifier.recall(second) or ([], 0)
        return located(name, cause, line)

    def _missing(self, name: str, store: FingerprintStore) -> str | None:
        """Among one clique more than the file has, some bucket must have more than the file's."""
        count = self._verifier.cliques
        counter = kernel.BucketCounter(self._verifier)
        self._take(counter, count + 1)
        in_file = store.counts()
        if counter.counts == in_file:
            return None
        fuller = (index for index, found in enumerate(counter.counts) if found > in_file[index])
        index = next(fuller, None)
        if index is None:
            raise CliqueToolError("the file has maximal cliques that the search lacks: a bug")
        counter.watch(index, store.bucket(index))
        self._take(counter, count + 1)
        return located(name, f"a clique is missing: {self._spelled(counter.missing)}")

    def _take(self, counter: kernel.BucketCounter, limit: int) -> None:
        job = MAXIMAL.job_for(self._graph, self._options.replace(limit=limit))
        job.on_progress = lambda: self._progress(
            "looking for missing cliques", job.cliques / limit, ""
        )
        job.send_to(counter)

    def _spelled(self, members: list[int]) -> str:
        return " ".join(spell_label(self._graph.labels[vertex]) for vertex in sorted(members))
