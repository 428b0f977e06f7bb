"""The solvers that a benchmark can name: bobbin, the installed peers, or any command."""

import hashlib
import json
import os
import re
import shlex
import shutil
from dataclasses import dataclass, field
from pathlib import Path

from harness import ROOT
from harness.problems import UsageError

BOBBIN = Path(os.environ.get("BOBBIN", ROOT / "build" / "bobbin"))
PEERS = Path(os.environ.get("BOBBIN_PEERS", ROOT / ".peers"))
STRATEGIES = {"bobbin": [], "compose": ["--strategy", "compose"]}

# A comment, a string literal, a quoted symbol or a simple symbol.
TOKEN = re.compile(rb';[^\n]*|"[^"]*"|\|[^|]*\||[^\s();"|]+')


@dataclass(frozen=True)
class Solver:
    name: str
    command: list[str]
    """The problem's path replaces {file}, or else comes last."""
    version: str
    """Differs whenever the solver may behave differently, so that no stale result is resumed."""
    spellings: dict[str, str] = field(default_factory=dict)
    """The solver's own names for operators that SMT-LIB does not define."""

    def command_for(self, file: Path) -> list[str]:
        if not any("{file}" in word for word in self.command):
            return [*self.command, str(file)]
        return [word.replace("{file}", str(file)) for word in self.command]

    def respell(self, script: bytes) -> bytes:
        spellings = {ours.encode(): theirs.encode() for ours, theirs in self.spellings.items()}
        if not any(ours in script for ours in spellings):
            return script
        return TOKEN.sub(lambda token: spellings.get(token[0], token[0]), script)


def from_command(name: str, command: list[str]) -> Solver:
    program = shutil.which(command[0])
    if program is None:
        raise UsageError(f"solver {name}: there is no program {command[0]}")
    with Path(program).open("rb") as contents:
        digest = hashlib.file_digest(contents, "sha256").hexdigest()[:8]
    return Solver(name, [program, *command[1:]], shlex.join([f"build-{digest}", *command[1:]]))


def installed_peers() -> dict[str, Solver]:
    """Reads the list that scripts/install-peers leaves behind."""
    manifest = PEERS / "peers.json"
    if not manifest.is_file():
        return {}
    return {
        name: Solver(
            name,
            [word.replace("{peers}", str(PEERS.resolve())) for word in peer["command"]],
            peer["version"],
            peer["spellings"],
        )
        for name, peer in json.loads(manifest.read_text()).items()
    }


def parse_solvers(specification: str) -> list[Solver]:
    """Reads `peers`, or `[NAME=]PROGRAM [FLAG...]`, whose PROGRAM may be a strategy or a peer."""
    peers = installed_peers()
    if specification == "peers":
        return list(peers.values())
    named = re.fullmatch(r"([\w.+-]+)=(.*)", specification, re.DOTALL)
    words = shlex.split(named[2] if named else specification)
    if not words:
        raise UsageError(f"solver '{specification}' has no command")
    program, *flags = words
    name = named[1] if named else " ".join([Path(program).name, *flags])
    if program in STRATEGIES:
        return [from_command(name, [str(BOBBIN), *STRATEGIES[program], *flags])]
    if program in peers:
        peer = peers[program]
        version = " ".join([peer.version, *flags])
        return [Solver(name, [*peer.command, *flags], version, peer.spellings)]
    return [from_command(name, words)]
