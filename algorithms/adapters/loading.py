"""The layers that the window loads after a run: their names, styles, order and group."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from qgis import utils
from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtXml import QDomDocument

from ...ppm_plugin.report.page.formats import scenario_title
from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.write.formats import BANDS_ALIKE
from . import compat
from .outputs import Outputs
from .run_notes import RunNotes

SUBJECT_MARK = " – "
# Properties of a layer: what it shows, whatever it is called; and the name of its band, where that is one of many.
TITLE, BAND = "ppm/title", "ppm/band"
# Each band of a map of scenarios gets a layer of its own, up to this many.
_MOST_BANDS = 12
_RANK = "ppm/rank"


def corrected_title() -> str:
    return tr("Expected records with even search (corrected)")


def uncorrected_title() -> str:
    return tr("Expected records as people searched (uncorrected)")


def apply_style(layer: Any, qml: str) -> None:
    """Give a layer the style in the text of a .qml file."""
    document = QDomDocument()
    document.setContent(qml)
    layer.importNamedStyle(document, layer.StyleCategory.Symbology)
    layer.triggerRepaint()


class _Group:
    """One run's layers. QGIS loads them one by one, in the order of their paths."""

    def __init__(self, title: str, notes: RunNotes, zooms: bool) -> None:
        self._title, self._notes, self._zooms = title, notes, zooms
        self._node: QgsLayerTreeGroup | None = None

    def open_in(self, project: Any) -> None:
        """Make the group, if this is its first layer."""
        if self._node is None:
            root = project.layerTreeRoot()
            self._notes.number_among(root)
            # The subject first, as a narrow panel cuts off the end.
            parts = [self._notes.numbered_subject, self._title]
            self._node = root.insertGroup(
                0, SUBJECT_MARK.join(parts) if self._notes.subject else self.named(self._title)
            )
            self._notes.keep_in(self._node)
            if self._zooms and self._notes.range_points and utils.iface:
                # After QGIS has zoomed to all of the first layers, which may be the globe.
                QTimer.singleShot(100, partial(_zoom_to, self._notes.range_points))

    def named(self, title: str) -> str:
        """A title with the run's subject and number."""
        mark = SUBJECT_MARK if self._notes.subject else " "
        return mark.join(filter(None, [title, self._notes.numbered_subject]))

    def add(self, layer: Any, rank: int, project: Any) -> None:
        """Lower ranks lie on top. Maps cover each other, so only the top one is shown."""
        group: Any = self._node
        old = project.layerTreeRoot().findLayer(layer.id())
        node = QgsLayerTreeLayer(layer)
        node.setCustomProperty(_RANK, rank)
        # The window may have put new layers into this group already, and those have no rank yet.
        above = [place for place, other in enumerate(group.children(), 1) if other.customProperty(_RANK, rank) < rank]
        group.insertChildNode(max(above, default=0), node)
        # Only now: a layer without a node would leave the project.
        if old:
            old.parent().removeChildNode(old)
        ranked = [child for child in group.children() if child.customProperty(_RANK) is not None]
        maps = [child for child in ranked if isinstance(child.layer(), QgsRasterLayer)]
        for child in maps:
            child.setItemVisibilityChecked(child is maps[0])
            child.setExpanded(child is maps[0])


class _Look(NamedTuple):
    """How one output is shown."""

    rank: int
    title: str
    # Whether the layer is named for its title. A name that the user or a model chose stays.
    takes_title: bool
    # For points and polygons.
    style: str


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns a post-processor, but its Python half would be collected.
    kept: list[_Dresser] = []

    def __init__(self, group: _Group, look: _Look, project: Any) -> None:
        super().__init__()
        self._group, self._look, self._project = group, look, project
        self.kept.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if isinstance(layer, QgsRasterLayer):
            # Processing loads a raster without the style beside it.
            layer.loadNamedStyle(str(Path(layer.source()).with_suffix(".qml")))
            layer.triggerRepaint()
        elif self._look.style and layer.isSpatial():
            apply_style(layer, self._look.style)
        if not self._project:
            return
        self._group.open_in(self._project)
        layer.setCustomProperty(TITLE, self._look.title)
        layers = self._one_for_each_band(layer) if isinstance(layer, QgsRasterLayer) else [layer]
        for number, each in enumerate(layers):
            name = self._look.title if self._look.takes_title else each.name()
            name = ": ".join(filter(None, [name, each.customProperty(BAND)]))
            each.setName(self._group.named(name) if self._look.takes_title else name)
            self._group.add(each, self._look.rank * _MOST_BANDS + number, self._project)

    def _one_for_each_band(self, layer: Any) -> list[Any]:
        from osgeo import gdal

        dataset = gdal.Open(layer.source())
        if not (dataset and dataset.GetMetadataItem(BANDS_ALIKE)):
            return [layer]
        layers = [layer, *(layer.clone() for _ in range(min(dataset.RasterCount, _MOST_BANDS) - 1))]
        for band, each in enumerate(layers, 1):
            each.setCustomProperty(BAND, scenario_title(dataset.GetRasterBand(band).GetDescription()))
            compat.show_band(each.renderer(), band)
        self._project.addMapLayers(layers[1:], False)
        return layers


def _zoom_to(points: list[list[float]]) -> None:
    # On a busy machine the canvas may not have got the layers yet, and would zoom to all of them when it does.
    utils.iface.layerTreeCanvasBridge().setCanvasLayers()
    canvas = utils.iface.mapCanvas()
    if layers := canvas.layers():
        x, y = zip(*points)
        box = QgsRectangle(min(x), min(y), max(x), max(y))
        box.scale(1.5)
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layers[0], box))
        canvas.refresh()


def dress_layers(outputs: Outputs, notes: RunNotes) -> None:
    """Have the layers that the window loads styled, named and put in a group.

    Points lie on top, then polygons, maps and tables. Within each kind, those with `titles` come first.
    """
    algorithm, context = outputs.values.algorithm, outputs.values.context
    results, titles = outputs.results, outputs.titles
    order = [*titles, *(definition.name() for definition in algorithm.destinationParameterDefinitions())]
    loaded = [name for name, destination in results.items() if context.willLoadLayerOnCompletion(destination)]

    def place(name: str) -> tuple[int, int]:
        definition = algorithm.parameterDefinition(name)
        kind = definition.dataType() if definition.type() == "sink" else compat.RASTER
        below_points = [compat.POLYGONS, compat.RASTER, compat.TABLE]
        return below_points.index(kind) if kind in below_points else -1, order.index(name)

    is_first = bool(context.project()) and not context.project().count()
    # Even for one layer, which would otherwise land in the group of an earlier run.
    group = _Group(algorithm.displayName(), notes, zooms=is_first)
    for rank, name in enumerate(sorted(loaded, key=place)):
        label = algorithm.parameterDefinition(name).description()
        details = context.layerToLoadOnCompletionDetails(results[name])
        takes_title = details.name in ("", label) and _is_temporary(results[name])
        look = _Look(rank, titles.get(name, label), takes_title, outputs.styles.get(name, ""))
        details.setPostProcessor(_Dresser(group, look, details.project))


def subject_of(layer_name: str) -> str:
    """What a layer is about: the subject of the run that made it, or else its whole name."""
    _, mark, subject = layer_name.rpartition(SUBJECT_MARK)
    return re.sub(r" \(\d+\)$", "", subject) if mark else subject


def _is_temporary(destination: str) -> bool:
    """A file in Processing's own folder, or the id of a layer in memory."""
    return destination.startswith(QgsProcessingUtils.tempFolder()) or not Path(destination.split("|")[0]).exists()
