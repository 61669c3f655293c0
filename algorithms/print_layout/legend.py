"""A legend of just what a printed map draws."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsLayoutItemLegend,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSimpleLegendNode,
    QgsSingleSymbolRenderer,
)
from qgis.PyQt.QtCore import QRectF, Qt

from ..adapters import compat
from ..adapters.loading import BAND, TITLE
from .lettering import font, wrapped

# In mm: a symbol and the space beside it.
_SYMBOL_ROOM = 11


def add_legend(layout: Any, map_item: Any, layers: Sequence[Any], room: QRectF) -> QgsLayoutItemLegend:
    """Put the layers' keys at the top of `room`, under titles that leave out the species."""
    legend = QgsLayoutItemLegend(layout)
    legend.setId("legend")
    legend.setLinkedMap(map_item)
    legend.setAutoUpdateModel(False)
    legend.setBoxSpace(0)
    heading, plain = font(9, bold=True), font(9)
    compat.set_legend_fonts(legend, heading, plain)
    model = legend.model()
    model.rootGroup().removeAllChildren()
    # A lone symbol has no heading, and would seem to belong to the one above it.
    for layer in sorted(layers, key=lambda layer: not isinstance(layer.renderer(), QgsSingleSymbolRenderer)):
        node = model.rootGroup().addLayer(layer)
        title = ": ".join(filter(None, [layer.customProperty(TITLE, layer.name()), layer.customProperty(BAND)]))
        node.setCustomProperty("legend/title-label", _fitted(title, heading, room.width() - _SYMBOL_ROOM))
        entries = model.layerOriginalLegendNodes(node)
        if len(entries) > 1:
            drawn = [number for number, entry in enumerate(entries) if _is_drawn(entry, layer, map_item)]
            if not drawn:
                model.rootGroup().removeChildNode(node)
                continue
            for number in drawn:
                label = _fitted(entries[number].data(Qt.ItemDataRole.DisplayRole), plain, room.width() - _SYMBOL_ROOM)
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, number, label)
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, drawn)
        model.refreshLayerLegend(node)
    layout.addLayoutItem(legend)
    size = QgsLegendRenderer(model, legend.legendSettings()).minimumSize()
    legend.attemptSetSceneRect(QRectF(room.topLeft(), size))
    return legend


def _fitted(text: str, face: Any, width: float) -> str:
    # A legend evaluates [% %] in some places and not in others. An invisible joiner stops it in all.
    return "\n".join(wrapped(text, face, width, 5)).replace("[%", "[\u2060%")


def _is_drawn(entry: Any, layer: Any, map_item: Any) -> bool:
    """False for the line that names a raster's band, and for a rule that is off or that nothing on the map meets."""
    if isinstance(layer, QgsRasterLayer):
        return not isinstance(entry, QgsSimpleLegendNode)
    renderer, key = layer.renderer(), entry.data(compat.RULE_KEY)
    if not renderer.legendSymbolItemChecked(key):
        return False
    rule = renderer.rootRule().findRuleByKey(key) if isinstance(renderer, QgsRuleBasedRenderer) else None
    if rule is None or rule.isElse() or not rule.filterExpression():
        return True
    request = QgsFeatureRequest().setFilterExpression(rule.filterExpression())
    request.setDestinationCrs(map_item.crs(), layer.transformContext())
    return any(feature.geometry().intersects(map_item.extent()) for feature in layer.getFeatures(request))
