import io
import itertools
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from threadpoolctl import threadpool_info

import cliquetool
from cliquetool import InputError, OptionError
from cliquetool._coexpression.network import Network
from cliquetool._coexpression.significance import critical_correlation
from cliquetool._errors import ignore_note
from cliquetool._options.correlation import CorrelationOptions
from tests.support import assert_fails, output, read, run

pytestmark = pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")

TABLE = "gene,s1,s2,s3,s4 / a,1,2,3,4.5 / b,2,4,6,9 / c,4,1,3,2"


def awkward_matrix(seed, samples):
    """With gaps, ties, constant rows, wild scales, and an outlier that other rows lack."""
    chance = np.random.default_rng(seed)
    values = chance.normal(size=(28, samples)) + chance.normal(size=samples)
    values[:8] = values[:8].round()
    values[8] = 0.1
    values[9, 1:] = 0.3
    values[10] = values[10] * 1e150
    values[11] = values[11] * 1e-170
    values[12] += 1e6
    values[13, :2] = 1e9
    values[14:][chance.random((14, samples)) < 0.25] = np.nan
    values[2:5][chance.random((3, samples)) < 0.2] = np.nan
    values[15, :2] = values[16, 3:] = values[17] = np.nan
    return values


def by_scipy(values, method, overlap):
    results = {}
    for (i, x), (j, y) in itertools.combinations(enumerate(values), 2):
        shared = ~np.isnan(x + y)
        if shared.sum() >= overlap and np.ptp(x[shared]) and np.ptp(y[shared]):
            results[i, j] = getattr(stats, f"{method}r")(x[shared], y[shared])
    return results


def correlations(*arguments, **options):
    return {(a, b): r for a, b, r in cliquetool.correlate(*arguments, **options).correlations()}


@pytest.mark.parametrize("method", ["pearson", "spearman"])
@pytest.mark.parametrize(("samples", "overlap"), [(5, None), (9, 3), (13, None), (40, 30)])
def test_against_scipy(method, samples, overlap):
    values = awkward_matrix(samples, samples)
    expected = by_scipy(values, method, overlap or max(3, -(-samples // 2)))
    options = {"method": method, "min_overlap": overlap}
    all_r = {pair: result.statistic for pair, result in expected.items()}
    assert correlations(values, -1, **options) == pytest.approx(all_r, abs=1e-9)
    for absolute, strength in (False, float), (True, abs):
        options["absolute"] = absolute
        for threshold in 0.5, 0.8, 1:
            strong = {pair for pair, r in all_r.items() if strength(r) >= threshold - 1e-13}
            assert correlations(values, threshold, **options).keys() == strong
        for p in 0.03, 1e-4:
            sure = {
                pair for pair, (r, chance) in expected.items() if chance <= p and strength(r) > 0
            }
            assert correlations(values, p_value=p, **options).keys() == sure


@pytest.mark.parametrize("samples", [3, 4, 17, 500, 100_000])
@pytest.mark.parametrize("p", [0.9, 0.05, 1e-6, 1e-40])
def test_critical_values(samples, p):
    t = stats.t.isf(p / 2, samples - 2)
    assert critical_correlation(p, samples) == pytest.approx(t / np.hypot(t, (samples - 2) ** 0.5))


@pytest.mark.parametrize("threads", [1, 3])
def test_many_blocks(threads):
    values = np.random.default_rng(1).normal(size=(1500, 8))
    r = np.corrcoef(values)
    gappy = np.column_stack([values, np.full(1500, np.nan)])
    gappy[700, 8] = 1
    for each in values, gappy:
        found = list(correlations(each, 0.85, threads=threads))
        assert found == list(zip(*np.nonzero(np.triu(r >= 0.85, 1)), strict=True))


def test_arrays():
    values = np.array([[1, 2, 3, 0], [2, 4, 6, 50], [3, 1, 2, 2]])
    masked = np.ma.masked_equal(values, 50)
    assert correlations(masked, 0.9) == correlations(masked.T, 0.9, transpose=True) == {(0, 1): 1}
    graph = cliquetool.correlate(masked, 0.9, labels=np.array(["z", "y", "z"]))
    assert sorted(cliquetool.maximal_cliques(graph)) == [("y", "z"), ("z_2",)]
    for bad in [1, 2, 3], [["a"] * 3], values[:, :2], values * 1j:
        with pytest.raises(InputError):
            cliquetool.correlate(bad, 0.5)
    for options in {}, {"threshold": 2}, {"p_value": 0}, {"threshold": 0, "min_overlap": 2}:
        with pytest.raises(OptionError):
            cliquetool.correlate(values, **options)


def test_the_command():
    table = TABLE.replace(" / ", "\n")
    assert output("correlate", "--threshold", 0.9, input=table) == "a\tb\t1.0\nc\n"
    done = output(
        "correlate", "--threshold", 0.4, "--absolute", "--method", "spearman", input=table
    )
    assert done == "a\tb\t1.0\na\tc\t-0.4\nb\tc\t-0.4\n"
    assert_fails(run("correlate", input=table), 2, "--threshold")


ODD_LABELS = [
    *("#1", "%x", "1 2", "a,b", "x;y", 'say "hi"', "t\tu", "source", "target", "gene1", "gene2"),
    *("p", "edge", "e", "c", "007", "7", "-3", "{x}", "*Vertices", "a|b", "(0", "POLY A", "é"),
]


@pytest.mark.slow
@settings(max_examples=12)
@given(st.permutations(ODD_LABELS), st.integers(2, len(ODD_LABELS)), st.booleans(), st.data())
def test_the_output_reads_back_and_the_threshold_can_rise(labels, count, absolute, data):
    values = st.permutations("12345")
    rows = [['"' + label.replace('"', '""') + '"', *data.draw(values)] for label in labels[:count]]
    table = "".join(",".join(row) + "\n" for row in [["gene", *"vwxyz"], *rows])
    text = output("correlate", "--threshold", 0.7, *["--absolute"] * absolute, input=table)
    for threshold in 0.7, 0.9:
        expected = cliquetool.correlate(io.StringIO(table), threshold, absolute=absolute)
        graph = read(text, min_weight=threshold, absolute=absolute)
        assert list(graph.vertices()) == list(expected.vertices())
        assert list(graph.edges()) == list(expected.edges())


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::cliquetool.CliqueToolWarning")
@pytest.mark.parametrize(
    "label", sorted({*ODD_LABELS, "P1,", "P1;", "a:", "dl", "1.5", "->", "--", "pp"})
)
@pytest.mark.parametrize("others", [["a"], ["a b"], ["8"], ["x", "y", "z"]], ids=" ".join)
def test_a_label_on_every_edge_reads_back(label, others):
    for labels in [label, *others], [*others, label]:
        # The label correlates with each of the others, and they do not with each other.
        signs = iter([[1, -1, 0, 0, 0, 0], [0, 0, 1, -1, 0, 0], [0, 0, 0, 0, 1, -1]])
        values = np.array([[1.0, -1] * 3 if each == label else next(signs) for each in labels])
        network = Network(values, labels, CorrelationOptions(threshold=0.5), "", ignore_note)
        graph = read(b"".join(map(bytes, network.text())))
        edges = {frozenset(map(str, edge)) for edge in graph.edges()}
        assert edges == {frozenset((label, other)) for other in others}
        assert graph.vertex_count == len(labels)


def test_arguments_that_do_not_fit_the_array():
    values = np.array([[1, 2, 3], [2, 4, 6]])
    with pytest.raises(InputError, match="1 labels for 2 rows"):
        cliquetool.correlate(values, 0.5, labels=["a"])
    with pytest.raises(InputError, match="there are 3 samples"):
        cliquetool.correlate(values, 0.5, min_overlap=4)
    with pytest.raises(OptionError, match="only to a file"):
        cliquetool.correlate(values, 0.5, delimiter=",")


def test_a_data_frame_gives_its_labels():
    import pandas

    frame = pandas.DataFrame([[1, 2, 3], [2, 4, 6], [3, 1, 2]], index=["a", "b", "c"])
    assert list(correlations(frame, 0.9)) == [("a", "b")]
    assert list(correlations(frame.T, 0.9, transpose=True)) == [("a", "b")]


@pytest.mark.skipif(sys.platform != "linux", reason="NumPy may use a BLAS that has no such control")
def test_the_threads_of_the_blas_can_be_limited():
    assert "blas" in [library["user_api"] for library in threadpool_info()]
