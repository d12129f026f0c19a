import json
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import h5py
import numpy as np


def test_snapshots_open_in_h5py_and_agree_with_the_csv(fluxlab):
    fluxlab("solve rayleigh-taylor --cells 6 --t-end 0.1 --snapshots 0.0500001,0,0.05 --csv --no-plot --out run")
    assert [h5py.File(f"run/snapshot-000{k}.h5").attrs["t"] for k in (1, 2, 3)] == [0, 0.05, 0.0500001]
    with h5py.File("run/final.h5") as file:
        assert file.attrs["format_version"] == 1
        assert file.attrs["problem"] == fluxlab("show rayleigh-taylor").stdout
        assert json.loads(file.attrs["settings"])["cells"] == [6, 24]
        np.testing.assert_allclose(file["x"], (np.arange(6) + 0.5) / 24, rtol=1e-14)
        rho, u, v, p = (file["primitive"][name][:] for name in ("rho", "u", "v", "p"))
        np.testing.assert_allclose(file["conserved/energy"], 1.5 * p + rho * (u * u + v * v) / 2, rtol=1e-14)
        columns = [*np.meshgrid(file["x"], file["y"]), rho, u, v, p]
    assert Path("run/final.csv").read_text().startswith("x,y,rho,u,v,p\n")
    assert (np.loadtxt("run/final.csv", delimiter=",", skiprows=1).T == [c.ravel() for c in columns]).all()

    series = ElementTree.parse("run/series.xdmf")
    assert [float(time.get("Value")) for time in series.iter("Time")] == [0, 0.05, 0.0500001, 0.1]
    for item in series.iterfind(".//Attribute/DataItem"):
        name, dataset = item.text.split(":")
        assert h5py.File("run/" + name)[dataset].shape == (24, 6) and item.get("Dimensions") == "1 24 6"


def test_figures_and_animations(fluxlab):
    for problem in ("sod --cells 20", "explosion --cells 12", "explosion --cells 9x1"):
        fluxlab(f"solve {problem} --t-end 0.1 --snapshots 0.05 --animate --out run")
        assert all(Path("run", name).read_bytes().startswith(b"\x89PNG") for name in ("final.png", "snapshot-0001.png"))
        assert Path("run/animation.gif").read_bytes().count(b"\x21\xf9\x04") >= 2
    Path("run/final.png").unlink()
    subprocess.run(["gnuplot", "final.gp"], cwd="run", check=True)
    assert Path("run/final.png").exists()


def test_run_json_alone_repeats_a_run(fluxlab):
    Path("mine.toml").write_text(fluxlab("show lax").stdout.replace("0.571", "0.6"))
    fluxlab("solve mine.toml --flux hllc --theta 1.3 --variables primitive --integrator ssprk2 --cells 77 --cfl 0.3",
            *"--sampling averages --snapshots 0.01 --no-plot --out first".split())
    Path("mine.toml").unlink()
    fluxlab("solve first/run.json --out second")
    assert fluxlab.final("first") == fluxlab.final("second")
    record = fluxlab.record("second")
    assert (record["scheme"], record["t"]) == ("hllc/mc:1.3/primitive/ssprk2", 0.14)
    assert {"version", "compiler", "cpu", "steps", "wall_seconds", "cpu_seconds", "cell_steps_per_second",
            "guarded_faces", "guarded_cells"} <= set(record)

    Path("edited.json").write_text(json.dumps({**record, "cfll": 0.1}))
    assert "did you mean 'cfl'" in fluxlab("solve edited.json", status=2).stderr


def test_files_are_the_same_bytes_for_any_thread_count(fluxlab):
    for threads in (1, 3):
        fluxlab(f"solve implosion --cells 90 --t-end 0.02 --no-plot --threads {threads} --out on{threads}")
    assert fluxlab.record("on3")["threads"] == 3
    assert fluxlab.final("on1") == fluxlab.final("on3")


def test_titles_and_paths_stay_text(fluxlab):
    title = "'`touch a`\" ; system('touch b')\n!touch c @x \\ <&> | $5% _{"
    for problem in ("sod", "acoustics-2d"):
        source = fluxlab("show", problem).stdout.replace("title = ", f"title = {json.dumps(title)} # ")
        name, folder = "it's `touch d` \"x\".toml", "o'ut `touch e` \"y\""
        Path(name).write_text(source)
        fluxlab("solve", name, "--cells", 8, "--out", folder)
        fluxlab("converge", name, "--cells", "8,16", "--schemes", "lcd", "--out", folder)
        assert fluxlab.record(folder)["title"] == title
        assert ElementTree.parse(Path(folder, "series.xdmf")).find(".//Grid").get("Name") == title.replace("\n", " ")
        assert "\\$5\\% \\_\\{" in Path(folder, "tables.tex").read_text()
        assert "&lt;&amp;&gt; \\|" in Path(folder, "report.md").read_text()
    assert not [path for path in Path().rglob("*") if len(path.name) == 1]


def test_a_decimal_comma_locale_changes_nothing(fluxlab):
    Path("comma").write_text('LC_NUMERIC\ndecimal_point ","\nthousands_sep "."\ngrouping 3\nEND LC_NUMERIC\n')
    subprocess.run(["localedef", "--force", "-i", "./comma", "./xx_XX"], capture_output=True)
    environment = {**os.environ, "LOCPATH": os.getcwd(), "LC_ALL": "", "LANG": "C", "LC_NUMERIC": "xx_XX"}
    assert subprocess.check_output(["locale", "decimal_point"], env=environment, text=True) == ",\n"
    fluxlab("solve shu-osher --cfl 0.35 --out comma-run", env=environment)
    fluxlab("solve shu-osher --cfl 0.35 --out plain-run")
    for name in ("final.csv", "final.png"):
        assert Path("comma-run", name).read_bytes() == Path("plain-run", name).read_bytes()


def test_list_names_everything(fluxlab):
    catalogue = json.loads(fluxlab("list --json").stdout)
    names = {kind: [entry["name"] for entry in entries] for kind, entries in catalogue.items()}
    assert {"cu", "lcd", "cu-kl", "ldcu", "rusanov", "hlle", "hllc", "roe"} <= set(names["fluxes"])
    assert "aweno-z" in names["reconstructions"] and "ssprk104" in names["integrators"]
    listing = fluxlab("list").stdout
    assert "quadrants-19" in names["problems"] and all(name in listing for name in names["problems"])
