"""The Python interface, on a file and on a networkx graph."""

from pathlib import Path

import networkx

import cliquetool

genes = cliquetool.read_graph(Path(__file__).with_name("genes.csv"))
for clique in cliquetool.maximal_cliques(genes, min_size=3):
    print(*clique)

karate = networkx.karate_club_graph()
print(cliquetool.count_maximal_cliques(karate), "maximal cliques in Zachary's karate club")
