"""The files of other graph programs, and what resembles them. In the tables, `/` ends a line."""

import io
import json
import pickle

import networkx as nx
import pytest

import cliquetool
from cliquetool import InputError
from cliquetool._io.readers.files import read_one
from cliquetool._io.source import open_source
from cliquetool._options.reading import ReadOptions
from tests.support import Dribble, outcome, read
from tests.support.samples import WRITERS, random_graph

pytestmark = pytest.mark.sanitized

PAW = "0 1 2; 2 3"
BANNER = "%%MatrixMarket matrix coordinate real general"
ABC = '"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]'
GEXF = """<gexf xmlns:viz="v"><graph>
<attributes class="node"><attribute id="0" title="Town"><default>Rome</default></attribute>
</attributes><attributes class="edge"><attribute id="0" title="r"/></attributes>
<nodes><node id="x" label="a"><viz:size value="2"/><nodes><node id="y" label="b">
<attvalues><attvalue for="0" value="Oslo"/></attvalues></node></nodes></node>
<node id="z" label="c"><attvalues><attvalue for="0" value="Bern"/></attvalues></node></nodes>
<edges><edge source="x" target="y" weight="0.5"><attvalues><attvalue for="0" value="9"/>
</attvalues></edge><edge source="y" target="z"/></edges></graph></gexf>"""
GDF = (
    "nodedef>name VARCHAR,label VARCHAR,color VARCHAR / s1,'a, b','1,2,3' / s2,'t Hooft / "
    's3,"O\'Neil" / edgedef>node1,node2,weight DOUBLE default 3 / s1,s2,1 / s2, s3'
)
TWO_MODE_PAJEK = "*Vertices 6 4 / 1 ann / 2 bo / 3 cy / 4 di / 5 f / 6 g"
RECTANGLE = f"{BANNER} / 4 2 4 / 1 1 5 / 2 1 5 / 2 2 5 / 3 2 1"


def format_of(text):
    with open_source(io.BytesIO(text.replace(" / ", "\n").encode()), lambda note: None) as source:
        return read_one(source, ReadOptions()).facts["format"]


@pytest.mark.parametrize(
    ("text", "cliques"),
    [
        ("{0: [1, 2], 1: [0, 2], 2: [0, 1, 3]}", PAW),
        ("{'a': {'b', \"it's\"}, 'b': ('a',), # x / 'd': set(),}", "a b; a it's; d"),
        ("{'a': [('b', 2)], 'b': []}", "a b"),
        ('{"a": {"b": {"weight": 1}}, "b": {}}', "a b"),
        ('{"a": ["b"], "a": ["c"], "b": []}', "a b; a c"),
        ('{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}', "1 2"),
        ('{"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "edges": [[0, 1]]}', "0 1; 2"),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', "a b"),
        ("{" + ABC + ', "links": [{"source": 0, "target": 2}]}', "a c; b"),
        ("{" + ABC + ', "links": [{"source": "a", "target": {"name": "b"}}]}', "a b; c"),
        ('{"nodes": [{"name": "1"}, {"name": "2"}, {"name": "0"}], "links": [[0, 1]]}', "0; 1 2"),
        ('{"nodes": [{"gene": "a"}, {"gene": "b"}], "edges": [{"from": "a", "to": "b"}]}', "a b"),
        ('{"graph": {"nodes": {"0": {"label": "a"}, "1": {}}, "edges": [["0", "1"]]}}', "1 a"),
        ('[{"data": {"id": "a"}}, {"data": {"id": "e", "source": "a", "target": "a"}}]', "a"),
        ('{"elements": {"nodes": [{"data": {"id": "61", "name": "a"}}]}}', "a"),
        ('[{"data": {"source": "a", "target": "b", "Source": "a paper"}}]', "a b"),
        ('// exported / /* a / b */ {"a": ["b"], "b": []}', "a b"),
        ("# mine / graph = {0: [1], 1: [0]}", "0 1"),
        ("var data = {nodes: [{id: 'a'}, {id: 'b'}], / edges: [{from: 'a', to: 'b'}]};", "a b"),
        ("[[0, 1], [0, 2], [1, 2], [2, 3]]", PAW),
        ("[(0, 1), (0, 2), / (1, 2), (2, 3)]", PAW),
        ("[0, 1] / [0, 2] / [1, 2] / [2, 3]", PAW),
        ("[[1, 2], [0, 2], [0, 1, 3], [2]]", PAW),
        ("[[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]]", "1 2; 3 4"),
        ('{"source": "a", "target": "b"} / {"source": "b", "target": "c"}', "a b; b c"),
        ('{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}}', "a b; b c"),
        ("[[1.50, 100000000000000000001]]", "1.50 100000000000000000001"),
        ("/* made by a tool */ / graph { / 0 -- 1 -- 2; 0 -- 2 [w=1]; 2 -- 3 / }", PAW),
        ("// c / STRICT Digraph 9{a->b:p:n;rankdir=LR node[shape=box]c}", "a b; c"),
        ("graph { {a b} -- subgraph s {c; d} }", "a c; a d; b c; b d"),
        ("graph { subgraph s { a {b} } c -- subgraph s {} }", "a c; b c"),
        ("graph { a, b -- c }", "a c; b c"),
        ('graph { "a" + "b" -- <x<i>y</i>> -- "no\\ / de" # c / }', "ab x<i>y</i>; node x<i>y</i>"),
        ('graph { node [label="\\N"] 0 [label=a] 0 -- 1 /* 1 -- 2 / */ }', "1 a"),
        ('graph { a [label="A"] a -- -1.5 }', "-1.5 a"),
        (GEXF, "a b; b c"),
        (GDF, """"'t Hooft" "a, b"; "'t Hooft" O'Neil"""),
        ("edgedef>node1,node2 / #a,b", "#a b"),
        ("dl n=3 / labels: / a,b / c / data: / 0 1 0 / 0 0 / 0 0 0 0", "a b; c"),
        ("DL N=3 NM=2 / FORMAT=LOWERHALF DIAGONAL=ABSENT / DATA: / 1 / 0 0 / 0 / 0 1", "1 2; 2 3"),
        ("dl n 3 format uh data: 0 0 1 0 0 0", "1 3; 2"),
        ("dl n=3 diagonal absent / data: / 0 1 / 0 0 / 0 0", "1 3; 2"),
        ("dl n=3 / labels embedded / data: / a b c / C 1 0 0 / A 0 0 0 / B 0 0 0", "a c; b"),
        ("dl n=3 / row labels: a b c / col labels: c b a / data: / 0 1 0 0 0 0 0 0 0", "a b; c"),
        ("dl n=2 / labels: / a b / c d / data: / 0 1 1 0", '"a b" "c d"'),
        ('dl n=3,format=el1 / labels embedded: / data: / "a b" c 2 / ! / d', '"a b" c; d'),
        ("dl n=4 format=nodelist1 / data: / 1 2 3 / 2 3", "1 2 3; 4"),
        ("1 ann / 2 bo / 3 cy / # / 1 2 / 2 3 / 1 3", "ann bo cy"),
        ("1 a b / 2 c / 3 / # / 1 2 is fond of", '"a b" c; 3'),
        ("# a / b 0.5 / c 0.7 / # b / c 0.9", "a b c"),
        ("# 0 / 1 / 2 / # 1 / 2 / # 2 / 3 / # 4", PAW + "; 4"),
        ("4 / 2 1 2 / 2 0 2 / 3 0 1 3 / 1 2", PAW),
        ("3 / 1 1 / 1 0 / 0", "0 1; 2"),
        ('Friends / *Vertices 2 / 1 "a" / 2 "b" / *Edges / 1 2', "a b"),
        ('*Description "d" / *Vertices 2 / 1 "a" / 2 "b" / *Edges / 1 2', "a b"),
        ("*Vertices 4 / *Edges / 10: 1 2 / -2 3 / 3 -1 / *Arcslist / 3 -4", "1 2 3; 3 4"),
        (f"{BANNER} / % 5 5 9 / 4 4 3 / 2 1 1 / 3 1 1 / 3 2 1", "1 2 3; 4"),
        (f"{BANNER} / % 5 5 2 / 4 4 3 / 2 1 1", "1 2; 3; 4; 5"),
        ("graph [ node [ ID 1 id 0 ] ]", "0"),
        ("Graph [ Node [ ID 1 Label a ] ]", "a"),
        ("graph [ node [ id 1 ] node [ id 2 ] edge [ source +1 target 02 ] ]", "1 2"),
        (
            '<graphml xmlns:x="x"><graph><node id="a"><data key="k"><x:graph><x:node id="b"/>'
            '</x:graph></data></node><x:node id="c"/><node xmlns="y" id="d"/></graph></graphml>',
            "a",
        ),
    ],
)
def test_read_in_silence(text, cliques):
    assert outcome(text) == (cliques, "")


@pytest.mark.parametrize(
    ("text", "cliques", "note"),
    [
        ('{"nodes": [{"id": 1}, {"id": 2}], "links": [[0, 1]]}', "1 2", "as positions"),
        ('{"nodes": [{"id": "a"}], "links": [["a", "b"]]}', "a b", "no node has the id 'b'"),
        ("[[0, 1, 0], [1, 0, 0], [0, 0, 0]]", "1 2; 3", "as a matrix"),
        ("nodedef>name / a", "a", "cut off"),
        ("dl n=3 format=el1 labels embedded data: / a b", "3; a b", "no label"),
        ("a x / b y / # / a b", "a b; a x; b y", "--input-format tgf"),
        ("# 1 / 2 3 / # 2 / 3 4", "2 3; 3 4", "--input-format lgl"),
        (f"{BANNER} / 3 3 4 / 2 1 1 / 3 1 1", "1 2; 1 3", "promises 4"),
    ],
)
def test_read_with_a_note(text, cliques, note):
    found, notes = outcome(text)
    assert found == cliques
    assert note in notes


@pytest.mark.parametrize(
    "text",
    [
        "# Undirected graph / # Nodes: 3 Edges: 2 / 0 1 / 1 2",
        "# edges / 0 1 / 1 2",
        "# first / 0 1 / 0 2 / # second / 1 2",
        "# people / ann 1 / bo 2 / # pets / rex 1",
        "# first / a,b / # second / c,d",
        "# points / 1.5 2.5 / 3.5 4.5",
        "# nodes / 1 / 2 / # edges / 1 2",
        "1 2 / 2 3 / 3 1 / # / 1 3",
        "a b / b c / # / c d",
        "3 / 1 0 / 1 2 / 0 2",
        "3 / 1 2 / 1 3 / 1 4",
        "[1] [2] / [2] [3]",
        "{1,2}\t{3,4} / {1,3}\t{2,4}",
        "# friends / ann nan",
        "# edges / 1 2.0 / 2 3.0",
        "graph theory {} / theory sets {}",
        "dl n / n m",
        "x=[1] y=[2] / x=[1] z=[3]",
        "/usr /bin / /bin /lib",
        "<a> <b> / <b> <c>",
        "a *vertices / b c",
    ],
)
def test_an_edge_list_that_resembles_another_format(text):
    assert format_of(text) == "edgelist"


@pytest.mark.parametrize(
    ("text", "options", "cliques"),
    [
        (GEXF, {"min_weight": 1}, "a; b c"),
        (GEXF, {"min_weight": 2, "weight_column": "r"}, "a b; c"),
        (GEXF, {"label_attribute": "town"}, "Bern Oslo; Oslo Rome"),
        (GDF, {"max_weight": 2, "label_attribute": "id"}, "s1 s2; s3"),
        ("[[1, 2, 0.5], [2, 3, 2]]", {"min_weight": 1}, "1; 2 3"),
        ('{"a": {"b": 1, "c": 3}, "b": {}}', {"max_weight": 2}, "a b; c"),
        ("graph{edge[weight=1] {edge[weight=5] a--b} b--c}", {"min_weight": 2}, "a b; c"),
        ("graph { a [label=x] a -- b }", {"label_attribute": "label"}, "b x"),
        ("dl n=3 data: / 0 0 5 / 0 0 1 / 5 1 0", {"max_weight": 2}, "1 2; 2 3"),
        ("a / # / a b", {"input_format": "tgf"}, "a b"),
        ("1 a / 2 b / 3 c / # / 1 2 3 / 2 3 1", {"min_weight": 2}, "a b; c"),
        ("# a / b 0.5 / c 0.7", {"min_weight": 0.6}, "a c; b"),
        ("3 / 7 1 1 / 7 1 0 / 8 0", {"input_format": "lad"}, "0 1; 2"),
        ("3 / 7 1 2 9 / 7 0 / 8 0", {"input_format": "lad"}, "0 2; 1"),
        (TWO_MODE_PAJEK + " / *Edges / 1 5 / 5 2 / 2 6 / 3 6", {"project": 1}, "ann bo; bo cy; di"),
        (TWO_MODE_PAJEK + " / *Edgeslist / 2 5 6", {"project": 2}, "f g"),
        ("*Vertices 4 2 / *Matrix / 1 1 / 0 0", {"project": 2}, "3 4"),
        ("dl nr=3 nc=2 / row labels: c b a / data: / 1 0 / 1 1 / 0 1", {"project": 1}, "a b; b c"),
        ("dl nr=2 nc=2 format=el2 labels embedded data: / a x / a a", {"project": 2}, "a x"),
        ("dl nr=1 nc=3 format=nodelist2 data: / 1 1 3", {"project": 2}, "1 3; 2"),
        (RECTANGLE, {"project": 1}, "1 2; 2 3; 4"),
        (RECTANGLE, {"project": 2}, "1 2"),
        (RECTANGLE, {"project": 1, "min_weight": 2}, "1 2; 3; 4"),
        ("%%MatrixMarket matrix array real general / 3 1 / 1 / 0 / 1", {"project": 1}, "1 3; 2"),
        (
            "%%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2",
            {"project": 1},
            "1 3; 2",
        ),
    ],
)
def test_options(text, options, cliques):
    assert outcome(text, **options)[0] == cliques


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"nodes": [ / {"id": 1},', "line 2: .*cut off"),
        ('{"a": [1] / "b": [2]}', "line 2: not valid JSON"),
        ('{"name": "a package", "version": 1}', "not a graph"),
        ('{"nodes": [1, 2], "ties": [[1, 2]]}', "not a graph"),
        ("[1, 2, 3] / [3, 4, 5]", "not a graph"),
        ("[[0, 1, 2, 3], [1, 2, 3, 0]]", "not a graph"),
        ("{" + ABC + ', "links": [{"source": 1, "target": 3}]}', "no node's id"),
        ('{"links": [{"source": 1}]}', "edge 1"),
        ("[[1, null]]", "null"),
        ('[["a", "\\ud800"]]', "no text"),
        ("graph { / a -- b", "line 2: .*cut off"),
        ("graph { / a -- ; }", "line 2: .*expected a name"),
        ('graph { / "a -- b / }', "line 2: a quote is never closed"),
        ("graph { a-b -- c }", "quote such a name"),
        (GEXF[:-20], "line 8: .*cut off"),
        ("nodedef>name / a / edgedef>node1,node2 / a", "line 4: the edge lacks"),
        ("dl n=2 / data: / 0 1 / 1", "line 4: .*cut off"),
        ("dl n=2 / data: / 0 1 / 1 0 0", "line 4: .*too many"),
        ("dl n=2 / labels: a b c / data:", "3 labels for 2"),
        ("dl n=2 format=el1 / data: / 1 3", "line 3: vertex 3 is outside"),
        ("dl n=2 format=blockmatrix / data:", "not supported"),
        ("dl nr=2 nc=3 / data:", "--project 1.*--project 2"),
        ("dl nr=1 nc=1 / row labels: a / col labels: x / data: 1", "--project 1"),
        ("1 a / 2 b / # / 1 2 / 2 1 / 1 3", "line 6: no node has the id '3'"),
        ("5 / 2 1 2 / 2 0 2 / 3 0 1 3 / 1 2", "line 5: .*cut off"),
        ("4 / 2 1 2 / 2 0 2 / 3 0 1 3 / 1", "line 5: .*degree"),
        ("1 2 / *Vertices 2", "line 1: .*no section"),
        ("[" * 300, "limit"),
        ("{0: " + "(" * 300, "limit"),
        ("graph {" + "{" * 300, "limit"),
    ],
)
def test_damage_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text)


@pytest.mark.parametrize(
    "form",
    [
        '[["a", "%s"]]',
        'graph { "%s" }',
        "nodedef>name / %s / edgedef>node1,node2",
        '<gexf><graph><nodes><node id="%s"/></nodes></graph></gexf>',
        "dl n=1 labels: %s / data: 0",
    ],
)
def test_the_limit_on_a_label(form):
    with pytest.raises(InputError, match="limit"):
        outcome(form % ("x" * 1_100_000))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("# c / LEDA.GRAPH / string / int / -1", "LEDA"),
        ('<?xml version="1.0"?> / <graph xmlns="http://www.cs.rpi.edu/XGMML"> / </graph>', "XGMML"),
        ('[{"numberVerification": []}, {"nodes": [{"@id": 1}]}]', "CX"),
        ("*Node data / ID / a / *Tie data / from to / a a", "VNA"),
        ("&DI?AO?", "digraph6"),
        ("<!DOCTYPE html> / <html>", "HTML"),
        ("<network> / <a>1</a> / </network>", "XML"),
    ],
)
def test_a_format_with_no_reader_is_refused_by_name(text, name):
    with pytest.raises(InputError, match=name) as refusal:
        outcome(text)
    assert "--input-format" not in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("*Vertices 2 / *Edges / 1 2", "one mode"),
        ("dl n=1 data: 0", "one mode"),
        (TWO_MODE_PAJEK + " / *Edges / 1 2", "line 9: .*within one"),
    ],
)
def test_a_projection_needs_two_modes(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text, project=1)


@pytest.mark.parametrize("name", ["gexf", "json d3", "json python", "dot", "dl", "lad"])
def test_no_cut_gives_a_smaller_graph(name):
    data = WRITERS[name](random_graph(8, 0.6, 1)).rstrip()
    for size in range(len(data) // 2, len(data), 3):
        with pytest.raises(InputError):
            outcome(data[:size])


@pytest.mark.parametrize(
    "write", [nx.adjacency_data, nx.cytoscape_data, nx.to_dict_of_dicts, nx.to_dict_of_lists]
)
def test_the_shapes_of_networkx(write):
    graph = nx.les_miserables_graph()
    found = read(json.dumps(write(graph))).to_networkx()
    assert set(map(frozenset, found.edges)) == set(map(frozenset, graph.edges))


def test_tgf_whose_nodes_outrun_the_sample():
    nodes = "".join(f"{number} gene{number}\n" for number in range(1, 5001))
    graph = cliquetool.read_graph(Dribble(f"{nodes}#\n1 5000\n".encode()))
    assert (graph.vertex_count, list(graph.edges())) == (5000, [("gene1", "gene5000")])


def test_incremental_sparse6():
    first, changes = nx.path_graph(5), nx.empty_graph(5)
    changes.add_edges_from([(0, 2), (3, 4)])
    line = b";" + nx.to_sparse6_bytes(changes, header=False)[2:]
    data = nx.to_sparse6_bytes(first, header=False) + line + line
    edges = [list(graph.edges()) for graph in cliquetool.read_graphs(io.BytesIO(data))]
    assert edges == [list(first.edges), [(0, 1), (0, 2), (1, 2), (2, 3)], list(first.edges)]


@pytest.mark.parametrize(
    "text",
    [
        "p edge 3 2\nn 01 5\ne 1 2\ne 2 3\n",
        "graph { node [weight=1] 1 [weight=5] 1 -- 2 -- 3 }",
        "nodedef>name,weight INT default 1\n1,5\n2\n3\nedgedef>node1,node2\n1,2\n2,3\n",
        '{"nodes": [{"id": 1, "weight": 5}, {"id": 2, "weight": 1}, {"id": 3, "weight": 1}],'
        '"links": [[1, 2], [2, 3]]}',
    ],
)
def test_vertex_weights(text):
    graph = pickle.loads(pickle.dumps(read(text)))
    assert dict(graph.to_networkx().nodes("weight")) == {1: 5, 2: 1, 3: 1}
