"""Wrote the files of this folder: `PYTHON tests/released/record.py`, with commit 3f6098e installed.

The files stay as they are. This says where they came from, and is the model for a later release.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import interface
import networkx as nx

HERE = Path(__file__).parent

# The program, in the shortest slices. It dies at the first small state that is well under way.
DYING = """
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
    (HERE / f"{name}.json").write_text("{\n" + ",\n".join(blocks) + "\n}\n")


def cliquetool(*arguments):
    return subprocess.check_output([sys.executable, "-m", "cliquetool", *arguments])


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
    for name, arguments in CHECKPOINTS.items():
        command = [sys.executable, "-c", DYING, *arguments.split(), "-j", "1"]
        done = subprocess.run([*command, "--checkpoint", f"{name}.checkpoint"])
        assert done.returncode == 9, name
    # Which cliques a shard holds is the release's choice, so only it can say.
    for index in 1, 3:
        arguments = CHECKPOINTS["shard"].replace("2/3", f"{index}/3").split()
        Path(f"shard-{index}.txt").write_bytes(cliquetool(*arguments))


if __name__ == "__main__":
    for table in interface.functions, interface.classes, interface.commands:
        write_table(table.__name__, table())
    for folder, write in ("trees", write_trees), ("checkpoints/0.1.0", write_checkpoints):
        shutil.rmtree(HERE / folder, ignore_errors=True)
        (HERE / folder).mkdir()
        os.chdir(HERE / folder)
        write()
