"""Answers that owe nothing to cliquetool."""

import itertools

import networkx as nx


def by_networkx(graph):
    return sorted(tuple(sorted(clique)) for clique in nx.find_cliques(graph))


def by_brute_force(graph):
    def joins(vertex, members):
        return all(graph.has_edge(vertex, member) for member in members)

    return sorted(
        members
        for size in range(1, len(graph) + 1)
        for members in itertools.combinations(sorted(graph), size)
        if all(joins(vertex, members[:index]) for index, vertex in enumerate(members))
        and not any(joins(vertex, members) for vertex in graph)
    )
