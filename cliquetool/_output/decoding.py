"""Tree form back to cliques."""

from collections.abc import Iterator

from cliquetool._errors import CutStreamError, located
from cliquetool._native import kernel
from cliquetool._readers.source import CutFileError, Source
from cliquetool._readers.text import utf8_pieces
from cliquetool._search.options import Selection


class Decoding:
    """One pass over a stream. With no `format`, the cliques are only counted."""

    def __init__(self, format: str | None, selection: Selection) -> None:
        self._decoder = kernel.Decoder(
            kernel.DecodeOptions(
                kernel.Format[format] if format else None,
                selection.sizes(),
                [str(label).encode(errors="replace").decode() for label in selection.containing],
                selection.most_cliques(),
            )
        )
        self._cut: CutStreamError | None = None

    @property
    def cliques(self) -> int:
        return self._decoder.cliques

    def text(self, source: Source, encoding: str | None) -> Iterator[bytes]:
        decoder = self._decoder
        file_is_whole = True
        try:
            for piece in utf8_pieces(source, encoding):
                decoder.feed(piece)
                while decoder.advance():
                    yield decoder.take()
                yield decoder.take()
                if decoder.satisfied:
                    break
        except CutFileError:
            file_is_whole = False
        except kernel.ScanError:
            yield decoder.take()
            raise
        if not (decoder.finish() and file_is_whole):
            cause = f"the stream is cut off after {self.cliques} cliques; the result is incomplete"
            self._cut = CutStreamError(located(source.name, cause, decoder.line))
        yield decoder.take()

    def check_whole(self) -> None:
        if self._cut:
            raise self._cut
