"""With a real scheduler and workers, all on loopback."""

import asyncio
import json
import shlex
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from functools import partial

import distributed
import networkx as nx
import psutil
import pytest

import cliquetool
from cliquetool._problems import clique_number
from tests.support import (
    PAW,
    assert_fails,
    doc_blocks,
    edge_list,
    moon_moser,
    output,
    run,
    spawn,
    start,
    wait_until,
)

pytestmark = pytest.mark.xdist_group("cluster")
QUIET = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@contextmanager
def dask(*arguments, prelude=""):
    command = [sys.executable, "-c", f"{prelude}\nimport dask.cli; dask.cli.run_cli()"]
    with spawn([*command, *arguments, *QUIET], stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def worker(address, **keywords):
    return dask("worker", address, "--nthreads", 1, "--no-nanny", **keywords)


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    file = tmp_path_factory.mktemp("dask") / "scheduler.json"
    with dask("scheduler", "--port", 0, "--scheduler-file", file):
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        with worker(address), worker(address), distributed.Client(address) as client:
            client.wait_for_workers(2, timeout=60)
            yield client


@pytest.mark.slow
def test_the_commands_of_the_manual(busy):
    (block,) = (block for _, block in doc_blocks("sh") if "dask" in block)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    block = block.replace("10.0.0.1", "127.0.0.1").replace("8786", str(port))
    lines = block.replace("big.txt", str(busy)).splitlines()
    scheduler, workers, count = (shlex.split(line, comments=True)[1:] for line in lines)
    with dask(*scheduler), dask(*workers, "--no-nanny"):
        wait_until(lambda: is_listening(port))
        assert run(*count).stdout == output("count", busy)


@pytest.mark.slow
def test_results_equal_the_local_ones(client, busy, monkeypatch):
    graph = cliquetool.read_graph(busy)
    for function, arguments in [
        (cliquetool.maximal_cliques, {"min_size": 9, "shard": "1/2"}),
        (cliquetool.maximal_cliques, {"limit": 1000}),
        (cliquetool.maximum_cliques, {}),
    ]:
        assert list(function(graph, client=client, **arguments)) == list(
            function(graph, **arguments)
        )
    assert cliquetool.count_maximum_cliques(moon_moser(11), client=client) == 3**11
    by_size = "count", busy, "--by", "size"
    assert output(*by_size, "--scheduler", client.scheduler.address) == output(*by_size)

    monkeypatch.setattr(clique_number, "_OPENING_SECONDS", 0)
    hard = nx.gnp_random_graph(180, 0.9, seed=2)
    before = client.run(lambda dask_worker: dask_worker.state.executed_count)
    found = cliquetool.maximum_clique(hard, client=client)
    assert (found.size, found.optimal) == (cliquetool.maximum_clique(hard).size, True)
    assert client.run(lambda dask_worker: dask_worker.state.executed_count) != before
    plugins = client.run(lambda dask_worker: list(dask_worker.plugins))
    assert "cliquetool" not in str(plugins)


def test_an_asynchronous_client_is_refused_on_its_loop_and_works_beside_it(client):
    async def counts():
        async with distributed.Client(client.scheduler.address, asynchronous=True) as own:
            count = partial(cliquetool.count_maximal_cliques, moon_moser(4), client=own)
            with pytest.raises(cliquetool.OptionError, match=r"asyncio\.to_thread"):
                count(time_limit=60)
            return await asyncio.to_thread(count)

    assert asyncio.run(counts()) == 3**4


@pytest.mark.slow
def test_a_killed_worker_loses_and_repeats_nothing(client, tmp_path):
    graph, out, address = tmp_path / "graph", tmp_path / "out", client.scheduler.address
    graph.write_text(edge_list(nx.gnp_random_graph(140, 0.68, seed=1)))
    old = set(client.nthreads())
    with worker(address) as doomed:
        client.wait_for_workers(3, timeout=60)
        new = list(set(client.nthreads()) - old)
        with start("enumerate", graph, "-o", out, "--scheduler", address) as process:
            wait_until(lambda: client.processing(new)[new[0]])
            doomed.kill()
            assert (process.stderr.read(), process.wait()) == (b"", 0)
    is_same = out.read_text() == output("enumerate", graph)
    assert is_same


@pytest.mark.slow
def test_a_worker_of_another_version(client):
    wait_until(lambda: len(client.nthreads()) == 2)
    with worker(
        client.scheduler.address, prelude="import cliquetool; cliquetool.__version__ = '9.9'"
    ):
        client.wait_for_workers(3, timeout=60)
        assert_fails(run("count", "--scheduler", client.scheduler.address, input=PAW), 1, "9.9")
    wait_until(lambda: len(client.nthreads()) == 2)


@pytest.mark.slow
def test_a_local_cluster_listens_on_loopback_only(endless):
    with start("count", endless, "--scheduler", "local", "-j", 1, "--time-limit", 1) as process:
        hosts, program = set(), psutil.Process(process.pid)
        while process.poll() is None:
            try:
                for each in program, *program.children(recursive=True):
                    hosts |= {link.laddr.ip for link in each.net_connections()}
            except psutil.Error:
                continue
            time.sleep(0.2)
        assert (process.returncode, len(process.stderr.readlines())) == (3, 1)
        assert int(process.stdout.read()) >= 0
    assert hosts == {"127.0.0.1"}


@pytest.mark.slow
def test_an_unreachable_scheduler():
    with socket.socket() as deaf:  # ours, and not listening
        deaf.bind(("127.0.0.1", 0))
        address = f"127.0.0.1:{deaf.getsockname()[1]}"
        assert_fails(run("count", "--scheduler", address, input=PAW), 1, "cannot reach", address)


def test_a_missing_extra(tmp_path):
    (tmp_path / "distributed.py").write_text("raise ImportError")
    done = run("count", "--scheduler", "local", input=PAW, env={"PYTHONPATH": str(tmp_path)})
    assert_fails(done, 1, "extra 'cluster'")


@contextmanager
def stalled(process):
    process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        process.kill()


@pytest.mark.slow
@pytest.mark.parametrize("when", ["before", "meanwhile"])
def test_a_stalled_worker_delays_neither_the_job_nor_the_limit(when, client, endless):
    wait_until(lambda: len(client.nthreads()) == 2)
    address, old = client.scheduler.address, set(client.nthreads())
    with worker(address) as stalling, ExitStack() as stack, ThreadPoolExecutor() as pool:
        client.wait_for_workers(3, timeout=60)
        new = list(set(client.nthreads()) - old)
        if when == "before":
            stack.enter_context(stalled(stalling))
        count = cliquetool.count_maximal_cliques  # with a least size, it does not count by parts
        counting = pool.submit(count, moon_moser(20), client=client, min_size=2)
        if when == "meanwhile":
            wait_until(lambda: "run_slice" in str(client.processing(new)))
            stack.enter_context(stalled(stalling))
        assert counting.result(60) == 3**20
        done = run("count", endless, "--scheduler", address, "--time-limit", 1, "--stats")
        assert done.returncode == 3
        assert json.loads(done.stderr.splitlines()[-1])["search_seconds"] < 1.5
    wait_until(lambda: len(client.nthreads()) == 2)


@pytest.mark.slow
@pytest.mark.parametrize("number", [None, signal.SIGTERM])
def test_a_scheduler_that_never_answers(number, endless):
    with socket.create_server(("127.0.0.1", 0)) as mute:
        address = f"127.0.0.1:{mute.getsockname()[1]}"
        limit = 60 if number else 0.2
        arguments = "count", endless, "--scheduler", address, "--time-limit", limit
        with start(*arguments) as process, mute.accept()[0]:
            if number:
                process.send_signal(number)
            assert process.wait() == (128 + number if number else 3), process.stderr.read()
