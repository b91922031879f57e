"""A set packing whose proof needs HiGHS's integer search."""

import random
from itertools import combinations

ITEMS = 220
HEAVIEST = 7024  # with the default seed


def sets():
    chance = random.Random(1)
    return [set(chance.sample(range(ITEMS), chance.choice([2, 3]))) for _ in range(700)]


def packing(seed=8):
    """The pairs of sets that meet, and the weights of the sets."""
    chance, numbered = random.Random(seed), list(enumerate(sets()))
    graph = {number: [] for number, _ in numbered}
    for (first, own), (second, other) in combinations(numbered, 2):
        if own & other:
            graph[first].append(second)
    return graph, [chance.randint(1, 100) for _ in numbered]
