"""The clumping of a pooled fit's data: of each species' records, of its survey sites, and of all records together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..model.choices import ClusteringMode
from ..model.equations import expected_counts
from ..model.fitting.dispersion import Dispersion
from ..model.fitting.plan import Plan
from ..model.fitting.refinement import Fit
from ..model.pooled.community import Clumping
from ..model.pooled.pool import Member, Pool
from ..model.pooled.uncertainty import Posterior
from ..runtime.arrays import Array, add_up, slices
from ..runtime.products import product
from ..runtime.progress import Progress
from ..study.placing import Placed
from ..study.study import Study
from .bins import Bins
from .clustering import Assessment
from .site_clustering import SiteAssessment

# The Gaussian that has the mass of a single bin.
_WIDTH_OF_A_BIN = 0.4
_SPECIES_AT_ONCE = 16


def _as_fit(pool: Pool, beta: Array, information: Array, covariance: Array, weights: Array | None = None) -> Fit:
    """One source's part in the pooled fit, as an assessment takes it."""
    plan = Plan(pool.form, pool.basis, pool.shared_penalty, record_weights=weights)
    freedom = max(float(np.sum(covariance * information)), 1e-9)
    return Fit(plan, beta, np.arange(len(beta)), information, covariance, freedom, [])


@dataclass
class ClumpFinder:
    """Measures the clumping of a pool's members when called, and that of all their records by `together`.

    `study` holds all species' records, and `own` says which are each one's.
    """

    study: Study
    own: Mapping[str, Array]
    sites: Placed | None
    mode: ClusteringMode
    progress: Progress

    def __call__(self, pool: Pool, members: Sequence[Member]) -> list[Clumping]:
        if not members:
            return []
        posterior, alone = Posterior(pool), self.progress.quiet(threads=1).unmeasured()
        return list(self.progress.map(lambda m: self._clumping(pool, m, posterior.covariance(m), alone), members))

    def _allowed(self, assessment: Assessment | None) -> bool:
        if assessment is None or self.mode == ClusteringMode.IGNORE:
            return False
        return self.mode == ClusteringMode.ALWAYS or assessment.found

    def _clumping(self, pool: Pool, member: Member, covariance: Array, progress: Progress) -> Clumping:
        species = member.species
        of_records = of_sites = None
        records = self.study.records.some(self.own[species.name])
        found = [records, *([self.sites.some(species.occupied)] if self.sites else [])]
        presences = Placed(*(np.concatenate(arrays, axis=-1) for arrays in zip(*(vars(p).values() for p in found))))
        bins = Bins(replace(self.study, records=presences), progress)
        if species.count:
            fit = _as_fit(pool, member.beta, member.visit.of_records, covariance, member.tally.weights)
            of_records = Assessment(replace(self.study, records=records), fit, progress, bins)
        if self.sites and len(species.visited):
            fit = _as_fit(pool, member.beta, pool.of_survey(member)[1], covariance)
            labels = bins.of(*self.study.cells.grid.centres(self.sites.cells[species.visited]))
            terms, plots = pool.terms_at_sites(species), pool.plots(species, member.beta)
            of_sites = SiteAssessment(bins, labels, terms, plots, fit, progress)
        sources = [source for source in (of_records, of_sites) if source]
        dispersion = np.average([s.dispersion() for s in sources], axis=0, weights=[s.fit.freedom for s in sources])
        in_records, in_sites = (
            source.excess(pool.basis).excess if source and self._allowed(source) else None
            for source in (of_records, of_sites)
        )
        between = None
        if of_records and of_sites and in_records is not None and in_sites is not None:
            between = _between(of_records, of_sites)
        return Clumping(Dispersion(*dispersion.tolist()), in_records, in_sites, between)

    def together(self, pool: Pool) -> Array | None:
        """Return what clumps add to the variance of the score of all records as one pattern, or None.

        Recorders who list many species at a place make the shared bias less certain than each species' own clumps say.
        """
        members = [member for member in pool.members if member.species.count]
        if len(members) < 2 or not len(pool.shared) or self.mode == ClusteringMode.IGNORE:
            return None
        records = self.study.records.some(np.concatenate([self.own[m.species.name] for m in members]))
        weights = np.concatenate(
            [np.ones(m.species.count) if m.tally.weights is None else m.tally.weights for m in members]
        )
        information = add_up(member.visit.of_records for member in members)
        penalty = pool.shared_penalty.quadratic + add_up(member.penalty.quadratic for member in members)
        fit = _as_fit(pool, members[0].beta, information, np.linalg.pinv(information + penalty, 1e-10, True), weights)
        betas = np.array([member.beta for member in members])
        assessment = _OfAllRecords(betas, replace(self.study, records=records), fit, self.progress)
        return assessment.excess(pool.basis).excess if self._allowed(assessment) else None


class _OfAllRecords(Assessment):
    """Their intensity is the sum of the species'."""

    def __init__(self, betas: Array, study: Study, fit: Fit, progress: Progress) -> None:
        self._betas = betas
        super().__init__(study, fit, progress)

    def _moments(self, terms: Array, weights: Array) -> tuple[Array, Array]:
        groups = slices(len(self._betas), _SPECIES_AT_ONCE)
        counts = add_up(expected_counts(self._betas[some], terms, weights).sum(axis=0) for some in groups)
        return counts, counts


def _between(records: Assessment, sites: SiteAssessment) -> Array | None:
    """The covariance of the two sources' scores, ρ √(aa′) BKB′ᵀ, where patches of the species itself clump both.

    K is the geometric mean of their kernels, so that any ρ up to 1 is a possible one.
    """
    bins = records.bins
    widths = np.maximum([records.clusters.width, sites.clusters.width], _WIDTH_OF_A_BIN)
    width = float(np.sqrt(np.mean(widths**2)))
    kernel = bins.kernel(width)

    def size(first: Assessment, second: Assessment, self_pairs: float = 0.0, self_overlap: float = 0.0) -> float:
        """Excess pairs over what a size of 1 gives. The fit absorbs a like part of all three, so ρ is spared."""
        overlap = first.expected @ bins.smooth([axis**2 for axis in kernel], second.expected) - self_overlap
        pairs = first.residuals @ bins.smooth(kernel, second.residuals) - self_pairs
        return max(float(pairs / overlap), 0.0) if overlap > 0 else 0.0

    across = size(records, sites)
    within = size(records, records, (1 + records.repeats) * records.counts.sum())
    within *= size(sites, sites, sites.counts.sum(), sites.self_overlap)
    if not across or not within:
        return None
    strength = min(across / np.sqrt(within), 1) * np.sqrt(records.clusters.size * sites.clusters.size)
    return strength * widths.prod() / width**2 * product(bins.smooth(kernel, records.totals), sites.totals.T)
