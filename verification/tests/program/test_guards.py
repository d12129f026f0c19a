"""The scheme that runs is the scheme that is named."""
import json
import shutil
from pathlib import Path

import h5py
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
COLLISION = """gamma = "5/3"\nt_end = 1\ncells = [100]\nconstants.M = 15\ndomain.x = [0, 1]
    riemann = {x0 = 0.5, left = {rho = 1, u = 1, p = "0.6/M^2"}, right = {rho = 1, u = -1, p = "0.6/M^2"}}"""


def test_a_study_runs_schemes_as_named_and_says_what_solve_would_add(fluxlab):
    Path("collision.toml").write_text(COLLISION)
    errors = []
    for mach, is_cold in ((14.99, False), (15.01, True)):
        done = fluxlab(f"converge collision.toml --set M={mach} --schemes roe,cu,roe+cold --cells 50,100 --out study")
        assert ("roe,roe+cold" in done.stdout) == ("roe,roe+cold" in fluxlab.report()) == is_cold
        rows = fluxlab.results(variable="rho", cells="100")
        assert ["cold" in row["guards"] for row in rows] == [False, False, True]
        errors.append([float(row["l1"]) for row in rows])
    assert errors[0] == pytest.approx(errors[1], rel=0.01)


def test_solve_names_and_counts_the_guards_that_it_chose(fluxlab):
    assert "cold (" in fluxlab("solve noh --no-plot --out run").stdout
    record = fluxlab.record("run")
    assert list(record["guards"]) == ["positivity", "cold"] and record["guards"]["cold"] > 0
    assert sum(record["steps_set_by"].values()) == record["steps"]
    assert "would add `cold`" in fluxlab("solve noh --guard positivity --no-plot --out named").stdout
    assert list(fluxlab.record("named")["guards"]) == ["positivity"]
    fluxlab("solve named/run.json --out again")
    assert fluxlab.final("again") == fluxlab.final("named") != fluxlab.final("run")
    fluxlab("solve leblanc --flux hllc --guard off --no-plot", status=1)
    assert "did you mean 'cold'" in fluxlab("solve sod --guard colt", status=2).stderr


@pytest.mark.parametrize("study", ["converge --cells 100,200", "compare --cells 100", "cost --cells 100",
                                   "sweep --cells 100 --vary cfl=0.3,0.4"])
def test_a_scheme_that_breaks_down_without_a_guard_gets_its_guarded_form_beside_it(fluxlab, study):
    # The true density stays under 1.86. The noise of the scheme as named sets off the sink.
    Path("stirred.toml").write_text("""gamma = "5/3"\nt_end = 0.4\ncells = [100]\ndomain.x = [0, 1]
        boundary = {left = "periodic", right = "periodic"}\ninitial = {rho = 1, u = 0, p = 1e-5}
        source = {rho_u = "rho*sin(2*pi*x)", energy = "rho > 1.95 ? -1e30 : rho*u*sin(2*pi*x)"}""")
    fluxlab(f"{study} stirred.toml --schemes lcd --out study")
    assert "failed" in {row["status"] for row in fluxlab.results(scheme="lcd")}
    assert {row["status"] for row in fluxlab.results(scheme="lcd+cold")} == {"finished"}


def test_a_run_from_before_guards_had_names_goes_on_with_those_of_a_new_one(fluxlab):
    fluxlab("solve noh --cells 50 --t-end 0.1 --no-plot --out new")
    shutil.copytree("new", "old")
    record = fluxlab.record("old")
    for key in ("guards", "guards_called_for", "guard_choice", "steps_set_by", "unresolved_steps", "switches_met"):
        record.pop(key, None)
    Path("old/run.json").write_text(json.dumps(record))
    with h5py.File("old/final.h5", "r+") as state:
        del state.attrs["tally"]
    for folder in ("new", "old"):
        fluxlab(f"resume {folder} --t-end 0.3")
    assert Path("old/final.csv").read_text() == Path("new/final.csv").read_text()
    assert "cold" in fluxlab.record("old")["guards"]
    assert fluxlab.record("old")["steps_set_by"]["unrecorded"] == record["steps"]
