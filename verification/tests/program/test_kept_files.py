"""No command loses a file: not the user's, not an edited one, and not an earlier run's."""
import json
import os
import shutil
import signal
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
CONVERGE = "converge advection --schemes lcd --cells 8,16 --out study"
COMMANDS = [CONVERGE, "cost advection --schemes lcd --cells 8,16 --out study", "compare sod --cells 16 --out study",
            "sweep advection --cells 8 --vary cfl=0.2,0.4 --out study", "paper 6 --scale 0.02 --t-end 0.1 --out study",
            "league advection --schemes lcd --cells 8 --no-card --out study", "solve sod --cells 16 --out study",
            "verify --schemes lcd --checks mirror --out study", "bench-report bench.json --out study",
            "score sod run/final.csv --out study"]


def files_in(folder):
    """But for the store."""
    return {str(path.relative_to(folder)): path.read_bytes() for path in Path(folder).rglob("*")
            if path.is_file() and "runs" not in path.parts}


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.split()[0])
def test_every_command_replaces_its_own_files_and_keeps_all_others(fluxlab, command):
    Path("bench.json").write_text('{"context": {"fluxlab": "a machine"}, "benchmarks": [{"run_name": "peak", '
                                  '"run_type": "iteration", "rate": 1e10}]}')
    fluxlab("solve sod --cells 16 --no-plot --out run")
    fluxlab(command)
    names = set(files_in("study"))
    assert "in the way" not in fluxlab(command).stderr and set(files_in("study")) == names
    names.remove(".fluxlab-files")
    for is_listed in (True, False):
        if not is_listed:
            shutil.rmtree("study")
            Path("study").mkdir()
        for name in names:
            Path("study", name).write_text(f"my {name}")
            Path("study", name + ".part").write_text("mine too")
        message = fluxlab(command).stderr
        for name in names:
            assert Path("study/previous", name).read_text() == f"my {name}" and f"study/previous/{name}" in message
            assert Path("study", name + ".part").read_text() == "mine too"


def test_score_keeps_its_input(fluxlab):
    fluxlab("solve sod --cells 16 --no-plot --out run")
    shutil.copy("run/final.csv", "results.csv")
    assert "previous/results.csv" in fluxlab("score sod results.csv --out .").stderr
    assert Path("previous/results.csv").read_bytes() == Path("run/final.csv").read_bytes()


def test_an_edit_is_kept_once_and_a_second_one_beside_it(fluxlab):
    fluxlab(CONVERGE)
    script = Path("study/convergence.gp")
    fresh = script.read_text()
    for edit in ("# first", "# second"):
        script.write_text(fresh + edit)
        fluxlab(CONVERGE)
        fluxlab(CONVERGE)
    kept = {name: text for name, text in files_in("study").items() if "/" in name and "/." not in name}
    assert kept == {"previous-1/convergence.gp": f"{fresh}# first".encode(),
                    "previous/convergence.gp": f"{fresh}# second".encode()}


def test_links_folders_and_a_previous_of_ones_own_survive(fluxlab):
    Path("study/previous").mkdir(parents=True)
    Path("study/tables.tex").mkdir()
    for name in ("thesis.md", "study/previous/report.md", "study/tables.tex/inside"):
        Path(name).write_text("mine")
    Path("study/report.md").symlink_to(Path("thesis.md").absolute())
    fluxlab(CONVERGE)
    for name in ("thesis.md", "study/previous/report.md", "study/previous-1/report.md",
                 "study/previous-1/tables.tex/inside"):
        assert Path(name).read_text() == "mine"


def test_another_study_moves_the_first_whole_and_turns_pile_nothing_up(fluxlab):
    fluxlab(CONVERGE)
    first = files_in("study")
    other = CONVERGE.replace("advection", "sod")
    assert "`converge advection`" in fluxlab(other).stdout and files_in("study/previous") == first
    for command in (CONVERGE, other, CONVERGE):
        fluxlab(command)
    assert len(list(Path("study").glob("previous*"))) == 1 and "Sod" in Path("study/previous/report.md").read_text()


def test_every_finished_run_is_kept_once(fluxlab):
    finals = set()
    for cells in (10, 11, 12, 12, 10, 13):
        fluxlab(f"solve sod --cells {cells} --no-plot --out run")
        finals.add(fluxlab.final("run"))
    assert sorted(path.read_bytes() for path in Path("run").rglob("final.h5")) == sorted(finals)
    assert fluxlab.record("run/previous")["cells"] == [10]
    assert "Warning" not in fluxlab("resume run/previous --t-end 0.3").stderr


def test_resume_keeps_an_edited_file(fluxlab):
    fluxlab("solve sod --cells 10 --no-plot --out run")
    Path("run/final.csv").write_text("mine")
    fluxlab("resume run --t-end 0.3")
    assert sorted(os.listdir("run/previous")) == [".fluxlab-files", "final.csv"]


def test_a_folder_takes_one_command_at_a_time(fluxlab):
    process = fluxlab.start("compare implosion --cells 200 --out study", until=lambda: any(Path().glob("study/runs/*")))
    try:
        for command in (CONVERGE, "solve sod --out study", "verify --out study/."):
            assert "another fluxlab" in fluxlab(command, status=2).stderr
    finally:
        process.kill()
        process.communicate()
    fluxlab(CONVERGE)


@pytest.mark.parametrize("sent", [signal.SIGTERM, signal.SIGKILL])
def test_compare_ends_as_an_unbroken_one_however_often_it_is_stopped(fluxlab, sent):
    command = "compare sod --schemes lcd --cells 300 --out study"
    fluxlab(command)
    os.rename("study", "whole")

    def samples():
        return sum(path.read_text().count("\n") for path in Path().glob("study/runs/*/history.txt"))

    for known in range(2, 26, 3):
        process = fluxlab.start(command, until=lambda: samples() >= known)
        process.send_signal(sent)
        process.communicate()
    fluxlab(command)
    assert files_in("study") == files_in("whole") and len(fluxlab.table("study/history.csv")) == 41


def test_solve_given_again_after_a_kill_ends_as_an_unbroken_one(fluxlab):
    command = "solve double-mach --cells 120 --t-end 0.05 --snapshots 0.01 --checkpoint-every 0.001 --no-plot --out"
    fluxlab(command, "whole")
    process = fluxlab.start(f"{command} run", until=Path("run/snapshot-0001.h5").exists)
    process.kill()
    process.communicate()
    fluxlab(command, "run")
    assert set(files_in("run")) == set(files_in("whole")) and fluxlab.final("run") == fluxlab.final("whole")


def test_a_released_run_of_ones_own_code_resumes(fluxlab):
    source = """#include "solver/catalogue/registry.hpp"
        void add(fluxlab::Registry& all) { all.add(fluxlab::Integrator{.name = "mine", .stages = {{.into = 1}}}); }"""
    Path("mine.cpp").write_text(source)
    fluxlab("solve sod --t-end 0.1 --reconstruction constant --no-plot --out run --with mine.cpp")
    record = fluxlab.record("run")
    record["with"][0]["digest"] = "0123456789abcdef"
    Path("run/run.json").write_text(json.dumps(record))
    assert "--with run/with-mine.cpp" in fluxlab("resume run --t-end 0.2", status=2).stderr
    fluxlab("resume run --t-end 0.2 --with mine.cpp")
    assert fluxlab.record("run")["t"] == 0.2
