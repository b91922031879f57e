"""The graph or graphs of a file, in whichever format it has."""

from collections.abc import Callable, Iterator
from itertools import chain

from cliquetool._errors import OptionError
from cliquetool._graph import LabelledGraph, in_brief
from cliquetool._io.readers.binary import binary_kind
from cliquetool._io.readers.detection import Decision, text_format_of
from cliquetool._io.readers.formats import FORMATS, OPTIONS_OF_SOME_FORMATS
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._io.source import Source
from cliquetool._options.declaration import flag_of
from cliquetool._options.reading import TWO_COLUMNS, InputFormatName, ReadOptions

_BINARY_FORMATS = ("xlsx", "parquet", "npy", "npz", "mat")


def _note_idle_options(source: Source, options: ReadOptions, name: InputFormatName) -> None:
    if options.project and "project" not in FORMATS[name].options:
        raise source.error(f"--project does not apply to {name}, which has no two sides")
    for option in OPTIONS_OF_SOME_FORMATS:
        if options.is_given(option) and option not in FORMATS[name].options:
            source.note(f"{flag_of(option)} does not apply to {name}; see --input-format")
    if (
        options.weight_column is not None
        and not options.weight_flag
        and options.edge_weights == "dropped"
    ):
        source.note("--weight-column only tells --min-weight which edges to drop")


def _told(reading: Reading, graph: LabelledGraph) -> dict[str, object]:
    """Why the file was read so, and what came of it. One note tells of all that was a guess."""
    edges = reading.first_edges or graph.first_edges()
    if guesses := [reason for reason in reading.reasons if reason.remedy]:
        texts, remedies, lines, _ = zip(*guesses, strict=True)
        remark = f"{', and '.join(texts)}, which gives {in_brief(graph, edges)}"
        line = min(filter(None, lines), default=0)
        reading.source.note("; ".join([remark, *dict.fromkeys(remedies)]), line)
    why = "; ".join(reason.text for reason in reading.reasons)
    return {"reason": f"{why[0].upper()}{why[1:]}.", "first_edges": list(map(list, edges))}


def _check_columns(reading: Reading, name: InputFormatName | None) -> None:
    if len(reading.options.columns or ()) == 1 and not (
        name == "json" if name else FORMATS["json"].recognises(reading)
    ):
        raise OptionError(f"{TWO_COLUMNS}; only in JSON can one key hold both endpoints")


def read_each(source: Source, options: ReadOptions) -> Iterator[LabelledGraph]:
    """Each graph of the input, or the one that the options choose."""
    binary, member = None, None
    if options.member is not None or binary_kind(source):
        from cliquetool._io.readers.unpacking import unpack

        binary, member = unpack(source, options.member, "graph")
    asked = options.input_format
    if asked in _BINARY_FORMATS and asked != binary:
        raise source.error(f"this is {binary or 'text'}, not {asked}; leave out --input-format")
    reading = Reading(source, options.replace(member=member) if options.member else options)
    if asked in _BINARY_FORMATS:  # it leaves open how the table in the file is read
        reading.options = reading.options.replace(input_format=None)
    _check_columns(reading, binary or asked)
    known = binary or asked
    reason = (
        f"its content is that of the format {binary}" if binary else f"--input-format says {asked}"
    )
    name, reasons = Decision(known, (Reason(reason),)) if known else text_format_of(reading)
    _note_idle_options(source, options, name)

    def built(build: Callable[[], LabelledGraph]) -> LabelledGraph:
        reading.reasons, reading.first_edges = list(reasons), []
        reading.facts["format"] = name
        graph = build()
        if graph.vertex_count == 0 and "delimiter" in FORMATS[name].options:
            source.note("there is no graph in it: it is empty, or holds only comments or a header")
        basics = {"format": name, "compression": source.compression, "encoding": source.encoding}
        if source.member is not None:
            basics["member"] = source.member
        return graph._replace(facts=basics | reading.facts | _told(reading, graph))

    count, chosen = 0, None
    for count, build in enumerate(FORMATS[name].read_each(reading), 1):
        if options.graph is None:
            yield built(build)
        elif options.graph == count:
            chosen = built(build)
        reading.builder = reading.new_builder()
    if not binary:
        source.check_to_end()
    if chosen:
        yield chosen._replace(facts=(chosen.facts or {}) | {"graphs": count})
    elif count == 0:
        raise source.error(f"there is no graph in this {name} file")
    elif options.graph is not None:
        raise source.error(f"there is no graph {options.graph} for --graph: it holds {count}")


def read_one(
    source: Source,
    options: ReadOptions,
    if_several: Callable[[Iterator[LabelledGraph]], None] = lambda graphs: None,
) -> LabelledGraph:
    """The one graph. Several are an error, unless `if_several` raises something else."""
    graphs = read_each(source, options)
    first = next(graphs)
    if second := next(graphs, None):
        if_several(chain([first, second], graphs))
        raise source.error("it holds several graphs; choose one with --graph N, from 1")
    return first
