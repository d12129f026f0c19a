"""A function for each command."""
from __future__ import annotations

import json
import os
from typing import Any, Mapping, Sequence, Union, cast

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._flux import AnyFlux, Flux, named_fluxes
from ._program import Breakdown, Output, RunError, pass_on_warnings, run
from ._results import Card, Judged, Run, Study

File = Union[str, "os.PathLike[str]"]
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


def schemes_with(schemes: Schemes, flux: Fluxes, beside: Sequence[str]) -> tuple[list[str] | None, list[Flux]]:
    """The schemes' names, and the fluxes in NumPy. A flux that no scheme names is added, with the usual other parts."""
    entries = schemes.split(",") if isinstance(schemes, str) else listed(schemes)
    functions = [entry for entry in entries if not isinstance(entry, str)]
    functions += [one for one in listed(flux) if one not in functions]
    fluxes = named_fluxes(functions)
    names = [entry if isinstance(entry, str) else fluxes[functions.index(entry)].name for entry in entries]
    in_use = {name.replace("+", "/").split("/")[0].strip() for name in names}
    names = [one.name for one in fluxes if one.name not in in_use] + names
    return (None if not fluxes else names + list(beside)) if schemes is None else names, fluxes


def study(command: str, problem: File, schemes: Schemes, flux: Fluxes, options: dict[str, Any],
          figures: Sequence[str], output: Output | None = None, files: Sequence[File] = ()) -> Study:
    names, fluxes = schemes_with(schemes, flux, beside=["lcd"])
    if fluxes and command in ("cost", "sweep"):
        raise _core.InputError(f"{command} times its schemes, and the time of a flux in NumPy is that of Python, not "
                               "of its formula. Use converge, or write the flux in C++")
    output = output or Output(options.get("out"))
    run(output, command, [problem, *files], {**options, "schemes": names}, fluxes)
    result = (Judged if command == "score" else Study)(output, figures)
    if output.status != 0 and command != "score" and not any("Failed" in warning for warning in output.warnings):
        output.warnings.append("some runs failed: see the column `status`")
    pass_on_warnings(output, stacklevel=3)
    return result


def solve(problem: File, scheme: str | AnyFlux | None = None, cells: Cells | None = None, *,
          flux: str | AnyFlux | None = None, plot: bool = False, **options: Any) -> Run:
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
    for part in parts.keys() & options.keys():
        raise _core.InputError(f"give the {part} in `scheme` or as `{part}`, not both")
    output = Output(options.get("out"))
    try:
        run(output, "solve", [problem], {**options, **parts, "cells": mesh_word(cells), "no_plot": not plot}, fluxes)
    except RunError as error:
        record = output.folder / "run.json"
        if record.exists() and json.loads(record.read_text("utf-8"))["status"] == "failed":
            raise Breakdown(str(error)) from None
        raise
    pass_on_warnings(output, stacklevel=2)
    return Run(output)


def ladder(cells: Cells | Sequence[Cells] | None) -> list[str | None] | None:
    return None if cells is None else [mesh_word(mesh) for mesh in listed(cells)]


def converge(problem: File, schemes: Schemes = None, cells: Cells | Sequence[Cells] | None = None, *,
             flux: Fluxes = None, **options: Any) -> Study:
    """Errors and orders, as in `converge("vortex", schemes=["cu", "lcd"], cells=[40, 80])`."""
    return study("converge", problem, schemes, flux, {**options, "cells": ladder(cells)}, ["convergence"])


def cost(problem: File, schemes: Schemes = None, cells: Cells | Sequence[Cells] | None = None, *,
         flux: Fluxes = None, **options: Any) -> Study:
    """Errors against CPU time. A flux in NumPy is refused."""
    return study("cost", problem, schemes, flux, {**options, "cells": ladder(cells)}, ["work-precision", "solutions"])


def compare(problem: File, schemes: Schemes = None, cells: Cells | None = None, *, flux: Fluxes = None,
            **options: Any) -> Study:
    """Several schemes and the reference in one figure."""
    return study("compare", problem, schemes, flux, {**options, "cells": mesh_word(cells)}, ["profile", "colour"])


def sweep(problem: File, vary: str | Mapping[str, ArrayLike], schemes: Schemes = None, cells: Cells | None = None, *,
          flux: Fluxes = None, **options: Any) -> Study:
    """The error and the cost against one quantity, as in `sweep("sod", vary={"cfl": [0.2, 0.4]})`."""
    return study("sweep", problem, schemes, flux, {**options, "vary": vary, "cells": mesh_word(cells)}, ["sweep"])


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


def score(problem: File, *results: Source, codes: Mapping[str, Source | Sequence[Source]] | None = None,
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
    return cast(Judged, study("score", problem, schemes, flux, options, ["profile", "colour"], output, files))


def verify(schemes: Schemes = None, *, flux: Fluxes = None, **options: Any) -> Card:
    """The report card, as in `verify(flux=my_flux)` or `verify("hllc/weno-z")`.

    A flux in NumPy skips the slowest checks, which `Card.skipped` lists, unless `checks` says which to make.
    """
    names, fluxes = schemes_with(schemes, flux, beside=[])
    skipped = []
    if options.get("checks") == "all":
        del options["checks"]
    elif fluxes and options.get("checks") is None:
        skipped = [name for name in _core.check_names() if name in SLOW_CHECKS]
        options["checks"] = [name for name in _core.check_names() if name not in SLOW_CHECKS]
    output = Output(options.get("out"))
    run(output, "verify", [], {**options, "schemes": names}, fluxes)
    pass_on_warnings(output, stacklevel=2)
    return Card(output, skipped)
