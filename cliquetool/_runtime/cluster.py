"""Slices on a Dask cluster."""

import logging
import time
import uuid
import warnings
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from cliquetool import __version__
from cliquetool._errors import ClusterError, Note, OptionError, excerpt, ignore_note, install_hint
from cliquetool._native import kernel
from cliquetool._runtime.spec import SearchSpec
from cliquetool._runtime.tasks import Slice, Task

try:
    import distributed

    from cliquetool._runtime import cluster_worker
except ImportError:
    raise ClusterError(
        f"this needs Dask, from the extra 'cluster'; {install_hint('cluster')}"
    ) from None

_CONNECT_SECONDS = 5
# A scheduler can hand out some hundreds of tasks a second.
_SLICES_A_SECOND = 200


@contextmanager
def _failures(doing: str) -> Iterator[None]:
    try:
        yield
    except (ClusterError, MemoryError):
        raise
    except Exception as error:  # Dask passes on whatever went wrong anywhere
        cause = excerpt(" ".join(str(error).split()) or type(error).__name__, 200)
        raise ClusterError(f"{doing}: {cause}") from error


class Cluster:
    def __init__(self, client: Any, note: Note = ignore_note) -> None:
        if not isinstance(client, distributed.Client):
            raise OptionError(f"`client` must be a dask.distributed.Client, not {client!r}")
        self._client = client
        # A lambda travels as code, so it also works where our modules differ.
        with _failures("cannot reach the workers"):
            versions = client.run(lambda: __import__("cliquetool").__version__, on_error="return")
        for address, version in versions.items():
            cluster_worker.check_version(
                address, version if isinstance(version, str) else None, __version__
            )
        if not versions:
            note("the scheduler has no workers yet; waiting for them")

    def executor(self, graph: kernel.Graph, spec: SearchSpec) -> "_ClusterExecutor":
        return _ClusterExecutor(self._client, graph, spec)


class _ClusterExecutor:
    def __init__(self, client: Any, graph: kernel.Graph, spec: SearchSpec) -> None:
        self._client = client
        self._name = f"cliquetool-{uuid.uuid4().hex}"
        self._threads, self._next_count = 0, 0.0
        self.slice_seconds = 0.3
        with _failures("cannot send the graph to the workers"):
            plugin = cluster_worker.GraphPlugin(graph.vertex_count, graph.edge_bytes(), spec)
            client.register_plugin(plugin, name=self._name)
            self._executor = client.get_executor(pure=False)

    def width(self) -> int:
        if time.monotonic() >= self._next_count:
            with _failures("lost the scheduler"):
                self._threads = sum(self._client.nthreads().values())
            self._next_count = time.monotonic() + 1
            self.slice_seconds = max(0.3, self._threads / _SLICES_A_SECOND)
        return 3 * self._threads

    def submit(self, tasks: list[Task], seconds: float, best_size: int) -> Future[Slice]:
        request = cluster_worker.SliceRequest(self._name, tasks, seconds, best_size)
        with _failures("lost the scheduler"):
            future: Future[Slice] = self._executor.submit(cluster_worker.run_slice, request)
        return future

    def result(self, future: Future[Slice]) -> Slice:
        with _failures("lost the scheduler" if future.cancelled() else "a worker failed"):
            return future.result()

    def close(self) -> None:
        if self._client.status == "running":
            with suppress(Exception):  # whatever ended the run has been said
                self._executor.shutdown(wait=False)
                self._client.unregister_worker_plugin(self._name)


def _local_cluster(workers: int) -> Any:
    import dask

    no_pages: dict[str, list[str]] = {
        f"distributed.{role}.http.routes": [] for role in ("scheduler", "worker")
    }
    with dask.config.set(no_pages):
        return distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host="127.0.0.1",
            scheduler_port=0,
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            memory_limit=0,
            silence_logs=logging.CRITICAL + 1,
        )


@contextmanager
def connect(address: str, threads: int, note: Note) -> Iterator[Cluster]:
    """For the command line, whose standard error is not Dask's to write on."""
    logging.disable()
    warnings.simplefilter("ignore")
    with ExitStack() as stack:
        with _failures(f"cannot reach the scheduler {excerpt(address)}"):
            target = stack.enter_context(_local_cluster(threads)) if address == "local" else address
            client = distributed.Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)
        stack.callback(_close, client)
        yield Cluster(client, note)


def _close(client: Any) -> None:
    with suppress(Exception):
        client.close(timeout=_CONNECT_SECONDS)
