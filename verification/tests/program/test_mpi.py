import os
import signal
from pathlib import Path

import h5py
import pytest
from conftest import Program

pytestmark = pytest.mark.usefixtures("unpainted")


@pytest.fixture
def on(fluxlab):
    """The program on some ranks of this machine, over shared memory and loopback only."""
    if "with MPI" not in fluxlab("--version").stdout:
        assert "FLUXLAB_EXPECT_MPI" not in os.environ
        pytest.skip("built without MPI")
    options = ("--allow-run-as-root --oversubscribe --host localhost:4 --mca pml ob1 "
               "--mca btl self,vader --mca oob_tcp_if_include lo --mca mpi_yield_when_idle 1 "
               "--mca odls_base_sigkill_timeout 0")
    return lambda ranks, *wrapper, bind="none": Program(
        ["mpirun", *options.split(), "--bind-to", bind, "-n", str(ranks), *wrapper])


def write_torn_gas():
    """Gas that parts across the periodic edge and across the middle, so that the guard acts where ranks meet."""
    Path("torn.toml").write_text("""t_end = 0.03\ncells = [9, 24]\ndomain = {x = [0, 1], y = [0, 1]}
        boundary = {left = "wall", right = "wall", bottom = "periodic", top = "periodic"}
        initial = {rho = "1 + x", u = 0, v = "mod(y, 0.5) < 0.25 ? 8 : -8", p = 0.01}""")


def write_jet():
    """Only some ranks have a share of each side that gives part of a state."""
    Path("jet.toml").write_text("""t_end = 0.2\ncells = [9, 24]\ndomain = {x = [0, 1], y = [0, 1]}
        initial = {rho = "1 + x", u = 0, v = 0, p = 1}
        [boundary]
        left = [{where = "y < 0.2", rho = 1, rho_u = "5*t"}, "wall"]
        right = "wall"\nbottom = {v = 0}\ntop = {p = 0.01}""")


def write_bay():
    """Free sides over a bed, and an inlet that ends within a face."""
    Path("bay.toml").write_text("""equation = "shallow-water"\nt_end = 0.2\ncells = [9, 24]\nsampling = "averages"
        domain = {x = [0, 1], y = [0, 1]}\nbed = "0.3*sin(4*x + 3*y)"\nmanning = 0.03
        initial = {h = "1 - bed", u = 0, v = 0}
        [boundary]
        left = [{where = "y > 0.32 && y < 0.6", h_u = 1}, "free"]
        right = "free"\nbottom = "free"\ntop = "free" """)


@pytest.mark.parametrize("run", [
    "implosion --cells 19x17 --t-end 0.1",
    "kelvin-helmholtz --cells 16x13 --t-end 0.2 --flux hllc --reconstruction aweno-z --integrator ssprk104",
    "rayleigh-taylor --cells 7x29 --t-end 0.3 --flux cu --variables primitive",
    "double-mach --cells 64 --reconstruction aweno-js --t-end 0.05",
    "shallow-vortex --cells 130x100 --t-end 0.1 --reconstruction constant --threads 2",
    "torn.toml --flux roe",
    "jet.toml --integrator hancock",
    "bay.toml",
    "orszag-tang --cells 15x18 --t-end 0.2 --flux hlld",
    "shock-diffraction --cells 26 --t-end 1 --flux lcd-robust --reconstruction aweno-z",
])
def test_any_number_of_ranks_gives_the_same_bytes(fluxlab, on, run):
    write_torn_gas()
    write_jet()
    write_bay()
    fluxlab(f"solve {run} --no-plot --out on1")
    assert "torn" not in run or fluxlab.record("on1")["guarded_cells"] > 0
    # Two ranks are a case of their own where y is periodic, since each is then the other's neighbour twice.
    is_periodic = run.startswith(("kelvin-helmholtz", "shallow-vortex", "torn", "orszag-tang"))
    for ranks in (2, 3) if is_periodic else (3,):
        assert on(ranks)(f"solve {run} --no-plot --out on{ranks}").stdout.count("reached") == 1
        assert fluxlab.record(f"on{ranks}")["ranks"] == ranks
        assert fluxlab.final(f"on{ranks}") == fluxlab.final("on1")
        assert fluxlab.record(f"on{ranks}").get("divergence") == fluxlab.record("on1").get("divergence")


def test_a_study_gives_the_same_bytes_on_thin_bands(fluxlab, on):
    # Each reads its neighbours' rows in its own way. The suite `bands` has every scheme, on ranks without MPI.
    schemes = ["lhllc/constant/conserved/vl2", "lcd-robust/thinc-bvd/characteristic/hancock"]
    # The meshes feed one, two and three ranks, with four rows each.
    study = f"converge density-wave-2d --schemes {','.join(schemes)} --t-end 1 --cells 6,8,12 --out"
    fluxlab(study, "one")
    on(3)(study, "three")
    assert Path("one/results.csv").read_text() == Path("three/results.csv").read_text()
    runs = list(Path("three/runs").iterdir())
    assert sorted(fluxlab.record(run)["ranks"] for run in runs if "-cfl-" not in run.name) == [1, 1, 2, 2, 3, 3]
    for run in runs:
        assert fluxlab.final(run) == fluxlab.final(Path("one/runs", run.name)), run.name


def test_a_checkpoint_from_two_ranks_resumes_on_three(fluxlab, on):
    run = "solve implosion --cells 70 --no-plot"
    process = on(2).start(f"{run} --t-end 100 --checkpoint-every 0.01 --out broken",
                          until=Path("broken/checkpoint.h5").exists)
    last_rank = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()[-1]
    os.kill(int(last_rank), signal.SIGTERM)
    assert process.communicate()[1].count("fluxlab resume broken") == 1
    t_end = h5py.File("broken/checkpoint.h5").attrs["t"] + 0.05
    on(3)(f"resume broken --t-end {t_end} --checkpoint-every 100")
    fluxlab(f"{run} --t-end {t_end} --out whole")
    assert fluxlab.final("broken") == fluxlab.final("whole")


def test_trouble_on_one_rank_ends_all_with_one_message(fluxlab, on):
    write_torn_gas()
    torn = Path("torn.toml").read_text()
    Path("bad-data.toml").write_text(torn.replace("1 + x", "0.9 - y"))
    Path("bad-later.toml").write_text(torn.replace('"periodic", top = "periodic"',
                                                   '"free", top = {rho = 1, u = 0, v = 0, p = "0.01 - t"}'))
    for run, status, cause in [("bad-data.toml", 2, "initial.rho"), ("bad-later.toml", 2, "boundary.top.p"),
                               ("torn.toml --flux roe --guard off", 1, "broke down"),
                               ("implosion --cells 11", 2, "at most 2")]:
        message = on(3)(f"solve {run} --no-plot", status=status).stderr
        assert message.count("fluxlab:") == 1 and cause in message


def test_studies_run_on_ranks(fluxlab, on):
    on(2)("cost acoustics-2d --schemes lcd --cells 16 --out cost")
    assert fluxlab.table("cost/results.csv")[0]["ranks"] == "2"
    on(2)("paper 6 --scale 0.05 --out paper")
    assert Path("paper/example-6.png").exists()


def test_a_lone_rank_runs_one_command_after_another(fluxlab, on):
    on(1, "sh", "-c", '"$@" --out first && "$@" --out second', "sh")("solve sod --no-plot")
    assert fluxlab.final("first") == fluxlab.final("second")


def test_tasks_that_mpi_does_not_join_write_nothing(on):
    # The launcher's word is changed, as if it were another MPI's.
    refusal = on(2, "env", "OMPI_COMM_WORLD_SIZE=4")("solve implosion --out run", status=2)
    assert "started 4 tasks, but MPI has joined only 2" in refusal.stderr
    assert not Path("run").exists()
    # Either task may end first, and the launcher then kills the other, so each must give the reason.
    apart = 'OMPI_COMM_WORLD_SIZE=4 "$@" 2>task-$OMPI_COMM_WORLD_RANK.txt; true'
    on(2, "sh", "-c", apart, "sh")("solve implosion --out run")
    assert all("MPI has joined only 2" in Path(f"task-{rank}.txt").read_text() for rank in range(2))


def test_ranks_share_the_cpus_and_say_when_bound(fluxlab, on, monkeypatch):
    siblings = Path("/sys/devices/system/cpu").glob("cpu*/topology/thread_siblings_list")
    if len({path.read_text() for path in siblings}) < 2 or len(os.sched_getaffinity(0)) < os.cpu_count():
        pytest.skip("needs two cores to bind to")
    monkeypatch.delenv("OMP_NUM_THREADS", raising=False)
    run = "solve implosion --cells 128 --t-end 0.001 --no-plot --out"
    two_cpus = ",".join(map(str, sorted(os.sched_getaffinity(0))[:2]))
    on(2, "taskset", "-c", two_cpus)(run, "shared")
    assert fluxlab.record("shared")["threads"] == 1
    assert "bound" not in on(1)(run, "free").stderr
    assert on(2, bind="core:overload-allowed")(run, "bound").stderr.count("bound to one core") == 1
