import networkx as nx
import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support import edge_list, moon_moser  # noqa: E402


@pytest.fixture(scope="session")
def endless(tmp_path_factory):
    """A file whose 3^30 maximal cliques no test can wait for."""
    path = tmp_path_factory.mktemp("graphs") / "endless.txt"
    path.write_text(edge_list(moon_moser(30)))
    return path


@pytest.fixture(scope="session")
def busy(tmp_path_factory):
    """A file whose search is cut into many tasks, at wide levels and at narrow ones."""
    path = tmp_path_factory.mktemp("graphs") / "busy.txt"
    path.write_text(edge_list(nx.gnp_random_graph(160, 0.54, seed=1)))
    return path
