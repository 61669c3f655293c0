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
from .likelihood import Evaluation, Likelihood, likelihood_of
from .plan import Plan, estimable
from .sampled_likelihood import LAST_STEP, SampledLikelihood, worth_sampling
from .shrinkage import posterior
from .solver import invert_positive, maximise, no_maximum

CONVERGED = 1.0
# With more terms than this, building the design matrix costs more than keeping it.
_WORTH_KEEPING = 40


class Rung(NamedTuple):
    """A fit's log-likelihood on one level of the ladder of quadratures."""

    resolution: float
    points: int
    log_likelihood: float


@dataclass(frozen=True)
class Fit:
    """A plan's estimates, with their information, covariance and effective degrees of freedom.

    `beta` and the matrices span all of the basis. `terms` are the estimated ones; the others repeat them, and keep a
    coefficient of 0. `rungs` has an entry for each quadrature so far, coarsest first.
    """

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
        """Whether the last two refinements each changed the log-likelihood by less than `CONVERGED`."""
        changes = np.diff([rung.log_likelihood for rung in self.rungs[-3:]])
        return len(changes) == 2 and bool(np.all(np.abs(changes) < CONVERGED))

    def inflation(self, excess: Array) -> float:
        """Return the mean factor by which clustering inflates the coefficients' variances.

        φ = 1 + tr(covariance × excess) / k, where `excess` is what clustering adds to the variance of the score.
        """
        return float(1 + np.sum(self.covariance * excess) / self.freedom)

    def error_covariance(self, excess: Array | None) -> Array:
        """Return the covariance behind the standard errors: the sandwich C (H + excess + φS) C.

        H is the information, S the precision of the prior that the data chose, and C = (H + S)⁻¹. The extra shrinkage
        makes the estimates no surer, so C leaves it out, and the distance d that it has moved them adds ddᵀ.
        """
        covariance = self.covariance
        prior = self.plan.prior
        block = np.ix_(self.terms, self.terms)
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
        """Fit on one more quadrature. Returns None if the likelihood has no maximum on it."""
        basis = self.plan.basis
        sampled = self.plan.all_estimable and worth_sampling(basis, quadrature)
        reused = self.plan.start is not None and basis.size > _WORTH_KEEPING
        likelihood = (SampledLikelihood if sampled else likelihood_of)(
            basis, quadrature, progress, reused, self.plan.record_weights
        )
        if self._beta is None or self._terms is None or len(self._terms) < basis.size:
            # What repeats on a coarse grid may not on this one.
            flat_beta, flat = likelihood.flat()
            self._terms = estimable(flat.information, np.diag(self.plan.penalty.quadratic) > 0)
            self._beta = flat_beta if self._beta is None else self._beta
            self._flat_intercept = flat_beta[0]
        terms = self._terms
        penalty = self.plan.penalty.subset(self._terms)
        try:
            start, evaluation = self._start(likelihood, self._beta[terms], terms)
            if sampled:
                solution = maximise(likelihood.evaluate, start, penalty, True, evaluation, rough_tolerance=LAST_STEP)
                solution = solution.with_total(likelihood.count)
            else:
                solution = maximise(partial(likelihood.evaluate, terms=terms), start, penalty, rough, evaluation)
            among_terms, freedom = posterior(solution, penalty)
        except FitError as error:
            self.fit, self.failure = None, error
            return None
        self._beta = np.zeros(basis.size)
        self._beta[terms] = solution.beta
        information, covariance = np.zeros((2, basis.size, basis.size))
        information[np.ix_(terms, terms)] = solution.information
        covariance[np.ix_(terms, terms)] = among_terms
        unweighted = solution.log_likelihood + (likelihood.unweighted_totals - likelihood.record_totals) @ self._beta
        rung = Rung(quadrature.resolution, quadrature.size, float(unweighted))
        rungs = [*self.fit.rungs, rung] if self.fit else [rung]
        self.fit = Fit(self.plan, self._beta, terms, information, covariance, freedom, rungs)
        return self.fit

    def result(self) -> Fit:
        """Return the last fit, or raise the reason why there is none."""
        if self.fit is None:
            raise self.failure
        return self.fit

    def _start(self, likelihood: Likelihood, beta: Array, terms: Array) -> tuple[Array, Evaluation]:
        """A coarse fit can explode on cells that it never saw, so fall back towards a constant as needed."""
        flat = np.r_[self._flat_intercept, np.zeros(len(beta) - 1)]
        for share in (1, 0.5, 0.1, 0):
            start = flat + share * (beta - flat)
            evaluation = likelihood.evaluate(start, terms)
            if 1e-3 < evaluation.information[0, 0] / likelihood.count < 1e3:
                break
        return likelihood.rescaled(start, evaluation)


def climb(ladder: Ladder, refinements: Sequence[Refinement], progress: Progress, rough: bool = False) -> int:
    """Take the fits up the ladder together, so that they end on one level, which is returned.

    The smooth forms are fitted roughly on the way, and with `rough` on the last level too.
    """
    for level in range(len(ladder.sizes)):
        quadrature = ladder.level(level)
        last = level == len(ladder.sizes) - 1
        attempts = [one.on(quadrature, progress, one.plan.has_maximum and (rough or not last)) for one in refinements]
        fits = [fit for fit in attempts if fit]
        if ladder.may_stop_early and fits and all(fit.converged for fit in fits):
            break
    return level
