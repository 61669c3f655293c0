"""The binomial likelihood of a species among its target group.

If the species and the rest of the group are Poisson processes under one search effort, the effort cancels: of the n
places in a cell, the species has k ~ Binomial(n, p), and the odds p / (1 − p) = exp(η) are the ratio of the two
intensities. So l = Σ kη − Σ n log(1 + exp η). For a species that is rare in its group, this is the Poisson likelihood
with n as an offset.
"""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array


def log_share(log_odds: Array) -> Array:
    """log p, where p is the species' share of the group's places."""
    return -np.logaddexp(0, -log_odds)


def share(log_odds: Array) -> Array:
    """p, the species' share of the group's places."""
    return np.exp(log_share(log_odds))


def moments(log_odds: Array, places: Array) -> tuple[Array, Array]:
    """The mean np and the variance np(1 − p) of the species' places, among n = `places`."""
    mean = places * share(log_odds)
    return mean, mean * share(-log_odds)


def normaliser(log_odds: Array, places: Array) -> float:
    """Σ n log(1 + exp η), which stands where the Poisson likelihood has ∫λ."""
    return float(places @ np.logaddexp(0, log_odds))
