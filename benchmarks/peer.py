"""`python peer.py LIBRARY EDGES OUTPUT`: list the maximal cliques in that library's fastest way."""

import sys


def with_igraph(edges: str, output: str) -> None:
    # igraph imports these if it finds them, which is no part of its work.
    sys.modules.update(dict.fromkeys(("matplotlib", "numpy", "scipy")))  # type: ignore[arg-type]
    import igraph

    igraph.Graph.Read_Edgelist(edges, directed=False).maximal_cliques(file=output)


def with_networkit(edges: str, output: str) -> None:
    import networkit

    graph = networkit.graphio.EdgeListReader(" ", 0).read(edges)
    with open(output, "w") as file:
        search = networkit.clique.MaximalCliques(
            graph, callback=lambda clique: file.write(" ".join(map(str, clique)) + "\n")
        )
        search.run()


def with_networkx(edges: str, output: str) -> None:
    import networkx

    cliques = networkx.find_cliques(networkx.read_edgelist(edges, nodetype=int, data=False))
    with open(output, "w") as file:
        file.writelines(" ".join(map(str, clique)) + "\n" for clique in cliques)


PEERS = {"igraph": with_igraph, "NetworKit": with_networkit, "networkx": with_networkx}

if __name__ == "__main__":
    PEERS[sys.argv[1]](*sys.argv[2:])
