"""What a table of errors rests on, and that nothing warns without cause."""
import json
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
TUBE = """t_end = 1\ncells = [100]\ndomain.x = [0, 1]
initial = {rho = "x < 0.5 ? 1 : 0.125", u = 0, p = "x < 0.5 ? 1 : 0.1"}"""


def test_a_table_that_set_has_made_false_is_dropped(fluxlab):
    done = fluxlab("converge ryu-jones-2a --set gamma=1.4 --schemes lcd --cells 50,100 --out study")
    assert "does not satisfy the equation near x = " in done.stdout and "against a finer run" in done.stdout
    assert float(fluxlab.results(variable="rho")[-1]["order_l1"]) > 0.6


def test_the_uncertainty_of_a_finer_run_bounds_its_effect(fluxlab):
    fluxlab("converge sod --schemes lcd --cells 50,100 --out study")
    exact = fluxlab.results(variable="rho")
    fluxlab("converge sod --schemes lcd --cells 50,100 --reference 800 --out study")
    for row, true in zip(fluxlab.results(variable="rho"), exact):
        assert abs(float(row["l1"]) - float(true["l1"])) < float(row["uncertainty"]) < 0.2 * float(row["l1"])


def test_an_error_within_the_uncertainty_gives_no_order(fluxlab):
    done = fluxlab("converge shu-osher --schemes lcd/aweno-z --cells 50,100 --reference 200 --out study")
    finest = fluxlab.results(variable="rho")[-1]
    assert finest["order_l1"] == "" and float(finest["l1"]) < 2 * float(finest["uncertainty"])
    assert "twice" in done.stdout


def test_an_exact_solution_outlasts_the_waves_that_leave_by_a_free_end(fluxlab):
    Path("tube.toml").write_text(fluxlab("show sod").stdout.replace('"copy"', '"free"'))
    done = fluxlab("converge tube.toml --t-end 1 --schemes lcd --cells 200,400 --out study")
    assert "against the exact solution" in done.stdout
    assert float(fluxlab.results(variable="p")[-1]["order_l1"]) > 0.8
    assert "crossed the copied left end" in fluxlab("converge sod --t-end 1 --schemes lcd --cells 20,40").stdout


def test_set_applies_before_the_file_is_checked(fluxlab):
    Path("tube.toml").write_text("constants.low = -1\n" + TUBE.replace("0.125", "low"))
    fluxlab("solve tube.toml --no-plot", status=2)
    fluxlab("solve tube.toml --no-plot --set low=0.125")


def test_no_built_in_problem_draws_a_warning(fluxlab):
    for problem in json.loads(fluxlab("list --json").stdout)["problems"]:
        if problem["name"].startswith("quadrants-") and problem["name"] != "quadrants-12":
            continue  # They differ only in their numbers.
        # A 2-D run to its end would take minutes, and its warnings come from the data.
        short = "--t-end 1e-4" if problem["dimensions"] == 2 else ""
        done = fluxlab(f"solve {problem['name']} {short} --no-plot --out run")
        assert "warning" not in (done.stdout + done.stderr).lower(), problem["name"]


def test_the_papers_coarse_meshes_draw_no_warning(fluxlab):
    done = fluxlab("paper 8 --scale 0.0625 --out study")
    assert "warning" not in (done.stdout + done.stderr).lower()
