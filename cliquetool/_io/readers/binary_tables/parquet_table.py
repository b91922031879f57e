"""The columns of a Parquet file, as text or as arrays."""

import io
import os
import resource
import threading
from array import array
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import IO, Any

from cliquetool._errors import excerpt
from cliquetool._io.readers.binary_tables.presenting import (
    INTEGER_LABELS_BELOW,
    NEEDS_QUOTES,
    present,
    row_text,
    table_library,
)
from cliquetool._io.readers.reading import Reading
from cliquetool._io.source import Source, blamed

MOST_ROWS = 2_000_000_000
_CELLS_AT_ONCE = 1 << 18
_MOST_THREADS = 4
_MOST_ROWS_A_THREAD = 1 << 21
_DAMAGED = "the Parquet file is damaged or cut off"


class _Cursor(io.RawIOBase):
    """A thread's own place in a file that others read too."""

    def __init__(self, file: IO[bytes], lock: threading.Lock) -> None:
        self._file, self._lock, self._place = file, lock, 0

    def readable(self) -> bool:
        return True

    def tell(self) -> int:
        return self._place

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        with self._lock:
            self._file.seek(self._place)
            self._place = self._file.seek(offset, whence)
        return self._place

    def read(self, size: int = -1) -> bytes:
        with self._lock:
            self._file.seek(self._place)
            data = self._file.read(size)
        self._place += len(data)
        return data


class ParquetTable:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._parquet = table_library(source, "pyarrow.parquet", "Parquet")
        self._arrow = table_library(source, "pyarrow", "Parquet")
        with blamed(source.name, _DAMAGED):
            self._bytes = source.seekable()
            self._lock = threading.Lock()
            self._file = self._open()
            self.row_count: int = self._file.metadata.num_rows
            self._ranges = self._range_index(self._file.schema_arrow)
            self._fields = self._in_order(self._file.schema_arrow)
            names: list[str] = [field.name for field in self._fields]
        if self.row_count > MOST_ROWS:
            raise source.error(f"{self.row_count} rows are over the limit of {MOST_ROWS}")
        if len(set(names)) < len(names) or not names:
            raise source.error("its columns must each have a name of their own")
        self.names = ["" if _is_made_up(name) else name for name in names]

    def _open(self, metadata: Any = None) -> Any:
        return self._parquet.ParquetFile(
            _Cursor(self._bytes, self._lock),
            metadata=metadata,
            buffer_size=1 << 20,
            pre_buffer=False,
            page_checksum_verification=True,
        )

    def _range_index(self, schema: Any) -> dict[str, range]:
        """pandas stores an index of evenly spaced integers only in the metadata."""
        for index in (schema.pandas_metadata or {}).get("index_columns", []):
            if isinstance(index, dict) and index.get("kind") == "range":
                values = range(index["start"], index["stop"], index["step"])
                name = "__index_level_0__" if index["name"] is None else str(index["name"])
                is_default = index["name"] is None and values == range(self.row_count)
                # Other programs keep the metadata when they drop rows.
                fits = len(values) == self.row_count and schema.names and name not in schema.names
                if fits and (len(schema) == 1 or not is_default):
                    return {name: values}
        return {}

    def _in_order(self, schema: Any) -> list[Any]:
        """pandas stores a frame's index last. It goes first, unless it only numbers the rows."""
        index = (schema.pandas_metadata or {}).get("index_columns", [])
        left = [self._arrow.field(name, "int64") for name in self._ranges]
        left += [field for field in schema if field.name in index]
        right = [field for field in schema if field.name not in index]
        if len(right) > 1 and not 2 < len(right) == self.row_count:
            is_integer = self._arrow.types.is_integer
            left = [each for each in left if not (_is_made_up(each.name) and is_integer(each.type))]
        return left + right

    @property
    def starts_with_range(self) -> bool:
        return self._fields[0].name in self._ranges

    def drop_first_column(self) -> None:
        del self._fields[0], self.names[0]

    def holds_numbers(self, column: int) -> bool:
        types, kind = self._arrow.types, self._fields[column].type
        return bool(types.is_integer(kind) or types.is_floating(kind))

    def arrays(self, columns: list[int]) -> Iterator[list[Any]]:
        """Columns of numbers for NumPy, some rows at a time. A missing value is NaN."""
        import numpy

        def converted(cells: Any) -> Any:
            if cells.null_count:
                return cells.to_numpy(zero_copy_only=False)
            # `to_numpy` would load pandas, which takes longer than reading a million rows.
            kind = str(cells.type).replace("halffloat", "f2").replace("float", "f4")
            whole = numpy.frombuffer(cells.buffers()[1], kind, cells.offset + len(cells))
            return whole[cells.offset :]

        for batch in self._batches([self._fields[column] for column in columns], _spare_threads()):
            yield list(map(converted, batch))

    def present(self, reading: Reading) -> None:
        for field in self._fields:
            if self._arrow.types.is_nested(field.type):
                remark = f"the column {excerpt(field.name)} holds lists or records, so it is empty"
                self._source.note(remark)
        reading.options = reading.options.replace(delimiter="\t")
        present(reading, self._text(), header=True, comment="")

    def _batches(self, fields: list[Any], threads: int = 1) -> Iterator[list[Any]]:
        names, count = [field.name for field in fields], 0
        with blamed(self._source.name, _DAMAGED):
            for batch in self._decoded([n for n in names if n not in self._ranges], threads):
                rows = slice(count, count + batch.num_rows)
                count += batch.num_rows
                self._source.bytes_read = (self._source.size or 0) * count // (self.row_count or 1)
                self._source.on_progress()
                if batch.num_rows:
                    yield [self._column(batch, name, rows) for name in names]
            if count != self.row_count:
                raise ValueError(f"it has {count} of its {self.row_count} rows")

    def _column(self, batch: Any, name: str, rows: slice) -> Any:
        if name not in self._ranges:
            return batch.column(name)
        cells = array("q", self._ranges[name][rows])  # `pyarrow.array` would load pandas
        buffers = [None, self._arrow.py_buffer(cells)]
        return self._arrow.Array.from_buffers(self._arrow.int64(), len(cells), buffers)

    def _decoded(self, names: list[str], threads: int) -> Iterator[Any]:
        """Decompression takes longer than all else, so threads share the groups of rows."""
        size, metadata = max(1024, _CELLS_AT_ONCE // len(names)), self._file.metadata
        groups = range(metadata.num_row_groups)
        largest = max((metadata.row_group(group).num_rows for group in groups), default=0)
        if min(threads, len(groups)) < 2 or largest > _MOST_ROWS_A_THREAD:
            yield from self._file.iter_batches(size, columns=names, use_threads=False)
            return

        def decode(group: int) -> list[Any]:
            return list(self._open(metadata).iter_batches(size, [group], names, use_threads=False))

        with ThreadPoolExecutor(threads) as pool:
            waiting: deque[Future[list[Any]]] = deque()
            for group in groups:
                waiting.append(pool.submit(decode, group))
                if len(waiting) > threads:
                    yield from waiting.popleft().result()
            while waiting:
                yield from waiting.popleft().result()

    def _text(self) -> Iterator[bytes]:
        compute = table_library(self._source, "pyarrow.compute", "Parquet")
        yield f"{row_text(self.names)}\n".encode()
        for batch in self._batches(self._fields):
            with blamed(self._source.name, "a column of the Parquet file cannot be read"):
                cells = [self._as_text(compute, column).fill_null("") for column in batch]
                rows = compute.binary_join_element_wise(*cells, "\t")
                whole = self._arrow.ListArray.from_arrays([0, len(rows)], rows)
                text = compute.binary_join(whole, "\n")[0].as_buffer().to_pybytes()
            yield text + b"\n"

    def _as_text(self, compute: Any, cells: Any) -> Any:
        types = self._arrow.types
        if types.is_dictionary(cells.type):
            cells = cells.dictionary_decode()
        if types.is_nested(cells.type):
            return self._arrow.nulls(len(cells), "string")
        if types.is_integer(cells.type):
            return cells.cast("string")
        if types.is_floating(cells.type) or types.is_decimal(cells.type):
            wide = cells.cast("float64")
            is_small = compute.less(compute.abs(wide), float(INTEGER_LABELS_BELOW))
            is_whole = compute.and_(is_small, compute.equal(compute.floor(wide), wide))
            integers = wide.cast("int64", safe=False).cast("string")
            text = compute.if_else(is_whole, integers, cells.cast("string"))
            return compute.if_else(compute.is_nan(wide), "", text)
        try:
            text = cells.cast("string")
        except (ValueError, NotImplementedError):  # bytes that are no text, such as a UUID's
            values = (v.hex() if isinstance(v, bytes) else v for v in cells.to_pylist())
            text = self._arrow.array([v if v is None else str(v) for v in values], "string")
        needs_quotes = compute.match_substring_regex(text, NEEDS_QUOTES)
        if not compute.any(needs_quotes).as_py():
            return text
        doubled = compute.replace_substring(text, '"', '""')
        quoted = compute.binary_join_element_wise('"', doubled, '"', "")
        return compute.if_else(needs_quotes, quoted, text)


def _spare_threads() -> int:
    """Each reserves address space, so a limit on that leaves one."""
    if resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY:
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(_MOST_THREADS, cores or 1)


def _is_made_up(name: str) -> bool:
    return name.startswith("__index_level_") or name == "__null_dask_index__"
