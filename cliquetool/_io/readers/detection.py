"""Which text format a file has, and why. Deciding changes nothing and prints nothing."""

from collections.abc import Iterable
from typing import NamedTuple

from cliquetool._io.readers.formats import FORMATS
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._options.reading import InputFormatName


class Decision(NamedTuple):
    format: InputFormatName
    reasons: tuple[Reason, ...]


def text_format_of(reading: Reading, names: Iterable[InputFormatName] = FORMATS) -> Decision:
    options, guesses = reading.options, []
    for name in names:
        # Whoever names columns has an edge table, however much it may look like something else.
        found = (FORMATS[name].is_unmistakable or not options.columns) and FORMATS[name].recognises(
            reading
        )
        if isinstance(found, Reason):
            guesses.append(found)
            if not found.declines:
                return Decision(name, tuple(guesses))
        elif found:
            break
    if name == "edgelist" and not (options.columns or options.project):
        from cliquetool._io.readers.formats import adjlist

        if adjlist.is_mutual(reading):
            return Decision("adjlist", (Reason("the rows list each other"), *guesses))
    reason = "no other format fits" if name == "edgelist" else f"it has the marks of {name}"
    return Decision(name, (Reason(reason), *guesses))
