"""What runs on a Dask worker."""

import threading

import distributed

import cliquetool
from cliquetool._errors import ClusterError, printable
from cliquetool._native import kernel
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.task_runner import TaskRunner
from cliquetool._runtime.tasks import Slice, Task

_LOCK = threading.Lock()


def check_version(address: str, found: str | None, wanted: str) -> None:
    if found != wanted:
        has = f"cliquetool {found}" if found else "no cliquetool"
        raise ClusterError(printable(f"the worker {address} has {has}, but this is {wanted}"))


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


class SliceRequest:
    """A plain object, so that Dask does not look through its lists for tasks of its own."""

    def __init__(self, plugin: str, tasks: list[Task], seconds: float, best_size: int) -> None:
        self.plugin = plugin
        self.version = cliquetool.__version__
        self.arguments = tasks, seconds, best_size


def run_slice(request: SliceRequest) -> Slice:
    worker = distributed.get_worker()
    check_version(worker.address, cliquetool.__version__, request.version)
    plugin = worker.plugins.get(request.plugin)
    if not isinstance(plugin, GraphPlugin):
        raise ClusterError(f"the worker {worker.address} did not get the graph")
    return plugin.runner().run(*request.arguments)
