"""What the tests share."""

from tests.support.files import DATA, ROOT, doc_blocks, expected_rows, needs_data
from tests.support.graphs import PAW, edge_list, moon_moser, shuffled, tangled
from tests.support.jobs import job_of, job_without_reductions
from tests.support.oracles import by_brute_force, by_networkx
from tests.support.program import (
    PROGRAM,
    assert_fails,
    needs_linux,
    on_terminal,
    output,
    run,
    script,
    spawn,
    start,
    wait_until,
)
from tests.support.streams import Dribble, decode_text, enumerate_text, outcome, read

__all__ = [
    "DATA",
    "PAW",
    "PROGRAM",
    "ROOT",
    "Dribble",
    "assert_fails",
    "by_brute_force",
    "by_networkx",
    "decode_text",
    "doc_blocks",
    "edge_list",
    "enumerate_text",
    "expected_rows",
    "job_of",
    "job_without_reductions",
    "moon_moser",
    "needs_data",
    "needs_linux",
    "on_terminal",
    "outcome",
    "output",
    "read",
    "run",
    "script",
    "shuffled",
    "spawn",
    "start",
    "tangled",
    "wait_until",
]
