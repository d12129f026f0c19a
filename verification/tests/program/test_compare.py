from pathlib import Path

import numpy as np
import pytest


def curves(path):
    blocks = [block.splitlines() for block in Path(path).read_text().split("\n\n\n") if block]
    return {lines[0][2:]: np.loadtxt(lines[1:]) for lines in blocks}


def history(fluxlab, scheme):
    rows = [row for row in fluxlab.table("study/history.csv") if row.pop("scheme") == scheme]
    return {name: np.double([row[name] for row in rows]) for name in rows[0]}


def test_the_curves_are_those_of_solve_and_the_totals_follow_the_boundary_fluxes(fluxlab):
    command = "compare sod --schemes cu,hllc --cells 100 --variable u --zoom 0.8:0.9 --out study"
    fluxlab(command)
    fluxlab("solve sod --flux hllc --cells 100 --sampling averages --no-plot --out run")
    drawn = curves("study/profile.dat")
    assert list(drawn) == ["exact", "cu", "hllc"] and "set xrange [0.8:0.9]" in Path("study/profile.gp").read_text()
    assert (drawn["hllc"] == np.loadtxt("run/final.csv", delimiter=",", skiprows=1)[:, [0, 2]]).all()
    assert drawn["exact"][:, 1].max() == pytest.approx(0.92745, abs=1e-5)  # Toro's table 4.3

    totals = history(fluxlab, "cu")
    assert len(totals["t"]) > 30 and list(totals["t"][[0, -1]]) == [0, 0.2]
    np.testing.assert_allclose(totals["rho"], 0.5625, rtol=1e-9)
    np.testing.assert_allclose(totals["rho_u"], 0.9 * totals["t"], atol=1e-9)
    assert (np.diff(totals["entropy"]) < 0).all() and totals["kinetic_energy"][0] == 0

    before = Path("study/history.csv").read_text()
    assert "from the store, 2 of 2" in fluxlab(command).stdout and Path("study/history.csv").read_text() == before


def test_maps_and_cuts_of_a_plane(fluxlab):
    Path("plane.toml").write_text('t_end = 1e-12\ncells = [10, 20]\n[domain]\nx = [0, 1]\ny = [0, 4]\n'
                                  '[initial]\nrho = "1 + 3*x + 4*y"\nu = 2\nv = 0\np = 1\n')
    fluxlab("compare plane.toml --schemes cu --cut 0.2,0.5:0.8,3.5 --out study")
    y, rho = curves("study/cut.dat")["cu"].T
    np.testing.assert_allclose(rho, 1 + 3 * (0.1 + y / 5) + 4 * y, rtol=1e-9)
    np.testing.assert_allclose(np.fromfile("study/schlieren.bin"), 5, rtol=1e-8)
    x, y, level = np.fromfile("study/contours.bin").reshape(-1, 3).T
    np.testing.assert_allclose(1 + 3 * x + 4 * y, level, rtol=1e-9)
    assert len(set(level[np.isfinite(level)])) == 30
    assert history(fluxlab, "cu")["kinetic_energy"][0] == pytest.approx(2 * 4 * 10.5)
    for stem in ("colour", "contours", "schlieren", "cut", "cuts", "history"):
        assert all(Path("study", f"{stem}.{kind}").exists() for kind in ("png", "pdf", "gp"))


@pytest.mark.parametrize("options, words", [
    ("sod --zoom 0.7:0.6", "B above A"), ("sod --zoom 2:3", "within [0, 1]"), ("sod --zoom 0.5", "A:B"),
    ("sod --cut x=0.5", "2-D"), ("explosion --cut z=1", "x=A"), ("explosion --maps colur", "'colour'"),
    ("sod --variable q", "unknown variable"), ("sod --variable vorticity", "unknown variable"),
    ("sod --variable p/", "--variable"), ("explosion --range 2:1", "B above A"), ("sod --width 8mm", "from 50mm"),
    ("sod --times 0.1 --t-end 0.2", "not both")])
def test_bad_options_are_refused_before_any_work(fluxlab, options, words):
    assert words in fluxlab("compare " + options, status=2).stderr and not list(Path().iterdir())


def write_shear():
    Path("shear.toml").write_text('t_end = 1e-12\ncells = [10, 8]\n[domain]\nx = [0, 1]\ny = [0, 2]\n'
                                  '[initial]\nrho = 2\nu = "3*y + x"\nv = "5*x"\np = 7\n')


@pytest.mark.parametrize("variable, expected", [
    ("vorticity", lambda x: 2), ("divergence", lambda x: 1), ("rho_u/p + y", lambda x: 2 * (3 + x) / 7 + 1),
    ("mach", lambda x: np.hypot(3 + x, 5 * x) / np.sqrt(1.4 * 7 / 2)), ("entropy", lambda x: np.log(7 / 2**1.4))])
def test_derived_variables_have_their_definitions(fluxlab, unpainted, variable, expected):
    write_shear()
    # Point values, and a line through centres, so that nothing is averaged.
    fluxlab("compare shear.toml --schemes lcd/aweno-z --cells 10x9 --maps colour --out study --variable", variable)
    x, values = curves("study/cut.dat")["lcd/aweno-z"].T
    np.testing.assert_allclose(values, expected(x), rtol=1e-8)


def test_contours_are_black_and_stand_at_the_given_levels(fluxlab, unpainted):
    write_shear()
    fluxlab("compare shear.toml --schemes cu --variable v --maps contours --contours 4 --range 1:4 --out study")
    x, _, level = np.fromfile("study/contours.bin").reshape(-1, 3).T
    assert sorted(set(level[np.isfinite(level)])) == [1, 2, 3, 4]
    np.testing.assert_allclose(5 * x, level, rtol=1e-8)
    assert "lc 'black'" in Path("study/contours.gp").read_text() and "from 1 to 4" in fluxlab.report()


def test_meshes_and_times_side_by_side_are_those_of_single_commands(fluxlab, unpainted):
    fluxlab("compare sod --schemes lcd --cells 20 --t-end 0.1 --out study")
    alone = fluxlab.results(), Path("study/profile.dat").read_text()
    fluxlab("compare sod --schemes lcd --cells 20,40 --times 0.2,0.1 --zoom 0.3:0.5 --zoom 0.6:0.9 --out study")
    assert fluxlab.results(cells="20", t="0.1") == alone[0] and len(fluxlab.results(variable="rho")) == 4
    script = Path("study/profile.gp").read_text().split("pdfcairo")[1]
    assert script.count("set xrange [0.3:0.5]") == script.count("set xrange [0.6:0.9]") == 4
    assert Path("study/profile.dat").read_text().split("\n\n\n")[:2] == alone[1].split("\n\n\n")[:2]
