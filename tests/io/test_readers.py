"""Each case gives a file and what must come of it. In the tables, `/` ends a line."""

import bz2
import gzip
import lzma
import random

import pytest

import cliquetool
from cliquetool import InputError, OptionError
from tests.support import PAW, Dribble, edge_list, outcome, read
from tests.support.samples import binary_dimacs, random_graph

pytestmark = pytest.mark.sanitized

PAW_CLIQUES = "a b c; c d"


@pytest.mark.parametrize(
    ("text", "cliques"),
    [
        (PAW + "d d", PAW_CLIQUES),
        (PAW + "b a / a b", PAW_CLIQUES),
        ("a a / b b", "a; b"),
        ("10 30", "10 30"),
        ("1 4000000000 / 1 99999999999999999999", "1 4000000000; 1 99999999999999999999"),
        ("-5 3 / 3 -20 / -5 -20 / -0 0", "-20 -5 3; 0 -0"),
        ("007 7 / 7 8", "7 007; 7 8"),
        ("C# F# / F# Go", "C# F#; F# Go"),
        ("ann #go / bo #go", "#go ann; #go bo"),
        ("1 2 # met, once / 2 3", "1 2; 2 3"),
        ("1,2 # met / 2,3", "1 2; 2 3"),
        ("x y / z", "x y; z"),
        ("y / z / 1 2 / 2 3", "1 2; 2 3; y; z"),
        ("c d / e f / p q", "c d; e f; p q"),
        ("p 1 2 / q 1 3", "1 p; 1 q"),
        ("x y 0.5 / y z 2e-3", "x y; y z"),
        ("x y 0,5 / y z 1,5", "x y; y z"),
        ("x y 3 / y z", "x y; y z"),
        ("1 2 / 2 3 0.5", "1 2; 2 3"),
        ("1 2 1 / 2 3 1 / 1 3 1", "1 2 3"),
        ("x,y,{'p':1,'q':2}", "x y"),
        ("0 1 {'a': 1, 'b': 2} / 1 2 {}", "0 1; 1 2"),
        ('back,clique / clique,"x, y"', 'back clique; clique "x, y"'),
        ('a "x, y" / a b', 'a "x, y"; a b'),
        ('"New York" Boston', 'Boston "New York"'),
        ("New York,Boston / Boston , Rome", 'Boston "New York"; Boston Rome'),
        ("New York\tBoston\t0.5 / Boston\tRome\t1", 'Boston "New York"; Boston Rome'),
        ("Smith, J;Doe, A / Doe, A;Roe", '"Doe, A" "Smith, J"; "Doe, A" Roe'),
        ("sep=; / a;b,c", "a b,c"),
        ("a,b / c\tc,b / a,d", 'a b; a d; b "c\tc"'),
        ("a|b / b|c", "a b; b c"),
        ("sp|1|A sp|2|B", "sp|1|A sp|2|B"),
        ("1\t2 / 2 3 /  3   4 ", "1 2; 2 3; 3 4"),
        ("1 2\t7 / 2 3\t8", "1 2; 2 3"),
        ("a\t\tb / bb\tc", "a b; bb c"),
        ("a,\tb / b,\tc", "a b; b c"),
        ("a,b,, / ,,, /  / b,c,,", "a b; b c"),
        ("% sym / # FromNodeId\tToNodeId / 1\t2", "1 2"),
        ("source,target / a,b", "a b"),
        ("id1,id2 / 1,2", "1 2"),
        ("Weight;TARGET;Source / 1;a;b / 2;b;c", "a b; b c"),
        ("Id,Source,Target / 0,a,b", "a b"),
        (",V1,V2 / 1,a,b / 2,b,c", "a b; b c"),
        ("#node1\tnode2\tscore / a\tb\t0.5", "a b"),
        ("#,from,to / 1,a,b", "a b"),
        ("left,right,weight / a,b,1", "a b"),
        ("from to / a b 1 / b c 2", "a b; b c"),
        ("from,to / a,b / \ufefffrom,to / b,c / \x1a", "a b; b c"),
        ("node1 node2 / node2 node3", "node1 node2; node2 node3"),
        ("v1,v2 / v3,v4", "v1 v2; v3 v4"),
        ("BRCA1,BRCA2 / TP53,MDM2", "BRCA1 BRCA2; MDM2 TP53"),
        ("source target / target sink", "sink target; source target"),
        ("a b / 1 2 / 2 a", "1 2; 2 a; a b"),
        ("a 1 / 1 2 / 2 3", "1 2; 1 a; 2 3"),
        ("p edge 0 0", ""),
        ("p edge 3 1 / e 1 2", "1 2; 3"),
        ("c x / c / p col 3 4 / n 1 5 /  e  1  2  9 / c y / e 2 3", "1 2; 2 3"),
        ("p tw 3 2 / 1 2 / 2 3", "1 2; 2 3"),
    ],
)
def test_read_in_silence(text, cliques):
    assert outcome(text) == (cliques, "")


@pytest.mark.parametrize(
    ("text", "cliques", "note"),
    [
        ("", "", "no graph"),
        (
            "a b / #go #zig / b c",
            "a b; b c",
            "line 2: a comment looks like an edge; give --comment",
        ),
        ("p edge 4 5 / e 1 2 / e 2 3", "1 2; 2 3; 4", "promises 5 edges"),
        ("a,b / c, / b,d", "a b; b d; c", "line 2: an endpoint is missing"),
        ("a,b / c d / b,d", '"c d"; a b; b d', "line 2: the row has one field"),
        ("a b 0 / b c -1 / c d 1", "a b; b c; c d", "zero or less is read as an edge"),
        ("u v / 1 2", "1 2", "--no-header"),
        ("who,whom,years / a,b,3", "a b", "--no-header"),
        ("My first graph / 1 2 / 2 3", "1 2; 2 3", "title"),
        ("Friends, spring / Source,Target / a,b", "a b", "title"),
        ('"from" "to" / "1" "a" "b" / "2" "b" "c"', "a b; b c", "row numbers"),
        ("who,whom / a,b / b,c / a,c", "a b c; who whom", "give --header"),
        ("5 4 / 1 2 / 2 3 / 1 3 / 3 4", "1 2 3; 3 4; 4 5", "give --header"),
        ("a b c / b c d / c d a", "a b; b c; c d", "only the first two fields"),
        ("1,2 / 2,NA", "1 2; 2 NA", "'NA' is read as a vertex"),
        ("1,2.0 / 2,3.0", "1 2.0; 2 3.0", "'3.0' is text"),
        ("1:2 / 2:3", "1:2; 2:3", "--delimiter"),
    ],
)
def test_read_with_a_note(text, cliques, note):
    found, notes = outcome(text)
    assert found == cliques
    assert note in notes


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 2 3 4 / 2 3 / 3 4 5", "line 2: .*--input-format adjlist"),
        ("a b / New York Boston", "line 2: .*--input-format adjlist"),
        ("from,to / a,b / Smith, J,b", "line 3: the row has 3 fields and the header 2"),
        ("1,2 / 2,3 / 3,4 / 4 5", "line 4: .*--delimiter"),
        ('a,b / "c,d / e,f', "line 2: a quote is never closed"),
        ("a -> b -> c", "--columns 1,3"),
        ("(0, 1) (0, 2) / (0, 2) (1, 2)", "brackets"),
        ("p edge 3 2 / e 1 2 / e 1 7", "line 3: vertex 7"),
        ("p edge 3 1 / e 0 2", "line 2: vertex 0"),
        ("p edge 3 1 / e 1 99999999999999999999999", "line 2: vertex 9999"),
        ("p edge 3 1 / e 1", "line 2: the edge needs two"),
        ("p edge 3 1 / e 1 2.5", "line 2: '2.5' is not a vertex"),
        ("p edge 3 1 / what", "line 2: .*'what'"),
        ("p edge 3 1 / e 1 2 / p edge 2 1", "line 3: a second p line"),
        ("p edge 99999999999 1 / e 1 2", "line 1: .*limit"),
        ("p edge three 1 / e 1 2", "line 1: .*'p edge VERTICES EDGES'"),
        ("c no sizes / e 1 2 / e 2 3", "line 2: .*'p edge VERTICES EDGES'"),
        ("p cnf 3 1 / 1 2 0", "not a graph"),
        ('<?xml version="1.0"?>', "XML"),
        ("1,2,clique, / back,back,", "decode"),
        (b"PK\x03\x04", "zip archive is damaged"),
        (b"1 2\n3 4\n\0\0\0", "not text"),
        (gzip.compress(PAW.encode(), mtime=0)[:-3], "cut off"),
        (gzip.compress(PAW.encode(), mtime=0)[:-8] + bytes(8), "cannot decompress"),
        pytest.param("a " + "b" * 2_000_000, "line 1: .*limit", id="long label"),
    ],
)
def test_refused(text, message):
    with pytest.raises(InputError, match=message):
        outcome(text)


@pytest.mark.parametrize(
    ("text", "options", "cliques"),
    [
        ("1 2 3 4 / 2 3 / 5", {"input_format": "adjlist"}, "1 2 3; 1 4; 5"),
        ("1 2 3 4 / 2 3", {"input_format": "edgelist"}, "1 2; 2 3"),
        ("1:2:{'a': 1} / 2:3:{}", {"delimiter": ":"}, "1 2; 2 3"),
        ("a,b c,d", {"delimiter": "space"}, "a,b c,d"),
        ("a b / b c", {"header": True}, "b c"),
        ("source target / b c", {"header": False}, "b c; source target"),
        ("a pp b / b pp c", {"columns": "1,3"}, "a b; b c"),
        ("p,q,r / 1,2,3", {"columns": ["R", "p"]}, "1 3"),
        ("#a #b", {"comment": ""}, "#a #b"),
        ("! no / #a b", {"comment": "!"}, "#a b"),
        ("a b 1 / b c 0.4 / c d 0.5", {"min_weight": 0.5}, "a b; c d"),
        ("a b -1 / b c 0.4", {"min_weight": 0.5, "absolute": True}, "a b; c"),
        ("a b {'weight': 2} / b c {'weight': 0}", {"min_weight": 1}, "a b; c"),
        ("from;to;p;r / a;b;0;0,9 / b;c;1;0,1", {"min_weight": 0.5}, "a b; c"),
        ("from,to,p,r / a,b,0,1 / b,c,1,0", {"min_weight": 1, "weight_column": "p"}, "a; b c"),
        ("да нет".encode("koi8-r"), {"encoding": "koi8-r"}, "да нет"),
    ],
)
def test_options_overrule_detection(text, options, cliques):
    assert outcome(text, **options)[0] == cliques


@pytest.mark.parametrize(
    "options",
    [{"encoding": "nope"}, {"delimiter": "ab"}, {"columns": "1"}, {"input_format": "gif"}],
)
def test_bad_options(options):
    with pytest.raises(OptionError):
        read(PAW, **options)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(encoding, line_end):
    rows = ["Friends, spring term", "Source;Target;Weight", "Zoë;Åsa;0,5"]
    assert outcome(line_end.join(rows).encode(encoding))[0] == "Zoë Åsa"
    with pytest.raises(InputError, match="line 4"):
        outcome(line_end.join([*rows, "a;b;c;d"]).encode(encoding))


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_compression_is_known_by_content(module):
    assert outcome(module.compress(PAW.encode())) == (PAW_CLIQUES, "")


@pytest.mark.both_kernels
def test_pieces_may_end_anywhere():
    chance = random.Random(1)
    labels = [
        *range(50),
        10**7,
        10**12,
        -4,
        "Zoë",
        "two\nlines",
        'a "b"',
        *map("g{}".format, range(3000)),
    ]
    edges = [chance.sample(labels[: chance.choice([56, None])], 2) for _ in range(9000)]
    cells = {label: '"{}"'.format(label.replace('"', '""')) for label in labels[54:56]}
    text = "".join(",".join(cells.get(end, str(end)) for end in edge) + "\r\n" for edge in edges)
    graph = cliquetool.read_graph(Dribble(text.encode()))
    assert set(map(frozenset, graph.edges())) == set(map(frozenset, edges))
    with pytest.raises(InputError, match=f"line {text.count(chr(10)) + 1}:"):
        cliquetool.read_graph(Dribble(text.encode() + b"a,b,c\r\n"))


@pytest.mark.slow
@pytest.mark.parametrize(("top", "row"), [("p edge 200001 200000\n", "e {} {}\n"), ("", "{},{}\n")])
@pytest.mark.once
def test_a_file_of_many_pieces(top, row):
    graph = read(top + "".join(row.format(v, v + 1) for v in range(1, 200_001)))
    assert list(graph.edges()) == [(v, v + 1) for v in range(1, 200_001)]


@pytest.mark.parametrize("size", [1, 8, 9, 40])
def test_binary_dimacs(size):
    graph = random_graph(size, 0.4, size)
    data = binary_dimacs(graph)
    expected = outcome(edge_list(graph))
    assert outcome(data) == outcome(gzip.compress(data)) == expected
    with pytest.raises(InputError, match="cut off"):
        read(data[:-1])
    with pytest.raises(InputError, match="more bytes"):
        read(data + b"\x01")


@pytest.mark.slow
@pytest.mark.parametrize(("vertices", "edges"), [(50, 17_000), (150_000, 25_000)])
@pytest.mark.parametrize("label", ["{}", "ENSG0000000000000{}", "700000000{}"])
def test_many_edges_in_no_order(vertices, edges, label):
    chance = random.Random(edges)
    ends = [label.format(int(vertices * chance.random() ** 2)) for _ in range(2 * edges)]
    graph = read("".join(map("{} {}\n".format, ends[::2], ends[1::2])))
    ends = [int(end) if end.isdigit() else end for end in ends]
    pairs = {(min(pair), max(pair)) for pair in zip(ends[::2], ends[1::2], strict=True)}
    assert list(graph.vertices()) == sorted(set(ends))
    assert list(graph.edges()) == sorted(pair for pair in pairs if pair[0] != pair[1])
