"""Results as JSON, or as plain columns that `grep` and `awk` can read."""

from collections.abc import Sequence

from cliquetool._errors import printable

Record = dict[str, object]


def as_json(value: object) -> str:
    import json

    return json.dumps(value, default=str)  # a weight too small for a float is a Decimal


def as_list(record: Record) -> str:
    """A name and its value, a line."""
    rows = [(name.replace("_", " "), value) for name, value in record.items() if value is not None]
    width = max(len(name) for name, _ in rows)
    return "\n".join(f"{name:{width}}  {_shown(value)}" for name, value in rows)


def as_table(records: Sequence[Record]) -> str:
    """A record a line, under a header."""
    columns = []
    for name, first in records[0].items():
        cells = [name.replace("_", " "), *(_shown(record[name]) for record in records)]
        align = str.rjust if type(first) in (int, float) else str.ljust
        columns.append([align(cell, max(map(len, cells))) for cell in cells])
    return "\n".join("  ".join(row).rstrip() for row in zip(*columns, strict=True))


def _shown(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        items = (" - ".join(map(str, each)) if isinstance(each, list) else each for each in value)
        return printable(", ".join(map(str, items)))
    return f"{value:.4g}" if isinstance(value, float) else printable(str(value))
