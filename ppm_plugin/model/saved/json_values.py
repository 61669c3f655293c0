"""Values of a JSON document that nobody vouches for. Each function checks one, and raises ValueError if it is wrong."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...runtime.arrays import Array

LARGEST_NUMBER = 1e150


def require(condition: Any) -> None:
    """Raise ValueError unless the condition holds."""
    if not condition:
        raise ValueError


def as_integer(value: Any, low: int, high: int) -> int:
    """Return an integer from `low` to `high`, both included."""
    require(type(value) is int and low <= value <= high)
    return value


def as_number(value: Any, low: float = -LARGEST_NUMBER) -> float:
    """Return a finite number of at least `low`, as a float."""
    require(type(value) in (int, float) and math.isfinite(value) and low <= value <= LARGEST_NUMBER)
    return float(value)


def as_type(value: Any, kind: type) -> Any:
    """Return a value of exactly this type, so that True is no integer."""
    require(type(value) is kind)
    return value


def as_texts(values: Any) -> list[str]:
    """Return a list of strings, with whatever UTF-8 cannot encode replaced."""
    return [as_type(value, str).encode("utf-8", "replace").decode() for value in as_type(values, list)]


def as_array(values: Any, *shape: int, low: float = -LARGEST_NUMBER) -> Array:
    """Return a 1-D or 2-D array of finite numbers of at least `low`. -1 in the shape is any length."""
    rows = as_type(values, list)
    flat = rows if len(shape) == 1 else [value for row in rows for value in as_type(row, list)]
    require(set(map(type, flat)) <= {int, float})
    array = np.array(rows, float) if rows else np.zeros((0, *(max(length, 0) for length in shape[1:])))
    require(all(expected in (-1, length) for expected, length in zip(shape, array.shape)))
    require(np.all((array >= low) & (array <= LARGEST_NUMBER)))
    return array
