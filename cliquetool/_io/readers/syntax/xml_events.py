"""XML as a stream of events, within the limits, and with no entity expanded."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from xml.parsers import expat

from cliquetool._errors import InputError, excerpt
from cliquetool._graph import LabelledGraph
from cliquetool._io.readers.lines import LONGEST_LINE
from cliquetool._io.readers.names import MOST_NESTING
from cliquetool._io.readers.reading import Builds, Reading

_HEAD_BYTES = 1 << 15
_ROOT = rb"(?s)(?:\s|<\?.*?\?>|<!--.*?-->)*+<(?:!DOCTYPE\s+)?(?:\w+:)?(\w+)[\s>/\[]"


def has_root(reading: Reading, name: str) -> bool:
    """If its start is damaged or far down, the ending decides."""
    head = reading.text.head(_HEAD_BYTES)[:_HEAD_BYTES].lstrip()
    if not head.startswith(b"<"):
        return False
    root = re.match(_ROOT, head)
    if root and root[1] in (b"graphml", b"gexf"):
        return root[1] == name.encode()
    is_named_so = reading.source.ending == f".{name}"
    return is_named_so or bool(re.search(rb"<(\w+:)?%b[\s>/]" % name.encode(), head))


class Document(ABC):
    """A subclass follows the elements, and puts what builds each graph into `finished`."""

    def __init__(self, reading: Reading, title: str) -> None:
        self.reading = reading
        self.finished: list[Callable[[], LabelledGraph]] = []
        self._title = title
        self._lines_before = 0
        self._depth = 0
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._enter
        parser.EndElementHandler = self._leave
        parser.CharacterDataHandler = self.gather
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity

    @abstractmethod
    def start(self, prefix: str, name: str, given: dict[str, str]) -> None: ...

    @abstractmethod
    def gather(self, text: str) -> None: ...

    @abstractmethod
    def end(self) -> None: ...

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._lines_before

    def error(self, cause: str) -> InputError:
        return self.reading.source.error(cause, self.line)

    def graphs(self) -> Builds:
        size = 0
        for piece in self.reading.text:
            if size == 0:  # XML allows nothing before its declaration, but people leave lines there
                self._lines_before += piece.count(b"\n", 0, len(piece) - len(piece.lstrip()))
                piece = piece.lstrip()
            size += len(piece)
            yield from self._parse(piece, is_last=False)
            if size - self._parser.CurrentByteIndex > LONGEST_LINE:
                raise self.error("a tag is over the limit of 64 MB")
        yield from self._parse(b"", is_last=True)

    def _parse(self, piece: bytes, is_last: bool) -> Builds:
        try:
            self._parser.Parse(piece, is_last)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            if cause in ("no element found", "unclosed token"):
                cause = "the file is cut off"
            line = error.lineno + self._lines_before
            raise self.reading.source.error(f"not well-formed XML: {cause}", line) from None
        finished, self.finished = self.finished, []
        return iter(finished)

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self.error(f"the XML entity {excerpt(name)} is refused: entities are not expanded")

    def _enter(self, tag: str, given: dict[str, str]) -> None:
        prefix, _, name = tag.rpartition(":")
        if self._depth == MOST_NESTING:
            raise self.error(f"elements nest over the limit of {MOST_NESTING}")
        if self._depth == 0 and name != self._title.lower():
            raise self.error(f"this is XML, but not {self._title}: it starts with {excerpt(tag)}")
        self._depth += 1
        self.start(prefix, name, given)

    def _leave(self, _: str) -> None:
        self._depth -= 1
        self.end()
