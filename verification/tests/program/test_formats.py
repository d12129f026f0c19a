"""Each format holds one field with a known error, so all must get the same score."""
from pathlib import Path

import h5py
import numpy as np
import pytest

pytestmark = pytest.mark.usefixtures("unpainted")
N = 40
EDGES = np.linspace(0, 1, N + 1)
X = (EDGES[1:] + EDGES[:-1]) / 2
# The averages of `density-wave`, but for one cell.
RHO = 1 + 0.2 * np.sin(2 * np.pi * X) * np.sinc(1 / N) + 0.04 * (np.arange(N) == 3)
ONE = np.ones(N)
CONSERVED = np.array([RHO, RHO, 2.5 + RHO / 2])
ONE_RUN = ("--schemes", "rusanov/constant", "--out", "study")


def hdf5(name, arrays, userblock_size=0, **attributes):
    with h5py.File(name, "w", userblock_size=userblock_size) as file:
        file.update(arrays)
        file.attrs.update(attributes)


def athena_vtk(cells, time=1):
    def packed(values):
        return np.asarray(values, ">f4").tobytes()

    edges = EDGES[cells.start:cells.stop + 1] - 0.5
    count = len(edges) - 1
    return (b"# vtk DataFile Version 2.0\n# Athena++ data at time=%e  cycle=9  variables=prim \nBINARY\n" % time
            + b"DATASET RECTILINEAR_GRID\nDIMENSIONS %d 1 1\nX_COORDINATES %d float\n" % (count + 1, count + 1)
            + packed(edges) + b"\nY_COORDINATES 1 float\n" + packed([0]) + b"\nZ_COORDINATES 1 float\n" + packed([0])
            + b"\nCELL_DATA %d\nSCALARS rho float\nLOOKUP_TABLE default\n" % count + packed(RHO[cells])
            + b"\nSCALARS press float\nLOOKUP_TABLE default\n" + packed(ONE[cells])
            + b"\nVECTORS vel float\n" + packed([1, 0, 0] * count))


def clawpack(folder, level=1):
    Path(folder).mkdir()
    Path(folder, "fort.t0007").write_text("  0.1000E+01  time\n  3  meqn\n")
    with open(f"{folder}/fort.q0007", "w") as file:
        for half in (0, 1):
            file.write(f"{half + 1} grid_number\n{level} AMR_level\n{N // 2} mx\n{half / 2} xlow\n{1 / N} dx\n\n")
            np.savetxt(file, np.split(CONSERVED.T, 2)[half])


def test_every_format_gives_the_error_that_was_put_in(fluxlab):
    np.save("columns.npy", np.column_stack([X, RHO, ONE, ONE]))
    np.save("rows.npy", np.asfortranarray(np.vstack([X, CONSERVED]).astype(">f4")))
    np.savez_compressed("edges.npz", x=EDGES, density=RHO, t=1.0, title="mine", residuals=np.ones(7))
    np.savez("unnamed.npz", X, RHO, ONE, ONE)
    np.savez("parts.npz", x=X, q=CONSERVED.T)
    np.savetxt("lines.txt", [X, RHO, ONE, ONE])
    Path("labelled.csv").write_text(f"x,{','.join(map(str, X))}\nrho,{','.join(map(str, RHO))}\n")
    hdf5("strip.h5", {"state/density/data": np.tile(RHO, (3, 1)).T}, time=1.0, gamma=1.4)
    hdf5("blocks.h5", {"x1v": X.reshape(2, -1), "prim": np.array([RHO, ONE]).reshape(2, 2, 1, 1, -1)})
    hdf5("matlab.mat", {"x": X[None], "rho": RHO[None]}, userblock_size=512)
    Path("athena.vtk").write_bytes(athena_vtk(slice(N // 2, N)) + athena_vtk(slice(0, N // 2)))
    Path("text.vtk").write_text("# vtk DataFile Version 3.0\nmine\nASCII\nDATASET STRUCTURED_POINTS\n"
                                f"DIMENSIONS {N} 1 1\nORIGIN {X[0]} 0 0\nSPACING {1 / N} 1 1\nPOINT_DATA {N}\n"
                                "SCALARS Density double 1\nLOOKUP_TABLE default\n" + " ".join(map(str, RHO)))
    clawpack("claw")
    files = {path.stem: path for path in Path().iterdir()} | {"claw": "claw/fort.q0007"}
    done = fluxlab("score density-wave", *(f"{name}={path}" for name, path in files.items()),
                   "--columns", "parts: rho=q[:,0],energy=q[:,-1]; blocks: rho=/prim[0],p=prim[1]", *ONE_RUN)
    errors = {row["scheme"]: float(row["l1"]) for row in fluxlab.results(variable="rho") if row["scheme"] in files}
    assert errors == pytest.approx(dict.fromkeys(files, 0.04 / N), rel=1e-4) and "Warning" not in done.stderr
    pressures = {row["scheme"]: float(row["linf"]) for row in fluxlab.results(variable="p") if row["scheme"] in files}
    assert set(pressures) == {"columns", "rows", "unnamed", "lines", "blocks", "athena", "claw"}
    assert max(pressures.values()) < 1e-6


def test_the_axes_of_a_plane_are_told_apart_or_doubted(fluxlab):
    state = 'rho = "1 + x"\nu = 0\nv = 0\np = 1\n'
    Path("plane.toml").write_text("t_end = 0.01\ncells = [8, 8]\n[domain]\nx = [0, 1]\ny = [0, 1]\n"
                                  f"[initial]\n{state}[exact]\n{state}")
    x, y = (np.arange(8) + 0.5) / 8, (np.arange(6) + 0.5) / 6
    np.savez("yx.npz", x=x, y=y, rho=1 + np.tile(x, (6, 1)))
    np.savez("xy.npz", x=x, y=y, rho=1 + np.tile(x, (6, 1)).T)
    grid = np.meshgrid(x, x, indexing="ij")
    np.savez("grid.npz", x=grid[0], y=grid[1], rho=1 + grid[0])
    np.savez("square.npz", x=x, y=x, rho=1 + grid[0])
    done = fluxlab("score plane.toml a=yx.npz b=xy.npz c=grid.npz d=square.npz e=square.npz --axes e:xy", *ONE_RUN)
    assert [float(row["l1"]) < 1e-14 for row in fluxlab.results(variable="rho")[:5]] == [True, True, True, False, True]
    assert done.stderr.count("Warning") == 1 and "give --axes xy" in done.stderr


def cut_short(name):
    Path(name).write_bytes(Path(name).read_bytes()[:-30])


def huge(name):
    with h5py.File(name, "w") as file:
        file.create_dataset("rho", (10 ** 6, 10 ** 6), "f8", chunks=(8, 8))


FAULTS = [
    ("a.npy", lambda name: (np.save(name, RHO), cut_short(name)), "cut short"),
    ("a.npy", lambda name: np.save(name, RHO + 0j), "type '<c16'"),
    ("a.npy", lambda name: np.save(name, np.rec.fromarrays([X, RHO])), "array of records"),
    ("a.npy", lambda name: np.save(name, np.column_stack([X, 5 + X, X, 7 * ONE])), "no usual order"),
    ("a.npz", lambda name: (np.savez(name, rho=RHO), cut_short(name)), "damaged or cut short"),
    ("a.npz", lambda name: np.savez(name, rho=RHO, p=ONE[1:]), "'p' has 39 values"),
    ("a.npz", lambda name: np.savez(name, x=X, rho=RHO, gamma=5 / 3), "--set gamma=1.66"),
    ("a.npz", lambda name: np.savez(name, x=X, rho=[ONE, RHO]), "rho=ARRAY[-1]"),
    ("a.npz", lambda name: np.savez(name, x=X, rho=np.where(X > 0.5, np.inf, 1)), "entry 21: the value of 'rho'"),
    ("a.h5", lambda name: hdf5(name, {"fields/state": CONSERVED, "fields/f": ONE}), "fields/f (40)"),
    ("a.h5", lambda name: hdf5(name, {"0/rho": ONE, "1/rho": RHO}), "both '0/rho' and '1/rho'"),
    ("a.h5", lambda name: (hdf5(name, {"rho": RHO}), cut_short(name)), "truncated"),
    ("a.h5", huge, "1000000x1000000"),
    ("a.vtk", lambda name: Path(name).write_bytes(athena_vtk(slice(0, N))[:-9]), "ends within the values of vel"),
    ("a.vtk", lambda name: Path(name).write_bytes(athena_vtk(slice(0, 20))), "join the blocks"),
    ("a.vtk", lambda name: Path(name).write_bytes(athena_vtk(slice(0, 20)) + athena_vtk(slice(20, N), 2)),
     "different times"),
    ("a.vtr", lambda name: Path(name).write_text('<?xml version="1.0"?>\n1 2 3'), "is XML"),
    ("claw/fort.q0007", lambda name: clawpack("claw", level=2), "refines another"),
    ("claw/fort.t0007", lambda name: clawpack("claw"), "give the fort.q"),
]


@pytest.mark.parametrize("name, write, cause", FAULTS, ids=[fault[2] for fault in FAULTS])
def test_a_refusal_gives_the_true_cause(fluxlab, name, write, cause):
    write(name)
    assert cause in fluxlab("score density-wave", name, *ONE_RUN, status=2).stderr
