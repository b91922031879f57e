"""Zip archives. Workbooks and .npz files are such archives too."""

import zipfile
from collections.abc import Iterator

from cliquetool._errors import excerpt
from cliquetool._io.source import PIECE_BYTES, Source, blamed

_ENCRYPTED = 1
_USUAL_METHODS = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA


class ZipArchive:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._name = source.name
        file = source.seekable()
        with blamed(self._name, "the zip archive is damaged or cut off"):
            self._archive = zipfile.ZipFile(file)
            entries = self._archive.infolist()
            # The directory that was found is that of another archive, stored in this one.
            if min((entry.header_offset for entry in entries), default=0) > 4:
                raise ValueError("its directory is missing")
        self._entries = [entry for entry in entries if not entry.filename.endswith("/")]
        self.names = [entry.filename.replace("\\", "/") for entry in self._entries]
        self.sizes = [entry.file_size for entry in self._entries]

    def pieces(self, index: int) -> Iterator[bytes]:
        """The checksum is tested after the last of them."""
        entry = self._entries[index]
        name = excerpt(entry.filename, 200)
        if entry.flag_bits & _ENCRYPTED:
            raise self._source.error(f"{name} is encrypted; unpack it with its password")
        return self._read(entry)

    def _read(self, entry: zipfile.ZipInfo) -> Iterator[bytes]:
        size = entry.file_size
        cause = "the zip archive is damaged"
        if entry.compress_type not in _USUAL_METHODS:
            cause = "unpack this zip archive first, as it has a rare method of compression"
        with blamed(self._name, cause), self._archive.open(entry) as file:
            while piece := file.read(PIECE_BYTES):
                size -= len(piece)
                yield piece
            if size:
                raise ValueError("a file is shorter than its entry says")
