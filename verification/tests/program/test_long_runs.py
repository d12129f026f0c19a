import os
import resource
import shutil
import signal
from pathlib import Path

import h5py
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
RUN = "solve double-mach --cells 160 --snapshots 0.01,0.15 --no-plot"


def steps_so_far(fluxlab, folder):
    return fluxlab.record(folder)["steps"] if Path(folder, "run.json").exists() else -1


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_run_resumes_to_the_same_bytes(fluxlab, sent):
    fluxlab(RUN, "--out", "whole")
    often = "--checkpoint-every 0.001" if sent == signal.SIGKILL else ""
    process = fluxlab.start(f"{RUN} {often} --out broken", until=lambda: steps_so_far(fluxlab, "broken") > 10)
    process.send_signal(sent)
    message = process.communicate()[1]
    if sent != signal.SIGKILL:
        assert process.returncode == 128 + sent and "fluxlab resume broken" in message
    assert Path("broken/checkpoint.h5").exists() and not Path("broken/final.h5").exists()
    fluxlab("resume broken --threads 2 --checkpoint-every 100")
    for name in ("final.h5", "snapshot-0001.h5", "snapshot-0002.h5"):
        assert Path("broken", name).read_bytes() == Path("whole", name).read_bytes()
    assert not Path("broken/checkpoint.h5").exists()


def test_a_finished_run_is_extended_and_keeps_its_old_end(fluxlab):
    fluxlab("solve sod --t-end 0.1 --no-plot --out run")
    fluxlab("resume run --t-end 0.2")
    fluxlab("solve sod --snapshots 0.1 --no-plot --out whole")
    assert fluxlab.final("run") == fluxlab.final("whole")
    assert h5py.File("run/snapshot-0001.h5").attrs["t"] == 0.1
    assert "already reached" in fluxlab("resume run --t-end 0.15", status=2).stderr


def test_a_bad_checkpoint_is_named_for_what_it_is(fluxlab):
    fluxlab("solve sod --no-plot --out run")
    fluxlab("solve lax --no-plot --out other")
    whole = fluxlab.final("run")
    for content, cause in [(whole[:-8], "truncated"), (whole[:40], "truncated"), (b"", "truncated"),
                           (b"x" * 999, "damaged"), (fluxlab.final("other"), "another problem")]:
        Path("run/checkpoint.h5").write_bytes(content)
        message = fluxlab("resume run", status=2).stderr
        assert "checkpoint.h5" in message and cause in message
    shutil.copy("run/final.h5", "run/checkpoint.h5")
    with h5py.File("run/checkpoint.h5", "r+") as file:
        file.attrs["format_version"] = 2
    assert "newer fluxlab" in fluxlab("resume run", status=2).stderr


def test_a_failed_write_leaves_the_last_good_file(fluxlab):
    fluxlab("solve implosion --cells 40 --t-end 0.01 --no-plot --out run")
    good = fluxlab.final("run")
    message = fluxlab("resume run --t-end 0.02", status=1,
                      preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))).stderr
    assert "cannot write" in message and "File too large" in message
    assert fluxlab.final("run") == good and not [name for name in os.listdir("run") if name.endswith("part")]
    fluxlab("resume run")
    assert fluxlab.record("run")["t"] == 0.02


def test_two_runs_do_not_share_a_folder(fluxlab):
    process = fluxlab.start("solve implosion --cells 200 --no-plot --out run", until=Path("run/run.json").exists)
    try:
        assert "another fluxlab" in fluxlab("solve sod --out run", status=2).stderr
    finally:
        process.kill()
        process.communicate()


def test_an_interrupted_study_carries_on_and_recomputes_nothing(fluxlab):
    study = "converge shu-osher --schemes lcd --cells 50,100 --reference 2400 --out"
    fluxlab(study, "whole")
    process = fluxlab.start(f"{study} broken", until=lambda: list(Path().glob("broken/runs/*/run.json")))
    process.terminate()
    assert "same command again" in process.communicate()[1]
    fluxlab(study, "broken")
    assert Path("broken/results.csv").read_text() == Path("whole/results.csv").read_text()

    def stamps():
        return {path: path.stat().st_mtime_ns for path in Path("broken/runs").glob("*/*")}
    before = stamps()
    fluxlab(study, "broken")
    assert stamps() == before
    next(Path("broken/runs").glob("*-50-*/final.h5")).write_bytes(b"")
    assert "damaged" in fluxlab(study, "broken").stderr
    assert Path("broken/results.csv").read_text() == Path("whole/results.csv").read_text()


@pytest.mark.parametrize("data, bound, x", [
    ('initial = {rho = 1, u = 0, p = 1}\nsource.rho_u = "-1e9*exp(-((x - 0.705)/0.02)^2)*u"', "source", 0.705),
    ('initial = {rho = "abs(x - 0.305) < 0.004 ? 1e-14 : 1", u = 0, p = 1}', "cfl", 0.305),
    ('initial = {rho = 1, u = 0, p = "1e-14*(1 + 100*abs(x - 0.505))"}\ngravity = [-1e3]', "gravity", 0.505)])
def test_collapsed_steps_are_explained_early(fluxlab, data, bound, x):
    Path("slow.toml").write_text(f"t_end = 1\ncells = [100]\ndomain.x = [0, 1]\n{data}")
    process = fluxlab.start("solve slow.toml --sampling centres --no-plot --out run", until=Path("run/run.json").exists)
    warning = next(line for line in process.stderr if "collapsed" in line or "%" in line)
    process.kill()
    process.communicate()
    assert f"`{bound}`" in warning and f"(x = {x})" in warning and "would take about" in warning


def test_short_steps_that_recover_draw_no_warning(fluxlab):
    Path("blast.toml").write_text('t_end = 1\ncells = [800]\ndomain.x = [0, 1]\n'
                                  'initial = {rho = 1, u = 0, p = "abs(x - 0.5) < 1/800 ? 30 : 1e-6"}')
    assert "collapsed" not in fluxlab("solve blast.toml --no-plot").stderr


def test_a_boundary_that_turns_bad_keeps_the_work_so_far(fluxlab):
    Path("late.toml").write_text(
        fluxlab("show sod").stdout.replace('left = "copy"', 'left = {rho = 1, u = 0, p = "t < 0.1 ? 1 : -1"}'))
    assert "boundary.left.p" in fluxlab("solve late.toml --no-plot --out run", status=2).stderr
    assert fluxlab.record("run")["status"] == "failed" and 0.09 < h5py.File("run/checkpoint.h5").attrs["t"] < 0.1
