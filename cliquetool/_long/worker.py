"""What runs on a Dask worker."""

import threading

import distributed

import cliquetool
from cliquetool._errors import ClusterError, printable
from cliquetool._long.workshop import Slice, Task, Workshop
from cliquetool._native import kernel
from cliquetool._search.recipe import Recipe

_LOCK = threading.Lock()


def check_version(address: str, found: str | None, wanted: str) -> None:
    if found != wanted:
        has = f"cliquetool {found}" if found else "no cliquetool"
        raise ClusterError(printable(f"the worker {address} has {has}, but this is {wanted}"))


class Holder(distributed.WorkerPlugin):  # type: ignore[misc]
    """The scheduler gives a plugin to each worker once, and also to those that join later."""

    def __init__(self, vertex_count: int, edges: bytes, recipe: Recipe) -> None:
        self._vertex_count = vertex_count
        self._edges = edges
        self._recipe = recipe
        self._workshop: Workshop | None = None

    def workshop(self) -> Workshop:
        with _LOCK:
            if self._workshop is None:
                core = kernel.Graph.from_edges(self._vertex_count, self._edges)
                self._workshop, self._edges = Workshop(core, self._recipe), b""
            return self._workshop

    def teardown(self, worker: object) -> None:
        if self._workshop:
            self._workshop.stop()


class Order:
    """A plain object, so that Dask does not look through its lists for tasks of its own."""

    def __init__(self, holder: str, tasks: list[Task], seconds: float, best_size: int) -> None:
        self.holder = holder
        self.version = cliquetool.__version__
        self.arguments = tasks, seconds, best_size


def run_slice(order: Order) -> Slice:
    worker = distributed.get_worker()
    check_version(worker.address, cliquetool.__version__, order.version)
    holder = worker.plugins.get(order.holder)
    if not isinstance(holder, Holder):
        raise ClusterError(f"the worker {worker.address} did not get the graph")
    return holder.workshop().run(*order.arguments)
