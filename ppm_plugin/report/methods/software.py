"""The methods on the software."""

from __future__ import annotations

import sys

import numpy as np
import scipy
from osgeo import gdal

from ...runtime.text import listing, tr
from ...runtime.version import VERSION
from .statements import Topic, about


def describe_software() -> list[str]:
    """Name the plugin and what it ran on, with their versions."""
    # The core never imports QGIS, but may be running inside it.
    qgis = getattr(sys.modules.get("qgis.core"), "Qgis", None)
    parts = [f"QGIS {qgis.QGIS_VERSION.split('-')[0]}"] if qgis else []
    parts += [f"GDAL {gdal.__version__}", f"NumPy {np.__version__}", f"SciPy {scipy.__version__}"]
    return about(
        Topic.SOFTWARE,
        tr("The analysis used Point Process Models {version} ({software}).", version=VERSION, software=listing(parts)),
    )
