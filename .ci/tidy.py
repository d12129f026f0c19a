#!/usr/bin/env python3
"""Runs clang-tidy on many files at the cost of a few: .ci/tidy.py BUILD_FOLDER FILE...

Most of its time goes on the libraries' headers, and precompiled ones only slow it down. So files are joined end to
end, and each batch reads those headers once. They are joined rather than included because some checks look only at
the main file. A file that a batch complains of is then checked alone, and only that verdict counts.
"""
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

MOST_FILES_IN_A_BATCH = 16
# A macro between files also restarts readability-duplicate-include's list.
SEPARATOR = "#undef FLUXLAB_NEXT_FILE\n"

Checker = Callable[[Path], subprocess.CompletedProcess]


def flags_of(build: Path) -> list[str]:
    """The macros and include folders of all the build's files together, and its instruction set."""
    flags = ["-std=c++20", "-fopenmp"]
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags += [word for word in words if word.startswith(("-D", "-I", "-isystem", "-march"))]
    return list(dict.fromkeys(flags))


def declared_names(text: str) -> set[str]:
    """Roughly what a formatted file declares outside classes and functions. A name missed costs only time."""
    declaration = r"^(?!namespace |using namespace |template |BOOST_)[a-zA-Z\[][^\n(={;]*?([\w:]+)(?: ?[({;=]| : )"
    return set(re.findall(declaration, text, re.MULTILINE)) - {"operator", "public", "final"}


def must_go_alone(text: str) -> bool:
    """Macros would reach the files that follow, and their uses would hide an unused using-declaration."""
    borrowed = re.findall(r"^\s*(?:using [\w:]+::|namespace )(\w+)(?:;| =)", text, re.MULTILINE)
    code = re.sub(r'(?://|#).*|"(?:\\.|[^"\\\n])*"|^\s*(?:using [\w:]+;|namespace \w+ =)', "", text, flags=re.MULTILINE)
    return "#define" in text or any(not re.search(rf"(?<![\w:.]){name}\b", code) for name in borrowed)


def batches_of(files: list[Path]) -> list[list[Path]]:
    """Files from one part of the project, of which no two declare the same name."""
    alone = []
    batches: list[tuple[list[Path], set[str]]] = []
    for file in files:
        text = file.read_text(encoding="utf-8")
        if must_go_alone(text):
            alone.append([file])
            continue
        names = declared_names(text)
        for members, taken in batches:
            if part_of(members[0]) == part_of(file) and len(members) < MOST_FILES_IN_A_BATCH and not names & taken:
                members.append(file)
                taken |= names
                break
        else:
            batches.append(([file], names))
    return [members for members, _ in batches] + alone


def part_of(file: Path) -> str:
    return "tests" if "tests" in file.parts else file.parts[0]


def suspects_in(batch: list[Path], check: Checker) -> tuple[list[Path], bool]:
    """The files that `check` complains of when they are joined, and whether the others were checked in full."""
    texts = [file.read_text(encoding="utf-8") + "\n" + SEPARATOR for file in batch]
    owner_of_line = [file for file, text in zip(batch, texts) for _ in range(text.count("\n"))]
    with tempfile.TemporaryDirectory() as folder:
        joined = Path(folder, "joined.cpp")
        joined.write_text("".join(texts), encoding="utf-8")
        result = check(joined)
    if result.returncode == 0:
        return [], True
    places = re.findall(r"^(\S+):(\d+):\d+: (?:fatal )?error", result.stdout, re.MULTILINE)
    if not places or any(path != str(joined) for path, _ in places):
        return batch, True
    suspects = {owner_of_line[int(line) - 1] for _, line in places}
    only_findings = result.stdout.count("-warnings-as-errors]") == len(places)
    return [file for file in batch if file in suspects], only_findings


def failures_in(batch: list[Path], check: Checker) -> int:
    suspects, rest_is_clean = suspects_in(batch, check) if len(batch) > 1 else (batch, True)
    failures = 0
    for file in suspects:
        result = check(file)
        if result.returncode != 0:
            print(result.stdout, flush=True)
            failures += 1
    rest = [] if rest_is_clean else [file for file in batch if file not in suspects]
    return failures + (failures_in(rest, check) if rest else 0)


def check_all(files: list[Path], before: list[str], after: list[str], jobs: int) -> int:
    """Runs the command `before` FILE `after`, and returns how many files fail."""
    def check(file: Path) -> subprocess.CompletedProcess:
        return subprocess.run([*before, file, *after], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    with ThreadPoolExecutor(jobs) as pool:
        return sum(pool.map(lambda batch: failures_in(batch, check), batches_of(files)))


if __name__ == "__main__":
    tidy = ["clang-tidy-22", "--quiet", "--config-file=.clang-tidy"]
    sources = [Path(name) for name in sys.argv[2:]]
    sys.exit(min(1, check_all(sources, tidy, ["--", *flags_of(Path(sys.argv[1]))], len(os.sched_getaffinity(0)))))
