#!/usr/bin/env python3
"""Measures fluxlab's errors on the problems of three published tables.

    reproduce.py PROGRAM

It writes the tables of report.md between their marks, results.csv, and references.json, which has the references on
the coarsest meshes for the tests.
"""
import csv
import functools
import json
import math
import re
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

HERE = Path(__file__).resolve().parent
RIPA = HERE.parent.parent / "examples" / "ripa"


@dataclass(frozen=True)
class Case:
    """One reading of the set-up behind a table."""
    table: str
    problem: Path
    length: float
    cells: tuple[int, ...]
    reference_cells: int
    variables: str
    reading: str = "Main reading"
    theta: float = 1.3
    averaged: bool = True
    edit: tuple[str, str] = ("", "")  # A text in the problem file, and what takes its place.
    changes_flow: bool = False  # The reference then needs the edit too.


# Chu, Herty and Kurganov (2025)
PUBLISHED = {
    "5.1": {"cu": (1.16, 0.665, 0.339), "lcd": (0.853, 0.421, 0.196)},
    "5.2": {"cu": (0.406, 0.257, 0.153), "lcd": (0.193, 0.105, 0.0570)},
    "5.4": {"cu": (0.0544, 0.0308, 0.0148), "lcd": (0.0299, 0.0165, 0.00750)},
}
GAS_BUBBLE = Case("5.1", HERE / "gas-bubble.toml", 3, (150, 300, 600), 3000, "characteristic")
AIR_IN_WATER = Case("5.2", HERE / "air-in-water.toml", 18, (180, 360, 720), 7200, "characteristic")
DAM = Case("5.4", RIPA / "dam.toml", 2, (200, 400, 800), 4000, "equilibrium")
TABLES = (GAS_BUBBLE, AIR_IN_WATER, DAM)


def readings_of(case):
    yield case
    yield replace(case, reading="Primitive variables", variables="primitive")
    yield replace(case, reading="θ = 2", theta=2)
    yield replace(case, reading="Centre values", averaged=False)
    if case is GAS_BUBBLE:
        yield replace(case, reading="Edge cells inside", edit=("margin = 1e-9", "margin = -1e-9"))
        yield replace(case, reading="Right end free", edit=('right = "wall"', 'right = "copy"'), changes_flow=True)


@functools.cache
def solve(program, problem, edit, cells, flux, theta, variables):
    """The first variable, which is the density or the depth."""
    with tempfile.TemporaryDirectory() as folder:
        text = problem.read_text()
        assert edit[0] in text
        Path(folder, "problem.toml").write_text(text.replace(*edit))
        command = [program, "solve", "problem.toml", "--cells", cells, "--flux", flux, "--theta", theta,
                   "--variables", variables, "--cfl", 0.45, "--guard", "positivity", "--sampling", "centres",
                   "--no-plot", "--out", "run"]
        if problem.parent == RIPA:
            command += ["--with", RIPA / "ripa.cpp"]
        subprocess.run(list(map(str, command)), cwd=folder, check=True, stdout=subprocess.DEVNULL)
        with open(Path(folder, "run", "final.csv"), newline="") as file:
            return [float(row.get("rho") or row["h"]) for row in csv.DictReader(file)]


def surface(depths):
    """Adds the bed of dam.toml."""
    def bed(x):
        return sum(height * (1 + math.cos(10 * math.pi * (x - top))) / 2
                   for top, height in ((-0.3, 2), (0.3, 1)) if abs(x - top) < 0.1)
    return [h + bed(-1 + 2 * (i + 0.5) / len(depths)) for i, h in enumerate(depths)]


def values_of(program, case, flux, cells):
    values = solve(program, case.problem, case.edit, cells, flux, case.theta, case.variables)
    return surface(values) if case.problem == DAM.problem else values


def reference_for(program, case, cells):
    """The fine run's averages over these cells, or its values at their centres."""
    usual = next(one for one in TABLES if one.table == case.table)
    if case.changes_flow:
        usual = replace(usual, edit=case.edit)
    fine = values_of(program, usual, "cu", case.reference_cells)
    ratio = len(fine) // cells
    parts = [fine[i * ratio:(i + 1) * ratio] for i in range(cells)]
    return [statistics.fmean(part if case.averaged else part[(ratio - 1) // 2:ratio // 2 + 1]) for part in parts]


def error_of(program, case, flux, reference):
    """The sum of |error| times the cells' width."""
    values = values_of(program, case, flux, len(reference))
    return case.length * statistics.fmean(abs(a - b) for a, b in zip(values, reference))


def table_of(program, usual, results):
    published = PUBLISHED[usual.table]
    meshes = [f"Δx = 1/{cells / usual.length:g}" for cells in usual.cells]
    rows = [["Flux", "Errors", *meshes], ["---"] * (2 + len(meshes))]
    for flux, theirs in published.items():
        rows.append([f"`{flux}`", "**Published**", *(f"**{error:#.3g}**" for error in theirs)])
        for case in readings_of(usual):
            ours = [error_of(program, case, flux, reference_for(program, case, cells)) for cells in case.cells]
            results += [[case.table, case.reading, flux, *entry] for entry in zip(case.cells, ours, theirs)]
            entries = [f"{a:#.3g} ({round(100 * (a / b - 1)):+d} %)" for a, b in zip(ours, theirs)]
            rows.append(["", case.reading, *entries])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def main(program):
    report = (HERE / "report.md").read_text(encoding="utf-8")
    results = [["table", "reading", "flux", "cells", "error", "published"]]
    for case in TABLES:
        report, found = re.subn(rf"(?<=<!-- {case.table} -->\n).*?(?=<!-- end -->)",
                                f"\n{table_of(program, case, results)}\n", report, count=1, flags=re.DOTALL)
        assert found == 1
    (HERE / "report.md").write_text(report, encoding="utf-8")
    with open(HERE / "results.csv", "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(results)
    coarsest = {case.table: [round(v, 6) for v in reference_for(program, case, case.cells[0])] for case in TABLES}
    (HERE / "references.json").write_text(json.dumps(coarsest) + "\n")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve())
