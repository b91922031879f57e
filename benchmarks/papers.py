"""Figures as the papers print them."""

from typing import NamedTuple

# Tomita, Tanaka and Takahashi (2004), Fig. 2.
TOMITA_SEQUENCE = (
    "4,6,7,8,clique,back,back,5,clique,back,back,3,8,clique,back,back,back,"
    "1,2,9,clique,back,back,back,2,3,9,clique,back,back,back,9,back,"
)

# Tomita (2017), Table 1: seconds for MCR, MCS and MCT, with None for over a million. These are the
# rows in which at least one finishes here within a minute or two.
MAXIMUM_SECONDS: dict[str, tuple[float | None, float, float]] = {
    "gen400_p0.9_65": (None, 57385, 0.74),
    "gen400_p0.9_75": (None, 108298, 0.33),
    "MANN_a45": (653.3, 53.4, 75.5),
    "p_hat1500-1": (2.22, 1.82, 1.40),
    "san1000": (2.16, 1.02, 0.21),
    "DSJC500.5": (1.9, 1.5, 1.2),
    "G(200, 0.8)": (4.56, 1.66, 0.78),
    "G(200, 0.95)": (218.2, 21.1, 10.3),
    "G(500, 0.6)": (27.1, 18.0, 11.4),
    "G(3000, 0.2)": (3.94, 3.67, 3.42),
}

# The rest is from Cazals and Karande (2005), who timed Java on a 3 GHz Pentium.

# Table 1: by density, the most vertices that ik-gpx finishes in a minute.
TABLE_1 = {0.2: 880, 0.3: 520, 0.4: 320, 0.5: 210, 0.6: 150, 0.7: 110, 0.8: 80, 0.9: 60}


class RandomGraphTable(NamedTuple):
    """Means over five random graphs."""

    number: int
    vertices: int
    density: float
    cliques: int
    rows: dict[str, tuple[int, int, float]]  # calls, useless calls, seconds


TABLE_2 = RandomGraphTable(
    number=2,
    vertices=100,
    density=0.5,
    cliques=16151,
    rows={
        "bk": (201228, 153879, 4.06),
        "ik-rp": (92898, 55053, 2.32),
        "ik-gp": (55059, 18876, 1.23),
        "ik-gpx": (39076, 3497, 1.03),
        "mbk-sd": (37024, 676, 2.02),
        "mbk-sd-gpx": (34482, 110, 1.35),
        "mbk-sdp-gpx": (35210, 679, 1.12),
        "mbk-wd-gpx": (34373, 49, 2.07),
    },
)
TABLE_3 = RandomGraphTable(
    number=3,
    vertices=80,
    density=0.7,
    cliques=80391,
    rows={
        "bk": (4857591, 4535847, 129.16),
        "ik-rp": (822127, 586101, 22.93),
        "ik-gp": (313275, 117713, 7.34),
        "ik-gpx": (195620, 8501, 5.12),
        "mbk-sd": (212068, 3506, 14.85),
        "mbk-sd-gpx": (181947, 100, 6.56),
        "mbk-sdp-gpx": (184228, 1405, 5.50),
        "mbk-wd-gpx": (181856, 71, 10.33),
    },
)
TABLE_4 = RandomGraphTable(
    number=4,
    vertices=200,
    density=0.7,
    cliques=75065882,
    rows={
        "ik-gp": (493163638, 290139107, 12791.28),
        "ik-gpx": (203149445, 14976619, 6329.27),
        "mbk-sd-gpx": (182024997, 389072, 8123.37),
        "mbk-sdp-gpx": (187380234, 4196343, 6605.29),
    },
)

# Tables 5 and 6: by vertices, the calls and useless calls of these algorithms.
FASTEST = ("ik-gp", "ik-gpx", "mbk-sd-gpx", "mbk-sdp-gpx")
PIVOT_TRAP = {
    42: ((234, 189), (63, 18), (44, 0), (44, 0)),
    82: ((864, 779), (123, 38), (84, 0), (84, 0)),
    122: ((1894, 1769), (183, 58), (124, 0), (124, 0)),
    162: ((3324, 3159), (243, 78), (164, 0), (164, 0)),  # printed as 3154, against its own series
    202: ((5154, 4949), (303, 98), (204, 0), (204, 0)),
}
