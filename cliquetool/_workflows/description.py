"""How a graph was read, and its measures."""

from cliquetool._graph import LabelledGraph
from cliquetool._runtime.instance import Instance, pair_count


def describe(graph: LabelledGraph, complement: bool) -> dict[str, object]:
    native = Instance(graph, complement).build().native
    facts = dict(graph.facts or {})
    facts.setdefault("reason", "It was given as an object in Python.")
    if "first_edges" not in facts:
        facts["first_edges"] = list(map(list, graph.first_edges()))
    return facts | {
        "vertices": native.vertex_count,
        "edges": native.edge_count,
        "density": native.edge_count / max(1, pair_count(native)),
        "max_degree": native.max_degree(),
        "degeneracy": native.degeneracy(),
    }
