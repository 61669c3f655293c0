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
    # The penalty's quadratic part without the smooth forms' caution, where there are smooth terms.
    prior: Array | None = None
    dispersion: Dispersion = Dispersion()
    # None where every record counts alike.
    record_weights: Array | None = None

    @classmethod
    def unpenalised(cls, form: Form, basis: Basis, start: Array | None = None, all_estimable: bool = False) -> Plan:
        return cls(form, basis, Penalty.none(basis.size), start, all_estimable)

    @property
    def held(self) -> bool:
        """Whether a penalty holds the habitat's terms, so that a maximum is known to exist."""
        return self.form >= Form.SMOOTH

    def without_extra_shrinkage(self) -> Plan:
        return self if self.prior is None else replace(self, penalty=replace(self.penalty, quadratic=self.prior))


def estimable(flat_information: Array, held: Array) -> Array:
    """Terms that a penalty holds, and the others unless they repeat earlier ones."""
    free = np.flatnonzero(~held)
    independent = free[independent_rows(flat_information[np.ix_(free, free)], _ALIASED)]
    return np.sort(np.r_[independent, np.flatnonzero(held)])
