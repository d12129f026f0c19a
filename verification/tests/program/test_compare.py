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
    ("sod --variable q", "unknown variable")])
def test_bad_options_are_refused_before_any_work(fluxlab, options, words):
    assert words in fluxlab("compare " + options, status=2).stderr and not list(Path().iterdir())
