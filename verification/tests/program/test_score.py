import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
ONE_RUN = ("--schemes", "rusanov/constant", "--out", "study")
NO_RUN = ("--schemes", "none", "--out", "study")


def wave(n, points=False, error=0.0):
    """x, rho, u and p of `density-wave` at its final time, with `error` added to rho in alternating signs."""
    x = (np.arange(n) + 0.5) / n
    rho = 1 + 0.2 * np.sin(2 * np.pi * x) * (1 if points else np.sinc(1 / n)) + error * (-1.0) ** np.arange(n)
    return np.column_stack([x, rho, np.ones(n), np.ones(n)])


def save(name, columns, header="x rho u p", **options):
    np.savetxt(name, columns, header=header, **options)
    return name


def yours(fluxlab, column, variable="rho"):
    return [row[column] for row in fluxlab.results(scheme="yours", variable=variable)]


def test_errors_orders_and_conservation_are_those_put_in(fluxlab):
    files = [save(f"{n}.txt", wave(n, error=n ** -3.0) + [0, 0, 0, 0.4 / n]) for n in (40, 10, 20)]
    done = fluxlab("score density-wave", *files, "--schemes", "lcd/aweno-z", "--out", "study")
    assert "cell averages, by default" in done.stdout and "Verdict on yours: suspect" in done.stdout
    np.testing.assert_allclose(np.double(yours(fluxlab, "l1")), [1e-3, 1.25e-4, 1.5625e-5], rtol=1e-7)
    np.testing.assert_allclose(np.double(yours(fluxlab, "order_linf")[1:]), 3, rtol=1e-6)
    totals = {row["variable"]: float(row["excess"]) for row in fluxlab.table("study/conservation.csv")
              if (row["scheme"], row["cells"]) == ("yours", "10")}
    assert totals == pytest.approx({"rho": 0, "rho_u": 0, "energy": 0.1}, abs=1e-12)
    assert all(Path("study", name).exists() for name in ("convergence.pdf", "convergence.gp", "profile.pdf"))
    if shutil.which("pdflatex"):
        subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "study/tables.tex"], check=True,
                       stdin=subprocess.DEVNULL)

    fluxlab("converge density-wave --schemes lcd/aweno-z --cells 10,20,40 --out ours")
    assert fluxlab.results(scheme="lcd/aweno-z") == fluxlab.table("ours/results.csv")


def test_point_values_are_told_from_averages(fluxlab):
    meshes = (10, 20, 40)
    codes = {"points": (True, ""), "averages": (False, ""), "claimed": (True, "cell averages\n")}
    words = [f"{name}=" + save(f"{name}{n}.txt", wave(n, points, error=1e3 * n ** -5.0), claim + "x rho u p")
             for name, (points, claim) in codes.items() for n in meshes]
    done = fluxlab("score density-wave", *words, "--expect-order", 5, *NO_RUN)
    assert "point values, as measured" in done.stdout and "cell averages, as measured" in done.stdout
    for name, (points, _) in codes.items():
        rows = fluxlab.results(scheme=name, variable="rho")
        assert [row["against"] for row in rows] == ["points" if points else "averages"] * 3
        np.testing.assert_allclose([float(row["order_l1"]) for row in rows[1:]], 5, rtol=1e-6)
    done = fluxlab("score density-wave points40.txt --sampling averages", *NO_RUN)
    assert "--sampling seems to be wrong" in done.stderr and yours(fluxlab, "against") == ["averages"]


def test_damped_point_values_are_not_taken_for_averages(fluxlab):
    # On 20 cells this third-order damping makes the point values equal to the averages.
    files = [save(f"{n}.txt", (wave(n, points=True) - [0, 1, 0, 0]) * [1, 1 - 32.8 / n ** 3, 1, 1] + [0, 1, 0, 0])
             for n in (20, 40)]
    fluxlab("score density-wave", *files, "--expect-order", 3, *NO_RUN)
    assert yours(fluxlab, "against") == ["points"] * 2


def test_another_problem_is_not_put_down_to_the_columns(fluxlab):
    done = fluxlab("score density-wave", save("si.txt", wave(16) * [1, 1, 1, 1e5]), *ONE_RUN, status=1)
    assert "another problem" in done.stdout and "--columns" not in done.stdout + done.stderr


def test_a_smeared_jump_is_not_taken_for_coordinates(fluxlab):
    fluxlab("solve sod --flux rusanov --reconstruction constant --cells 40 --no-plot --out run")
    np.savetxt("bare.txt", np.loadtxt("run/final.csv", delimiter=",", skiprows=1)[:, 1:].T)
    fluxlab("score sod bare.txt", *ONE_RUN)
    ours, = fluxlab.results(scheme="rusanov/constant", variable="rho")
    assert float(yours(fluxlab, "l1")[0]) == pytest.approx(float(ours["l1"]))


def test_few_digits_blank_the_order(fluxlab):
    files = [save(f"{n}.txt", wave(n), fmt="%.5e") for n in (10, 20)]
    assert "6 digits are too few" in fluxlab("score density-wave", *files, *ONE_RUN).stderr
    assert yours(fluxlab, "order_l1") == ["", ""]


def test_our_own_files_score_as_the_run_that_made_them(fluxlab):
    problem = "vortex --t-end 0.1"
    fluxlab(f"solve {problem} --cells 12x10 --flux hlle --sampling averages --csv --no-plot --out run")
    for file in ("run/final.h5", "run/final.csv"):
        fluxlab(f"score {problem} {file} --schemes hlle --out study")
        errors = [[float(row["l2"]) for row in fluxlab.results(scheme=name)] for name in ("yours", "hlle")]
        np.testing.assert_allclose(*errors, rtol=1e-10)
    assert "give --t-end 0.1" in fluxlab("score vortex run/final.h5 --t-end 0.2", status=2).stderr
    assert "its domain is" in fluxlab("score explosion run/final.h5", status=2).stderr
    Path("other.toml").write_text(fluxlab("show vortex").stdout.replace("gamma = 1.4", "gamma = 1.5"))
    assert "constants" in fluxlab("score other.toml run/final.h5 --t-end 0.1", status=2).stderr


def test_a_tab_file_names_its_time(fluxlab):
    columns = np.column_stack([np.arange(8) + 2, wave(8, error=0.01)[:, [0, 1, 3, 2]], np.zeros((8, 2))])
    header = "Athena++ data at time={:e}  cycle=9  variables=prim\ni x1v rho press vel1 vel2 vel3"
    done = fluxlab("score density-wave", save("a.tab", columns, header.format(1)), *ONE_RUN)
    assert "as Athena++ holds them" in done.stdout and float(yours(fluxlab, "l1")[0]) == pytest.approx(0.01)
    save("b.tab", columns, header.format(2))
    assert "it is at t = 2, as its header says" in fluxlab("score density-wave b.tab", *ONE_RUN).stdout
    assert "Errors at t = 2 " in fluxlab.report()
    assert "give --t-end 2" in fluxlab("score density-wave b.tab --t-end 1", status=2).stderr
    assert "b.tab: it is at t = 2" in fluxlab("score density-wave a=a.tab b=b.tab", status=2).stderr
    assert "one file for each mesh" in fluxlab("score density-wave a.tab a.tab", status=2).stderr


def test_a_dry_bed_has_finite_errors(fluxlab):
    Path("dry.txt").write_text("x h u\n" + "".join(f"{(i + 0.5) / 8} {int(i < 4)} 0\n" for i in range(8)))
    Path("lake.toml").write_text('equation = "shallow-water"\nt_end = 0.1\ncells = [8]\n[domain]\nx = [0, 1]\n'
                                 "[initial]\nh = 1\nu = 0\n[exact]\nh = 1\nu = 0\n")
    fluxlab("score lake.toml dry.txt", *ONE_RUN, status=1)
    assert (yours(fluxlab, "l1", "h"), yours(fluxlab, "l1", "u")) == (["0.5"], ["0"])


@pytest.mark.parametrize("study", ["converge", "cost", "compare"])
def test_a_file_is_the_reference_of_a_study(fluxlab, study):
    # The run stays within 0.4 of the exact density, and conserves it, so its L1 distance from this is 1.
    save("fine.txt", wave(32) + [0, 1, 0, 0])
    fluxlab(f"{study} density-wave --cells 16 --reference fine.txt", *ONE_RUN)
    row = fluxlab.results()[0]
    assert float(row.get("l1") or row["error"]) == pytest.approx(1, rel=1e-12) and "fine.txt" in fluxlab.report()
    assert "fine.txt has 32" in fluxlab(f"{study} density-wave --cells 40 --reference fine.txt", status=2).stderr
    assert "neither" in fluxlab(f"{study} density-wave --reference absent.txt", status=2).stderr


def test_each_kind_of_mesh_is_measured_where_its_values_stand(fluxlab):
    def density(x):
        return 1 + 0.2 * np.sin(2 * np.pi * x)

    nodes = np.linspace(0, 1, 17)
    edges = nodes + 0.1 * np.sin(2 * np.pi * nodes) ** 2 / np.pi
    means = 1 - 0.1 / np.pi * np.diff(np.cos(2 * np.pi * edges)) / np.diff(edges)
    means[3] += 0.01
    ghosts = np.pad(wave(16)[:, 1] + 0.01, 2, constant_values=np.nan)
    files = {"nodes": (nodes, density(nodes) + 0.01 * (nodes == 0)),
             "periodic": (nodes[:-1], density(nodes[:-1]) + 0.01),
             "stretched": ((edges[1:] + edges[:-1]) / 2, means), "ghosts": ((np.arange(-2, 18) + 0.5) / 16 + 7, ghosts)}
    names = [f"{name}={save(name + '.txt', np.column_stack(columns), 'x rho')}" for name, columns in files.items()]
    done = fluxlab("score density-wave", *names, *ONE_RUN)
    errors = {row["scheme"]: float(row["l1"]) for row in fluxlab.results(cells="16") if row["scheme"] in files}
    assert errors == pytest.approx({"nodes": 0.01 / 32, "periodic": 0.01, "ghosts": 0.01,
                                    "stretched": 0.01 * (edges[4] - edges[3])}, rel=1e-9)
    assert [row["variable"] for row in fluxlab.results(scheme="nodes")] == ["rho"] and "Warning" not in done.stderr
    for assumption in ("nodes of 16 intervals", "both periodic ends", "16 unequal cells", "[7, 8]", "are ghosts"):
        assert assumption in done.stdout and assumption in fluxlab.report().replace("\\", "")

    save("fine.txt", wave(256))
    fluxlab("score density-wave", *names, "--reference", "fine.txt", *ONE_RUN)
    assert {name: float(fluxlab.results(scheme=name)[0]["l1"]) for name in files} == pytest.approx(errors, rel=1e-5)


def test_codes_have_their_own_columns_and_meshes(fluxlab):
    for n in (10, 20):
        save(f"a{n}.txt", wave(n, error=n ** -2.0))
    save("b.txt", wave(30, points=True, error=0.01)[:, ::-1], "")
    fluxlab("score density-wave first=a*.txt second=b.txt", "--columns", "second: p,u,rho,x",
            "--sampling", "second: points", *ONE_RUN)
    assert float(fluxlab.results(scheme="first")[5]["order_l1"]) == pytest.approx(2)
    assert float(fluxlab.results(scheme="second")[0]["l1"]) == pytest.approx(0.01)
    assert [row["cells"] for row in fluxlab.results(scheme="rusanov/constant", variable="p")] == ["10", "20", "30"]
    assert "unknown code 'b'" in fluxlab("score density-wave a=a10.txt --sampling b:points", status=2).stderr


def solved(fluxlab, words):
    fluxlab(f"solve {words} --no-plot --csv --out run")
    return np.loadtxt("run/final.csv", delimiter=",", skiprows=1).T


def test_a_reading_that_fits_better_is_named_and_its_advice_works(fluxlab):
    x, rho, u, p = solved(fluxlab, "sod --cells 50 --flux rusanov --reconstruction constant")
    slips = {"right": ("x rho u p", [x, rho, u, p]), "specific": ("x rho m e", [x, rho, rho * u, 2.5 * p / rho]),
             "internal": ("x rho u E", [x, rho, u, 2.5 * p]), "momentum": ("x rho u p", [x, rho, rho * u, p]),
             "swapped": ("x rho u p", [x, rho, p, u])}
    names = [f"{name}={save(name + '.txt', np.transpose(values), header)}" for name, (header, values) in slips.items()]
    save("right-p.txt", np.transpose([x, p]), "x p")
    warnings = fluxlab("score sod", *names, "part=right-p.txt", *ONE_RUN).stderr
    advice = dict(re.findall(r"(\w+).txt: .* far better .* --columns '(.*)'", warnings))
    assert set(advice) == set(slips) - {"right"} and "right" not in warnings
    done = fluxlab("score sod", *names, "--columns", ";".join(map(":".join, advice.items())), *ONE_RUN)
    errors = [float(row["l1"]) for row in fluxlab.results(variable="p")]
    assert errors == pytest.approx(errors[:1] * 6, rel=1e-9) and "Warning" not in done.stderr


@pytest.mark.parametrize("problem, t", [("sod", "0.21"), ("density-wave", "0.75")])
def test_another_time_is_found(fluxlab, problem, t):
    solved(fluxlab, f"{problem} --cells 50 --t-end {t} --sampling averages")
    assert f"at about t = {t} " in fluxlab(f"score {problem} run/final.csv", *ONE_RUN).stderr
    assert "Warning" not in fluxlab(f"score {problem} run/final.csv --t-end {t}", *ONE_RUN).stderr


def test_another_problem_is_not_passed_over(fluxlab):
    done = fluxlab("score density-wave", save("a.txt", wave(40) * [1, 1, 1, 0.7]), *ONE_RUN, status=1)
    assert "its total of energy is 2.25 on 40 cells, which is 0.75 below the true one" in done.stdout


@pytest.mark.parametrize("run, warns", [("density-wave --reconstruction weno-z --sampling centres", True),
                                        ("sod --sampling centres", False),
                                        ("density-wave --reconstruction weno-z", False)])
def test_a_run_of_ours_from_centre_values_warns_where_that_matters(fluxlab, run, warns):
    solved(fluxlab, run + " --cells 40")
    assert ("began from centre values" in fluxlab("score", run.split()[0], "run/final.h5", *ONE_RUN).stderr) == warns
