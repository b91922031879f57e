"""Writes what this folder lacks of the installed release: `PYTHON tests/released/record.py`.

Release 0.1.0 is commit 3f6098e, and 0.2.0 is d2c837c. Files that are there stay as they are.
"""

import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import interface
import networkx as nx
import samples

from cliquetool import __version__ as RELEASE

HERE = Path(__file__).resolve().parent
IS_FIRST = RELEASE == "0.1.0"

# The program, in the shortest slices. It dies at the first small state that is well under way.
DYING_FIRST = """
import json, os
from cliquetool.__main__ import main
from cliquetool._long import checkpoint, crew

def save(self, run):
    is_inside_a_root = any(task[2] for task in run["tasks"])
    if run["cliques"] and is_inside_a_root and len(json.dumps(run)) < 4500:
        self.rewrite(run=run, output=self.secure_output())
        os._exit(9)

crew.Threads.slice_seconds = 1e-6
checkpoint.Checkpoint.save = save
main()
"""
DYING = """
import json, os
from cliquetool.__main__ import main
from cliquetool._runtime import checkpoint, executor

def is_under_way(run):
    if "parts" in run:
        return any(part["run"] and part["run"]["calls"] for part in run["parts"].values())
    has_results = run["cliques"] > 3000 or (run["counts"] and not run["cliques"])
    return has_results and run["tasks"] and len(json.dumps(run)) < 25000

def save(self, run, save=checkpoint.Checkpoint.save):
    if is_under_way(run):
        save(self, run)
        os._exit(9)

executor.ThreadExecutor.slice_seconds = 1e-6
checkpoint.Checkpoint.save = save
main()
"""
CHECKPOINTS = {
    "count": "count dense.g6",
    "by-vertex": "count dense.g6 --by vertex",
    "by-size": "count dense.g6 --by size --min-size 15 --max-size 18",
    "size-exactly": "count dense.g6 --size-exactly 6",
    "shard": "count dense.g6 --by vertex --shard 2/3",
    "containing": "count dense.g6 --containing 7",
    "maximum-count": "maximum ties.g6 --count",
    "maximum-all": "maximum ties.g6 --all -f tree -o maximum-all.tree.xz",
}
SECOND_CHECKPOINTS = {
    "all-cliques": "count dense.g6 --all-cliques --max-size 7 --by size",
    "sizes-in-turn": "enumerate ties.g6 --all-cliques --max-size 3 -o sizes-in-turn.tree.xz",
    "independent-set": "maximum regular.s6 --complement --size",
    "maximal-sets": "enumerate sparse.s6 --complement -o maximal-sets.tree.xz",
    "sets-by-size": "count sparse.s6 --complement --by size --max-size 2015",
}
TREES = {
    "auto.tree": "numbers.txt",
    "dead-ends.tree": "numbers.txt -a bk",
    "compressed.tree.gz": "numbers.txt",
    "quoted.tree": "labels.csv",
}
LABELS = ["back", "clique", "a,b", 'say "hi"', "two words", "two\nlines", "Zoë", "007", "7", "-3"]


def write_table(name, table):
    """As JSON, with a line for each parameter or flag."""
    blocks = []
    for key, rows in table.items():
        lines = ",\n".join(f"    {json.dumps(n)}: {json.dumps(row)}" for n, row in rows.items())
        blocks.append(f"  {json.dumps(key)}: {{\n{lines}\n  }}")
    Path(f"{name}.json").write_text("{\n" + ",\n".join(blocks) + "\n}\n")


def cliquetool(*arguments):
    return subprocess.check_output([sys.executable, "-m", "cliquetool", *arguments])


def write_interface():
    for table in interface.functions, interface.classes, interface.commands:
        write_table(table.__name__, table())


def write_pickles():
    things = samples.of_every_release() | ({} if IS_FIRST else samples.since_the_second())
    Path(f"{RELEASE}.pickle").write_bytes(pickle.dumps(things))
    write_table(RELEASE, {name: samples.seen(thing) for name, thing in things.items()})


def write_trees():
    nx.write_edgelist(nx.gnp_random_graph(18, 0.5, seed=1), "numbers.txt", data=False)
    cells = ['"' + label.replace('"', '""') + '"' for label in LABELS]
    rows = (f"{cells[a]},{cells[b]}\n" for a, b in nx.gnp_random_graph(10, 0.6, seed=1).edges)
    Path("labels.csv").write_text("source,target\n" + "".join(rows), "utf-8")
    for name, arguments in TREES.items():
        cliquetool("enumerate", *arguments.split(), "-o", name)
    whole = Path("auto.tree").read_bytes()
    Path("cut.tree").write_bytes(whole[: whole.index(b"clique", len(whole) // 2) + 3])


def write_checkpoints():
    for name, size, count in ("dense.g6", 24, 4), ("ties.g6", 30, 5):
        gaps = (nx.complement(nx.gnp_random_graph(size, 0.5, seed=seed)) for seed in range(count))
        nx.write_graph6(nx.complement(nx.disjoint_union_all(gaps)), name, header=False)
    if not IS_FIRST:
        nx.write_sparse6(nx.random_regular_graph(9, 130, seed=1), "regular.s6", header=False)
        sparse = nx.disjoint_union(nx.empty_graph(2000), nx.gnp_random_graph(44, 0.15, seed=1))
        nx.write_sparse6(sparse, "sparse.s6", header=False)
    for name, arguments in (CHECKPOINTS | ({} if IS_FIRST else SECOND_CHECKPOINTS)).items():
        command = [sys.executable, "-c", DYING_FIRST if IS_FIRST else DYING, *arguments.split()]
        done = subprocess.run([*command, "-j", "1", "--checkpoint", f"{name}.checkpoint"])
        assert done.returncode == 9, name
    # Which cliques a shard holds is the release's choice, so only it can say.
    for index in 1, 3:
        arguments = CHECKPOINTS["shard"].replace("2/3", f"{index}/3").split()
        Path(f"shard-{index}.txt").write_bytes(cliquetool(*arguments))


if __name__ == "__main__":
    for folder, sign, write in (
        ("trees", "auto.tree", write_trees),
        (f"interfaces/{RELEASE}", "commands.json", write_interface),
        (f"checkpoints/{RELEASE}", "shard-3.txt", write_checkpoints),
        ("pickles", f"{RELEASE}.json", write_pickles),
    ):
        if not (HERE / folder / sign).exists():
            (HERE / folder).mkdir(exist_ok=True)
            os.chdir(HERE / folder)
            write()
