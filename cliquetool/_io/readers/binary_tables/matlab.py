"""The matrices in a MATLAB file, of which one is read."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import IO, Any, NamedTuple

import numpy as np

from cliquetool._errors import excerpt
from cliquetool._io.archives import members
from cliquetool._io.readers.binary_tables.arrays import MOST_ARRAY_BYTES
from cliquetool._io.readers.binary_tables.bulk import Array
from cliquetool._io.readers.binary_tables.isolation import isolated
from cliquetool._io.readers.binary_tables.presenting import present, row_text, table_library
from cliquetool._io.readers.reading import Reading

_SUITE_SPARSE = "Problem.A"


class Variable(NamedTuple):
    name: str  # as MATLAB spells it: `A`, `Problem.A` or `layers{2}`
    shape: tuple[int, ...]
    values: Array
    places: tuple[Array, Array] | None = None  # the rows and columns of a sparse matrix's values

    @property
    def is_vector(self) -> bool:
        return len(self.shape) == 2 and min(self.shape) == 1


def _variables(file: IO[bytes]) -> Iterator[Variable]:
    from scipy import io, sparse

    def within(name: str, value: Any) -> Iterator[Variable]:
        if isinstance(value, str):  # what SciPy leaves for a variable that it cannot read
            raise ValueError(value)
        if isinstance(value, io.matlab.MatlabOpaque):
            yield Variable("an object", (0, 0), np.empty(0, "V1"))
        elif sparse.issparse(value):
            value = value.tocsc()
            value.check_format(full_check=True)
            entries = value.tocoo()
            yield Variable(name, value.shape, entries.data, (entries.row, entries.col))
        elif not isinstance(value, np.ndarray):
            return
        elif value.dtype.names:
            for number, record in enumerate(value.ravel("F"), 1):
                prefix = name if value.size == 1 else f"{name}({number})"
                for field in value.dtype.names:
                    yield from within(f"{prefix}.{field}", record[field])
        elif value.dtype.kind == "O":
            for number, cell in enumerate(value.ravel("F"), 1):
                yield from within(f"{name}{{{number}}}", cell)
        elif value.dtype.kind in "biufc" and value.size:
            yield Variable(name, value.shape, np.asarray(value))

    for name, value in io.loadmat(file).items():
        if not name.startswith("__"):
            yield from within(name, value)


def chosen_variable(reading: Reading, wanted: members.Wanted) -> Variable:
    source, member = reading.source, reading.options.member
    table_library(source, "scipy", "a MATLAB file")
    variables = isolated(source, _variables, "the MATLAB file", MOST_ARRAY_BYTES)
    likely = variables
    if member is None:
        for is_likely in _preferences(reading, wanted):
            likely = list(filter(is_likely, likely)) or likely
    names = [variable.name for variable in likely]
    chosen = likely[members.choose(source, names, member, wanted, "matrix")]
    if chosen.values.dtype.kind == "V":
        raise source.error(
            "it holds an object of MATLAB's, such as a graph or a table; "
            "save adjacency(G), or use writetable"
        )
    source.member, name = chosen.name, excerpt(chosen.name)
    if chosen.values.dtype.kind == "c":
        raise source.error(f"{name} holds complex numbers, not real ones")
    if len(chosen.shape) != 2:
        raise source.error(f"{name} has the shape {chosen.shape}, but a matrix has two dimensions")
    count = sum(each.shape != (1, 1) for each in variables)
    if member is None and len(likely) == 1 < count:
        hint = "" if wanted == "weights" else "; see --member"
        source.note(f"the matrix {name} is read, of {count}{hint}")
    return chosen


def _preferences(reading: Reading, wanted: members.Wanted) -> Iterator[Callable[[Variable], bool]]:
    """Each narrows the choice, unless it would leave nothing."""
    options = reading.options
    yield lambda each: each.shape != (1, 1)
    if wanted == "weights":
        yield lambda each: each.is_vector or each.shape[1:] == (2,)
        return
    yield lambda each: not each.is_vector
    yield lambda each: each.name == _SUITE_SPARSE
    is_table = options.project or options.columns or options.input_format == "edgelist"
    if wanted == "graph" and not is_table:
        # A small square is more likely a parameter than the graph, beside a list of edges.
        yield lambda each: each.shape[0] == each.shape[1] > 3


def present_variable(reading: Reading, wanted: members.Wanted) -> None:
    """As a table whose rows are numbered from 1. Two columns of weights have their own labels."""
    variable = chosen_variable(reading, wanted)
    (height, width), cells = variable.shape, variable.values
    if wanted == "weights" and not (variable.is_vector or width == 2):
        raise reading.source.error("it holds no vector of weights, nor labels beside weights")
    if variable.places:
        if 8 * height * width > MOST_ARRAY_BYTES:
            limit = f"{MOST_ARRAY_BYTES >> 30} GB"
            raise reading.source.error(f"in full, the sparse matrix is over the limit of {limit}")
        cells = np.zeros(variable.shape)
        cells[variable.places] = variable.values
    rows: Iterable[Iterable[object]]
    if wanted != "weights":
        labelled = ([number, *_listed(row)] for number, row in enumerate(cells, 1))
        rows = chain([["id", *range(1, width + 1)]], labelled)
    else:
        rows = enumerate(_listed(cells.ravel()), 1) if variable.is_vector else map(_listed, cells)
    reading.options = reading.options.replace(delimiter="\t")
    present(reading, (f"{row_text(row)}\n".encode() for row in rows), header=wanted != "weights")


def _listed(values: Array) -> list[object]:
    """Through text, a single-precision 0.7 stays 0.7."""
    return list((values.astype(str).astype(float) if values.dtype == "f4" else values).tolist())
