"""MATLAB's files. They are loaded in this process, but for the tests of the other."""

import io

import numpy as np
import pytest
from scipy import io as scipy_io
from scipy import sparse

import cliquetool
from cliquetool import InputError
from cliquetool._io.readers.binary_tables import isolation, matlab
from tests.support import outcome, read

PAW = np.array([[0, 5, 3, 0], [5, 0, 1, 0], [3, 1, 0, 2], [0, 0, 2, 0]])
CLIQUES = "1 2 3; 3 4"


@pytest.fixture(autouse=True)
def in_this_process(monkeypatch):
    monkeypatch.setattr(matlab, "isolated", lambda source, load, *_: [*load(source.seekable())])


def mat(compressed=True, **variables):
    scipy_io.savemat(file := io.BytesIO(), variables, do_compression=compressed)
    return file.getvalue()


@pytest.mark.parametrize(
    "matrix",
    [PAW, PAW > 0, np.tril(PAW) / 7, sparse.csc_array(PAW), sparse.csc_array(PAW > 0)],
    ids=range(5),
)
def test_the_one_matrix(matrix):
    data = mat(W=matrix, n=4, title="a paw")
    assert outcome(data) == outcome(data, input_format="mat") == (CLIQUES, "")


@pytest.mark.parametrize("edges", [np.argwhere(PAW) + 1.0, np.argwhere(PAW).T + 1])
def test_a_table_of_edges(edges):
    assert outcome(mat(E=edges)) == (CLIQUES, "")


@pytest.mark.parametrize(
    ("variables", "name"),
    [
        ({"Problem": {"A": sparse.csc_array(PAW), "Zeros": np.eye(4), "id": 7}}, "Problem.A"),
        ({"local_info": np.ones((4, 7)), "A": sparse.csc_array(PAW)}, "A"),
        ({"group": sparse.csc_array(np.ones((4, 2))), "network": PAW}, "network"),
        ({"layers": np.array([np.ones(5), PAW], object)}, "layers{2}"),
    ],
)
def test_the_square_matrix_among_others(variables, name):
    cliques, notes = outcome(mat(**variables))
    assert (cliques, f"the matrix '{name}' is read" in notes) == (CLIQUES, True)
    assert outcome(mat(**variables), member=name) == (CLIQUES, "")


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"CIJ": PAW, "D": PAW}, "'CIJ', 'D'; choose the matrix with --member"),
        ({"A": np.ones((4, 4, 2))}, "two dimensions"),
        ({"A": PAW * 1j}, "complex"),
        ({"A": np.ones((4, 5))}, "--project"),
        ({"title": "a paw"}, "no matrix"),
    ],
)
def test_what_is_no_graph(variables, cause):
    with pytest.raises(InputError, match=cause):
        outcome(mat(**variables))


def test_distances_and_sides():
    assert outcome(mat(D=np.triu(PAW)), max_weight=1)[0] == "1 4; 2 3; 2 4"
    assert outcome(mat(A=sparse.csc_array([[0, np.nan, 0], [0, 0, 1], [0] * 3])))[0] == "1; 2 3"
    sides = sparse.csc_array([[1, 0], [1, 1], [0, 1], [0, 0]])
    assert outcome(mat(B=sides), project=1) == ("1 2; 2 3; 4", "")


@pytest.mark.filterwarnings("ignore:.*the matrix 'w' is read")
@pytest.mark.parametrize(
    "weights", [np.float32([0.1, 0.1, 0.2, 0.7]), [[4, 0.7], [3, 0.2], [2, 0.1], [1, 0.1]]]
)
def test_weights(weights):
    best = cliquetool.maximum_clique(read(mat(A=PAW)), weights=io.BytesIO(mat(A=PAW, w=weights)))
    assert (best.vertices, best.weight) == ((3, 4), 0.9)


@pytest.mark.parametrize("transpose", [False, True])
def test_measurements(transpose):
    values = np.random.default_rng(0).normal(size=(9, 6))
    values[:, 0] = range(9)  # they are no identifiers
    strong = np.argwhere(np.triu(np.corrcoef(values.T if transpose else values), 1) >= 0.3) + 1
    graph = cliquetool.correlate(io.BytesIO(mat(X=values)), 0.3, transpose=transpose)
    assert sorted(map(list, graph.edges())) == strong.tolist() != []


@pytest.mark.slow
@pytest.mark.once
def test_in_a_process_of_its_own(monkeypatch):
    monkeypatch.setattr(matlab, "isolated", isolation.isolated)
    data = mat(compressed=False, A=PAW / 2)
    assert outcome(data) == (CLIQUES, "")
    # With an unknown type of number, SciPy reads beyond a table of its own, and may crash.
    for damaged in data[:-9], data.replace(b"\x09\0\0\0\x80", b"\x09\x7f\0\0\x80"):
        with pytest.raises(InputError, match="the MATLAB file is damaged"):
            read(damaged)
