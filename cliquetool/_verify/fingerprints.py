"""The fingerprints of a file's cliques, kept in a temporary file once they are many."""

import tempfile
from array import array
from collections.abc import Iterator
from contextlib import contextmanager

from cliquetool._errors import OutputError
from cliquetool._native import kernel

_MOST_IN_MEMORY = 1 << 19
_RECORD_BYTES = 24


class FingerprintStore:
    def __init__(self, verifier: kernel.Verifier) -> None:
        self._verifier = verifier
        self._spilled = 0
        self._file = tempfile.SpooledTemporaryFile(_MOST_IN_MEMORY * _RECORD_BYTES)  # noqa: SIM115
        # Each spill writes all buckets in turn. These are the bounds of the pieces.
        self._bounds = array("q", [0])

    def close(self) -> None:
        with _reporting():
            self._file.close()

    def spill_if_many(self) -> None:
        if self._verifier.cliques - self._spilled > _MOST_IN_MEMORY:
            self._spill()

    def bucket(self, index: int) -> kernel.Bucket:
        pieces = []
        with _reporting():
            for start, end in self._ranges(index):
                self._file.seek(start)
                pieces.append(self._file.read(end - start))
        return kernel.Bucket(b"".join(pieces))

    def counts(self) -> list[int]:
        return [
            sum(end - start for start, end in self._ranges(index)) // _RECORD_BYTES
            for index in range(kernel.BUCKET_COUNT)
        ]

    def _ranges(self, index: int) -> Iterator[tuple[int, int]]:
        if self._verifier.cliques > self._spilled:
            self._spill()
        starts, ends = (self._bounds[i :: kernel.BUCKET_COUNT] for i in (index, index + 1))
        return zip(starts, ends, strict=False)

    def _spill(self) -> None:
        self._spilled = self._verifier.cliques
        with _reporting():
            for index in range(kernel.BUCKET_COUNT):
                written = self._file.write(self._verifier.take_fingerprints(index))
                self._bounds.append(self._bounds[-1] + written)


@contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(
            f"cannot use a temporary file ({error.strerror}); "
            f"set TMPDIR to a folder with {_RECORD_BYTES} bytes free for each clique"
        ) from None
