"""The formats beyond edge lists and DIMACS. In the tables, `/` ends a line."""

import gzip
import io
import json
import resource

import networkx as nx
import pytest

import cliquetool
from cliquetool import InputError
from cliquetool._io.compression import library_for
from cliquetool._io.readers.files import read_one
from cliquetool._io.source import open_source
from cliquetool._options.reading import ReadOptions
from tests.support import PAW, Dribble, assert_fails, needs_linux, outcome, output, run
from tests.support.samples import WRITERS, random_graph


def detected(file):
    with open_source(file, lambda note: None) as source:
        graph = read_one(source, ReadOptions())
    graph, facts = cliquetool.Graph(graph), graph.facts
    shift = int(facts["format"] in ("graph6", "sparse6", "lad"))  # they count from 0
    edges = {(a + shift, b + shift) for a, b in graph.edges()}
    return facts["format"], [vertex + shift for vertex in graph.vertices()], edges


def expected(name, graph):
    return name.split()[0], sorted(graph), {tuple(sorted(edge)) for edge in graph.edges}


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_is_known_by_its_content(name):
    for seed, (size, density) in enumerate(
        [(5, 0.6), (9, 0.3), (30, 0.08), (65, 0.8), (210, 0.02)]
    ):
        graph = random_graph(size, density, seed)
        assert detected(io.BytesIO(WRITERS[name](graph))) == expected(name, graph)


@pytest.mark.sanitized
@pytest.mark.parametrize("name", [name for name in WRITERS if name != "dimacs-binary"])
def test_every_format_however_it_was_saved(name):
    graph = random_graph(14, 0.25, 3)
    text = WRITERS[name](graph).decode()
    variants = [
        *(text.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-32")),
        *(text.replace("\n", end).encode() for end in ("\r\n", "\r", "\r\r\n", " \n")),
        text.replace("\n", "\r\n", 3).encode(),
        text.rstrip("\n").encode(),
        f"\n\n{text}\n\n".encode(),
        library_for("zstd").compress(text.encode()),
    ]
    if not name.startswith("metis"):
        variants.append(text.replace("\n", "\n\n").encode())
    for data in variants:
        assert detected(Dribble(data)) == expected(name, graph), data


@pytest.mark.parametrize("compression", ["gzip", "bzip2", "xz", "zstd"])
@pytest.mark.parametrize("name", ["edgelist", "gml", "metis", "graph6"])
def test_a_cut_compressed_file_is_never_a_smaller_graph(compression, name):
    data = library_for(compression).compress(WRITERS[name](random_graph(60, 0.5, 0)))
    for size in 12, len(data) // 2, len(data) - 1:
        with pytest.raises(InputError, match="cut off"):
            outcome(data[:size])


BANNER = "%%MatrixMarket matrix coordinate real general"
NODES = 'graph [ node [ id 0 label "a" ] node [ id 1 label "b" ] node [ id 2 label "c" ]'
KEYS = '<key id="d0" for="node" attr.name="name"/><key id="d1" for="edge" attr.name="weight">'


def graphml(body, top=""):
    return f"{top}<graphml>{KEYS}<default>1</default></key><graph>{body}</graph></graphml>"


NAMED = '<node id="n0"><data key="d0">a</data></node><node id="n1"><data key="d0">b</data></node>'


@pytest.mark.sanitized
@pytest.mark.parametrize(
    ("text", "cliques", "note"),
    [
        ("%MatrixMarket matrix coordinate pattern symmetric / 2 2 1 / 2 1", "1 2", ""),
        (f"{BANNER} / % 3 3 1 / 2 1 0.5", "1 2; 3", ""),
        ("% 4 4 2 / 2 1 / 3 1", "1 2; 1 3; 4", ""),
        ("4 4 2 / 2 1 / 3 1", "1 2; 1 3; 4", ""),
        ("5 5 3 / 2 1 .5 / 3 1 .5 / 4 1 .5", "1 2; 1 3; 1 4; 5", "--input-format edgelist"),
        ("% sym unweighted / % 3 3 3 / 1 2", "1 2", ""),
        (f"{BANNER} / 3 3 2 / 2 1 -1 / 3 1 0", "1 2; 1 3", "--min-weight"),
        (f"{BANNER} / 3 3 5 / 2 1 1", "1 2; 3", "promises 5"),
        ("% a comment / 4 2 / 2 / 1 4 /  / % another / 2", "1 2; 2 4; 3", ""),
        ("4 1 / 2 / 1", "1 2; 3; 4", ""),
        ("4 4 / 2 4 / 1 3 / 2 4 / 1 3", "1 2; 1 4; 2 3; 3 4", ""),
        ("1 2 3 4 / 2 1 3 / 3 1 2 / 4 1", "1 2 3; 1 4", ""),
        ("a: b c / b: c / d:", "a b c; d", ""),
        ("a pp b c / b pd c / d", "a b c; d", ""),
        ("a b\tinteracts with\tc d", '"a b" "c d"', ""),
        ("a binds b / b binds c / c cuts d", "a b; b c; c d", "as in SIF"),
        ("0 1 1 / 1 0 0 / 1 0 0", "1 2; 1 3", "--input-format edgelist"),
        (",a,b,c / a,0,2,0 / b,2,0,1 / c,0,1,0", "a b; b c", ""),
        ("gene,c,b,a / a,0,1,0 / b,0,0,1 / c,0,0,0", "a b; c", ""),
        ('"a" "b" "c" / "a" 0 1 0 / "b" 1 0 0 / "c" 0 0 0', "a b; c", ""),
        ("a,b,c / 0,1,0 / 1,0,0 / 0,0,0", "a b; c", ""),
        ("V1,V2,V3 / 0,1,0 / 1,0,0 / 0,0,0", "V1 V2; V3", ""),
        ("0,1,2 / 0,1,0 / 1,0,0 / 0,0,0", "0 1; 2", ""),
        (",0,1,2 / 0,0,1,0 / 1,1,0,0 / 2,0,0,0", "0 1; 2", ""),
        (",X7.up,b.c / 7 up,0,1 / b-c,1,0", '"7 up" b-c', ""),
        (",a,b / a,FALSE,TRUE / b,TRUE,FALSE", "a b", ""),
        (",a,b,c / a / b,1 / c,0,1", "a b; b c", ""),
        ("Spring term / ;a;b;c / a;1;0,5;0 / b;0,5;1;0 / c;0;0;1", "a b; c", "title"),
        (",a,b,c / a,NA,1,NA / b,1,NA,0 / c,NA,0,NA", "a b; c", "line 2: a cell has no value"),
        (",x,y / a,0,1 / b,1,0", "a b", "read as one vertex"),
        (",a,a,b / a,0,0,1 / a,0,0,0 / b,1,0,0", "a#1 b; a#2", "share a name"),
        ('*Vertices 3 / 1 "a b" 0.1 0.2 box / 2 c / *Arcs :1 "x" / 1 2 1 c Red', '"a b" c; 3', ""),
        ("*Network n / *vertices 3 / *arcslist / 1 2 3 / *edges / 2 3", "1 2 3", ""),
        ("*Vertices 3 1 / *Matrix / 0 / 2", "1 3; 2", ""),
        ("*Vertices 2 / 0 a / 1 b / *Edges / 0 1", "a b", ""),
        ("*Vertices 2 / *Edges / 1 2 / *Partition p / *Vertices 2 / 1 / 1", "1 2", ""),
        ("*Vertices 3 / 1 a / 2 a / 3 b / *Edges / 1 3", "a#1 b; a#2", "share a name"),
        (NODES + " edge [ source 0 target 1 ] edge [ source 0 target 1 ] ]", "a b; c", ""),
        ('graph[edge[source 1 target 2]node[id 2 label "&#233;&amp;]"]node[id 1]]', "1 é&]", ""),
        ('# x / graph [ node [ id 1 note "a /  ] #" graphics [ id 5 ] ] ]', "1", ""),
        (NODES + " edge [ source 0 target 7 ] ]", "7 a; b; c", "no node has the id '7'"),
        (graphml(NAMED + '<edge source="n1" target="n0"/>'), "a b", ""),
        (graphml('<node id="x"><data key="d0">a</data></node>'), "x", ""),
        (
            graphml(
                '<node id="g"><graph><node id="a"/></graph></node><edge source="a" target="g"/>'
            ),
            "a g",
            "",
        ),
        (
            graphml('<node id="да"/>', '<?xml version="1.0" encoding="KOI8-R"?>').encode("koi8-r"),
            "да",
            "",
        ),
        (">>graph6<<Bw", "0 1 2", ""),
    ],
)
def test_oddities(text, cliques, note):
    found, notes = outcome(text)
    assert (found, bool(notes)) == (cliques, bool(note))
    assert note in notes


@pytest.mark.sanitized
@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{BANNER} / 2 3 1 / 1 3 1", "line 2: .*square.*--project 1"),
        (f"{BANNER} / 2 2 1 / 0 1 1", "line 3: vertex 0 is outside 1 to 2"),
        (f"{BANNER} / 1 2 / 2 3", "line 2: .*--input-format edgelist"),
        ("%%MatrixMarket matrix array real general / 2 2 / 0 / 1", "cut off"),
        ("% bip unweighted / 1 1 / 1 2", "bipartite.*--project 1 or --project 2"),
        ("0 1 1 0 / 1 0 0 1 / 1 0 0 1", "3 rows and 4 columns"),
        (",a,b,c / a,0,1,0 / b,1,0,#REF! / c,0,1,0", "line 3: the cell '#REF!'"),
        (",x,y,z / a,0,2,0 / b,3,0,1", "square"),
        ("gene,s1,s2,s3 / a,0.1,2.5,0.3 / b,3.5,0.4,1.2", "correlate"),
        (",a,b,c / a,0,1,0 / c,1,0,0 / d,0,0,0", "not the same vertices"),
        ("*Vertices 2 / *Edges / 1 2 / 1 3", "line 4: vertex 3"),
        ("*Vertices 2 / *Triangles / 1 2", "line 2: unknown"),
        (NODES, "cut off"),
        (NODES + " node [ id 1 ] ]", "second node"),
        (NODES + " / edge [ source 0 ] ]", "line 2: the edge lacks"),
        (graphml(NAMED)[:-5], "cut off"),
        (graphml("<hyperedge/>"), "hyperedge"),
        (graphml('<node id="&a;"/>', '<!DOCTYPE graphml [<!ENTITY a "b">]>'), "entity"),
        (">>graph6<<Bw / D?", "line 2: .*cut off"),
    ],
)
def test_refused(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text)


def test_a_cut_metis_file():
    with pytest.raises(InputError, match="cut off"):
        outcome(WRITERS["metis"](random_graph(40, 0.3, 0))[:-200])


@pytest.mark.parametrize(
    ("text", "options", "cliques"),
    [
        ("p edge 3 2 / e 1 2 5 / e 2 3 1", {"min_weight": 2}, "1 2; 3"),
        (f"{BANNER} / 3 3 2 / 2 1 -3 / 3 1 1", {"min_weight": 2, "absolute": True}, "1 2; 3"),
        ("3 2 1 / 2 5 / 1 5 3 1 / 2 1", {"min_weight": 2}, "1 2; 3"),
        (",a,b,c / a,1,.9,.1 / b,.9,1,.2 / c,.1,.2,1", {"min_weight": 0.5}, "a b; c"),
        ("*Vertices 3 / *Edges / 1 2 / 2 3 0.5", {"min_weight": 1}, "1 2; 3"),
        (NODES + " edge [ source 0 target 1 value 1 ] ]", {"min_weight": 2}, "a; b; c"),
        (
            NODES + " edge [ source 0 target 1 r 3 ] ]",
            {"min_weight": 2, "weight_column": "r"},
            "a b; c",
        ),
        (graphml(NAMED + '<edge source="n1" target="n0"/>'), {"min_weight": 1}, "a b"),
        (graphml(NAMED), {"label_attribute": "id"}, "n0; n1"),
        ("0 1 1 / 1 0 0 / 1 0 0", {"input_format": "edgelist"}, "0 1"),
        ("1 2 3 / 0 0 0 / 0 0 0", {"input_format": "matrix", "header": False}, "1 2; 1 3"),
        ("3 2 / 2 3 /  / ", {"input_format": "metis"}, "1 2; 1 3"),
        ("a to b", {"input_format": "sif"}, "a b"),
        ("4 4 3 / 2 1 / 3 1", {"columns": "1,2", "header": True}, "1 2; 1 3"),
    ],
)
def test_options(text, options, cliques):
    assert outcome(text, **options)[0] == cliques


def test_an_option_that_does_not_apply_gets_a_note():
    assert "--columns does not apply to gml" in outcome(NODES + "]", columns="1,2")[1]


@pytest.mark.parametrize("name", ["graph6", "sparse6", "gml", "pajek"])
def test_several_graphs(name):
    graphs = [random_graph(size, 0.5, size) for size in (6, 7, 50, 8)]
    data = b"\n".join(map(WRITERS[name], graphs))
    cliques = [list(map(len, nx.find_cliques(graph))) for graph in graphs]
    assert output("count", input=data).split() == [str(len(sizes)) for sizes in cliques]
    assert output("count", "--graph", 3, input=data) == f"{len(cliques[2])}\n"
    edges = [graph.edge_count for graph in cliquetool.read_graphs(io.BytesIO(data))]
    assert edges == [graph.number_of_edges() for graph in graphs]


def test_a_line_for_each_graph(tmp_path):
    data = "Bw\n?\nBg\n"  # a triangle, no vertex, and a path
    assert output("maximum", "--size", input=data) == "3\n0\n2\n"
    assert output("maximum", "--count", input=data) == "1\n0\n2\n"
    assert output("maximum", "--essential", input=data) == "0 1 2\n\n1\n"
    assert output("maximum", input=data).startswith("0 1 2\n\n")
    assert json.loads(output("info", "--json", "--graph", 3, input=data))["graphs"] == 3
    for command in ["enumerate"], ["info"], ["maximum", "--all"], ["count", "--by", "size"]:
        assert_fails(run(*command, input=data), 1, "--graph N")
    assert_fails(run("count", "--graph", 4, input=data), 1, "holds 3")
    assert_fails(run("count", "--graph", 1, input=gzip.compress(data.encode())[:-4]), 1, "cut off")
    kept = tmp_path / "kept"
    kept.write_text("old")
    assert_fails(run("count", "-o", kept, input=f">>graph6<<{data}D?\n"), 1, "line 4")
    assert kept.read_text() == "old"


def test_the_time_limit_is_for_all_graphs_together():
    endless = nx.to_graph6_bytes(nx.gnp_random_graph(300, 0.9, seed=0), header=False)
    done = run("count", "--time-limit", 0.3, input=b"Bw\n" + endless + b"Bw\n")
    assert_fails(done, 3, "graph 2")
    assert done.stdout == "1\n"


def test_zstd_output(tmp_path):
    output("enumerate", "-o", tmp_path / "cliques.zst", input=PAW)
    assert output("decode", "--count", tmp_path / "cliques.zst") == "2\n"


TOO_MUCH = {
    "DIMACS": (lambda: "p edge 300000000 1\n", "limit"),
    "mtx": (lambda: f"{BANNER}\n{10**12} {10**12} 1\n", "limit"),
    "METIS": (lambda: f"{10**12} 1\n2\n1\n", "limit"),
    "Pajek": (lambda: f"*Vertices {10**12}\n", "limit"),
    "sparse6": (lambda: ":~~~~~~~~\n", "limit"),
    "GML nesting": (lambda: "graph [ " + "a [ " * 100_000, "limit"),
    "XML nesting": (lambda: "<graphml>" + "<a>" * 100_000, "limit"),
    "GML label": (lambda: f'graph [ node [ id 1 label "{"x" * 2_000_000}" ] ]', "limit"),
    "XML label": (lambda: graphml(f'<node id="{"x" * 2_000_000}"/>'), "limit"),
    "DL": (lambda: f"dl n={10**12}\ndata:\n", "limit"),
    "LAD": (lambda: f"{10**12}\n2 1 2\n1 0\n1 0\n", "limit"),
    "JSON size": (lambda: gzip.compress(b"[[1,2],\n" * 1_000_000, 1) * 40, "limit"),
    "line": (lambda: gzip.compress(b"ab " * 10_000_000, 1) * 50, "limit"),
    "memory": (lambda: "p edge 200000000 1\ne 1 2\n", "out of memory"),
    "complement": (lambda: "p edge 100000 0\n", "limit"),
}


@pytest.mark.slow
@needs_linux
@pytest.mark.parametrize("case", TOO_MUCH)
def test_limits_under_a_memory_cap(case):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))

    make, word = TOO_MUCH[case]
    assert_fails(run("top", "--complement", input=make(), preexec_fn=cap), 1, word)


@pytest.mark.parametrize(
    "text", ["p edge 2 1\ne 1 \x1b[2J", 'graph [ node [ id "\x9b2J" ] node [ id "\x9b2J" ] ]']
)
def test_messages_cannot_steer_a_terminal(text):
    done = run("count", input=text)
    assert_fails(done, 1, "2J")
    assert done.stderr.strip().isprintable()
