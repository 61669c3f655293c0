"""The pages' response curves, from 0 to 1: suitability for habitat, and the rate of recording for access."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ...runtime.arrays import Array, add_up, slices
from ...runtime.products import product
from ..covariate_groups import Group, path_of
from ..equations import MAX_LOG_INTENSITY
from ..terms.polynomial import Classes
from ..variables import Environment, Role, Variable
from .model import Z_95, Model
from .responses import CURVE_STEPS, typical_values, values_along, varied, varied_rows

# A group's curve is a mean over at most this many records.
_MOST_RECORDS = 100
# Building the terms for one record at a time is mostly overhead.
_RECORDS_AT_ONCE = 20


@dataclass
class ScaledCurve:
    """The response along one variable, with its pointwise 95% band and the histograms of records and area."""

    variable: Variable
    values: Array
    response: Array
    lower: Array
    upper: Array
    record_counts: Array
    area_shares: Array
    # The variables that move along with this one, each with its correlation.
    followers: list[tuple[Variable, float]] = field(default_factory=list)


def covariate_curves(model: Model) -> list[ScaledCurve]:
    """Compute the response to each variable, with the others at their typical values. The model is all it needs."""
    typical = typical_values(model)[:, None]
    paths = [{row: values_along(model.variables[row])} for row in varied_rows(model)]
    return [_curve(model, path, _mean_terms(model, typical, path), model.basis.matrix(typical)) for path in paths]


def group_curves(
    model: Model, groups: Sequence[Group], environment: Environment, records: Array, steps: int = CURVE_STEPS
) -> list[ScaledCurve]:
    """Compute the response to each group that the model uses, its members moving together, and then to access.

    Each is the partial dependence of log λ: its mean over the records, which keep all their other values.
    """
    some = records[:, np.linspace(0, records.shape[1] - 1, min(records.shape[1], _MOST_RECORDS), dtype=int)]
    some = some.astype(float)
    at_records = model.basis.matrix(some).mean(axis=1, keepdims=True)
    used = set(varied_rows(model))
    curves = []
    for group in [*groups, *(Group((row,)) for row in environment.rows(Role.BIAS))]:
        if used.intersection(group.rows):
            path = path_of(group, environment, values_along(model.variables[group.leader], steps))
            curve = _curve(model, path, _mean_terms(model, some, path), at_records)
            curve.followers = [(model.variables[row], r) for row, r in zip(group.rows[1:], group.correlations[1:])]
            curves.append(curve)
    return curves


def _mean_terms(model: Model, places: Array, path: dict[int, Array]) -> Array:
    """Each term's mean over the places, with a column for each step of the path."""

    def summed(some: Array) -> Array:
        terms = model.basis.matrix(np.hstack([varied(place, path) for place in some.T]))
        return terms.reshape(len(terms), some.shape[1], -1).sum(axis=1)

    return add_up(summed(places[:, part]) for part in slices(places.shape[1], _RECORDS_AT_ONCE)) / places.shape[1]


def _curve(model: Model, path: dict[int, Array], terms: Array, at_records: Array) -> ScaledCurve:
    """The curve along the path's first variable. `at_records` holds the terms of a typical record."""
    row, along = next(iter(path.items()))
    variable = model.variables[row]
    if variable.role == Role.BIAS:
        contrasts = terms - terms[:, [np.argmax(model.beta @ terms)]]
        scaled = _with_band(model.beta @ contrasts, contrasts, model.covariance)
    else:
        habitat = model.basis.without_bias()
        # Suitability is relative to the records' own intensity, so an error that they share is none of its own.
        contrasts = (terms - at_records)[: habitat.size]
        beta = model.corrected_beta() if model.has_bias else model.beta
        intensity = _with_band(beta @ terms[: habitat.size], contrasts, model.corrected_covariance())
        scaled = model.suitability(intensity * ~np.isin(along, _empty_classes(model, row)))
    counts, areas = np.array(model.histograms.record_counts[row]), np.array(model.histograms.area_shares[row])
    return ScaledCurve(variable, along, scaled[0], scaled[1], scaled[2], counts, areas)


def _empty_classes(model: Model, row: int) -> list[float]:
    return [code for classes, _ in model.basis.of_kind(Classes) if classes.row == row for code in classes.empty]


def _with_band(logs: Array, contrasts: Array, covariance: Array) -> Array:
    """exp(logs), then the lower and the upper ends of its 95% interval."""
    errors = np.sqrt(np.maximum(np.einsum("ij,ij->j", product(covariance, contrasts), contrasts), 0))
    return np.exp(np.minimum(logs + np.outer([0, -Z_95, Z_95], errors), MAX_LOG_INTENSITY))
