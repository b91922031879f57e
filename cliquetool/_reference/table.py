"""The first call of each algorithm, by its name."""

from collections.abc import Callable

from cliquetool._reference import cazals_karande as ck
from cliquetool._reference import eblen, kls, mcf, tomita, tomita_maximum
from cliquetool._reference.best import Search, State
from cliquetool._reference.protocol import Neighbours, Procedure


def first_call(name: str, N: Neighbours, seed: int) -> Procedure:
    V = set(range(len(N)))
    calls: dict[str, Callable[[], Procedure]] = {
        "cliques": lambda: tomita.cliques(V, N),
        "degeneracy": lambda: tomita.degeneracy(V, N),
        "bk": lambda: ck.bk(V, set(), N),
        "bk2": lambda: eblen.bk2(V, N),
        "ik-rp": lambda: ck.ik(V, set(), N, ck.random_from_P(seed)),
        "ik-gp": lambda: ck.ik(V, set(), N, ck.greedy_from_P),
        "ik-gpx": lambda: ck.ik(V, set(), N, ck.greedy_from_P_and_X),
        "mbk-sd": lambda: ck.mbk(V, set(), N, ck.strongly_dominated),
        "mbk-sd-gpx": lambda: ck.mbk_gpx(V, set(), N, ck.strongly_dominated),
        "mbk-sdp-gpx": lambda: ck.mbk_gpx(V, set(), N, ck.strongly_dominated, only_P_plus=True),
        "mbk-wd-gpx": lambda: ck.mbk_gpx(V, set(), N, ck.weakly_dominated),
        "mbk-e": lambda: ck.mbk_e(V, set(), set(), N),
    }
    return calls[name]()


MAXIMUM_SEARCHES: dict[str, Callable[[State, int], Search]] = {
    "basic0": tomita_maximum.basic0,
    "basic1": tomita_maximum.basic1,
    "basic2": tomita_maximum.basic2,
    "mcliq": tomita_maximum.mcliq,
    "mcq": tomita_maximum.mcq,
    "mcr": tomita_maximum.mcr,
    "mcs": tomita_maximum.mcs,
    "mct": tomita_maximum.mct,
    "maxclique": tomita_maximum.maxclique,
    "mcf": mcf.mcf,
    "kls": kls.kls,
    "parameterized": mcf.mcf,
}
