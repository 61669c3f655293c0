"""Choosing a pool's smoothness: each species' by itself with the bias fixed, and the bias's on all of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, NamedTuple, cast

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.progress import Progress
from ..choices import Form
from ..equations import expected_counts, information
from ..fitting.dispersion import Dispersion, flat_dispersion
from ..fitting.likelihood import Evaluation, Likelihood
from ..fitting.smoothness import Variances, priors_of
from ..fitting.solver import Penalty
from ..quadrature import Points
from ..terms.smooth_constants import SQUARE_VARIANCE_FACTOR
from .block_information import Block
from .community import Clumping
from .integrators import OwnSamples
from .newton import Newton
from .pool import Member, Pool

# The clumping of some members, from the residuals of their present fit.
Assessor = Callable[[Pool, Sequence[Member]], Sequence[Clumping]]

ROUGH = 0.1
# Shrinks every term but the constants just enough that a fit on a sample has a maximum.
_RIDGE = 0.01
_MOST_ROUNDS = 3


def with_slight_ridge(pool: Pool, penalty: Penalty, terms: Array) -> Penalty:
    """Add a slight ridge to those of `terms` that have no penalty, except the constants."""
    ridge = np.zeros(pool.basis.size)
    ridge[terms] = _RIDGE * penalty.free[terms]
    ridge[[0, pool.recording]] = 0
    return replace(penalty, quadratic=penalty.quadratic + np.diag(ridge))


class _Conditional(NamedTuple):
    """A likelihood of some terms, with the others fixed at `start`. It is all that `Variances` asks of one."""

    of_all_terms: Callable[[Array], Evaluation]
    start: Array

    def evaluate(self, beta: Array, terms: Array) -> Evaluation:
        every = self.start.copy()
        every[terms] = beta
        full = self.of_all_terms(every)
        return Evaluation(full.log_likelihood, full.score[terms], full.information[np.ix_(terms, terms)])


class Smoothness:
    """Sets the pool's penalties. Until `finish`, a slight ridge shrinks the terms that have none."""

    def __init__(self, pool: Pool, progress: Progress) -> None:
        self.pool, self.progress, basis = pool, progress, pool.basis
        self._dispersions = {member: self._first_guess(member) for member in pool.members}
        self._of_habitat = {m: self._habitat_variances(m) for m in pool.members if pool.form >= Form.SMOOTH}
        bias_priors = [prior for prior in priors_of(basis, np.zeros(basis.size), False) if prior.group == "bias"]
        self._of_bias = Variances(basis, bias_priors) if bias_priors else None
        self._set_penalties(shrink_extra=True, ridge=True)

    @property
    def has_choices(self) -> bool:
        """Whether any smoothness is to be chosen."""
        return bool(self._of_habitat or self._of_bias)

    def _first_guess(self, member: Member) -> Dispersion:
        species, effort = member.species, self.pool.community.environment.total_effort
        if not species.count:
            return Dispersion()
        return flat_dispersion(species.place_of, species.exposures, effort, member.tally.weights)

    def _habitat_variances(self, member: Member) -> Variances:
        """The prior's peak is where the species' records and occupied sites are."""
        pool, species = self.pool, member.species
        means = member.tally.totals.copy()
        means[: pool.recording] += pool.site_terms[:, species.occupied].sum(axis=1)
        priors = priors_of(pool.basis, means / means[0], True)
        return Variances(pool.basis, [prior for prior in priors if prior.group != "bias"])

    @property
    def _bias_dispersion(self) -> float:
        counts = np.array([member.species.count for member in self.pool.members])
        return float(counts @ [self._dispersions[m].total for m in self.pool.members] / (counts.sum() or 1)) or 1.0

    def _set_penalties(self, shrink_extra: bool, ridge: bool) -> None:
        pool, none = self.pool, Penalty.none(self.pool.basis.size)
        for member in pool.members:
            dispersion, variances = self._dispersions[member], self._of_habitat.get(member)
            extra_shrinkage = dispersion.extra_shrinkage if shrink_extra else 1.0
            penalty = variances.penalty(extra_shrinkage, dispersion.total) if variances else none
            member.penalty = with_slight_ridge(pool, penalty, member.own) if ridge else penalty
        penalty = self._of_bias.penalty(1.0, self._bias_dispersion) if self._of_bias else none
        pool.shared_penalty = with_slight_ridge(pool, penalty, pool.shared) if ridge else penalty

    def choose(self, samples: OwnSamples, assess: Assessor) -> None:
        """Choose the smoothness of each species and of the bias.

        Each choice allows for the species' dispersion, measured on the fit that it gives, until they agree.
        """
        pool, unsettled = self.pool, self.pool.members
        for rounds_left in reversed(range(_MOST_ROUNDS)):
            smooth = [member for member in unsettled if member in self._of_habitat]
            failures = list(self.progress.map(lambda member: self._choose_habitat(member, samples), smooth))
            for member, failure in zip(smooth, failures):
                if failure:
                    pool.dismiss(member, failure)
            self._refit(samples)
            if self._of_bias and len(pool.shared):
                self._choose_bias(self._of_bias)
                self._refit(samples)
            unsettled = [member for member in unsettled if member in pool.members]
            for member, clumping in zip(unsettled, assess(pool, unsettled)):
                member.clumping = clumping
            measured = {m: m.clumping.dispersion for m in unsettled if m.clumping}
            unsettled = [m for m, dispersion in measured.items() if not dispersion.close_to(self._dispersions[m])]
            if not (unsettled and rounds_left):
                return
            self._dispersions.update({member: measured[member] for member in unsettled})

    def _refit(self, samples: OwnSamples, shrink_extra: bool = False) -> None:
        """Without the extra shrinkage, pattern that it would smooth away cannot pass for clumps or for bias."""
        self._set_penalties(shrink_extra, ridge=True)
        Newton(self.pool, samples, ROUGH, self.progress).maximise()

    def _choose_habitat(self, member: Member, samples: OwnSamples) -> FitError | None:
        pool, basis = self.pool, self.pool.basis
        values, weights = samples.points.get(member, Points(member.species.records, np.zeros(0)))
        terms, effort = basis.matrix(values), basis.exposure(values)
        weights = weights if effort is None else weights * effort
        scratch = np.empty_like(terms)

        def of_all_terms(beta: Array) -> Evaluation:
            self.progress.check()
            of_records = information(terms, expected_counts(beta, terms, weights), scratch)
            return pool.evaluate(member, beta, of_records).evaluation

        likelihood = _Conditional(of_all_terms, member.beta)
        try:
            chosen = self._estimate(self._of_habitat[member], likelihood, self._dispersions[member].total, member.own)
        except FitError as error:
            return error
        member.beta = member.beta.copy()
        member.beta[member.own] = chosen[member.own]
        return None

    def _choose_bias(self, variances: Variances) -> None:
        """On the quadratic expansion of the likelihood, with each species' own terms profiled out."""
        pool, shared, size = self.pool, self.pool.shared, self.pool.basis.size
        start, gradient, curvature = pool.members[0].beta, np.zeros(size), np.zeros((size, size))
        for member in pool.members:
            evaluation = member.evaluation
            block = Block(evaluation.information + member.penalty.quadratic, member.own, shared)
            gradient[shared] += block.carry @ (evaluation.score - member.penalty.pull(member.beta))
            curvature[np.ix_(shared, shared)] += block.profile

        def profile(beta: Array) -> Evaluation:
            fall = curvature @ (beta - start)
            return Evaluation(float((beta - start) @ (gradient - fall / 2)), gradient - fall, curvature)

        self._estimate(variances, _Conditional(profile, start), self._bias_dispersion, shared)

    def _estimate(self, variances: Variances, likelihood: _Conditional, dispersion: float, terms: Array) -> Array:
        nothing_else = Penalty.none(self.pool.basis.size)
        return variances.estimate(cast(Likelihood, likelihood), dispersion, nothing_else, terms, likelihood.start)

    def finish(self, samples: OwnSamples | None) -> None:
        """Set the penalties of the last fit, and start near its maximum."""
        if samples:
            self._refit(samples, shrink_extra=True)
        self._set_penalties(shrink_extra=True, ridge=False)
        for member in self.pool.members:
            if variances := self._of_habitat.get(member):
                member.prior = variances.penalty(1.0, self._dispersions[member].total, SQUARE_VARIANCE_FACTOR).quadratic
