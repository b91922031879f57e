"""Files and options that give no graph, and what the reader is told. `/` ends a line."""

import pytest

import cliquetool
from tests.support import outcome

pytestmark = pytest.mark.sanitized

TABLE = "source,target,score,rank / a,b,0.5,1 / b,c,0.7,2"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TABLE, {"columns": "1,source"}, "one column twice"),
        (TABLE, {"columns": "source,nope"}, "no column 'nope'.*the header has"),
        (TABLE, {"min_weight": 1, "weight_column": "target"}, "column of an endpoint"),
        ("source,target,p1,q1 / a,b,0.5,1 / b,c,0.7,2", {"min_weight": 1}, "may be any of"),
        (TABLE, {"min_weight": "high"}, "takes a number"),
        (TABLE, {"comment": "é"}, "ASCII"),
        ("a: b c / b a c / c a b", {"input_format": "adjlist"}, "only some rows have a colon"),
        ("a 1 / b {} / b 0", {"input_format": "adjlist"}, "multiline"),
        ('graph [ node [ id 0 label "a ] ]', {}, "never closed"),
        ("graph [ node [ id 0 ] ]", {"label_attribute": "name"}, "no node has"),
        ("<svg></svg>", {"input_format": "graphml"}, "not GraphML"),
        ('<graphml><node id="a"/></graphml>', {}, "outside the graph"),
        ("%%MatrixMarket matrix array complex general / 1 1 / 0 0", {}, "complex"),
        (b"a b\nc \xff\n", {"encoding": "ascii"}, "line 2: the text is not ascii"),
    ],
)
def test_refused(text, options, message):
    with pytest.raises(cliquetool.CliqueToolError, match=message):
        outcome(text, **options)


def test_what_is_no_file():
    with pytest.raises(cliquetool.InputError, match="a path or an open file, not int"):
        cliquetool.read_graph(7)
