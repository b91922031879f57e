"""What networkx asks of its backends whenever it is imported, so this imports nothing."""

_FUNCTIONS = (
    "find_cliques",
    "find_cliques_recursive",
    "enumerate_all_cliques",
    "make_max_clique_graph",
    "make_clique_bipartite",
    "max_weight_clique",
    "node_clique_number",
    "k_clique_communities",
    "max_clique",
    "large_clique_size",
    "maximum_independent_set",
)


def get_info() -> dict[str, object]:
    return {
        "backend_name": "cliquetool",
        "project": "cliquetool",
        "package": "cliquetool",
        "short_summary": "Compiled searches for cliques.",
        "functions": {name: {} for name in _FUNCTIONS},
    }
