"""A checkpoint never goes on under an option that changes the result."""

import pytest

from cliquetool._options.declaration import option
from cliquetool._options.search import SearchOptions
from cliquetool._runtime.checkpoint import checkpoint_key

# A value other than the default, for each option.
DECIDING = {
    "min_size": 2,
    "max_size": 0,
    "containing": (7,),
    "limit": 0,
    "size_exactly": 3,
    "all_cliques": True,
    "k": 3,
    "weights": "weights.txt",
    "weighted": True,
    "complement": True,
    "algorithm": "bk",
    "engine": "python",
    "shard": "1/2",
}
INDIFFERENT = {
    "seed": 1,
    "threads": 3,
    "time_limit": 5,
    "checkpoint": "state",
    "scheduler": "local",
    "client": object(),
}


def key(options):
    return checkpoint_key(options, list(options.containing))


@pytest.mark.parametrize("name", SearchOptions.declarations)
def test_an_option_decides_the_key_unless_it_is_declared_otherwise(name):
    changed = SearchOptions(**{name: (DECIDING | INDIFFERENT)[name]})
    decides = key(changed) != key(SearchOptions())
    assert decides == SearchOptions.declarations[name].decides_result == (name in DECIDING)


def test_a_new_option_decides_the_key_and_spoils_no_stored_checkpoint():
    class Later(SearchOptions):
        colours: int | None = option(None, "An option of a later version.", int)

    assert key(Later(colours=3)) != key(Later()) == key(SearchOptions())
