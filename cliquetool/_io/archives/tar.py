"""Tar archives. They have no directory, so one pass lists the files and another reads one."""

import io
import tarfile
from collections.abc import Iterator
from typing import IO, cast

from cliquetool._io.source import PIECE_BYTES, PieceFile, Source, blamed

MOST_MEMBERS = 100_000
_END = bytes(tarfile.BLOCKSIZE)


class _ForwardFile:
    """It seeks by reading, so that every checksum of the compression is tested."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._file = io.BufferedReader(PieceFile(pieces))
        self._place = 0
        self.last_read = b""

    def tell(self) -> int:
        return self._place

    def read(self, size: int) -> bytes:
        if not 0 <= size <= PIECE_BYTES:
            raise ValueError("a header is too long")
        self.last_read = self._file.read(size)
        self._place += len(self.last_read)
        return self.last_read

    def seek(self, place: int) -> None:
        if place < self._place:
            raise ValueError("a file has a negative size")
        for _ in self.up_to(place):
            pass

    def up_to(self, place: int) -> Iterator[bytes]:
        while self._place < place:
            if not self.read(min(PIECE_BYTES, place - self._place)):
                raise ValueError("it ends inside a file")
            yield self.last_read


class TarArchive:
    def __init__(self, source: Source) -> None:
        self._source = source
        with blamed(source.name, "the tar archive is damaged or cut off"):
            self._entries = self._list(_ForwardFile(source.from_start()))
        self.names = [entry.name.removeprefix("./") for entry in self._entries]

    def pieces(self, index: int) -> Iterator[bytes]:
        entry = self._entries[index]
        if entry.issparse():
            raise self._source.error("the file is stored as a sparse one; unpack it with tar")
        return self._read(_ForwardFile(self._source.from_start()), entry)

    def _read(self, file: _ForwardFile, entry: tarfile.TarInfo) -> Iterator[bytes]:
        with blamed(self._source.name, "the tar archive has changed"):
            file.seek(entry.offset_data)
            yield from file.up_to(entry.offset_data + entry.size)

    def _list(self, file: _ForwardFile) -> list[tarfile.TarInfo]:
        entries = {}  # as tar does, take the last of those that share a name
        with tarfile.TarFile(fileobj=cast(IO[bytes], file)) as archive:
            for count, entry in enumerate(archive, 1):
                if count > MOST_MEMBERS:
                    raise self._source.error(f"it holds over the limit of {MOST_MEMBERS} files")
                if entry.isfile():
                    entries[entry.name] = entry
        # The library takes a missing or damaged header for the end.
        if file.last_read != _END:
            raise ValueError("a header or the mark of its end is missing")
        while rest := file.read(PIECE_BYTES):
            if b"ustar" in rest:
                raise ValueError("there are files after the mark of its end")
        return list(entries.values())
