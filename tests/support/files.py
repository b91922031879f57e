"""Where the project's pages and the published graphs are."""

import csv
import os
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


DATA = Path(os.environ["CLIQUETOOL_DATA"]).resolve() if os.environ.get("CLIQUETOOL_DATA") else None
WITHOUT_DATA = "CLIQUETOOL_DATA does not name the folder of published data"

needs_data = pytest.mark.skipif(DATA is None, reason=WITHOUT_DATA)


def expected_rows(folder):
    if DATA is None:
        return []
    with open(DATA / folder / "expected.tsv", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def doc_blocks(language):
    """Each block of code in the README and the manual, with the name of its page."""
    for page in ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")):
        for block in re.findall(f"```{language}\n(.*?)```", page.read_text("utf-8"), re.S):
            yield page.name, block
