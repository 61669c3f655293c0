"""Setting up a pool: which terms each species estimates, and where it starts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.products import product
from ...runtime.progress import Progress
from ..choices import Form
from ..fitting.dispersion import pile_weights
from ..fitting.plan import estimable
from ..fitting.solver import Penalty
from ..terms.specification import Specification, check_support
from .community import Community, Species
from .pool import Member, Pool, Tally
from .region import informations
from .terms import ABSENT, Habitat, common_basis, habitat_of


def open_pool(
    community: Community, rows: Sequence[int], form: Form, specification: Specification, progress: Progress
) -> Pool:
    """Start a pool with each species at its flat map. A species with too few data goes to the pool's failures."""
    pool = Pool(community, form, common_basis(community.environment, rows, form, specification))
    check_support(pool.basis, 1, form, 1)
    flat_information = _FlatInformation(pool, progress)
    none_empty = np.zeros(0, int)
    smooth, variables = form >= Form.SMOOTH, community.environment.variables
    for species in community.species:
        progress.check()
        # The smooth forms' terms are penalised, so they can be estimated whether seen or not.
        seen = np.ones(pool.basis.size, bool) if smooth else np.diag(flat_information.of(species, none_empty)) > 0
        habitat = Habitat.of(pool.basis, variables, community.presences(species), seen, smooth)
        own = habitat.positions
        if not smooth:
            information = flat_information.of(species, habitat.empty)[np.ix_(own, own)]
            own = own[estimable(information, np.zeros(len(own), bool))]
        try:
            check_support(pool.basis, 1 if smooth else len(own), form, species.places)
        except FitError as error:
            pool.failures[species.name] = str(error)
            continue
        flat = _flat(pool, species, habitat)
        own = np.r_[own, pool.recording] if species.in_both else own
        pool.members.append(
            Member(species, habitat, own, _tally(pool, species), flat, flat, Penalty.none(pool.basis.size))
        )
    return pool


class _FlatInformation:
    """The information of a constant map, which shows the terms that repeat others where a species was looked for."""

    def __init__(self, pool: Pool, progress: Progress) -> None:
        self._pool, self._progress, self._basis = pool, progress, habitat_of(pool.basis)
        self._basis.effort_row = pool.basis.effort_row
        self._of_region: dict[bytes, Array] = {}

    def of(self, species: Species, empty: Array) -> Array:
        """Return it for a species, outside the classes whose terms are `empty`."""
        pool, size = self._pool, self._basis.size
        live = pool.terms_at_sites(species)[empty].sum(axis=0) == 0
        total = pool.site_sums(species, np.zeros(len(live)), live / max(len(live), 1))[1][:size, :size]
        if species.count and empty.tobytes() not in self._of_region:
            beta = np.zeros((1, size))
            beta[0, empty] = ABSENT
            of_region = informations(self._basis, beta, pool.community.quadrature.parts, self._progress)[0]
            self._of_region[empty.tobytes()] = of_region / of_region[0, 0]
        return total + self._of_region[empty.tobytes()] if species.count else total


def _flat(pool: Pool, species: Species, habitat: Habitat) -> Array:
    beta, community = np.zeros(pool.basis.size), pool.community
    beta[habitat.empty] = ABSENT
    if len(species.visited):
        mean_area = np.mean(community.plot_areas(species))
        beta[0] = np.log(-np.log1p(-len(species.occupied) / len(species.visited)) / mean_area)
    if species.count:
        rate = np.log(species.count / community.environment.total_effort)
        beta[pool.recording if species.in_both else 0] = rate - beta[0]
    return beta


def _tally(pool: Pool, species: Species) -> Tally:
    basis, weights = pool.basis, None
    if pool.form >= Form.SMOOTH and species.count:
        weights = pile_weights(pool.community.environment, species.records, species.place_of, species.exposures)
    both, totals = np.ones((2, species.count)), np.zeros((2, basis.size))
    both[0] = 1 if weights is None else weights
    for chunk, matrix in basis.chunks(species.records):
        totals += product(both[:, chunk], matrix.T)
    effort = basis.exposure(species.records)
    return Tally(totals[0], totals[1], 0.0 if effort is None else float(np.log(effort).sum()), weights)
