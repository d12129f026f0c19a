"""Orders are measured with steps that do not hide them."""
from pathlib import Path

import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
WAVE = """equation = "linear"\nA = [[1]]\nunknowns = ["u"]\nt_end = 1\ncells = [80]\ndomain.x = [-1, 1]
    boundary = {left = "periodic", right = "periodic"}\ninitial.u = "sin(pi*x)"\n"""
# The linear schemes for averages and for point values. The first declares too low an order, and the second too high.
LINEAR = """#include <fluxlab/extend.hpp>
using namespace fluxlab;
struct Fifth {
  static constexpr int radius = 3;
  template <class T>
  T operator()(const Vec<T, 4>& d, double) const {
    return (-2.0 * d[0] + 11.0 * d[1] + 24.0 * d[2] - 3.0 * d[3]) / 60.0;
  }
};
struct Seventh {
  static constexpr int radius = 4;
  template <class T>
  T operator()(const Vec<T, 6>& d, double) const {
    return (5.0 * d[0] - 37.0 * d[1] + 138.0 * d[2] + 462.0 * d[3] - 63.0 * d[4] + 7.0 * d[5]) / 1024.0;
  }
};
struct LaxFriedrichs {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    return 0.5 * (physical_flux(eq, face.left) + physical_flux(eq, face.right) - face.jump() / face.dt_over_dx());
  }
};
void mine(Registry& registry) {
  add_reconstruction<Fifth>(registry, {.name = "fifth"});
  add_reconstruction<Seventh>(registry, {.name = "seventh", .order = 9, .point_values = true});
  add_flux<LaxFriedrichs>(registry, {.name = "lf"});
}
"""


@pytest.fixture(scope="module")
def mine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mine")
    (folder / "mine.cpp").write_text(LINEAR)
    return f"--with {folder}/mine.cpp"


def converge(fluxlab, options, problem=WAVE):
    Path("wave.toml").write_text(problem)
    fluxlab(f"converge wave.toml {options} --out study")
    rows = fluxlab.results()
    return {name: np.array([float(row[name] or "nan") for row in rows])
            for name in ("l1", "order_l1", "cfl", "time_share")}


def fourier_errors(cells, weights, cfl, order):
    """The L1 error of a linear upwind scheme on WAVE, that of its steps alone, and that with exact steps."""
    dx = 2 / cells
    shifts = np.arange(len(weights)) - len(weights) // 2
    rate = -np.dot(weights, np.exp(1j * np.pi * dx * shifts)) * (1 - np.exp(-1j * np.pi * dx)) / dx
    z = rate * cfl * dx
    stepped = sum(z**k / np.prod(range(1, k + 1)) for k in range(order + 1)) ** round(1 / (cfl * dx))
    mode = np.exp(1j * np.pi * (np.arange(cells) + 0.5) * dx) * np.sinc(dx / 2)
    return [np.abs((gap * mode).imag).mean() for gap in (stepped + 1, stepped - np.exp(rate), np.exp(rate) + 1)]


def test_jiang_and_shus_error(fluxlab):
    table = converge(fluxlab, "--schemes rusanov/weno-js,rusanov/mp5 --cells 320")
    assert table["l1"] == pytest.approx([6.79e-10, 9.73e-11], rel=0.02) and all(table["time_share"] < 0.05)


def test_a_row_does_not_depend_on_the_other_meshes(fluxlab):
    problem = WAVE.replace("sin(pi*x)", "sin(pi*x - sin(pi*x)/pi)").replace("t_end = 1", "t_end = 2")
    first = converge(fluxlab, "--schemes rusanov/weno-z --cells 80,160", problem)["l1"][0]
    assert converge(fluxlab, "--schemes rusanov/weno-z --cells 20,80", problem)["l1"][1] == first
    assert first == pytest.approx(2.39e-6, rel=0.02)


def test_shares_are_those_of_fourier_analysis_whatever_is_declared(fluxlab, mine):
    weights = np.array([2, -13, 47, 27, -3]) / 60
    for options in ("", "--dt-power 2"):
        table = converge(fluxlab, f"{mine} --schemes rusanov/fifth --cells 20,40,80 {options}")
        whole, in_time, in_space = np.transpose([fourier_errors(cells, weights, cfl, 3)
                                                 for cells, cfl in zip((20, 40, 80), table["cfl"])])
        assert table["l1"] == pytest.approx(whole, rel=1e-4)
        assert table["time_share"] == pytest.approx(in_time / whole, rel=0.02)
        assert list(table["cfl"]) == [0.4, 0.2, 0.1] if options else table["l1"] == pytest.approx(in_space, rel=0.025)


def test_a_step_that_is_part_of_the_scheme_stays(fluxlab, mine):
    table = converge(fluxlab, f"{mine} --schemes rusanov/constant/conserved/rk1,lcd/mc/primitive/hancock,lf/constant "
                              "--cells 80")
    whole, in_time, _ = fourier_errors(80, [1], 0.4, 1)
    assert list(table["cfl"]) == [0.4] * 3 and "part of this scheme" in fluxlab.report()
    assert table["l1"][0] == pytest.approx(whole) and table["time_share"][0] == pytest.approx(in_time / whole, rel=0.02)


def test_an_order_below_the_declared_one_shows_in_converge_and_on_the_card(fluxlab, mine):
    assert converge(fluxlab, f"{mine} --schemes lcd/seventh --cells 64,128")["order_l1"][1] == pytest.approx(7, abs=0.1)
    card = fluxlab(f"verify {mine} --schemes lcd/seventh --checks order --t-end 0.1 --out study")
    assert "below the declared" in card.stdout
    assert float(fluxlab.results(check="order")[0]["note"].split(" on density-wave")[0]) == pytest.approx(7, abs=0.2)


def test_steps_that_a_source_sets_are_halved_too(fluxlab):
    problem = WAVE.replace("[[1]]", "[[1e-9]]").replace("sin(pi*x)", "1") + 'source.u = "u"\nexact.u = "exp(t)"'
    # The flow is uniform, so all of its error is in time.
    table = converge(fluxlab, "--schemes lcd/mc/conserved/ssprk2 --cells 4 --dt-power 1", problem)
    assert table["time_share"] == pytest.approx([1], abs=0.02)


def test_an_error_in_time_that_cannot_be_removed_gives_no_order(fluxlab):
    table = converge(fluxlab, "--schemes lcd/weno-z/conserved/rk1 --cells 320,640 --t-end 1e-4 --cfl 1e-5")
    assert np.isnan(table["order_l1"]).all() and "hide the error in space" in fluxlab.report()


def test_dt_power_takes_a_fraction_and_refuses_nonsense(fluxlab):
    assert converge(fluxlab, "--schemes lcd --cells 8,64 --dt-power 5/3")["cfl"] == pytest.approx([0.4, 0.1])
    for power in ("0.5", "1/0", "0/0", "five", "99"):
        assert "--dt-power" in fluxlab(f"converge sod --dt-power {power}", status=2).stderr
