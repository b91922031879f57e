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


def moon_moser(parts):
    return nx.complete_multipartite_graph(*[3] * parts)
