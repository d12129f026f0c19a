"""A compiled file or a stored run is used again only if all that made it is unchanged."""
import os
import signal
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
STEP = """#include "solver/catalogue/registry.hpp"
#include <number.hpp>
double share = SHARE;
void add(fluxlab::Registry& registry) {
  const double twice[] = {
#include "half.inc"
#include "half.inc"
  };
  registry.add(fluxlab::Integrator{
      .name = "mine", .ssp_coefficient = SSP, .stages = {{.into = 1, .from = 0, .step = share*(twice[0] + twice[1])}}});
}
"""
STUDY = "converge sod --cells 20,40 --schemes lcd/constant/primitive/mine --out study --with"


@pytest.fixture(autouse=True)
def own_files(fluxlab, monkeypatch):
    monkeypatch.setenv("FLUXLAB_CACHE", str(Path("cache").absolute()))
    monkeypatch.setenv("CPLUS_INCLUDE_PATH", str(Path("system").absolute()))
    Path("system").mkdir()
    Path("system/number.hpp").write_text("#define SHARE 1\n#define SSP 1\n")
    Path("half.inc").write_text("0.5,\n")
    Path("mine.cpp").write_text(STEP)


def test_a_system_header_counts_and_a_damaged_library_is_made_again(fluxlab):
    fluxlab(STUDY, "mine.cpp")
    first = fluxlab.results()
    again = fluxlab(STUDY, "mine.cpp")
    assert "Compiling" not in again.stderr and "from the store" in again.stdout

    library, = Path("cache").glob("*.so")
    os.truncate(library, library.stat().st_size // 2)
    assert "Compiling" in fluxlab(STUDY, "mine.cpp").stderr and fluxlab.results() == first

    Path("system/number.hpp").write_text("#define SHARE 1\n#define SSP 0.9\n")
    changed = fluxlab(STUDY, "mine.cpp")
    assert "Compiling" in changed.stderr and "from the store" not in changed.stdout


def test_a_runs_copy_of_the_source_repeats_it_and_an_edited_one_warns(fluxlab):
    source = Path('a "quoted"\tname.cpp')
    source.write_text(STEP)
    solve = "solve sod --reconstruction constant --no-plot --with"
    at_once = [subprocess.Popen(fluxlab.command(solve, [source, "--out", out])) for out in ("first", "twin")]
    assert [process.wait() for process in at_once] == [0, 0] and fluxlab.final("first") == fluxlab.final("twin")
    copy, = Path("first").glob("with-*.cpp")
    assert "Warning" not in fluxlab("solve first/run.json --out second --with", copy).stderr
    assert Path("second/final.csv").read_text() == Path("first/final.csv").read_text()
    source.write_text(STEP.replace("= SHARE", "= 0.5"))
    assert "Warning" in fluxlab("solve first/run.json --out third --with", source).stderr


def test_a_cache_that_others_can_write_to_is_refused(fluxlab):
    Path("cache").mkdir()
    Path("cache").chmod(0o777)
    assert "others can write" in fluxlab(STUDY, "mine.cpp", status=2).stderr


def test_a_compilation_that_is_stopped_leaves_nothing(fluxlab):
    process = fluxlab.start(f"{STUDY} mine.cpp", until=lambda: any(Path("cache").glob("compiling-*/entry.ii")))
    process.send_signal(signal.SIGTERM)
    process.communicate()
    assert process.returncode == 143 and not list(Path("cache").iterdir())


def test_libraries_in_the_current_folder_are_not_loaded(fluxlab):
    for name in ("libfmt.so.9", "libstdc++.so.6", "libfluxlab.so"):
        Path(name).write_text("not a library")
    assert "fluxlab" in fluxlab("--version").stdout
