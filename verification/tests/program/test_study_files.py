"""`fluxlab study`, and the study file that each command leaves."""
import base64
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

STUDY = """title = "Results & <more>"
schemes = ["cu", "lcd"]
label = { lcd = "New_1 & 5%" }

[[step]]
command = "converge"
problem = "advection"
cells = [8, 16]

[[step]]
command = "compare"
problem = "tube.toml"
name = "tube"
cells = 16
set = { gamma = "5/3" }
"""


@pytest.fixture
def paper(fluxlab):
    Path("paper").mkdir()
    Path("paper/tube.toml").write_text(fluxlab("show sod").stdout)
    Path("paper/results.toml").write_text(STUDY)
    return Path("paper/results.toml")


def redone(done):
    return re.findall(r"^Step \d+ of \d+: (\S+)$", done.stderr, re.MULTILINE)


def test_steps_give_the_numbers_of_their_commands_and_only_changes_are_redone(fluxlab, paper, unpainted):
    first = fluxlab("study", paper)
    assert redone(first) == ["converge-advection", "tube"] and "Warning" not in first.stderr
    fluxlab("compare paper/tube.toml --cells 16 --set gamma=5/3 --out study")
    assert fluxlab.table("out/results/tube/results.csv") == fluxlab.results()
    assert not Path("out/results/tube/runs").exists()

    page = Path("out/results/report.html").read_text()
    assert redone(fluxlab("study", paper)) == [] and Path("out/results/report.html").read_text() == page
    Path("paper/tube.toml").write_text(Path("paper/tube.toml").read_text().replace("0.125", "0.25"))
    assert redone(fluxlab("study", paper)) == ["tube"]
    longer = STUDY.replace("[8, 16]", "[8, 16, 32]")
    paper.write_text(longer.replace("[[step]]", '[[step]]\ncommand = "list"\n[[step]]', 1))
    done = fluxlab("study", paper)
    assert redone(done) == ["list", "converge-advection"] and "from the store, 4 of 6" in done.stdout
    Path("out/results/tube/profile.pdf").unlink()
    assert redone(fluxlab("study", paper)) == ["list", "tube"]


@pytest.mark.parametrize("old, new, words", [
    ("cells = 16", "cels = 16", "results.toml:14: step.cels: unknown key of compare 'cels'; did you mean 'cells'"),
    ("label =", "labels =", "did you mean 'label'"), ('"compare"', '"compar"', "did you mean 'compare'"),
    ("cells = 16", "zoom = '5:6'", "results.toml:10: step tube: --zoom must lie within"),
    ("gamma =", "gama =", "unknown constant"), ("tube.toml", "absent.toml", "absent.toml"),
    ('problem = "tube.toml"', "", "'problem' is missing"), ('"tube"', '"../tube"', "names a folder"),
    ('"tube"', '"converge-advection"', "is taken"), ("cells = 16", "width = 84", "such as 84mm"),
    ("cells = 16", "cells = true", "expected a number"), ("cells = 16", "out = 'x'", "`name`")])
def test_a_fault_in_the_last_step_is_found_before_any_work(fluxlab, paper, old, new, words):
    paper.write_text(STUDY.replace(old, new))
    assert words in fluxlab("study", paper, status=2).stderr and not Path("out").exists()


def test_a_check_of_a_sound_file_warns_of_nothing(fluxlab, paper):
    done = fluxlab("study --check", paper)
    assert "No fault" in done.stdout and "Warning" not in done.stderr and not Path("out").exists()


@pytest.mark.parametrize("command, result", [
    ("converge paper/tube.toml --schemes cu,lcd/weno-z --cells 8,16 --set gamma=5/3 --dt-power 5/3", "results.csv"),
    ("compare vortex --cells 8x6,12x10 --times 0.1,0.2 --zoom 0:9,0:9 --zoom 0:4 --maps colour", "results.csv"),
    ("solve sod --cells 12 --flux hllc --guard off --snapshots 0.1 --no-plot", "final.csv"),
    ("verify --schemes hllc --checks mirror", "results.csv"), ("score sod mine=run/final.csv", "results.csv")])
def test_a_command_leaves_the_study_file_that_repeats_it(fluxlab, paper, unpainted, command, result):
    fluxlab("solve sod --cells 16 --no-plot --out run")
    fluxlab(command, "--out", "first", "--label", 'x="x" = \\')
    fluxlab("study --out again", *Path("first").glob("*study.toml"))
    repeated, = Path("again").glob(f"*/{result}")
    assert repeated.read_text() == Path("first", result).read_text()


def test_a_step_reads_an_earlier_one_and_a_failure_stops_no_other(fluxlab, unpainted):
    Path("s.toml").write_text('problem = "sod"\nout = "o"\nstep = [\n'
                              '{command = "solve", name = "bad", problem = "blast-wave", guard = false},\n'
                              '{command = "solve", scheme = "hllc/weno-z", cells = 40},\n'
                              '{command = "score", files = {mine = "o/solve-sod/final.h5"}, schemes = "none"}]')
    assert "Failed: bad\nDone: solve-sod\nDone: score-sod" in fluxlab("study s.toml", status=1).stdout
    assert fluxlab.record("o/solve-sod")["scheme"] == "hllc/weno-z"
    assert "a run or a check failed" in Path("o/report.html").read_text()
    assert "\\textbf{Failed" in Path("o/section.tex").read_text()


def test_an_edit_of_a_compiled_file_redoes_its_steps_alone(fluxlab, unpainted):
    source = """#include "solver/catalogue/registry.hpp"
        void add(fluxlab::Registry& all) { all.add(fluxlab::Integrator{.name = "mine", .stages = {{.step = 1}}}); }"""
    Path("s.toml").write_text('command = "solve"\nproblem = "sod"\nreconstruction = "constant"\nno_plot = true\n'
                              '[[step]]\nname = "own"\nwith_ = "mine.cpp"\n[[step]]\nname = "usual"\n')
    for step, names in (("1", ["own", "usual"]), ("0.5", ["own"])):
        Path("mine.cpp").write_text(source.replace("= 1", "= " + step))
        assert redone(fluxlab("study s.toml")) == names
    assert [fluxlab.record(f"out/s/{name}")["integrator"] for name in ("own", "usual")] == ["mine", "ssprk3"]


def test_the_page_stands_alone_and_the_section_fits_two_columns(fluxlab, paper):
    paper.write_text(STUDY + '[[step]]\ncommand = "cost"\nproblem = "sod"\ncells = [8, 16]\nwidth = "174mm"\n'
                             '[[step]]\ncommand = "verify"\nchecks = "faces"\n')
    fluxlab("study", paper)
    page = Path("out/results/report.html").read_text()
    body = ElementTree.fromstring(re.sub("(<img [^>]*)>", r"\1/>", page[page.index("<body>"):page.index("</html>")]))
    assert body.findtext("h1") == "Results & <more>" and not re.search('(src|href)="(?!data:|#)', page)
    pictures = [base64.b64decode(image.get("src").split(",")[1]) for image in body.iter("img")]
    assert sorted(pictures) == sorted(file.read_bytes() for file in Path("out/results").glob("*/*.png"))
    error = float(fluxlab.table("out/results/tube/results.csv")[0]["l1"])
    assert f"{error:.2e}" in [cell.text.strip() for cell in body.iter("td")]

    section = Path("out/results/section.tex").read_text()
    for file in Path("out/results").glob("*/*"):
        if file.suffix in (".pdf", ".tex"):
            assert f"{file.parent.name}/{file.name}" in section
    assert "New\\_1 \\& 5\\%" in Path("out/results/cost-sod/tables.tex").read_text()
    if shutil.which("pdflatex"):
        Path("article.tex").write_text("\\documentclass[twocolumn,a4paper]{article}\\usepackage{graphicx}"
                                       "\\begin{document}\\input{out/results/section}\\end{document}")
        for _ in range(2):
            log = subprocess.check_output(["pdflatex", "-halt-on-error", "-draftmode", "article"],
                                          stdin=subprocess.DEVNULL, text=True)
        assert not re.search("Overfull|too large|undefined|multiply", log)
