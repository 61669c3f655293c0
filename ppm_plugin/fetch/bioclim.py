"""The 19 bioclimatic variables: their units, and the identities that tell whether bands are what they claim to be."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..read.rasters.labels import BIOCLIM_VARIABLES, climate_number
from ..runtime.arrays import Array

NUMBERS = tuple(range(1, BIOCLIM_VARIABLES + 1))
UNITS = ("°C", "°C", "%", "°C × 100", *["°C"] * 7, "mm", "mm", "mm", "%", *["mm"] * 4)
# By their definitions, no variable in a row exceeds the one before it.
_DESCENDING = (
    (5, 10, 1, 11, 6),
    (10, 8, 11),
    (10, 9, 11),
    (7, 2),
    (12, 16, 13, 14),
    (16, 18, 17, 14),
    (16, 19, 17),
)
# Allows for values that were rounded to whole degrees or millimetres.
_ROUNDING = 1.0
_MOST_DEGREES = 70


def possible_orders(descriptions: Sequence[str]) -> list[tuple[int, ...]]:
    """List the variables that the bands may hold: as they are labelled, by number, and as the alphabet sorts them."""
    labelled = tuple((climate_number(description) or ("", 0))[1] for description in descriptions)
    orders = [labelled] if tuple(sorted(labelled)) == NUMBERS else []
    return list(dict.fromkeys([*orders, NUMBERS, tuple(sorted(NUMBERS, key=str))]))


def count_impossible(values: Array, order: Sequence[int]) -> int:
    """Count the cells that no climate could give, if the rows of `values` (19, cells) are the variables in `order`."""
    bio = dict(zip(order, values))
    impossible = np.abs(bio[5] - bio[6] - bio[7]) > _ROUNDING
    impossible |= np.abs(bio[1]) > _MOST_DEGREES
    impossible |= bio[14] < -_ROUNDING
    for row in _DESCENDING:
        for higher, lower in zip(row, row[1:]):
            impossible |= bio[lower] > bio[higher] + _ROUNDING
    return int(impossible.sum())
