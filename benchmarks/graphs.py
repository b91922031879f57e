"""The graphs of the benchmark: published networks, and seeded random ones."""

import random
import re
from pathlib import Path

import cliquetool

NETWORKS = {
    "wiki-Vote": "wiki-Vote.txt",
    "email-Enron": "email-Enron.txt.gz",
    "squirrel": "squirrel_edges.csv",
    "MIT8": "MIT8.edgelist",
    "facebook": "facebook_combined.txt.gz",
}


class Bench:
    """What a section has to work with."""

    def __init__(self, networks: Path, scratch: Path, seed: int, patience: float) -> None:
        self.patience = patience
        self.scratch = scratch
        self._networks = networks
        self._seed = seed

    def available(self, *names: str) -> dict[str, Path]:
        paths = {name: self._path(name) for name in names}
        for name, path in paths.items():
            if not path.exists():
                print(f"{name} is left out: there is no {path}")
        return {name: path for name, path in paths.items() if path.exists()}

    def cleaned(self, path: Path) -> Path:
        """The graph as peers like it best: vertices from 0, each edge once, nothing else."""
        graph = cliquetool.read_graph(path)
        number = {label: index for index, label in enumerate(graph.vertices())}
        clean = self.scratch / "clean.txt"
        clean.write_text("".join(f"{number[a]} {number[b]}\n" for a, b in graph.edges()))
        return clean

    def _path(self, name: str) -> Path:
        gnp = re.fullmatch(r"G\((\d+), ([\d.]+)\)", name)
        if not gnp:
            return self._networks / NETWORKS[name]
        count, density = int(gnp[1]), float(gnp[2])
        chance = random.Random(self._seed).random
        edges = (f"{a} {b}\n" for a in range(count) for b in range(a) if chance() < density)
        path = self.scratch / f"gnp-{count}-{density}.txt"
        path.write_text("".join(edges))
        return path
