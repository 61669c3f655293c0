"""Records that repeat each other, or come in clumps, hold less evidence than their number says."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ..terms.smooth_constants import EXTRA_SHRINKAGE
from ..variables import Environment, Role

# A place counts for at most this many times the records of places like it.
_PILE, _NEIGHBOURS = 4.0, 10
_MOST_COMPARED = 20_000


class Dispersion(NamedTuple):
    """How many records are worth one independent record: by repeats within a cell, and by all clumping."""

    repeats: float = 1.0
    total: float = 1.0

    @property
    def extra_shrinkage(self) -> float:
        """The factor by which the habitat's penalty is raised.

        It stands for clumping that cannot be measured, so what was measured takes its place.
        """
        return max(1.0, EXTRA_SHRINKAGE * self.repeats / self.total)

    def close_to(self, other: Dispersion) -> bool:
        """Whether the two totals are within about a quarter of each other."""
        return bool(0.8 < self.total / other.total < 1.25)


def repeat_dispersion(places: Array, weights: Array, expected_squares: float) -> float:
    """Estimate the overdispersion that repeated records at one place cause.

    φ = (Σ k² − Σ μ²) / n over the places, where k are the counts and μ their expectations. It is 1 for Poisson.
    """
    counts = np.bincount(places, weights)
    return max(1.0, float(counts @ counts - expected_squares) / weights.sum())


def binomial_dispersion(own: Array, places: Array, shares: Array, mean_squares: float, variance: float) -> float:
    """Estimate the overdispersion of the species' places among its group's, from the pairs of places within a cell.

    φ = 1 + Σ (y − p)(y′ − p) / Σ np(1 − p), where y is 1 at a place of the species. The arrays hold k, n and p for the
    cells with records. `mean_squares` is Σ n(n − 1)p² and `variance` is Σ np(1 − p), over all cells.
    """
    pairs = own @ (own - 1 - 2 * (places - 1) * shares) + mean_squares
    return max(1.0, float(1 + pairs / variance))


def flat_dispersion(places: Array, exposures: Array, total_effort: float, weights: Array | None) -> Dispersion:
    """Estimate the dispersion as if the map were flat.

    It errs towards smoothness, which does not hide clumps from the measurement.
    """
    weights = np.ones(len(places)) if weights is None else weights
    chance = weights.sum() * weights.mean() * exposures.sum() / total_effort
    repeats = repeat_dispersion(places, weights, chance)
    return Dispersion(repeats, repeats)


def pile_weights(environment: Environment, records: Array, places: Array, exposures: Array) -> Array:
    """Weight the records, by 1 on average, to keep one much-visited place from outweighing all others.

    A place is compared with those most like it in the covariates, so a rich habitat is no pile.
    `places` numbers each record's place from 0, and `exposures` is its area times its effort.
    """
    _, first, counts = np.unique(places, return_index=True, return_counts=True)
    suspects = np.flatnonzero(counts > _PILE)
    rows = [
        row for row in environment.rows(Role.COVARIATE, Role.CATEGORICAL, Role.BIAS) if environment.variables[row].sd
    ]
    if not len(suspects) or len(first) <= _NEIGHBOURS or not rows:
        return np.ones(len(places))
    from scipy.spatial import cKDTree

    suspects = suspects[np.argsort(-counts[suspects], kind="stable")[:_MOST_COMPARED]]
    conditions = records[rows][:, first].T / [environment.variables[row].sd for row in rows]
    alike = cKDTree(conditions).query(conditions[suspects], _NEIGHBOURS + 1, eps=1)[1]
    rates = counts / exposures[first]
    usual = np.maximum(np.median(counts[alike], axis=1), np.median(rates[alike], axis=1) * exposures[first[suspects]])
    shares = np.ones(len(first))
    shares[suspects] = np.minimum(1, _PILE * usual / counts[suspects])
    return shares[places] / shares[places].mean()
