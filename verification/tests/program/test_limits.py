"""Flows at the limits of their equations: dry land, sinks, dry friction and cold gas. The answers are from theory."""
from pathlib import Path

import h5py
import numpy as np
import pytest

G = 9.81
WATER = "equation = 'shallow-water'\n"
INTEGRATORS = ["ssprk3", "hancock", "vl2", "ssprk104"]


def solve(fluxlab, keys, x, left, right=None, options=""):
    Path("flow.toml").write_text(f"domain.x = {x}\nboundary.left = {left}\nboundary.right = {right or left}\n{keys}")
    out = f"run{len(list(Path().glob('run*')))}"
    assert "Warning" not in fluxlab(f"solve flow.toml --no-plot --out {out} {options}").stderr
    if Path(out, "final.csv").exists():
        return np.genfromtxt(f"{out}/final.csv", delimiter=",", names=True), fluxlab.record(out)
    with h5py.File(f"{out}/final.h5") as file:
        return {name: values[:] for name, values in file["conserved"].items()}, fluxlab.record(out)


def with_integrator(name):
    return f"--integrator {name}"


@pytest.mark.parametrize("given, celerity", [("h_u = 1", G ** (1 / 3)), ("h = 0.5", (G / 2) ** 0.5)])
def test_water_enters_dry_land_at_the_critical_depth(fluxlab, given, celerity):
    end, record = solve(fluxlab, WATER + "t_end = 5\ncells = [100]\ninitial = {h = 0, u = 0}",
                        [0, 50], f"{{{given}}}", "'wall'")
    assert np.abs(end["h"] - np.maximum(0, celerity - end["x"] / 15) ** 2 / G).max() < 0.01
    assert record["sides"]["left"]["critical"] > 0


@pytest.mark.parametrize("integrator", INTEGRATORS)
@pytest.mark.parametrize("sink", ["-0.001", "h > 0 ? -0.001 : 0"])
def test_a_pond_soaks_away_and_stays_dry(fluxlab, sink, integrator):
    pond = WATER + f"""cells = [50]\nbed = '0.01*x'\ninitial = {{h = 'max(0, 0.06 - bed)', u = 0}}
        source.h = '{sink}'\n"""
    half, _ = solve(fluxlab, pond + "t_end = 30", [0, 10], "'wall'", options=with_integrator(integrator))
    assert np.abs(half["h"] - np.maximum(0, 0.03 - half["bed"])).max() < 1e-4
    end, record = solve(fluxlab, pond + "t_end = 64", [0, 10], "'wall'", options=with_integrator(integrator))
    assert end["h"].max() < 1e-6 and record["stopped_sinks"] > 0


@pytest.mark.parametrize("sink", ["-0.01", "-0.07*sqrt(h)"])
def test_a_sink_dries_a_stream_without_collapsing_the_step(fluxlab, sink):
    end, record = solve(fluxlab,
                        WATER + f"t_end = 20\ncells = [20]\ninitial = {{h = 0.1, u = 0.5}}\nsource.h = '{sink}'",
                        [0, 10], "'periodic'")
    assert end["h"].max() == 0 and record["steps"] < 300


def test_a_film_runs_off_beside_an_ocean(fluxlab):
    end, _ = solve(fluxlab, WATER + """t_end = 20\ncells = [40]\nmanning = 0.03\nbed = 'x < 100 ? -4000 : 4 + 0.01*x'
        initial = {h = 'x < 100 ? 4000 : 0.002', u = 0}""", [0, 200], "'wall'")
    assert end["u"][25:35] == pytest.approx(-0.002 ** (2 / 3) * 0.1 / 0.03, rel=1e-3)


@pytest.mark.parametrize("integrator", INTEGRATORS)
def test_friction_holds_a_heap(fluxlab, integrator):
    end, record = solve(fluxlab, WATER + """t_end = 5\ncells = [50]\ninitial = {h = 'max(0, 0.8 - 0.2*abs(x))', u = 0}
        source.h_u = '-0.3*g*h*sign(u)'""", [-5, 5], "'wall'", options=with_integrator(integrator))
    assert np.abs(end["h"] - np.maximum(0, 0.8 - np.abs(end["x"]) / 5)).max() < 1e-14
    assert not end["u"].any() and record["held_cells"] > 0


@pytest.mark.parametrize("slope, start", [(0.29, 0), (0.31, 0), (0.1, 1), (0.5, -1)])
def test_a_layer_on_a_slope_moves_as_a_block_does(fluxlab, slope, start):
    end, _ = solve(fluxlab, WATER + f"""t_end = 1\ncells = [8]\ninitial = {{h = 1, u = {start}}}
        source.h_u = 'g*h*({slope} - 0.3*sign(u))'""", [0, 1], "'periodic'")
    stop = abs(start) / G / abs(slope - 0.3 * np.sign(start))
    assert end["u"] == pytest.approx(G * max(0, slope - 0.3) * (1 - stop), rel=0.01)


def test_a_round_column_collapses_and_comes_to_rest(fluxlab):
    end, record = solve(fluxlab, WATER + """t_end = 4\ncells = [30, 30]\ndomain.y = [-4, 4]
        boundary.bottom = 'wall'\nboundary.top = 'wall'
        initial = {h = 'x^2 + y^2 < 1 ? 1 : 0', u = 0, v = 0}
        source.h_u = '-0.3*g*h*u/max(1e-12, sqrt(u^2 + v^2))'
        source.h_v = '-0.3*g*h*v/max(1e-12, sqrt(u^2 + v^2))'""", [-4, 4], "'wall'")
    assert not end["h_u"].any() and end["h"].max() < 0.5 and record["steps"] < 200
    assert (end["h"] == end["h"].T).all()


@pytest.mark.parametrize("pressure", [1e-4, 1e-6])
def test_a_cold_expansion_keeps_its_entropy(fluxlab, pressure):
    end, record = solve(fluxlab, f"t_end = 1\ncells = [200]\ninitial = {{rho = 1, u = 'tanh(5*x)', p = {pressure}}}",
                        [-1, 1], "'free'")
    # Without pressure, the density at the centre is 1/(1 + 5 t).
    assert end["rho"][100] == pytest.approx(1 / 6, rel=0.02)
    inner = end[np.abs(end["x"]) < 0.9]
    assert inner["p"] == pytest.approx(pressure * inner["rho"] ** 1.4, rel=0.01)
    assert record["isentropic_cells"] > 0


def test_the_pressure_of_a_cold_pancake_converges(fluxlab):
    def error(cells):
        end, _ = solve(fluxlab, f"t_end = 0.1\ncells = [{cells}]\ninitial = {{rho = 1, u = '-sin(2*pi*x)', p = 1e-8}}",
                       [0, 1], "'periodic'")
        angle = np.linspace(0, 2 * np.pi, 9999)
        place = angle / (2 * np.pi) - 0.1 * np.sin(angle)
        density = np.interp(end["x"], place, 1 / (1 - 0.2 * np.pi * np.cos(angle)))
        return np.abs(end["p"] / (1e-8 * density**1.4) - 1).mean()

    coarse, fine = error(100), error(200)
    assert coarse < 0.01 and fine < coarse / 2.5


@pytest.mark.parametrize("problem", ["noh", "leblanc"])
def test_shocks_into_cold_gas_keep_their_total_energy(fluxlab, problem):
    fluxlab(f"solve {problem} --cells 200 --no-plot --out run")
    record = fluxlab.record("run")
    assert "cold" in record["guards"] and "isentropic_cells" not in record


@pytest.mark.parametrize("flow", [
    "initial = {rho = 1, u = 'sin(x)*cos(y)', v = 'sin(y)*cos(x)', p = 1e-8}",
    WATER + """initial = {h = 'max(0, cos(x) + cos(y))', u = 0, v = 0}
        source = {h = -0.5, h_u = '-0.5*g*h*sign(u)', h_v = '-0.5*g*h*sign(v)'}"""])
def test_corrections_keep_symmetry_and_do_not_depend_on_threads(fluxlab, flow):
    keys = f"""t_end = 0.2\ncells = [72, 72]\ndomain.y = [-3, 3]\nboundary.bottom = 'wall'
        boundary.top = 'wall'\n{flow}"""
    (one, record), (two, other) = (solve(fluxlab, keys, [-3, 3], "'wall'", options=f"--threads {n}") for n in (1, 2))
    names = ("isentropic_cells", "stopped_sinks", "held_cells")
    counts = [[run.get(name, 0) for name in names] for run in (record, other)]
    assert counts[0] == counts[1] and any(counts[0])
    assert all((one[name] == two[name]).all() for name in one)
    mass = one["rho" if "rho" in one else "h"]
    assert (mass == mass.T).all() and (mass == mass[::-1]).all()


@pytest.mark.parametrize("sampling", ["centres", "averages"])
def test_cold_gas_that_flows_in_is_compressed_along_its_isentrope(fluxlab, sampling):
    side = "{rho = '1/(1 - t)', u = '-x/(1 - t)', p = '1e-6/(1 - t)^1.4'}"
    end, _ = solve(fluxlab, "t_end = 0.5\ncells = [100]\ninitial = {rho = 1, u = '-x', p = 1e-6}", [-1, 1], side,
                   options=f"--sampling {sampling}")
    assert end["p"] == pytest.approx(1e-6 * 2**1.4, rel=1e-3)
