"""A user's adaptive scheme is one file: it runs, is stored, resumes and is drawn."""
from pathlib import Path

import h5py
import numpy as np

SOURCE = """
#include <fluxlab/extend.hpp>
using namespace fluxlab;

struct Damped {
  static constexpr int radius = 2;
  template <class T>
  T operator()(const Vec<T, 2>& jumps) const { return 0.25 * minmod(jumps[0], jumps[1]); }
};

struct Changed {
  static constexpr int radius = 0;
  template <class T>
  auto operator()(const CellsAround<T, radius>& cells) const {
    return abs(cells.primitive(0, 1) - cells.before().primitive(0, 1)) > T(0.01);
  }
};

void mine(Registry& registry) {
  add_reconstruction<Damped>(registry, {.name = "damped"});
  add_switch<Changed>(registry, {.name = "changed", .stand_ins = {"damped"}, .when = When::step});
}
"""


def test_a_switch_that_looks_back_resumes_to_the_bit_and_is_drawn(fluxlab):
    Path("mine.cpp").write_text(SOURCE)
    common = "solve forward-step --with mine.cpp --cells 60 --snapshots 0.2"
    fluxlab(f"{common} --t-end 0.4 --out whole")
    fluxlab(f"{common} --t-end 0.2 --no-plot --out parts")
    fluxlab("resume parts --t-end 0.4 --with mine.cpp")
    record = fluxlab.record("whole")
    assert record["reconstruction"] == "mc" and record["switched_faces"] == fluxlab.record("parts")["switched_faces"]
    with h5py.File("whole/final.h5") as whole, h5py.File("parts/final.h5") as parts:
        for name in "conserved/rho", "switched/changed":
            assert np.array_equal(whole[name], parts[name], equal_nan=True)
        marks = whole["switched/changed"][...]
        assert np.array_equal(np.isnan(marks), np.isnan(whole["conserved/rho"]))
    assert 0.005 < np.nanmean(marks) < 0.5
    assert Path("whole/final-changed.png").stat().st_size > 1000


def test_parameters_are_recorded_and_a_comparison_shows_the_switch(fluxlab):
    fluxlab("solve sod --scheme lcd/sbm:1.5:0.25+adaptive:0.01 --no-plot --out first")
    fluxlab("solve first/run.json --no-plot --out again")
    assert fluxlab.record("again")["scheme"] == "lcd/sbm:1.5:0.25+adaptive:0.01"
    assert Path("first/final.csv").read_text() == Path("again/final.csv").read_text()
    fluxlab("compare sod --schemes lcd,lcd+mood --out study")
    assert "switched-mood.png" in Path("study/report.md").read_text()
