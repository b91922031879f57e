"""The bytes of a path or an open file, decompressed."""

import io
import os
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, Any

from cliquetool._errors import CliqueToolError, InputError, Note, located
from cliquetool._io.compression import decompressed, ending_of
from cliquetool._io.descriptors import widen_pipe
from cliquetool._native import kernel

PathOrFile = str | os.PathLike[str] | IO[bytes] | IO[str]

PIECE_BYTES = 512 << 10
MOST_HELD_BYTES = 512 << 20


class CutFileError(InputError):
    """A compressed file ends too soon."""


class Pieces:
    """A stream of bytes whose start can be looked at before it is read."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = pieces
        self._head = b""
        self._failure: CutFileError | None = None

    def head(self, size: int) -> bytes:
        """At least `size` bytes, unless the stream is shorter."""
        parts = [self._head] if self._head else []  # a single part is joined without a copy
        missing = size - len(self._head)
        try:
            while missing > 0 and (piece := next(self._pieces, None)) is not None:
                parts.append(piece)
                missing -= len(piece)
        except CutFileError as error:
            self._failure = error  # what came before it can still be decoded
        self._head = b"".join(parts)
        return self._head

    def skip(self, size: int) -> None:
        self._head = self.head(size)[size:]

    def check_whole_so_far(self) -> None:
        if self._failure:
            raise self._failure

    def __iter__(self) -> Iterator[bytes]:
        while piece := self.head(1):
            self._head = b""
            yield piece
        self.check_whole_so_far()


class PieceFile(io.RawIOBase):
    """What libraries read from."""

    def __init__(self, pieces: Iterable[bytes]) -> None:
        self._pieces = iter(pieces)
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, target: Any) -> int:
        self._rest = self._rest or memoryview(next(self._pieces, b""))
        size = min(len(target), len(self._rest))
        target[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def _compression_of(head: bytes) -> str | None:
    if head.startswith(b"\x1f\x8b"):
        return "gzip"
    if head.startswith(b"BZh") and head[4:10] in (b"1AY&SY", b"\x17rE8P\x90"):
        return "bzip2"
    # Parallel compressors put a frame to skip first.
    if head.startswith(b"\x28\xb5\x2f\xfd") or (head[1:4] == b"*M\x18" and head[0] >> 4 == 5):
        return "zstd"
    if head.startswith(b"\xfd7zXZ\0"):
        return "xz"
    return "lzma" if _is_lzma(head) else None


def _is_lzma(head: bytes) -> bool:
    """It has no mark. As xz does, we look for a round dictionary and a likely or unknown size."""
    dictionary = int.from_bytes(head[1:5], "little")
    size = int.from_bytes(head[5:13], "little", signed=True)
    is_round = dictionary >= 4096 and f"{dictionary:b}".rstrip("0") in ("1", "11")
    return is_round and head[0] < 225 and -1 <= size < 1 << 38 and head[13:14] == b"\0"


class Source:
    """An open input, and the means to speak of it."""

    def __init__(self, file: IO[Any], name: str, note: Note) -> None:
        self.name = name
        self.is_text = isinstance(file, io.TextIOBase) or _decodes(file)
        self.encoding = "utf-8"
        self.size = _regular_size(file)
        self.bytes_read = 0
        self.on_progress: Callable[[], None] = lambda: None
        self._note = note
        self.compression: str | None = None
        self.member: str | None = None  # of an archive or a workbook
        # It holds `pieces` from its start, compressed by `_file_compression`.
        self._file = file if self.size and not self.is_text and _is_plain(file) else None
        if self.size is None:
            with suppress(OSError, AttributeError, ValueError):
                widen_pipe(file.fileno())
        self._file_compression = self._start(self._read(file))

    def enter(self, member: str, pieces: Iterator[bytes]) -> None:
        """From now on, this is that member of the archive that it was."""
        self.name, self.member, self._file = f"{self.name}/{member}", member, None
        self._start(pieces)

    def seekable(self) -> IO[bytes]:
        """All the bytes, for a format that is not read from start to end."""
        if self._file is None or self._file_compression:
            held = io.BytesIO()
            for piece in self.pieces:
                if held.tell() + len(piece) > MOST_HELD_BYTES:
                    raise self.error(
                        f"from a pipe or inside another file, this format has a limit of "
                        f"{MOST_HELD_BYTES >> 20} MB; save it as a file of its own"
                    )
                held.write(piece)
            self._file, self._file_compression = held, None
        self._file.seek(0)
        return self._file

    def from_start(self) -> Iterator[bytes]:
        """The bytes, as often as they are asked for."""
        file = self._file or self.seekable()
        file.seek(0)
        self.bytes_read = 0
        pieces = self._read(file)
        compression = self._file_compression
        return self._decompress(compression, pieces, self.name) if compression else pieces

    def check_to_end(self) -> None:
        """A checksum comes last, and a reader may have stopped before it."""
        if self.compression or self.member:
            for _ in self.pieces:
                pass

    def _start(self, pieces: Iterator[bytes]) -> str | None:
        self.pieces = Pieces(pieces)
        if compression := _compression_of(self.pieces.head(14)):
            self.compression = compression
            self.pieces = Pieces(self._decompress(compression, self.pieces, self.name))
        return compression

    @property
    def ending(self) -> str:
        return ending_of(self.name)

    def error(self, cause: str, line: int = 0, column: int = 0) -> InputError:
        return InputError(located(self.name, cause, line, column))

    def note(self, remark: str, line: int = 0) -> None:
        self._note(located(self.name, remark, line))

    def _read(self, file: IO[Any]) -> Iterator[bytes]:
        # `read1` returns what a pipe holds, where `read` would wait for more.
        read = file.read if self.is_text else getattr(file, "read1", file.read)
        try:
            while piece := read(PIECE_BYTES):
                self.bytes_read += len(piece)
                self.on_progress()
                yield piece.encode(errors="surrogateescape") if isinstance(piece, str) else piece
        except (OSError, EOFError, ValueError) as error:
            raise self.error(getattr(error, "strerror", None) or str(error)) from None

    def _decompress(self, compression: str, pieces: Iterable[bytes], name: str) -> Iterator[bytes]:
        with blamed(name, f"cannot decompress the {compression} file"):
            try:
                file = io.BufferedReader(PieceFile(pieces))
                for piece in decompressed(compression, file, PIECE_BYTES):
                    self.on_progress()
                    yield piece
            except EOFError:
                cause = f"the {compression} file is cut off before its end"
                raise CutFileError(located(name, cause)) from None


@contextmanager
def blamed(name: str, cause: str) -> Iterator[None]:
    """Each library has errors of its own for a bad file. Inside the block, they become ours."""
    try:
        yield
    except (CliqueToolError, MemoryError):
        raise
    except Exception as error:
        detail = str(error).strip().partition("\n")[0][:200] or type(error).__name__
        raise InputError(located(name, f"{cause}: {detail}")) from None


def _decodes(file: IO[Any]) -> bool:
    """As the files of `codecs` and `tempfile` do, which pass for binary ones in every other way."""
    if isinstance(file, io.RawIOBase | io.BufferedIOBase):
        return False
    with suppress(OSError, ValueError, TypeError):  # reading will report it
        return isinstance(file.read(0), str)
    return False


def _is_plain(file: IO[Any]) -> bool:
    """Whether it stands at its start, and gives the bytes that the disk has."""
    return isinstance(getattr(file, "raw", file), io.FileIO) and file.tell() == 0


def _regular_size(file: IO[Any]) -> int | None:
    try:
        status = os.fstat(file.fileno())
    except (OSError, AttributeError, ValueError):
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None


@contextmanager
def open_source(path_or_file: PathOrFile, note: Note) -> Iterator[Source]:
    """Open an input. Inside the block, the kernel's complaints get its name."""
    with ExitStack() as stack:
        file: IO[Any]
        if isinstance(path_or_file, str | os.PathLike):
            name = os.fspath(path_or_file)
            try:
                file = stack.enter_context(open(name, "rb"))
            except OSError as error:
                raise InputError(located(name, error.strerror or str(error))) from error
        elif hasattr(path_or_file, "read"):
            file = path_or_file
            name = getattr(file, "name", "")
            name = "standard input" if name == "<stdin>" else name
        else:
            raise InputError(f"expected a path or an open file, not {type(path_or_file).__name__}")
        source = Source(file, name if isinstance(name, str) and name else "the input", note)
        try:
            yield source
        except kernel.ScanError as error:
            raise source.error(*error.args) from None
