"""Every search at every width of bit row, checked by the others.

The independent checks are too slow under a sanitizer, so these keep the work in the kernel.
"""

import pytest

import cliquetool
from cliquetool._algorithms import ALL_MAXIMUM, MAXIMAL, MAXIMUM, names_for

pytestmark = pytest.mark.sanitized


@pytest.fixture(scope="module", params=[40, 90, 200, 400, 700])
def graph(request):
    """Random edges, and three hubs and a clique that give some roots wide rows."""
    size = request.param
    edges = list(cliquetool.generate("gnp", size, min(0.6, 24 / size), seed=size).edges())
    edges += [(-hub, vertex) for hub in (1, 2, 3) for vertex in range(0, size, hub)]
    planted = range(1, size, 3)[:140]
    edges += [(a, b) for a in planted for b in planted if a < b and (a > 12 or b != a + 3)]
    return cliquetool.to_graph(edges)


def test_maximal_cliques(graph):
    cliques = sorted(cliquetool.maximal_cliques(graph, threads=2))
    assert cliquetool.count_maximal_cliques(graph) == len(cliques)
    by_vertex = cliquetool.count_maximal_cliques_by(graph, "vertex")
    assert sum(by_vertex.values()) == sum(map(len, cliques))
    large = [clique for clique in cliques if len(clique) >= 5]
    assert sorted(cliquetool.maximal_cliques(graph, min_size=5)) == large


def test_maximum_cliques(graph):
    cliques = list(cliquetool.maximal_cliques(graph))
    size = max(map(len, cliques))
    largest = sorted(clique for clique in cliques if len(clique) == size)
    assert cliquetool.maximum_clique(graph, threads=2).vertices in largest
    assert sorted(cliquetool.maximum_cliques(graph, threads=2)) == largest
    assert sorted(cliquetool.maximal_cliques(graph, size_exactly=size)) == largest
    weights = {vertex: 1 + vertex % 17 for vertex in graph.vertices()}
    heaviest = max(sum(map(weights.get, clique)) for clique in cliques)
    assert cliquetool.maximum_clique(graph, weights=weights, threads=2).weight == heaviest


def test_cliques_of_one_size(graph):
    count = cliquetool.count_maximal_cliques(graph, size_exactly=2)
    assert count == graph.edge_count
    members = {v for clique in cliquetool.maximal_cliques(graph, min_size=4) for v in clique}
    assert set().union(*cliquetool.communities(graph, 4)) == members


@pytest.mark.parametrize("size", [30, 100, 280])
def test_published_algorithms(size):
    graph = cliquetool.generate("gnp", size, min(0.6, 22 / size), seed=size)
    count = cliquetool.count_maximal_cliques(graph)
    largest = sorted(cliquetool.maximum_cliques(graph))
    for name in names_for(MAXIMAL):
        assert cliquetool.count_maximal_cliques(graph, algorithm=name) == count
    for name in names_for(MAXIMUM):
        assert cliquetool.maximum_clique(graph, algorithm=name).vertices in largest
    for name in names_for(ALL_MAXIMUM):
        assert sorted(cliquetool.maximum_cliques(graph, algorithm=name)) == largest
