import json
from pathlib import Path

import pytest


def rows_of(fluxlab, **wanted):
    return [row for row in fluxlab.table("study/results.csv") if wanted.items() <= row.items()]


def report():
    return Path("study/report.md").read_text()


def test_verify_reports_what_was_never_promised(fluxlab):
    fluxlab("verify --schemes lcd,hllc --out study")
    [odd_even] = rows_of(fluxlab, scheme="lcd", check="odd-even")
    assert (odd_even["holds"], odd_even["promised"], odd_even["limit"]) == ("false", "false", "0.05")
    assert rows_of(fluxlab, scheme="hllc", check="upwind-reduction")[0]["value"] == ""
    assert Path("study/odd-even.pdf").exists() and Path("study/wavenumber.png").exists()


def test_verify_fails_on_a_broken_promise(fluxlab):
    # Two-stage Runge-Kutta is unstable in 2-D at this step.
    assert "FAILS" in fluxlab("verify --schemes lcd/mc/characteristic/ssprk2 --cfl 1 --out study", status=1).stdout


def test_converge_finds_the_designed_orders_on_uneven_ratios(fluxlab):
    fluxlab("converge density-wave --schemes cu,lcd,lcd/aweno-z --cells 100,150,250 --out study")
    for scheme, order in [("cu", 2), ("lcd", 2), ("lcd/aweno-z", 5)]:
        [row] = rows_of(fluxlab, scheme=scheme, variable="rho", cells="250")
        assert float(row["order_l1"]) == pytest.approx(order, abs=0.1)
    assert {row["order_l1"] for row in rows_of(fluxlab, variable="p")} == {""}
    assert "time step shrinks" in report() and "\\begin{tabular}" in Path("study/tables.tex").read_text()


@pytest.mark.parametrize("problem, options, method", [
    ("density-wave", "--cells 64,128", "finer run"),
    ("density-wave-2d", "--cells 32,48,96 --t-end 0.5", "three-mesh differences"),
])
def test_converge_without_an_exact_solution(fluxlab, problem, options, method):
    Path("mine.toml").write_text(fluxlab("show", problem).stdout.split("[exact]")[0])
    fluxlab(f"converge mine.toml --schemes lcd,lcd/aweno-z {options} --out study")
    assert method in report()
    for scheme, order in [("lcd", 2), ("lcd/aweno-z", 5)]:
        assert float(rows_of(fluxlab, scheme=scheme, variable="rho")[-1]["order_l1"]) == pytest.approx(order, abs=0.3)


def test_refining_x_alone_gives_the_order_in_x(fluxlab):
    Path("strip.toml").write_text(fluxlab("show density-wave-2d").stdout.replace("x + y", "x").replace("t/2", "t"))
    fluxlab("converge strip.toml --schemes lcd --cells 128x2,256x2 --t-end 1 --out study")
    assert float(rows_of(fluxlab, variable="rho")[-1]["order_l1"]) == pytest.approx(2, abs=0.1)


def test_cost_does_not_rank_rounding(fluxlab):
    fluxlab("cost density-wave --variable p --schemes lcd,cu --cells 8,16 --out study")
    assert "rounding: not ranked" in report() and "## Ranking" not in report()


def test_converge_on_cesaro_means_and_beside_the_yardstick(fluxlab):
    fluxlab("converge kelvin-helmholtz --schemes lcd --cells 8,16,32 --t-end 0.5 --cesaro --out study")
    assert "Cesàro" in report() and [bool(row["l1"]) for row in rows_of(fluxlab, variable="rho")] == [False, True, True]
    fluxlab("converge sound-wave --schemes lcd --cells 32,64 --out study")
    assert "4.60e-08" in report()


def test_a_failed_run_is_a_row(fluxlab):
    # The coarse mesh's step is too long for this gravity, even when halved ten times.
    Path("fall.toml").write_text("""t_end = 0.5\ncells = [8]\ngravity = [2e4]\ndomain.x = [0, 1]
        boundary = {left = "periodic", right = "periodic"}
        initial = {rho = 1, u = 0, p = 1}\nexact = {rho = 1, u = "2e4*t", p = 1}""")
    fluxlab("converge fall.toml --schemes lcd --cells 1,100 --t-end 0.2 --out study", status=1)
    assert [row["status"] for row in rows_of(fluxlab, variable="rho")][0] == "failed"
    assert len(rows_of(fluxlab, variable="rho")) == 2 and "Failed on 1 cells" in report()


def test_cost_measures_errors_as_converge_does_and_times_afresh(fluxlab):
    fluxlab("converge sod --schemes lcd --cells 50,100 --out study")
    errors = [row["l1"] for row in rows_of(fluxlab, variable="rho")]
    for path in Path("study/runs").glob("*/run.json"):
        path.write_text(json.dumps({**json.loads(path.read_text()), "cpu_seconds": 12345}))
    fluxlab("cost sod --schemes lcd,rusanov --cells 50,100 --out study")
    assert [row["l1"] for row in rows_of(fluxlab, scheme="lcd")] == errors
    assert all(fluxlab.record(folder)["cpu_seconds"] != 12345 for folder in Path("study/runs").iterdir())
    assert "## Ranking" in report() and Path("study/work-precision.pdf").exists()


def test_equal_time_and_equal_error(fluxlab):
    fluxlab("cost density-wave --equal-time --schemes lcd,lcd/minmod --cells 64 --out study")
    first, rival = rows_of(fluxlab)
    assert first["cells"] == "64" and int(rival["equal_error_cells"]) > 64
    assert float(rival["equal_error_l1"]) == pytest.approx(float(first["l1"]), rel=0.03)
    fluxlab("cost implosion --equal-time --cells 20 --t-end 0.2 --out study")
    assert all(row["l1"] == "" and float(row["jet_reach"]) > 0 for row in rows_of(fluxlab))
    assert Path("study/solutions.png").exists()


def test_the_league_has_every_flux(fluxlab):
    fluxlab("league sod --reconstructions mc --cells 20,40 --out study")
    fluxes = {flux["name"] for flux in json.loads(fluxlab("list --json").stdout)["fluxes"]}
    assert {row["scheme"] for row in rows_of(fluxlab, problem="sod")} == fluxes


def test_paper_draws_its_figures_and_states_its_meshes(fluxlab):
    assert "Expected time" in fluxlab("paper 3 5 6 7 8 9 --scale 0.03 --out study").stderr
    for stem in "3 5 6 7 7-equal-time 8 8-cesaro 9".split():
        assert Path(f"study/example-{stem}.png").exists() and f"example-{stem}.png" in report()
    assert "on 8x32 cells" in report() and "does not hold" not in report()
    errors = [float(row["value"]) for row in rows_of(fluxlab, example="3", quantity="error")]
    assert errors == pytest.approx([0.106, 0.054], rel=0.1)
