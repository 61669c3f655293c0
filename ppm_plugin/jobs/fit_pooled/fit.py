"""Fitting all species of the records and the survey together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...checks.pooled_clustering import ClumpFinder
from ...estimation.study_fit import log_form
from ...model.choices import ClusteringMode
from ...model.fitting.refinement import CONVERGED
from ...model.pooled.community import Community
from ...model.pooled.fitting import fit_community, maximise_on
from ...model.pooled.models import Assembly, SpeciesFit
from ...model.pooled.pool import Pool
from ...model.pooled.uncertainty import Errors
from ...model.terms.specification import Specification
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, logged
from ...runtime.progress import Progress
from ...runtime.stages import Stage
from ...runtime.text import listing, tr
from ...study.ladder import StudyLadder
from ...study.loading import StudyInputs, load_together
from ...study.reach_choice import check_whole_region
from ...study.study import Study
from ...study.survey_sites import Sites, place_sites
from . import advice
from .plot_areas import plot_areas
from .sources import Sources
from .species_list import Entry, list_species

# Where the ladder may stop short of the cells, the form and the smoothness are chosen on at most this many points.
_FIRST_POINTS = 250_000


@dataclass(frozen=True)
class Pooling:
    """What the user asked for."""

    specification: Specification
    clustering_mode: ClusteringMode
    plot_area_m2: float | None
    least_records: int


@dataclass
class PooledResult:
    """The pooled fit, its data, and each species' model."""

    study: Study
    sources: Sources
    sites: Sites | None
    pooling: Pooling
    # Every species of either source, and the fits of those that have one.
    entries: list[Entry]
    fits: dict[str, SpeciesFit]
    pool: Pool
    shared_coefficients: list[list]
    # Of the pool's own coefficients of the bias.
    shared_covariance: Array
    # The species whose records and survey ask for different responses.
    disagreeing: list[str]
    # Those that bear on every species.
    findings: list[Finding]

    @property
    def has_bias(self) -> bool:
        return bool(len(self.pool.shared)) or self.pool.basis.effort_row is not None

    @property
    def sites_used(self) -> int:
        return int(np.count_nonzero(np.any([entry.found >= 0 for entry in self.entries], axis=0)))


def fit_pooled(inputs: StudyInputs, sources: Sources, pooling: Pooling, progress: Progress) -> PooledResult:
    """Fit every species that has enough records and occupied sites, in one likelihood."""
    survey = sources.survey
    inputs = replace(inputs, survey_sites=survey.sites if survey else None)
    study = load_together(inputs, progress)
    sites = place_sites(survey.sites, study, progress) if survey else None
    environment, ladder = study.environment(False, progress), StudyLadder(study, progress)
    check_whole_region(study, progress)
    entries = list_species(study, survey, sites, pooling.least_records, progress)
    _check_any_left(entries)
    first = len(ladder.sizes) - 1
    if ladder.may_stop_early:
        first = max(0, int(np.searchsorted(ladder.sizes, _FIRST_POINTS, "right")) - 1)
    exposures = study.record_exposures()
    relative_sizes = None
    if survey and sites:
        usual_m2, relative_sizes = plot_areas(survey.sizes, sites.placed.which, pooling.plot_area_m2, progress)
        pooling = replace(pooling, plot_area_m2=usual_m2)
    plot_area, findings = advice.plot_area(pooling.plot_area_m2, study, sites is not None, progress)
    community = Community(
        environment,
        ladder.level(first),
        sites.placed.values if sites else study.records.values[:, :0],
        plot_area,
        [entry.species(study, exposures) for entry in entries if not entry.failure],
        relative_sizes,
    )
    mode = pooling.clustering_mode
    own = {entry.name: entry.records for entry in entries}
    clumps = ClumpFinder(study, own, sites.placed if sites else None, mode, progress.stage(Stage.SEARCH))
    pool = fit_community(community, pooling.specification, clumps, mode != ClusteringMode.IGNORE, progress)
    level = _climb(pool, ladder, first, progress)
    for entry in entries:
        entry.failure = pool.failures.get(entry.name, entry.failure)
    _check_any_left(entries)
    errors = Errors(pool, clumps.together(pool))
    area_known = pooling.plot_area_m2 is not None
    progress.stage(Stage.PREDICTION)
    assembly = Assembly(errors, study.landscape.parts(), study.cells.ground.in_km, area_known, progress)
    fits = {member.species.name: assembly.species_fit(member) for member in progress.each(pool.members)}
    for fit in fits.values():
        fit.model.summary.within_reach = study.reach is not None
    quadrature = pool.community.quadrature
    log_form(pool.form, quadrature.size, quadrature.resolution, study.cells.ground.unit, progress)
    if ladder.steps[level] > 1:
        findings += logged(advice.check_quadrature(pool, study, progress), progress)
    findings += logged(advice.check_pooling(pool, sources, progress), progress)
    advice.warn_of_species(entries, fits, community, progress)
    shared = assembly.shared_coefficients(), errors.covariances(pool.members[0])[0][np.ix_(pool.shared, pool.shared)]
    disagreeing = advice.disagreeing_species(entries, fits)
    logged(advice.check_agreement(disagreeing, pool), progress)
    return PooledResult(
        study, sources, sites, pooling, entries, fits, pool, *shared, disagreeing, study.findings + findings
    )


def _climb(pool: Pool, ladder: StudyLadder, level: int, progress: Progress) -> int:
    """Refine the quadrature until no species' log-likelihood has changed much twice in a row."""
    settled = 0
    while settled < 2 and level < len(ladder.sizes) - 1 and pool.members:
        before, level = {member: member.log_likelihood for member in pool.members}, level + 1
        maximise_on(pool, ladder.level(level), progress)
        settled = settled + 1 if all(abs(m.log_likelihood - before[m]) < CONVERGED for m in pool.members) else 0
    return level


def _check_any_left(entries: Sequence[Entry]) -> None:
    if all(entry.failure for entry in entries):
        reasons = listing((f"{entry.name}: {entry.failure.rstrip('.')}" for entry in entries), 3)
        raise PpmError(tr("No species could be fitted ({reasons}).", reasons=reasons))
