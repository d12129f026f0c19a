from typing import Sequence

import numpy as np
from numpy.typing import NDArray

from ._formulas import Flux, Reconstruction


class InputError(ValueError):
    ...


def run(words: Sequence[str], fluxes: Sequence[Flux], reconstructions: Sequence[Reconstruction], /) -> tuple[int, int]:
    ...


def read_hdf5(path: str, /) -> dict[str, NDArray[np.float64]]:
    ...


def check_names() -> list[str]:
    ...


def is_compiled_reconstruction(name: str, /) -> bool:
    ...


def is_compiled_flux(name: str, /) -> bool:
    ...
