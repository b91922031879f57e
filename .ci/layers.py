"""Check that each folder of the C++ includes only from itself and from the layers below it."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

KERNEL = Path(__file__).resolve().parents[1] / "cliquetool" / "_native"

# From the bottom up. Folders of one layer may not include from each other.
LAYERS = (
    ("core",),
    ("runtime",),
    ("maximum", "io"),
    ("maximal", "k_cliques", "independent", "published", "ranking"),
    ("bindings",),
)
LEVELS = {folder: level for level, layer in enumerate(LAYERS) for folder in layer}
INCLUDE = re.compile(r'\s*#\s*include\s*"([^"]+)"')


def violations(source: Path) -> Iterator[str]:
    name = source.relative_to(KERNEL)
    own = name.parts[0]
    if own not in LEVELS:
        yield f"{name}: {own} is in no layer"
        return
    for number, line in enumerate(source.read_text(encoding="utf-8").splitlines(), start=1):
        if not (include := INCLUDE.match(line)):
            continue
        parts = include[1].split("/")
        if parts[0] not in LEVELS or ".." in parts:
            yield f"{name}:{number}: {include[1]} is in no layer"
        elif parts[0] != own and LEVELS[parts[0]] >= LEVELS[own]:
            yield f"{name}:{number}: {own} may not include from {parts[0]}"


if __name__ == "__main__":
    sources = sorted(KERNEL.rglob("*.[ch]pp"))
    found = [message for source in sources for message in violations(source)]
    print(*found, f"layers: {len(found)} violations in {len(sources)} C++ files", sep="\n")
    sys.exit(1 if found or not sources else 0)
