"""Fitting a community: which form, and the stages from a small sample to the whole quadrature."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..choices import Form
from ..quadrature import Quadrature
from ..terms.specification import PAPER_FORMS, RECORDS_PER_TERM, Specification
from .community import Community
from .integrators import OwnSamples, on_even_sample, on_points, with_sampled_information, worth_sampling
from .joining import open_pool
from .newton import EXACT, Newton
from .pool import Pool
from .terms import common_basis, habitat_of, rows_to_use
from .tuning import ROUGH, Assessor, Smoothness, with_slight_ridge
from .uncertainty import Posterior

# With sampled information, a last step of this size misses the maximum by about a tenth of itself.
_NEARLY_EXACT = 0.02


def fit_form(
    community: Community,
    rows: Sequence[int],
    form: Form,
    specification: Specification,
    assess: Assessor,
    progress: Progress,
) -> Pool:
    """Fit all species in one form: first on samples, which settle the smoothness, and then on the quadrature."""
    pool = open_pool(community, rows, form, specification, progress)
    smoothness = Smoothness(pool, progress)
    Newton(pool, on_even_sample(pool, progress), 10 * ROUGH, progress).maximise()
    samples = OwnSamples(pool, progress) if smoothness.has_choices or worth_sampling(pool, 20) else None
    if samples and smoothness.has_choices:
        smoothness.choose(samples, assess)
    smoothness.finish(samples)
    del samples, smoothness
    maximise_on(pool, community.quadrature, progress)
    return pool


def maximise_on(pool: Pool, quadrature: Quadrature, progress: Progress) -> None:
    """Maximise on a quadrature, from the pool's present coefficients and with its present penalties."""
    pool.community = replace(pool.community, quadrature=quadrature)
    if pool.form >= Form.SMOOTH and worth_sampling(pool, 6):
        Newton(pool, with_sampled_information(pool, progress), _NEARLY_EXACT, progress).maximise()
    else:
        Newton(pool, on_points(pool, quadrature.parts, progress), EXACT, progress).maximise()


def fit_community(
    community: Community, specification: Specification, assess: Assessor, allow_for_clumps: bool, progress: Progress
) -> Pool:
    """Fit the form that was asked for, or choose one.

    All species get one form. With `allow_for_clumps`, every member ends with its clumping measured.
    """
    rows = rows_to_use(community, progress)

    def fit(form: Form) -> Pool:
        return fit_form(community, rows, form, specification, assess, progress)

    def assessed(pool: Pool) -> Pool:
        unknown = [member for member in pool.members if allow_for_clumps and member.clumping is None]
        for member, clumping in zip(unknown, assess(pool, unknown) if unknown else ()):
            member.clumping = clumping
        return pool

    if specification.form != Form.AUTO:
        return assessed(fit(specification.form))
    if _enough_for_the_paper(community, rows, progress):
        if pools := [pool for pool in map(fit, PAPER_FORMS) if not pool.failures]:
            freedoms = [Posterior(pool).freedoms() for pool in pools]
            costs = np.ones(len(community.species))
            if allow_for_clumps:
                costs = Posterior(assessed(_least(pools, [freedom.sum() for freedom in freedoms]))).inflations()
            return assessed(_least(pools, [float(freedom @ costs) for freedom in freedoms]))
        progress.warn(tr("None of the paper's forms has a maximum for every species, so the flexible form was used."))
    return assessed(fit(Form.FLEXIBLE))


def _least(pools: Sequence[Pool], costs: Sequence[float]) -> Pool:
    """Choose by AIC, with these costs of the terms. Forms can coincide, and then the simplest names the model."""
    criteria = np.array([2 * (cost - pool.log_likelihood) for pool, cost in zip(pools, costs)])
    return pools[int(np.argmax(criteria <= criteria.min() + 1e-4))]


def _enough_for_the_paper(community: Community, rows: Sequence[int], progress: Progress) -> bool:
    terms = habitat_of(common_basis(community.environment, rows, Form.INTERACTIONS, Specification())).size
    scarce = [species.name for species in community.species if species.places < RECORDS_PER_TERM * terms]
    if scarce:
        progress.info(
            tr(
                "Some species have too few places for the paper's {terms} terms ({names}), so the flexible form is "
                "used for all.",
                terms=terms,
                names=listing(scarce, 4),
            )
        )
    return not scarce


def without_survey(pool: Pool, progress: Progress) -> Pool:
    """Refit roughly to the records alone, at the same smoothness, and return a new pool."""
    alone = copy(pool)
    alone.members, alone.failures = [], {}
    for member in pool.members:
        if member.species.count:
            species = replace(member.species, found=np.zeros(0, np.int8))
            penalty = with_slight_ridge(pool, member.penalty, member.own)
            own = member.own[member.own != pool.recording]
            alone.members.append(replace(member, species=species, own=own, penalty=penalty))
    alone.shared_penalty = with_slight_ridge(pool, pool.shared_penalty, pool.shared)
    Newton(alone, OwnSamples(alone, progress), ROUGH, progress).maximise()
    return alone
