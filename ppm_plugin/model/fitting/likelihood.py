"""The log-likelihood, its score and its information, in one pass over the quadrature."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array, add_up
from ...runtime.products import product
from ...runtime.progress import Progress
from ..equations import expected_counts, information, log_likelihood, score
from ..quadrature import Quadrature
from ..terms.basis import Basis

_WORTH_THREADS = 400_000


class Evaluation(NamedTuple):
    """The log-likelihood at some coefficients, its gradient (the score) and its negative Hessian."""

    log_likelihood: float
    score: Array
    information: Array


class Likelihood:
    """The log-likelihood of one basis on one quadrature.

    With `reused`, the design matrix is kept between passes if it is small beside the memory budget.
    """

    def __init__(
        self,
        basis: Basis,
        quadrature: Quadrature,
        progress: Progress,
        reused: bool = False,
        record_weights: Array | None = None,
    ) -> None:
        self.basis, self.quadrature, self.progress = basis, quadrature, progress
        self.count = quadrature.records.shape[1]
        weights = np.ones((2, self.count))
        weights[1] = 1 if record_weights is None else record_weights
        # The fit follows the weighted records; the log-likelihood that is reported counts each once.
        self.unweighted_totals, self.record_totals = add_up(
            product(weights[:, chunk], matrix.T) for chunk, matrix in basis.chunks(quadrature.records)
        )
        exposure = basis.exposure(quadrature.records)
        self.record_offsets = 0.0 if exposure is None else float(np.log(exposure).sum())
        self._caching = reused and 8 * basis.size * quadrature.size < progress.memory_bytes / 4
        self._cache = quadrature.design_cache(basis) if self._caching else {}

    def chunks(self, part: int) -> Iterator[tuple[Array, Array]]:
        """Yield pieces of one part's design matrix, each with its weights times the exposure."""
        if part in self._cache:
            yield from self._cache[part]
            return
        values, weights = self.basis.exposed(*self.quadrature.parts[part]())
        pieces = []
        for chunk, matrix in self.basis.chunks(values):
            if self._caching:
                pieces.append((matrix.copy(), weights[chunk]))
            yield matrix, weights[chunk]
        if self._caching:
            self._cache[part] = pieces

    def evaluate(self, beta: Array, terms: Array | None = None) -> Evaluation:
        """Evaluate the log-likelihood, the score and the information at `beta`.

        With `terms`, which start with the intercept, the others are left out and `beta` holds only those.
        """

        terms = None if terms is None or len(terms) == self.basis.size else terms

        def accumulate(part: int) -> Array:
            total = np.zeros((len(beta), len(beta)))
            for matrix, weights in self.chunks(part):
                self.progress.check()
                if terms is not None:
                    matrix = matrix[terms]
                counts = expected_counts(beta, matrix, weights)
                total += information(matrix, counts, None if self._caching and terms is None else matrix)
            return total

        parts = range(len(self.quadrature.parts))
        threaded = self.quadrature.size * len(beta) > _WORTH_THREADS
        totals = self.progress.map(accumulate, parts) if threaded else map(accumulate, parts)
        return self._evaluation(beta, add_up(totals), terms)

    def _evaluation(self, beta: Array, total: Array, terms: Array | None = None) -> Evaluation:
        totals = self.record_totals if terms is None else self.record_totals[terms]
        # The intercept's row of the information holds Σ wλx, and its first entry Σ wλ.
        value = log_likelihood(beta, totals, total[0, 0]) + self.record_offsets
        return Evaluation(value, score(totals, total[0]), total)

    def rescaled(self, beta: Array, evaluation: Evaluation) -> tuple[Array, Evaluation]:
        """Move the intercept so that the intensity integrates to the number of records. It takes no pass."""
        total = evaluation.information[0, 0]
        shift = np.log(self.count / total)
        information = evaluation.information * (self.count / total)
        log_likelihood = evaluation.log_likelihood + self.count * (shift - 1) + total
        score = evaluation.score + evaluation.information[0] - information[0]
        return np.r_[beta[0] + shift, beta[1:]], Evaluation(float(log_likelihood), score, information)

    def flat(self) -> tuple[Array, Evaluation]:
        """Return the constant intensity that fits best, as coefficients with their evaluation."""
        beta = np.zeros(self.basis.size)
        return self.rescaled(beta, self.evaluate(beta))

    @property
    def record_means(self) -> Array:
        """Each term's weighted mean over the records."""
        return self.record_totals / self.count

    def start_from(self, beta: Array | None, terms: Array) -> Array:
        """Return starting coefficients whose intensity integrates to the number of records.

        They are `beta`'s for these terms, or a flat map's if `beta` is None or explodes on this quadrature.
        """
        start = np.zeros(self.basis.size)
        start[terms] = 0 if beta is None else beta[terms]
        pieces = (piece for part in range(len(self.quadrature.parts)) for piece in self.chunks(part))
        ratio = sum(expected_counts(start, *piece).sum() for piece in pieces) / self.count
        if beta is not None and not 1e-2 < ratio < 1e2:
            return self.start_from(None, terms)
        start[0] -= np.log(ratio)
        return start
