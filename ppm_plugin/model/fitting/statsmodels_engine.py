"""Fits by statsmodels, which is optional: the same weighted Poisson GLM, and the logistic regressions."""

from __future__ import annotations

import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import PpmError, import_optional
from ...runtime.progress import Progress
from ...runtime.text import tr
from .. import binomial
from ..equations import glm_response
from ..quadrature import Quadrature, joined
from .refinement import Fit
from .solver import no_maximum

# statsmodels holds about this many copies of the design matrix.
_COPIES = 4
_LEAST_LOG_INTENSITY = -35.0


def statsmodels_glm() -> Any:
    """Import statsmodels' GLM module, or raise an error that says how to install it."""
    return import_optional("statsmodels.genmod.generalized_linear_model", tr("Fitting with statsmodels"))


def fits_in_memory(points: int, terms: int, progress: Progress) -> bool:
    """Whether statsmodels can hold a design matrix of this size within the memory budget."""
    return _COPIES * 8 * points * terms <= progress.memory_bytes


def _check_memory(fit: Fit, quadrature: Quadrature, progress: Progress) -> None:
    if not fits_in_memory(quadrature.size, len(fit.terms), progress):
        raise PpmError(
            tr(
                "statsmodels cannot hold {points} points within the memory budget. Give a coarser RESOLUTION, or raise "
                "the budget in the Processing settings.",
                points=quadrature.size,
            )
        )


def design(fit: Fit, quadrature: Quadrature, progress: Progress) -> tuple[Array, Array, Array, Array]:
    """Return the design matrix, presence (0 or 1), weights and offsets, with a row for each exposed point.

    The quadrature's last part must be the records.
    """
    _check_memory(fit, quadrature, progress)
    values, weights = joined(part() for part in quadrature.parts)
    presence = (np.arange(len(weights)) >= len(weights) - quadrature.records.shape[1]).astype(float)
    exposure = fit.basis.exposure(values)
    exposure = np.ones(len(weights)) if exposure is None else exposure
    live = exposure > 0
    return fit.basis.matrix(values[:, live])[fit.terms].T, presence[live], weights[live], np.log(exposure[live])


def _run(progress: Progress, start: Array, response: Array, matrix: Array, family: str, **options: Array) -> Any:
    glm = statsmodels_glm()
    from statsmodels.tools.sm_exceptions import PerfectSeparationError

    def fit() -> Any:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            model = glm.GLM(response, matrix, getattr(glm.families, family)(), **options)
            try:
                return model.fit(start, maxiter=100, tol=1e-7, tol_criterion="params", rtol=1e-7)
            except (ValueError, PerfectSeparationError):
                return None

    result = progress.wait_for(fit)
    if result is None or not result.converged:
        raise no_maximum()
    return result


def refit_with_statsmodels(fit: Fit, quadrature: Quadrature, progress: Progress) -> Fit:
    """Refit by Berman and Turner's device: a weighted Poisson GLM of presence / weight."""
    if fit.basis.is_binomial:
        return _refit_binomial(fit, quadrature, progress)
    matrix, presence, weights, offsets = design(fit, quadrature, progress)
    ours = matrix @ fit.beta[fit.terms]
    # statsmodels clips intensities near 0, which wrecks its weights; such points add nothing to the integral.
    live = (ours + offsets > _LEAST_LOG_INTENSITY) | (presence > 0)
    # A flatter start than our own answer, so that statsmodels finds the maximum by itself.
    start = 0.9 * fit.beta[fit.terms]
    start[0] += 0.1 * ours[presence > 0].mean()
    response = glm_response(presence, weights)[live]
    result = _run(progress, start, response, matrix[live], "Poisson", var_weights=weights[live], offset=offsets[live])
    log_intensity = matrix @ result.params + offsets
    return _with_estimates(fit, result, presence @ log_intensity - weights @ np.exp(log_intensity))


def _refit_binomial(fit: Fit, quadrature: Quadrature, progress: Progress) -> Fit:
    """A Binomial GLM with a row for each set of conditions, which holds its places and the species' share of them."""
    _check_memory(fit, quadrature, progress)
    values, places = fit.basis.exposed(*joined(part() for part in quadrature.parts))
    distinct, row_of = np.unique(np.hstack([values, quadrature.records]), axis=1, return_inverse=True)
    of_points, of_records = np.split(row_of.ravel(), [len(places)])
    places = np.bincount(of_points, places)
    own = np.bincount(of_records, fit.plan.record_weights, len(places))
    matrix = fit.basis.matrix(distinct)[fit.terms].T
    shares = np.minimum(own / places, 1)
    result = _run(progress, 0.9 * fit.beta[fit.terms], shares, matrix, "Binomial", var_weights=places)
    log_odds = matrix @ result.params
    return _with_estimates(fit, result, own @ log_odds - binomial.normaliser(log_odds, places))


def _with_estimates(fit: Fit, result: Any, log_likelihood: float) -> Fit:
    beta, covariance = np.zeros_like(fit.beta), np.zeros_like(fit.covariance)
    beta[fit.terms] = result.params
    covariance[np.ix_(fit.terms, fit.terms)] = result.cov_params()
    rung = fit.rungs[-1]._replace(log_likelihood=float(log_likelihood))
    return replace(fit, beta=beta, covariance=covariance, rungs=[*fit.rungs[:-1], rung])


def fit_logistic(
    matrix: Array, presence: Array, offsets: Array, start: Array, progress: Progress
) -> tuple[Array, Array, float]:
    """Fit a logistic regression. Returns the coefficients, their covariance and the log-likelihood."""
    result = _run(progress, start, presence, matrix, "Binomial", offset=offsets)
    return result.params, result.cov_params(), float(result.llf)
