"""A small quadrature that stands for a large one, with its points where the intensity is.

Point i is kept with probability pᵢ and its weight divided by pᵢ, so every integral keeps its expectation.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...runtime.arrays import GOLDEN, Array
from ...runtime.progress import Progress
from ..quadrature import Part, Points, joined
from ..variables import Environment, Role

# Of the points: the shares that follow the expected records, the search effort and the area.
_BY_RECORDS, _BY_EFFORT, _BY_AREA = 0.7, 0.15, 0.15


def evenly(chances: Array) -> Array:
    """Draw a systematic sample with these inclusion probabilities, and return its sorted indices.

    One pick comes from each stretch in which the probabilities add up to 1. No random number is needed, and the golden
    ratio keeps the picks off any period of the grid.
    """
    cumulative = np.cumsum(np.where(chances < 1, chances, 0))
    certain = np.flatnonzero(chances >= 1)
    stretch = np.arange(int(cumulative[-1]) + 1 if len(cumulative) else 0)
    marks = stretch + (0.5 + stretch * GOLDEN) % 1
    return np.sort(np.r_[certain, np.searchsorted(cumulative, marks[marks < cumulative[-1:]])])


def thin(
    parts: Sequence[Part],
    intensity: Callable[[Array], Array],
    environment: Environment,
    total: float,
    size: int,
    progress: Progress,
    must_keep: Callable[[Array], Array] | None = None,
) -> Points:
    """Draw an importance sample of about `size` points. `intensity` must integrate to about `total`.

    `must_keep` says, from their values, which points are taken for certain.
    """
    effort_rows = environment.rows(Role.EFFORT)

    def pick(part: Part) -> Points:
        values, weights = part()
        effort = values[effort_rows[0]] / environment.variables[effort_rows[0]].mean if effort_rows else 1.0
        density = _BY_RECORDS * intensity(values) / total + (_BY_EFFORT * effort + _BY_AREA) / environment.area
        chances = np.minimum(size * weights * density, 1)
        if must_keep:
            chances[must_keep(values)] = 1
        picks, times = np.unique(evenly(chances), return_counts=True)
        return Points(values[:, picks].astype(float), times * weights[picks] / chances[picks])

    return joined(progress.map(pick, parts))


def fingerprints(values: Array) -> Array:
    """Return a number for each point. It is the same for points with the same values, and seldom for others."""
    total = np.zeros(values.shape[1])
    for row in values:
        total = total * GOLDEN + row
    return total


def anchors(records: Array, least_weight: float) -> Points:
    """Make the records points with a sliver of weight, so that no term can grow where a sample has only them."""
    return Points(records.astype(float), np.full(records.shape[1], 0.02 * least_weight))
