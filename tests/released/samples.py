"""Objects that users may pickle, from whichever cliquetool is installed, and what they show."""

import gzip
import io
import random

import cliquetool

PAW = [("a", "b"), ("a", "c"), ("b", "c"), ("c", "d")]
_CHANCE = random.Random(0)
ENDLESS = [(a, b) for a in range(150) for b in range(a) if _CHANCE.random() < 0.85]


def _read(text, **options):
    return cliquetool.read_graph(io.BytesIO(text.encode()), **options)


def _raised(function, *arguments, **options):
    try:
        list(function(*arguments, **options))
    except cliquetool.CliqueToolError as error:
        return error
    raise AssertionError(f"{function.__name__} raises nothing")


def _with_weight_read(clique):
    assert clique.weight  # release 0.1 stores it only once it has been read
    return clique


def of_every_release():
    weights = {"a": 1, "b": 1, "c": 2.5, "d": 7}
    cut_file = io.BytesIO(gzip.compress(b"1 2\n" * 99)[:-9])
    return {
        "largest": cliquetool.maximum_clique(PAW),
        "largest, weighed": _with_weight_read(cliquetool.maximum_clique(PAW)),
        "heaviest": cliquetool.maximum_clique(PAW, weights=weights),
        "graph": _read("a b 0.5\nb 7 0.25\n7 a 2\nlone\n"),
        "weighted graph": _read("p edge 3 2\nn 1 2\nn 2 1\nn 3 2.5\ne 1 2\ne 2 3\n"),
        "correlations": cliquetool.correlate([[1, 2, 3], [2, 4, 6], [3, 2, 1]], 0.9, absolute=True),
        "missing file": _raised(cliquetool.read_graph, "missing.txt"),
        "cut file": _raised(cliquetool.read_graph, cut_file),
        "cut stream": _raised(cliquetool.decode, io.BytesIO(b"1,2,clique,\n")),
        "option": _raised(cliquetool.maximal_cliques, PAW, algorithm="none"),
        "time limit": _raised(cliquetool.count_maximal_cliques, ENDLESS, time_limit=0.2),
        "cluster": cliquetool.ClusterError("a worker has failed"),
        "warning": cliquetool.CliqueToolWarning("something was assumed"),
    }


def since_the_second():
    return {
        "edge weights": cliquetool.to_graph([((1, 2), "b", 0.5), ("b", "c", 0.25)]),
        "generated": cliquetool.generate("moon-moser", 6),
        "independent set": cliquetool.maximum_independent_set(PAW, containing="d"),
        "array": cliquetool.clique_array(PAW),
        "centrality": cliquetool.centrality(PAW)["c"],
        "verdict": cliquetool.verify(PAW, [("a", "b")]),
        "partial": _raised(cliquetool.centrality, ENDLESS, time_limit=0.2),
        "output": _raised(cliquetool.write_cliques, PAW, "missing/cliques.tree"),
    }


def seen(thing):
    """As text, for each thing that the installed release lets users see."""
    kinds = [each.__name__ for each in type(thing).__mro__ if each.__name__ in cliquetool.__all__]
    facts = {"kind": kinds[0], "text": str(thing)}
    if isinstance(thing, tuple):
        facts |= {"items": tuple(thing), "text": None}
    if isinstance(thing, cliquetool.Graph):
        facts |= {"vertices": list(thing.vertices()), "edges": list(thing.edges())}
    if hasattr(thing, "to_networkx"):
        copy = thing.to_networkx()
        facts["weights"] = list(copy.nodes(data="weight")), list(copy.edges(data="weight"))
    if hasattr(thing, "correlations"):
        facts["correlations"] = list(thing.correlations())
    if hasattr(thing, "offsets"):
        facts["cliques"] = list(thing)
    for name in "weight", "count", "partial", "message":
        if hasattr(thing, name) and not callable(getattr(thing, name)):
            facts[name] = getattr(thing, name)
    return {name: repr(fact) for name, fact in facts.items()} | {"is_true": bool(thing)}
