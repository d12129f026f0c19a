"""Copies of built-in parts, loaded with --with, take the same route as ours."""
from pathlib import Path

import numpy as np

SWITCH = """
namespace fluxlab {
struct Everywhere {
  static constexpr int radius = 1;
  template <class T>
  auto operator()(const CellsAround<T, radius>& cells) const { return cells.primitive(0, 0) > T(-1.0); }
};
void everywhere(Registry& registry) {
  add_switch<Everywhere>(registry, {.name = "everywhere", .stand_ins = {"minmod"}});
}
}
"""


def test_a_copied_flux_and_a_switch_serve_a_copied_equation(fluxlab):
    Path("water.cpp").write_text(fluxlab("show shallow-water").stdout.replace('"shallow-water"', '"water"'))
    Path("flux.cpp").write_text(fluxlab("show hlle").stdout.replace('"hlle"', '"mine"') + SWITCH)
    Path("own.toml").write_text(fluxlab("show thacker").stdout.replace('"shallow-water"', '"water"'))
    own = ("--with", "water.cpp", "--with", "flux.cpp")
    common = "--cells 40 --csv --no-plot"

    assert "not compiled" not in fluxlab(f"solve own.toml {common} --t-end 0.1 --snapshots 0.1 --out a", *own).stderr
    fluxlab("resume a --t-end 0.2", *own)
    record = fluxlab.record("a")
    assert record["scheme"] == "mine+everywhere" and record["switched_faces"]["everywhere"] > 0

    fluxlab(f"solve thacker {common} --t-end 0.2 --snapshots 0.1 --flux hlle --reconstruction minmod --out b")
    copied, built_in = (np.loadtxt(f"{run}/final.csv", delimiter=",", skiprows=1) for run in "ab")
    assert np.abs(copied - built_in).max() < 1e-12


def test_a_variant_of_lcd_may_include_its_header(fluxlab):
    text = fluxlab("show lcd-robust").stdout.replace('"lcd-robust"', '"mine"')
    Path("mine.cpp").write_text(text.replace("<fluxlab/extend.hpp>", '"solver/fluxes/lcd.hpp"'))
    fluxlab("solve sod --no-plot --out a --with mine.cpp")
    fluxlab("solve sod --no-plot --out b")
    assert Path("a/final.csv").read_text() == Path("b/final.csv").read_text()
