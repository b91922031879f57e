"""Formats in which a vertex has an id for the edges, and perhaps a name for people."""

import re
from collections import Counter

from cliquetool._errors import excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.reading import Reading

MOST_NESTING = 256


def distinct(reading: Reading, names: list[str], ids: list[str]) -> list[str]:
    """Vertices that share a name must not become one."""
    labels = [name or id for name, id in zip(names, ids, strict=True)]
    counts = Counter(labels)
    if len(counts) == len(labels):
        return labels
    example = None
    for place, label in enumerate(labels):
        if counts[label] > 1:
            while labels[place] in counts:
                labels[place] += f"#{ids[place]}"
            counts[labels[place]] = 1
            example = example or labels[place]
    reading.source.note(
        f"vertices that share a name get their ids too, as in {excerpt(example or '')}"
    )
    return labels


class AttributeGraph:
    """Nodes and edges with attributes, whose names are in lower case."""

    def __init__(
        self,
        reading: Reading,
        name_keys: tuple[str, ...] = ("label", "name"),
        default_weight: str = "",
    ) -> None:
        self._reading = reading
        self.edges_declare_nodes = False
        self._default_weight = default_weight if reading.options.weight_column is None else ""
        self._builder = reading.new_builder()
        wanted_name, wanted_weight = reading.options.label_attribute, reading.options.weight_column
        self._name_keys = name_keys if wanted_name is None else (wanted_name.lower(),)
        self._weight_keys = (
            ("weight", "value") if wanted_weight is None else (str(wanted_weight).lower(),)
        )
        self.keys = {"weight", *self._name_keys, *self._weight_keys}  # no others matter
        self.places: dict[str, int] = {}
        self._names: dict[str, dict[str, str]] = {key: {} for key in self._name_keys}
        self._vertex_weights: dict[int, str] = {}
        self._undeclared: dict[str, int] = {}  # with the line that first had it

    def add_node(self, id: str | None, attributes: dict[str, str], line: int) -> None:
        if id in self.places and id not in self._undeclared:
            raise self._reading.source.error(f"a second node has the id {excerpt(id)}", line)
        self.describe_node(id, attributes, line)

    def describe_node(self, id: str | None, attributes: dict[str, str], line: int) -> None:
        """For formats in which a node may be given again."""
        if id is None:
            raise self._reading.source.error("the node has no id", line)
        self._undeclared.pop(id, None)
        self.places.setdefault(id, len(self.places))
        if "weight" in attributes:
            self._vertex_weights[self.places[id]] = attributes["weight"]
        for key, names in self._names.items():
            if attributes.get(key):
                names[id] = attributes[key]

    def add_edge(
        self, source: str | None, target: str | None, attributes: dict[str, str], line: int
    ) -> None:
        if source is None or target is None:
            raise self._reading.source.error("the edge lacks its source or its target", line)
        for id in source, target:
            if id not in self.places:
                self.places[id] = len(self.places)
                if not self.edges_declare_nodes:
                    self._undeclared[id] = line
        weights = (attributes[key] for key in self._weight_keys if key in attributes)
        weight = next(weights, self._default_weight)
        self._builder.link(self.places[source], self.places[target], weight, line)

    def build_by_ids_unless_numbers(self) -> LabelledGraph:
        """Ids such as 7 and n7 only number the nodes. Any others are their names."""
        are_numbers = all(re.fullmatch(r"([nv]?\d+(::)?)++", id) for id in self.places)
        return self.build(prefers_ids=not are_numbers)

    def build(self, prefers_ids: bool = False) -> LabelledGraph:
        reading, wanted = self._reading, self._reading.options.label_attribute
        if self._undeclared:
            id, line = next(iter(self._undeclared.items()))
            reading.source.note(f"no node has the id {excerpt(id)}, so the edge adds one", line)
        key = max(self._names, key=lambda key: len(self._names[key]))
        labels = list(self.places)
        if wanted and key != "id" and labels and not self._names[key]:
            raise reading.source.error(f"no node has the --label-attribute {excerpt(wanted)}")
        if not self._names[key] or (prefers_ids and not wanted):
            key = "id"
        else:
            labels = distinct(reading, [self._names[key].get(id, "") for id in labels], labels)
        reading.facts["labels"] = key
        reading.vertex_weights = [(labels[i], text) for i, text in self._vertex_weights.items()]
        reading.builder = self._builder
        reading.builder.name_places(labels, labels)
        return reading.build()
