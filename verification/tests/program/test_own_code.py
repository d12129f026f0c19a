"""--with, --set and show: from an edited file to a verdict."""
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
TESTS = Path(__file__).parents[1]
OWN = f"--with={TESTS / 'users/schemes.cpp'}"
EXAMPLE = TESTS.parents[1] / "examples/buckley-leverett"
OIL = f"--with={EXAMPLE / 'buckley_leverett.cpp'}"
MYLAB = f"--with={TESTS.parents[1] / 'examples/my-flux/mylab.cpp'}"
TORUS = """equation = "linear"\nA = [[1]]\nB = [[1]]\nt_end = 0.25\ncells = [80, 80]\ndomain = {x = [0, 1], y = [0, 1]}
boundary = {left = "periodic", right = "periodic", bottom = "periodic", top = "periodic"}
initial.q1 = "sin(2*pi*x)*cos(4*pi*y)"
"""


def solved(fluxlab, words, *more):
    fluxlab(f"solve {words} --csv --no-plot --out run", *more)
    return np.loadtxt("run/final.csv", delimiter=",", skiprows=1)


def test_an_edited_copy_is_compiled_once_and_never_served_an_old_result(fluxlab):
    Path("my files").mkdir()
    source, header = Path("my files/mine.cpp"), Path("my files/factor.hpp")
    text = fluxlab("show rusanov").stdout.replace('"rusanov"', '"mine"').replace("fnma(speed", "fnma(factor * speed")
    source.write_text('#include "factor.hpp"\n' + text)
    header.write_text("#pragma once\nconstexpr double factor = 1;\n")
    fluxlab("solve sod --no-plot --out a --with", source)
    assert np.array_equal(solved(fluxlab, "sod --flux rusanov"), np.loadtxt("a/final.csv", delimiter=",", skiprows=1))

    fluxlab("verify --t-end 0.02 --out study --with", source)
    assert {row["scheme"] for row in fluxlab.results()} == {"mine", "lcd"}

    study = "converge sod --cells 20,40 --out study --with"
    assert "Compiling" not in fluxlab(study, source).stderr
    before = {row["scheme"]: row["l1"] for row in fluxlab.results(variable="rho")}
    header.write_text("#pragma once\nconstexpr double factor = 2;\n")
    fluxlab(study, source)
    after = {row["scheme"]: row["l1"] for row in fluxlab.results(variable="rho")}
    assert list(after) == ["mine", "lcd"] and after["lcd"] == before["lcd"] and after["mine"] != before["mine"]
    assert len(list(Path("study/runs").glob("sod-lcd-[0-9]*"))) == 2

    for words in ["resume a", "solve a/run.json", "resume a --with"]:
        refusal = fluxlab(words, *([source] if words.endswith("with") else []), status=2).stderr
        assert "--with a/with-mine.cpp" in refusal and "Compiling" not in refusal
    assert "factor = 1" in Path("a", fluxlab.record("a")["with"][0]["copy"]).read_text()
    fluxlab("resume a --t-end 0.25 --with a/with-mine.cpp")


def test_each_registering_function_is_called_once_wherever_it_stands(fluxlab):
    def adding(name):
        return (f'{{ r.add(fluxlab::Integrator{{.name = "{name}", .description = "}} void f(Registry& r) {{",'
                ' .order = 1, .ssp_coefficient = 1, .stages = {{}}}); }')
    Path("mine.cpp").write_text(f"""#include "solver/catalogue/registry.hpp"
        using fluxlab::Registry;
        namespace one::two {{ namespace {{ void inner(Registry& r) {adding("inner")} }} }}
        void helper(Registry &r) {adding("helper")}
        static void outer(Registry& r) {{ helper(r); }}
        /* void unfinished(Registry& r) {{ */
        #if 0
        void unused(Registry& r) {adding("unused")}
        #endif
        void last(fluxlab::Registry& r) {adding("last")}
        """)
    names = [entry["name"] for entry in json.loads(fluxlab("list --json --with mine.cpp").stdout)["integrators"]]
    assert names[-3:] == ["inner", "helper", "last"]
    Path("whole.cpp").write_text("int main() {}\n")
    assert "void mine(Registry& registry)" in fluxlab("list --with whole.cpp", status=2).stderr


def test_a_flux_that_reads_bx_as_a_constant_serves_in_2d(fluxlab):
    text = fluxlab("show hlld").stdout.replace('"hlld"', '"mine"').replace("eq.normal<T>()", "T(eq.bx)")
    Path("mine.cpp").write_text(text)
    run = "orszag-tang --cells 13x11 --t-end 0.2"
    assert "one face at a time" in fluxlab(f"solve {run} --no-plot --with mine.cpp").stderr
    assert np.array_equal(solved(fluxlab, f"{run} --with mine.cpp"), solved(fluxlab, f"{run} --flux hlld"))


def test_branches_run_lane_by_lane_and_slips_get_one_line(fluxlab):
    text = fluxlab("show rusanov").stdout
    branching = text.replace("fnma(speed", "fnma(speed > 0 ? speed : 0.0")
    Path("mine.cpp").write_text(branching.replace('"rusanov"', '"mine"'))
    done = fluxlab("cost sod --cells 10,20 --out study --with mine.cpp")
    assert "mine.cpp:11" in done.stderr and "select(" in done.stderr and "lane by lane" in fluxlab.report()
    assert np.array_equal(solved(fluxlab, "brio-wu --with mine.cpp"), solved(fluxlab, "brio-wu --flux rusanov"))
    Path("slip.cpp").write_text(text.replace("face.jump()", "face.jumb()"))
    [_, complaint] = fluxlab("list --with slip.cpp", status=2).stderr.splitlines()
    assert "slip.cpp:11" in complaint and "jumb" in complaint
    assert "cannot read none.cpp" in fluxlab("list --with none.cpp", status=2).stderr


@pytest.mark.parametrize("problem, own, twin", [
    ("sod", "--flux plain", "--flux rusanov"),
    ("explosion --cells 12", "--flux roundabout", "--flux rusanov"),
    ("sod", "--reconstruction from-values", "--reconstruction minmod"),
    ("dam-break", "--reconstruction from-values", "--reconstruction minmod"),
    ("ryu-jones-2a --cells 50", "--reconstruction together", "--reconstruction minmod"),
])
def test_each_form_of_a_scheme_matches_its_twin(fluxlab, problem, own, twin):
    mine = solved(fluxlab, f"{problem} {own} --integrator ssprk3", OWN)
    assert mine == pytest.approx(solved(fluxlab, f"{problem} {twin}"), abs=1e-9)


def test_a_flux_has_parameters(fluxlab):
    solved(fluxlab, "sod --flux roundabout:1.5 --integrator ssprk3", OWN)
    assert fluxlab.record("run")["scheme"] == "roundabout:1.5"
    fluxlab("converge sod --schemes roundabout,roundabout:1.5 --cells 20,40 --out study", OWN)
    less, more = (float(row["l1"]) for row in fluxlab.results(variable="rho", cells="40"))
    assert more > 1.05 * less
    assert "must be a number from 1 to 3" in fluxlab("solve sod --flux roundabout:4", OWN, status=2).stderr


def test_a_flux_reads_the_step_and_the_cells_along_its_face(fluxlab):
    # At a CFL number of 1, corner transport moves the data one cell along the diagonal in each step.
    Path("torus.toml").write_text(TORUS)
    words = "torus.toml --flux corner --reconstruction constant --cfl 1 --sampling centres"
    x, y, q = solved(fluxlab, words + " --threads 3", OWN).T
    assert q == pytest.approx(np.sin(2 * np.pi * (x - 0.25)) * np.cos(4 * np.pi * (y - 0.25)), abs=1e-13)
    assert "beyond its reach" in fluxlab("solve torus.toml --flux short-armed --no-plot", OWN, status=2).stderr
    if "with MPI" in fluxlab("--version").stdout and shutil.which("mpirun"):
        alone = fluxlab.final("run")
        fluxlab.launcher = ["mpirun", "--allow-run-as-root", "--oversubscribe", "-n", "2"]
        solved(fluxlab, words, OWN)
        assert fluxlab.final("run") == alone and fluxlab.record("run")["ranks"] == 2


def test_an_equation_without_eigenvectors(fluxlab):
    Path("dye.toml").write_text("""equation = "dyed-gas"\nt_end = 0.1\ncells = [50]\nmanufactured = true
        domain.x = [0, 1]
        boundary = {left = "periodic", right = "periodic"}
        exact = {rho = "2 + sin(2*pi*x - t)", u = "0.3*cos(2*pi*x)", dye = "sin(2*pi*(x + t))"}""")
    fluxlab("converge dye.toml --schemes hlle,cu/aweno-z --cells 64,128 --out study", OWN)
    orders = [float(row["order_l1"]) for row in fluxlab.results(variable="dye", cells="128")]
    assert orders == pytest.approx([2, 5], abs=0.35)
    for flux in ["lcd", "roe"]:
        refusal = fluxlab(f"solve dye.toml --flux {flux}", OWN, status=2).stderr
        assert f"'{flux}'" in refusal and "dyed-gas equation, which gives no eigenvectors" in refusal
    assert "--with" in fluxlab("solve dye.toml", status=2).stderr
    fluxlab("solve dye.toml --no-plot --out run", OWN)
    assert fluxlab.record("run")["scheme"].startswith("hlle")


@pytest.mark.parametrize("scheme", ["--flux lcd", "--flux roe", "--flux hlle --reconstruction superbee",
                                    "--flux cu --reconstruction aweno-z", "--flux wave-rusanov"])
def test_buckley_leverett_gives_oleiniks_solution(fluxlab, scheme):
    files = [OIL, MYLAB] if "wave-rusanov" in scheme else [OIL]
    # Welge's tangent touches f at s = sqrt(m/(1 + m)), and the shock moves at f(s)/s.
    x, s = solved(fluxlab, f"--cells 1600 {scheme}", EXAMPLE / "flood.toml", *files).T
    height = np.sqrt(1 / 3)
    front = 0.1 + 0.5 * height / (height**2 + 0.5 * (1 - height)**2)
    k = np.argmax(s < height / 2)
    assert np.interp(height / 2, s[[k, k - 1]], x[[k, k - 1]]) == pytest.approx(front, abs=1.5 / 1600)
    fan = (x > 0.15) & (x < front - 0.02)
    speed = s * (1 - s) / (s**2 + 0.5 * (1 - s)**2)**2
    assert speed[fan] == pytest.approx((x[fan] - 0.1) / 0.5, abs=0.01)


@pytest.mark.parametrize("reconstruction, zero", [("mc", 0), ("mc", 300), ("van-leer", 0), ("weno-z", 300)])
def test_a_shock_across_an_inflection_ends_where_the_chord_touches(fluxlab, reconstruction, zero):
    # From 1 to -1 the chord touches u³ at -1/2. The shock moves at 3/4, and ahead of it u = -sqrt(x/3t).
    Path("cubic.toml").write_text(f"""equation = "cubic"\nzero = {zero}\nt_end = 1\ncells = [800]
        domain.x = [-0.1, 1.5]
        riemann = {{x0 = 0, left.u = {zero + 1}, right.u = {zero - 1}}}""")
    x, u = solved(fluxlab, f"cubic.toml --flux lcd --reconstruction {reconstruction} --integrator ssprk3", OWN).T
    fan = (x > 0.8) & (x < 1.4)
    assert u[fan] - zero == pytest.approx(-np.sqrt(x[fan] / 3), abs=0.01)


@pytest.mark.parametrize("flux", ["lcd", "roe"])
def test_an_equation_for_plain_doubles_matches_its_twin(fluxlab, flux):
    text = fluxlab("show shallow-vortex").stdout
    Path("plain.toml").write_text(text.replace('"shallow-water"', '"plain-water"'))
    options = f"--cells 12 --flux {flux} --reconstruction mc --integrator ssprk3"
    assert np.array_equal(solved(fluxlab, f"plain.toml {options}", OWN), solved(fluxlab, f"shallow-vortex {options}"))


def test_a_formula_that_cannot_be_called_is_not_passed_over(fluxlab):
    text = (EXAMPLE / "buckley_leverett.cpp").read_text()
    Path("slip.cpp").write_text(text.replace("State<T, 1>& right) const {", "State<T, 1>& right) {"))
    assert "`speeds_between` cannot be called" in fluxlab("list --with slip.cpp", status=2).stderr


def test_a_manufactured_flow_must_fit_its_periodic_ends(fluxlab):
    for wave, fits in (("2*pi*x", True), ("6*x", False)):
        Path("wave.toml").write_text(f"""equation = "burgers"\nmanufactured = true\nt_end = 0.1\ncells = [16]
            domain.x = [0, 1]\nboundary = {{left = "periodic", right = "periodic"}}\nexact.u = "sin({wave} - t)" """)
        assert ("condition on the left boundary" in fluxlab("solve wave.toml --no-plot").stderr) != fits


def test_an_equation_gets_a_verdict_and_one_flux(fluxlab):
    fluxlab("verify --out study", OIL)
    verdicts = {row["scheme"]: row["verdict"] for row in fluxlab.table("study/verdicts.csv")}
    assert verdicts == {"lcd on buckley-leverett": "sound", "buckley-leverett": "sound"}
    assert {row["equation"] for row in fluxlab.table("study/by-equation.csv")} == {"buckley-leverett", ""}


def test_a_scalar_law_gets_its_exact_riemann_solution(fluxlab):
    fluxlab("converge --schemes lcd+entropy --cells 400,1600 --set m=2 --out study", EXAMPLE / "flood.toml", OIL)
    assert "the exact solution" in fluxlab.report() and float(fluxlab.results()[-1]["order_l1"]) > 0.75


@pytest.mark.parametrize("equation, right, cause", [
    ("wrong-flux", 0.5, "fails the check"), ("no-celerity", 0.5, "celerity"),
    ("cubic", -1, "not convex"), ("cubic", 0.5, None)])
def test_an_unsound_equation_is_refused_before_its_first_run(fluxlab, equation, right, cause):
    Path("jump.toml").write_text(f"""equation = "{equation}"\nt_end = 0.01\ncells = [20]\ndomain.x = [0, 1]
        initial.u = "x < 0.5 ? 1 : {right}" """)
    unsound = f"--with={TESTS / 'users/unsound_equations.cpp'}"
    if cause:
        for command in ("solve", "converge", "cost", "compare") if equation == "wrong-flux" else ("solve",):
            said = fluxlab(f"{command} jump.toml", unsound, status=2).stderr
            assert f"the {equation} equation is refused" in said and cause in said
    done = fluxlab(f"solve jump.toml --no-plot {'--unchecked' if cause else ''}", unsound)
    assert ("run unchecked" in done.stderr) == bool(cause)


def test_a_sonic_state_with_a_flux_sets_no_scale(fluxlab):
    # At q = 1/2 the flux is greatest, and its waves stand still.
    Path("jam.toml").write_text("""equation = "traffic"\nt_end = 0.5\ncells = [50]\ndomain.x = [-1, 1]
        riemann = {x0 = 0, left.q = 1, right.q = 0.500000000000001}""")
    fluxlab("converge jam.toml --schemes lcd --cells 100,400 --out study", OWN)
    assert float(fluxlab.results()[-1]["order_l1"]) == pytest.approx(1, abs=0.1)


def test_a_study_says_where_the_entropy_guard_would_apply_and_what_it_did(fluxlab):
    for schemes, withheld in (("lcd/minmod,lcd/constant", False), ("lcd/weno-z,lcd/weno-z+entropy", True)):
        fluxlab(f"converge --schemes {schemes} --cells 20,40 --out study", EXAMPLE / "flood.toml", OIL)
        assert ("would add the guard" in fluxlab.report()) == withheld
    assert "entropy" not in fluxlab.results(scheme="lcd/weno-z")[0]["guards"]
    assert int(fluxlab.results(scheme="lcd/weno-z+entropy")[0]["guards"].split("entropy=")[1]) > 0
    assert "minmod stands in" in fluxlab("solve --no-plot", EXAMPLE / "flood.toml", OIL).stdout


def test_the_released_example_gives_the_numbers_that_it_gave(fluxlab):
    then = np.loadtxt(TESTS / "released/wave-rusanov.csv", delimiter=",", skiprows=1)
    assert solved(fluxlab, "lax --cells 24", MYLAB) == pytest.approx(then, abs=1e-12)


@pytest.mark.parametrize("name", ["air-in-cgs", "water"])
def test_released_runs_resume_to_the_numbers_that_they_would_have_had(fluxlab, name):
    shutil.copytree(TESTS / "released" / name, "run")
    fluxlab("resume run --no-plot")
    now, then = (np.loadtxt(f"run/{file}.csv", delimiter=",", skiprows=1) for file in ["final", "expected"])
    assert np.all(abs(now - then) <= 1e-11 * abs(then).max(axis=0))


def test_set_changes_a_constant_as_an_edit_would(fluxlab):
    text = fluxlab("show density-wave").stdout.replace("0.2*", "amp*").replace("gamma = 1.4\n", "")
    Path("a.toml").write_text("constants = { other = 1, amp = 0.2 }\n" + text)
    Path("b.toml").write_text("gamma = 2\nconstants.amp = 0.5\n" + text)
    assert np.array_equal(solved(fluxlab, "a.toml --set amp=1/2 --set Gamma=2"), solved(fluxlab, "b.toml"))
    fluxlab("solve a.toml --set amp=0.5 --set gamma=2 --no-plot --out set")
    assert np.array_equal(solved(fluxlab, "set/run.json"), solved(fluxlab, "b.toml"))
    assert "did you mean 'amp'" in fluxlab("solve a.toml --set ampl=1", status=2).stderr
    assert "gamma must be above 1" in fluxlab("solve a.toml --set gamma=1", status=2).stderr
    assert "NAME=VALUE" in fluxlab("converge a.toml --set amp", status=2).stderr


def test_precompiled_headers_change_no_library_and_may_be_damaged(fluxlab, monkeypatch):
    cache = Path("the cache").absolute()
    cache.mkdir(0o700)
    for precompiled in Path(os.environ["FLUXLAB_CACHE"]).glob("*.gch"):  # The other tests have mostly made one by now.
        for file in (precompiled, precompiled.with_suffix("")):
            shutil.copy(file, cache)
    monkeypatch.setenv("FLUXLAB_CACHE", str(cache))
    if "GNU" not in fluxlab("--version").stdout:
        pytest.skip("only GCC precompiles them")

    def library(order):
        for record in cache.glob("*.record"):
            record.unlink()
        Path("mine.cpp").write_text("// Mine.\n#include <fluxlab/extend.hpp>\nvoid add(fluxlab::Registry& registry) {"
                                    f'registry.add(fluxlab::Integrator{{.name = "mine", .order = {order}, '
                                    ".stages = {{.into = 1, .from = 0, .step = 1}}});}")
        assert "Compiling" in fluxlab("show mine --with mine.cpp").stderr
        return next(cache.glob("*.record")).read_text().split()[0]

    for _ in range(3):
        if not any(cache.glob("*.gch")):
            library(2)
    [headers] = cache.glob("*.gch")
    quick = library(1)
    assert headers.exists()
    os.truncate(headers, 100_000)
    assert library(1) == quick and not headers.exists()
