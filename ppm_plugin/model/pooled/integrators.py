"""The ways in which a pool's integrals are taken: on every point, on each species' own sample, or on both."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..fitting.sampled_likelihood import with_exact_means
from ..fitting.thinning import anchors, thin
from ..fitting.tuning import sample_size
from ..quadrature import Part, Points, in_memory, joined
from .newton import Integrator
from .pool import Member, Pool
from .region import draw_samples, informations

_EVEN_POINTS = 3000


def on_points(pool: Pool, parts: Sequence[Part], progress: Progress) -> Integrator:
    """Make an integrator that uses every one of these points for all species."""
    return lambda _, betas: list(informations(pool.basis, betas, parts, progress))


def on_even_sample(pool: Pool, progress: Progress) -> Integrator:
    """Make an integrator that uses one small sample for all species. The sample follows only the effort."""
    community, basis = pool.community, pool.basis
    quadrature, environment = community.quadrature, community.environment
    if quadrature.size <= 2 * _EVEN_POINTS:
        return on_points(pool, quadrature.parts, progress)

    def effort(values: Array) -> Array:
        return np.ones(1) if basis.effort_row is None else values[basis.effort_row]

    points = thin(quadrature.parts, effort, environment, environment.total_effort, _EVEN_POINTS, progress)
    return on_points(pool, in_memory(quadrature.records, points).parts, progress)


def _sizes(pool: Pool, members: Sequence[Member]) -> Array:
    """Few terms can afford large samples, but not for many species: all their samples are in memory at once."""
    cost = max(pool.basis.size, len(pool.community.species) // 2)
    return np.array([sample_size(member.species.count, cost) for member in members])


def worth_sampling(pool: Pool, times: float) -> bool:
    """Whether the quadrature has so many times the points of the usual species' sample."""
    return bool(pool.members and pool.community.quadrature.size > times * np.median(_sizes(pool, pool.members)))


def _drawn(
    pool: Pool, members: Sequence[Member], betas: Array, times: int, progress: Progress
) -> tuple[Array, list[Points]]:
    counts = np.array([member.species.count for member in members])
    return draw_samples(pool.basis, betas, counts, times * _sizes(pool, members), pool.community.quadrature, progress)


def _on_each(pool: Pool, samples: Sequence[Points], betas: Array, progress: Progress) -> list[Array]:
    alone = progress.quiet(threads=1).unmeasured()

    def integrate(number: int) -> Array:
        return informations(pool.basis, betas[number : number + 1], [partial(Points, *samples[number])], alone)[0]

    return list(progress.map(integrate, range(len(samples))))


class OwnSamples:
    """An integrator with a sample for each species, densest where its present fit expects records."""

    def __init__(self, pool: Pool, progress: Progress) -> None:
        self._pool, self._progress, self.points = pool, progress, {}
        members = [member for member in pool.members if member.species.count]
        if members and worth_sampling(pool, 3):
            samples = _drawn(pool, members, np.array([member.beta for member in members]), 1, progress)[1]
            for member in reversed(members):
                sample = samples.pop()
                anchor = anchors(member.species.records, sample.weights.min() if len(sample.weights) else 1.0)
                anchor = anchor._replace(values=anchor.values.astype(sample.values.dtype))
                self.points[member] = joined([sample, anchor])
        elif members:
            self.points = dict.fromkeys(members, joined(part() for part in pool.community.quadrature.parts))

    def __call__(self, members: Sequence[Member], betas: Array) -> list[Array]:
        return _on_each(self._pool, [self.points[member] for member in members], betas, self._progress)


def with_sampled_information(pool: Pool, progress: Progress) -> Integrator:
    """Make an integrator that takes the score from every point, and the information from samples.

    The likelihood and its score are exact, so the maximum does not move. The information only steers the steps and
    gives the errors, yet with many terms it would be nearly all the work.
    """

    def integrate(members: Sequence[Member], betas: Array) -> list[Array]:
        totals, samples = _drawn(pool, members, betas, 2, progress)
        return list(map(with_exact_means, _on_each(pool, samples, betas, progress), totals))

    return integrate
