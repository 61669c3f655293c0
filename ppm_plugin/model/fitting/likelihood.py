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
    log_likelihood: float
    score: Array
    information: Array


class Likelihood:
    """With `reused`, the design matrix is kept between passes if it is small beside the memory budget."""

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
        self._keep = reused and 8 * basis.size * quadrature.size < progress.memory_bytes / 4
        self._kept = quadrature.kept_for(basis) if self._keep else {}

    def chunks(self, part: int) -> Iterator[tuple[Array, Array]]:
        """Pieces of one part's design matrix, each with its weights times the exposure."""
        if part in self._kept:
            yield from self._kept[part]
            return
        values, weights = self.basis.exposed(*self.quadrature.parts[part]())
        kept = []
        for chunk, matrix in self.basis.chunks(values):
            if self._keep:
                kept.append((matrix.copy(), weights[chunk]))
            yield matrix, weights[chunk]
        if self._keep:
            self._kept[part] = kept

    def evaluate(self, beta: Array, terms: Array | None = None) -> Evaluation:
        """With `terms`, which start with the intercept, the others are left out and `beta` holds only those."""

        terms = None if terms is None or len(terms) == self.basis.size else terms

        def accumulate(part: int) -> Array:
            total = np.zeros((len(beta), len(beta)))
            for matrix, weights in self.chunks(part):
                self.progress.check()
                if terms is not None:
                    matrix = matrix[terms]
                counts = expected_counts(beta, matrix, weights)
                total += information(matrix, counts, None if self._keep and terms is None else matrix)
            return total

        parts = range(len(self.quadrature.parts))
        threaded = self.quadrature.size * len(beta) > _WORTH_THREADS
        return self._evaluation(
            beta, add_up(self.progress.map(accumulate, parts) if threaded else map(accumulate, parts)), terms
        )

    def _evaluation(self, beta: Array, total: Array, terms: Array | None = None) -> Evaluation:
        totals = self.record_totals if terms is None else self.record_totals[terms]
        # The intercept's row of the information holds Σ wλx, and its first entry Σ wλ.
        height = log_likelihood(beta, totals, total[0, 0]) + self.record_offsets
        return Evaluation(height, score(totals, total[0]), total)

    def rescaled(self, beta: Array, at: Evaluation) -> tuple[Array, Evaluation]:
        """Move the intercept so that the intensity integrates to the number of records. It takes no pass."""
        total = at.information[0, 0]
        shift, information = np.log(self.count / total), at.information * (self.count / total)
        log_likelihood = at.log_likelihood + self.count * (shift - 1) + total
        score = at.score + at.information[0] - information[0]
        return np.r_[beta[0] + shift, beta[1:]], Evaluation(float(log_likelihood), score, information)

    def flat(self) -> tuple[Array, Evaluation]:
        """The constant intensity that fits best."""
        beta = np.zeros(self.basis.size)
        return self.rescaled(beta, self.evaluate(beta))

    @property
    def record_means(self) -> Array:
        return self.record_totals / self.count

    def start_from(self, beta: Array | None, terms: Array) -> Array:
        """These coefficients, or a flat map if they explode here, scaled to the number of records."""
        start = np.zeros(self.basis.size)
        start[terms] = 0 if beta is None else beta[terms]
        pieces = (piece for part in range(len(self.quadrature.parts)) for piece in self.chunks(part))
        ratio = sum(expected_counts(start, *piece).sum() for piece in pieces) / self.count
        if beta is not None and not 1e-2 < ratio < 1e2:
            return self.start_from(None, terms)
        start[0] -= np.log(ratio)
        return start
