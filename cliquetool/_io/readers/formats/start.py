"""Cheap tests of how a file starts, which spare the loading of formats that it cannot have."""

from cliquetool._io.readers.lines import first_statement
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.table import sample_table

_START_BYTES = 1 << 20


class Start:
    """The first lines of a file in lower case, and the first of them that is no comment."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        sample = reading.sample(first_statement)
        statement = first_statement(sample)
        self._text = sample[:_START_BYTES].lower().lstrip()
        self._line = statement[1][:_START_BYTES].strip().lower() if statement else b""

    def is_more_than_pairs(self) -> bool:
        return sample_table(self._reading).even_width != 2

    def may_be_xml(self) -> bool:
        return b"<" in self._line

    def may_be_gml(self) -> bool:
        return b"[" in self._text

    def may_be_json(self) -> bool:
        return self._line[:1] in b"{[/" or b"=" in self._line[:80]

    def may_be_dot(self) -> bool:
        return self._line.startswith((b"/*", b"//", b"strict", b"graph", b"digraph"))

    def may_be_pajek(self) -> bool:
        return b"*" in self._text

    def may_be_dl(self) -> bool:
        return self._line.startswith(b"dl")

    def may_be_gdf(self) -> bool:
        return b"def>" in self._line

    def may_be_mtx(self) -> bool:
        """The sizes are three numbers, and may stand in a comment."""
        top = self._text[: self._text.find(self._line) + len(self._line)].splitlines()
        lines = (line.strip().lstrip(b"%#").split() for line in top)
        return b"market" in b"".join(top) or any(
            len(words) == 3 and all(map(bytes.isdigit, words)) for words in lines
        )

    def may_be_nauty(self) -> bool:
        first = self._line[:1]
        is_code = not (first.isdigit() or any(mark in self._line[:80] for mark in b" \t,"))
        return is_code or first == b">"

    def may_be_metis(self) -> bool:
        return self._line[:1].isdigit()

    def may_be_tgf(self) -> bool:
        """In a large file the `#` is far down, but the first row is like `1 ann` or `1 1`."""
        line = self._line
        is_node = (line[:2] in (b"0 ", b"1 ") and not line[2:3].isdigit()) or line in (
            b"0 0",
            b"1 1",
        )
        return not self._text.startswith(b"#") and (b"#" in self._text or is_node)

    def may_be_lgl(self) -> bool:
        first_line = self._text[:4096].partition(b"\n")[0].partition(b"\r")[0]
        is_vertex = first_line.startswith(b"#") and len(first_line[1:].split()) == 1
        return is_vertex and len(self._line.split()) <= 2

    def may_be_lad(self) -> bool:
        return self._line.isdigit()

    def may_be_gspan(self) -> bool:
        return self._line.split()[:1] in ([b"t"], [b"v"])
