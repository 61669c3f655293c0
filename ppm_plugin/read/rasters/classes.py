"""Telling class codes from measurements in whole numbers, by what lies beside what.

A measurement passes through the values in between, so neighbours are close in rank. Any class may border any other.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from .value_summary import Profile

# With more different values than this, a raster that varies like a measurement is surely one.
_MANY = 50
# With fewer than this, it may as well be ordered classes, such as altitude zones.
_SEVERAL = 8
# Past this many values a colour table alone does not decide: tree cover in percent has one too.
_LONGEST_LEGEND = 25
_FEWEST_CHANGES = 30


@dataclass
class Texture:
    """How neighbouring cells differ in a raster of whole numbers. Arrays have an entry for rows and one for columns."""

    distinct: int
    # The share of neighbours that differ.
    changing: Array
    # The mean difference in rank between unequal neighbours, against that between unequal cells anywhere; both less 1.
    disorder: Array
    median_step: Array
    # The share of changes that go up.
    rising: Array


def is_whole(profile: Profile) -> bool:
    """Whether all sampled values are whole numbers."""
    return all(np.array_equal(values, np.round(values)) for values in (profile.values[::97], profile.values))


def texture_of(profile: Profile) -> Texture | None:
    """Measure how neighbours differ. None for other than whole numbers, and where too little changes to judge by."""
    if not is_whole(profile):
        return None
    distinct = np.unique(profile.values)
    first, second, along_rows = profile.pairs
    differ = first != second
    rows = []
    for axis in (along_rows, ~along_rows):
        before, after = (np.searchsorted(distinct, values[differ & axis]) for values in (first, second))
        if len(distinct) < 3 or len(before) < _FEWEST_CHANGES:
            return None
        steps = after - before
        shares = np.bincount(np.r_[before, after], minlength=len(distinct)) / (2 * len(before))
        below = np.cumsum(shares)
        by_chance = 2 * np.sum(below * (1 - below)) / (1 - shares @ shares)
        disorder = (np.abs(steps).mean() - 1) / max(by_chance - 1, 1e-9)
        rows.append([len(steps) / axis.sum(), disorder, np.median(np.abs(steps)), np.mean(steps > 0)])
    return Texture(len(distinct), *np.array(rows).T)


def surely_measured(texture: Texture) -> bool:
    """Whether it can only be a measurement: many values, and neighbours differ often, a little, and either way."""
    small_steps = texture.median_step <= 0.05 * texture.distinct
    either_way = np.abs(texture.rising - 0.5) < 0.3
    return texture.distinct > _MANY and bool(np.all((texture.changing > 0.3) & small_steps & either_way))


def seems_measured(texture: Texture) -> bool:
    """Whether it varies like a measurement: several values, and neighbours are close in rank."""
    # Classes in large patches are often numbered by region, and so have some order too.
    most_disorder = np.where(texture.changing > 0.3, 0.45, 0.25)
    return texture.distinct >= _SEVERAL and bool(np.all(texture.disorder < most_disorder))


def could_be_classes(profile: Profile) -> bool:
    """Whether it has few enough whole numbers to be classes, in whatever pattern."""
    return is_whole(profile) and len(np.unique(profile.values)) <= _MANY


def count_if_classes(profile: Profile) -> int:
    """How many classes a raster seems to hold, or 0 if it seems to be a measurement."""
    has_legend = profile.band.has_legend
    if not is_whole(profile) or (not has_legend and len(np.unique(profile.values[::53])) > _MANY):
        return 0
    count = len(np.unique(profile.values))
    if has_legend and count <= _LONGEST_LEGEND:
        # Two classes are the same model either way.
        return count if count > 2 else 0
    texture = texture_of(profile)
    if texture is None or np.any(texture.disorder < 0.6):
        return 0
    return count if has_legend or (count <= _MANY and np.all(texture.changing < 0.35)) else 0
