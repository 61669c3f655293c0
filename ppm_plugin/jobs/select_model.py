"""Choosing among forms and subsets of the covariates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from ..checks.clustering import Clustering
from ..estimation.study_fit import FitResult, PreparedStudy, conclude
from ..model.choices import ClusteringMode
from ..model.fitting.refinement import Fit
from ..model.fitting.selection import MOST_FOR_ALL_SUBSETS, Candidate, Search
from ..model.terms.specification import Specification
from ..runtime.errors import FitError
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Table
from ..runtime.text import tr
from ..study.study import Study


@dataclass
class Selection:
    """The candidates, best first, and the best one's fit."""

    candidates: list[Candidate]
    best: FitResult
    stepwise: bool
    # Each form with all the covariates.
    fullest: list[Candidate]

    def table(self) -> Table:
        deltas = np.array([candidate.criterion for candidate in self.candidates]) - self.candidates[0].criterion
        weights = np.where(np.isfinite(deltas), np.exp(-deltas / 2), np.nan)
        columns: dict[str, type] = {"form": int, "variables": str, "terms": int}
        columns.update(dict.fromkeys(["log_likelihood", "aic", "criterion", "delta", "weight"], float), reason=str)
        rows = [
            (c.form, ",".join(c.names), c.terms, c.log_likelihood, c.aic, c.criterion, delta, weight, c.failure)
            for c, delta, weight in zip(self.candidates, deltas, weights / np.nansum(weights))
        ]
        return Table.of(columns, rows)


def select_model(
    study: Study, specification: Specification, clustering_mode: ClusteringMode, progress: Progress
) -> Selection:
    """Rank the forms and subsets of the covariates, by AIC or, for clustered records, composite AIC."""
    prepared = PreparedStudy(study, progress.stage(Stage.SEARCH))
    search = Search(prepared.problem, specification, progress)
    if search.stepwise:
        progress.warn(
            tr(
                "With more than {most} covariates the search is stepwise, and may miss the best subset.",
                most=MOST_FOR_ALL_SUBSETS,
            )
        )
    ranked = search.run(lambda candidate: candidate.aic, progress)
    if ranked[0].failure:
        raise FitError(ranked[0].failure)
    reference = search.in_full(ranked[0], progress)
    clustering = Clustering.of(partial(prepared.assessment, reference), clustering_mode)
    best = reference
    if clustering and clustering.allowed:
        first, ranked = ranked[0], search.run(_composite_aic(search, reference, clustering), progress)
        if ranked[0] is not first:
            best = search.in_full(ranked[0], progress)
    if not ranked[0].rows:
        progress.warn(
            tr(
                "No covariate earns its place, so the best model's map is flat. The flexible form may find a weaker "
                "pattern."
            )
        )
    fullest = sorted((candidate for candidate in ranked if candidate.rows == search.optional), key=lambda c: c.form)
    if failed := sum(bool(candidate.failure) for candidate in ranked):
        progress.warn(
            tr("Candidates that could not be fitted: {count}. The table of models gives the reasons.", count=failed)
        )
    fitted = conclude(prepared, best, search.level, specification, clustering, progress)
    return Selection(ranked, fitted, search.stepwise, fullest)


def _composite_aic(search: Search, reference: Fit, clustering: Clustering) -> Callable[[Candidate], float]:
    """−2 l + 2 tr(H⁻¹V), with H and V taken for all candidates under the best Poisson model's intensity."""
    if search.stepwise:
        # All terms together could be too many to hold, so each costs the reference model's average.
        inflation = reference.inflation(clustering.assessment.excess(reference.basis)[1])
        return lambda candidate: 2 * (inflation * candidate.terms - candidate.log_likelihood)
    basis = search.problem.basis(sorted([*search.optional, *search.always]), max(search.forms), search.specification)
    information, excess = clustering.assessment.excess(basis)
    position = {name: term for term, name in enumerate(basis.names(search.variables))}

    def criterion(candidate: Candidate) -> float:
        block = np.ix_(*[[position[name] for name in candidate.estimates or ()]] * 2)
        return candidate.aic + 2 * float(np.trace(np.linalg.lstsq(information[block], excess[block], rcond=1e-13)[0]))

    return criterion
