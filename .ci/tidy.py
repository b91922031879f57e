"""Run clang-tidy on the units of the last build, which hold all of the C++."""

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# The portable kernel differs only where the source asks for AVX2.
PORTABLE_UNITS = ("tuned", "narrow", "decode", "maximum")


def is_distinct(unit: dict[str, str]) -> bool:
    name = Path(unit["file"]).name
    return "KERNEL_NAME=portable" not in unit["command"] or any(n in name for n in PORTABLE_UNITS)


def passes(unit: dict[str, str]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "compile_commands.json").write_text(json.dumps([unit]))
        tidy = Path(sys.executable).with_name("clang-tidy")
        command = [str(tidy), "--quiet", "--config-file=.clang-tidy", "-p", folder, unit["file"]]
        done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stdout, done.stderr)
    return done.returncode == 0


if __name__ == "__main__":
    units = json.loads(Path("build/kernel/compile_commands.json").read_text())
    units = [unit for unit in units if "/nanobind/src/" not in unit["file"]]
    if any("KERNEL_NAME=avx2" in unit["command"] for unit in units):
        units = list(filter(is_distinct, units))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, units))
    print(f"clang-tidy: {sum(results)} of {len(results)} units are clean")
    sys.exit(0 if results and all(results) else 1)
