from pathlib import Path

import h5py
import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")


def write_channel(name, lower):
    """A wave along a channel whose floor is at y = 0. Below that the data are nonsense."""
    state = "{{rho = 'y < 0 ? -1 : 2 + sin(2*pi*(x - {}))', u = 1, v = 0, p = 1}}".format
    solid = "solid = 'y < 0'" if lower < 0 else ""
    Path(name).write_text(f"""t_end = 0.05\ncells = [16, {int(16 * (0.25 - lower))}]\n{solid}
        domain = {{x = [0, 1], y = [{lower}, 0.25]}}
        boundary = {{left = "periodic", right = "periodic", bottom = "wall", top = "wall"}}
        initial = {state(0)}\nexact = {state("t")}""")


def test_files_hold_no_flow_in_the_solid_and_a_run_goes_on_from_them(fluxlab):
    fluxlab("solve forward-step --cells 30 --t-end 0.2 --snapshots 0.1 --csv --out whole")
    with h5py.File("whole/final.h5") as file:
        solid = (file["x"][:] > 0.6) & (file["y"][:] < 0.2)[:, None]
        for name in ("primitive/u", "conserved/energy"):
            assert (np.isnan(file[name][:]) == solid).all()
    assert [row["p"] == "nan" for row in fluxlab.table("whole/final.csv")] == solid.ravel().tolist()
    assert np.fromfile("whole/final.bin")[-4:] == pytest.approx([0.6, 3, 0, 0.2])  # The box that the figure fills.
    fluxlab("solve forward-step --cells 30 --t-end 0.1 --no-plot --out parts")
    fluxlab("resume parts --t-end 0.2")
    with h5py.File("whole/final.h5") as whole, h5py.File("parts/final.h5") as parts:
        assert whole["conserved/rho_v"][:].tobytes() == parts["conserved/rho_v"][:].tobytes()


@pytest.mark.parametrize("truth", ["", "--reference 36"])
def test_a_solid_strip_has_the_errors_and_the_history_of_a_wall(fluxlab, truth):
    found = []
    for lower in (0, -0.25):
        write_channel("channel.toml", lower)
        fluxlab(f"compare channel.toml --schemes lcd,lcd/aweno-z --maps contours {truth} --out study")
        history = fluxlab.table("study/history.csv")[-1]
        found.append([float(row["l1"]) for row in fluxlab.results(variable="rho")] + [float(history["entropy"])])
    assert found[1] == pytest.approx(found[0], rel=1e-6)


def test_score_passes_over_what_a_file_holds_in_the_solid(fluxlab):
    write_channel("channel.toml", -0.25)
    fluxlab("solve channel.toml --sampling averages --csv --no-plot --out run")
    lines = Path("run/final.csv").read_text().splitlines(keepends=True)
    Path("junk.csv").write_text("".join(lines).replace("nan", "-9e9"))
    Path("short.csv").write_text("".join(line for line in lines if "nan" not in line or line.startswith("0.03125,")))
    text = fluxlab("score channel.toml a=run/final.h5 b=run/final.csv c=junk.csv d=short.csv --schemes lcd --out study")
    errors = [float(row["l1"]) for row in fluxlab.results(variable="rho")]
    assert errors == pytest.approx([errors[-1]] * 5, rel=1e-9)
    assert "arning" not in text.stdout + text.stderr
    Path("holed.csv").write_text("".join(lines[:-1]))
    assert "of which 64 are solid" in fluxlab("score channel.toml holed.csv", status=2).stderr
    Path("other.toml").write_text(Path("channel.toml").read_text().replace("solid = 'y < 0'", "solid = 'y < 0.1'"))
    assert "solid cells are not those" in fluxlab("score other.toml run/final.h5", status=2).stderr
