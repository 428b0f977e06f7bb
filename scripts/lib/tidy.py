"""Runs clang-tidy on those of the named sources that it has not already found clean.

A clean run leaves an empty file in the user's cache folder, named by a digest of what the run
read: the source, the project's headers that it includes, its compile command, .clang-tidy and the
tool's version. Paths in the digest are relative, so every checkout shares the cache.
"""

import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build/lint"
CLEAN = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "bobbin/tidy"
TIDY = "clang-tidy-22"
COMPILER = "clang++-22"
INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)[">]', re.MULTILINE)

# Parsing these is nearly half of a run. Only a source that includes them all gets the precompiled
# copy, so a missing #include is still found.
HEAVY_HEADERS = ("absl/container/flat_hash_map.h", "absl/container/flat_hash_set.h", "gmpxx.h")
# Clang refuses a precompiled header whose flags differ in these from the source's.
SHARED_FLAGS = ("-std=c++20", "-O2", "-DNDEBUG", "-pthread", "-fPIC", "-fno-semantic-interposition")
SOURCES_THAT_REPAY_PRECOMPILING = 3


@dataclass(frozen=True)
class Source:
    path: Path
    stamp: Path  # Exists once the source has been found clean.
    is_heavy: bool


@cache
def text_of(path: Path) -> str:
    return path.read_text(errors="surrogateescape")


def included(source: Path, folders: list[Path]) -> tuple[set[Path], set[str]]:
    """The project's files that the source reads, and the names of the system's headers in them."""
    files, system, pending = {source}, set(), [source]
    while pending:
        file = pending.pop()
        for name in INCLUDE.findall(text_of(file)):
            places = (folder / name for folder in (file.parent, *folders))
            header = next((place.resolve() for place in places if place.is_file()), None)
            if header is None:
                system.add(name)
            elif header not in files:
                files.add(header)
                pending.append(header)
    return files, system


def describe(path: Path, command: str, configuration: str) -> Source:
    files, system = included(path, [Path(name) for name in re.findall(r" -I(\S+)", command)])
    parts = [configuration, command]
    for file in sorted(files):
        parts += [str(file), text_of(file)]
    inputs = json.dumps([part.replace(str(ROOT), "") for part in parts])
    stamp = CLEAN / hashlib.sha256(inputs.encode()).hexdigest()
    return Source(path, stamp, system.issuperset(HEAVY_HEADERS))


def precompile(folder: Path) -> list[str]:
    """Compiles the heavy headers into the folder, and returns the flags that use them."""
    header, compiled = folder / "heavy.h", folder / "heavy.pch"
    header.write_text("".join(f"#include <{name}>\n" for name in HEAVY_HEADERS))
    options = ["-x", "c++-header", "-w", "-fpch-instantiate-templates", *SHARED_FLAGS]
    subprocess.run([COMPILER, *options, header, "-o", compiled], check=True)
    return [f"--extra-arg={flag}" for flag in (*SHARED_FLAGS, "-include-pch", compiled)]


def check(source: Source, precompiled: list[str]) -> bool:
    before = source.path.read_text(errors="surrogateescape")
    flags = precompiled if source.is_heavy else []
    run = subprocess.run(
        [TIDY, "-p", BUILD, "--quiet", *flags, source.path],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    print(run.stdout, end="", flush=True)
    # A source that was edited while it waited its turn is not the one that the stamp names.
    if run.returncode == 0 and before == text_of(source.path):
        source.stamp.touch()
    return run.returncode == 0


def main(names: list[str]) -> int:
    version = subprocess.run([TIDY, "--version"], capture_output=True, text=True, check=True).stdout
    configuration = version + text_of(ROOT / ".clang-tidy")
    entries = json.loads(text_of(BUILD / "compile_commands.json"))
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    # For a source that the build does not know, clang-tidy guesses the command from its neighbours.
    guess = f" -I{ROOT / 'src'} -I{ROOT / 'include'} -I{ROOT / 'tests'}"
    paths = [Path(name).resolve() for name in names]
    sources = [describe(path, commands.get(path, guess), configuration) for path in paths]
    unchecked = [source for source in sources if not source.stamp.exists()]
    CLEAN.mkdir(parents=True, exist_ok=True)

    jobs = int(os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count() or 1)
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(jobs) as pool:
        repays = sum(source.is_heavy for source in unchecked) >= SOURCES_THAT_REPAY_PRECOMPILING
        precompiled = precompile(Path(folder)) if repays else []
        results = list(pool.map(lambda source: check(source, precompiled), unchecked))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
