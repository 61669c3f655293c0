"""The numbers that people and programs write where a raster has no value. These are its fillers."""

from __future__ import annotations

import numpy as np

from .bands import Band

# No covariate really takes these, nor anything beyond HUGE.
ALWAYS_FILLERS = (-9999, -32767, -32768, -99999, -2147483648)
HUGE = 1e19

_NINES = [99, 99.9, 99.99, 999, 999.9, 999.99, 999.999, 9998, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999, 9999999]
_NINES += [99999999, 999999999, 888, 8888, 88888, 7777, 1e6, 1e7, 1e8, 1e9, 1e10, 1e12, 1e15]
# The ends of the integer types.
LARGEST_INTEGERS = (127, 255, 32767, 65535, 2147483647, 4294967295)
_OTHERS = [-127, -128, 254, -1000, -3000, -10000, -32766, 32766, -32000, 65534, -2147483647, -3276.8, -327.68, 6553.5]
# These are fillers only where they behave so.
USUAL_FILLERS = (*_NINES, *(-nines for nines in _NINES), *LARGEST_INTEGERS, *_OTHERS)


def as_stored(number: float, band: Band) -> list[float]:
    """What the number becomes in the band's file. As a 16-bit float, -9999 is -10000 or, cut off, -9992."""
    if band.signed_bytes and 127 < number < 256:
        return [number, number - 256]
    if not band.half:
        return [number]
    with np.errstate(over="ignore"):
        nearest = np.float16(number)
        cut = np.nextafter(nearest, np.float16(0)) if abs(float(nearest)) > abs(number) else nearest
    return [float(nearest), float(cut)]


def usual_fillers(band: Band) -> dict[float, float]:
    """Each usual filler as the band's reader would give it, and the number in the file that it stands for."""
    numbers = [number for number in USUAL_FILLERS if not (band.signed_bytes and number > 127)]
    pairs = [(stored, number) for number in numbers for stored in as_stored(number, band)]
    stored = np.array([stored for stored, _ in pairs], np.float32 if band.float32 else float).astype(float)
    read = (stored * band.scale + band.offset).astype(np.float32 if band.single else float)
    return dict(zip(read.tolist(), (number for _, number in pairs)))
