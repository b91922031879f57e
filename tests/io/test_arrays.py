"""NumPy's .npy and .npz, and SciPy's sparse matrices."""

import io

import numpy as np
import pytest
from scipy import sparse

from cliquetool import InputError
from tests.support import outcome, read

CLIQUES = "0 1 2; 2 3"
PAIRS = np.array([[0, 1], [0, 2], [1, 2], [2, 3]])
MATRIX = np.array([[0, 0.7, 0.9, 0], [0.7, 0, 0.8, 0], [0.9, 0.8, 0, 0.1], [0, 0, 0.1, 0]])
WEIGHTED = np.column_stack([PAIRS, [0.7, 0.9, 0.8, 0.1]])
TWO_MODE = np.array([[1, 0, 0, 0], [1, 1, 0, 0], [0, 1, 0, 1], [0, 0, 0, 0], [0, 0, 1, 0]])


def saved(*arrays, save=np.save, **named):
    file = io.BytesIO()
    save(file, *arrays, **named)
    return file.getvalue()


@pytest.mark.parametrize("save", [np.save, np.savez, np.savez_compressed])
@pytest.mark.parametrize(
    ("array", "options", "cliques"),
    [
        (MATRIX, {}, CLIQUES),
        (MATRIX > 0, {}, CLIQUES),
        (np.triu(MATRIX).astype(">f4"), {"min_weight": 0.7}, "0 1 2; 3"),
        (-MATRIX, {"min_weight": 0.5, "absolute": True}, "0 1 2; 3"),
        (MATRIX, {"max_weight": 0.5}, "0 3; 1 3; 2 3"),
        (PAIRS, {}, CLIQUES),
        (np.asfortranarray(PAIRS.astype("u1")), {}, CLIQUES),
        (PAIRS.T, {}, CLIQUES),
        (PAIRS.T.astype("f2"), {}, CLIQUES),
        (WEIGHTED, {"min_weight": 0.5}, "0 1 2; 3"),
        (WEIGHTED[:, ::-1], {"columns": "2,3", "weight_column": 1, "min_weight": 0.5}, "0 1 2; 3"),
        (np.array(list("abcd"))[PAIRS], {}, "a b c; c d"),
        (np.rec.fromarrays(WEIGHTED.T[::-1], names="weight,to,from"), {}, CLIQUES),
        (TWO_MODE, {"project": 1}, "0 1; 1 2; 3; 4"),
        (TWO_MODE, {"project": 2}, "0 1; 1 3; 2"),
        (PAIRS, {"project": 1}, "0 1; 2"),
    ],
)
def test_an_array(array, options, cliques, save):
    assert outcome(saved(array, save=save), **options) == (cliques, "")


@pytest.mark.parametrize(
    ("rows", "cliques", "format", "otherwise"),
    [
        ([[0, 5], [5, 0]], "0 1", "edgelist", "0 5"),
        ([[1, 2], [3, 4]], "1 2; 3 4", "matrix", "0 1"),
        ([[1, 2, 3], [4, 5, 6]], "1 4; 2 5; 3 6", "edgelist", "1 2; 4 5"),
    ],
)
def test_a_small_array_is_ambiguous(rows, cliques, format, otherwise):
    found, notes = outcome(saved(rows))
    assert found == cliques
    assert f"--input-format {format}" in notes
    assert outcome(saved(rows), input_format=format) == (otherwise, "")


@pytest.mark.parametrize("layout", ["csr", "csc", "coo", "dia", "bsr"])
@pytest.mark.parametrize("kind", [sparse.coo_array, sparse.coo_matrix])
def test_a_sparse_matrix(layout, kind):
    data = saved(kind(np.triu(MATRIX)).asformat(layout), save=sparse.save_npz)
    assert outcome(data) == (CLIQUES, "")
    assert outcome(data, min_weight=0.7) == ("0 1 2; 3", "")
    data = saved(kind(TWO_MODE).asformat(layout), save=sparse.save_npz)
    assert outcome(data, project=1) == ("0 1; 1 2; 3; 4", "")


def test_blocks_stored_zeros_and_repeats():
    blocks = sparse.bsr_array(MATRIX, blocksize=(2, 2))
    assert outcome(saved(blocks, save=sparse.save_npz)) == (CLIQUES, "")
    matrix = sparse.coo_array(([1, -1, 0, 2, 2], ([0, 0, 0, 1, 1], [1, 1, 2, 2, 2])), (3, 3))
    for options in {}, {"min_weight": 3}:
        assert outcome(saved(matrix, save=sparse.save_npz), **options) == ("0; 1 2", "")


def test_several_arrays():
    data = saved(save=np.savez, a=PAIRS, b=PAIRS + 1)
    with pytest.raises(InputError, match="'a', 'b'; choose the array with --member"):
        outcome(data)
    assert outcome(data, member="a") == (CLIQUES, "")
    matrix = sparse.csr_array(MATRIX)
    parts = {
        f"{name}_{part}": getattr(matrix, part)
        for name in ("attr", "adj")
        for part in ("data", "indices", "indptr", "shape")
    }
    cliques, notes = outcome(saved(save=np.savez, labels=np.arange(4), **parts))
    assert cliques == CLIQUES
    assert "the array 'adj' is read" in notes


def declared(shape):
    header = {"descr": "<f8", "fortran_order": False, "shape": shape}
    return saved(header, save=np.lib.format.write_array_header_1_0)


def coordinates(**changes):
    parts = {"format": "coo", "shape": [3, 3], "row": [0], "col": [1], "data": [1]}
    return saved(save=np.savez, **parts | changes)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (saved(np.array([{}, {}])), "pickled"),
        (saved(np.arange(4)), "two dimensions"),
        (saved(MATRIX * 1j), "complex"),
        (saved(TWO_MODE), "5 rows and 4 columns.*--project"),
        (saved(PAIRS)[:-16], "cut off"),
        (saved(PAIRS) * 2, "several arrays"),
        (declared((10**6, 10**6)), "over the limit"),
        (declared((10**12, 0)), "over the limit"),
        (declared((20_000, 20_000)), "cut off"),
        (declared((-1, 2)), "damaged"),
        (coordinates(shape=[10**10, 10**10]), "over the limit"),
        (coordinates(col=[3]), "outside"),
        (coordinates(col=[1, 2]), "differ in length"),
        (coordinates(format="csr", indptr=[0, 10**12], indices=[1]), "row pointers"),
        (coordinates(format="lil"), "unknown"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refused(data, message):
    with pytest.raises(InputError, match=message):
        outcome(data)


def test_no_weights_to_judge():
    with pytest.raises(InputError, match="finds no weights"):
        read(saved(PAIRS), min_weight=1)
