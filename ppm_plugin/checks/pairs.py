"""Close pairs of positions, a bounded number at a time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, slices

_GROUP = 1000


def tree_of(positions: Array) -> cKDTree:
    """Build a k-d tree of positions, one in each row, with the options that build fastest."""
    return cKDTree(positions, balanced_tree=False, compact_nodes=False)


def close_pairs(positions: Array, reach: float) -> Iterator[tuple[Array, Array]]:
    """Yield each pair of positions within `reach` once, in batches of two arrays of indices."""
    full_tree = tree_of(positions)
    if len(positions) <= _GROUP:
        yield tuple(np.ascontiguousarray(full_tree.query_pairs(reach, output_type="ndarray").T))
        return
    groups = [full_tree.indices[part] for part in slices(len(positions), _GROUP)]
    trees = [tree_of(positions[group]) for group in groups]
    lows, highs = np.array([tree.mins for tree in trees]), np.array([tree.maxes for tree in trees])
    for first, (group, tree) in enumerate(zip(groups, trees)):
        within = tree.query_pairs(reach, output_type="ndarray")
        yield group[within[:, 0]], group[within[:, 1]]
        gaps = np.maximum(np.maximum(lows[:first] - highs[first], lows[first] - highs[:first]), 0)
        for second in np.flatnonzero(np.linalg.norm(gaps, axis=1) <= reach):
            between = tree.sparse_distance_matrix(trees[second], reach, output_type="ndarray")
            yield group[between["i"]], groups[second][between["j"]]
