"""Which file of an archive, sheet of a workbook or array of an .npz file is the one to read."""

import re
from collections.abc import Sequence
from posixpath import basename, dirname
from typing import Literal

from cliquetool._errors import InputError, excerpt
from cliquetool._io.compression import ending_of
from cliquetool._io.source import Source

Wanted = Literal["graph", "matrix", "weights"]

_MOST_LISTED = 12
_DOCUMENT = re.compile(
    r"(read_?me|licen[cs]e|copying|changelog|citation|manifest|(md5|sha\d+)sums?)([\W_].*)?"
    r"|meta ?data"
    r"|(meta|ent|rel)\..*"  # KONECT
    r"|.*([\W_]read_?me(\.txt)?|\.(md|rst|html?|pdf|docx?|rtf|bib|png|jpe?g|gif|svg|py|r|m|sh))"
)
_ABOUT_VERTICES = re.compile(
    r"(.*[\W_])?(nodes?|node_?(list|names?)|vertices|labels?|names|attr(ibute)?s|feat(ure)?s?"
    r"|featnames|egofeat|circles|communities|cmty|coords?|gprops|meta(data)?|idx|types|target)"
    r"(\.(csv|tsv|txt|json|dat|npy|parquet))?(\.gz)?"
)
_NAMED_FOR: dict[Wanted, str] = {
    "graph": r"out\..*|(.*[\W_])?(edges?|links|edge[\W_]?(list|index|table)|adj(acency)?)"
    r"([\W_]?matrix)?(\.(csv|tsv|txt|npy|parquet|xlsx?|ods))?(\.gz)?",
    "matrix": r".*(expression|counts|\.gct).*",
    "weights": r".*(weight|node|vertices).*",
}
_GRAPH_ENDINGS = (
    *(".mtx", ".edges", ".edgelist", ".gml", ".graphml", ".gexf", ".net", ".paj", ".clq", ".col"),
    *(".graph", ".sif", ".dot", ".gdf", ".dl", ".g6", ".s6"),
)


def is_clutter(name: str) -> bool:
    """What a desktop adds to a folder."""
    base = basename(name).lower()
    return "__MACOSX/" in name or base.startswith((".", "~$")) or base in ("thumbs.db", "")


def find(names: Sequence[str], member: str) -> list[int]:
    """By its whole name, or else without its folder, or else in any case."""
    for is_match in (
        lambda name: name == member,
        lambda name: name.endswith("/" + member),
        lambda name: f"/{name}".casefold().endswith("/" + member.casefold()),
    ):
        if found := [index for index, name in enumerate(names) if is_match(name)]:
            return found
    return []


def likeliest(names: Sequence[str], wanted: Wanted) -> int | None:
    """None unless the names leave one."""
    bases = {index: basename(name).lower() for index, name in enumerate(names)}
    bases = {index: base for index, base in bases.items() if not _DOCUMENT.fullmatch(base)}
    named = [index for index, base in bases.items() if re.fullmatch(_NAMED_FOR[wanted], base)]
    if wanted == "graph" and len(bases) > 1:
        bases = {i: b for i, b in bases.items() if i in named or not _ABOUT_VERTICES.fullmatch(b)}
    if len(bases) == 1:
        return next(iter(bases))
    graphs = [index for index, base in bases.items() if ending_of(base) in _GRAPH_ENDINGS]
    if len(named) == 1 and (wanted != "graph" or set(graphs) <= set(named)):
        return named[0]
    if wanted != "graph" or named or not graphs:
        return None
    main = min(graphs, key=lambda index: len(bases[index]))
    stem = bases[main].rpartition(".")[0]
    # SuiteSparse has x/x.mtx with x/x_b.mtx, and Newman has x.gml with x.txt about it.
    is_suite = names[main].lower().endswith(f"{stem}/{stem}.mtx")
    is_chief = all(
        index == main or base == f"{stem}.txt" or (is_suite and base.startswith(f"{stem}_"))
        for index, base in bases.items()
    )
    return main if is_chief and len({dirname(names[index]) for index in bases}) == 1 else None


def choose(
    source: Source, names: Sequence[str], member: str | None, wanted: Wanted, kind: str
) -> int:
    """The place in `names` of the `kind` of thing to read. A choice among several gets a note."""
    if not names:
        raise source.error(f"it holds no {kind} with data")
    if member is not None:
        found = find(names, member)
        if len(found) == 1:
            return found[0]
        if found:
            several = _listing([names[index] for index in found])
            raise source.error(f"--member fits several: {several}")
        raise source.error(f"no {kind} {excerpt(member)} for --member; it holds {_listing(names)}")
    chosen = 0 if len(names) == 1 and kind != "file" else likeliest(names, wanted)
    if chosen is None:
        raise _no_choice(source, names, wanted, kind)
    if len(names) > 1:
        hint = "" if wanted == "weights" else "; see --member"
        source.note(f"the {kind} {excerpt(names[chosen], 200)} is read, of {len(names)}{hint}")
    elif kind == "file":
        source.note(f"its one file, {excerpt(names[chosen], 200)}, is read")
    return chosen


def _no_choice(source: Source, names: Sequence[str], wanted: Wanted, kind: str) -> InputError:
    # --member speaks of the graph's file, not of that of the weights.
    remedy = (
        f"put 'weights' in the name of just one {kind}"
        if wanted == "weights"
        else f"choose the {kind} with --member"
    )
    likely_first = sorted(
        names, key=lambda name: not re.fullmatch(_NAMED_FOR[wanted], basename(name).lower())
    )
    return source.error(f"it holds {_listing(likely_first)}; {remedy}")


def _listing(names: Sequence[str]) -> str:
    shown = ", ".join(excerpt(name, 200) for name in names[:_MOST_LISTED])
    return shown + f" and {len(names) - _MOST_LISTED} more" * (len(names) > _MOST_LISTED)
