"""Integrals over the region for many species at once. Each piece of the design matrix is built once for all.

`betas` has a row for each species.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...runtime.arrays import GOLDEN, Array, add_up, group_members, slices
from ...runtime.products import product
from ...runtime.progress import Progress
from ..equations import expected_counts, information
from ..fitting.sampled_likelihood import EVEN_SHARE
from ..quadrature import Part, Points, Quadrature, joined
from ..terms.basis import Basis

# A piece's expected counts, for all species, stay in cache.
_PIECE_VALUES, _LEAST_PIECE = 200_000, 256
# One product of the counts with all pairs of terms beats an update for each species, given many species and few terms.
_SPECIES_FOR_PAIRS, _TERMS_FOR_PAIRS = 12, 64


def _searched(basis: Basis, part: Part) -> tuple[Points, Array]:
    """The points with any effort, and their weights times it."""
    values, weights = part()
    effort = basis.exposure(values)
    if effort is None:
        return Points(values, weights), weights
    live = np.flatnonzero(effort)
    return Points(values[:, live], weights[live]), weights[live] * effort[live]


def _pieces(
    basis: Basis, betas: Array, values: Array, weights: Array, progress: Progress, rows: int = 0
) -> Iterator[tuple[slice, Array, Array]]:
    """Some of the points, their terms, and each species' wλ there. The caller needs `rows` more values a point."""
    size = max(_LEAST_PIECE, _PIECE_VALUES // (len(betas) + basis.size + rows))
    for piece in progress.of_item().each(list(slices(len(weights), size))):
        terms = basis.matrix(values[:, piece])
        yield piece, terms, expected_counts(betas, terms, weights[piece])


def expected_totals(basis: Basis, betas: Array, parts: Sequence[Part], progress: Progress) -> Array:
    """Return Σ wλx over the region, with a row for each species."""

    def integrate(part: Part) -> Array:
        (points, weights) = _searched(basis, part)
        totals = np.zeros(betas.shape)
        for _, terms, counts in _pieces(basis, betas, points.values, weights, progress):
            totals += product(counts, terms.T)
        return totals

    return add_up(progress.map(integrate, parts))


def informations(basis: Basis, betas: Array, parts: Sequence[Part], progress: Progress) -> Array:
    """Return Σ wλxxᵀ over the region for each species. Its first row is Σ wλx, and its first entry Σ wλ."""
    size = basis.size
    (first, second) = np.tril_indices(basis.size)

    def by_species(part: Part) -> Array:
        (points, weights) = _searched(basis, part)
        sums = np.zeros((len(betas), size, size))
        for _, terms, counts in _pieces(basis, betas, points.values, weights, progress):
            scratch = np.empty_like(terms)
            for total, species_counts in zip(sums, counts):
                total += information(terms, species_counts, scratch)
        return sums

    def by_pairs(part: Part) -> Array:
        (points, weights) = _searched(basis, part)
        sums = np.zeros((len(betas), len(first)))
        for _, terms, counts in _pieces(basis, betas, points.values, weights, progress, len(first)):
            pairs = np.empty((len(first), terms.shape[1]))
            for row in range(size):
                np.multiply(terms[: row + 1], terms[row], out=pairs[row * (row + 1) // 2 :][: row + 1])
            sums += product(counts, pairs.T)
        return sums

    if len(betas) < _SPECIES_FOR_PAIRS or size > _TERMS_FOR_PAIRS:
        return add_up(progress.map(by_species, parts))
    matrices = np.empty((len(betas), size, size))
    matrices[:, first, second] = matrices[:, second, first] = add_up(progress.map(by_pairs, parts))
    return matrices


def draw_samples(
    basis: Basis, betas: Array, records: Array, sizes: Array, quadrature: Quadrature, progress: Progress
) -> tuple[Array, list[Points]]:
    """Draw an importance sample for each species. Returns each one's exact Σ wλx, and the samples.

    A sample has about `sizes` points, densest where the species' `records` (a count) are expected. A point is drawn
    with probability p and its weight divided by p, so every integral keeps its expectation.
    """
    by_count = ((1 - EVEN_SHARE) * sizes / records)[:, None]
    by_point = (EVEN_SHARE * sizes / quadrature.size)[:, None]

    def draw(part: Part) -> tuple[Array, list[Points]]:
        (points, weights) = _searched(basis, part)
        totals = np.zeros(betas.shape)
        # The golden ratio spreads the picks more evenly than random numbers would.
        marks = (0.5 + np.arange(len(weights)) * GOLDEN) % 1
        drawn: list[tuple[Array, Array, Array]] = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
        for piece, terms, chances in _pieces(basis, betas, points.values, weights, progress):
            totals += product(chances, terms.T)
            chances *= by_count
            chances += by_point
            picked = np.flatnonzero(chances > marks[piece])
            owner, position = np.divmod(picked, chances.shape[1])
            drawn.append((owner, position + piece.start, np.minimum(chances.ravel()[picked], 1)))
        owner, position, chance = map(np.concatenate, zip(*drawn))
        groups = group_members(owner)
        picks = (groups.get(species, np.zeros(0, int)) for species in range(len(betas)))
        return totals, [Points(points.values[:, position[i]], points.weights[position[i]] / chance[i]) for i in picks]

    totals, pieces = np.zeros(betas.shape), []
    for more, samples in progress.map(draw, quadrature.parts):
        totals += more
        pieces.append(samples)
    return totals, [joined(part.pop(0) for part in pieces) for _ in betas]
