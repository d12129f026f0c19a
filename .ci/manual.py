#!/usr/bin/env python3
"""Follows the tutorial and the Python page in a scratch folder, as a reader would, and checks the manual's links.

A block after the words "Save it as `NAME`:" becomes that file. Blocks of sh and python are run, and a command must
succeed unless its comment says that it exits with status 1. Each line of a block of text must be in the last output.
"""
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def blocks_of(page: str) -> list[tuple[str, str, str]]:
    """The name to save each under, if any, its language and its text."""
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(r"(?:Save it as `(\S+)`:\s+)?^```(\w+)\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


def run(command: str, folder: Path) -> str:
    print("$", command, flush=True)
    done = subprocess.run(command, shell=True, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if done.returncode != (1 if "exits with status 1" in command else 0) or "Warning" in done.stdout:
        sys.exit(f"{done.stdout}The command above warned, or ended with the wrong status ({done.returncode}).")
    return done.stdout


def follow(folder: Path) -> None:
    (folder / "run").write_text(f'#!/bin/sh\nFLUXLAB_CACHE=$PWD/cache exec {shlex.quote(str(ROOT / "run"))} "$@"\n')
    (folder / "run").chmod(0o755)
    (folder / "examples").symlink_to(ROOT / "examples")
    output = ""
    for name, language, text in blocks_of("tutorial.md"):
        if name:
            (folder / name).write_text(text, encoding="utf-8")
        elif language == "sh":
            output = "".join(run(command, folder) for command in text.replace("\\\n", "").splitlines())
        else:
            for line in text.splitlines():
                if " ".join(line.split()) not in " ".join(output.split()):
                    sys.exit(f"{output}The tutorial shows this line, which is not in the output above:\n{line}")
    (folder / "page.py").write_text("".join(text for _, _, text in blocks_of("python.md")), encoding="utf-8")
    run("./run python page.py", folder)


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links() -> list[str]:
    broken = []
    for page in (page for pattern in ("*.md", "docs/*.md", "reports/*.md") for page in ROOT.glob(pattern)):
        for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text(encoding="utf-8")):
            target = page.parent / path if path else page
            if not target.exists() or (anchor and anchor not in anchors_of(target)):
                broken.append(f"{page.relative_to(ROOT)}: the link to {path}#{anchor} leads nowhere")
    return broken


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        follow(Path(scratch))
    sys.exit("\n".join(broken_links()) or print("The manual's commands and links work."))
