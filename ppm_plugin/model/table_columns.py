"""Reading the columns of a caller's table as numbers."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.text import listing, tr
from .variables import Role, Variable

# The code of a class that the fit never saw.
_UNSEEN = -1.0


def column_of(table: Any, name: Any) -> Array:
    """Return a table's column as a 1-D array, with None for masked values. Raises `PpmError` if there is none."""
    keys = {str(key): key for key in table}
    if str(name) not in keys:
        raise PpmError(
            tr("The table has no column {name}. Its columns are {names}.", name=name, names=listing(keys, 30))
        )
    column = table[keys[str(name)]]
    if np.ma.isMaskedArray(column):
        column = np.where(np.ma.getmaskarray(column), np.array(None), np.asarray(column, object))
    if np.ndim(column) != 1:
        raise PpmError(tr("The column {name} must be a one-dimensional array.", name=name))
    return np.asarray(column)


def class_labels(column: Array) -> list[str | None]:
    """Return each value's class as text, or None where it is missing. 7 and 7.0 are one class."""

    def label(value: Any) -> str | None:
        if value is None or (not isinstance(value, str) and str(value) in ("nan", "<NA>", "NaT")):
            return None
        return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)

    return [label(value) for value in column.tolist()]


def encode(variable: Variable | None, column: Array, name: str = "") -> Array:
    """Convert a column to floats: numbers as they are, text classes as their codes, and NaN for what is missing."""
    if variable and variable.role == Role.CATEGORICAL and variable.labels:
        codes: dict[str | None, float] = {label: code for code, label in enumerate(variable.labels)}
        codes[None] = np.nan
        return np.array([codes.get(label, _UNSEEN) for label in class_labels(column)], float)
    try:
        return column.astype(float)
    except (TypeError, ValueError):
        raise PpmError(
            tr(
                "The column {name} is not all numbers. If it holds classes, list it in `categorical`.",
                name=variable.name if variable else name,
            )
        ) from None
