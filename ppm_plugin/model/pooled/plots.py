"""The survey's part of the likelihood: presence or absence in plots, through the complementary log-log link."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ..equations import MAX_LOG_INTENSITY

# A plot that expects more individuals than this is occupied for certain, and exp of it is still finite.
_CERTAIN = 600.0


def occupancy(counts: Array) -> Array:
    """Return the chance p = 1 − exp(−c) that a plot is occupied, where it expects c = Aλ individuals."""
    return -np.expm1(-counts)


class Plots(NamedTuple):
    """The log-likelihood, and for each plot its derivatives by η = log c."""

    log_likelihood: float
    residuals: Array
    # −∂²l/∂η², which makes Newton's method converge quadratically, and its expectation, which gives the errors.
    observed: Array
    expected: Array


def plots_at(log_counts: Array, found: Array) -> Plots:
    """Evaluate the plots' log-likelihood l = Σ_found log p − Σ_others c, and its derivatives by η = log c.

    With r = c / (eᶜ − 1), ∂l/∂η is r where found and −c elsewhere; −∂²l/∂η² is r (r + c − 1) and c; and its expectation
    is rc.
    """
    counts = np.exp(np.clip(log_counts, -2 * MAX_LOG_INTENSITY, MAX_LOG_INTENSITY))
    capped = np.minimum(counts, _CERTAIN)
    ratios = capped / np.expm1(capped)
    return Plots(
        log_likelihood=float(np.log(occupancy(capped[found])).sum() - counts[~found].sum()),
        residuals=np.where(found, ratios, -counts),
        observed=np.where(found, np.maximum(ratios * (ratios + capped - 1), 0), counts),
        expected=ratios * capped,
    )
