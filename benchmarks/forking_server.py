"""`PYTHON forking_server.py OUTPUT GRAPH` times that Python's cliquetool, less its start.

Each line of input is JSON: the most seconds, and the arguments. The command runs in a forked child
that writes to OUTPUT, and a line answers with its exit code and seconds. GRAPH is for warming up.
"""

import json
import os
import signal
import sys
import time

from cliquetool.__main__ import main


def run(arguments: list[str]) -> int:
    sys.argv[1:] = arguments
    try:
        main()
    except SystemExit as ending:
        return int(ending.code or 0)
    return 0


def timed(seconds: float, arguments: list[str], output: str) -> tuple[int, float]:
    started = time.perf_counter()
    if not (child := os.fork()):
        os.dup2(os.open(output, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 1)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        os._exit(run(arguments))
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, seconds)
    os.waitid(os.P_PID, child, os.WEXITED | os.WNOWAIT)
    signal.setitimer(signal.ITIMER_REAL, 0)
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), time.perf_counter() - started


if __name__ == "__main__":
    _, output, graph = sys.argv
    for command in "count", "enumerate", "maximum", "maximum --all", "maximum --weighted":
        run([*command.split(), graph, "-o", os.devnull])
    for line in sys.stdin:
        seconds, arguments = json.loads(line)
        print(json.dumps(timed(seconds, arguments, output)), flush=True)
