"""Runs each threaded search, for ThreadSanitizer to watch: `make races`."""

import io
import itertools
import random
import tempfile
from pathlib import Path

import cliquetool
from cliquetool._problems import clique_number


def random_graph(folder, size, density):
    chance, path = random.Random(size), Path(folder, str(size))
    pairs = itertools.combinations(range(size), 2)
    path.write_text("".join(f"{a} {b}\n" for a, b in pairs if chance.random() < density))
    return cliquetool.read_graph(path)


def answers(many, hard, folder, threads):
    state = Path(folder, "state")
    tree = io.BytesIO()
    cliquetool.write_cliques(many, tree, threads=threads)
    yield tree.getvalue()
    yield cliquetool.count_maximal_cliques_by(many, "vertex", threads=threads)
    yield list(cliquetool.maximal_cliques(many, threads=threads, limit=50_000))
    yield cliquetool.count_maximal_cliques(many, threads=threads, min_size=9)
    yield cliquetool.count_maximal_cliques(many, threads=threads, checkpoint=state)
    yield cliquetool.maximum_clique(hard, threads=threads).size
    yield cliquetool.maximum_clique(hard, threads=threads, checkpoint=state).size
    yield list(cliquetool.maximum_cliques(hard, threads=threads))
    weights = {vertex: 1 + vertex % 50 for vertex in hard.vertices()}
    yield cliquetool.maximum_clique(hard, threads=threads, weights=weights).weight
    yield cliquetool.count_maximal_cliques(many, threads=threads, size_exactly=6)
    yield list(cliquetool.maximal_cliques(many, threads=threads, size_exactly=9))
    yield cliquetool.communities(many, 9, threads=threads)
    yield cliquetool.top_cliques(hard, 50, threads=threads, weights=weights)
    yield cliquetool.best_cliques_by_vertex(many, threads=threads)
    dense = random_graph(folder, 70, 0.94)
    yield cliquetool.count_maximal_cliques_by(dense, "vertex", threads=threads)
    yield cliquetool.centrality(many, threads=threads)
    sparse = random_graph(folder, 120, 0.06)
    yield cliquetool.maximum_independent_set(sparse, threads=threads).size
    yield list(cliquetool.maximal_cliques(sparse, complement=True, threads=threads, limit=200_000))


if __name__ == "__main__":
    clique_number._OPENING_SECONDS = 0
    with tempfile.TemporaryDirectory() as folder:
        graphs = random_graph(folder, 150, 0.5), random_graph(folder, 160, 0.79)
        assert list(answers(*graphs, folder, 4)) == list(answers(*graphs, folder, 1))
    print("No race, and the same answers on one thread and on four.")
