"""Coverage-guided fuzzing of the scanners, the readers and the decoder: `make fuzz`.

Its arguments are a folder for the corpus, and then libFuzzer's options. The first byte of an input
chooses the target, the second its options, and the rest is the file.
"""

import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["cliquetool"]):
    from cliquetool._io.readers.formats import FORMATS

    for each in FORMATS.values():
        __import__(f"cliquetool._io.readers.formats.{each.module}")
    from tests import fuzz

TARGETS = fuzz.read_graphs, fuzz.decode, fuzz.verify, fuzz.correlate


def check(data):
    if len(data) >= 2:
        fuzz.check(TARGETS[data[0] % len(TARGETS)], data[2:], data[1])


def write_seeds(corpus):
    corpus.mkdir(parents=True, exist_ok=True)
    for target, samples in dict(fuzz.seeds()).items():
        for number, sample in enumerate(samples):
            start = bytes([TARGETS.index(target), number])
            (corpus / f"{target.__name__}-{number}").write_bytes(start + sample)
    words = (
        "".join(f"\\x{byte:02x}" for byte in token) for token in fuzz.TOKENS if len(token) < 64
    )
    corpus.with_suffix(".dict").write_text("".join(f'"{word}"\n' for word in words))


if __name__ == "__main__":
    corpus = Path(sys.argv[1])
    write_seeds(corpus)
    # A dozen bytes can declare millions of vertices, which rightly take gigabytes.
    settings = "-max_len=2048", "-timeout=120", "-rss_limit_mb=0", "-malloc_limit_mb=16000"
    files = f"-dict={corpus.with_suffix('.dict')}", f"-artifact_prefix={corpus.parent}/"
    atheris.Setup([sys.argv[0], *settings, *files, *sys.argv[1:]], check)
    atheris.Fuzz()
