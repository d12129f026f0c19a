import json
import re
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def test_verify_reports_what_was_never_promised(fluxlab):
    fluxlab("verify --schemes lcd,hllc --out study")
    [odd_even] = fluxlab.results(scheme="lcd", check="odd-even")
    assert (odd_even["holds"], odd_even["promised"], odd_even["limit"]) == ("false", "false", "0.05")
    assert fluxlab.results(scheme="hllc", check="upwind-reduction")[0]["value"] == ""
    assert Path("study/odd-even.pdf").exists() and Path("study/wavenumber.png").exists()
    assert Path("study/dissipation.png").exists() and "mhd 1-D,jacobian" in Path("study/equations.csv").read_text()
    assert "left = {rho = " in fluxlab.results(scheme="lcd", check="isolated-shock")[0]["note"]
    assert "lcd: sound" in fluxlab.report()


def test_verify_fails_on_a_broken_promise(fluxlab):
    # Two-stage Runge-Kutta is unstable in 2-D at this step.
    run = fluxlab("verify --schemes lcd/mc/characteristic/ssprk2 --cfl 1 --checks order --out study", status=1)
    assert "FAILS" in run.stdout and "Usually: " in run.stdout
    assert "Warning: above a CFL number of 0.5" in run.stderr


def test_converge_finds_the_designed_orders_on_uneven_ratios(fluxlab):
    fluxlab("converge density-wave --schemes cu,lcd,lcd/aweno-z --cells 100,150,250 --out study")
    for scheme, order in [("cu", 2), ("lcd", 2), ("lcd/aweno-z", 5)]:
        [row] = fluxlab.results(scheme=scheme, variable="rho", cells="250")
        assert float(row["order_l1"]) == pytest.approx(order, abs=0.1)
    assert {row["order_l1"] for row in fluxlab.results(variable="p")} == {""}
    assert "time step shrinks" in fluxlab.report() and "\\begin{tabular}" in Path("study/tables.tex").read_text()


@pytest.mark.parametrize("problem, options, method", [
    ("density-wave", "--cells 64,128", "finer run"),
    ("density-wave-2d", "--cells 32,48,96 --t-end 0.5", "three-mesh differences"),
])
def test_converge_without_an_exact_solution(fluxlab, problem, options, method):
    Path("mine.toml").write_text(fluxlab("show", problem).stdout.split("[exact]")[0])
    fluxlab(f"converge mine.toml --schemes lcd,lcd/aweno-z {options} --out study")
    assert method in fluxlab.report()
    for scheme, order in [("lcd", 2), ("lcd/aweno-z", 5)]:
        finest = fluxlab.results(scheme=scheme, variable="rho")[-1]
        assert float(finest["order_l1"]) == pytest.approx(order, abs=0.3)


def test_refining_x_alone_gives_the_order_in_x(fluxlab):
    Path("strip.toml").write_text(fluxlab("show density-wave-2d").stdout.replace("x + y", "x").replace("t/2", "t"))
    fluxlab("converge strip.toml --schemes lcd --cells 128x2,256x2 --t-end 1 --out study")
    assert float(fluxlab.results(variable="rho")[-1]["order_l1"]) == pytest.approx(2, abs=0.1)


def test_converge_on_cesaro_means_and_beside_the_yardstick(fluxlab):
    fluxlab("converge kelvin-helmholtz --schemes lcd --cells 8,16,32 --t-end 0.5 --cesaro --out study")
    assert "Cesàro" in fluxlab.report()
    assert [bool(row["l1"]) for row in fluxlab.results(variable="rho")] == [False, True, True]
    fluxlab("converge sound-wave --schemes lcd --cells 32,64 --out study")
    assert "4.60e-08" in fluxlab.report()


def test_a_failed_run_is_a_row(fluxlab):
    # One cell holds the mean of the two states, and nothing can go wrong in it.
    fluxlab("converge leblanc --schemes lcd --guard off --cells 1,100 --out study", status=1)
    assert [row["status"] for row in fluxlab.results(variable="rho")][-1] == "failed"
    assert len(fluxlab.results(variable="rho")) == 2 and "Failed on 100 cells" in fluxlab.report()


def test_a_default_study_takes_meshes_that_it_can_afford(fluxlab):
    def announced(keys):
        Path("s.toml").write_text(f'[[step]]\n{keys}')
        return re.findall(r"meshes end at (\w+) cells", fluxlab("study s.toml --check").stderr)

    assert announced('command = "converge"\nproblem = "implosion"') == ["72x72"]
    assert announced('command = "cost"\nproblem = "forward-step"') == ["60x20"]
    for keys in ('"sod"', '"implosion"\nschemes = "all"', '"implosion"\nt_end = 0.001'):
        assert announced(f'command = "converge"\nproblem = {keys}') == []


def test_the_speed_report_takes_medians_of_rates_and_of_ratios(fluxlab):
    samples = {("step:lcd:400x400:1", "rate"): [1e7, 2e7, 9e7], ("step:lcd:400x400:1", "operations"): [1000],
               ("peak", "rate"): [8e10], ("ratio:hancock", "ratio"): [0.9, 0.4, 0.5]}
    runs = [{"run_name": f"{name}/iterations:3", "run_type": "iteration", counter: value}
            for (name, counter), values in samples.items() for value in values]
    Path("steps.json").write_text(json.dumps({"context": {"fluxlab": "a machine"}, "benchmarks": runs}))
    fluxlab("bench-report steps.json --out study")
    assert "over one of ssprk3 | 0.50 (" in fluxlab.report() and "| 1000 | 0.25 |" in fluxlab.report()
    [row] = fluxlab.results(benchmark="ratio:hancock")
    assert (row["ratio"], row["rate"]) == ("0.5", "")


@pytest.mark.parametrize("command", ["converge thacker --cells 20,40", "converge implosion --cells 6,12,24 --t-end 0.1",
                                     "compare leblanc --cells 30,60 --guard off", "score sod run/final.csv"])
def test_runs_side_by_side_give_the_files_of_runs_in_turn(fluxlab, command):
    fluxlab("solve sod --cells 30 --no-plot --out run")

    def outcome(threads):
        words = f"{command} --schemes cu,lcd,hlle/weno-z,roe --threads {threads} --out {threads}"
        done = subprocess.run(fluxlab.command(words, ()), capture_output=True)
        files = {path.name: path.read_bytes() for path in Path(str(threads)).glob("*.*") if path.suffix != ".toml"}
        files["report.md"] = files["report.md"].replace(words.encode(), b"")
        return done.returncode, {name: text for name, text in files.items() if not name.startswith(".")}

    assert outcome(3) == outcome(1)


def test_a_comparison_that_is_interrupted_side_by_side_loses_no_sample(fluxlab):
    command = "compare density-wave --schemes cu,lcd --cells 1500 --threads 2 --out"
    process = fluxlab.start(f"{command} study", until=lambda: len(list(Path().glob("study/runs/*/snapshot*.h5"))) == 2)
    process.terminate()
    assert "same command again" in process.communicate()[1] and process.returncode == 143
    assert len(list(Path().glob("study/runs/*/checkpoint.h5"))) == 2
    assert "Carried on" in fluxlab(command, "study").stdout
    fluxlab(command, "whole")
    assert fluxlab.table("study/history.csv") == fluxlab.table("whole/history.csv")
    assert len(fluxlab.table("whole/history.csv")) == 2 * 41


def test_list_promises_an_exact_solution_where_one_passes_its_tests(fluxlab):
    for problem in json.loads(fluxlab("list --json").stdout)["problems"]:
        if problem["dimensions"] == 1:
            fluxlab("exact --cells 2", problem["name"], status=0 if problem["exact"] else 2)
