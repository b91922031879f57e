"""The program that imports cliquetool survives it."""

import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import cliquetool
from tests.support import by_networkx, script, tangled

PRELUDE = """
import os, sys, threading, time, cliquetool
endless = cliquetool.generate("moon-moser", 90)
uncountable = cliquetool.generate("gnp", 300, 0.8)
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    "work",
    [
        "cliquetool.count_maximal_cliques(uncountable)",
        "cliquetool.count_maximal_cliques(uncountable, checkpoint='state')",
        "all(cliquetool.maximal_cliques(endless))",
        "cliquetool.maximum_clique(cliquetool.generate('gnp', 400, 0.9))",
        "cliquetool.centrality(cliquetool.generate('gnp', 20000, 0), complement=True)",
        "cliquetool.maximum_independent_set(cliquetool.generate('gnp', 900, 0.01))",
    ],
)
def test_python_exits_while_a_daemon_thread_searches(work, tmp_path):
    text = f"""
        class SlowToGo:  # it keeps Python exiting until the thread asks for the GIL
            def __del__(self, sleep=time.sleep):
                sleep(0.1)
        sys.modules["slow"] = SlowToGo()
        threading.Thread(target=lambda: {work}, daemon=True).start()
        time.sleep(0.4)
    """
    assert script(PRELUDE, text, tmp_path) == (0, "", "")


@pytest.mark.slow
@pytest.mark.parametrize("listing", ["maximal_cliques", "maximum_cliques"])
def test_a_forked_child_may_exit_or_drop_or_read_an_iterator(listing, tmp_path):
    text = f"""
        cliques = cliquetool.{listing}(endless, threads=2)
        first = next(cliques)
        for deed in "exit", "drop", "read":
            if child := os.fork():
                assert os.waitpid(child, 0)[1] == 0
                continue
            if deed == "drop":
                del cliques
            if deed == "read":
                try:
                    next(cliques)
                except cliquetool.CliqueToolError as error:
                    print("fork" in str(error), cliquetool.count_maximal_cliques([(1, 2)]))
            sys.exit()
        rest = [next(cliques) for _ in range(50_000)]
        print([first, *rest] == list(cliquetool.{listing}(endless, limit=50_001)))
    """
    assert script(PRELUDE, text, tmp_path) == (0, "True 1\nTrue\n", "")


def test_a_thread_that_outlives_the_main_one_can_compress(tmp_path):
    text = """
        def write():
            threading.main_thread().join()
            print(cliquetool.write_cliques(endless, "out.gz", "lines", limit=99_999, threads=2))
        threading.Thread(target=write).start()
    """
    assert script(PRELUDE, text, tmp_path) == (0, "99999\n", "")


def test_a_child_that_is_forked_while_another_thread_searches(tmp_path):
    text = """
        count = cliquetool.count_maximal_cliques
        threading.Thread(target=count, args=[uncountable], daemon=True).start()
        time.sleep(0.3)
        if child := os.fork():
            print(os.waitpid(child, 0)[1])
        else:
            print(cliquetool.maximum_clique(endless).size)
    """
    assert script(PRELUDE, text, tmp_path) == (0, "30\n0\n", "")


@pytest.mark.slow
@pytest.mark.parametrize("method", ["fork", "forkserver", "spawn"])
def test_multiprocessing(method, tmp_path):
    text = f"""
        import multiprocessing
        if __name__ == "__main__":
            half_read = cliquetool.maximal_cliques(endless)
            next(half_read)
            graphs = [cliquetool.generate("moon-moser", 3 * parts) for parts in (2, 9, 14)]
            with multiprocessing.get_context("{method}").Pool(2) as pool:
                print(pool.map(cliquetool.count_maximal_cliques, graphs))
                print([best.size for best in pool.map(cliquetool.maximum_clique, graphs)])
                pool.close()
                pool.join()
    """
    assert script(PRELUDE, text, tmp_path) == (0, f"{[3**2, 3**9, 3**14]}\n[2, 9, 14]\n", "")


@pytest.mark.both_kernels
def test_searches_from_several_threads_at_once(tmp_path):
    original = nx.gnp_random_graph(90, 0.45, seed=1)
    graph, endless = cliquetool.to_graph(original), cliquetool.to_graph(tangled())
    expected = by_networkx(original)

    def answers(index):
        with pytest.raises(cliquetool.TimeLimitError):
            cliquetool.count_maximal_cliques(endless, time_limit=0.01 * index)
        return (
            sorted(cliquetool.maximal_cliques(graph, threads=2)),
            cliquetool.write_cliques(graph, tmp_path / f"{index}.gz"),
            cliquetool.count_maximal_cliques(graph, checkpoint=tmp_path / f"{index}.state"),
            cliquetool.maximum_clique(graph).size,
        )

    right = expected, len(expected), len(expected), max(map(len, expected))
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(answers, range(12))) == [right] * 12


# A locale of nothing but a decimal comma, so that the machine need not have one.
CHARACTERS = "<code_set_name> ASCII\nCHARMAP\n{}END CHARMAP\n".format(
    "".join(f"<U{code:04X}> \\x{code:02x}\n" for code in range(128))
)
NUMBERS = 'LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\nEND LC_NUMERIC\n'


@pytest.mark.skipif(not shutil.which("localedef"), reason="it needs glibc's localedef")
def test_weights_are_read_alike_in_a_locale_with_a_decimal_comma(tmp_path):
    (tmp_path / "characters").write_text(CHARACTERS)
    (tmp_path / "numbers").write_text(NUMBERS)
    command = ["localedef", "--force", "-f", "./characters", "-i", "./numbers", "./comma"]
    subprocess.run(command, cwd=tmp_path, capture_output=True)  # it misses the other categories
    text = r"""
        import io, locale
        locale.setlocale(locale.LC_NUMERIC, "comma")
        table = "a\tb\t0,9\nb\tc\t+0.9\nc\td\t0.9\nd\te\t0,7\ne\tf\t+7e-1\n"
        graph = cliquetool.read_graph(io.StringIO(table), min_weight=0.8)
        print(locale.str(0.5), *map("".join, graph.edges()))
    """
    assert script(PRELUDE, text, tmp_path, LOCPATH=str(tmp_path)) == (0, "0,5 ab bc cd\n", "")
