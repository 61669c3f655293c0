"""Land, coasts and borders from the outlines that QGIS ships."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsVectorLayer

from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.runtime.world_map import world_map
from ...ppm_plugin.write import vector_styles
from ..adapters.loading import apply_style

_ROLE = "ppm/backdrop"


def backdrop(project: Any) -> tuple[list[Any], list[Any]]:
    """The layers to draw over a map, and those to draw under it. There are none if QGIS lacks the file."""
    borders = _countries(project, "borders", tr("Coasts and borders"), vector_styles.outline("#9e9e9e", 0.2))
    land = _countries(project, "land", tr("Land"), vector_styles.filled("#f5f3ee"))
    return borders, land


def _countries(project: Any, role: str, name: str, style: str) -> list[Any]:
    """Layouts share these layers, which are in the project but not in its layer panel."""
    for layer in project.mapLayers().values():
        if layer.customProperty(_ROLE) == role and layer.isValid():
            return [layer]
    file = world_map()
    layer = QgsVectorLayer(f"{file}|layername=countries", name, "ogr") if file else None
    if layer is None or not layer.isValid():
        return []
    apply_style(layer, style)
    layer.setCustomProperty(_ROLE, role)
    layer.setReadOnly(True)
    return [project.addMapLayer(layer, False)]
