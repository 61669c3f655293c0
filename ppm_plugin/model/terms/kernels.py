"""Kernels between points and centres, and the priors that they give.

Terms k(x, cⱼ) with the penalty βᵀKβ, where K holds the kernel between the centres, are a low-rank Gaussian process.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.products import product
from ..quadrature import Points

_CLUSTERED_POINTS = 3000
_JITTER = 1e-6


class Prior(NamedTuple):
    """Independent normal contrasts: each row of `root` @ (some terms − `centre`) has the variance of its group.

    `covariate` is the row of the variable that they belong to, or −1.
    """

    group: str
    root: Array
    terms: Array
    covariate: int = -1
    centre: Array | float = 0.0


def matern(distance: Array) -> Array:
    """Turn distances into the Matérn 3/2 kernel (1 + d) exp(−d), in place."""
    decay = np.negative(distance)
    np.exp(decay, out=decay)
    distance += 1
    distance *= decay
    return distance


def squared_distances(centres: Array, points: Array, out: Array | None = None, plus: float = 0.0) -> Array:
    """Return the squared distance from each centre to each point.

    Centres are rows, points columns. One product gives |c|² − 2 c·p + |p|² + `plus`, in `out`'s precision.
    """
    left = np.column_stack([-2 * centres, (centres**2).sum(axis=1) + plus, np.ones(len(centres))])
    right = np.empty((len(points) + 2, points.shape[1]), float if out is None else out.dtype)
    right[:-2] = points
    right[-2] = 1
    np.einsum("ij,ij->j", right[:-2], right[:-2], out=right[-1])
    return product(left, right, out=out)


def distances(centres: Array, points: Array, out: Array | None = None) -> Array:
    """Return the distance from each centre (a row) to each point (a column)."""
    squares = squared_distances(centres, points, out)
    return np.sqrt(np.abs(squares, out=squares), out=squares)


def cauchy(centres: Array, points: Array, out: Array | None = None) -> Array:
    """Return the Cauchy kernel 1 / (1 + d²): a mixture of Gaussian kernels of all widths, and cheaper than any one."""
    kernel = squared_distances(centres, points, out, plus=1.0)
    return np.divide(1, kernel, out=kernel)


def kernel_root(between_centres: Array) -> Array:
    """Return the upper Cholesky factor R of a kernel matrix, with RᵀR = K."""
    return np.linalg.cholesky(between_centres + _JITTER * np.eye(len(between_centres))).T


def spread_centres(sample: Points, count: int, seed: int) -> Array:
    """Place up to `count` centres, one in each row, by k-means on an area-weighted draw from the region."""
    generator = np.random.default_rng(seed)
    (values, weights) = sample
    keys = generator.exponential(size=len(weights)) / np.maximum(weights, 1e-300)
    points = values[:, np.argsort(keys)[:_CLUSTERED_POINTS]]
    distinct = np.sort(np.unique(generator.random(len(points)) @ points, return_index=True)[1])
    # Far fewer centres than points, so that a centre is an average and not one place.
    centres = points[:, distinct[: min(count, max(2, len(weights) // 4))]].T
    for _ in range(5):
        nearest = squared_distances(centres, points).argmin(axis=0)
        members = np.bincount(nearest, minlength=len(centres))
        sums = np.column_stack([np.bincount(nearest, row, len(centres)) for row in points])
        centres = sums[members > 0] / members[members > 0, None]
    return centres
