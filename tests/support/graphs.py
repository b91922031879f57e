"""Graphs that many tests use."""

import random

import networkx as nx

PAW = "a b\na c\nb c\nc d\n"


def edge_list(graph):
    lone = "".join(f"{vertex}\n" for vertex in nx.isolates(graph))
    return "".join(f"{a} {b}\n" for a, b in graph.edges) + lone


def shuffled(graph, seed):
    labels = random.Random(seed).sample(range(len(graph)), len(graph))
    return nx.relabel_nodes(graph, dict(zip(graph, labels, strict=True)))


def tangled():
    """Its clique number of 30 is plain to see, but its cliques fall into no parts to count by."""
    graph, chance = nx.complete_multipartite_graph(*[5] * 30), random.Random(0)
    graph.remove_edges_from([e for e in graph.edges if chance.random() < 0.05 and e[0] % 5])
    return graph


def moon_moser(parts):
    return nx.complete_multipartite_graph(*[3] * parts)
