"""Fluxes that are written in NumPy."""
from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Callable, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

Array = NDArray[np.float64]
FluxFunction = Callable[[Array, Array, float], ArrayLike]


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


AnyFlux = Union[Flux, FluxFunction]


def named_fluxes(given: Sequence[AnyFlux]) -> list[Flux]:
    """By default a flux has its function's name, with `numpy-` before it if a built-in flux has that name too."""
    fluxes: list[Flux] = []
    for one in given:
        flux = one if isinstance(one, Flux) else Flux(one)
        if not callable(flux.function):
            raise TypeError(f"a flux is a function of (left, right, gamma), not {flux.function!r}. "
                            "Name a built-in flux in `scheme` or `schemes`")
        if isinstance(flux.promises, str) or isinstance(flux.intended_misses, str):
            raise TypeError("promises and intended_misses are lists of names")
        name = flux.name or re.sub("[^a-z0-9_-]", "", getattr(flux.function, "__name__", "").lower()) or "mine"
        if not re.fullmatch("[a-z0-9_-]+", name):
            raise _core.InputError(f"the flux name '{name}' must be made of a-z, 0-9, - and _")
        if _core.is_compiled_flux(name):
            if flux.name:
                raise _core.InputError(f"there is already a flux named '{name}'")
            name = "numpy-" + name
        if any(name == other.name for other in fluxes):
            raise _core.InputError(f"two fluxes are named '{name}'; name them with fluxlab.Flux(function, name=...)")
        fluxes.append(replace(flux, name=name))
    return fluxes
