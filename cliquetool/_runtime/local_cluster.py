"""A Dask cluster on this machine, in a process group of its own.

Dask takes most of a second to close a cluster, and writes on standard error meanwhile. A group of
processes can be ended at once.
"""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from cliquetool._errors import ClusterError, excerpt


@contextmanager
def local_cluster(workers: int) -> "Iterator[subprocess.Popen[str]]":
    """The process that hosts it. It starts in the background; `address_of` waits for it."""
    with subprocess.Popen(
        [sys.executable, "-P", "-m", __name__, str(workers)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        start_new_session=True,
        text=True,
    ) as host:
        try:
            yield host
        finally:
            with suppress(ProcessLookupError):
                os.killpg(host.pid, signal.SIGTERM)
            host.kill()


def address_of(host: "subprocess.Popen[str]") -> str:
    assert host.stdout is not None
    line = host.stdout.readline().strip()
    if not line.startswith(("tcp://", "tls://")):
        raise ClusterError(f"cannot start a local cluster: {excerpt(line, 200)}")
    return line


def _serve(workers: int) -> None:
    """Until standard input closes, as it does however the program that started it ends."""
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGTERM])
    try:
        import dask
        import distributed

        no_pages: dict[str, list[str]] = {
            f"distributed.{role}.http.routes": [] for role in ("scheduler", "worker")
        }
        dask.config.set(no_pages)
        cluster = distributed.LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            host="127.0.0.1",
            scheduler_port=0,
            dashboard_address=None,
            scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
            memory_limit=0,
        )
        print(cluster.scheduler_address, flush=True)
        sys.stdin.read()
    except Exception as error:  # Dask passes on whatever went wrong anywhere
        print(*str(error).split(), flush=True)
    finally:
        os.killpg(0, signal.SIGTERM)


if __name__ == "__main__":
    _serve(int(sys.argv[1]))
