"""The conditions that were searched. Beyond them a model has seen nothing, whatever the region holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...runtime.arrays import Array, add_up
from ...runtime.progress import Progress
from ..fitting.thinning import evenly
from ..quadrature import Part, Points
from ..variables import Environment, Role
from .histograms import bin_of

# Limits fall on these steps of the region's range, so that none is a record's own value.
_STEPS = 200
# A tail counts as unsearched if it is more than a sliver, and its effort is negligible both beside the rest and in
# the records that it would give of an evenly spread species.
_LEAST_AREA, _MOST_EFFORT, _MOST_RECORDS = 0.02, 0.05, 1.0
_POINTS_A_PART = 10_000


def _unsearched_steps(search: Array, area: Array, records: int) -> int:
    """How many of the first steps were not searched. Both arrays are shares of their totals."""
    search, area = np.cumsum(search), np.cumsum(area)
    faint = np.flatnonzero((records * search < _MOST_RECORDS) & (search <= _MOST_EFFORT * area))
    return int(faint[-1]) + 1 if len(faint) and area[faint[-1]] >= _LEAST_AREA else 0


def searched_environment(
    environment: Environment,
    region: Sequence[Part],
    search: Callable[[Array], Array],
    records: Array,
    progress: Progress,
) -> Environment:
    """Cut the covariates' ranges, and the sample, to where `search` is not negligible."""
    variables = list(environment.variables)
    rows = environment.rows(Role.COVARIATE)
    sample = environment.sample
    effort_rows = environment.rows(Role.EFFORT)

    def tally(values: Array, weights: Array) -> Array:
        return np.array([np.bincount(bin_of(variables[row], values[row], _STEPS), weights, _STEPS) for row in rows])

    def tally_search(part: Part) -> Array:
        values, weights = part()
        mass = weights * values[effort_rows[0]] if effort_rows else weights
        chances = np.minimum(mass * (_POINTS_A_PART / (mass.sum() or 1)), 1)
        picks = evenly(chances)
        return tally(values[:, picks], search(values[:, picks]) * weights[picks] / chances[picks])

    inside = np.ones(len(sample.weights), bool)
    for row, effort, area in zip(rows, add_up(progress.map(tally_search, region)), tally(*sample)):
        variable = variables[row]
        effort, area = effort / effort.sum(), area / area.sum()
        steps = bin_of(variable, records[row], _STEPS)
        first = min(_unsearched_steps(effort, area, len(steps)), steps.min())
        last = min(_unsearched_steps(effort[::-1], area[::-1], len(steps)), _STEPS - 1 - steps.max())
        if (first or last) and not variable.two_valued:
            step = (variable.maximum - variable.minimum) / _STEPS
            low, high = float(variable.minimum + first * step), float(variable.maximum - last * step)
            variables[row] = replace(variable, minimum=low, maximum=high)
            inside &= (sample.values[row] >= low) & (sample.values[row] <= high)
    if inside.all():
        return environment
    searched = Points(sample.values[:, inside], sample.weights[inside]) if inside.any() else sample
    return replace(environment, variables=variables, sample=searched)
