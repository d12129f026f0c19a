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
