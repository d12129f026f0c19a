"""Verifies and compares shock-capturing schemes.

Each function runs the fluxlab command of its name, and so gives the program's own numbers. A keyword is that command's
option: `t_end=0.1` is `--t-end 0.1`. docs/python.md has examples.
"""
from ._commands import compare, converge, cost, score, solve, sweep, verify
from ._core import InputError
from ._flux import Flux
from ._program import Breakdown, FluxlabWarning, RunError
from ._results import Card, Judged, Run, Study, Table

__all__ = ["solve", "converge", "cost", "compare", "sweep", "score", "verify", "Flux", "Run", "Study", "Card", "Table",
           "Judged", "InputError", "RunError", "Breakdown", "FluxlabWarning"]
