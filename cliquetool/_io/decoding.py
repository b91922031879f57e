"""Tree form back to cliques."""

from collections import deque
from collections.abc import Generator, Iterator

from cliquetool._errors import CutStreamError, located
from cliquetool._io.source import PIECE_BYTES, CutFileError, Source
from cliquetool._io.text import utf8_pieces
from cliquetool._native import kernel
from cliquetool._options.search import SearchOptions

_OUTPUT_BYTES = 256 << 10
_AHEAD_OUTPUT_BYTES = 3 << 20
_SMALL_FILE_BYTES = 4 << 20
_MOST_THREADS = 8  # about what one reading and writing thread can serve


class Decoding:
    """One pass over a stream. With no `format`, the cliques are only counted."""

    def __init__(
        self,
        format: str | None,
        options: SearchOptions,
        threads: int = 1,
        observer: kernel.PathObserver | None = None,
    ) -> None:
        self._options = kernel.DecodeOptions(
            kernel.Format[format] if format else None,
            options.sizes,
            [str(label).encode(errors="replace").decode() for label in options.containing],
            options.most_cliques,
            observer,
        )
        is_ordered = format in ("tree", "csv") or options.limit is not None
        self._threads = 1 if is_ordered else min(threads, _MOST_THREADS)
        self._decoder = kernel.Decoder(self._options)
        self._is_whole = True
        self._cut: CutStreamError | None = None

    @property
    def cliques(self) -> int:
        return self._decoder.cliques

    def text(self, source: Source, encoding: str | None) -> Generator[memoryview, None, None]:
        """The output, in pieces that are good until the next."""
        return self.text_of(source, utf8_pieces(source, encoding))

    def text_of(self, source: Source, pieces: Iterator[bytes]) -> Generator[memoryview, None, None]:
        pieces = self._until_cut(pieces)
        try:
            # Working ahead in a pipe would hold back cliques while it waits for more.
            if self._threads > 1 and (source.size or 0) > _SMALL_FILE_BYTES:
                yield from self._decode_ahead(_whole_lines(_gathered(pieces)))
            else:
                while not self._decoder.satisfied and (piece := next(pieces, None)) is not None:
                    yield from self._decode(piece)
        except kernel.ScanError:
            yield self._decoder.take()
            raise
        if not (self._decoder.finish() and (self._is_whole or self._decoder.satisfied)):
            cause = f"the stream is cut off after {self.cliques} cliques; the result is incomplete"
            self._cut = CutStreamError(located(source.name, cause, self._decoder.line))
        yield self._decoder.take()

    @property
    def is_cut(self) -> bool:
        return self._cut is not None

    def check_whole(self) -> None:
        if self._cut:
            raise self._cut

    def _until_cut(self, pieces: Iterator[bytes]) -> Iterator[bytes]:
        try:
            yield from pieces
        except CutFileError:
            self._is_whole = False

    def _decode(self, piece: bytes) -> Iterator[memoryview]:
        self._decoder.feed(piece)
        while self._decoder.advance(_OUTPUT_BYTES):
            yield self._decoder.take()
        yield self._decoder.take()

    def _decode_ahead(self, pieces: Iterator[bytes]) -> Iterator[memoryview]:
        """Start threads on later pieces, from a guess at their paths that is checked afterwards."""
        from concurrent.futures import Future, ThreadPoolExecutor

        guess = kernel.PathGuess()
        spare = [kernel.Decoder(self._options) for _ in range(2 + self._threads)]
        started: deque[tuple[bytes, kernel.Decoder, Future[None]]] = deque()

        def start(decoder: kernel.Decoder, tokens: bytes, piece: bytes) -> None:
            decoder.start_at(tokens)
            decoder.feed(piece)
            decoder.advance(_AHEAD_OUTPUT_BYTES)

        def finish_oldest() -> Generator[memoryview, None, bool]:
            piece, decoder, future = started.popleft()
            guessed_right = future.exception() is None and decoder.take_over(self._decoder)
            if guessed_right:
                decoder, self._decoder = self._decoder, decoder
            spare.append(decoder)
            yield from self._decode(b"" if guessed_right else piece)
            return guessed_right

        first = next(pieces)
        guess.follow(first)
        yield from self._decode(first)
        with ThreadPoolExecutor(self._threads) as pool:
            for piece in pieces:
                decoder = spare.pop()
                started.append((piece, decoder, pool.submit(start, decoder, guess.tokens(), piece)))
                guess.follow(piece)
                if not spare and not (yield from finish_oldest()):
                    break
            while started:
                yield from finish_oldest()
        for piece in pieces:
            yield from self._decode(piece)


def _gathered(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """A decompressor's pieces are too small to be worth a thread."""
    held, size = [], 0
    for piece in pieces:
        held.append(piece)
        size += len(piece)
        if 2 * size >= PIECE_BYTES:
            yield b"".join(held)
            held, size = [], 0
    yield b"".join(held)


def _whole_lines(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """The same bytes, cut after `clique,` lines wherever there are any."""
    rest = b""
    for piece in pieces:
        last = piece.rfind(b"clique,\n")
        end = len(piece) if last < 0 else last + len(b"clique,\n")
        yield rest + memoryview(piece)[:end]
        rest = piece[end:]
    yield rest
