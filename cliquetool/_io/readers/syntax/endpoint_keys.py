"""JSON whose edges have their endpoints under the keys that `--columns` names."""

from typing import Any

from cliquetool._errors import excerpt
from cliquetool._io.readers.reading import Reading
from cliquetool._io.readers.syntax.node_link import EDGE_KEYS, fields_of


def rows_of_columns(reading: Reading, parts: dict[str, Any]) -> list[Any]:
    """An edge table, as pandas writes it."""
    columns = [list(part.values()) if isinstance(part, dict) else part for part in parts.values()]
    if len(set(map(len, columns))) > 1:
        raise reading.source.error("the columns of this JSON differ in length")
    return [dict(zip(parts, row, strict=True)) for row in zip(*columns, strict=True)]


class EndpointKeys:
    """Gives such edges a `source` and a `target`, so that every shape is then read as usual."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self._keys = [key.lower() for key in reading.options.columns or ()]
        self._named = " and ".join(map(excerpt, reading.options.columns or ()))
        self._are_found = False

    def applied(self, values: list[Any]) -> list[Any]:
        if len(values) == 1 and self._is_table(values[0]):
            parts = {key: part for key, part in values[0].items() if isinstance(part, list | dict)}
            values = [rows_of_columns(self._reading, parts)]
        values = self._renamed(values)
        if not self._are_found:
            self._reading.source.note(f"--columns does not apply, as no edge has {self._named}")
        return values

    def _has_keys(self, value: Any) -> bool:
        return isinstance(value, dict) and fields_of(value).keys() >= set(self._keys)

    def _holds_edges(self, value: Any) -> bool:
        return isinstance(value, list) and any(map(self._has_keys, value))

    def _is_table(self, value: Any) -> bool:
        """As against a lone edge."""
        first = fields_of(value)[self._keys[0]] if self._has_keys(value) else None
        if isinstance(first, list) and len(self._keys) == 1:
            return all(isinstance(pair, list) for pair in first)
        return isinstance(first, list | dict)

    def _renamed(self, value: Any) -> Any:
        if self._holds_edges(value):
            self._are_found = True
            return [self._edge(item, number) for number, item in enumerate(value, 1)]
        if isinstance(value, list):
            return list(map(self._renamed, value))
        if not isinstance(value, dict):
            return value
        lists = [key for key, part in value.items() if self._holds_edges(part)]
        if not lists:
            return dict(zip(value, map(self._renamed, value.values()), strict=True))
        # Whatever those lists are called, they are the edges, and no others are.
        lists = [key for key in lists if key.lower() in EDGE_KEYS] or lists
        rest = {key: part for key, part in value.items() if key.lower() not in EDGE_KEYS}
        return rest | {"edges": self._renamed([edge for key in lists for edge in value[key]])}

    def _edge(self, item: Any, number: int) -> dict[str, Any]:
        fields = fields_of(item) if isinstance(item, dict) else {}
        ends = [fields.get(key) for key in self._keys]
        pair = ends[0] if len(ends) == 1 else ends
        if not isinstance(pair, list) or len(pair) != 2 or None in pair:
            cause = f"edge {number} of this JSON has no two endpoints in {self._named}"
            raise self._reading.source.error(f"{cause}; see --columns")
        return fields | {"source": pair[0], "target": pair[1]}
