"""What studies measure against, and what they pass on of their runs."""
import os
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
BLAST = """t_end = 1\ncells = [200]\ndomain.x = [0, 1]\nboundary = {left = "wall", right = "free"}
    initial = {rho = 1, u = 0, p = "x < 0.004 ? 0.4*0.0673185/0.004 : 1e-8"}"""


def test_a_narrow_blast_converges_to_its_reference(fluxlab):
    Path("blast.toml").write_text(BLAST)
    done = fluxlab("converge blast.toml --schemes lcd,lcd/aweno-z --cells 25,50,100 --dt-power 1 --out study")
    assert "Warning" not in done.stderr
    for scheme in ("lcd", "lcd/aweno-z"):
        assert float(fluxlab.results(scheme=scheme, variable="rho")[-1]["order_l1"]) > 0.5
    [row] = fluxlab.results(scheme="lcd", variable="rho", cells="100")
    record = fluxlab.record(next(Path("study/runs").glob("blast-lcd-100-*")))
    counts = [row[name] for name in ("guarded_faces", "guarded_cells", "halved_steps")]
    assert counts == [str(record[name]) for name in ("guarded_faces", "guarded_cells", "halved_steps")] != ["0"] * 3
    assert "guard acted" in done.stdout and f"100 | {record['steps']} | {' | '.join(counts)} |" in fluxlab.report()


def test_a_wave_that_crosses_a_free_end_does_not_stall_the_errors(fluxlab):
    Path("tube.toml").write_text("""t_end = 1\ncells = [100]\ndomain.x = [0, 1]
        initial = {rho = "x < 0.5 ? 1 : 0.125", u = 0, p = "x < 0.5 ? 1 : 0.1"}""")
    assert "a finer run (hlle/" in fluxlab("converge tube.toml --schemes lcd --cells 100,200 --out study").stdout
    # A contact spreads as Δx^(2/3), and nothing converges more slowly.
    assert float(fluxlab.results(variable="rho")[-1]["order_l1"]) > 2 / 3


@pytest.mark.parametrize("study", ["converge advection --schemes lcd --cells 8,16",
                                   "cost advection --schemes lcd --cells 8,16",
                                   "league advection --reconstructions mc --cells 8",
                                   "paper 6 --scale 0.05 --t-end 0.1"])
def test_the_cfl_warning_reaches_every_output(fluxlab, study):
    warning = "above a CFL number of 0.5"
    assert fluxlab(study, "--cfl", 0.55, "--out", "study").stderr.count(warning) == 1
    assert warning in fluxlab.report()
    assert all(warning in row["warnings"] and row["halved_steps"] for row in fluxlab.results() if row["scheme"])


def test_points_and_averages_are_marked_and_stored_runs_named(fluxlab):
    options = "density-wave --schemes lcd,lcd/aweno-z --variable rho_u --out study --cells"
    done = fluxlab(f"converge {options} 16,32")
    assert "\nrho_u:\n" in done.stdout and "from the store" not in done.stdout
    assert "of ρu" in Path("study/convergence.gp").read_text()
    assert all(f"of {name}" in Path("study/variables.gp").read_text() for name in ("ρ", "ρu", "E"))
    assert "points" in Path("study/tables.tex").read_text()
    errors = [row["l1"] for row in fluxlab.results(scheme="lcd", variable="rho_u", cells="32")]
    marks = {("lcd", "averages"), ("lcd/aweno-z", "points")}
    assert {(row["scheme"], row["against"]) for row in fluxlab.results()} == marks

    done = fluxlab(f"cost {options} 32,64")
    assert [row["l1"] for row in fluxlab.results(scheme="lcd", cells="32")] == errors
    assert {(row["scheme"], row["against"]) for row in fluxlab.results()} == marks
    taken = "from the store, 2 of 4 runs: density-wave lcd on 32; density-wave lcd/aweno-z on 32."
    assert taken in done.stdout and taken in fluxlab.report()


@pytest.mark.parametrize("options, threads", [("converge --threads 1", 1), ("cost --threads 1", 1), ("cost", 2)])
def test_a_reference_obeys_threads(fluxlab, options, threads):
    fluxlab(f"{options} burgers-2d --schemes lcd --cells 8 --reference 80 --t-end 0.01 --out study",
            env={**os.environ, "OMP_NUM_THREADS": "2"})
    assert fluxlab.record(next(Path("study/runs").glob("*-80x80-*")))["threads"] == threads
