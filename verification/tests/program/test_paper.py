from pathlib import Path

import h5py
import numpy as np
import pytest


def test_paper_draws_its_figures_and_states_its_meshes(fluxlab):
    assert "Expected time" in fluxlab("paper 3 5 6 7 8 9 --scale 0.03 --out study").stderr
    for stem in "3 5 6 7 7-equal-time 8 8-cesaro 9".split():
        assert Path(f"study/example-{stem}.png").exists() and f"example-{stem}.png" in fluxlab.report()
    assert "on 8x32 cells" in fluxlab.report() and "does not hold" not in fluxlab.report()
    errors = [float(row["value"]) for row in fluxlab.results(example="3", quantity="error")]
    assert errors == pytest.approx([0.106, 0.054], rel=0.1)


@pytest.mark.usefixtures("unpainted")
def test_the_claims_follow_the_pair_of_schemes(fluxlab):
    def errors():
        return {row["scheme"]: float(row["value"]) for row in fluxlab.results(example="3", quantity="error")}

    def verdict():
        return [row["verdict"] for row in fluxlab.results(example="3") if row["verdict"]]

    fluxlab("paper 3 --out study")
    papers = errors()
    assert verdict() == ["holds"]
    assert "guard acted" in fluxlab("paper 3 --schemes lcd,cu --out study").stdout
    assert errors() == papers and verdict() == ["does not hold"]
    fluxlab("paper 3 5 --scale 0.02 --schemes rusanov,hllc/aweno-z --out study")
    assert {(row["scheme"], row["against"]) for row in fluxlab.results(quantity="error")} == {
        ("rusanov", "averages"), ("hllc/aweno-z", "points")}
    assert "New (hllc/aweno-z)" in Path("study/example-5.gp").read_text()
    for pair in ("lcd", "lcd,lcd", "all"):
        assert "OLD,NEW" in fluxlab("paper 3 --schemes", pair, status=2).stderr


def projected(density, cells):
    """The periodic minmod reconstruction, at the centres of a finer mesh."""
    ratio = cells // len(density)
    offsets = np.tile((np.arange(ratio) + 0.5) / ratio - 0.5, len(density))
    block = np.ones((ratio, ratio))
    fine = np.kron(density, block)
    for axis in (0, 1):
        back, ahead = density - np.roll(density, 1, axis), np.roll(density, -1, axis) - density
        slope = (np.sign(back) + np.sign(ahead)) / 2 * np.minimum(abs(back), abs(ahead))
        fine += np.kron(slope, block) * np.expand_dims(offsets, 1 - axis)
    return fine


def distance(coarse, fine):
    return abs(projected(coarse, len(fine)) - fine).mean()


@pytest.mark.usefixtures("unpainted")
def test_the_cesaro_means_agree_with_numpy(fluxlab):
    fluxlab("paper 8 --scale 0.0625 --out study")
    meshes = [2, 4, 8, 16, 32, 64]

    def reported(scheme, quantity):
        return [float(row["value"]) for row in fluxlab.results(scheme=scheme, quantity=quantity)]

    def changes(fields):
        return pytest.approx([distance(*fields[k - 1:k + 1]) for k in (3, 4, 5)], rel=1e-10)

    means = {}
    for scheme in ("cu", "lcd"):
        files = [next(Path("study/runs").glob(f"*-{scheme}-{cells}x*/final.h5")) for cells in meshes]
        densities = [h5py.File(file)["primitive/rho"][:] for file in files]
        means[scheme] = [np.mean([projected(density, cells) for density in densities[:k + 1]], axis=0)
                         for k, cells in enumerate(meshes)]
        assert reported(scheme, "change of the density") == changes(densities)
        assert reported(scheme, "change of the mean") == changes(means[scheme])
        halves = [abs(np.subtract(*np.hsplit(density, 2))).mean() for density in densities[3:]]
        assert reported(scheme, "gap between the halves") == pytest.approx(halves, rel=1e-10, abs=0)
    gaps = [distance(old, new) for old, new in zip(means["cu"][3:], means["lcd"][3:])]
    assert reported("lcd", "gap to the Old mean") == pytest.approx(gaps, rel=1e-10)
    # Every run behind the means has its guard counts.
    assert all(f"| 8 | lcd | {cells}x{cells} |" in fluxlab.report() for cells in meshes)
