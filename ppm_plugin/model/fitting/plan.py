"""What is settled before a fit climbs the ladder: its terms, its penalty and where it starts."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ..choices import Form
from ..terms.basis import Basis
from ..variables import independent_rows
from .dispersion import Dispersion
from .shrinkage import StrengthPath
from .solver import Penalty

_ALIASED = 1e-11


@dataclass(frozen=True)
class Plan:
    """A model that is ready to fit: its terms, its penalty and its starting coefficients."""

    form: Form
    basis: Basis
    penalty: Penalty
    # None starts from a flat map.
    start: Array | None = None
    # Whether it is known that no term repeats others.
    all_estimable: bool = False
    strength: float | None = None
    # The strengths that were tried, where the data chose one.
    path: StrengthPath | None = None
    # The penalty's quadratic part without the extra shrinkage, where there are smooth terms.
    prior: Array | None = None
    dispersion: Dispersion = Dispersion()
    # None where every record counts alike.
    record_weights: Array | None = None

    @classmethod
    def unpenalised(cls, form: Form, basis: Basis, start: Array | None = None, all_estimable: bool = False) -> Plan:
        """Plan a fit by plain maximum likelihood."""
        return cls(form, basis, Penalty.none(basis.size), start, all_estimable)

    @property
    def has_maximum(self) -> bool:
        """Whether a maximum is known to exist, because the habitat's terms are penalised."""
        return self.form >= Form.SMOOTH

    def without_extra_shrinkage(self) -> Plan:
        """Return the plan with `prior` as its quadratic penalty, if it has one."""
        return self if self.prior is None else replace(self, penalty=replace(self.penalty, quadratic=self.prior))


def estimable(flat_information: Array, penalised: Array) -> Array:
    """Return the terms that can be estimated: the penalised ones, and others that repeat no earlier term.

    `flat_information` is the information under a constant intensity, and `penalised` is a mask of the terms.
    """
    free = np.flatnonzero(~penalised)
    independent = free[independent_rows(flat_information[np.ix_(free, free)], _ALIASED)]
    return np.sort(np.r_[independent, np.flatnonzero(penalised)])
