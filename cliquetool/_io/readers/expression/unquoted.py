"""Rows of the formats that have tabs and no quoting, in which a lone `"` is text like any other."""

from collections.abc import Iterable, Iterator

from cliquetool._io.readers.reading import Row


def unquoted_rows(lines: Iterable[tuple[int, str]], first_line: int = 1) -> Iterator[Row]:
    for number, line in lines:
        if number < first_line or not line.strip():
            continue
        fields = line.split("\t")
        if " " in line or line.rfind('"') > len(fields[0]):
            fields = list(map(_bare, fields))
        else:
            fields[0] = _bare(fields[0])
        yield Row(number, fields)


def _bare(field: str) -> str:
    """GEO, R and spreadsheets put quotes around a whole field."""
    field = field.strip()
    is_quoted = len(field) > 1 and field[0] == field[-1] == '"'
    return field[1:-1].replace('""', '"') if is_quoted else field
