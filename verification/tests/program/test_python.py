"""The Python module. The fixture `fluxlab` is the program, so the module is called `lab` here."""
import gc
import signal
import subprocess
import sys
import time
from pathlib import Path

import fluxlab as lab
import h5py
import numpy as np
import pytest

pytestmark = pytest.mark.filterwarnings("error")


def rusanov(left, right, gamma, viscosity=1.0, enthalpy=1.0):
    # Both sides at once, since a call of NumPy costs more than its arithmetic.
    rho, u, v, p = np.concatenate((left, right), axis=1)
    n = left.shape[1]
    energy = p / (gamma - 1) + rho * (u * u + v * v) / 2
    state = np.array([rho, rho * u, rho * v, energy])
    flux = u * state
    flux[1] += p
    flux[3] += enthalpy * p * u
    speed = np.abs(u) + np.sqrt(gamma * p / rho)
    damping = viscosity * np.maximum(speed[:n], speed[n:])
    return (flux[:, :n] + flux[:, n:] - damping * (state[:, n:] - state[:, :n])) / 2


def test_solve_gives_the_programs_bits(fluxlab):
    run = lab.solve("vortex", scheme="hllc/aweno-z", cells=(12, 10), t_end=0.1, sampling="averages",
                    set={"gamma": 1.5})
    fluxlab("solve vortex --flux hllc --reconstruction aweno-z --cells 12x10 --t-end 0.1 --set gamma=1.5 --no-plot",
            "--sampling", "averages", "--out", "run")
    with h5py.File("run/final.h5") as file:
        assert (run["p"] == file["primitive/p"]).all() and (run["rho_v"] == file["conserved/rho_v"]).all()
    assert (run["rho"].shape, len(run.x), len(run.y), run.t) == ((10, 12), 12, 10, 0.1)
    folder = run.folder
    del run
    gc.collect()
    assert not folder.exists() and [path.name for path in Path().iterdir()] == ["run"]


def test_studies_give_the_programs_numbers_and_show_in_a_notebook(fluxlab):
    study = lab.converge("sod", schemes=["cu", "lcd"], cells=np.array([20, 40]))
    fluxlab("converge sod --schemes cu,lcd --cells 20,40 --out study")
    assert study["l1"].tolist() == [float(row["l1"]) for row in fluxlab.results()]
    rows = study.where(scheme="lcd", variable="rho")
    assert rows["cells"].tolist() == [20, 40] and np.isnan(rows["order_l1"][0])
    assert "data:image/png" in study._repr_html_() and "<td>lcd</td>" in rows._repr_html_() and "order" in repr(study)
    costs = lab.cost("sod", "lcd", [20, 40], out="costs")
    assert costs["l1"].tolist() == rows["l1"].tolist() and Path("costs/work-precision.pdf").exists()
    swept = lab.sweep("sod", {"cfl": [0.2, 0.4]}, cells=20)
    assert swept.where(cfl=0.4, variable="rho")["l1"] == rows["l1"][0]


def test_score_takes_arrays_dicts_and_runs():
    def wave(n):
        x = (np.arange(n) + 0.5) / n
        return {"x": x, "rho": 1 + 0.2 * np.sin(2 * np.pi * x) * np.sinc(1 / n) + n ** -3.0}

    assert lab.score("density-wave", **wave(10)).where(scheme="yours")["l1"] == pytest.approx([1e-3])
    run = lab.solve("density-wave", cells=10, sampling="averages")
    study = lab.score("density-wave", codes={"mine": [wave(10), wave(20)], "run": run})
    assert study.where(scheme="mine")["order_l1"][1] == pytest.approx(3)
    assert study.verdicts["run"] == "sound" and lab.score("density-wave", rho=[2] * 10).verdict == "wrong"
    assert (study.where(scheme="run")["l1"] == study.where(scheme="lcd", cells=10)["l1"]).all()


@pytest.mark.parametrize("problem, cells", [("sod", 70), ("quadrants-3", (10, 6))])
def test_a_flux_in_numpy_is_the_flux_in_cpp(problem, cells):
    mine = lab.solve(problem, flux=rusanov, cells=cells, t_end=0.05)
    assert mine.record["flux"] == "numpy-rusanov"
    for name, values in lab.solve(problem, "rusanov", cells, t_end=0.05).variables.items():
        np.testing.assert_allclose(mine[name], values, atol=1e-12)


def test_an_edited_flux_is_not_served_its_old_runs(fluxlab):
    def error(viscosity):
        flux = lab.Flux(lambda *face: rusanov(*face, viscosity), "mine")
        return lab.converge("sod", ["mine/constant"], [20], flux=flux, out="study")["l1"][0]

    assert error(1.2) > 1.02 * error(1)


def test_files_in_the_way_are_kept_and_named(fluxlab):
    lab.solve("sod", cells=8, flux=rusanov, out="run")
    assert "previous" in lab.solve("sod", cells=10, flux=rusanov, csv=np.True_, out="run").text
    Path("run/report.md").write_text("mine")
    with pytest.warns(lab.FluxlabWarning, match="report.md"):
        lab.converge("sod", "lcd", [8], out="run")
    assert Path("run/previous/report.md").read_text() == "mine" and fluxlab.record("run/previous-1")["cells"] == [8]


def test_collapsed_steps_are_told_before_the_call_ends(fluxlab):
    Path("slow.toml").write_text(fluxlab("show sod").stdout + '[source]\nrho_u = "-1e9*u"')
    with subprocess.Popen([sys.executable, "-B", "-c", "import fluxlab; fluxlab.solve('slow.toml')"],
                          stderr=subprocess.PIPE, text=True,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as python:
        warning = python.stderr.readline()
        python.send_signal(signal.SIGINT)
        python.communicate(timeout=120)
    assert "collapsed" in warning and "`source`" in warning


def test_errors_are_exceptions():
    def raises(left, right, gamma):
        raise ZeroDivisionError("mine")

    for call, error, words in [
            (lambda: lab.solve("sodd"), lab.InputError, "did you mean 'sod'"),
            (lambda: lab.solve("sod", clf=0.3), ValueError, "did you mean '--cfl'"),
            (lambda: lab.solve("sod", flux=lambda left, right, gamma: -left, guard=False), lab.Breakdown, "t = "),
            (lambda: lab.solve("sod", flux=raises), ZeroDivisionError, "mine"),
            (lambda: lab.verify(flux=raises), ZeroDivisionError, "mine"),
            (lambda: lab.solve("sod", flux=lambda left, right, gamma: left[:3]), ValueError, r"the shape \(3, "),
            (lambda: lab.solve("dam-break", flux=rusanov), lab.InputError, "not defined for the shallow-water"),
            (lambda: lab.cost("sod", [rusanov, "lcd"]), lab.InputError, "time of a flux in NumPy"),
            (lambda: lab.score("sod", rho=[1, 1], presure=[1, 1]), lab.InputError, "'presure'"),
            (lambda: lab.score("sod", x=[0.25, 0.75], rho=[1, 1, 1, 1]), lab.InputError, "x has 2 values")]:
        with pytest.raises(error, match=words):
            call()
    with pytest.warns(lab.FluxlabWarning, match="NaN"):
        lab.solve("sod", cells=20, flux=lambda left, right, gamma: left * np.nan)
    with pytest.warns(lab.FluxlabWarning, match="CFL"):
        assert lab.solve("sod", cells=20, cfl=0.9).t == 0.2


@pytest.mark.parametrize("call", ["solve('implosion', cells=300, out='run')", "verify(out='run')",
                                  "solve('implosion', flux=rusanov, out='run')", "verify(flux=rusanov, out='run')"])
def test_ctrl_c_stops_a_call_and_the_next_one_works(fluxlab, call):
    script = (f"import sys; sys.path.append({str(Path(__file__).parent)!r})\nfrom test_python import *\n"
              "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
              f"try: lab.{call}\nexcept KeyboardInterrupt: print('then', lab.solve('sod', rusanov, 8).t)")
    with subprocess.Popen([sys.executable, "-B", "-c", script], stdout=subprocess.PIPE, text=True) as python:
        while not Path("run").exists() and python.poll() is None:
            time.sleep(0.01)
        python.send_signal(signal.SIGINT)
        assert python.communicate(timeout=120)[0] == "then 0.2\n"
    assert not Path("run/final.h5").exists() and not Path("run/results.csv").exists()


def test_the_card_tells_a_right_flux_in_numpy_from_a_wrong_one():
    calls = []

    def counted(*face):
        calls.append(None)
        return rusanov(*face)

    card = lab.verify(flux=lab.Flux(counted, promises=["overshoot", "entropy"]))
    assert (card.verdict, card.passed) == ("sound", True) and card.skipped[0] in repr(card)
    assert len(calls) < 300_000  # A minute, at 200 microseconds a call.
    card = lab.verify(flux=lambda *face: rusanov(*face, enthalpy=0.99), checks="faces")
    assert (card.verdict, card.passed) == ("wrong", False) and "consistency" in card.reasons["lambda"]


def test_the_card_remembers_nothing_of_an_edited_flux():
    def loss(viscosity):
        card = lab.verify(flux=lambda *face: rusanov(*face, viscosity), checks="low-mach-loss", t_end=1e-3)
        return card.where(check="low-mach-loss")["value"][0]

    assert loss(1.2) > 1.05 * loss(1)


TUBE = {"t_end": 0.2, "cells": [50], "gamma": np.float64(1.4), "domain": {"x": (0, 1)},
        "riemann": {"x0": 0.5, "left": {"rho": 1, "u": 0, "p": 1}, "right": {"rho": "1/8", "u": 0, "p": 0.1}}}


def test_a_dict_is_a_problem_and_a_run_has_its_snapshots_and_the_exact_solution(fluxlab):
    run = lab.solve(TUBE, snapshots=[0, 0.1])
    assert (lab.solve(TUBE)["rho"] == lab.solve("sod", cells=50)["rho"]).all()
    assert [state.t for state in run.snapshots] == [0, 0.1]
    assert (run.snapshots[1]["rho"] == lab.solve("sod", cells=50, t_end=0.1)["rho"]).all()
    for state in (run, run.snapshots[1]):  # The pressures at the ends give the momentum.
        assert state.exact["rho_u"].mean() == pytest.approx(0.9 * state.t, rel=1e-6)
        assert (state.exact.x == state.x).all()
    assert (lab.solve(TUBE, rusanov, reconstruction=minmod).exact["rho"] == run.exact["rho"]).all()
    assert (lab.solve(TUBE, "lcd/aweno-z").exact["rho"] == lab.exact(TUBE)["rho"]).all()
    assert lab.exact(TUBE)["u"].max() == pytest.approx(0.92745, abs=1e-5)  # Toro's table 4.3
    wave = {"t_end": 0.5, "cells": [4, 3], "domain": {"x": [0, 1], "y": [0, 1]},
            "boundary": dict.fromkeys(["left", "right", "bottom", "top"], "periodic"),
            **dict.fromkeys(["initial", "exact"], {"rho": "2 + sin(2*pi*(y - t))", "u": 0, "v": 1, "p": 1})}
    flow = lab.exact(wave)
    np.testing.assert_allclose(flow["rho"], 2 - np.sin(2 * np.pi * flow.y)[:, None] + 0 * flow.x, atol=1e-14)
    with pytest.raises(lab.InputError, match="no exact solution"):
        lab.exact("shu-osher")


def minmod(jumps):
    return np.where(jumps[0] * jumps[1] > 0, np.where(abs(jumps[0]) < abs(jumps[1]), *jumps), 0) / 2


@pytest.mark.parametrize("problem, cells, variables", [("sod", 70, "characteristic"), ("explosion", 12, "primitive"),
                                                       ("dam-break", 30, "conserved")])
def test_a_reconstruction_in_numpy_gives_what_the_compiled_one_does(fluxlab, problem, cells, variables):
    def solve(reconstruction):
        return np.array(list(lab.solve(problem, cells=cells, reconstruction=reconstruction, variables=variables,
                                       t_end=0.05).variables.values()))

    np.testing.assert_allclose(solve(minmod), solve("mc:1"), atol=1e-12)


def test_a_wide_reconstruction_in_numpy_has_its_order(fluxlab):
    def upwind5(jumps):
        return np.dot([-2, 11, 24, -3], jumps) / 60

    study = lab.converge("density-wave", reconstruction=lab.Reconstruction(upwind5, radius=3), cells=[12, 24],
                         schemes="hllc/upwind5/conserved/ssprk104", t_end=0.1)
    assert study.where(variable="rho")["order_l1"][1] == pytest.approx(5, abs=0.1)
    with pytest.raises(ValueError, match="like one row"):
        lab.solve("sod", reconstruction=lambda jumps: jumps)
    with pytest.raises(lab.InputError, match="time of a reconstruction"):
        lab.cost("sod", reconstruction=minmod)


def test_a_study_from_a_dict(fluxlab, unpainted):
    section = lab.study({"schemes": ["lcd"], "step": [{"command": "converge", "problem": TUBE, "cells": [10, 20]},
                                                      {"command": "solve", "problem": "sod", "name": "one"}]})
    assert section.passed and section.names == ["converge-problem", "one"] and section.html.exists()
    assert (section["converge-problem"]["l1"] == lab.converge(TUBE, "lcd", [10, 20])["l1"]).all()
    assert section["one"].t == 0.2


def test_tiny_numbers_survive_in_numpy_code():
    halves = set()

    def flux(left, right, gamma):
        halves.update((np.full(1, 1e-310) / 2).view(np.int64).tolist())
        return rusanov(left, right, gamma)

    lab.solve("sod", flux, 8)
    assert halves == {np.float64(1e-310 / 2).view(np.int64)} != {0}


def test_the_status_is_known_where_sigchld_is_ignored(fluxlab):
    before = signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    try:
        with pytest.raises(lab.InputError, match="did you mean 'sod'"):
            lab.solve("sodd")
        for flux in (None, rusanov):
            assert (run := lab.solve("sod", flux, 8, plot=True)).t == 0.2 and (run.folder / "final.png").exists()
    finally:
        signal.signal(signal.SIGCHLD, before)


def test_sigterm_ends_python_during_a_flux_in_numpy(fluxlab):
    script = (f"import os, sys; sys.path.append({str(Path(__file__).parent)!r})\nfrom test_python import *\n"
              "def flux(*face): os.kill(os.getpid(), signal.SIGTERM); return rusanov(*face)\n"
              "try: lab.solve('sod', flux, out='run')\nexcept Exception: pass")
    assert subprocess.run([sys.executable, "-B", "-c", script]).returncode == -signal.SIGTERM
    assert Path("run/checkpoint.h5").exists()
