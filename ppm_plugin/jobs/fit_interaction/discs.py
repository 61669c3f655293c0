"""The share of a point's disc that the discs of other points cover: the area-interaction term.

A disc is 512 evenly spread dots, and what a neighbour at some offset covers is a stored bit mask, so that a union
of discs is a bitwise or.
"""

from __future__ import annotations

import functools

import numpy as np
from scipy.spatial import cKDTree

from ...checks.pairs import tree_of
from ...geo.ground import tangent_frames
from ...runtime.arrays import Array, run_starts, slices
from ...runtime.progress import Progress

DOTS = 512
# Divisible by much, because coordinates are often rounded and their offsets would all round one way.
_STEPS_A_RADIUS = 60
_PAIRS_AT_ONCE = 300_000
_BITS_SET = np.array([bin(byte).count("1") for byte in range(256)], np.uint8)


@functools.cache
def _mask_table() -> Array:
    rank = np.arange(DOTS) + 0.5
    dots = np.sqrt(rank / DOTS) * np.exp(1j * rank * np.pi * (3 - np.sqrt(5)))
    offsets = np.arange(-2 * _STEPS_A_RADIUS, 2 * _STEPS_A_RADIUS + 1) / _STEPS_A_RADIUS
    up = (offsets[:, None] - dots.imag) ** 2
    return np.vstack([np.packbits(up <= 1 - (across - dots.real) ** 2, axis=1) for across in offsets]).view(np.uint64)


def masks(centres: Array, owner: Array, neighbours: Array, radius: float) -> Array:
    """What each neighbour covers of the disc around `centres[owner]`."""
    offsets = neighbours - centres[owner]
    if offsets.shape[1] == 3:
        offsets = np.einsum("nij,nj->ni", tangent_frames(centres)[owner], offsets)
    half = 2 * _STEPS_A_RADIUS
    i, j = np.clip(offsets.T * (_STEPS_A_RADIUS / radius) + (half + 0.5), 0, 2 * half).astype(np.intp)
    return np.take(_mask_table(), i * (2 * half + 1) + j, axis=0)


def share_of(bits: Array) -> Array:
    """The share of a disc that each mask covers."""
    return _BITS_SET[bits.view(np.uint8)].sum(axis=1) / DOTS


def neighbours(probes: Array, others: cKDTree, radius: float, own: Array | None = None) -> tuple[Array, Array]:
    """Pairs (probe, other) whose discs meet, ordered by probe. `own` is each probe's number among the others."""
    pairs = tree_of(probes).sparse_distance_matrix(others, 2 * radius, output_type="ndarray")
    i, j = pairs["i"], pairs["j"]
    kept = np.arange(len(i)) if own is None else np.flatnonzero(own[i] != j)
    kept = kept[np.argsort(i[kept])]
    return i[kept], j[kept]


def covered(
    probes: Array, others: cKDTree, radius: float, progress: Progress, own: Array | None = None, axes: int = 3
) -> Array:
    """The share of each probe's disc that the others' discs cover.

    Coordinates past the first `axes` only keep separate patterns apart.
    """
    shares = np.zeros(len(probes))
    busiest = others.query_ball_point(others.data[:: others.n // 50 + 1], 2 * radius, return_length=True).max()
    for part in slices(len(probes), max(64, _PAIRS_AT_ONCE // int(busiest))):
        progress.check()
        i, j = neighbours(probes[part], others, radius, None if own is None else own[part])
        if len(i):
            starts = run_starts(i)
            bits = masks(probes[part, :axes], i, others.data[j, :axes], radius)
            shares[part][i[starts]] = share_of(np.bitwise_or.reduceat(bits, starts, axis=0))
    return shares


def sole_cover(positions: Array, radius: float, progress: Progress) -> tuple[Array, Array, Array]:
    """For each ordered pair (i, j) in which it is not 0: the share of i's disc that only j covers."""
    tree, found = tree_of(positions), []
    for part in slices(len(positions), 64):
        progress.check()
        i, j = neighbours(positions[part], tree, radius, np.arange(part.start, part.stop))
        bits = masks(positions[part], i, positions[j], radius)
        alone = np.empty(len(i))
        starts = run_starts(i)
        for start, stop in zip(starts, np.r_[starts[1:], len(i)]):
            own = bits[start:stop]
            twice = np.bitwise_or.reduce(own[1:] & np.bitwise_or.accumulate(own, axis=0)[:-1], axis=0)
            alone[start:stop] = share_of(own & ~twice)
        found.append((i[alone > 0] + part.start, j[alone > 0], alone[alone > 0]))
    first, second, shares = map(np.concatenate, zip(*found))
    return first, second, shares
