"""Lasso and ridge penalties, and the choice of their strength along a warm-started path."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ..choices import Shrinkage
from .likelihood import Likelihood
from .solver import Penalty, Solution, invert_positive, maximise

PATH_STEPS = 100


@dataclass
class StrengthPath:
    """The strengths that were tried, each with its coefficients and criterion, and the index of the best.

    `coefficients` has a row for each strength, in standard deviations of the terms.
    """

    strengths: Array
    coefficients: Array
    criteria: Array
    chosen: int


def term_deviations(flat_information: Array) -> Array:
    """Return each term's area-weighted standard deviation; the intercept's is 0."""
    moments = flat_information / flat_information[0, 0]
    return np.r_[0, np.sqrt(np.maximum(np.diag(moments) - moments[0] ** 2, 0))[1:]]


def shrinking(other: Penalty, kind: Shrinkage, strength: float, scales: Array) -> Penalty:
    """Add a lasso or ridge penalty to `other`. `scales` are the terms' standard deviations, 0 for free terms."""
    if kind == Shrinkage.LASSO:
        return replace(other, absolute=strength * scales)
    return replace(other, quadratic=other.quadratic + np.diag(strength * scales**2))


def posterior(solution: Solution, penalty: Penalty) -> tuple[Array, float]:
    """Return the coefficients' covariance, and the effective degrees of freedom.

    Terms that the lasso removed have neither.
    """
    active = np.flatnonzero((solution.beta != 0) | (penalty.absolute == 0))
    block = np.ix_(active, active)
    covariance = np.zeros_like(solution.information)
    covariance[block] = invert_positive((solution.information + penalty.quadratic)[block])
    return covariance, float(len(active) - np.sum(covariance * penalty.quadratic))


def choose_strength(
    likelihood: Likelihood,
    kind: Shrinkage,
    scales: Array,
    other: Penalty,
    terms: Array,
    start: Array,
    inflation: float,
) -> tuple[StrengthPath, Array]:
    """Fit a path of falling strengths. Returns it, and the coefficients with the least corrected AIC.

    `inflation` allows for clustered records. The other arguments are as in `shrinking`.
    """
    count, evaluate = likelihood.count, partial(likelihood.evaluate, terms=terms)
    scales, other = scales[terms], other.subset(terms)
    free = np.flatnonzero(scales == 0)
    beta = np.zeros(len(terms))
    beta[free] = maximise(partial(likelihood.evaluate, terms=terms[free]), start[terms[free]], other.subset(free)).beta
    evaluation = evaluate(beta)
    if kind == Shrinkage.LASSO:
        top = max(np.max(np.abs(evaluation.score[scales > 0]) / scales[scales > 0]), 1e-6) * (1 + 1e-6)
        strengths = np.geomspace(top, top * 1e-4, PATH_STEPS)
    else:
        strengths = np.geomspace(100.0 * count, 1e-3, PATH_STEPS)
    betas: list[Array] = []
    effective_count = max(count / inflation, min(count, len(free) + 3))
    criteria = []
    for strength in strengths:
        penalty = shrinking(other, kind, strength, scales)
        try:
            # The last evaluation also serves the next strength's first step.
            solution = maximise(evaluate, beta, penalty, rough=True, evaluation=evaluation)
        except FitError:
            if not betas:
                raise
            break
        beta, evaluation = solution.last_beta, solution.last_evaluation
        freedom = posterior(solution, penalty)[1]
        small_sample = effective_count / (effective_count - freedom - 1) if effective_count > freedom + 1 else 1e6
        betas.append(solution.beta)
        criteria.append(-2 * solution.log_likelihood + 2 * inflation * freedom * small_sample)
        if freedom >= count:
            break
    coefficients = np.zeros((len(betas), likelihood.basis.size))
    coefficients[:, terms] = np.array(betas) * scales
    path = StrengthPath(strengths[: len(betas)], coefficients, np.array(criteria), int(np.argmin(criteria)))
    best = np.zeros(likelihood.basis.size)
    best[terms] = betas[path.chosen]
    return path, best
