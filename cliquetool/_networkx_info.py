"""What networkx asks of its backends whenever it is imported, so this imports nothing."""


def get_info() -> dict[str, object]:
    names = "find_cliques", "max_weight_clique", "node_clique_number", "k_clique_communities"
    return {
        "backend_name": "cliquetool",
        "project": "cliquetool",
        "package": "cliquetool",
        "short_summary": "Compiled searches for cliques.",
        "functions": {name: {} for name in names},
    }
