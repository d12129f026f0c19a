from typing import Sequence

import numpy as np
from numpy.typing import NDArray

from ._flux import Flux


class InputError(ValueError):
    ...


def run(words: Sequence[str], fluxes: Sequence[Flux], /) -> tuple[int, int]:
    ...


def read_hdf5(path: str, /) -> dict[str, NDArray[np.float64]]:
    ...


def check_names() -> list[str]:
    ...


def is_compiled_flux(name: str, /) -> bool:
    ...
