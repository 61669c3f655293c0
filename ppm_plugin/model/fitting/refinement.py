"""Fitting one plan: refining the quadrature until the log-likelihood converges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.products import product
from ...runtime.progress import Progress
from ..choices import Form
from ..equations import akaike
from ..quadrature import Ladder, Quadrature
from ..terms.basis import Basis
from .likelihood import Evaluation, Likelihood
from .plan import Plan, estimable
from .sampled_likelihood import LAST_STEP, SampledLikelihood, worth_sampling
from .shrinkage import posterior
from .solver import invert_positive, maximise, no_maximum

CONVERGED = 1.0
# With more terms than this, building the design matrix costs more than keeping it.
_WORTH_KEEPING = 40


class Rung(NamedTuple):
    resolution: float
    points: int
    log_likelihood: float


@dataclass(frozen=True)
class Fit:
    """`terms` are the estimated ones; the others repeat them, and keep a coefficient of 0."""

    plan: Plan
    beta: Array
    terms: Array
    information: Array
    covariance: Array
    freedom: float
    rungs: list[Rung]

    @property
    def form(self) -> Form:
        return self.plan.form

    @property
    def basis(self) -> Basis:
        return self.plan.basis

    @property
    def log_likelihood(self) -> float:
        return self.rungs[-1].log_likelihood

    @property
    def aic(self) -> float:
        return akaike(self.log_likelihood, self.freedom)

    @property
    def converged(self) -> bool:
        changes = np.diff([rung.log_likelihood for rung in self.rungs[-3:]])
        return len(changes) == 2 and bool(np.all(np.abs(changes) < CONVERGED))

    def inflation(self, excess: Array) -> float:
        """φ = 1 + tr(covariance × excess) / k, where `excess` is what clustering adds to the variance of the score."""
        return float(1 + np.sum(self.covariance * excess) / self.freedom)

    def error_covariance(self, excess: Array | None) -> Array:
        """C (H + excess + φS) C, with C = (H + S)⁻¹ and S the prior that the data chose.

        The estimates are shrunk further than S, for caution. That makes them no surer, so C leaves it out, and the
        distance d that it has moved them adds ddᵀ.
        """
        covariance, prior, block = self.covariance, self.plan.prior, np.ix_(self.terms, self.terms)
        moved = np.zeros(len(self.beta))
        if prior is not None and not self.plan.penalty.absolute.any():
            covariance = np.zeros_like(covariance)
            covariance[block] = invert_positive((self.information + prior)[block])
            moved = covariance @ ((self.plan.penalty.quadratic - prior) @ (self.beta - self.plan.penalty.centre))
        if excess is None:
            return covariance + np.outer(moved, moved)
        excess = excess if prior is None else excess + (self.plan.dispersion.total - 1) * prior
        return covariance + product(product(covariance, excess), covariance) + np.outer(moved, moved)


class Refinement:
    """Fits a plan on one quadrature after another, each time starting from the last coefficients."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self._beta = plan, plan.start
        self._terms = np.arange(plan.basis.size) if plan.all_estimable else None
        self._flat_intercept = 0.0 if plan.start is None else plan.start[0]
        # The last quadrature's. There may be a maximum on a finer one where a coarse one had none.
        self.fit: Fit | None = None
        self.failure = no_maximum()

    def on(self, quadrature: Quadrature, progress: Progress, rough: bool = False) -> Fit | None:
        basis = self.plan.basis
        sampled = self.plan.all_estimable and worth_sampling(basis, quadrature)
        reused = self.plan.start is not None and basis.size > _WORTH_KEEPING
        likelihood = (SampledLikelihood if sampled else Likelihood)(
            basis, quadrature, progress, reused, self.plan.record_weights
        )
        if self._beta is None or self._terms is None or len(self._terms) < basis.size:
            # What repeats on a coarse grid may not on this one.
            flat_beta, flat = likelihood.flat()
            self._terms = estimable(flat.information, np.diag(self.plan.penalty.quadratic) > 0)
            self._beta, self._flat_intercept = flat_beta if self._beta is None else self._beta, flat_beta[0]
        terms, penalty = self._terms, self.plan.penalty.subset(self._terms)
        try:
            start, at = self._start(likelihood, self._beta[terms], terms)
            if sampled:
                solution = maximise(likelihood.evaluate, start, penalty, True, at, LAST_STEP).with_total(
                    likelihood.count
                )
            else:
                solution = maximise(partial(likelihood.evaluate, terms=terms), start, penalty, rough, at)
            among_terms, freedom = posterior(solution, penalty)
        except FitError as error:
            self.fit, self.failure = None, error
            return None
        self._beta, matrices = np.zeros(basis.size), np.zeros((2, basis.size, basis.size))
        self._beta[terms], matrices[:, terms[:, None], terms] = solution.beta, (solution.information, among_terms)
        height = solution.log_likelihood + (likelihood.unweighted_totals - likelihood.record_totals) @ self._beta
        rung = Rung(quadrature.resolution, quadrature.size, float(height))
        rungs = [*self.fit.rungs, rung] if self.fit else [rung]
        self.fit = Fit(self.plan, self._beta, terms, matrices[0], matrices[1], freedom, rungs)
        return self.fit

    def result(self) -> Fit:
        if self.fit is None:
            raise self.failure
        return self.fit

    def _start(self, likelihood: Likelihood, beta: Array, terms: Array) -> tuple[Array, Evaluation]:
        """A coarse fit can explode on cells that it never saw, so fall back towards a constant as needed."""
        flat = np.r_[self._flat_intercept, np.zeros(len(beta) - 1)]
        for share in (1, 0.5, 0.1, 0):
            start = flat + share * (beta - flat)
            at = likelihood.evaluate(start, terms)
            if 1e-3 < at.information[0, 0] / likelihood.count < 1e3:
                break
        return likelihood.rescaled(start, at)


def climb(ladder: Ladder, refinements: Sequence[Refinement], progress: Progress, rough: bool = False) -> int:
    """Take the fits up the ladder together, so that they end on one level, which is returned.

    The smooth forms are fitted roughly on the way, and with `rough` on the last level too.
    """
    for level in range(len(ladder.sizes)):
        quadrature = ladder.level(level)
        last = level == len(ladder.sizes) - 1
        fits = [
            fit for one in refinements if (fit := one.on(quadrature, progress, one.plan.held and (rough or not last)))
        ]
        if ladder.may_stop_early and fits and all(fit.converged for fit in fits):
            break
    return level
