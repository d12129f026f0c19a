import os
from pathlib import Path

import pytest


@pytest.mark.parametrize("words, cause", [
    ("solve sod --cells 0", "--cells"),
    ("solve sod --cells 10x", "--cells"),
    ("solve implosion --cells 10x", "--cells"),
    ("solve sod --cells 10x10", "1-D"),
    ("solve sod --cells 2.5", "whole number"),
    ("solve sod --cfl 5", "CFL"),
    ("solve sod --cfl 0,4", "decimal point"),
    ("solve sod --cfl nan", "finite"),
    ("solve sod --t-end -1", "final time"),
    ("solve sod --dt 0.1", "CFL number"),
    ("solve sod --dt 0.001 --cfl 0.2", "not both"),
    ("solve sod --threads 0", "--threads"),
    ("solve sod --snapshots 0.1,0.3", "0.3"),
    ("solve sod --animate", "--snapshots"),
    ("solve sod --theta 3", "1 to 2"),
    ("solve sod --flux lcd --flux cu", "--flux"),
    ("solve implosion --cells 3000000", "GB of memory"),
    ("solve sodd", "did you mean 'sod'"),
    ("solve sod --flux ldc", "did you mean 'lcd'"),
    ("solve sod --cell 5", "did you mean '--cells'"),
    ("slove sod", "did you mean 'solve'"),
    ("solve burgers-fan --flux hllc", "rusanov"),
    ("solve missing.toml", "No such file"),
    ("solve /dev/zero", "1 MiB"),
    ("solve", "PROBLEM"),
    ("solve sod lax", "lax"),
    ("resume nowhere", "no run.json"),
    ("paper 10", "1 to 9"),
    ("paper --scale 0", "--scale"),
    ("paper --scale 500", "GB of memory"),
    ("verify --schemes lcd/weno", "aweno"),
    ("converge sod --cells 50,50", "twice"),
    ("converge explosion --cells 20,40", "three meshes"),
    ("cost sod --equal-time --cells 50,100", "one mesh"),
    ("cost burgers-fan --schemes lcd,ldcu", "ldcu"),
])
def test_nonsense_is_refused_before_anything_is_written(fluxlab, words, cause):
    assert cause in fluxlab(words, status=2).stderr
    assert os.listdir() == []


def test_every_command_has_help_with_examples(fluxlab):
    for command in "solve resume paper verify converge cost league bench-report list show".split():
        assert f"Examples:\n  fluxlab {command}" in fluxlab(command, "--help").stdout


def test_a_breakdown_names_the_place_and_writes_no_solution(fluxlab):
    fluxlab("solve blast-wave --no-plot --out run")
    good = fluxlab.final("run")
    message = fluxlab("solve blast-wave --guard off --no-plot --out run", status=1).stderr
    assert all(part in message for part in ("cell ", "t = ", "rho = ", "p = -"))
    assert sorted(os.listdir("run")) == [".fluxlab-files", "previous", "run-report.md", "run-study.toml", "run.json"]
    assert fluxlab.record("run")["status"] == "failed"
    assert fluxlab.final("run/previous") == good


def test_missing_gnuplot_and_an_unusable_folder_are_reported_first(fluxlab):
    bare = {**os.environ, "PATH": "/nonexistent"}
    assert "gnuplot" in fluxlab("solve implosion", status=2, env=bare).stderr
    assert "gnuplot" in fluxlab("paper --full", status=2, env=bare).stderr
    fluxlab("solve sod --no-plot", env=bare)
    Path("file").write_text("")
    assert "cannot write" in fluxlab("solve implosion --out file/run", status=2).stderr
