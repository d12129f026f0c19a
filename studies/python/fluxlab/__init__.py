"""Verifies and compares shock-capturing schemes.

Each function runs the fluxlab command of its name, and so gives the program's own numbers. A keyword is that command's
option: `t_end=0.1` is `--t-end 0.1`. docs/python.md has examples.
"""
from ._commands import compare, converge, cost, exact, score, solve, study, sweep, verify
from ._core import InputError
from ._formulas import Flux, Reconstruction
from ._program import Breakdown, FluxlabWarning, RunError
from ._results import Card, Judged, Run, Section, Solution, Study, Table

__all__ = ["solve", "converge", "cost", "compare", "sweep", "score", "verify", "study", "exact", "Flux",
           "Reconstruction", "Run", "Solution", "Study", "Card", "Section", "Table", "Judged",
           "InputError", "RunError", "Breakdown", "FluxlabWarning"]
