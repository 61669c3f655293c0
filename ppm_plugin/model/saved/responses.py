"""A model's response to each covariate, and to each pair, with the others fixed where the records typically are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tables import Table
from ..terms.field import Field
from ..variables import Role, Variable
from .histograms import HISTOGRAM_BINS, PAIR_BINS
from .model import Z_95, Model

CURVE_STEPS = 100
_PIXELS = 2 * PAIR_BINS


@dataclass
class Curve:
    """The response to one variable, with its standard errors.

    A class without records has a log intensity of −∞, and no band.
    """

    variable: Variable
    values: Array
    log_intensity: Array
    errors: Array

    @property
    def band(self) -> tuple[Array, Array]:
        """The lower and upper ends of the pointwise 95% interval."""
        return self.log_intensity - Z_95 * self.errors, self.log_intensity + Z_95 * self.errors


@dataclass
class Surface:
    """The response to two covariates on a grid, and where on the grid their combination occurs in the region."""

    first: Variable
    second: Variable
    # Indexed by the first variable, then the second.
    log_intensity: Array
    occurs: Array


def typical_values(model: Model) -> Array:
    """Return the point at which the other variables are fixed while one varies.

    That is the records' mean, as far as their histogram tells; their commonest class; the mean effort; and a position
    so far away that the spatial field is 0.
    """
    typical = []
    for variable, counts in zip(model.variables, model.histograms.record_counts):
        if variable.role == Role.CATEGORICAL:
            typical.append(variable.classes[int(np.argmax(counts))])
        elif variable.role == Role.EFFORT:
            typical.append(variable.mean)
        elif variable.two_valued:
            typical.append(variable.maximum if counts[-1] > counts[0] else variable.minimum)
        else:
            middle = (np.average(np.arange(HISTOGRAM_BINS), weights=counts) + 0.5) / HISTOGRAM_BINS
            typical.append(variable.minimum + middle * (variable.maximum - variable.minimum))
    far_away = [field.origin + 1e4 / (field.rate or 1) for field, _ in model.basis.of_kind(Field)]
    return np.concatenate([typical, *far_away])


def varied(point: Array, changes: dict[int, Array]) -> Array:
    """Return copies of a point, in which some variables run through these values."""
    values = np.repeat(point[:, None], len(next(iter(changes.values()))), axis=1)
    for row, along in changes.items():
        values[row] = along
    return values


def _log_intensity(model: Model, values: Array) -> Array:
    exposure = model.basis.exposure(values)
    with np.errstate(divide="ignore"):
        return model.basis.predictor(model.beta, values) + (0 if exposure is None else np.log(exposure))


def varied_rows(model: Model) -> list[int]:
    """Return the variables that have a curve: those that the model uses, except effort."""
    return [row for row in model.needed_rows() if model.variables[row].role != Role.EFFORT]


def values_along(variable: Variable, steps: int = CURVE_STEPS) -> Array:
    """Return the values at which a variable's curve is worked out."""
    points = 2 if variable.two_valued else steps + 1
    return np.array(variable.classes or np.linspace(variable.minimum, variable.maximum, points))


def response_curves(model: Model) -> list[Curve]:
    """Compute the response to each variable that has a curve."""
    curves = []
    for row in varied_rows(model):
        variable = model.variables[row]
        along = values_along(variable)
        values = varied(typical_values(model), {row: along})
        curves.append(Curve(variable, along, _log_intensity(model, values), model.log_intensity_errors(values)))
    return curves


def _without_stripes(occurs: Array) -> Array:
    """A covariate in whole numbers leaves whole bins empty; each takes its nearest neighbour's pattern."""
    for axis in (0, 1):
        filled = np.flatnonzero(occurs.any(axis=1 - axis))
        if len(filled):
            gaps = np.abs(np.arange(PAIR_BINS)[:, None] - filled)
            nearest = np.where(gaps.min(axis=1) <= 2, filled[gaps.argmin(axis=1)], np.arange(PAIR_BINS))
            occurs = np.take(occurs, nearest, axis)
    return occurs


def response_surfaces(model: Model) -> list[Surface]:
    """Compute the response to each pair of used covariates whose joint occurrence the model records."""
    surfaces, used = [], model.needed_rows()
    for first, second, flags in model.histograms.pairs:
        if first in used and second in used:
            pair = model.variables[first], model.variables[second]
            axes = [v.minimum + (np.arange(_PIXELS) + 0.5) / _PIXELS * (v.maximum - v.minimum) for v in pair]
            across, up = np.meshgrid(*axes, indexing="ij")
            image = _log_intensity(model, varied(typical_values(model), {first: across.ravel(), second: up.ravel()}))
            occurs = np.kron(_without_stripes(model.histograms.occurring(flags)), np.ones((2, 2))) > 0
            surfaces.append(Surface(*pair, image.reshape(across.shape), occurs))
    return surfaces


def curves_table(curves: list[Curve]) -> Table:
    """Tabulate response curves, with a row for each point of each."""
    columns: dict[str, type] = {"variable": str, "value": float, "log_intensity": float, "lower": float, "upper": float}
    rows = [(c.variable.name, *row) for c in curves for row in zip(c.values, c.log_intensity, *c.band)]
    return Table.of(columns, rows)
