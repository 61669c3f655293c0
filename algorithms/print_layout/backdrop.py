"""Land, coasts and borders from the outlines that QGIS ships."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.runtime.world_map import world_map
from ...ppm_plugin.write import vector_styles
from ..adapters.loading import apply_style
from .view import View

_ROLE = "ppm/backdrop"
# QGIS opens a GeoPackage for writing wherever it may, and GDAL then rewrites parts of this one.
_NO_WRITING = "option:PRELUDE_STATEMENTS=PRAGMA query_only=1"
# In km. The outlines are a km or two off, which would mislead on a smaller map.
_SMALLEST_MAP = 28


def backdrop(project: Any, view: View) -> tuple[list[Any], list[Any]]:
    """The layers to draw over a map, and those to draw under it. There may be none."""
    if not view.is_on_earth or view.width < _SMALLEST_MAP:
        return [], []
    borders = _countries(project, "borders", tr("Coasts and borders"), vector_styles.outline("#9e9e9e", 0.2))
    if view.holds_a_pole:
        # The land around the other pole would be turned inside out, and fill the sea.
        return borders, []
    land = _countries(project, "land", tr("Land"), vector_styles.filled("#f5f3ee"))
    return borders, land


def _countries(project: Any, role: str, name: str, style: str) -> list[Any]:
    """Layouts share these layers, which are in the project but not in its layer panel."""
    for layer in project.mapLayers().values():
        if layer.customProperty(_ROLE) == role and layer.isValid():
            return [layer]
    file = world_map()
    layer = QgsVectorLayer(f"{file}|layername=countries|{_NO_WRITING}", name, "ogr") if file else None
    if layer is None or not layer.isValid():
        return []
    apply_style(layer, style)
    layer.setCustomProperty(_ROLE, role)
    layer.setReadOnly(True)
    return [project.addMapLayer(layer, False)]
