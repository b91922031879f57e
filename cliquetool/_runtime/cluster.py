"""The connection to a Dask cluster.

Any call to Dask may wait on a machine that has stalled, so all are made in the background.
"""

import logging
import warnings
from collections.abc import Iterator
from concurrent.futures import Future, wait
from contextlib import ExitStack, contextmanager
from typing import Any

from cliquetool import __version__
from cliquetool._errors import (
    ClusterError,
    Note,
    OptionError,
    excerpt,
    ignore_note,
    install_hint,
    printable,
)
from cliquetool._io.background import in_background, wait_for
from cliquetool._runtime.local_cluster import address_of, local_cluster

_CONNECT_SECONDS = 5
# A worker that takes longer to name its version is checked when it gets work.
_VERSION_SECONDS = 0.5


@contextmanager
def failures(doing: str) -> Iterator[None]:
    try:
        yield
    except (ClusterError, MemoryError):
        raise
    except Exception as error:  # Dask passes on whatever went wrong anywhere
        cause = excerpt(" ".join(str(error).split()) or type(error).__name__, 200)
        raise ClusterError(f"{doing}: {cause}") from error


def check_version(address: str, found: str | None, wanted: str) -> None:
    if found != wanted:
        has = f"cliquetool {found}" if found else "no cliquetool"
        raise ClusterError(printable(f"the worker {address} has {has}, but this is {wanted}"))


class Cluster:
    def __init__(self, connecting: Future[Any], note: Note = ignore_note) -> None:
        self._connecting = connecting
        self._note = note

    @property
    def client(self) -> Any:
        """Only after `wait_until_ready`."""
        return self._connecting.result()

    def wait_until_ready(self) -> None:
        # Dask's own time-out does not cover a scheduler that accepts a call and then says nothing.
        if not wait_for(self._connecting, 3 * _CONNECT_SECONDS):
            raise ClusterError("cannot reach the scheduler: it does not answer")
        client = self.client
        # A lambda travels as code, so it also works where our modules differ.
        asking = in_background(
            lambda: client.run(lambda: __import__("cliquetool").__version__, on_error="return")
        )
        if not wait_for(asking, _VERSION_SECONDS):
            return
        with failures("cannot reach the workers"):
            versions = asking.result()
        for address, version in versions.items():
            if not isinstance(version, OSError):  # a worker that has just gone is no fault
                check_version(address, version if isinstance(version, str) else None, __version__)
        if not versions:
            self._note("the scheduler has no workers yet; waiting for them")


def _distributed() -> Any:
    try:
        import distributed
    except ImportError:
        hint = install_hint("cluster")
        raise ClusterError(f"this needs Dask, from the extra 'cluster'; {hint}") from None
    return distributed


def cluster_of(client: Any) -> Cluster:
    if not isinstance(client, _distributed().Client):
        raise OptionError(f"`client` must be a dask.distributed.Client, not {client!r}")
    if client.asynchronous:  # its calls would wait for the very loop that this search holds up
        raise OptionError(
            "`client` is asynchronous, and a search cannot wait for it on its event loop; "
            "start the search with `asyncio.to_thread`"
        )
    connected: Future[Any] = Future()
    connected.set_result(client)
    return Cluster(connected)


@contextmanager
def connect(address: str, threads: int, note: Note) -> Iterator[Cluster]:
    """For the command line, whose standard error is not Dask's to write on."""
    logging.disable()
    warnings.simplefilter("ignore")
    with ExitStack() as stack:
        host = stack.enter_context(local_cluster(threads)) if address == "local" else None
        distributed = _distributed()
        target = address_of(host) if host else address

        def new_client() -> Any:
            with failures(f"cannot reach the scheduler {excerpt(address)}"):
                return distributed.Client(target, timeout=_CONNECT_SECONDS, set_as_default=False)

        connecting = in_background(new_client)
        try:
            yield Cluster(connecting, note)
        finally:
            if connecting.done() and not connecting.exception():
                wait([in_background(connecting.result().close)], 0.1)
