"""Expression matrices: GEO's files, and tables with a gene in each row or column."""

from cliquetool._io.readers import unsupported
from cliquetool._io.readers.binary import refuse_binary
from cliquetool._io.readers.expression import geo
from cliquetool._io.readers.expression.columns import Matrix, read_table
from cliquetool._io.readers.expression.layout import find_table
from cliquetool._io.readers.reading import Reading
from cliquetool._io.source import Source
from cliquetool._options.correlation import MatrixOptions
from cliquetool._options.reading import ReadOptions

__all__ = ["Matrix", "read_matrix"]


def read_matrix(source: Source, options: MatrixOptions) -> Matrix:
    dialect = ReadOptions(
        delimiter=options.delimiter,
        encoding=options.encoding,
        header=options.header,
        comment=options.comment,
    )
    reading = Reading(source, dialect)
    refuse_binary(reading)
    table = geo.find_table(reading) if unsupported.is_geo(reading.sample()) else find_table(reading)
    return read_table(table, options, source)
