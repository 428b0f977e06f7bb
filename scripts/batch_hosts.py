#!/usr/bin/env python3
"""Spreads `bobbin batch` over hosts with GNU parallel, and merges their results into one file.

Each host needs bobbin, Perl, rsync and tar. Files travel in chunks, and a chunk that fails on one
host is tried on another. After a kill, run the same command again to finish the batch.
"""

import argparse
import fcntl
import json
import os
import shlex
import shutil
import subprocess
import sys
import tarfile
from collections import Counter
from pathlib import Path
from typing import Any

EXAMPLE = """Flags after -- go to `bobbin batch` on the hosts, for example:
  %(prog)s -S alpha,me@beta --results results.jsonl problems/ -- --timeout 10"""

ERROR_LINES = 10

Record = dict[str, Any]


def list_files(paths: list[Path]) -> list[str]:
    files: dict[Path, str] = {}
    for path in paths:
        path.stat()
        for file in sorted(path.rglob("*.smt2")) if path.is_dir() else [path]:
            if not file.is_dir():
                files.setdefault(file.parent.resolve() / file.name, str(file))
    return list(files.values())


def read_records(path: Path) -> list[Record]:
    """A last line without its line break was cut short by a kill, and does not count."""
    lines = path.read_bytes().split(b"\n")[:-1] if path.exists() else []
    return [json.loads(line) for line in lines if line]


def record_line(record: Record) -> bytes:
    """Spelled as `bobbin batch` spells it, so that either can resume the other's results."""
    text = json.dumps(record, ensure_ascii=False, separators=(",", ":"))
    return text.encode(errors="backslashreplace") + b"\n"


def replace_file(path: Path, contents: bytes) -> None:
    partial = path.with_name(f"{path.name}.partial")
    partial.write_bytes(contents)
    partial.replace(path)


class Work:
    """The folder that a batch keeps until it is complete.

    Chunk N is the archive N.tar and GNU parallel's job N. The plan lists each chunk's files and
    only ever grows, so the numbers in the job log keep their meaning when the batch is resumed.
    """

    def __init__(self, folder: Path) -> None:
        folder.mkdir(exist_ok=True)
        self.folder = folder
        self._lock = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(self._lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise ValueError(f"another batch is using {folder}") from None
        self._plan = folder / "plan.json"
        self.chunks: list[list[str]] = []
        if self._plan.exists():
            self.chunks = json.loads(self._plan.read_text())

    def add(self, files: list[str], chunk_size: int) -> None:
        planned = {file for chunk in self.chunks for file in chunk}
        files = [file for file in files if file not in planned]
        for start in range(0, len(files), chunk_size):
            self.chunks.append(files[start : start + chunk_size])
            with tarfile.open(
                self.folder / f"{len(self.chunks)}.tar", "w", dereference=True
            ) as tar:
                for index, file in enumerate(self.chunks[-1]):
                    tar.add(file, f"{index}.smt2")
        replace_file(self._plan, json.dumps(self.chunks).encode())

    def run(self, logins: list[str], batch: str) -> None:
        # The status of `bobbin batch` is about the answers. A job fails only if it lacks some.
        # GNU parallel copies nothing for a local job, and only a local job sees BOBBIN_CHUNKS.
        job = (
            'mkdir {.} && : >{.}.jsonl && tar -xf "${BOBBIN_CHUNKS:-.}"/{} -C {.} && '
            + f"({batch}"
            + " --results {.}.jsonl {.} >/dev/null || true) &&"
            " test $(wc -l <{.}.jsonl) -eq $(ls {.} | wc -l) && cat {.}.jsonl;"
            " status=$?; rm -rf {.} {.}.jsonl; exit $status"
        )
        # One job for each host, since a batch fills its host's cores.
        command = ["parallel", *logins, "--jobs", "1", "--retries", "4"]
        command += ["--joblog", "joblog", "--resume-failed", "--results", "{.}.out"]
        command += ["--workdir", "..."]
        if logins != ["--sshlogin=:"]:
            command += ["--transferfile", "{}", "--cleanup"]
        command += ["--bar"] if sys.stderr.isatty() else []
        subprocess.run(
            [*command, f"sh -c {shlex.quote(job)}"],
            input="".join(f"{number}.tar\n" for number in range(1, len(self.chunks) + 1)).encode(),
            stdout=subprocess.DEVNULL,
            cwd=self.folder,
            env=os.environ | {"BOBBIN_CHUNKS": str(self.folder.resolve())},
            check=False,
        )

    def errors(self) -> dict[str, list[int]]:
        """What the chunks without results last wrote on standard error, and which ones wrote it."""
        chunks: dict[str, list[int]] = {}
        for number in range(1, len(self.chunks) + 1):
            log = self.folder / f"{number}.out.err"
            if log.exists() and not read_records(self.folder / f"{number}.out"):
                message = "\n".join(log.read_text(errors="replace").splitlines()[-ERROR_LINES:])
                chunks.setdefault(message or "no message", []).append(number)
        return chunks

    def records(self) -> list[Record]:
        return [
            record | {"file": files[int(Path(record["file"]).stem)]}
            for number, files in enumerate(self.chunks, 1)
            for record in read_records(self.folder / f"{number}.out")
        ]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog=EXAMPLE, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("paths", type=Path, nargs="+", metavar="PATH", help="files, and folders of *.smt2")
    add("--results", type=Path, required=True, metavar="FILE", help="the merged JSON lines")
    add("-S", "--sshlogin", action="append", default=[], help="logins, as GNU parallel takes them")
    add("--sshloginfile", type=Path, metavar="FILE", help="one login on each line")
    add("--bobbin", default="bobbin", metavar="COMMAND", help="how to start bobbin on the hosts")
    add("--chunk", type=int, default=32, metavar="N", help="files in each job (default: 32)")
    words = sys.argv[1:]
    split = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_args(words[:split], argparse.Namespace(flags=words[split + 1 :]))
    if not arguments.sshlogin and not arguments.sshloginfile:
        parser.error("name the hosts with --sshlogin or --sshloginfile")
    if arguments.chunk < 1:
        parser.error("--chunk must be at least 1")
    return arguments


def summarise(files: list[str], records: dict[str, Record]) -> int:
    """Returns the exit status."""
    done = [records[file] for file in files if file in records]
    counts = Counter(record["answer"] for record in done)
    tally = ", ".join(f"{counts[each]} {each}" for each in ("sat", "unsat", "unknown", "error"))
    print(f"{len(done)} of {len(files)} files: {tally}")
    contradicting = [record["file"] for record in done if record["contradiction"]]
    for file in contradicting:
        print(f"The answer contradicts the :status of {file!r}")
    if len(done) < len(files):
        print("No host finished the others. Run the same command again to retry them.")
    return 1 if counts["error"] or contradicting or len(done) < len(files) else 0


def main() -> int:
    arguments = parse_arguments()
    if not shutil.which("parallel"):
        raise ValueError("GNU parallel is not installed")
    files = list_files(arguments.paths)
    if not files:
        raise ValueError("there is no .smt2 file in the folders given")
    results: Path = arguments.results
    try:
        records = {record["file"]: record for record in read_records(results)}
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"{results} does not hold the results of a batch") from None

    work = Work(results.with_name(f"{results.name}.work"))
    work.add([file for file in files if file not in records], arguments.chunk)
    logins = [f"--sshlogin={login}" for login in arguments.sshlogin]
    if arguments.sshloginfile:
        logins.append(f"--sshloginfile={arguments.sshloginfile.resolve(strict=True)}")
    if work.chunks:
        work.run(logins, f"{arguments.bobbin} batch {shlex.join(arguments.flags)}")
    for message, numbers in work.errors().items():
        others = f" and {len(numbers) - 1} more" if len(numbers) > 1 else ""
        print(f"Chunk {numbers[0]}{others} failed: {message}", file=sys.stderr)
    for record in work.records():
        records.setdefault(record["file"], record)
    replace_file(results, b"".join(map(record_line, records.values())))
    if all(file in records for file in files):
        if work.chunks:
            (work.folder / "joblog").replace(results.with_name(f"{results.name}.joblog"))
        shutil.rmtree(work.folder)
    return summarise(files, records)


if __name__ == "__main__":
    sys.set_int_max_str_digits(0)  # Models have integers of any size.
    try:
        sys.exit(main())
    except (OSError, ValueError) as error:
        sys.exit(f"{Path(sys.argv[0]).name}: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
