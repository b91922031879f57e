"""How a graph was read, and its measures."""

from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.files import first_edges
from cliquetool._runtime.instance import Instance, pair_count


def describe(graph: LabelledGraph, complement: bool) -> dict[str, object]:
    native = Instance(graph, complement).build().native
    edges = list(map(list, first_edges(graph)))
    facts = graph.facts or {"reason": "It is an object in Python, and no file."}
    return (
        facts
        | {"first_edges": facts.get("first_edges", edges)}
        | {
            "vertices": native.vertex_count,
            "edges": native.edge_count,
            "density": native.edge_count / max(1, pair_count(native)),
            "max_degree": native.max_degree(),
            "degeneracy": native.degeneracy(),
        }
    )
