"""Rasters whose numbers are not amounts: the colours of a picture, and compass directions."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...model.variables import Role
from ...runtime.errors import PpmError
from ...runtime.text import tr
from .labels import meaningful, words
from .value_summary import Profile

# GDAL calls any three bands of bytes red, green and blue. Percentages and class codes stay below this.
_BRIGHT = 150
# Where a full turn starts and ends, in degrees or radians.
_TURNS = ((0.0, 360.0), (-180.0, 180.0), (0.0, 2 * math.pi), (-math.pi, math.pi))
# What programs write for level ground, which faces no way.
_FLAT = -1
_DIRECTION = re.compile(r"aspecto?|asp|exposition|exposici.n|orientation|orientaci.n|azimuth|direction|bearing")
_FEWEST_WRAPS = 10


def check_pictures(profiles: Sequence[Profile]) -> Iterator[str]:
    """Refuse a map that was saved with its colours, and doubt any other colour image."""
    colours = [one for one in profiles if one.band.is_colour and not meaningful(one.band.description)]
    for path in dict.fromkeys(one.band.source.path for one in colours if one.band.source.is_covariate):
        channels = [one for one in colours if one.band.source.path == path]
        if len(channels) != 3 or max(one.values.max(initial=0) for one in channels) < _BRIGHT:
            continue
        message = tr(
            "{path} seems to be a picture: its bands are red, green and blue, not measurements. Give the raster that "
            "it was drawn from. When you export a layer, choose Raw data, not Rendered image.",
            path=path,
        )
        red, green, blue = (one.values for one in channels)
        count = len(np.unique((red * 256 + green) * 256 + blue))
        levels = sum(len(np.unique(one.values)) for one in channels)
        # Along a colour ramp, one channel all but fixes the others. Eight colours could be three masks.
        if 8 < count <= min(2 * levels, len(red) / 4):
            raise PpmError(message)
        yield message


def check_direction(profile: Profile) -> Iterator[str]:
    """Doubt a measurement that goes round a circle."""
    band = profile.band
    if band.role in (Role.COVARIATE, Role.BIAS) and band.source.is_covariate and _is_direction(profile):
        yield tr(
            "{name} looks like a compass direction, such as aspect. It was taken as an amount, so the two ends of its "
            "circle (0° and 360°) count as opposites. Replace it with its cosine and sine (northness and eastness), "
            "from the Raster calculator, which takes radians.",
            name=band.label,
        )


def _is_direction(profile: Profile) -> bool:
    """Whether its values fill a turn, and its name or its leaps from one end to the other bear that out."""
    for start, end in _TURNS:
        turn = end - start
        within = (profile.low >= start - 1e-3 or profile.low == _FLAT) and profile.high <= end + 1e-3
        if not within or profile.high - max(profile.low, start) < 0.85 * turn:
            continue
        if any(map(_DIRECTION.fullmatch, words(f"{profile.band.name} {profile.band.description}"))):
            return True
        first, second, _ = profile.pairs
        leaps = np.abs(first - second)[np.minimum(first, second) >= start] / turn
        wraps, long_leaps = np.sum(leaps > 0.85), np.sum((leaps > 0.55) & (leaps <= 0.7))
        eighths = np.histogram(profile.values, 8, (start, end))[0] / len(profile.values)
        # On coarse cells, neighbours face any way. But then every way is about as common.
        evenly_round = not start and profile.high > 0.997 * end and eighths.min() > 0.07
        # A mask or a few classes leap too, but leave parts of the circle empty.
        if evenly_round or (wraps >= max(_FEWEST_WRAPS, long_leaps) and eighths.min() > 0.003):
            return True
    return False
