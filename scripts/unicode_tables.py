#!/usr/bin/env python3
"""Writes src/pattern/internal/unicode_tables.inc by asking CPython and Node about every letter.

The tables follow the Python that runs this script and the `node` on the PATH, so they hold what
those engines really do. The names of JavaScript's properties come from three npm packages.
"""

import json
import platform
import re
import subprocess
import sys
import tempfile
import textwrap
import unicodedata
from itertools import pairwise
from pathlib import Path

TARGET = Path(__file__).resolve().parents[1] / "src/pattern/internal/unicode_tables.inc"
PACKAGES = [
    "unicode-canonical-property-names-ecmascript@3",
    "unicode-property-aliases-ecmascript@3",
    "unicode-property-value-aliases-ecmascript@2",
]
ASK_NODE = r"""
import canonical from "unicode-canonical-property-names-ecmascript";
import aliases from "unicode-property-aliases-ecmascript";
import values from "unicode-property-value-aliases-ecmascript";

const letters = Array.from({length: 0x110000}, (_, code) => String.fromCodePoint(code));
// Two texts, so that no surrogates pair up.
const texts = [letters.slice(0, 0xDC00).join(""), letters.slice(0xDC00).join("")];
const bounds = property => texts.flatMap(text =>
  [...text.matchAll(new RegExp(`\\p{${property}}{1,4096}`, "gu"))].flatMap(([run]) =>
    [run.codePointAt(0), run.codePointAt(0) + [...run].length]));

const classes = {};
const add = (prefix, name, spellings) => {
  const known = [name, ...[...spellings].filter(([, to]) => to == name).map(([from]) => from)];
  try {
    classes[[...new Set(known)].map(one => prefix + one).join(" ")] = bounds(prefix + name);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
};
for (const name of canonical) add("", name, aliases);
for (const [prefix, property] of [["gc=", "General_Category"], ["sc=", "Script"],
                                  ["scx=", "Script_Extensions"]]) {
  for (const name of new Set(values.get(property).values())) {
    add(prefix, name, values.get(property));
  }
}
const cased = texts.flatMap(text => text.match(/[\p{Cased}\p{CWCF}\p{CWCM}]/gu));
const joined = cased.join("");
const orbits = cased.map(letter =>
  joined.match(new RegExp(letter, "giu")).map(one => one.codePointAt(0)));
console.log(JSON.stringify({versions: process.versions, classes, orbits}));
"""


def ask_node() -> str:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["npm", "install", "--silent", "--prefix", folder, *PACKAGES], check=True)
        command = ["node", "--input-type=module", "--eval", ASK_NODE]
        return subprocess.check_output(command, cwd=folder, text=True)


def base36(number: int) -> str:
    high, low = divmod(number, 36)
    return (base36(high) if high else "") + "0123456789abcdefghijklmnopqrstuvwxyz"[low]


def row(names: str, numbers: list[int]) -> str:
    lines = textwrap.wrap(" ".join(map(base36, numbers)), 95)
    return f'{{" {names} ",\n' + "\n".join(f' "{line} "' for line in lines) + "},\n"


def class_row(names: str, bounds: list[int]) -> str:
    """Each range is its distance from the one before, and its size."""
    return row(names, [after - before for before, after in pairwise([0, *bounds])])


def orbit_row(name: str, orbits: list[list[int]]) -> str:
    """Each orbit is its size, its first letter, and the distances to the others."""
    distinct = sorted({tuple(orbit) for orbit in orbits if len(orbit) > 1})
    members = [letter for orbit in distinct for letter in orbit]
    if len(members) != len(set(members)):
        sys.exit(f"{name} is no equivalence")
    numbers = []
    for orbit in distinct:
        numbers += [len(orbit), *(after - before for before, after in pairwise([0, *orbit]))]
    return row(name, numbers)


def python_rows() -> list[str]:
    letters = "".join(map(chr, range(0x110000)))
    rows = []
    for name in "dsw":
        runs = re.finditer(f"\\{name}+", letters)
        rows.append(class_row(f"python:{name}", [end for run in runs for end in run.span()]))
    changed = [letter for letter in letters if not letter.lower() == letter == letter.upper()]
    cased = "".join(sorted({one for c in changed for one in c + c.lower() + c.upper()}))
    orbits = [list(map(ord, re.findall(letter, cased, re.IGNORECASE))) for letter in cased]
    return [*rows, orbit_row("python:case", orbits)]


def main() -> None:
    node = json.loads(ask_node())
    versions = node["versions"]
    heading = (
        "// Written by scripts/unicode_tables.py. Do not edit.\n"
        f"// CPython {platform.python_version()} has Unicode {unicodedata.unidata_version}, "
        f"and Node {versions['node']} has Unicode {versions['unicode']}.\n"
    )
    rows = [*python_rows(), orbit_row("js:case", node["orbits"])]
    rows += [class_row(names, bounds) for names, bounds in node["classes"].items()]
    TARGET.write_text(heading + "".join(rows))


if __name__ == "__main__":
    main()
