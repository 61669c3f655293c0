"""Whether records cluster beyond their fitted intensity, and what that adds to the variance of the score.

Records and fitted counts μ are binned on a plane. For Gaussian kernels K of several widths, Q = RᵀKR of the
residuals R is an unweighted count of close pairs, less its expectation. Its moments for Poisson records are known,
so the test needs no simulation. Clustered records have Var R = (1 + c) M + a M K M, with M = diag μ: c for
repeats within a cell, and a Thomas process. Its width and size a are fitted to the Qs, allowing for the part of
the clustering that the fit has absorbed. docs/method.md gives the equations.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..model import binomial
from ..model.choices import ClusteringMode
from ..model.fitting.dispersion import Dispersion, binomial_dispersion, repeat_dispersion
from ..model.fitting.refinement import Fit
from ..model.terms.basis import Basis
from ..model.terms.field import Field
from ..model.terms.niche import Niche
from ..runtime.arrays import Array
from ..runtime.products import covariance_root, gram, product
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..study.own_places import group_places
from ..study.region.cells import sum_by_label
from ..study.study import Study
from .bins import Bins

LEVEL = 0.05
# In bins; 0 is the bin alone. Anything wider leaves too few independent patches to tell clusters from a trend.
_TESTED_WIDTHS = (0.0, 1.0, 2.5, 6.0)
_FITTED_WIDTHS = (0.0, 0.6, 0.85, 1.2, 1.7, 2.4, 3.4, 4.8, 6.8)
_MOST_DIRECTIONS = 64
# Wider clumps may be habitat that the fit has smoothed away, and smoothing more for them would feed on itself.
_TIGHT_WIDTH, _MOST_FOR_WIDE = 1.2, 2.0


class _Clusters(NamedTuple):
    """A Thomas process: its width in bins, and its size a."""

    width: float
    size: float


class KernelProducts(NamedTuple):
    """A kernel K as `Bins.kernel` gives it, and its products with the absorbed directions Z: ZK and ZKZᵀ."""

    axes: list[Array]
    zk: Array
    zkz: Array


class ScoreVariance(NamedTuple):
    """The variance of the score in two parts: that for Poisson records, and what clustering adds."""

    information: Array
    excess: Array


class Assessment:
    """Tests and measures clustering in the residuals of one fit.

    Over the bins, `expected` is μ, `variances` is M, `residuals` is R, `totals` is Bᵀ and `absorbed` is Z. `repeats` is
    c. For a binomial fit, `counts` and `expected` are the species' distinct places.
    """

    def __init__(self, study: Study, fit: Fit, progress: Progress, bins: Bins | None = None) -> None:
        self.study, self.fit, self.progress = study, fit, progress
        self.bins = bins = bins or Bins(study, progress, fit.basis.is_binomial)
        self.totals, self.information, self.expected, cell_squares = self._bin_terms(fit.basis, progress)
        records = study.records
        weights = np.ones(records.count) if fit.plan.record_weights is None else fit.plan.record_weights
        labels = bins.of(*study.cells.grid.centres(records.cells))
        self.counts = np.bincount(labels, weights, bins.count + 1)[:-1]
        self.residuals = self.counts - self.expected
        _, first, cell_of = np.unique(records.cells, return_index=True, return_inverse=True)
        # What Q holds of each record paired with itself.
        self.self_pairs = float(self.counts.sum())
        if fit.basis.is_binomial:
            shares = binomial.share(fit.basis.predictor(fit.beta, study.record_values(bool(fit.basis.of_kind(Field)))))
            # Σ (y − p)² over all the group's places.
            self.self_pairs += (
                self.expected.sum() - self.variances.sum() - 2 * weights @ (shares * (labels < bins.count))
            )
            own, places = np.bincount(cell_of, weights), group_places(study, progress)[first]
            self.repeats = binomial_dispersion(own, places, shares[first], cell_squares, self.information[0, 0]) - 1
        else:
            self.repeats = repeat_dispersion(cell_of, weights, cell_squares) - 1
        self.absorbed = self._absorbed(fit.covariance)
        self._excesses: list[tuple[Basis, ScoreVariance]] = []

    @property
    def variances(self) -> Array:
        """The variance of each bin's count, for independent records. A Poisson count's is its expectation."""
        return self.totals[0]

    def _absorbed(self, covariance: Array) -> Array:
        """Return Z, with ZᵀZ = B H⁻¹ Bᵀ: the directions in which the fit has absorbed the residuals.

        `covariance` may leave out last terms whose B is zero.
        """
        absorbed = product(covariance_root(covariance), self.totals[: len(covariance)])
        if len(absorbed) > _MOST_DIRECTIONS:
            return product(np.linalg.eigh(gram(absorbed))[1][:, -_MOST_DIRECTIONS:].T, absorbed)
        return absorbed

    def _moments(self, terms: Array, weights: Array) -> tuple[Array, Array]:
        return self.fit.basis.moments(self.fit.beta, terms, weights)

    def _bin_terms(self, basis: Basis, progress: Progress) -> tuple[Array, Array, Array, float]:
        """B = Σ variance × x in each bin; the information; μ in each bin; and the pairs expected within cells."""
        fit, bins = self.fit, self.bins
        # The smooth forms' information is dear, and the fit has it already.
        known = basis is fit.basis and bool(basis.of_kind(Niche))

        def accumulate(part: Callable) -> tuple[Array, Array, Array, float]:
            values, weights, places = part()
            if fit.basis.of_kind(Field):
                values = np.vstack([values, self.study.cells.ground.earth_positions(*places).T])
            if (exposure := fit.basis.exposure(values)) is not None:
                live = np.flatnonzero(exposure)
                values, weights = values[:, live], (weights * exposure)[live]
                places = places[0][live], places[1][live]
            labels = bins.of(*places)
            totals, information = np.zeros((bins.count + 1, basis.size)), np.zeros((basis.size, basis.size))
            order = np.argsort(labels.astype(np.int16), kind="stable")
            values, weights, labels = np.take(values, order, axis=1), weights[order], labels[order]
            counts = np.empty(len(weights))
            for chunk, matrix in basis.chunks(values):
                progress.check()
                fitted_terms = matrix if basis is fit.basis else fit.basis.matrix(values[:, chunk])
                counts[chunk], variances = self._moments(fitted_terms, weights[chunk])
                if not known:
                    information += gram(matrix * np.sqrt(variances))
                matrix *= variances
                distinct, sums = sum_by_label(labels[chunk], matrix)
                totals[distinct] += sums.T
            # A place cannot pair with itself.
            partners = counts * (1 - 1 / weights) if fit.basis.is_binomial else counts
            expected = np.bincount(labels, counts, bins.count + 1)[:-1]
            return totals[:-1].T, information, expected, float(counts @ partners) / bins.step**2

        totals, information, squares = np.zeros((basis.size, bins.count)), np.zeros((basis.size, basis.size)), 0.0
        expected = np.zeros(bins.count)
        for more_totals, more_information, more_expected, more_squares in progress.map(accumulate, bins.parts()):
            expected += more_expected
            totals += more_totals
            information += more_information
            squares += more_squares
        return totals, fit.information if known else information, expected, squares

    def _kernel(self, width: float) -> KernelProducts:
        axes = self.bins.kernel(width)
        zk = self.bins.smooth(axes, self.absorbed) if width else self.absorbed
        return KernelProducts(axes, zk, product(zk, self.absorbed.T))

    def _excess_pairs(self, kernel: KernelProducts, repeats: float = 0.0) -> float:
        """Q = RᵀKR, less what each record paired with itself and its repeats gives."""
        q = self.residuals @ self.bins.smooth(kernel.axes, self.residuals)
        return float(q - (1 + repeats) * (self.self_pairs - np.trace(kernel.zkz)))

    def _overlap(self, kernel: KernelProducts) -> float:
        """tr(KPKP), where P = M − ZᵀZ is the variance of Poisson residuals."""
        mu = self.variances
        before_fitting = mu @ self.bins.smooth([axis * axis for axis in kernel.axes], mu)
        cross_term = 2 * np.einsum("ij,ij->j", kernel.zk, kernel.zk) @ mu
        return float(before_fitting - cross_term + np.sum(kernel.zkz * kernel.zkz))

    @cached_property
    def p_value(self) -> float:
        """The p-value of the test that the records are Poisson, against clustering.

        Each width's tail comes from a gamma distribution with three moments; Šidák's rule joins them.
        """
        from scipy.special import gammaincc

        tails, mu = [1.0], self.variances
        for width in _TESTED_WIDTHS:
            self.progress.check()
            kernel = self._kernel(width)
            squared, cubed = (self.bins.smooth([axis**power for axis in kernel.axes], mu) for power in (2, 3))
            variance = 2 * self._overlap(kernel)
            variance_before_fitting = 2 * mu @ squared
            if variance > 0.02 * variance_before_fitting:
                skewness = (4 * mu @ cubed + (32 / 3 if width else 8) * mu @ squared**2) / variance_before_fitting**1.5
                shape = 4 / skewness**2
                # A continuity correction: Q counts each pair twice, so it moves in steps of 2.
                z = (self._excess_pairs(kernel) - 1) / np.sqrt(variance)
                tails.append(float(gammaincc(shape, max(shape + z * np.sqrt(shape), 0))))
        return float(-np.expm1(len(_TESTED_WIDTHS) * np.log1p(-min(*tails, 1 - 1e-12))))

    @cached_property
    def clusters(self) -> _Clusters:
        """The Thomas process that fits the residuals best: the width that explains most, with its size."""
        gains, sizes = [], []
        for width in _FITTED_WIDTHS:
            self.progress.check()
            kernel = self._kernel(width)
            pairs = max(self._excess_pairs(kernel, self.repeats), 0)
            overlap = self._overlap(kernel)
            usable = overlap > 1e-9 * self.variances @ self.variances
            sizes.append(pairs / overlap if usable else 0.0)
            gains.append(pairs * sizes[-1])
        best = int(np.argmax(gains))
        return _Clusters(_FITTED_WIDTHS[best], sizes[best])

    def cluster_size(self, width: float) -> tuple[float, float]:
        """Estimate the size a of a Thomas process of this width in bins, and its standard error without clusters."""
        kernel = self._kernel(width)
        overlap = self._overlap(kernel)
        if overlap <= 1e-9 * self.expected @ self.expected:
            return 0.0, np.inf
        return self._excess_pairs(kernel, self.repeats) / overlap, (1 + self.repeats) * float(np.sqrt(2 / overlap))

    def excess(self, basis: Basis) -> ScoreVariance:
        """Return the information H of a basis under the fitted intensity, and the excess cH + aBᵀKB."""
        for known, result in self._excesses:
            if known is basis:
                return result
        totals, information = self.totals, self.information
        if basis is not self.fit.basis:
            totals, information = self._bin_terms(basis, self.progress)[:2]
        smoothed = self.bins.smooth(self.bins.kernel(self.clusters.width), totals)
        excess = self.repeats * information + self.clusters.size * product(smoothed, totals.T)
        result = ScoreVariance(information, excess)
        self._excesses.append((basis, result))
        return result

    @property
    def found(self) -> bool:
        """Whether the test finds clustering."""
        return self.p_value <= LEVEL

    @property
    def reach(self) -> float:
        """The distance within which records are near-twins, or 0 if they do not cluster."""
        if not self.found:
            return 0.0
        return max(2 * self.clusters.width, 1.0) * self.bins.side if self.clusters.size else 1.5 * self.study.cells.size

    def dispersion(self) -> Dispersion:
        """Return the dispersion that the choice of smoothness allows for. Standard errors allow for all clustering."""
        repeats = 1 + self.repeats
        if not self.found:
            return Dispersion(repeats, repeats)
        total = max(self.fit.inflation(self.excess(self.fit.basis).excess), repeats)
        if self.clusters.width > _TIGHT_WIDTH:
            total = min(total, _MOST_FOR_WIDE * repeats)
        return Dispersion(repeats, total)


@dataclass
class Clustering:
    """An assessment, and whether standard errors and model choice allow for what it measured."""

    assessment: Assessment
    allowed: bool

    @classmethod
    def of(cls, assess: Callable[[], Assessment], mode: ClusteringMode) -> Clustering | None:
        """Assess clustering as the mode asks, or return None if it is to be ignored."""
        if mode == ClusteringMode.IGNORE:
            return None
        assessment = assess()
        return cls(assessment, mode == ClusteringMode.ALWAYS or assessment.found)


def describe(clustering: Clustering | None) -> str:
    """Say in a sentence what the test found, and what that means for the standard errors."""
    if clustering is None:
        return tr("Clustering was not tested: the standard errors take the records to be independent, as in the paper.")
    p = "p < 0.001" if clustering.assessment.p_value < 0.001 else f"p = {clustering.assessment.p_value:.2g}"
    if clustering.assessment.p_value <= LEVEL:
        return tr(
            "The records cluster more than the model explains ({p}), so standard errors and model choice allow for "
            "clustering.",
            p=p,
        )
    if clustering.allowed:
        return tr(
            "The test found no clustering ({p}), but standard errors and model choice allow for it, as asked.", p=p
        )
    if clustering.assessment.fit.basis.is_binomial:
        return tr(
            "The test found no sign that the places depend on each other ({p}), so binomial standard errors are used.",
            p=p,
        )
    return tr(
        "The test found no sign that the records depend on each other ({p}), so Poisson standard errors are used.", p=p
    )
