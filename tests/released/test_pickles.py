"""What each release pickled shows all that it showed in that release."""

import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import cliquetool
from tests.released import samples

STORED = Path(__file__).with_name("pickles")
RELEASES = "0.1.0", "0.2.0"


def loaded(release):
    return pickle.loads((STORED / f"{release}.pickle").read_bytes())


def recorded():
    for release in RELEASES:
        for name, facts in json.loads((STORED / f"{release}.json").read_text()).items():
            yield pytest.param(release, name, facts, id=f"{release}, {name}")


@pytest.mark.parametrize(("release", "name", "then"), list(recorded()))
def test_an_object(release, name, then):
    thing = loaded(release)[name]
    for each in thing, pickle.loads(pickle.dumps(thing)):
        now = samples.seen(each)
        assert {key: now[key] for key in then} == then


def test_the_result_of_maximum_clique_from_the_first_release_has_its_weight():
    things = loaded("0.1.0")
    assert (things["heaviest"].vertices, things["heaviest"].weight) == (("c", "d"), 9.5)
    assert things["largest"].weight == things["largest, weighed"].weight == 3


@pytest.mark.parametrize("release", RELEASES)
def test_the_graphs_can_be_searched(release):
    things = loaded(release)
    assert sorted(cliquetool.maximal_cliques(things["graph"]), key=len) == [
        ("lone",),
        (7, "a", "b"),
    ]
    assert cliquetool.maximum_clique(things["weighted graph"], weighted=True).weight == 3.5
    assert cliquetool.describe(things["graph"])["edges"] == 3
    ranked = cliquetool.top_cliques(things["correlations"], by="edge-weight", absolute=True)
    assert ranked == [(pytest.approx(3), (0, 1, 2))]


@pytest.mark.parametrize("release", RELEASES)
def test_they_load_before_the_package_is_imported(release):
    code = "import pickle, sys; print(len(pickle.load(open(sys.argv[1], 'rb'))))"
    printed = subprocess.check_output([sys.executable, "-c", code, STORED / f"{release}.pickle"])
    assert int(printed) == len(loaded(release))
