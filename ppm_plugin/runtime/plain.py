"""Our values as plain data and back, for receipts and for Dask. Inside QGIS our classes have other names."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from enum import Enum
from typing import Any

import numpy as np


def to_plain(value: Any) -> Any:
    """Turn each dataclass, named tuple and enum into a dict from the name of its class to its contents."""
    if dataclasses.is_dataclass(value):
        return {type(value).__name__: [to_plain(getattr(value, one.name)) for one in dataclasses.fields(value)]}
    if isinstance(value, Enum):
        return {type(value).__name__: [value.value]}
    if isinstance(value, (list, tuple)):
        items = [to_plain(item) for item in value]
        return {type(value).__name__: items} if hasattr(value, "_fields") else items
    return value


def from_plain(plain: Any, classes: Sequence[type]) -> Any:
    """Undo `to_plain`. Only these classes are made, whatever the data ask for."""
    if isinstance(plain, dict):
        ((name, contents),) = plain.items()
        return {kind.__name__: kind for kind in classes}[name](*from_plain(contents, classes))
    if isinstance(plain, list):
        return [from_plain(item, classes) for item in plain]
    # Dask hands over arrays that cannot be written.
    return np.array(plain) if isinstance(plain, np.ndarray) else plain
