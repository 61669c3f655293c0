"""Telling a value that stands for NoData from a real one, by how it lies among the others.

A real value, however common, is reached gradually: land falls towards sea level. A filler lies far beyond all other
values, or covers stretches that end in a cliff.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...model.variables import Role
from ...runtime.arrays import Array
from .codes import LARGEST_INTEGERS
from .value_summary import Profile

_LEAST_SHARE = 0.002
_MOST_PLATEAUS = 3
# Gaps are in spans of the other values. A number that is no usual filler needs a wider one.
_WIDE_GAP, _VAST_GAP = 3.0, 10.0
# A cliff is this many times the upper quartile of the steps between other neighbours.
_CLIFF = 6.0
# In cells: the mean length of a stretch that cannot be chance.
_LONG_RUN = 8.0
# With fewer different values than this, a raster is a mask or a set of scores, and gaps mean little.
_VARIED = 10
# No real values step from 0 down to this with nothing between.
_PLAINLY_NEGATIVE = -9


@dataclass
class FillerCandidates:
    """A band's fillers, which are values that stand for NoData without being declared, and those that may be."""

    fillers: list[float] = field(default_factory=list)
    # Values that may be real, and are only pointed out.
    suspects: list[float] = field(default_factory=list)


def find_fillers(profile: Profile) -> FillerCandidates:
    """Find the values of a band that stand for NoData, or may."""
    band = profile.band
    if band.role == Role.CATEGORICAL:
        return _among_classes(profile)
    found = FillerCandidates([value for value in profile.outliers if lies_far_out(value, profile)])
    if found.fillers:
        # Whatever else there is shows better once these are gone.
        return found
    for value in _common_values(profile):
        usual = value in profile.usual_fillers
        if not usual and (band.role == Role.EFFORT or not band.source.is_covariate):
            continue
        patch = _Patch(profile, value)
        if patch.is_filler(usual):
            found.fillers.append(value)
        elif patch.is_suspect():
            found.suspects.append(value)
    return found


def lies_far_out(value: float, profile: Profile) -> bool:
    """Whether a usual filler lies far beyond the band's other values. One -999 among temperatures is enough."""
    low, high = profile.low, profile.high
    zero = profile.band.offset
    number = profile.usual_fillers[value]
    # Beside a single other value, 255 or 99 may be the second of a mask's two.
    if low > high or low <= value <= high or (low == high and -128 < number < 256):
        return False
    gap = max(low - value, value - high)
    return gap > high - low or (value < zero and gap > (zero - value) / 2 and abs(number) > 127)


def _among_classes(profile: Profile) -> FillerCandidates:
    """Any number may be a class, and 99 or 999 often is, so most are only pointed out."""
    found = FillerCandidates()
    for value in profile.outliers:
        if lies_far_out(value, profile):
            number = profile.usual_fillers[value]
            rim = profile.share_of_rim(profile.values == value)
            if number < 0 or (number in LARGEST_INTEGERS and (number > 255 or rim > 0.5)):
                found.fillers.append(value)
            elif number == 255 or rim > 0.5:
                found.suspects.append(value)
    if profile.low < 0 and np.unique(profile.values[profile.values < 0]).tolist() == [profile.low]:
        surrounds = profile.share_of_rim(profile.values == profile.low) > 0.5
        if surrounds or profile.low < -99:
            found.suspects.append(profile.low)
    return found


def _common_values(profile: Profile) -> list[float]:
    """Those that fill the longest stretches, and the two ends if they are repeated."""
    first, second, _ = profile.pairs
    if not len(first):
        return []
    flat = first[first == second]
    values, times = np.unique(_thinned(flat), return_counts=True)
    counts = times * (len(flat) / max(times.sum(), 1))
    # Among whole numbers or coarse cells every value has some equal neighbours.
    least = max(3, _LEAST_SHARE * len(first), 3 * np.median(counts) if len(counts) > _VARIED else 0)
    common = [values[index] for index in np.argsort(-counts, kind="stable")[:_MOST_PLATEAUS] if counts[index] >= least]
    ends = [end for end in (profile.values.min(), profile.values.max()) if np.sum(profile.values == end) >= 3]
    return sorted(set(map(float, common + ends)))


class _Patch:
    """The sampled cells of one value, and how they meet the others."""

    def __init__(self, profile: Profile, value: float) -> None:
        self.profile, self.value = profile, value
        self.cells = profile.values == value
        self.share = float(np.mean(self.cells))
        self.others = profile.values[~self.cells]
        first, second, _ = profile.pairs
        in_first, in_second = first == value, second == value
        self.neighbours = np.r_[second[in_first & ~in_second], first[in_second & ~in_first]]
        self.run = 2 * np.count_nonzero(self.cells) / max(len(self.neighbours), 1)
        self._elsewhere = ~(in_first | in_second)

    @cached_property
    def gap(self) -> float:
        """From the nearest end of the other values, in their span; negative within it."""
        if not len(self.others) or not np.ptp(self.others):
            return 0.0
        return float(max(self.others.min() - self.value, self.value - self.others.max()) / np.ptp(self.others))

    @property
    def among_varied_values(self) -> bool:
        return len(np.unique(_thinned(self.others))) >= _VARIED

    @cached_property
    def rim(self) -> float:
        return self.profile.share_of_rim(self.cells)

    @cached_property
    def steps(self) -> Array:
        """Between neighbours that both have other values."""
        first, second, _ = self.profile.pairs
        return np.abs(second - first)[self._elsewhere]

    @cached_property
    def is_the_only_stretch(self) -> bool:
        """It runs on, in a raster whose other values change from cell to cell."""
        return self.run >= _LONG_RUN and len(self.steps) > 0 and bool(np.mean(self.steps > 0) > 0.6)

    @cached_property
    def ends_in_a_cliff(self) -> bool:
        if len(self.neighbours) < 3 or self.run < 4 or self.share < _LEAST_SHARE or not self.steps.any():
            return False
        jump = float(np.median(np.abs(self.neighbours - self.value)))
        if jump > _CLIFF * np.quantile(_thinned(self.steps[self.steps > 0]), 0.75):
            return True
        # In a rough raster no step stands out, but a filler has just any value beside it.
        return self.is_the_only_stretch and bool(np.mean(np.abs(_thinned(self.others) - self.value) < jump) > 0.25)

    @property
    def is_the_only_negative(self) -> bool:
        """As -1 is around distances or counts. A real least value would border mostly on the next one."""
        if self.value >= 0 or self.run < _LONG_RUN or self.share < 0.01 or len(self.neighbours) < 3:
            return False
        least = float(self.others.min())
        return least >= 0 and (self.value <= _PLAINLY_NEGATIVE or bool(np.mean(self.neighbours > least) > 0.1))

    @property
    def is_level_from_the_rim(self) -> bool:
        """Within the range of the others, so no floor or cap, and no lake either."""
        return self.value != 0 and self.gap < 0 and self.is_the_only_stretch and self.rim > 0.25

    def is_filler(self, usual: bool) -> bool:
        if self.value == 0:
            return False
        if self.value <= _PLAINLY_NEGATIVE and self.is_the_only_negative:
            return True
        if usual:
            return self.is_level_from_the_rim or (self.ends_in_a_cliff and (self.gap > 0.1 or self.among_varied_values))
        if self.value < 0:
            return self.gap > _VAST_GAP or (self.gap > _WIDE_GAP and self.among_varied_values)
        # A long tail has gaps too, so a filler above the values must be a stretch, and reach the edge or lie far off.
        return self.gap > (_WIDE_GAP if self.rim > 0.02 else _VAST_GAP) and self.run >= 4 and self.among_varied_values

    def is_suspect(self) -> bool:
        if self.is_the_only_negative or self.is_level_from_the_rim:
            return True
        if not (self.ends_in_a_cliff and self.among_varied_values):
            return False
        if self.value == 0 and 0 <= self.gap < 0.04:
            # Zero is the real floor of cover or counts, which may rise from it in one step. Only a mask surrounds.
            return self.rim > 0.5 and 1 - self.rim < 0.7 * (1 - self.share) - 0.02
        return self.rim > 0.02 or self.gap > 1


def _thinned(values: Array) -> Array:
    return values[:: len(values) // 2000 + 1]


def share_all_zero(profiles: Sequence[Profile]) -> float:
    """The share of cells where every covariate is 0, if that looks like ground outside a mask; otherwise 0."""
    measured = [p for p in profiles if p.band.role == Role.COVARIATE and p.band.source.is_covariate]
    if len(measured) < 2 or not len(measured[0].values):
        return 0.0
    zeros = np.array([profile.values == 0 for profile in measured])
    together = np.logical_and.reduce(zeros)
    if together.mean() < 0.01 or together.all() or measured[0].share_of_rim(together) < 0.02:
        return 0.0
    # Two covariates that are often 0 will sometimes be so together, but each also on its own.
    only_together = np.count_nonzero(together.sum() > 0.9 * zeros.sum(axis=1))
    return float(together.mean()) if only_together >= 2 else 0.0
