"""Compressed output is the same for any number of threads, and others' programs read it."""

import random
import shutil
import subprocess
import zlib

import pytest

from cliquetool._io.compression import library_for, new_compressor
from tests.support import output

BLOCK = 1 << 20


def packed(compression, data, threads, piece):
    compressor = new_compressor(compression, threads)
    pieces = [compressor.compress(data[at : at + piece]) for at in range(0, len(data), piece)]
    return b"".join([*pieces, compressor.flush()])


@pytest.mark.parametrize("compression", ["gzip", "zstd"])
@pytest.mark.parametrize("size", [0, 1, BLOCK - 1, BLOCK, BLOCK + 1, 9 * BLOCK + 5])
def test_threads_and_pieces_change_no_byte(compression, size):
    data = random.Random(size).randbytes(size // 2 + 1).hex().encode()[:size]
    (result,) = {packed(compression, data, *way) for way in [(1, 70_001), (2, 3 * BLOCK), (5, 999)]}
    assert library_for(compression).decompress(result) == data
    if compression == "gzip":
        assert zlib.decompress(result, wbits=31) == data  # which reads one member


@pytest.mark.parametrize(("program", "ending"), [("gzip", "gz"), ("zstd", "zst")])
def test_the_usual_program_reads_it(program, ending, endless, tmp_path):
    if not shutil.which(program):
        pytest.skip(f"there is no {program}")
    command, path = ("enumerate", endless, "--limit", 200_000), tmp_path / f"out.{ending}"
    output(*command, "-j", 3, "-o", path)
    unpacked = subprocess.check_output([program, "-dc", path], text=True)
    assert len(unpacked) > 2 * BLOCK and unpacked == output(*command)
