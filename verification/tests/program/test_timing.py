"""The studies that time runs. No test here asserts a time."""
import json
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
LONG_LADDER = "cost density-wave --schemes lcd --cells 50,6000 --out study"


def interrupt(fluxlab, words, until):
    process = fluxlab.start(words, until)
    process.terminate()
    message = process.communicate()[1]
    assert "same command again" in message or process.returncode == -15
    return message


def sliced_runs():
    return sorted(path.parent for path in Path("study/runs").glob("*/checkpoint.h5"))


def restamp(fluxlab, folder, **fields):
    Path(folder, "run.json").write_text(json.dumps({**fluxlab.record(folder), **fields}))


def test_cost_does_not_rank_rounding(fluxlab):
    fluxlab("cost density-wave --variable p --schemes lcd,cu --cells 8,16 --out study")
    assert "rounding: not ranked" in fluxlab.report() and "## Ranking" not in fluxlab.report()


def test_cost_measures_errors_as_converge_does_and_times_afresh(fluxlab):
    fluxlab("converge sod --schemes lcd --cells 50,100 --out study")
    errors = [row["l1"] for row in fluxlab.results(variable="rho")]
    for cells, seconds in [(50, 1.5), (100, 12345)]:
        restamp(fluxlab, next(Path("study/runs").glob(f"sod-lcd-{cells}-*")), cpu_seconds=seconds)
    fluxlab("cost sod --schemes lcd,rusanov --cells 50,100 --out study")
    assert [row["l1"] for row in fluxlab.results(scheme="lcd")] == errors
    short, long = fluxlab.results(scheme="lcd")
    assert float(short["cpu_seconds"]) != 1.5 and float(long["cpu_seconds"]) < 12345
    # A run that proved long is not repeated, however short its start looks.
    assert int(short["repeats"]) >= 13 and long["repeats"] == "1"
    assert "## Ranking" in fluxlab.report() and Path("study/work-precision.pdf").exists()


def test_each_integrator_steps_by_its_ssp_coefficient(fluxlab):
    def cfl_and_steps(command):
        fluxlab(f"{command} --schemes lcd/weno-z,lcd/weno-z/characteristic/ssprk104 --cells 30 --out study")
        rows = {row["scheme"]: row for row in fluxlab.results()}.values()
        return [float(row["cfl"]) for row in rows], [int(row["steps"]) for row in rows]

    for command in ("cost density-wave", "sweep density-wave --vary gamma=1.4,2"):
        cfl, (short, long) = cfl_and_steps(command)
        assert cfl == [0.4, 2.4] and abs(long - short / 6) < 1
    assert cfl_and_steps("cost density-wave --equal-time")[0] == [0.4, 2.4]
    assert cfl_and_steps("cost density-wave --cfl 0.4")[0] == [0.4, 0.4]
    assert cfl_and_steps("sweep density-wave --vary cfl=0.2,0.3")[0] == [0.3, 0.3]


def test_features_are_keys_of_the_problem(fluxlab):
    def row_of(text):
        Path("mine.toml").write_text(text)
        fluxlab("cost mine.toml --schemes lcd --cells 20 --t-end 1e-9 --out study")
        return fluxlab.results()[0]

    text = fluxlab("show implosion").stdout.replace("gamma = 1.4\n", "gamma = 1.40\n")
    # The light gas fills the cells with x + y < 0.15, whose last centres have x + y = 0.135.
    row = row_of(text)
    assert 0.135 / 2 <= float(row["jet_reach"]) <= 0.15 / 2 and row["l1"] == ""
    row = row_of(text.replace("jet = true", 'layers = "y"').replace("unstable = true", ""))
    assert "jet_reach" not in row and float(row["mixing_width"]) > 0 and row["l1"] != ""
    for wrong, cause in [(text.replace("entropy =", "# "), "entropy"),
                         (text.replace("jet = true", 'layers = "z"'), "radius"),
                         (fluxlab("show sod").stdout + "[features]\nunstable = true", "2-D"),
                         (fluxlab("show burgers-2d").stdout + "[features]\nentropy = 1", "one gas")]:
        Path("mine.toml").write_text(wrong)
        assert cause in fluxlab("cost mine.toml", status=2).stderr


def test_equal_time_and_equal_error(fluxlab):
    fluxlab("cost density-wave --equal-time --schemes lcd,lcd/minmod --cells 64 --out study")
    first, rival = fluxlab.results()
    assert first["cells"] == "64" and int(rival["equal_error_cells"]) > 64
    assert float(rival["equal_error_l1"]) == pytest.approx(float(first["l1"]), rel=0.03)
    fluxlab("cost implosion --equal-time --cells 20 --t-end 0.2 --out study")
    assert all(row["l1"] == "" and float(row["jet_reach"]) > 0 for row in fluxlab.results())
    assert Path("study/solutions.png").exists()


def test_an_error_that_no_mesh_matches_is_marked(fluxlab):
    # So few cells leave the rival's errors far apart.
    fluxlab("cost density-wave --equal-time --schemes lcd,lcd/aweno-z --cells 16 --out study")
    first, rival = fluxlab.results()
    miss = float(rival["equal_error_l1"]) / float(first["l1"]) - 1
    assert abs(miss) > 0.02 and f"closest found: {100 * miss:+.1f} %" in fluxlab.report()


def test_equal_error_on_a_2d_problem_without_an_exact_solution(fluxlab):
    study = "cost mine.toml --equal-time --schemes lcd,lcd/minmod --out study"
    text = fluxlab("show density-wave-2d").stdout
    Path("mine.toml").write_text(text)
    fluxlab("converge mine.toml --schemes lcd --cells 10,20 --t-end 0.5 --out study")
    against_exact = float(fluxlab.results(variable="rho")[-1]["l1"])
    Path("mine.toml").write_text(text.split("[exact]")[0])
    fluxlab(study, "--cells", 20, "--t-end", 0.5)
    first, rival = fluxlab.results()
    assert float(first["l1"]) == pytest.approx(against_exact, rel=0.01) and int(rival["equal_error_cells"]) > 20
    assert "--reference N" in fluxlab(study, "--cells", 201, "--t-end", 0.002).stdout


def test_an_interrupted_timing_keeps_its_slices(fluxlab):
    interrupt(fluxlab, LONG_LADDER, until=sliced_runs)
    [folder] = sliced_runs()
    restamp(fluxlab, folder, cpu_seconds=12345)
    assert "Carrying on" in fluxlab(LONG_LADDER).stderr
    short, long = fluxlab.results()
    assert int(short["repeats"]) >= 13 and long["repeats"] == "1"
    assert float(long["cpu_seconds"]) == pytest.approx(fluxlab.record(folder)["cpu_seconds"], rel=1e-12)
    assert float(long["cpu_seconds"]) > 12345 and not list(Path("study/runs").glob("*.json"))
    # Second order from 8.21e-5 on 256 cells.
    assert float(long["l1"]) == pytest.approx(8.21e-5 * (256 / 6000) ** 2, rel=0.15)


@pytest.mark.parametrize("mishap", ["run out of turn", "damaged memo"])
def test_a_timing_that_cannot_be_carried_on_starts_again(fluxlab, mishap):
    interrupt(fluxlab, LONG_LADDER, until=sliced_runs)
    [folder] = sliced_runs()
    if mishap == "run out of turn":
        restamp(fluxlab, folder, t=0.9)
    else:
        next(Path("study/runs").glob("*.json")).write_text('{"rounds": 13')
    Path(folder, "old").touch()
    assert "Carrying on" not in interrupt(fluxlab, LONG_LADDER, until=lambda: not Path(folder, "old").exists())


def test_an_interrupted_attempt_at_equal_time_keeps_its_meshes(fluxlab):
    study = "cost density-wave-2d --equal-time --schemes lcd,cu/constant/conserved/rk1 --cells 192 --out study"
    interrupt(fluxlab, study, until=lambda: len(sliced_runs()) == 2)
    records = set(Path("study/runs").glob("*/run.json"))
    first = sliced_runs()[0]
    steps = fluxlab.record(first)["steps"]
    message = interrupt(fluxlab, study, until=lambda: fluxlab.record(first)["steps"] > steps + 100)
    assert "Carrying on" in message and set(Path("study/runs").glob("*/run.json")) == records
