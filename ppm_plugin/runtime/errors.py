"""The errors that the core raises on purpose."""

from __future__ import annotations

import importlib
from typing import Any

from .text import tr


class PpmError(ValueError):
    """Something that the user can mend. The message names the cause and the way out."""


class FitError(PpmError):
    """These records cannot support this model; another model may do."""


class TooFewRecords(PpmError):
    """There are too few records for this step. The steps that need fewer can still be done."""


class WriteError(PpmError):
    """An output could not be written."""


class Cancelled(Exception):
    """The user stopped the run."""


def missing_package(module: str, feature: str) -> PpmError:
    """The error that says how to install a package which a feature needs."""
    message = tr(
        "{feature}: this needs the Python package {package}. Install it for QGIS's Python "
        "(python -m pip install {package}; on Debian or Ubuntu: apt install python3-{package}) and restart QGIS.",
        feature=feature,
        package=module.split(".")[0].replace("osgeo", "gdal"),
    )
    return PpmError(message)


def import_optional(module: str, feature: str) -> Any:
    """Import a package that a standard QGIS may lack, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise missing_package(module, feature) from error
