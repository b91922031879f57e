"""Expression matrices: GEO's files, and tables with a gene in each row or column."""

from cliquetool._readers import foreign
from cliquetool._readers.expression import geo
from cliquetool._readers.expression.columns import Matrix, MatrixOptions, read_table
from cliquetool._readers.expression.layout import find_table
from cliquetool._readers.options import ReadOptions
from cliquetool._readers.reading import Reading
from cliquetool._readers.source import Source

__all__ = ["Matrix", "MatrixOptions", "read_matrix"]


def read_matrix(source: Source, options: MatrixOptions) -> Matrix:
    dialect = ReadOptions(
        delimiter=options.delimiter,
        encoding=options.encoding,
        header=options.header,
        comment=options.comment,
    )
    reading = Reading(source, dialect.checked())
    foreign.refuse_binary(reading)
    table = geo.find_table(reading) if foreign.is_geo(reading.sample()) else find_table(reading)
    return read_table(table, options.checked(), source)
