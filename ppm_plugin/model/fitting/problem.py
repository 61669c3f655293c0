"""One species on one region, as the solver needs it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.progress import Progress
from ...runtime.text import tr
from ..choices import Form
from ..quadrature import Ladder, Points
from ..terms.basis import Basis
from ..terms.field import Field
from ..terms.specification import Specification, build_basis, check_support
from ..variables import Environment, usable_rows
from .dispersion import Dispersion
from .refinement import Fit


@dataclass
class Problem:
    """One species' records, the region's variables, and the quadratures to fit them on."""

    environment: Environment
    ladder: Ladder
    records: Array
    # For each record: the number of its cell among those with records, and that cell's area times its effort.
    place_of: Array
    exposures: Array
    # How far the records are from independent, given a fit.
    dispersion_of: Callable[[Fit], Dispersion]
    # Where it need not be measured, as in a fold of cross-validation.
    known_dispersion: Dispersion | None = None
    # Records whose values no point of the quadrature has, with the weight that a point there would have.
    uncovered: Points | None = None

    @cached_property
    def places(self) -> int:
        """The number of distinct cells that hold records."""
        return len(np.unique(self.place_of))

    @property
    def count(self) -> int:
        """The number of records."""
        return int(self.records.shape[1])

    def usable_rows(self, progress: Progress) -> list[int]:
        """Return the variables that can enter a model. Raises `FitError` if the records are too few for any."""
        if self.count < 2:
            raise FitError(tr("One record is too few: a model needs at least 2."))
        if self.places < 2:
            raise FitError(
                tr("All the records lie in one cell, so no pattern can be estimated; add records or use finer rasters.")
            )
        return usable_rows(self.environment, progress)

    def basis(self, rows: list[int], form: Form, specification: Specification) -> Basis:
        """Build the terms of a form for these variables."""
        return build_basis(self.environment, rows, self.records, form, specification)

    def term_count(self, rows: list[int], form: Form) -> int:
        """Count the terms of a form for these variables, with the intercept."""
        return self.basis(rows, form, Specification()).size

    def supported_basis(self, rows: list[int], form: Form, specification: Specification) -> Basis:
        """Build the terms of a form, and raise `FitError` if the records cannot support them."""
        basis = self.basis(rows, form, specification)
        free = 1 + (basis.bias.unpenalised_size if basis.bias else 0)
        if form < Form.SMOOTH and not specification.penalises:
            free += basis.without_bias().size - 1 - sum(field.size for field, _ in basis.of_kind(Field))
        check_support(basis, free, form, self.places)
        return basis
