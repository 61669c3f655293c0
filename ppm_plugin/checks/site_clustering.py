"""Whether neighbouring survey sites agree more than their fitted chances explain.

A site's residual r = ∂l/∂η has variance w, and rises by wε where log intensity is ε above the fit. So r and w take the
places of the records' residuals and fitted counts. A single yes or no cannot vary more than its chance allows, so only
pairs of different sites count.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..model.equations import information
from ..model.fitting.refinement import Fit
from ..model.pooled.plots import Plots
from ..model.terms.basis import Basis
from ..runtime.arrays import Array
from ..runtime.products import product
from ..runtime.progress import Progress
from .bins import Bins
from .clustering import Assessment, KernelProducts, ScoreVariance

# Of the overlap with each site paired with itself too. With less, hardly any sites are neighbours at that width.
_LEAST_OVERLAP = 0.1


class SiteAssessment(Assessment):
    """Tests and measures clustering in the residuals of a survey's sites.

    `labels` are the sites' bins, and `terms` the first rows of the fit's design matrix at them.
    """

    def __init__(self, bins: Bins, labels: Array, terms: Array, plots: Plots, fit: Fit, progress: Progress) -> None:
        self.study, self.fit, self.progress, self.bins = bins.study, fit, progress, bins
        size, self._terms = len(terms), terms
        self._weights = weights = np.where(labels < bins.count, plots.expected, 0)

        def binned(values: Array) -> Array:
            return np.bincount(labels, values, bins.count + 1)[:-1]

        self.totals = np.zeros((fit.basis.size, bins.count))
        self.totals[:size] = [binned(weights * term) for term in terms]
        self.expected = self.totals[0]
        self.residuals = binned(plots.residuals)
        covariance = fit.covariance[:size, :size]
        taken = weights**2 * np.einsum("ij,ij->j", product(covariance, terms), terms)
        self.counts = binned(plots.residuals**2 + taken)
        self.self_pairs = float(self.counts.sum())
        self.repeats = 0.0
        self.absorbed = self._absorbed(covariance)
        self.self_overlap = float(np.sum((weights - taken) ** 2))

    def _overlap(self, kernel: KernelProducts) -> float:
        all_pairs = super()._overlap(kernel)
        return all_pairs - self.self_overlap if self.self_overlap < (1 - _LEAST_OVERLAP) * all_pairs else 0.0

    def excess(self, basis: Basis) -> ScoreVariance:
        """Return the survey's information and its excess, always for the fit's own basis."""
        return ScoreVariance(self.fit.information, self._excess)

    @cached_property
    def _excess(self) -> Array:
        """a (BKBᵀ − Σ w²xxᵀ)"""
        size = len(self._terms)
        (width, strength) = self.clusters
        totals, excess = self.totals[:size], np.zeros_like(self.fit.information)
        pairs = product(self.bins.smooth(self.bins.kernel(width), totals), totals.T)
        sizes, axes = np.linalg.eigh(pairs - information(self._terms, self._weights**2))
        excess[:size, :size] = information(axes, strength * np.maximum(sizes, 0))
        return excess
