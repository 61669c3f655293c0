"""The spatial field: a Matérn 3/2 surface over position."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ..quadrature import Points
from ..variables import Environment, Variable
from .kernels import Prior, distances, kernel_root, matern, spread_centres
from .smooth_constants import FIELD_CENTRES, FIELD_LENGTH


@dataclass
class Field:
    """A smooth function of position, in the rows after the variables'. It decays to 0 away from its centres."""

    first_row: int
    origin: Array
    rate: float
    centres: Array

    @classmethod
    def of(cls, environment: Environment, seed: int) -> Field:
        """Place a field's centres over a region."""
        first = len(environment.variables)
        (values, weights) = environment.sample
        origin = np.average(values[first:], axis=1, weights=weights)
        offsets = values[first:] - origin[:, None]
        spread = np.sqrt(np.average((offsets**2).sum(axis=0), weights=weights)) or 1.0
        rate = float(np.sqrt(3) / (FIELD_LENGTH * spread))
        return cls(first, origin, rate, spread_centres(Points(rate * offsets, weights), FIELD_CENTRES, seed))

    @property
    def size(self) -> int:
        return len(self.centres)

    def names(self, variables: Sequence[Variable]) -> list[str]:
        return [f"s(space).{centre + 1}" for centre in range(self.size)]

    def fill(self, values: Array, out: Array) -> None:
        matern(distances(self.centres, self.rate * (values[self.first_row :] - self.origin[:, None]), out))

    def priors(self, record_means: Array) -> list[Prior]:
        """Return the Gaussian process prior on the field's terms."""
        return [Prior("field", kernel_root(matern(distances(self.centres, self.centres.T))), np.arange(self.size))]
