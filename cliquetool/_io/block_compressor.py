"""gzip and zstd on several threads. The blocks have one size, so the threads change no byte."""

import struct
from abc import ABC, abstractmethod
from collections import deque
from concurrent.futures import Future
from functools import partial
from typing import Any

from cliquetool._io.background import in_background

_BLOCK_BYTES = 1 << 20
_MOST_THREADS = 16  # about what one thread can feed


class BlockCompressor(ABC):
    """It has the interface of zlib's compressors."""

    def __init__(self, threads: int) -> None:
        self._threads = min(threads, _MOST_THREADS)
        self._started: deque[Future[bytes]] = deque()
        self._buffers: deque[memoryview] = deque()  # the last is being filled
        self._filled = 0
        self._begin_block()

    def compress(self, data: bytes | memoryview) -> bytes:
        rest, packed = memoryview(data), []
        while rest:
            size = min(len(rest), _BLOCK_BYTES - self._filled)
            self._buffers[-1][self._filled : self._filled + size] = rest[:size]
            self._filled, rest = self._filled + size, rest[size:]
            if self._filled == _BLOCK_BYTES:
                packed += self._end_block()
                self._begin_block()
        return b"".join(packed)

    def flush(self) -> bytes:
        """The end of the stream."""
        last = self._packed(self._buffers[-1][: self._filled], is_last=True)
        return b"".join([*map(Future.result, self._started), last])

    @abstractmethod
    def _packed(self, block: memoryview, is_last: bool) -> bytes: ...

    def _begin_block(self) -> None:
        """A buffer that no thread needs any more is used again, since fresh pages are slow."""
        buffers, self._filled = self._buffers, 0
        has_spare = len(buffers) > len(self._started)
        buffers.append(buffers.popleft() if has_spare else memoryview(bytearray(_BLOCK_BYTES)))

    def _end_block(self) -> list[bytes]:
        """Gives the blocks that are ready."""
        block = self._buffers[-1]
        if self._threads == 1:
            return [self._packed(block, False)]
        started, ready = self._started, []
        started.append(in_background(partial(self._packed, block, False)))
        while started and (started[0].done() or len(started) > self._threads):
            ready.append(started.popleft().result())
        return ready


class ZstdCompressor(BlockCompressor):
    """Each block is a frame."""

    def __init__(self, library: Any, threads: int) -> None:
        super().__init__(threads)
        self._compress = library.compress

    def _packed(self, block: memoryview, is_last: bool) -> bytes:
        return bytes(self._compress(block, 1))


class GzipCompressor(BlockCompressor):
    """The blocks make one member, since some programs read only the first of several."""

    def __init__(self, threads: int) -> None:
        from isal import isal_zlib

        super().__init__(threads)
        self._zlib = isal_zlib
        self._header = b"\x1f\x8b\x08\0\0\0\0\0\0\xff"  # deflate, with no name and no time
        self._crc = self._size = 0

    def compress(self, data: bytes | memoryview) -> bytes:
        self._crc, self._size = self._zlib.crc32(data, self._crc), self._size + len(data)
        header, self._header = self._header, b""
        return header + super().compress(data)

    def flush(self) -> bytes:
        return self._header + super().flush() + struct.pack("<II", self._crc, self._size % 2**32)

    def _packed(self, block: memoryview, is_last: bool) -> bytes:
        zlib = self._zlib
        deflate = zlib.compressobj(2, wbits=-15)
        ending = zlib.Z_FINISH if is_last else zlib.Z_SYNC_FLUSH
        return bytes(deflate.compress(block) + deflate.flush(ending))
