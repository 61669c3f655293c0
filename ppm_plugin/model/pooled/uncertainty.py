"""The errors of a pooled fit, from the expected information, and the test of whether its two sources agree."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.products import product
from ..terms.curves import Curves
from ..terms.polynomial import Classes, Polynomial
from .block_information import Block, marginal_covariance, sandwich, widening
from .community import Clumping
from .pool import Member, Pool

# Of the survey's information in some direction, the least that the fit must leave for a test.
_TESTABLE = 1e-4


class Posterior:
    """The normal approximation to a pooled fit's posterior, species by species.

    With `for_errors`, the extra shrinkage is left out: shrinking further makes the estimates no surer.
    """

    def __init__(self, pool: Pool, for_errors: bool = False) -> None:
        self.pool = pool
        self.blocks = {}
        for member in pool.members:
            precision = member.prior if for_errors and member.prior is not None else member.penalty.quadratic
            self.blocks[member] = Block(self.information(member) + precision, member.own, pool.shared)
        self.shared = pool.shared_covariance(list(self.blocks.values()))

    def information(self, member: Member) -> Array:
        """Return a species' expected information from both sources."""
        return member.visit.of_records + self.pool.of_survey(member)[1]

    def covariance(self, member: Member) -> Array:
        """Return the covariance of a species' own terms and the shared ones."""
        return marginal_covariance(self.blocks[member], self.shared)

    def freedom(self, member: Member) -> float:
        """Return tr(CI): a species' effective number of terms, with its share of the shared ones."""
        return float(np.sum(self.covariance(member) * self.information(member)))

    def freedoms(self) -> Array:
        """Return each member's effective number of terms."""
        return np.array([self.freedom(member) for member in self.pool.members])

    def inflations(self) -> Array:
        """Return 1 + tr(CE) / tr(CI) for each member, where E is what clustering adds to the variance of its score."""
        excesses = ((m, m.clumping.excess if m.clumping else None) for m in self.pool.members)
        added = [0.0 if excess is None else np.sum(self.covariance(member) * excess) for member, excess in excesses]
        return 1 + np.array(added) / self.freedoms()


class Disagreement(NamedTuple):
    """The result of testing whether a species' survey and records agree."""

    p_value: float
    # The variable in which the two sources differ most.
    row: int


class Errors:
    """A pooled fit's covariances, with allowance for clustering, and the test of its two sources.

    `together` is the excess variance of the score of all records as one pattern, where species clump together.
    """

    def __init__(self, pool: Pool, together: Array | None = None) -> None:
        self.pool, self.posterior = pool, Posterior(pool, for_errors=True)
        blocks, shared = self.posterior.blocks, self.posterior.shared
        self._shared_excess = np.zeros_like(shared)
        for member, block in blocks.items():
            if (excess := self._excess(member)) is not None:
                self._shared_excess += sandwich(block.carry, excess)
        if together is not None:
            counts = np.array([member.species.count for member in blocks])
            carry = np.tensordot(counts / counts.sum(), [block.carry for block in blocks.values()], 1)
            self._shared_excess += _positive_part(sandwich(carry, together) - self._shared_excess, shared)

    def clumping(self, member: Member) -> Clumping:
        """Return a species' clumping, or that of independent data if it was not measured."""
        return member.clumping or Clumping()

    def _excess(self, member: Member) -> Array | None:
        """A penalty that was multiplied by the dispersion adds to it, as in a single species' fit."""
        clumping = self.clumping(member)
        if clumping.excess is None or member.prior is None:
            return clumping.excess
        return clumping.excess + (clumping.dispersion.total - 1) * member.prior

    def _moved(self, member: Member, covariance: Array) -> Array:
        """How far the extra shrinkage has moved the estimates."""
        if member.prior is None:
            return np.zeros(len(covariance))
        return covariance @ ((member.penalty.quadratic - member.prior) @ (member.beta - member.penalty.centre))

    def covariances(self, member: Member) -> tuple[Array, Array]:
        """Return the covariance of a species' own and the shared terms, with and without allowance for clustering."""
        poisson = self.posterior.covariance(member)
        moved = self._moved(member, poisson)
        poisson += np.outer(moved, moved)
        block = self.posterior.blocks[member]
        added = widening(block, self.posterior.shared, self._excess(member), self._shared_excess)
        return poisson + added, poisson

    def disagreement(self, member: Member) -> Disagreement | None:
        """Test, by Rao's score test, whether the survey wants other slopes and class effects than the pooled fit has.

        With J the survey's information, its score at the fit has variance J − JCJ, and more where either source clumps.
        """
        from scipy.special import chdtrc

        terms, rows = _main_effects(self.pool, member)
        if not (member.species.in_both and len(terms)):
            return None
        (gradient, survey) = self.pool.of_survey(member)
        covariance = self.posterior.covariance(member)
        taken = product(survey[terms], covariance)
        clumping = self.clumping(member)
        scores = gradient[terms] - survey[terms] @ self._moved(member, covariance)
        variance = survey[np.ix_(terms, terms)] - product(taken, survey[:, terms])
        left = np.eye(len(survey))[terms] - taken
        for part, excess in ((taken, clumping.in_records), (left, clumping.in_sites)):
            variance += 0 if excess is None else sandwich(part, excess)
        if clumping.between is not None:
            # A patch that both sources see sets them no further apart.
            common = product(product(taken, clumping.between), left.T)
            variance -= common + common.T
        scale = np.sqrt(np.maximum(np.diag(survey)[terms], 1e-6))
        shares, axes = np.linalg.eigh(variance / np.outer(scale, scale))
        testable = shares > _TESTABLE
        if not testable.any():
            return None
        statistic = np.sum((scores / scale @ axes[:, testable]) ** 2 / shares[testable])
        worst = np.argmax(scores**2 / np.maximum(np.diag(variance), _TESTABLE * scale**2))
        return Disagreement(float(chdtrc(testable.sum(), statistic)), int(rows[worst]))


def _main_effects(pool: Pool, member: Member) -> tuple[Array, Array]:
    """Its terms that are a covariate's slope or a class, and the variable of each."""
    variable_of: dict[int, int] = {}
    for component, span in pool.basis.of_kind((Polynomial, Curves, Classes)):
        rows = [component.row] * component.size if isinstance(component, Classes) else component.rows
        variable_of.update(enumerate(rows, span.start))
    terms = [term for term in member.own.tolist() if term in variable_of]
    return np.array(terms, int), np.array([variable_of[term] for term in terms], int)


def _positive_part(excess: Array, covariance: Array) -> Array:
    """Without the directions in which it is negative, on the scale of the standard errors."""
    root = np.linalg.cholesky(covariance)
    sizes, axes = np.linalg.eigh(sandwich(root.T, excess))
    return sandwich(np.linalg.solve(root.T, axes), np.diag(np.maximum(sizes, 0)))
