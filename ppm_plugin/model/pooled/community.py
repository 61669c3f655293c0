"""The data of a pooled fit: the region, the survey's sites, and what each source holds of each species."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ..fitting.dispersion import Dispersion
from ..quadrature import Quadrature
from ..variables import Environment


@dataclass(eq=False)
class Species:
    """One species' records and survey results.

    Either source may be empty. A survey that is not has both occupied and unoccupied sites.
    """

    name: str
    records: Array
    # For each record: the number of its cell among those with records, and that cell's area times its effort.
    place_of: Array
    exposures: Array
    # For each of the community's sites: 1 if it was found, 0 if not, and −1 if it was not looked for.
    found: Array

    @property
    def count(self) -> int:
        """The number of records."""
        return int(self.records.shape[1])

    @cached_property
    def visited(self) -> Array:
        """The sites at which it was looked for."""
        return np.flatnonzero(self.found >= 0)

    @cached_property
    def occupied(self) -> Array:
        """The sites at which it was found."""
        return np.flatnonzero(self.found > 0)

    @property
    def in_both(self) -> bool:
        """Whether it has both records and survey results."""
        return bool(self.count and len(self.visited))

    @cached_property
    def places(self) -> int:
        """How much it has to estimate terms from: its cells with records, and the sites with the rarer outcome."""
        return len(np.unique(self.place_of)) + min(len(self.occupied), len(self.visited) - len(self.occupied))


@dataclass
class Community:
    """The region, the variables' values at the survey's sites, and all the species."""

    environment: Environment
    # One quadrature serves all species.
    quadrature: Quadrature
    sites: Array
    plot_area: float
    species: list[Species]
    # Where the plots differ in size: each site's area as a multiple of `plot_area`.
    relative_sizes: Array | None = None

    def plot_areas(self, species: Species) -> Array | float:
        """Return the areas of the plots in which a species was looked for."""
        return self.plot_area * (1.0 if self.relative_sizes is None else self.relative_sizes[species.visited])

    def presences(self, species: Species) -> Array:
        """Return the variables' values at a species' records and occupied sites."""
        return np.hstack([species.records, self.sites[:, species.occupied]])


class Clumping(NamedTuple):
    """How far one species' data are from independent.

    The arrays are what that adds to the variance of each source's score, or None where errors do not allow for it.
    """

    dispersion: Dispersion = Dispersion()
    in_records: Array | None = None
    in_sites: Array | None = None
    # The covariance of the records' score with the sites'.
    between: Array | None = None

    @property
    def excess(self) -> Array | None:
        """What clumping adds to the variance of both sources' score together, or None if errors do not allow for it."""
        if self.in_records is None or self.in_sites is None:
            return self.in_sites if self.in_records is None else self.in_records
        both = self.in_records + self.in_sites
        return both if self.between is None else both + self.between + self.between.T
