"""MHD in 2-D, as its users meet it."""
from pathlib import Path

import h5py
import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def test_the_divergence_is_reported_and_its_sources_are_refused(fluxlab):
    done = fluxlab("solve orszag-tang --cells 24 --t-end 0.2 --no-plot --out run")
    assert "div B:" in done.stdout and "divergence" not in done.stderr
    with h5py.File("run/final.h5") as file:
        bx, by = file["primitive/bx"][:], file["primitive/by"][:]
    size = np.abs(np.roll(bx, -1, 1) - np.roll(bx, 1, 1) + np.roll(by, -1, 0) - np.roll(by, 1, 0)) * 24 / 2
    found = fluxlab.record("run")["divergence"]
    assert np.allclose([found["mean"], found["largest"], found["relative_mean"]],
                       [size.mean(), size.max(), size.mean() / 24 / np.sqrt(np.mean(bx**2 + by**2))], rtol=1e-10)
    fluxlab("resume run --t-end 0.25")

    Path("wrong.toml").write_text(fluxlab("show orszag-tang").stdout.replace("4*pi*(x", "4*pi*(y"))
    assert "div B is not zero" in fluxlab("solve wrong.toml --cells 8 --t-end 0 --no-plot", status=2).stderr


def test_a_file_without_the_potential_is_scored(fluxlab):
    fluxlab("solve alfven-wave-2d --cells 16x8 --csv --no-plot --out run")
    lines = Path("run/final.csv").read_text().splitlines()
    assert lines[0] == "x,y,rho,u,v,w,p,bx,by,bz,psi"
    Path("theirs.csv").write_text("\n".join(line.rpartition(",")[0] for line in lines))
    errors = []
    for file in ("theirs.csv", "run/final.h5"):
        assert "psi" not in fluxlab(f"score alfven-wave-2d {file} --out study").stderr
        errors.append(float(fluxlab.results(variable="bz")[0]["l1"]))
    assert np.isclose(*errors, rtol=1e-10)
