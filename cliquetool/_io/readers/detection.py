"""Which text format a file has, and why. Deciding changes nothing and prints nothing."""

from typing import NamedTuple

from cliquetool._io.readers.formats import FORMATS
from cliquetool._io.readers.reading import Reading, Reason
from cliquetool._options.reading import InputFormatName


class Decision(NamedTuple):
    format: InputFormatName
    reasons: tuple[Reason, ...]


def text_format_of(reading: Reading) -> Decision:
    options, guesses = reading.options, []
    for name, format in FORMATS.items():
        # Whoever names columns has an edge table, however much it may look like something else.
        found = (format.is_unmistakable or not options.columns) and format.recognises(reading)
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
    if name == "edgelist":
        return Decision(name, (Reason("it is an edge list, since no other format fits"), *guesses))
    sign = "ending" if reading.source.ending in (f".{name}", *format.endings) else "content"
    return Decision(name, (Reason(f"its {sign} is that of the format {name}"), *guesses))
