"""What people get wrong, and what they are told."""

import pytest

from tests.support import DATA, PAW, assert_fails, needs_data, output, run

SCORED = "gene1,gene2,pvalue\na,b,0.001\nb,c,0.8\n"


@needs_data
@pytest.mark.parametrize(
    "name", ["GDS38.soft", "GSE20437_series_matrix.txt.gz", "data_set_ALL_AML_train.csv"]
)
def test_an_expression_matrix_is_no_graph(name):
    assert_fails(run("count", DATA / "expression" / name), 1, "correlate")


def test_wide_tables_of_measurements_and_of_edges():
    header = "about,probe," + ",".join(f"s{i}" for i in range(12)) + "\n"
    genes = header + "".join(f"gene {i},p{i}{',1.5' * 12}\n" for i in range(30))
    assert_fails(run("count", input=genes), 1, "correlate", "--columns")
    assert run("count", "--columns", "1,2", input=genes).stdout == "30\n"
    edges = header + "".join(f"p{i},p{i + 1}{',1.5' * 12}\n" for i in range(30))
    assert run("count", input=edges).stdout == "30\n"


@pytest.mark.parametrize(
    ("arguments", "text", "words"),
    [
        ("count --min-weight 0.05", SCORED, "'pvalue' is large"),
        ("count --min-weight 80", "a b 0.5\nb c 0.9\n", "leaves no edge"),
        ("maximum --weight-column 3", SCORED, "only tells --min-weight"),
        ("maximum --limit 3", PAW, "--all"),
        ("decode --containing q", "a,b,clique,back,back,", "--containing"),
        ("enumerate -o out.csv", PAW, "format is tree"),
        ("decode -o out.jsonl.gz", "a,clique,back,", "format is lines"),
    ],
)
def test_a_note(arguments, text, words, tmp_path):
    done = run(*arguments.split(), input=text, cwd=tmp_path)
    assert done.returncode == 0 and words in done.stderr


@pytest.mark.parametrize(
    "arguments",
    ["enumerate -f tree -o out.csv", "enumerate -o out.tree", "count -o out.csv"],
)
def test_no_note_on_a_name_that_fits(arguments, tmp_path):
    assert output(*arguments.split(), input=PAW, cwd=tmp_path) == ""


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("enumarate", 2, "'enumerate'"),
        ("count -a tomita", 2, "'cliques'"),
        ("count -a bron-kerbosch", 2, "'bk'"),
        ("count --containing A", 1, "did you mean 'a'"),
        ("maximum --weighted --checkpoint state", 2, "--checkpoint"),
    ],
)
def test_a_suggestion(arguments, status, words, tmp_path):
    assert_fails(run(*arguments.split(), input=PAW, cwd=tmp_path), status, words)


@pytest.mark.parametrize("format", ["jsonl", "csv"])
def test_verify_does_not_call_a_format_wrong(format, tmp_path):
    (tmp_path / "graph").write_text(PAW)
    done = run("verify", tmp_path / "graph", input=output("enumerate", "-f", format, input=PAW))
    assert_fails(done, 1, "not jsonl or csv")
    assert done.stdout == ""


def test_a_stop_names_its_checkpoint(endless, at_first_clique, tmp_path):
    done = run("count", endless, "--time-limit", 99, "--checkpoint", tmp_path / "state")
    assert_fails(done, 3, "run it again")
