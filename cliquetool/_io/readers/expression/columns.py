"""Which columns of a table hold values, which holds the identifiers, and which are left out."""

import math
import re
from array import array
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cliquetool._errors import excerpt
from cliquetool._graph import parse_label
from cliquetool._io.readers.cells import decimal_mark, is_missing, is_text, read_number
from cliquetool._io.readers.expression.layout import IDENTIFIER_NAME, RawTable
from cliquetool._io.readers.header import find_column, plain
from cliquetool._io.readers.reading import Row
from cliquetool._io.source import Source
from cliquetool._options.correlation import MatrixOptions

Floats = NDArray[np.float64]

_SAMPLE_ROWS = 200
_DESCRIPTION = re.compile(r".*(description|title|annotation|definition|function|type|class).*")
# A spreadsheet's sums, the samples' weights in Eisen's files, and HTSeq's unassigned reads.
_NO_GENE = re.compile(r"(Grand )?[Tt]otal|TOTAL|Sum|Mean|Average|EWEIGHT|__[a-zA-Z_]+")
# These hold numbers too.
_ANNOTATION = re.compile(
    r"(gene|transcript|tx|exon|effective|probe)?(start|end|stop|length|width|pos(ition)?)(bp|position)?"
    r"|chr(om(osome)?)?(name)?|strand|gi|gweight|gorder|gc(content)?|index|(entrez|ncbi|tax|hgnc).*"
)


class Matrix(NamedTuple):
    values: Floats  # a row for each label
    labels: list[int | str]


def read_table(table: RawTable, options: MatrixOptions, source: Source) -> Matrix:
    sample = list(islice(table.rows, _SAMPLE_ROWS))
    if not sample:
        raise source.error("the table has no rows of values")
    names = table.names
    chosen = (
        None if options.id_column is None else find_column(source, names, options.id_column, True)
    )
    if table.first_sample is not None and chosen is None:
        chosen = 0
    if options.columns is not None:
        numeric = _listed_columns(source, names, options.columns)
    elif table.first_sample is not None:
        numeric = list(range(table.first_sample, len(names)))
    else:
        numeric = _numeric_columns(table, sample, chosen, source)
    numeric = [column for column in numeric if column != chosen]
    if not numeric:
        raise source.error("no column holds numbers; see --delimiter and --columns")
    others = sorted(set(range(len(names))).difference(numeric))

    mark = options.decimal or _decimal_mark(sample, numeric, source)
    body = _Body(source, names, numeric, mark, others)
    body.read(chain(sample, table.rows), allows_text_rows=options.transpose)
    if chosen is None:
        chosen = _identifier_column(names, body.texts)
    left_out = [names[column] or str(column + 1) for column in others if column != chosen]
    if left_out and table.first_sample is None:
        source.note(f"columns left out: {_listing(left_out)}; see --id-column and --columns")
    if body.rows_left_out:
        source.note(f"rows left out: {_listing(body.rows_left_out)}")

    values = np.frombuffer(body.values).reshape(-1, len(numeric))
    if options.transpose:
        labels = [names[column] for column in numeric]
        return Matrix(np.ascontiguousarray(values.T), _filled(labels, "column", source))
    labels = [""] * len(values) if chosen is None else body.texts[chosen]
    return Matrix(values, _filled(labels, "row", source))


def _decimal_mark(rows: list[Row], columns: list[int], source: Source) -> str:
    cells = [(row.fields[column], row.line) for row in rows for column in columns]
    if mark := decimal_mark([cell for cell, _ in cells]):
        return mark
    cell, line = next(each for each in cells if "," in each[0] and not is_text(each[0]))
    raise source.error(f"{cell} may have a decimal comma or not; give --decimal , or .", line)


def _listed_columns(
    source: Source, names: list[str], listed: str | Sequence[str | int]
) -> list[int]:
    columns: list[int] = []
    for item in listed.split(",") if isinstance(listed, str) else listed:
        ends = (
            [item]
            if item in names
            else re.split(r"(?<=\d)-(?=\d+$)", str(item).strip(), maxsplit=1)
        )
        first, last = (find_column(source, names, end, True) for end in (ends[0], ends[-1]))
        columns += range(first, last + 1)
    return list(dict.fromkeys(columns))


def _numeric_columns(
    table: RawTable, sample: list[Row], chosen: int | None, source: Source
) -> list[int]:
    names = table.names
    samples = [column for column, name in enumerate(names) if re.fullmatch(r"GSM\d+", name)]
    if table.is_geo:
        return samples or list(range(1, len(names)))
    columns = list(zip(*(row.fields for row in sample), strict=True))
    # A row of text in a transposed table has about as many cells as its row of numbers.
    numeric = [
        column
        for column, cells in enumerate(columns)
        if 2 * sum(map(is_text, cells)) <= 1.2 * sum(not is_missing(cell) for cell in cells)
        and not _are_marks(cells)
        and not (table.has_header and _is_annotation(names, column))
    ]
    if chosen is None and numeric[:1] == [0] and _starts_with_identifiers(table, columns, numeric):
        source.note("column 1 is taken for identifiers; give --columns if it holds values")
        return numeric[1:]
    return numeric


def _are_marks(cells: tuple[str, ...]) -> bool:
    """A column of nothing but dashes or dots is an annotation that is seldom given."""
    return all(is_missing(cell) and cell.strip("-.?") in ("", "\\N") for cell in cells) and any(
        cells
    )


def _is_annotation(names: list[str], column: int) -> bool:
    name = plain(names[column])
    if len(name) < 2:
        return column == 0 and not name
    # Genes are called GI and END too, so the names only count among the first or last few.
    is_at_edge = column < 12 or column >= len(names) - 6
    return is_at_edge and bool(IDENTIFIER_NAME.fullmatch(name) or _ANNOTATION.fullmatch(name))


def _starts_with_identifiers(
    table: RawTable, columns: list[tuple[str, ...]], numeric: list[int]
) -> bool:
    first, *rest = (columns[column] for column in numeric)
    if any(map(is_text, first)):
        return True
    if not all(map(str.isdecimal, first)) or len(rest) < 3:
        return False
    shapes = [re.sub(r"\d+", "0", table.names[column]) for column in numeric]
    if len(set(shapes[1:])) == 1 and shapes[0] != shapes[1]:
        return True
    has_fractions = any("." in cell or "," in cell for cells in rest for cell in cells)
    counts_rows = len(first) > 4 and all(map(str.__eq__, first, map(str, range(1, _SAMPLE_ROWS))))
    return counts_rows or (has_fractions and len(set(first)) == len(first) > 4)


def _identifier_column(names: list[str], texts: dict[int, list[str]]) -> int | None:
    """The leftmost column that tells the rows apart, and is not just prose or a row number."""

    def merit(column: int) -> tuple[object, ...]:
        cells, name = texts[column], plain(names[column])
        distinct = len(set(cells) - {""}) / max(1, len(cells))
        counts_rows = not name and all(map(str.isdecimal, cells))
        is_aside = _DESCRIPTION.fullmatch(name) or (_ANNOTATION.fullmatch(name) and column > 0)
        return (
            name == "idref",
            distinct > 0.3,
            not (is_aside or counts_rows),
            distinct == 1,
            -column,
        )

    return max(texts, key=merit, default=None)


def _filled(labels: list[str], what: str, source: Source) -> list[int | str]:
    if not any(labels):
        source.note(f"there are no identifiers, so each {what} is named by its number")
        return list(range(1, len(labels) + 1))
    if "" in labels:
        number = labels.index("") + 1
        source.note(f"a {what} with no identifier is named by its number, as {what}_{number}")
    return [parse_label(label or f"{what}_{number}") for number, label in enumerate(labels, 1)]


def _listing(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    shown = ", ".join(map(excerpt, distinct[:8])) + (", ..." if len(distinct) > 8 else "")
    return shown if len(names) <= min(8, len(distinct)) else f"{shown} ({len(names)} in all)"


class _Body:
    """The rows of a table, as numbers in some columns and as text in the others."""

    def __init__(
        self, source: Source, names: list[str], numeric: list[int], mark: str, others: list[int]
    ) -> None:
        self._source = source
        self._names = names
        self._numeric = numeric
        self._is_plain = mark == "."
        self._read_number = partial(read_number, mark=mark)
        self.values = array("d")
        self.texts: dict[int, list[str]] = {column: [] for column in others}
        self.rows_left_out: list[str] = []

    def read(self, rows: Iterable[Row], allows_text_rows: bool) -> None:
        for row in rows:
            cells = list(map(row.fields.__getitem__, self._numeric))
            if (numbers := self._numbers(cells)) is None:
                is_all_text = all(is_text(cell) or is_missing(cell) for cell in cells)
                if not is_all_text or (self.values and not allows_text_rows):
                    self._refuse(row)
                self.rows_left_out.append(row.fields[0] or f"line {row.line}")
            elif _NO_GENE.fullmatch(row.fields[0]):
                self.rows_left_out.append(row.fields[0])
            else:
                self.values.fromlist(numbers)
                for column, texts in self.texts.items():
                    texts.append(row.fields[column])

    def _numbers(self, cells: list[str]) -> list[float] | None:
        if self._is_plain and "_" not in "".join(cells):
            try:
                return list(map(float, cells))
            except ValueError:
                pass
        numbers = list(map(self._read_number, cells))
        return None if None in numbers else [math.nan if n is None else n for n in numbers]

    def _refuse(self, row: Row) -> None:
        column = next(each for each in self._numeric if self._read_number(row.fields[each]) is None)
        name = excerpt(self._names[column]) if self._names[column] else column + 1
        raise self._source.error(
            f"{excerpt(row.fields[column])} in column {name} is not a number; "
            "write NA for a missing value, or see --columns and --decimal",
            row.line,
        )
