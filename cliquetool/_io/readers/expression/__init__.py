"""Expression matrices: GEO's files, GCT, and tables with a gene in each row or column."""

from cliquetool._io.readers import unsupported
from cliquetool._io.readers.expression import gct, geo
from cliquetool._io.readers.expression.columns import Matrix, read_table
from cliquetool._io.readers.expression.layout import find_table
from cliquetool._io.readers.unpacking import table_reading
from cliquetool._io.source import Source
from cliquetool._options.correlation import MatrixOptions
from cliquetool._options.reading import ReadOptions

__all__ = ["Matrix", "read_matrix"]


def read_matrix(source: Source, options: MatrixOptions) -> Matrix:
    dialect = ReadOptions(
        member=options.member,
        delimiter=options.delimiter,
        encoding=options.encoding,
        header=options.header,
        comment=options.comment,
    )
    reading = table_reading(source, dialect, "matrix")
    if unsupported.is_geo(reading.sample()):
        table = geo.find_table(reading)
    else:
        table = gct.find_table(reading) if gct.recognises(reading) else find_table(reading)
    return read_table(table, options, source)
