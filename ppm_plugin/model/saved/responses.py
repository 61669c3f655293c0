"""A model's response to each covariate, group or pair, with the others fixed where the records typically are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tables import Table
from ..covariate_groups import Group, path_of
from ..equations import MAX_LOG_INTENSITY
from ..terms.field import Field
from ..variables import Environment, Role, Variable
from .histograms import HISTOGRAM_BINS, PAIR_BINS
from .model import Z_95, Model

_POINTS = 101
_PIXELS = 2 * PAIR_BINS


@dataclass
class Curve:
    """The response to one variable, with its standard errors and the histograms of records and area.

    A class without records has a log intensity of −∞, and no band.
    """

    variable: Variable
    values: Array
    log_intensity: Array
    errors: Array
    record_counts: Array
    area_shares: Array
    # From 0 to 1, in three rows: the response, and the lower and upper ends of its band. For habitat that is
    # suitability, and for access the rate of recording over its highest.
    scaled: Array
    # The variables that move along with this one, each with its correlation.
    followers: list[tuple[Variable, float]] = field(default_factory=list)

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


def _varied(fixed: Array, changes: dict[int, Array]) -> Array:
    values = np.repeat(fixed[:, None], len(next(iter(changes.values()))), axis=1)
    for row, varied in changes.items():
        values[row] = varied
    return values


def _log_intensity(model: Model, values: Array) -> Array:
    exposure = model.basis.exposure(values)
    with np.errstate(divide="ignore"):
        return model.basis.predictor(model.beta, values) + (0 if exposure is None else np.log(exposure))


def response_curves(model: Model) -> list[Curve]:
    """Compute the response to each variable that the model uses, except effort."""
    fixed = typical_values(model)
    rows = [row for row in model.needed_rows() if model.variables[row].role != Role.EFFORT]
    return [_curve(model, row, _varied(fixed, {row: _along(model.variables[row])})) for row in rows]


def group_curves(model: Model, groups: Sequence[Group], environment: Environment, records: Array) -> list[Curve]:
    """Compute the response to each group that the model uses, its members moving together, and then to access.

    The other covariates, and the spatial field, stay at their means over the records.
    """
    fixed, used = typical_values(model), model.needed_rows()
    for row in environment.rows(Role.COVARIATE, Role.BIAS):
        if not model.variables[row].two_valued:
            fixed[row] = records[row].mean()
    field_terms = np.zeros(model.basis.without_bias().size)
    for spatial, span in model.basis.of_kind(Field):
        terms = np.empty((spatial.size, records.shape[1]))
        spatial.fill(records.astype(float), terms)
        field_terms[span] = terms.mean(axis=1)
    curves = []
    for group in [*groups, *(Group((row,)) for row in environment.rows(Role.BIAS))]:
        if any(row in used for row in group.rows):
            path = path_of(group, environment, _along(model.variables[group.leader]))
            curve = _curve(model, group.leader, _varied(fixed, path), field_terms)
            curve.followers = [(model.variables[row], r) for row, r in zip(group.rows[1:], group.correlations[1:])]
            curves.append(curve)
    return curves


def _along(variable: Variable) -> Array:
    steps = 2 if variable.two_valued else _POINTS
    return np.array(variable.classes or np.linspace(variable.minimum, variable.maximum, steps))


def _curve(model: Model, row: int, values: Array, field_terms: Array | None = None) -> Curve:
    variable, histograms = model.variables[row], model.histograms
    return Curve(
        variable,
        values[row],
        _log_intensity(model, values),
        model.log_intensity_errors(values),
        np.array(histograms.record_counts[row]),
        np.array(histograms.area_shares[row]),
        _recording(model, values) if variable.role == Role.BIAS else _suitability(model, values, field_terms),
    )


def _suitability(model: Model, values: Array, field_terms: Array | None) -> Array:
    habitat = model.basis.without_bias()
    terms = habitat.matrix(values)
    if field_terms is not None:
        terms += field_terms[:, None]
    beta = model.corrected_beta() if model.has_bias else model.beta
    exposure = habitat.exposure(values)
    intensity = _with_band(terms, beta, model.corrected_covariance())
    return model.suitability(intensity if exposure is None else intensity * exposure)


def _recording(model: Model, values: Array) -> Array:
    terms = model.basis.matrix(values)
    highest = terms[:, [np.argmax(model.beta @ terms)]]
    return _with_band(terms - highest, model.beta, model.covariance)


def _with_band(terms: Array, beta: Array, covariance: Array) -> Array:
    """exp(βx) for each column x of the terms, then the lower and the upper ends of its 95% interval."""
    errors = np.sqrt(np.maximum(np.einsum("ij,ij->j", covariance @ terms, terms), 0))
    return np.exp(np.minimum(beta @ terms + np.outer([0, -Z_95, Z_95], errors), MAX_LOG_INTENSITY))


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
            image = _log_intensity(model, _varied(typical_values(model), {first: across.ravel(), second: up.ravel()}))
            occurs = np.kron(_without_stripes(model.histograms.occurring(flags)), np.ones((2, 2))) > 0
            surfaces.append(Surface(*pair, image.reshape(across.shape), occurs))
    return surfaces


def curves_table(curves: Sequence[Curve]) -> Table:
    """Tabulate response curves, with a row for each point of each."""
    columns: dict[str, type] = {"variable": str, "value": float, "log_intensity": float, "lower": float, "upper": float}
    rows = [(c.variable.name, *row) for c in curves for row in zip(c.values, c.log_intensity, *c.band)]
    return Table.of(columns, rows)
