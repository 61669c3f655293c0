"""How far new conditions lie from those of the fit: multivariate environmental similarity (Elith et al. 2010)."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..model.saved.model import Model
from ..model.variables import QUANTILE_SHARES, Role, Variable
from ..runtime.arrays import Array

UNSEEN_CLASS = -100.0
_FAR_LARGER, _FAR_SMALLER = 4.0, 0.15


def similarity(model: Model, row: int, values: Array) -> Array:
    """How like the fitted region each value of one variable is (MESS).

    100 at the fitted region's median, 0 at its extremes, and beyond them minus the excess in % of the range.
    """
    variable = model.variables[row]
    if variable.role == Role.CATEGORICAL:
        return np.where(np.isin(values, variable.classes), 100.0, UNSEEN_CLASS)
    distinct, position, ties = np.unique(model.histograms.quantiles[row], return_inverse=True, return_counts=True)
    result = np.interp(values, distinct, 200 * np.bincount(position, QUANTILE_SHARES) / ties)
    np.minimum(result, 200 - result, out=result)
    novel = np.flatnonzero(_is_novel(variable, values))
    beyond = np.minimum(values[novel] - variable.minimum, variable.maximum - values[novel])
    result[novel] = 100 * beyond / ((variable.maximum - variable.minimum) or 1)
    return result


def compared_rows(model: Model, corrected: bool) -> list[int]:
    """The variables whose novelty matters to a map: those that it needs, except effort."""
    return [row for row in model.needed_rows(corrected) if model.variables[row].role != Role.EFFORT]


def least_similar(model: Model, rows: Sequence[int], values: Array) -> Array:
    """Two rows: the least similarity of any variable, and that variable's number from 1. With none, all is alike."""
    least, number = result = np.full((2, values.shape[1]), [[100.0], [rows[0] + 1 if rows else 0]])
    for row in rows:
        own = similarity(model, row, values[row])
        number[own < least] = row + 1
        np.minimum(least, own, out=least)
    return result


def _is_novel(variable: Variable, values: Array) -> Array:
    if variable.role == Role.CATEGORICAL:
        return ~np.isin(values, variable.classes)
    return (values < variable.minimum) | (values > variable.maximum)


def novel_in(model: Model, rows: Sequence[int], values: Array) -> Array:
    """Where the similarity is below 0, which is quicker to tell than how far. A row for each variable."""
    novel = [_is_novel(model.variables[row], values[row]) for row in rows]
    return np.array(novel, bool).reshape(len(rows), values.shape[1])


def suggests_other_units(fitted: Variable, new: Variable) -> bool:
    """Whether the new values lie so far from the fitted ones that their units may differ."""
    span = fitted.maximum - fitted.minimum
    size = max(abs(new.minimum), abs(new.maximum)) / (max(abs(fitted.minimum), abs(fitted.maximum)) or 1)
    return not (_FAR_SMALLER < size < _FAR_LARGER and fitted.minimum - span <= new.mean <= fitted.maximum + span)
