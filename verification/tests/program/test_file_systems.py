"""Nothing is lost where locks fail, files cannot be read, or several studies share a store."""
import errno
import fcntl
import os
import subprocess
from pathlib import Path

import pytest
from test_mpi import on  # noqa: F401

STUDY = "converge advection --schemes lcd --cells 16,32 --out study"


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    """The environment for a program whose file system has the faults of file_faults.c."""
    library = tmp_path_factory.mktemp("faults") / "faults.so"
    subprocess.run(["cc", "-shared", "-fPIC", "-o", library, Path(__file__).with_name("file_faults.c"), "-ldl"],
                   check=True)
    return lambda **faults: {**os.environ, "LD_PRELOAD": str(library),
                             **{f"FAULT_{name.upper()}": str(value) for name, value in faults.items()}}


def stored_files():
    return {path: path.read_bytes() for path in Path("study/runs").rglob("*") if path.is_file()}


def launch(fluxlab, words):
    return subprocess.Popen(fluxlab.command(words, ()), text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


@pytest.mark.parametrize("error", [errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP, 524])
def test_a_run_needs_no_locks(fluxlab, faulty, error):
    assert "has no locks" in fluxlab("solve sod --t-end 0.1 --no-plot --out run", env=faulty(lock=error)).stderr
    fluxlab("resume run --t-end 0.2", env=faulty(lock=error))
    fluxlab("solve sod --snapshots 0.1 --no-plot --out whole")
    assert fluxlab.final("run") == fluxlab.final("whole") and not Path("run/previous").exists()


def test_a_stored_run_that_cannot_be_read_is_left_alone(fluxlab, faulty):
    fluxlab(STUDY)
    before, results = stored_files(), fluxlab.results()
    for name, error in [("final.h5", errno.EACCES), ("run.json", errno.EACCES), ("final.h5", errno.EIO)]:
        message = fluxlab(STUDY, status=2, env=faulty(open=error, path=name)).stderr
        assert name in message and os.strerror(error) in message and "damaged" not in message
    final = next(Path("study/runs").glob("advection-lcd-16-*/final.h5"))
    with open(final, "r+b") as viewer:
        fcntl.flock(viewer, fcntl.LOCK_EX)
        assert "2 of 2 runs" in fluxlab(STUDY).stdout and fluxlab.results() == results
        assert stored_files() == before
        viewer.truncate(100)
        message = fluxlab(STUDY, status=2).stderr
        assert "busy" in message and "damaged" not in message and final.stat().st_size == 100

    assert "damaged" in fluxlab(STUDY).stderr and fluxlab.results() == results
    assert (final.parent / "damaged-1/final.h5").read_bytes() == before[final][:100]


@pytest.mark.usefixtures("unpainted")
def test_studies_share_a_store_at_once(fluxlab):
    options = "burgers-2d --schemes lcd --cells 8,16 --reference 48"
    commands = ["converge", "cost", "cost"]
    processes = [launch(fluxlab, f"{command} {options} --store shared --out {k}")
                 for k, command in enumerate(commands)]
    outputs = [process.communicate()[0] for process in processes]
    assert [process.returncode for process in processes] == [0, 0, 0], outputs
    fluxlab(f"converge {options} --out study")
    for k in range(len(commands)):
        assert [row["l1"] for row in fluxlab.table(f"{k}/results.csv")] == [row["l1"] for row in fluxlab.results()]
    assert not [path for path in Path("shared").glob("*/*") if path.is_dir()]


@pytest.mark.parametrize("library", ["ompio", "^ompio"], ids=["OMPIO", "ROMIO"])
def test_ranks_write_to_any_path(fluxlab, on, library):  # noqa: F811
    folder = "12:30/" + "/".join(["long" * 50] * 8)
    run = "solve implosion --cells 12 --t-end 0.01 --no-plot --out"
    fluxlab(run, "alone")
    on(2)(run, folder, env={**os.environ, "OMPI_MCA_io": library})
    assert fluxlab.final(folder) == fluxlab.final("alone")
