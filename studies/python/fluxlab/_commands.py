"""A function for each command."""
from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Any, Mapping, Sequence, Union, cast

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._formulas import AnyFlux, AnyReconstruction, Formulas, named_fluxes, named_reconstructions
from ._program import Breakdown, Output, RunError, pass_on_warnings, run
from ._results import Card, Judged, Run, Section, Solution, Study, exact_solution
from ._toml import file_of

File = Union[str, "os.PathLike[str]"]
Problem = Union[File, Mapping[str, Any]]
Cells = Union[int, str, "tuple[int, int]"]
Schemes = Union[str, Sequence[Union[str, AnyFlux]], None]
Fluxes = Union[AnyFlux, Sequence[AnyFlux], None]
Source = Union[File, Run, Mapping[str, ArrayLike]]

# Each of these calls a flux more than a hundred thousand times, and all the others together some 250,000 times.
SLOW_CHECKS = ("order", "positivity", "odd-even", "carbuncle", "low-mach-gain", "low-mach-loss", "low-mach-pressure")


def listed(value: Any) -> list[Any]:
    return [] if value is None else list(value) if isinstance(value, (list, tuple, range, np.ndarray)) else [value]


def mesh_word(cells: Cells | None) -> str | None:
    return None if cells is None else "x".join(map(str, listed(cells)))


def schemes_with(schemes: Schemes, flux: Fluxes, reconstruction: Any,
                 beside: Sequence[str]) -> tuple[list[str] | None, Formulas]:
    """The schemes' names, and the formulas in NumPy. One that no scheme names is added, with the usual other parts."""
    entries = schemes.split(",") if isinstance(schemes, str) else listed(schemes)
    functions = [entry for entry in entries if not isinstance(entry, str)]
    functions += [one for one in listed(flux) if one not in functions]
    formulas = Formulas(named_fluxes(functions), named_reconstructions(listed(reconstruction)))
    names = [entry if isinstance(entry, str) else formulas.fluxes[functions.index(entry)].name for entry in entries]
    parts = [[part.strip() for part in name.split("+")[0].split("/")] for name in names]
    added = [one.name for one in formulas.fluxes if [one.name] not in [scheme[:1] for scheme in parts]]
    added += [f"lcd/{one.name}" for one in formulas.reconstructions
              if [one.name] not in [scheme[1:2] for scheme in parts]]
    return (None if not formulas else added + list(beside)) if schemes is None else added + names, formulas


def measure(command: str, problem: Problem, schemes: Schemes, flux: Fluxes, options: dict[str, Any],
            figures: Sequence[str], output: Output | None = None, files: Sequence[File] = ()) -> Study:
    names, formulas = schemes_with(schemes, flux, options.pop("reconstruction", None), beside=["lcd"])
    if formulas and command in ("cost", "sweep"):
        raise _core.InputError(f"{command} times its schemes, and the time of {formulas.kind} in NumPy is that of "
                               "Python, not of its formula. Use converge, or write it in C++")
    output = output or Output(options.get("out"))
    run(output, command, [problem, *files], {**options, "schemes": names}, formulas)
    result = (Judged if command == "score" else Study)(output, figures)
    if output.status != 0 and command != "score" and not any("Failed" in warning for warning in output.warnings):
        output.warnings.append("some runs failed: see the column `status`")
    pass_on_warnings(output, stacklevel=3)
    return result


def solve(problem: Problem, scheme: str | AnyFlux | None = None, cells: Cells | None = None, *,
          flux: str | AnyFlux | None = None, reconstruction: str | AnyReconstruction | None = None, plot: bool = False,
          **options: Any) -> Run:
    """One run, as in `solve("sod", scheme="lcd/aweno-z", cells=200)`. Raises Breakdown if the scheme fails."""
    parts = dict(zip(("flux", "reconstruction", "variables", "integrator"),
                     scheme.split("/", 3) if isinstance(scheme, str) else listed(scheme)))
    fluxes = named_fluxes([one for one in (parts.get("flux"), flux) if one is not None and not isinstance(one, str)])
    if isinstance(flux, str):
        options["flux"] = flux
    elif len(fluxes) > 1 or (fluxes and isinstance(scheme, str) and parts["flux"].split("+")[0] != fluxes[0].name):
        raise _core.InputError(f"`scheme` names another flux than {fluxes[-1].name}; give the other parts as keywords, "
                               'as in reconstruction="weno-z"')
    elif fluxes and not isinstance(scheme, str):
        parts["flux"] = fluxes[0].name
    limiters = named_reconstructions([] if isinstance(reconstruction, str) else listed(reconstruction))
    if isinstance(reconstruction, str):
        options["reconstruction"] = reconstruction
    elif limiters and parts.get("reconstruction", "").split("+")[0] != limiters[0].name:
        options["reconstruction"] = limiters[0].name
    for part in parts.keys() & options.keys():
        raise _core.InputError(f"give the {part} in `scheme` or as `{part}`, not both")
    output = Output(options.get("out"))
    if limiters:
        output.sampling = "points" if limiters[0].point_values else "averages"
    try:
        run(output, "solve", [problem], {**options, **parts, "cells": mesh_word(cells), "no_plot": not plot},
            Formulas(fluxes, limiters))
    except RunError as error:
        record = output.folder / "run.json"
        if record.exists() and json.loads(record.read_text("utf-8"))["status"] == "failed":
            raise Breakdown(str(error)) from None
        raise
    pass_on_warnings(output, stacklevel=2)
    return Run(output)


def ladder(cells: Cells | Sequence[Cells] | None) -> list[str | None] | None:
    return None if cells is None else [mesh_word(mesh) for mesh in listed(cells)]


def converge(problem: Problem, schemes: Schemes = None, cells: Cells | Sequence[Cells] | None = None, *,
             flux: Fluxes = None, **options: Any) -> Study:
    """Errors and orders, as in `converge("vortex", schemes=["cu", "lcd"], cells=[40, 80])`."""
    return measure("converge", problem, schemes, flux, {**options, "cells": ladder(cells)}, ["convergence"])


def cost(problem: Problem, schemes: Schemes = None, cells: Cells | Sequence[Cells] | None = None, *,
         flux: Fluxes = None, **options: Any) -> Study:
    """Errors against CPU time. A flux in NumPy is refused."""
    return measure("cost", problem, schemes, flux, {**options, "cells": ladder(cells)}, ["work-precision", "solutions"])


def compare(problem: Problem, schemes: Schemes = None, cells: Cells | list[Cells] | None = None, *, flux: Fluxes = None,
            **options: Any) -> Study:
    """Several schemes and the reference in one figure. A list of `cells` gives several meshes, and a tuple one."""
    meshes = ladder([cells] if isinstance(cells, tuple) else cells)
    return measure("compare", problem, schemes, flux, {**options, "cells": meshes}, ["profile", "colour"])


def sweep(problem: Problem, vary: str | Mapping[str, ArrayLike], schemes: Schemes = None, cells: Cells | None = None,
          *, flux: Fluxes = None, **options: Any) -> Study:
    """The error and the cost against one quantity, as in `sweep("sod", vary={"cfl": [0.2, 0.4]})`."""
    return measure("sweep", problem, schemes, flux, {**options, "vary": vary, "cells": mesh_word(cells)}, ["sweep"])


def file_for(source: Source, output: Output, stem: str) -> str:
    if isinstance(source, Run):
        return str(source.folder / "final.h5")
    if isinstance(source, (str, os.PathLike)):
        return os.fspath(source)
    if not isinstance(source, Mapping):
        raise TypeError(f"score takes files, runs and dicts of arrays, not {type(source).__name__}. Give each array "
                        "its name, as in score(problem, x=x, rho=rho)")
    arrays = {name: np.where(values.mask, np.nan, values) if isinstance(values, np.ma.MaskedArray) else values
              for name, values in source.items()}
    np.savez(output.scratch / f"{stem}.npz", **arrays)
    return str(output.scratch / f"{stem}.npz")


def score(problem: Problem, *results: Source, codes: Mapping[str, Source | Sequence[Source]] | None = None,
          schemes: Schemes = None, flux: Fluxes = None, **options: Any) -> Judged:
    """Judges another code's results, as in `score("sod", x=x, rho=rho)`.

    For several meshes, give a file or a dict of arrays for each. `codes` maps the names of codes to such results.
    """
    arrays = {name: options.pop(name) for name, value in list(options.items())
              if name == "t" or (np.ndim(value) > 0 and np.asarray(value).dtype.kind in "fiuc")}
    if list(arrays) == ["t"]:
        options["t_end"] = arrays.pop("t")
    if arrays and not results and not codes:  # A file may hold arrays that are not needed, but a keyword is meant.
        options.setdefault("columns", [name for name in arrays if name != "t"])
    own = [*results, *([arrays] if arrays else [])]
    if not own and not codes:
        raise _core.InputError("score needs results, as in score(problem, x=x, rho=rho)")
    output = Output(options.get("out"))
    files: list[str] = []
    for name, sources in [*([("yours", own)] if own else []), *(codes or {}).items()]:
        for source in listed(sources):
            files.append(f"{name}={file_for(source, output, f'arrays-{len(files) + 1}')}")
    return cast(Judged, measure("score", problem, schemes, flux, options, ["profile", "colour"], output, files))


def verify(schemes: Schemes = None, *, flux: Fluxes = None, **options: Any) -> Card:
    """The report card, as in `verify(flux=my_flux)` or `verify("hllc/weno-z")`.

    A formula in NumPy skips the slowest checks, which `Card.skipped` lists, unless `checks` says which to make.
    """
    names, formulas = schemes_with(schemes, flux, options.pop("reconstruction", None), beside=[])
    skipped = []
    if options.get("checks") == "all":
        del options["checks"]
    elif formulas and options.get("checks") is None:
        skipped = [name for name in _core.check_names() if name in SLOW_CHECKS]
        options["checks"] = [name for name in _core.check_names() if name not in SLOW_CHECKS]
    output = Output(options.get("out"))
    run(output, "verify", [], {**options, "schemes": names}, formulas)
    pass_on_warnings(output, stacklevel=2)
    return Card(output, skipped)


def exact(problem: Problem, cells: Cells | None = None, **options: Any) -> Solution:
    """The exact solution at the cells' centres, as in `exact("sod", cells=1000, t_end=0.1)`."""
    return exact_solution(problem, {**options, "cells": mesh_word(cells)})


def study(file: File | Mapping[str, Any], **options: Any) -> Section:
    """Runs a study file, or a dict with its keys. The folder is kept, so that a second call redoes only what changed.

    The paths in a dict start at the working folder.
    """
    if isinstance(file, Mapping):
        folder = Path(options.setdefault("out", file.get("out") or "out/study"))

        def with_files(table: Mapping[str, Any]) -> dict[str, Any]:
            keys = dict(table)
            if isinstance(keys.get("problem"), Mapping):
                keys["problem"] = file_of(keys["problem"], folder, "problem")
            if isinstance(keys.get("cells"), tuple):
                keys["cells"] = mesh_word(keys["cells"])
            if "step" in keys:
                keys["step"] = list(map(with_files, listed(keys["step"])))
            return keys

        file = file_of(with_files(file), folder, "study")
        options.setdefault("from_", ".")
    if options.get("check"):
        raise _core.InputError("every call checks the file first, and `check` would leave no result to return")
    output = Output(options.get("out"))
    output.is_kept = True
    run(output, "study", [file], options)
    pass_on_warnings(output, stacklevel=2)
    return Section(output)
