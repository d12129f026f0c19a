"""Studies, files and figures of water over a bed."""
import pathlib

import h5py
import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def l1(fluxlab, scheme, variable="h"):
    return [float(row["l1"]) for row in fluxlab.results(scheme=scheme, variable=variable)]


def test_files_hold_the_fields_that_a_problem_gives(fluxlab):
    fluxlab("solve lake-at-rest --cells 50 --t-end 1 --sampling averages --out lake")
    table = np.genfromtxt("lake/final.csv", delimiter=",", names=True)
    assert table.dtype.names == ("x", "h", "u", "bed")
    wet = table["h"] > 0
    assert 0 < wet.sum() < 50 and np.abs(table["h"] + table["bed"] - 0.1)[wet].max() < 1e-15
    with h5py.File("lake/final.h5") as file:
        assert list(file["fields"]) == ["bed"] and (file["fields/bed"][:] == table["bed"]).all()
    assert "/fields/bed" in pathlib.Path("lake/series.xdmf").read_text()
    assert "filledcurves" in pathlib.Path("lake/final.gp").read_text()
    fluxlab("solve ritter --cells 20 --no-plot --out flat")
    assert pathlib.Path("flat/final.csv").read_text().startswith("x,h,u\n")


def test_a_map_shows_the_surface_and_leaves_out_dry_land(fluxlab):
    fluxlab("solve lake-at-rest-2d --cells 40x20 --t-end 0.01 --out lake")
    pixels = np.fromfile("lake/final.bin", count=800)
    with h5py.File("lake/final.h5") as file:
        dry = file["primitive/h"][:].ravel() == 0
    assert dry.any() and (np.isnan(pixels) == dry).all() and np.allclose(pixels[~dry], 0.5)
    assert pathlib.Path("lake/bed.png").exists() and pathlib.Path("lake/bed.pdf").exists()


def test_a_resumed_run_has_the_bytes_of_an_unbroken_one(fluxlab):
    fluxlab("solve thacker --cells 40 --t-end 1 --snapshots 0.5 --no-plot --out whole")
    fluxlab("solve thacker --cells 40 --t-end 0.5 --no-plot --out parts")
    fluxlab("resume parts --t-end 1")
    assert fluxlab.final("parts") == fluxlab.final("whole")


def test_a_reference_over_a_bed_is_balanced(fluxlab):
    fluxlab("converge lake-wave --schemes lcd --cells 20,40 --out study")
    assert "aweno-z/equilibrium" in fluxlab.report()
    coarse, fine = l1(fluxlab, "lcd")
    assert fine < coarse < 1e-3  # A tenth of the wave's height.


@pytest.mark.parametrize("command", ["solve", "converge", "sweep --vary pulse=0,1e-3"])
def test_a_false_steady_state_is_refused(fluxlab, command):
    pathlib.Path("air.toml").write_text(fluxlab("show atmosphere").stdout.replace("[-1]", "[-1.1]"))
    message = fluxlab(command, "air.toml", status=2).stderr
    assert "[steady] is not a steady state" in message and "near x = " in message and "9.09 %" in message


def test_score_reads_the_usual_columns_of_other_codes(fluxlab):
    fluxlab("solve thacker --cells 50 --t-end 0.7 --sampling averages --no-plot --out run")
    x, h, u, bed = np.loadtxt("run/final.csv", delimiter=",", skiprows=1).T
    forms = {"x h u z": (x, h, np.where(h > 0, u, np.nan), bed),
             "x w hu B": (x, h + bed + 10, h * u, bed + 10),
             "x eta q": (x, h + bed, h * u)}
    for k, (header, columns) in enumerate(forms.items()):
        np.savetxt(f"{k}.txt", np.transpose(columns), header=header)
    np.savez("3.npz", x=x, stage=h + bed, xmomentum=h * u, elevation=bed)
    codes = "a=0.txt b=1.txt c=2.txt d=3.npz e=run/final.csv f=run/final.h5"
    done = fluxlab(f"score thacker {codes} --t-end 0.7 --out study")
    assert "Warning" not in done.stderr and "does not conserve h_u" in done.stdout
    for code in "abcdef":
        for variable in ("h", "h_u"):
            assert l1(fluxlab, code, variable) == pytest.approx(l1(fluxlab, "lcd", variable), rel=1e-9)

    np.savetxt("surface.txt", np.transpose((x, h + bed, u, bed)), header="x H u b")
    np.savetxt("downwards.txt", np.transpose((x, h, u, -bed)), header="x h u b")
    warnings = fluxlab("score thacker a=surface.txt b=downwards.txt --t-end 0.7 --out study").stderr
    assert "'H' held the surface" in warnings and "downwards.txt: its bed is not the problem's" in warnings
