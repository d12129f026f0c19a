from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


@pytest.mark.parametrize("name, value, same", [("cfl", "0.3", "--schemes hllc --cfl 0.3"),
                                               ("theta", "1.25", "--schemes hllc/mc:1.25"),
                                               ("gamma", "1.25", "--schemes hllc --set gamma=1.25")])
def test_each_point_is_the_run_that_converge_makes(fluxlab, name, value, same):
    other = "0.1" if name == "cfl" else "5/3"
    fluxlab(f"sweep sod --vary {name}={value},{other} --schemes hllc --cells 20 --out study")
    fluxlab(f"converge sod {same} --cells 20 --out same")
    expected = fluxlab.table("same/results.csv")
    rows = fluxlab.results(**{name: value})
    assert [row["l1"] for row in rows] == [row["l1"] for row in expected]
    assert list(rows[0])[:len(expected[0])] == list(expected[0]) and float(rows[0]["cpu_seconds"]) > 0
    assert len({row["l1"] for row in fluxlab.results(variable="rho", scheme="hllc")}) == 2
    assert Path("study/sweep.pdf").exists()


def test_upwinding_is_exact_at_a_cfl_number_of_one(fluxlab):
    fluxlab("sweep advection --vary cfl=0.5,1 --schemes rusanov/constant/conserved/rk1 --cells 16 --out study")
    half, whole = fluxlab.results()
    assert float(whole["l1"]) < 1e-12 < 0.01 < float(half["l1"])
    assert int(half["steps"]) == 2 * int(whole["steps"])


@pytest.mark.parametrize("words, cause", [
    ("", "needs --vary"), ("--vary cfl=0.4", "two values"), ("--vary cfl=0.4,.4", "twice"),
    ("--vary cfl=0.4,fast", "'fast'"), ("--vary gama=1.2,2", "did you mean 'gamma'"), ("--vary theta=1,3", "1 to 2"),
    ("--vary theta=1,2 --schemes lcd/weno-z", "no parameter theta"), ("--vary cfl=0.1,0.2 --cfl 0.3", "not both"),
    ("--vary gamma=1.2,2 --set gamma=3", "not both")])
def test_bad_input_is_refused_before_any_work(fluxlab, words, cause):
    assert cause in fluxlab("sweep sod " + words, status=2).stderr and not list(Path().iterdir())
