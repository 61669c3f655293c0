"""Screening bands ahead of their use, for those that will be read a window at a time and never as a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geo.grid import Window
from ...runtime.arrays import GOLDEN
from ...runtime.findings import Finding
from ...runtime.progress import Progress
from .bands import Band
from .fillers import lies_far_out
from .reader import BandReader, read_together
from .screening import read_screened
from .value_summary import Profile, Tally, ValueSummary

# A raster of more than this many pieces is sampled.
_PIECES, _PIECE_SIDE = 16, 512


def screened(bands: Sequence[Band], progress: Progress) -> tuple[list[Band], list[Finding]]:
    """Check the bands as a study's rasters are checked, each on its own grid, and mark their fillers."""
    done: dict[int, Band] = {}
    findings = []
    for grid in dict.fromkeys(band.grid for band in bands):
        places = [place for place, band in enumerate(bands) if band.grid == grid]
        on_grid = [bands[place] for place in places]
        preview, found = read_screened(on_grid, lambda some: _Preview(some, progress), progress)
        findings += found
        done.update(zip(places, preview.bands()))
    return [done[place] for place in range(len(bands))], findings


def profiles_of(bands: list[Band], progress: Progress) -> list[Profile]:
    """Sample the values of bands that share a grid, as they are."""
    return _Preview(bands, progress).value_summary.profiles()


class _Preview:
    def __init__(self, bands: list[Band], progress: Progress) -> None:
        grid = bands[0].grid
        self._progress = progress
        self.readers = [BandReader(band, grid) for band in bands]
        self.value_summary = ValueSummary(bands, grid)
        width = grid.width if any(band.striped for band in bands) else min(_PIECE_SIDE, grid.width)
        pieces = grid.whole.split(width, max(2, _PIECE_SIDE**2 // width))
        spread = np.argsort((np.arange(len(pieces)) * GOLDEN + 0.5) % 1)
        self._sampled = len(pieces) > _PIECES
        for tally in progress.unmeasured().map(self._tally, [pieces[index] for index in sorted(spread[:_PIECES])]):
            if tally:
                self.value_summary.add(tally)

    def _tally(self, window: Window) -> Tally | None:
        layers = read_together(self.readers, window, self._progress)
        valid = ~np.any([np.isnan(layer) for layer in layers], axis=0)
        values = [layer[valid] for layer in layers]
        return self.value_summary.tally(window, layers, valid, values) if valid.any() else None

    def bands(self) -> list[Band]:
        profiles = self.value_summary.profiles() if self._sampled else []
        return [_with_unreachable_fillers(profile) for profile in profiles] or [reader.band for reader in self.readers]


def _with_unreachable_fillers(profile: Profile) -> Band:
    """With the usual fillers that the sample may have missed, and that no long tail of its values would reach."""
    band = profile.band
    unreachable = []
    for value, number in profile.usual_fillers.items():
        far_below = number < -127 and profile.low > value / 4
        far_above = number in (32767, 65535) and profile.high < value / 8
        if (far_below or far_above) and lies_far_out(value, profile):
            unreachable.append(value)
    return band if band.has_user_nodata else replace(band, fillers=(*band.fillers, *unreachable))
