import gzip
import json

import networkx as nx
from hypothesis import given

from cliquetool import describe
from tests.support import PAW, output
from tests.support.strategies import random_graphs, small_graphs


@given(small_graphs(1) | random_graphs(12, 60))
def test_degeneracy(graph):
    assert describe(graph)["degeneracy"] == max(nx.core_number(graph).values())


def test_info():
    text = gzip.compress(b"from,to\n" + PAW.replace(" ", ",").encode() + b"b,a\nd,d\n")
    assert json.loads(output("info", "--json", input=text)) == {
        "format": "edgelist",
        "compression": "gzip",
        "encoding": "utf-8",
        "delimiter": "comma",
        "header": True,
        "columns": [1, 2],
        "loops_dropped": 1,
        "repeated_edges_dropped": 1,
        "reason": "It is an edge list, since no other format fits; the header names the endpoints; "
        "'from to' is taken for a header.",
        "first_edges": [["a", "b"], ["a", "c"], ["b", "c"]],
        "vertices": 4,
        "edges": 4,
        "density": 4 / 6,
        "max_degree": 3,
        "degeneracy": 2,
    }
    assert ["degeneracy", "2"] in map(str.split, output("info", input=PAW).splitlines())
