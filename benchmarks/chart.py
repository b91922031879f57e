"""The chart in the README."""

from pathlib import Path


def draw_leads(leads: dict[str, float], peers: list[str], path: Path) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    graphs = sorted(leads, key=leads.__getitem__)
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    bars = axes.barh(graphs, [leads[graph] for graph in graphs], color="#2a6f97")
    axes.bar_label(bars, fmt="%.1f×", padding=3)
    axes.axvline(1, color="white", linewidth=1)
    axes.set_title("Counting maximal cliques on one core", loc="left")
    axes.set_xlabel(f"speed against the best of {', '.join(peers)}")
    axes.spines[["top", "right"]].set_visible(False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": ""}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
