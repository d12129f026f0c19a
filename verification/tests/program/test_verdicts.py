"""Small codes of this file's own, right and wrong, and what `score` says of them."""
from pathlib import Path

import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def flux(state, gamma):
    rho, m, energy = state
    p = (gamma - 1) * (energy - m ** 2 / rho / 2)
    return np.array([m, m ** 2 / rho + p, m / rho * (energy + p)]), abs(m / rho) + np.sqrt(gamma * p / rho)


def euler(problem, n, scheme="rusanov", gamma=1.4, nodes=False, kind=np.float64):
    """x, rho, u and p at the end of `sod` or `density-wave`, from the values at the centres or the nodes."""
    x = np.arange(n + (problem == "sod")) / n if nodes else (np.arange(n) + 0.5) / n
    rho, u, p = ((np.where(x < 0.5, 1, 0.125), 0 * x, np.where(x < 0.5, 1, 0.1)) if problem == "sod"
                 else (1 + 0.2 * np.sin(2 * np.pi * x), 1 + 0 * x, 1 + 0 * x))
    state = np.array([rho, rho * u, p / (gamma - 1) + rho * u ** 2 / 2], kind)
    left = 0.2 if problem == "sod" else 1
    while left > 0:
        wide = np.pad(state, [(0, 0), (1, 1)], mode="edge" if problem == "sod" else "wrap")
        fluxes, speed = flux(wide, gamma)
        dt = min(0.8 / n / float(speed.max()), left)
        if scheme == "richtmyer":
            faces = flux((wide[:, 1:] + wide[:, :-1] - dt * n * np.diff(fluxes)) / 2, gamma)[0]
        else:
            viscosity = {"rusanov": np.maximum(speed[1:], speed[:-1]), "lax-friedrichs": speed.max() / 0.8}[scheme]
            faces = (fluxes[:, 1:] + fluxes[:, :-1] - viscosity * np.diff(wide)) / 2
        state, left = (state - dt * n * np.diff(faces)).astype(kind), left - dt
    rho, m, energy = state
    return np.column_stack([x, rho, m / rho, (gamma - 1) * (energy - m ** 2 / rho / 2)])


def wave(n, shift=0.0, height=0.2):
    x = (np.arange(n) + 0.5) / n
    return np.column_stack([x, 1 + height * np.sin(2 * np.pi * (x - shift)) * np.sinc(1 / n), 1 + 0 * x, 1 + 0 * x])


def judge(fluxlab, problem, codes, *options, status=0, header="x rho u p", fmt="%.17g"):
    """Each code's row of verdicts.csv. A code is a table for each mesh."""
    words = []
    for name, tables in codes.items():
        for k, table in enumerate(tables):
            np.savetxt(f"{name}.{k}", table, header=header, fmt=fmt)
            words.append(f"{name}={name}.{k}")
    said = fluxlab("score", problem, *words, *options, "--schemes", "none", "--out", "study", status=status).stdout
    rows = {row["scheme"]: row for row in fluxlab.table("study/verdicts.csv")}
    assert list(rows) == list(codes) == list(dict.fromkeys(row["scheme"] for row in fluxlab.results()))
    assert all(f"Verdict on {name}: {row['verdict']}." in said for name, row in rows.items())
    return rows


def accused(rows):
    return {name: row["reasons"] for name, row in rows.items() if row["verdict"] != "sound"}


@pytest.mark.parametrize("problem", ["sod", "density-wave"])
def test_right_codes_are_sound_on_any_meshes(fluxlab, problem):
    forms = {"rusanov": {}, "diffusive": {"scheme": "lax-friedrichs"}, "wavy": {"scheme": "richtmyer"},
             "nodes": {"nodes": True}, "single": {"kind": np.float32}}
    codes = {}
    for name, form in forms.items():
        tables = [euler(problem, n, **form) for n in (8, 17, 32, 75, 150)]
        codes |= {f"{name}{k}": tables[k:k + 2] for k in range(4)} | {name: tables[2:3]}
    assert accused(judge(fluxlab, problem, codes)) == {}
    short = {name: codes[name] for name in ("rusanov3", "wavy3")}
    assert accused(judge(fluxlab, problem, short, fmt="%.3f")) == {}


def test_wrong_codes_on_a_shock_tube(fluxlab):
    random = np.random.default_rng(1)
    right = [euler("sod", n) for n in (100, 200)]
    negative = right[1].copy()
    negative[120, 3] = -1e-3
    codes = {"noise": [np.column_stack([right[0][:, 0], random.uniform(0.1, 1, (100, 3))])],
             "leak": [table * [1, 1.002, 1, 1] for table in right],
             "gamma": [euler("sod", n, gamma=5 / 3) for n in (100, 200)],
             "frozen": [np.column_stack([table[:, 0], np.where(table[:, :1] < 0.5, [1, 0, 1], [0.125, 0, 0.1])])
                        for table in right],
             "negative": [right[0], negative], "right": right}
    rows = judge(fluxlab, "sod", codes, status=1)
    assert [row["verdict"] for row in rows.values()] == ["wrong"] * 5 + ["sound"]
    for name, words in {"noise": "is noise", "leak": "total of rho ", "gamma": "total of energy", "frozen": "stalls",
                        "negative": "not admissible, the first on line 122"}.items():
        assert words in rows[name]["reasons"]


def test_errors_that_stall_or_grow_are_wrong(fluxlab):
    codes = {"late": [wave(n, shift=0.05) for n in (20, 40)], "slightly": [wave(n, shift=1e-5) for n in (20, 40)],
             "viscous": [wave(n, height=0.19) for n in (20, 40)],
             "unstable": [wave(n, height=0.2 + 1e-4 * n) for n in (20, 40)],
             "leak": [wave(80) * [1, 1.005, 1, 1]]}
    rows = judge(fluxlab, "density-wave", codes, status=1)
    assert {row["verdict"] for row in rows.values()} == {"wrong"}
    assert "stalls" in rows["late"]["reasons"] and "grows" in rows["unstable"]["reasons"]


def test_a_shock_at_the_wrong_speed_is_wrong(fluxlab):
    def upwind(n, conservative):
        x = (np.arange(n) + 0.5) / n
        u = np.where(x < 0.25, 2.0, 0.5)
        for _ in range(n):
            u[1:] -= 0.4 * (np.diff(u ** 2 / 2) if conservative else u[1:] * np.diff(u))
        return np.column_stack([x, u])

    Path("shock.toml").write_text('equation = "burgers"\nt_end = 0.4\ncells = [100]\n[domain]\nx = [0, 1]\n'
                                  "[riemann]\nx0 = 0.25\nleft = { u = 2 }\nright = { u = 0.5 }\n")
    codes = {name: [upwind(n, name == "right") for n in (40, 80)] for name in ("right", "advective")}
    rows = judge(fluxlab, "shock.toml", codes, status=1, header="x u")
    assert [row["verdict"] for row in rows.values()] == ["sound", "wrong"]


def test_a_missed_order_is_wrong(fluxlab):
    codes = {"second": [wave(n, shift=n ** -2.0) for n in (20, 40, 80)]}
    assert accused(judge(fluxlab, "density-wave", codes, "--expect-order", 2)) == {}
    missed = accused(judge(fluxlab, "density-wave", codes, "--expect-order", 3, status=1))
    assert "is 2.00 on 80 cells, where 3 is expected" in missed["second"]
    exact = judge(fluxlab, "density-wave", {"exact": [wave(20), wave(40)]}, "--expect-order", 2)
    assert "cannot be measured" in accused(exact)["exact"]
    assert "two meshes" in fluxlab("score density-wave second.0 --expect-order 2", status=2).stderr
