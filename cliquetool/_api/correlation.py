"""Co-expression graphs."""

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, cast

from cliquetool._api.arguments import Notes, is_file
from cliquetool._api.progress import progress_bar
from cliquetool._api.types import PathOrFile
from cliquetool._errors import OptionError
from cliquetool._graph import CorrelationGraph
from cliquetool._io.source import open_source
from cliquetool._options.correlation import CorrelationOptions, DecimalMark, MatrixOptions, Method

if TYPE_CHECKING:
    from numpy.typing import ArrayLike


def correlate(
    matrix: "ArrayLike | PathOrFile",
    threshold: float | None = None,
    *,
    p_value: float | None = None,
    method: Method = "pearson",
    absolute: bool = False,
    min_overlap: int | None = None,
    transpose: bool = False,
    labels: Sequence[Hashable] | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    progress: bool = False,
    id_column: str | int | None = None,
    columns: str | Sequence[str | int] | None = None,
    decimal: DecimalMark | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    header: bool | None = None,
    comment: str | None = None,
    member: str | None = None,
) -> CorrelationGraph:
    """Make a co-expression graph: join the rows of a matrix that are correlated.

    Each pair of rows is correlated over the samples that both have. The cliques of such a graph are
    groups of genes that all vary together [1]_.

    Parameters
    ----------
    matrix : array, data frame, path or file
        A row for each gene and a column for each sample, with NaN for what is missing. A file may
        be a table, or a series matrix or SOFT file from GEO. The options from `id_column` on apply
        only to a file.
    threshold : float, optional
        Keep the pairs whose correlation r is at least this.
    p_value : float, optional
        In place of `threshold`, keep the pairs whose two-sided p-value is at most this.
    method : {"pearson", "spearman"}, default "pearson"
        Correlate the values, or their ranks.
    absolute : bool, default False
        Judge by the absolute value of r, so that negative correlations count too.
    min_overlap : int, optional
        How many samples both rows must have; by default half of all, and at least 3.
    transpose : bool, default False
        The genes are in the columns.
    labels : sequence, optional
        A name for each gene. By default the vertices are the file's identifiers, the frame's index,
        or the row numbers from 0.
    time_limit : float, optional
        The most seconds to spend, not counting the reading of a file.
    threads : int, optional
        How many threads work; by default one for each usable core.
    progress : bool, default False
        Show a progress bar in a terminal or a notebook, once half a second has passed.
    id_column : str or int, optional
        The column of identifiers, by name or by number from 1.
    columns : str or sequence, optional
        The columns of values, as in ``"s1,s2"`` or ``"3-40"``.
    decimal : {".", ","}, optional
        The decimal mark.
    delimiter : str, optional
        What separates the fields: one character, "tab" or "space".
    encoding : str, optional
        The text's encoding, such as "cp850".
    header : bool, optional
        Whether the first row names the columns.
    comment : str, optional
        The characters that start a comment line; by default "#" and "%".
    member : str, optional
        Which file of a zip or tar archive, sheet of a workbook, or matrix of a MATLAB file.

    Returns
    -------
    CorrelationGraph
        A `Graph` with a vertex for each row. Its ``correlations()`` gives each edge with its r.

    Raises
    ------
    InputError
        If the matrix cannot be read, or has fewer than three samples.
    OptionError
        If an option has a value that it cannot take, or unless exactly one of `threshold` and
        `p_value` is given.
    TimeLimitError
        At the time limit.

    Warns
    -----
    CliqueToolWarning
        For rows that can have no edge, for repeated identifiers, and for whatever had to be assumed
        about a file.

    References
    ----------
    .. [1] J. D. Eblen, C. A. Phillips, G. L. Rogers and M. A. Langston, "The maximum clique
       enumeration problem: algorithms, applications, and implementations", BMC Bioinformatics 13
       (Suppl 10), S5, 2012.

    Examples
    --------
    >>> graph = cliquetool.correlate([[1, 2, 3], [2, 4, 6], [3, 1, 2]], 0.9, labels="abc")
    >>> list(graph.correlations())
    [('a', 'b', 1.0)]
    """
    options, reading = CorrelationOptions.among(locals()), MatrixOptions.among(locals())
    from cliquetool._coexpression.network import network_of_file, network_of_object

    notes = Notes()
    if is_file(matrix):
        with open_source(cast(PathOrFile, matrix), notes) as source:
            network = network_of_file(source, reading, options, notes, labels)
    elif any(reading.is_given(name) for name in vars(reading) if name != "transpose"):
        raise OptionError("the options from `id_column` on apply only to a file")
    else:
        network = network_of_object(matrix, reading.transpose, options, notes, labels)
    notes.warn()
    with progress_bar(progress) as show:
        network.on_progress = show
        return network.graph()
