"""The league, on meshes so small that its times mean nothing. No test here asserts one."""
import json
import re
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def test_a_reconstruction_enters_with_every_flux_for_the_equation(fluxlab):
    done = fluxlab("league sod --reconstructions mc --cells 20 --out study")
    fluxes = {flux["name"] for flux in json.loads(fluxlab("list --json").stdout)["fluxes"]}
    assert {row["scheme"] for row in fluxlab.results(problem="sod")} == fluxes - {"hlld"}
    assert "Nothing is ranked" in done.stdout


def test_measured_cfl_numbers_keep_to_the_linear_stability_limits(fluxlab):
    # In 2-D, Hancock's scheme is stable while the CFL numbers of x and y add up to 1. In 1-D it is stable up to 1.
    hancock = "lcd/mc/characteristic/hancock"
    for problem, allowed in (("advection", {"0.95"}), ("acoustics-2d", {"0.4", "0.5"})):
        done = fluxlab(f"league {problem} --schemes {hancock} --cells 32 --out study")
        assert fluxlab.results()[0]["cfl"] in allowed and "above a CFL number" not in done.stderr
    done = fluxlab(f"league advection --schemes {hancock} --cells 32 --cfl 0.75 --out study")
    assert fluxlab.results()[0]["cfl"] == "0.75" and "above a CFL number" in done.stderr


def test_rounds_prune_the_schemes_and_the_report_names_the_fastest(fluxlab):
    fluxlab("league advection --cells 16,32,64 --no-card --out study")
    rounds = fluxlab.table("study/rounds.csv")
    varied = {row["round"] for row in rounds}
    assert varied >= {"reconstruction and integrator", "variables", "flux", "flux and integrator"}
    assert len({row["scheme"] for row in rounds}) == len(rounds)
    named = {part for row in rounds for part in re.split("[/+]", row["scheme"])} | {"mc", "ssprk3"}
    catalogue = json.loads(fluxlab("list --json").stdout)
    assert named >= {entry["name"] for kind in ("reconstructions", "integrators", "switches")
                     for entry in catalogue[kind]}
    finalists = {row["scheme"] for row in fluxlab.results()}
    assert {"lcd", "lcd/aweno-z"} < finalists and len(finalists) < len(rounds) / 4

    lines = [[cell.strip() for cell in line.split("|")[1:-1]] for line in fluxlab.report().splitlines()]
    winner = next(cells for cells in lines if len(cells) == 8 and cells[1].startswith("tight"))
    table = [cells for cells in lines if len(cells) == 9][2:]
    assert winner[2] == table[0][0] and winner[3] == fluxlab.results(scheme=winner[2])[0]["cfl"]
    assert set(winner[7].split(", ")) - {""} <= finalists - {winner[2]}
    target = float(winner[1].split()[1])
    assert target == pytest.approx(float(fluxlab.results(scheme="lcd", cells="64")[0]["l1"]), rel=0.11)
    assert min(float(row["l1"]) for row in fluxlab.results(scheme=winner[2])) <= target
    assert Path("study/league.png").exists()
    fluxes = {row["flux"]: row["advection"] for row in fluxlab.table("study/fluxes.csv")}
    assert fluxes["lcd"] == "1" and fluxes["lcd-robust"] == "same" and "hllc" not in fluxes


def test_a_full_search_tries_each_combination_once(fluxlab):
    fluxlab("league burgers-shock --full --cells 8,16 --t-end 0.1 --cfl 0.4 --no-card --out study")
    tried = [row["scheme"] for row in fluxlab.table("study/rounds.csv")]
    assert len(set(tried)) == len(tried) and "hllc" not in tried and "lcd/mc/characteristic/rk1" not in tried
    assert {"godunov/constant/conserved/rk1", "rusanov/ppm/primitive/ssprk104", "roe"} <= set(tried)
    assert "not both" in fluxlab("league sod --full --schemes lcd", status=2).stderr


def test_the_report_sets_a_winners_faults_beside_those_of_lcd(fluxlab):
    fluxlab("league sod --schemes cu --cells 20,40 --out study")
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in fluxlab.report().splitlines()]
    _, own, shared = next(cells for cells in rows if len(cells) == 3 and cells[0] == "cu")
    # cu smears a contact at rest, and like lcd it loses a slow vortex; but it has no carbuncle.
    assert "stationary-contact" in own and "low-mach-loss" in shared and "carbuncle" not in own + shared


def test_equal_output_ties_and_a_flux_that_smears_a_slow_contact_ranks_last(fluxlab):
    fluxlab("league slow-contact sod --schemes lcd,lcd-robust,rusanov --cells 10,20,40 --cfl 0.4 --no-card --out study")
    # In 1-D lcd-robust is lcd. Rusanov's flux damps the contact at the speed of sound, ten times its own.
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in fluxlab.report().splitlines()]
    ranks = [(cells[5], cells[8]) for cells in rows if len(cells) == 9 and cells[0].startswith("lcd")]
    assert len(ranks) == 4 and ranks[0] == ranks[1] and ranks[2] == ranks[3]
    winners = [{cells[2], *cells[7].split(", ")} for cells in rows if len(cells) == 8 and cells[0] == "slow-contact"]
    assert winners == 2 * [{"lcd", "lcd-robust"}]
    *others, last = fluxlab.table("study/all-round.csv")
    assert last["scheme"] == "rusanov" and last["rank"] == "3" and last["worst ratio"].startswith(("about", "over"))
    assert all("slow-contact" in row["fastest on"] and row["rank"] == "1" for row in others)


def test_finalists_are_ranked_again_on_a_mesh_that_leaves_the_cache(fluxlab):
    fluxlab("league sod --schemes lcd,lcd-robust --cfl 0.4 --no-card --out study")
    rows = fluxlab.table("study/beyond-cache.csv")
    assert {row["scheme"] for row in rows} == {"lcd", "lcd-robust"} and "Beyond the cache" in fluxlab.report()
    # Three unknowns of eight bytes fill 32 MiB. In 1-D the two schemes are one, so they tie whatever the clock says.
    assert all(int(row["cells"]) == 2**25 // 24 and row["rank_on_large_mesh"] == "1" for row in rows)


def test_a_flux_sits_out_other_equations_but_must_have_a_problem(fluxlab):
    done = fluxlab("league sod ryu-jones-2a --schemes hllc,hlld --cells 20 --out study")
    assert {(row["problem"], row["scheme"]) for row in fluxlab.results()} == {("sod", "hllc"), ("ryu-jones-2a", "hlld")}
    assert "hlld sits out sod" in done.stderr
    assert "hlld" in fluxlab("league sod --schemes lcd,hlld --out study", status=2).stderr
