"""Each format holds one field with a known error, so all must get the same score."""
import resource
import zipfile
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
ONE_RUN = ("--schemes", "none", "--out", "study")


def hdf5(name, arrays, userblock_size=0, **attributes):
    with h5py.File(name, "w", userblock_size=userblock_size) as file:
        file.update(arrays)
        file.attrs.update(attributes)


def netcdf(name, dimensions, variables, **attributes):
    """A dimension is its coordinates, or only its length. A variable is its dimensions and its values."""
    with h5py.File(name, "w") as file:
        for key, values in dimensions.items():
            is_bare = np.ndim(values) == 0
            file[key] = np.zeros(values) if is_bare else values
            file[key].make_scale(f"This is a netCDF dimension but not a netCDF variable. {values}" if is_bare else key)
        for key, (axes, values) in variables.items():
            file[key] = values
            file[key].attrs.update(attributes)
            for axis, dimension in zip(file[key].dims, axes):
                axis.attach_scale(file[dimension])


def matlab(name, **arrays):
    with h5py.File(name, "w", userblock_size=512) as file:
        for key, values in (arrays | {"#refs#/d": np.uint16([100, 101]), "pressure": np.uint16([80, 97])}).items():
            file[key] = np.atleast_2d(values).T
            file[key].attrs["MATLAB_class"] = np.bytes_("double" if key in arrays else "char")


def text_of(values):
    return " ".join(map(repr, np.ravel(values).tolist())) + "\n"


def errors_of(fluxlab, variable="rho"):
    return {row["scheme"]: float(row["l1"]) for row in fluxlab.results(variable=variable)}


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
    matlab("matlab.mat", x=X, rho=RHO)
    matlab("matrix.mat", q=CONSERVED.T)
    hdf5("block.h5", {"rho": RHO, "cells/X": X, "nodes/X": EDGES, "a/x": EDGES}, userblock_size=4096)
    netcdf("bare.nc", {"time": 1, "distance": X}, {"rho": (["time", "distance"], RHO[None])})
    packed = np.int32(np.round((RHO - 1) * 1e9))
    netcdf("packed.nc", {"x": N}, {"rho": ("x", packed)}, scale_factor=1e-9, add_offset=1.0)
    np.savetxt("pluto.tab", np.column_stack([X, 0.5 * ONE, RHO, ONE, 0 * ONE, 0 * ONE, ONE]))
    Path("wide.txt").write_text("ρ\r\n" + "\r\n".join(map(str, RHO)), encoding="utf-16")
    Path("counted.txt").write_text(f"{N}\n{text_of(X)}{text_of(RHO)}{N}*1.\n{N}*1.\n")
    Path("grid.vtk").write_bytes(
        b"# vtk DataFile Version 5.1\nmine\nBINARY\nDATASET STRUCTURED_GRID\nFIELD f 1\nname 1 1 string\n\xC3a b\n"
        + b"DIMENSIONS %d 1 1\nPOINTS %d double\n" % (N + 1, N + 1) + np.outer(EDGES, [1, 0, 0]).astype(">f8").tobytes()
        + b"\nMETADATA\nINFORMATION 0\n\nCELL_DATA %d\nFIELD f 2\nid 1 %d long\n" % (N, N) + bytes(8 * N)
        + b"\nMETADATA\nCOMPONENT_NAMES\nid\n\nMass%%20Density 1 %d double\n" % N + RHO.astype(">f8").tobytes()
        + b"\nVECTORS 1D_Velocity_Field float\n" + np.array([1, 0, 0] * N, ">f4").tobytes()
        + b"\nPOINT_DATA %d\nNORMALS n float\n" % (N + 1) + bytes(12 * (N + 1)))
    Path("athena.vtk").write_bytes(athena_vtk(slice(N // 2, N)) + athena_vtk(slice(0, N // 2)))
    Path("text.vtk").write_text("# vtk DataFile Version 3.0\nmine\nASCII\nDATASET STRUCTURED_POINTS\n"
                                f"DIMENSIONS {N} 1 1\nORIGIN {X[0]} 0 0\nSPACING {1 / N} 1 1\nPOINT_DATA {N}\n"
                                "SCALARS Density double 1\nLOOKUP_TABLE default\n" + " ".join(map(str, RHO)))
    clawpack("claw")
    files = {path.stem: path for path in Path().iterdir()} | {"claw": "claw/fort.q0007"}
    done = fluxlab("score density-wave", *(f"{name}={path}" for name, path in files.items()),
                   *ONE_RUN, "--columns",
                   "parts: rho=q[:,0],energy=q[:,-1]; blocks: rho=/prim[0],p=prim[1]; matrix: rho=q[:,0]")
    assert errors_of(fluxlab) == pytest.approx(dict.fromkeys(files, 0.04 / N), rel=1e-4)
    assert "Warning" not in done.stderr
    pressures = {row["scheme"]: float(row["linf"]) for row in fluxlab.results(variable="p") if row["scheme"] in files}
    assert set(pressures) == {"columns", "rows", "unnamed", "lines", "blocks", "athena", "claw", "pluto", "counted"}
    assert max(pressures.values()) < 1e-6


def test_the_axes_of_a_plane_are_told_apart(fluxlab):
    state = 'rho = "1 + x"\nu = 0\nv = 0\np = 1\n'
    Path("plane.toml").write_text("t_end = 0.01\ncells = [8, 8]\n[domain]\nx = [0, 1]\ny = [0, 1]\n"
                                  f"[initial]\n{state}[exact]\n{state}")
    x, y = (np.arange(8) + 0.5) / 8, (np.arange(6) + 0.5) / 6
    oblong, square = 1 + np.tile(x, (6, 1)), 1 + np.tile(x, (8, 1))
    np.savez("yx.npz", x=x, y=y, rho=oblong)
    np.savez("xy.npz", x=x, y=y, rho=oblong.T)
    grid = np.meshgrid(x, x, indexing="ij")
    np.savez("grid.npz", x=grid[0], y=grid[1], rho=1 + grid[0])
    np.savez("square.npz", x=x, y=x, rho=square.T)
    np.savez("bare.npz", rho=oblong.T)
    hdf5("counts.h5", {"rho": oblong.T}, nx=8, ny=6)
    netcdf("named.nc", {"x": 8, "y": 8}, {"rho": ("xy", square.T), "p": ("yx", square)})
    matlab("meshgrid.mat", rho=square)
    hdf5("pyro.h5", {"state/density/data": square.T})
    with h5py.File("pyro.h5", "a") as file:
        file.create_group("grid").attrs.update(nx=8, ny=8, xmin=0.0, xmax=1.0, ymin=0.0, ymax=1.0)
    files = {path.stem: path for path in Path().glob("*.*") if path.stem != "plane"}
    done = fluxlab("score plane.toml", *(f"{name}={path}" for name, path in files.items() if name != "named"),
                   "--axes", "meshgrid: yx", *ONE_RUN)
    assert max(errors_of(fluxlab).values()) < 1e-14 and "Warning" not in done.stderr
    measured = {line.split()[2] for line in done.stdout.splitlines() if "far better" in line}
    assert measured == {"square.npz:", "bare.npz:"}

    fluxlab("score plane.toml named.nc", *ONE_RUN, status=1)
    assert errors_of(fluxlab)["yours"] < 1e-14 and errors_of(fluxlab, "p")["yours"] == pytest.approx(0.5)
    np.savez("either.npz", rho=0.45 * square + 0.55 * square.T)
    assert "--axes xy" in fluxlab("score plane.toml either.npz", *ONE_RUN, status=2).stderr


def test_the_frame_that_is_scored_gives_the_time(fluxlab):
    times = np.array([0.25, 0.5, 0.75])
    frames = np.array([np.roll(RHO, round(N * t)) for t in times])
    netcdf("frames.nc", {"time": times, "x": X}, {"rho": (["time", "x"], frames)})
    np.savez("frames.npz", t=times, x=X, rho=frames.T)
    Path("zones.dat").write_text("VARIABLES = x rho\n" + "".join(
        f"ZONE I={N} DATAPACKING=BLOCK SOLUTIONTIME={t}\n{text_of(X)}{text_of(rho)}" for t, rho in zip(times, frames)))
    hdf5("planned.h5", {"rho": frames[2], "header/t": 0.75}, tEnd=1.0)
    Path("field.vtk").write_text("# vtk DataFile Version 3.0\nmine\nASCII\nDATASET STRUCTURED_POINTS\nFIELD f 1\n"
                                 f"TimeValue 1 1 double\n0.75\nDIMENSIONS {N + 1} 1 1\nORIGIN 0 0 0\n"
                                 f"SPACING {1 / N} 1 1\nCELL_DATA {N}\n"
                                 f"FIELD f 1\nrho 1 {N} double\n{text_of(frames[2])}")
    np.savez("steps.npz", rho=frames[2], t=np.linspace(0, 0.75, 13), t_end=1.0)
    for words, t in [("frames.nc", 0.75), ("frames.npz", 0.75), ("zones.dat", 0.75), ("planned.h5", 0.75),
                     ("field.vtk", 0.75), ("frames.nc --columns rho=rho[0]", 0.25), ("steps.npz --t-end 0.75", 0.75),
                     ("a=frames.nc b=frames.npz c=zones.dat --t-end 0.5", 0.5)]:
        assert f"Errors at t = {t} " in fluxlab(f"score density-wave {words}", *ONE_RUN).stdout
        np.testing.assert_allclose(list(errors_of(fluxlab).values()), 0.04 / N, rtol=1e-9)
    assert "--t-end" in fluxlab("score density-wave steps.npz", status=2).stderr
    assert "none of its frames" in fluxlab("score density-wave frames.nc --t-end 0.6", status=2).stderr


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
    ("a.nc", lambda name: netcdf(name, {"x": X}, {"rho": ("x", np.where(X > 0.5, -9.0, 1))}, _FillValue=-9.0),
     "entry 21"),
    ("a.dat", lambda name: Path(name).write_text("VARIABLES=x rho\nZONE I=3\n0.25 1\n0.75 1\n"), "points need 6"),
    ("a.dat", lambda name: Path(name).write_text("VARIABLES=x rho\nZONE N=2 F=FEPOINT\n0 1\n1 1\n"), "ordered zone"),
    ("a.txt", lambda name: Path(name).write_text("x rho\n0.25 1\n0.75 1\n", encoding="utf-16-le"), "in UTF-8"),
    ("a.txt", lambda name: np.savetxt(name, [1, *RHO[6:]]), "unlike those beside it"),
    ("a.vtr", lambda name: Path(name).write_text('<?xml version="1.0"?>\n1 2 3'), "is XML"),
    ("claw/fort.q0007", lambda name: clawpack("claw", level=2), "refines another"),
    ("claw/fort.t0007", lambda name: clawpack("claw"), "give the fort.q"),
]


@pytest.mark.parametrize("name, write, cause", FAULTS, ids=[fault[2] for fault in FAULTS])
def test_a_refusal_gives_the_true_cause(fluxlab, name, write, cause):
    write(name)
    assert cause in fluxlab("score density-wave", name, *ONE_RUN, status=2).stderr


def test_limits_are_found_before_any_value_is_read(fluxlab):
    def little_memory():
        resource.setrlimit(resource.RLIMIT_DATA, (400 << 20, 400 << 20))

    def header(file, shape):
        np.lib.format.write_array_header_1_0(file, {"descr": "<f8", "fortran_order": False, "shape": shape})

    with open("long.txt", "w") as text, open("long.npy", "wb") as array:
        text.truncate(3 << 30)
        header(array, (1 << 27,))
        array.truncate((1 << 30) + 128)
    np.savez("unfit.npz", x=X)
    with zipfile.ZipFile("unfit.npz", "a") as archive, archive.open("rho.npy", "w") as array:
        header(array, (1 << 26,))
    with h5py.File("unfit.h5", "w") as file:
        file["x"] = X
        file.create_dataset("rho", (1 << 13, 1 << 13), "f8", chunks=True)
    for name, cause in {"long.txt": "limit of 2048 MiB", "long.npy": "134217728 values", "unfit.npz": "x has 40 values",
                        "unfit.h5": "x has 40 values"}.items():
        assert cause in fluxlab("score sod", name, status=2, preexec_fn=little_memory).stderr
