"""What the survey changed: each species' map beside the one that the records alone give."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...model.equations import expected_counts
from ...model.pooled.fitting import without_survey
from ...model.pooled.terms import habitat_of
from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.progress import Progress
from .fit import PooledResult


class SurveyEffect(NamedTuple):
    """How one species' pooled map differs from that of its records alone."""

    # Of the common habitat terms: the map from the records alone, with the same total as the pooled one.
    beta_alone: Array
    # The share of that total that the survey moved to other cells.
    moved: float


def survey_effects(result: PooledResult, progress: Progress) -> dict[str, SurveyEffect]:
    """For the species of both sources whose records suffice by themselves."""
    pool, least = result.pool, result.pooling.least_records
    both = {name for name, fit in result.fits.items() if fit.species.in_both and fit.species.count >= least}
    try:
        members = [m for m in without_survey(pool, progress).members if m.species.name in both] if both else []
    except FitError:
        # Only the survey made the bias estimable, so there is nothing to compare with.
        return {}
    if not members:
        return {}
    fits, basis = [result.fits[member.species.name] for member in members], habitat_of(pool.basis)
    values, areas = pool.community.environment.sample
    # All these species were searched for in the same conditions.
    terms, effects = basis.matrix(fits[0].model.clamped(values)), {}
    for member, fit in zip(members, fits):
        progress.check()
        beta = member.habitat.in_common(pool.basis, member.beta[member.habitat.positions])
        alone, pooled = expected_counts(np.array([beta, fit.common_beta]), terms, areas)
        beta[0] += np.log(pooled.sum() / alone.sum())
        moved = float(np.abs(alone / alone.sum() - pooled / pooled.sum()).sum() / 2)
        effects[member.species.name] = SurveyEffect(beta, moved)
    return effects
