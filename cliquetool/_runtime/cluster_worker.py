"""What runs on a Dask worker."""

import threading

import distributed

import cliquetool
from cliquetool._errors import ClusterError
from cliquetool._native import kernel
from cliquetool._runtime.cluster import check_version
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.task_runner import TaskRunner
from cliquetool._runtime.tasks import Slice, SliceRequest

_LOCK = threading.Lock()


class GraphPlugin(distributed.WorkerPlugin):  # type: ignore[misc]
    """The scheduler gives a plugin to each worker once, and also to those that join later."""

    def __init__(self, vertex_count: int, edges: bytes, spec: SearchSpec) -> None:
        self._vertex_count = vertex_count
        self._edges = edges
        self._spec = spec
        self._runner: TaskRunner | None = None

    def runner(self) -> TaskRunner:
        with _LOCK:
            if self._runner is None:
                graph = kernel.Graph.from_edges(self._vertex_count, self._edges)
                self._runner, self._edges = TaskRunner(graph, self._spec), b""
            return self._runner

    def teardown(self, worker: object) -> None:
        if self._runner:
            self._runner.stop()


class Envelope:
    """A plain object, so that Dask does not look through its lists for tasks of its own."""

    def __init__(self, plugin: str, request: SliceRequest) -> None:
        self.plugin = plugin
        self.version = cliquetool.__version__
        self.request = request


def set_up(envelope: Envelope) -> bool:
    """False if the graph has not arrived yet."""
    return _runner_for(envelope) is not None


def run_slice(envelope: Envelope) -> Slice:
    runner = _runner_for(envelope)
    if runner is None:
        raise ClusterError(f"the worker {distributed.get_worker().address} has lost the graph")
    return runner.run(envelope.request)


def _runner_for(envelope: Envelope) -> TaskRunner | None:
    worker = distributed.get_worker()
    check_version(worker.address, cliquetool.__version__, envelope.version)
    plugin = worker.plugins.get(envelope.plugin)
    return plugin.runner() if isinstance(plugin, GraphPlugin) else None
