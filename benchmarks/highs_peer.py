"""`python highs_peer.py DIMACS`: the weight of a heaviest clique, by HiGHS with its defaults.

The non-edges are covered greedily by independent sets, and each is one constraint.
"""

import sys
from collections.abc import Iterator

import highspy
import numpy as np


def read(path: str) -> tuple[list[int], list[int]]:
    """The weights, and each vertex's non-neighbours as the bits of an integer."""
    with open(path) as file:
        count = int(file.readline().split()[2])
        weights = [int(file.readline().split()[2]) for _ in range(count)]
        edges = np.loadtxt(file, np.int64, usecols=(1, 2), ndmin=2) - 1
    is_edge = np.eye(count, dtype=bool)
    is_edge[edges[:, 0], edges[:, 1]] = True
    rows = np.packbits(~(is_edge | is_edge.T), axis=1, bitorder="little")
    return weights, [int.from_bytes(row.tobytes(), "little") for row in rows]


def independent_sets(conflicts: list[int]) -> Iterator[list[int]]:
    uncovered = list(conflicts)
    for vertex in range(len(conflicts)):
        while uncovered[vertex]:
            members, free = [vertex], conflicts[vertex]
            while free:
                members.append(((free & uncovered[vertex]) or free).bit_length() - 1)
                free &= conflicts[members[-1]]
            bits = sum(1 << member for member in members)
            for member in members:
                uncovered[member] &= ~bits
            yield members


def heaviest(weights: list[int], conflicts: list[int]) -> int:
    count, highs = len(weights), highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    columns = np.arange(count, dtype=np.int32)
    highs.addVars(count, np.zeros(count), np.ones(count))
    highs.changeColsCost(count, columns, -np.array(weights, float))
    highs.changeColsIntegrality(count, columns, np.ones(count, np.uint8))
    for members in independent_sets(conflicts):
        highs.addRow(-np.inf, 1, len(members), np.array(members, np.int32), np.ones(len(members)))
    highs.run()
    values = highs.getSolution().col_value
    return sum(weight for weight, value in zip(weights, values, strict=True) if value > 0.5)


if __name__ == "__main__":
    print(heaviest(*read(sys.argv[1])))
