import pytest

from cliquetool._problems import all_maximum, maximal, maximum
from cliquetool._runtime.instance import Instance


@pytest.fixture(scope="class")
def on_lists():
    """Even a small or dense graph is searched as a large sparse one would be."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Instance, "has_few_conflicts", lambda self: True)
        patch.setattr(maximum, "_MOST_VERTICES_FOR_ANY_DENSITY", -1)
        patch.setattr(all_maximum, "_MOST_TINY", -1)
        patch.setattr(maximal, "_MOST_VERTICES_FOR_COMPLEMENT", -1)
        patch.setattr(maximal, "MOST_COMPLEMENT_EDGES", -1)
        patch.setattr(maximal.MaximalCliques, "_may_sweep", lambda self: False)
        yield
