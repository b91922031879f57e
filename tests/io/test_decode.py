import gzip
import io
import json
import random

import pytest

import cliquetool
from cliquetool import CutStreamError, InputError
from tests.support import decode_text, enumerate_text
from tests.support.streams import Dribble

pytestmark = [pytest.mark.both_kernels, pytest.mark.sanitized]

STREAM = '12,"a ""b""",clique,\nback,Zoë,3,clique,\nback,back,back,\n'.encode()
CLIQUES = [(12, 'a "b"'), (3, 12, "Zoë")]


class Trickle(io.RawIOBase):
    def __init__(self, data):
        self.file = io.BytesIO(data)

    def read(self, size):
        return self.file.read(1)


def decoded(stream, **options):
    return list(cliquetool.decode(io.BytesIO(stream), **options))


def test_pieces_may_end_anywhere():
    assert list(cliquetool.decode(Trickle(STREAM))) == CLIQUES


@pytest.mark.parametrize(
    "stream",
    [
        STREAM.replace(b"\n", b"\r\n"),
        STREAM.replace(b"\n", b""),
        STREAM.replace(b",", b" ,\t "),
        STREAM.replace(b",", ",\u00a0".encode()),
        STREAM.decode().encode("utf-8-sig"),
        STREAM.decode().encode("utf-16"),
        gzip.compress(STREAM, mtime=0),
    ],
)
def test_white_space_and_packaging_do_not_matter(stream):
    assert decoded(stream) == CLIQUES


def test_finished_streams_can_be_joined():
    assert decoded(STREAM + b"" + STREAM) == CLIQUES * 2
    assert decoded(gzip.compress(STREAM) * 2) == CLIQUES * 2
    assert decoded(b"") == []


@pytest.mark.filterwarnings("ignore:.*not UTF-8")
@pytest.mark.parametrize("length", range(1, len(STREAM) - 1))
def test_every_cut_is_recognised(length):
    found = []
    with pytest.raises(CutStreamError):
        found.extend(cliquetool.decode(io.BytesIO(STREAM[:length])))
    assert found == CLIQUES[: STREAM[:length].count(b"clique,")]


def test_a_cut_compressed_stream_is_cut():
    found = []
    with pytest.raises(CutStreamError):
        found.extend(cliquetool.decode(io.BytesIO(gzip.compress(STREAM)[:-4])))
    assert found == CLIQUES


@pytest.mark.parametrize(
    ("stream", "message"),
    [
        (b"1,clique,\nback,back,", "line 2, column 6: 'back' steps above the root"),
        (b"clique,", "line 1, column 1: 'clique' stands at the root"),
        (b"1,clique,\nclique,\n", "line 2, column 1: 'clique' is repeated"),
        (b"1,,2,", "line 1, column 3: a comma with no token"),
        (b"1,2,1,clique,", "line 1, column 5: this vertex is already on the path"),
        (b'1,"1",clique,', "column 3: this vertex is already"),
        (b"a_long_gene_name_1,2,a_long_gene_name_1,", "column 22: this vertex is already"),
        (b'1,\n "a"b,', "line 2, column 2: a comma must follow"),
        (b'a"b,', "column 2: a quote or control character"),
        (b"1 2 3\n", "line 1, column 1: a comma must follow"),
        (b"word\n", "a comma must follow"),
        (b"1,2,clique,\n3,clique,\nback,\n", "line 2, column 1: a stream that was cut"),
        pytest.param(b'"' + b"x" * 5_000_000, "a quote is never closed", id="endless quote"),
    ],
)
def test_malformed_streams(stream, message):
    with pytest.raises(InputError, match=message):
        decoded(stream)


def test_a_result_may_lie_on_the_way_to_another():
    assert decoded(b"2,clique,1,clique,back,back,") == [(2,), (1, 2)]


def test_filters():
    assert decoded(STREAM, min_size=3) == CLIQUES[1:]
    assert decoded(STREAM, max_size=2) == CLIQUES[:1]
    assert decoded(STREAM, containing=["Zoë", 12]) == CLIQUES[1:]
    assert decoded(STREAM, containing=4) == []
    assert decoded(STREAM[:-9], limit=1) == CLIQUES[:1]


@pytest.mark.slow
@pytest.mark.once
def test_any_depth():
    labels = random.Random(0).sample(range(200_000), 200_000)
    down = "".join(f"{label}," for label in labels).encode()
    stream = down + b"clique," + b"back," * 199_998 + b"x,clique,back,back,back,"
    assert decoded(stream) == [tuple(range(200_000)), (*sorted(labels[:2]), "x")]
    with pytest.raises(InputError, match="already"):
        decoded(down + b"%d," % labels[7])


@pytest.fixture(scope="module")
def large(busy):
    return enumerate_text(cliquetool.read_graph(busy), "tree")


@pytest.mark.parametrize(
    "change",
    [
        lambda tree: tree,
        lambda tree: tree.replace(b"7,", b"7e,").replace(b"8,", b"8back,"),
        lambda tree: tree.replace(b",159,", b',"1,6,9",'),
        lambda tree: tree[:3_000_000] + tree[3_000_000:].replace(b"\n", b"\r\n"),
    ],
    ids=["plain", "text", "quoted commas", "white space"],
)
@pytest.mark.once
def test_threads_decode_the_same(large, tmp_path, change):
    path = tmp_path / "large.tree"
    assert path.write_bytes(change(large)) > 4 << 20
    assert decode_text(path, threads=3) == decode_text(path, threads=1)


@pytest.mark.once
def test_threads_find_the_same_faults(large, tmp_path):
    path = tmp_path / "large.tree"
    lines = large.splitlines(keepends=True)
    path.write_bytes(b"".join(lines[:200_000]))
    with pytest.raises(CutStreamError, match="after 200000 cliques"):
        decode_text(path, threads=3)
    path.write_bytes(b"".join([*lines[:200_000], b",", *lines[200_000:]]))
    with pytest.raises(InputError, match="line 200001, column 1"):
        decode_text(path, threads=3)


def test_the_guess_is_right_for_what_enumerate_writes(large):
    from cliquetool._native import kernel

    guess, path = kernel.PathGuess(), []
    lines = large.splitlines(keepends=True)
    for start in range(0, 20_000, 997):
        guess.follow(b"".join(lines[start : start + 997]))
        for token in (
            b"".join(lines[start : start + 997]).replace(b"clique,\n", b"").split(b",")[:-1]
        ):
            path = path[:-1] if token == b"back" else [*path, token + b","]
        assert guess.tokens() == b"".join(path)


def walk(chance, labels, deepest):
    """The tokens of a random stream, and its cliques."""
    tokens, path, cliques = [], [], []
    for _ in range(60):
        free = [label for label in labels if label not in path]
        for label in chance.sample(free, chance.randint(1, min(len(free), deepest - len(path)))):
            path.append(label)
            tokens.append(f"{label},")
        cliques.append(sorted(path))
        backs = chance.randint(1, min(len(path), chance.choice([2, 9, deepest])))
        tokens += ["clique,\n", *["back,"] * backs]
        del path[-backs:]
    return [*tokens, *["back,"] * len(path)], cliques


@pytest.mark.slow
@pytest.mark.parametrize("deepest", [3, 15, 16, 17, 33, 255, 256, 257, 300])
@pytest.mark.parametrize("odd_labels", [[], [-4, 10**7, 10**12]], ids=["small", "mixed"])
def test_integer_labels_at_every_depth(deepest, odd_labels):
    chance = random.Random(deepest)
    small = {chance.randrange(10 ** chance.randint(1, 7)) for _ in range(3 * deepest)}
    tokens, cliques = walk(chance, [*sorted(small | {0, 9_999_999}), *odd_labels], deepest)
    stream = "".join(tokens).encode()
    lines = [" ".join(map(str, clique)) + "\n" for clique in cliques]
    assert decode_text(stream).decode() == decode_text(Dribble(stream)).decode() == "".join(lines)
    assert decode_text(stream, limit=31).decode() == "".join(lines[:31])
    assert list(map(json.loads, decode_text(stream, "jsonl").splitlines())) == cliques


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (b"back,7,5,clique,\n", "line 4, column 8: this vertex is already on the path"),
        (b"back,back,back,back,", "line 4, column 16: 'back' steps above the root"),
        (b"clique,\n", "line 4, column 1: 'clique' is repeated"),
        (b"8,clique,\nback,\n", "line 4, column 1: a stream that was cut"),
    ],
)
def test_faults_after_lines_of_integers(line, message):
    with pytest.raises(InputError, match=message):
        decode_text(b"5,1,2,clique,\nback,3,clique,\nback,4,clique,\n" + line)
