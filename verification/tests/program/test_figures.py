import json
import os
import re
import resource
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest


def drawn_texts(script):
    """The texts that gnuplot draws in a script's first figure."""
    source = script.read_text()
    source = "set terminal".join(source.split("set terminal")[:2])
    source = re.sub(r"set terminal .*\nset output .*", "set terminal svg noenhanced", source)
    svg = subprocess.check_output(["gnuplot"], input=source, cwd=script.parent, text=True)
    first = ElementTree.fromstring(svg[:svg.index("</svg>")] + "</svg>")
    return ["".join(text.itertext()).strip() for text in first.iterfind(".//{*}text")]


def write_problem(domain, initial, title="Test"):
    cells = [8] * len(domain)
    axes = "\n".join(f"{name} = {ends}" for name, ends in zip("xy", domain))
    Path("problem.toml").write_text(f"title = {json.dumps(title)}\nt_end = 1e-9\ncells = {cells}\n"
                                    f"[domain]\n{axes}\n[initial]\n{initial}\n")


def test_faint_data_far_away_get_distinct_labels(fluxlab):
    write_problem([[5464200, 5464300]], 'rho = 1.2\nu = 0\np = "101325 + (x < 5464250 ? 0.02 : -0.02)"')
    fluxlab("solve problem.toml --snapshots 0 --animate --out run")
    texts = drawn_texts(Path("run/final.gp"))
    assert {"101324.98", "101325", "101325.02", "5464200", "5464250", "5464300"} <= set(texts)


def test_a_tiny_map_far_away_has_its_colours_and_labels(fluxlab):
    write_problem([[533244.5, 533264.5], [5464244.5, 5464264.5]],
                  'rho = "x < 533254.5 ? 1e-60 : 5e-60"\nu = 0\nv = 0\np = 1e-60')
    fluxlab("solve problem.toml --snapshots 0 --animate --out run")
    for script in ("final.gp", "animation.gp"):
        assert {"2e-60", "4e-60", "533250", "5464250", "5464260"} <= set(drawn_texts(Path("run", script)))
    np.testing.assert_allclose(np.fromfile("run/final.bin").reshape(8, 8)[3, [0, 7]], [1e-60, 5e-60], rtol=1e-6)
    edges = [np.array(item.text.split(), float) for item in ElementTree.parse("run/series.xdmf").find(".//Geometry")]
    assert (edges[0] == np.linspace(533244.5, 533264.5, 9)).all()
    assert (edges[1] == np.linspace(5464244.5, 5464264.5, 9)).all()


@pytest.mark.parametrize("title", ["u'' = 0", "''", "'a' \"b\" `c` @d \\n 5% #", "f''' \\"])
def test_titles_are_drawn_as_typed(fluxlab, title):
    write_problem([[0, 1]], "rho = 1\nu = 0\np = 1", title)
    fluxlab("solve problem.toml --out run")
    assert any(text.startswith(title + ": lcd") for text in drawn_texts(Path("run/final.gp")))


def test_tables_are_ascii_for_any_title(fluxlab):
    write_problem([[0, 1]], "rho = 1\nu = 0\np = 1", "γ = 1.4, ρ₀ ≤ 5 µm, Тест, 衝撃波 " + "long " * 900)
    fluxlab("converge problem.toml --schemes lcd --cells 8,16 --out study")
    tables = Path("study/tables.tex").read_text()
    assert tables.isascii() and "$\\gamma$ = 1.4, $\\rho$$_{0}$ $\\leq$ 5" in tables
    if shutil.which("pdflatex"):
        Path("paper.tex").write_text("\\documentclass{article}\\begin{document}\\input{study/tables}\\end{document}")
        subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "paper.tex"], check=True, stdin=subprocess.DEVNULL)


@pytest.mark.parametrize("figure", ["final.png", "final.pdf", "animation.gif"])
def test_a_figure_that_is_cut_short_is_an_error(fluxlab, figure):
    # The real gnuplot draws, and then loses the end of one file, as on a full disk.
    Path("gnuplot").write_text(f'#!/bin/sh\n{shutil.which("gnuplot")} "$@" || exit\n'
                               f"for file in {figure}.*; do [ ! -e $file ] || truncate -s -9 $file; done\n")
    Path("gnuplot").chmod(0o755)
    cutting = {**os.environ, "PATH": f"{os.getcwd()}:{os.environ['PATH']}"}
    done = fluxlab("solve sod --cells 8 --snapshots 0 --animate --out run", status=1, env=cutting)
    assert f"cannot write run/{figure}" in done.stderr
    assert not list(Path("run").glob(figure + "*"))


def test_a_file_size_limit_that_only_the_figure_meets_is_an_error(fluxlab):
    done = fluxlab("solve explosion --cells 8 --t-end 0.01 --out run", status=1,
                   preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20000, 20000)))
    assert "final.png" in done.stderr and Path("run/final.h5").exists() and not Path("run/final.png").exists()


@pytest.mark.parametrize("words", ["solve sod --out= --no-plot", "solve sod --out --no-plot", "solve sod --cfl=",
                                   "converge sod --store= --cesaro"])
def test_an_option_with_no_value_is_refused(fluxlab, words):
    assert f"{words.split()[2].rstrip('=')} needs a value" in fluxlab(words, status=2).stderr
    assert not list(Path().iterdir())


def frames(script):
    """The size on the page of a unit of x and of y, in each plot of a script's first figure but the legend."""
    plots = re.findall(r"lmargin at screen (\S+); .*rmargin at screen (\S+); .*bmargin at screen (\S+); .* (\S+)\n"
                       r".*xrange \[(\S+):(\S+)\].*\n.*yrange \[(\S+):(\S+)\]", script.read_text().split("pdfcairo")[0])
    lengths = np.diff(np.array(plots, float).reshape(-1, 4, 2))[..., 0]
    return lengths[:, :2] / lengths[:, 2:]


@pytest.mark.parametrize("words", ["sod --cells 50", "shu-osher --cells 200 --reference 400 --zoom 0.5:2.5",
                                   "sod --cells 50 --zoom 0.6:0.8,0.2:0.5"])
def test_a_zoom_magnifies_in_both_directions(fluxlab, words):
    fluxlab(f"compare {words} --out study")
    whole, zoomed = frames(Path("study/profile.gp"))
    assert (zoomed > 1.4 * whole).all()


def test_a_map_is_zoomed_and_has_no_line_on_it(fluxlab):
    write_problem([[0, 1], [0, 1]], 'rho = "1 + x + 10*y"\nu = 0\nv = 0\np = 1')
    fluxlab("compare problem.toml --schemes lcd --maps colour --zoom 0.25:0.5,0.5:1 --out study")
    x, y = np.meshgrid([0.3125, 0.4375], [0.5625, 0.6875, 0.8125, 0.9375])
    np.testing.assert_allclose(np.fromfile("study/colour.bin"), (1 + x + 10 * y).ravel(), rtol=1e-7)
    assert "arrow" not in Path("study/colour.gp").read_text()


def test_symbols_and_labels_reach_figures_and_tables_that_fit_the_page(fluxlab):
    done = fluxlab("converge sod --schemes all/constant,lcd/aweno-z/characteristic/ssprk104 --cells 8,16 --out study",
                   "--label", "cu/constant=Old CU", "--label", "p=pressure (Pa)", "--label", "absent=x")
    texts = set(re.findall("(?:ylabel|title) '(.*?)'", Path("study/variables.gp").read_text()))
    assert {"L¹ error of ρ", "L¹ error of ρu", "L¹ error of E", "L¹ error of pressure (Pa)", "Old CU"} <= texts
    assert "Old CU" in Path("study/tables.tex").read_text() and fluxlab.results(scheme="cu/constant", variable="p")
    assert done.stderr.count("--label did nothing") == 1 and "'absent'" in done.stderr
    if shutil.which("pdflatex"):
        log = subprocess.check_output(["pdflatex", "-halt-on-error", "-draftmode", "study/tables.tex"],
                                      stdin=subprocess.DEVNULL, text=True)
        assert "Overfull" not in log and "too large" not in log


def test_nothing_is_suggested_when_nothing_is_close(fluxlab):
    message = fluxlab("converge sod --theta 2", status=2).stderr
    assert "unknown option '--theta'" in message and "did you mean" not in message


def test_figures_for_print_have_their_width_large_type_and_lines_that_differ_in_grey(fluxlab):
    fluxlab("compare vortex --schemes cu,lcd,hllc --cells 8 --t-end 0.1 --maps colour,contours --width 84mm",
            "--out", "study")
    for script in Path("study").glob("*.gp"):
        width, height = re.search(r"pdfcairo .* size (\S+)in, (\S+)in font 'sans,9' fontscale 0.75",
                                  script.read_text()).groups()
        assert float(width) == pytest.approx(84 / 25.4, abs=1e-4) and float(height) <= 6.01
    keys = re.findall(r"keyentry with linespoints lc \S+ dt (\S+) .* pt (\d+)", Path("study/cut.gp").read_text())
    assert [len(set(looks)) for looks in zip(*keys)] == [3, 3]
    if shutil.which("pdftotext"):
        for figure in ("cut", "colour"):
            words = subprocess.check_output(["pdftotext", "-bbox", f"study/{figure}.pdf", "-"], text=True)
            bottom, top = re.search(r'yMin="(\S+)" \S+ yMax="(\S+)">hllc', words).groups()
            assert float(top) - float(bottom) >= 9
