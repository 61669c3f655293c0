"""Poisson point process models for presence-only records. docs/python.md describes this public API."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from .runtime.errors import PpmError
from .runtime.version import VERSION as __version__

if TYPE_CHECKING:
    from .files_api import fit_rasters, predict_rasters
    from .model.saved.model import Model, load_model
    from .model.table_fit import fit_table

__all__ = ["Model", "PpmError", "__version__", "fit_rasters", "fit_table", "load_model", "predict_rasters"]

_HOMES = {
    "Model": ".model.saved.model",
    "fit_rasters": ".files_api",
    "fit_table": ".model.table_fit",
    "load_model": ".model.saved.model",
    "predict_rasters": ".files_api",
}


def __getattr__(name: str) -> Any:
    # On demand, so that QGIS starts without loading scipy.
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(importlib.import_module(_HOMES[name], __name__), name)
