import gc

import networkx as nx
import pytest
from hypothesis import HealthCheck, settings

from cliquetool._runtime.job import Job

pytest.register_assert_rewrite("tests.support")

from tests.support import edge_list, output, processes, tangled  # noqa: E402

# The same examples in every run. For a longer hunt: `pytest --hypothesis-profile explore`.
settings.register_profile(
    "repeatable",
    max_examples=50,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile(
    "explore", settings.get_profile("repeatable"), max_examples=1000, derandomize=False
)
settings.load_profile("repeatable")


def pytest_configure():
    processes.restore_signals()
    processes.adopt_orphans()


def pytest_collection_finish():
    gc.freeze()  # or each full collection goes through every library that the tests import


@pytest.fixture(autouse=True)
def no_process_outlives_its_test():
    with processes.leaving_no_process():
        yield


@pytest.fixture(autouse=True, scope="module")
def no_process_outlives_its_module():
    """For those of a module's own fixtures, which start before any of its tests."""
    with processes.leaving_no_process():
        yield


@pytest.fixture
def at_first_clique(monkeypatch):
    """Has each job stopped once it has a clique, by its time limit or as the test says.

    A short limit would not do: one slow sync of the disk can outlast it.
    """
    is_late = Job.is_late

    def stop_by(stop=lambda job: job.deadline.expire()):
        def checking(job):
            if job.cliques and not job.deadline.has_passed():
                stop(job)
            return is_late(job)

        monkeypatch.setattr(Job, "is_late", checking)

    stop_by()
    return stop_by


@pytest.fixture(scope="session")
def endless(tmp_path_factory):
    """A file whose maximal cliques no test can wait for."""
    path = tmp_path_factory.mktemp("graphs") / "endless.txt"
    path.write_text(edge_list(tangled()))
    return path


@pytest.fixture(scope="session")
def busy(tmp_path_factory):
    """A file whose search is cut into many tasks, at wide levels and at narrow ones."""
    path = tmp_path_factory.mktemp("graphs") / "busy.txt"
    path.write_text(edge_list(nx.gnp_random_graph(160, 0.54, seed=1)))
    return path


@pytest.fixture(scope="session")
def hard(tmp_path_factory):
    """A file whose clique number no test can wait for."""
    path = tmp_path_factory.mktemp("graphs") / "hard.clq"
    output("generate", "gnp", 500, 0.9, "-o", path)
    return path
