"""Fluxes and reconstructions that are written in NumPy."""
from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Callable, Sequence, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Array = NDArray[np.float64]
FluxFunction = Callable[[Array, Array, float], ArrayLike]
ReconstructionFunction = Callable[[Array], ArrayLike]


@dataclass(frozen=True)
class Flux:
    """A flux for Euler's equations, with what it declares to the card.

    `function(left, right, gamma)` gets the states on both sides of some faces, with the rows rho, u, v and p and a
    column for each face. It returns the fluxes of rho, rho_u, rho_v and energy along x, in the same shape.
    """

    function: FluxFunction
    name: str = ""
    promises: Sequence[str] = ()
    family: str = ""
    intended_misses: Sequence[str] = ()


@dataclass(frozen=True)
class Reconstruction:
    """A reconstruction for any equation, with what it declares to the card.

    `function(jumps)` gets the jumps between the cells around some cells, ordered towards a face: `2 * radius - 2`
    rows, and a column for each cell and variable. It returns each column's face value less its cell value.
    """

    function: ReconstructionFunction
    name: str = ""
    radius: int = 2
    order: int = 2
    point_values: bool = False
    distorts_extrema: bool = False
    leaks_at_jumps: bool = False
    tvd: bool = False
    family: str = ""
    intended_misses: Sequence[str] = ()


AnyFlux = Union[Flux, FluxFunction]
AnyReconstruction = Union[Reconstruction, ReconstructionFunction]
Formula = TypeVar("Formula", Flux, Reconstruction)


@dataclass(frozen=True)
class Formulas:
    """Those of one call."""

    fluxes: Sequence[Flux] = ()
    reconstructions: Sequence[Reconstruction] = ()

    def __bool__(self) -> bool:
        return bool(self.fluxes or self.reconstructions)

    @property
    def kind(self) -> str:
        return " or ".join(["a flux"] * bool(self.fluxes) + ["a reconstruction"] * bool(self.reconstructions))


def named(given: Sequence[Formula], kind: str, is_compiled: Callable[[str], bool]) -> list[Formula]:
    """By default each has its function's name, with `numpy-` before it if a built-in one has that name too."""
    formulas: list[Formula] = []
    for one in given:
        if isinstance(one.intended_misses, str):
            raise TypeError("intended_misses is a list of names")
        name = one.name or re.sub("[^a-z0-9_-]", "", getattr(one.function, "__name__", "").lower()) or "mine"
        if not re.fullmatch("[a-z0-9_-]+", name):
            raise _core.InputError(f"the {kind} name '{name}' must be made of a-z, 0-9, - and _")
        if is_compiled(name):
            if one.name:
                raise _core.InputError(f"there is already a {kind} named '{name}'")
            name = "numpy-" + name
        if any(name == other.name for other in formulas):
            plural = "fluxes" if kind == "flux" else kind + "s"
            raise _core.InputError(f"two {plural} are named '{name}'; name them with "
                                   f"fluxlab.{kind.title()}(function, name=...)")
        formulas.append(replace(one, name=name))
    return formulas


def named_fluxes(given: Sequence[AnyFlux]) -> list[Flux]:
    fluxes = [one if isinstance(one, Flux) else Flux(one) for one in given]
    for flux in fluxes:
        if not callable(flux.function):
            raise TypeError(f"a flux is a function of (left, right, gamma), not {flux.function!r}. "
                            "Name a built-in flux in `scheme` or `schemes`")
        if isinstance(flux.promises, str):
            raise TypeError("promises is a list of names")
    return named(fluxes, "flux", _core.is_compiled_flux)


def named_reconstructions(given: Sequence[AnyReconstruction]) -> list[Reconstruction]:
    reconstructions = [one if isinstance(one, Reconstruction) else Reconstruction(one) for one in given]
    for one in reconstructions:
        if not callable(one.function):
            raise TypeError(f"a reconstruction is a function of the jumps, not {one.function!r}. "
                            "Name a built-in one in `schemes`, as in \"lcd/weno-z\"")
        if one.radius not in ((3, 4) if one.point_values else (2, 3, 4)):
            raise _core.InputError(f"the radius must be from 2 to 4, and at least 3 for point values, not {one.radius}")
    return named(reconstructions, "reconstruction", _core.is_compiled_reconstruction)
