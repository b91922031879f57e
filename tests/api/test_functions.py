import os
import pickle
import signal
import subprocess
import sys
import time

import pytest

import cliquetool
from cliquetool import count_maximal_cliques, maximal_cliques
from tests.support import PAW, moon_moser, needs_linux, tangled

PAIRS = [tuple(line.split()) for line in PAW.splitlines()]


def test_every_public_name_exists():
    assert all(getattr(cliquetool, name) for name in cliquetool.__all__)


@pytest.mark.parametrize(
    "options",
    [
        {"algorithm": "nope"},
        {"min_size": -1},
        {"max_size": 1.5},
        {"limit": -1},
        {"threads": 0},
        {"time_limit": float("nan")},
        {"containing": "q"},
    ],
)
def test_bad_options_fail_before_iteration(options):
    with pytest.raises(cliquetool.CliqueToolError):
        maximal_cliques(PAIRS, **options)


@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_time_limit(algorithm, at_first_clique):
    with pytest.raises(cliquetool.TimeLimitError) as caught:
        count_maximal_cliques(tangled(), time_limit=99, algorithm=algorithm)
    assert pickle.loads(pickle.dumps(caught.value)).count > 0
    found = []
    with pytest.raises(cliquetool.TimeLimitError) as caught:
        found.extend(maximal_cliques(moon_moser(30), time_limit=99, algorithm=algorithm))
    assert len(found) == caught.value.count
    assert found == list(maximal_cliques(moon_moser(30), limit=len(found), algorithm=algorithm))


@needs_linux
@pytest.mark.parametrize("algorithm", ["auto", "cliques"])
def test_a_dropped_iterator_frees_its_threads(algorithm):
    def searching():
        # A joined thread can linger in /proc for a moment, but has no memory map.
        tasks = os.listdir("/proc/self/task")
        return {task for task in tasks if os.path.exists(f"/proc/self/task/{task}/exe")}

    before = searching()
    cliques = maximal_cliques(moon_moser(30), threads=3, algorithm=algorithm)
    assert len(next(cliques)) == 30
    assert searching() - before
    del cliques
    time.sleep(0.2 if searching() - before else 0)  # on a busy machine, even its map can linger
    assert not searching() - before


def test_a_signal_interrupts_a_count():
    # The real-time timer belongs to pytest-timeout.
    before = signal.signal(signal.SIGVTALRM, signal.default_int_handler)
    graph = tangled()
    try:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.2)
        with pytest.raises(KeyboardInterrupt):
            count_maximal_cliques(graph)
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)


def test_an_open_iterator_lets_python_exit_and_nothing_heavy_is_imported(endless):
    script = (
        "import sys, cliquetool; cliques = cliquetool.maximal_cliques(sys.argv[1]); next(cliques);"
        "print({'click', 'networkx', 'numpy', 'rich'} & set(sys.modules))"
    )
    done = subprocess.run([sys.executable, "-c", script, endless], capture_output=True, timeout=60)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"set()\n", b"")
