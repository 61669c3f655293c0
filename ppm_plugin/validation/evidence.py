"""Measuring what a verdict rests on: how firm the range is, and how far the records' places are explained."""

from __future__ import annotations

import numpy as np

from ..checks.clustering import Assessment
from ..estimation.study_fit import FitResult
from ..model.choices import Form, ThresholdRule
from ..model.fitting.thinning import evenly
from ..model.quadrature import Points
from ..model.saved.model import Model
from ..model.thresholds import RangeRule
from ..runtime.arrays import Array, weighted_quantiles
from ..runtime.products import covariance_root, product
from .cross_validation import CrossValidation
from .verdict import Evidence

_DRAWS, _POINTS = 60, 3000
# The share of a map's total that its range holds, as under the usual threshold.
_IN_RANGE = 0.9
# Patchiness under this many of its standard errors is taken for chance.
_CLEAR_PATCHINESS = 2.0
# In the bins of the clustering test: about a fortieth and a fifteenth of the records' extent.
_PATCH_WIDTHS = (2.5, 6.0)


def gather_evidence(
    fitted: FitResult, validation: CrossValidation | None, rule: RangeRule, has_faults: bool
) -> Evidence:
    """Measure all that the verdict weighs."""
    auc, gain, omission = (validation.mean(name) if validation else np.nan for name in ("auc", "gain", "omission"))
    return Evidence(
        places=fitted.problem.places,
        auc=auc,
        gain=gain,
        omission=omission if rule.kind == ThresholdRule.TEN_PERCENT or omission > 0.5 else np.nan,
        firmness=range_firmness(fitted.model, fitted.sample.points, fitted.specification.seed),
        # It is not measured for the verdict's sake alone: a map without scores is in doubt already.
        patchiness=patchiness(fitted.assessment) if fitted.clustering or validation else 0.0,
        search_gain=search_gain(fitted) if fitted.model.has_bias else np.nan,
        has_faults=has_faults,
        stiff_form=fitted.fit.form < Form.SMOOTH,
    )


def range_firmness(model: Model, region: Points, seed: int) -> float:
    """The mean overlap of the model's range with those of coefficients drawn from their covariance.

    Overlap is the area in both ranges over the area in either. `region` must stand for the whole region.
    """
    basis, beta = model.basis.without_bias(), model.corrected_beta()
    values, areas = _thinned(model, region)
    noise = np.random.default_rng(seed).normal(size=(_DRAWS, len(beta)))
    draws = beta + product(noise, covariance_root(model.corrected_covariance()))
    values, areas = basis.exposed(model.clamped(values), areas)
    ours, *others = (_best_ground(logs, areas) for logs in product(np.vstack([beta, draws]), basis.matrix(values)))
    return float(np.mean([areas[ours & other].sum() / areas[ours | other].sum() for other in others]))


def _thinned(model: Model, region: Points) -> Points:
    """Half of the points follow the map, so that a small range has enough of them."""
    values, areas = region
    expected = areas * model.intensity(model.clamped(values), corrected=True)
    chances = np.minimum(_POINTS / 2 * (areas / areas.sum() + expected / expected.sum()), 1)
    picks = evenly(chances)
    return Points(values[:, picks], areas[picks] / chances[picks])


def _best_ground(log_intensity: Array, areas: Array) -> Array:
    expected = areas * np.exp(log_intensity - log_intensity.max())
    return log_intensity >= weighted_quantiles(log_intensity, expected, np.array([1 - _IN_RANGE]))[0]


def patchiness(assessment: Assessment) -> float:
    """The variance, between districts, of a factor that the fit misses, such as a covariate or uneven search.

    It is 0 where chance could explain it. Repeated visits to one cell do not count, because they do not bend a map.
    """
    estimates = map(assessment.cluster_size, _PATCH_WIDTHS)
    return max((variance for variance, error in estimates if variance > _CLEAR_PATCHINESS * error), default=0.0)


def search_gain(fitted: FitResult) -> float:
    """What the bias and effort terms add to the log-likelihood of a record, beyond what chance would give them."""
    model = fitted.model
    values, areas = fitted.sample.points
    habitat = areas * model.intensity(values, corrected=True)
    mean_search = np.average(model.basis.search(model.beta, values), weights=habitat)
    gain = np.log(model.basis.search(model.beta, fitted.record_values) / mean_search).mean()
    terms = slice(model.basis.without_bias().size, None)
    by_chance = np.trace(product(model.covariance[terms], fitted.fit.information[:, terms]))
    return float(gain - by_chance / fitted.problem.count)


def expected_gain(model: Model, region: Points, places: int) -> float:
    """The gain over a flat map that new records should give, by Akaike's argument, for a map that was not tested."""
    values, areas = region
    density = model.intensity(model.clamped(values), corrected=True)
    density = np.maximum(density / np.average(density, weights=areas), 1e-300)
    return float(np.average(density * np.log(density), weights=areas)) - model.summary.degrees_of_freedom / places
