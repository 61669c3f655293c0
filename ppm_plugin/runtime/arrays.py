"""The array type of annotations, and array helpers that numpy lacks."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

if TYPE_CHECKING:
    Array = np.ndarray[Any, np.dtype[Any]]
else:
    # numpy 1.20 has no generic ndarray.
    Array = np.ndarray
# Where a function takes one number or many, and gives back the same.
Numbers = TypeVar("Numbers", float, Array)
# The golden ratio less 1. The fractional parts of its multiples spread evenly, and follow no period of a grid.
GOLDEN = 0.6180339887498949


def find_sorted(ordered: Array, wanted: Array) -> tuple[Array, Array]:
    """Where each wanted value stands in a sorted array, and whether it is there at all."""
    if not len(ordered):
        return np.zeros(len(wanted), np.intp), np.zeros(len(wanted), bool)
    position = np.minimum(np.searchsorted(ordered, wanted), len(ordered) - 1)
    return position, ordered[position] == wanted


def run_starts(labels: Array) -> Array:
    """The first index of each run of equal labels."""
    return np.flatnonzero(np.r_[True, labels[1:] != labels[:-1]]) if len(labels) else np.zeros(0, np.intp)


def group_members(labels: Array) -> dict[int, Array]:
    """The indices that carry each label, in their original order."""
    order = np.argsort(labels, kind="stable")
    starts = run_starts(labels[order])
    return dict(zip(labels[order[starts]].tolist(), np.split(order, starts[1:])))


def expand_ranges(counts: Array) -> tuple[Array, Array]:
    """For counts (2, 3): the owners (0, 0, 1, 1, 1) and the ranks (0, 1, 0, 1, 2)."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def weighted_quantiles(values: Array, weights: Array, shares: Array) -> Array:
    """For each share, the least value at or below which that share of the weight lies."""
    order = np.argsort(values)
    below = np.cumsum(weights[order])
    return values[order[np.minimum(np.searchsorted(below, np.asarray(shares) * below[-1]), len(order) - 1)]]


def slices(length: int, size: int) -> list[slice]:
    """Cut `length` items into consecutive slices of at most `size`."""
    return [slice(start, min(start + size, length)) for start in range(0, length, size)]


def add_up(arrays: Iterable[Array]) -> Array:
    """Sum arrays in order, holding one at a time."""
    return functools.reduce(np.add, arrays)
