"""Laying out a run's visible layers on a page, with a title, a legend, a scale bar and credits."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import Any

import numpy as np
from qgis.core import (
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ...ppm_plugin.read.species.taxon_names import looks_like_species
from ...ppm_plugin.runtime.arrays import Array
from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.findings import Grade
from ...ppm_plugin.runtime.text import round_length, tr
from ..adapters import compat
from ..adapters.loading import BAND, TITLE
from ..adapters.run_notes import RunNotes, notes_of, runs_in
from .backdrop import backdrop
from .legend import add_legend
from .lettering import add_label, font
from .view import View, view_of

# In mm, on A4.
_WIDTH, _HEIGHT, _MARGIN, _GAP = 297, 210, 10, 3
_LEGEND_WIDTH, _SCALE_HEIGHT = 66, 10
# About that of the map, whose height depends on the text above and below it.
_ASPECT = 1.33


def make_layout(project: Any, selected: Any = None) -> QgsPrintLayout:
    """Add a layout to the project, of the run that holds the `selected` node of the layer tree, or else the latest."""
    group, notes = _chosen_run(project, selected)
    layers = _drawn_layers(group)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    page = layout.pageCollection().page(0)
    page.setPageSize(QgsLayoutSize(_WIDTH, _HEIGHT))
    room = QRectF(_MARGIN, _MARGIN, _WIDTH - 2 * _MARGIN, _HEIGHT - 2 * _MARGIN)
    large = font(18, bold=True)
    large.setItalic(looks_like_species(notes.subject))
    title = add_label(layout, "title", notes.subject or group.name(), large, room, 2)
    room.setTop(_bottom_of(title) + 1)
    if warning := _warning(layers, notes):
        colour = "#b2182b" if notes.grade == Grade.UNFIT else "#8a5a00"
        verdict = add_label(layout, "verdict", warning, font(11, bold=True), room, 2, colour)
        room.setTop(_bottom_of(verdict) + 1)
    view = view_of(*_ground(layers, notes), _ASPECT)
    over, under = backdrop(project, view)
    credits = add_label(layout, "credits", _credits(notes, bool(over)), font(7), room, 6, "#444444")
    credits.attemptMoveBy(0, room.bottom() - _bottom_of(credits))
    room.setBottom(credits.pos().y() - 1)

    map_room = room.adjusted(0, 0, -_LEGEND_WIDTH - _GAP, -_SCALE_HEIGHT - 1)
    maps = [layer for layer in layers if isinstance(layer, QgsRasterLayer)]
    shapes = [layer for layer in layers if layer not in maps]
    map_item = _add_map(layout, view, [*shapes, *over, *maps, *under], map_room)
    _add_scale_bar(layout, map_item, view)
    legend = add_legend(layout, map_item, layers, room.adjusted(map_room.width() + _GAP, 0, 0, 0))
    if (overflow := _bottom_of(legend) - room.bottom()) > 0:
        # The user gave a layer very many classes.
        credits.attemptMoveBy(0, overflow)
        page.setPageSize(QgsLayoutSize(_WIDTH, _HEIGHT + overflow))

    manager = project.layoutManager()
    names = (f"{group.name()} ({number})" if number > 1 else group.name() for number in count(1))
    layout.setName(next(name for name in names if manager.layoutByName(name) is None))
    manager.addLayout(layout)
    return layout


def _chosen_run(project: Any, node: Any) -> tuple[Any, RunNotes]:
    while node is not None:
        if notes := notes_of(node):
            return node, notes
        node = node.parent()
    runs = [run for run in runs_in(project.layerTreeRoot()) if any(_is_placed(n.layer()) for n in run[0].findLayers())]
    if not runs:
        raise PpmError(
            tr("This project has no maps of a run to lay out. Run Map a species first, and load its layers.")
        )
    return max(runs, key=lambda run: run[1].order)


def _is_placed(layer: Any) -> bool:
    """Whether a layer is a map, points or polygons, even if its file has gone."""
    return isinstance(layer, (QgsRasterLayer, QgsVectorLayer)) and (layer.isSpatial() or not layer.isValid())


def _drawn_layers(group: Any) -> list[Any]:
    """The ticked layers from the top down. Of the maps only the top one can be seen."""
    ticked = [node.layer() for node in group.findLayers() if node.itemVisibilityChecked() and _is_placed(node.layer())]
    maps = [layer for layer in ticked if isinstance(layer, QgsRasterLayer)][:1]
    shapes = [layer for layer in ticked if not isinstance(layer, QgsRasterLayer)]
    if lost := [layer for layer in shapes + maps if not layer.isValid()]:
        message = tr(
            "The file of {name} is gone. QGIS removes temporary outputs when it closes, so run again and save the "
            "outputs to files, or untick that layer.",
            name=lost[0].name(),
        )
        raise PpmError(message)
    # Temporary layers are empty in a project that was opened again.
    layers = [layer for layer in shapes if layer.featureCount()] + maps
    if not layers:
        raise PpmError(
            tr("No map of {name} is ticked. Tick the layers that the layout should show.", name=group.name())
        )
    return layers


def _warning(layers: Sequence[Any], notes: RunNotes) -> str:
    if notes.grade:
        return f"{notes.verdict} {tr('The report says why.')}"
    if notes.doubts_futures and layers[-1].customProperty(BAND):
        return tr("The report has doubts about the futures. Read it before you use this map.")
    return ""


def _ground(layers: Sequence[Any], notes: RunNotes) -> tuple[Array, Any]:
    """Points that span what the map is about, and their CRS.

    That is the range, with its gains on a scenario's map, or else the layers.
    """
    # Layers that the user added to the group may be in any CRS.
    own = [layer for layer in layers if layer.customProperty(TITLE)]
    lowest = (own or layers)[-1]
    points = notes.range_points + (notes.gain_points if lowest.customProperty(BAND) else [])
    if own and points:
        return np.array(points).T, lowest.crs()
    boxes = [layer.extent() for layer in (own if own and isinstance(lowest, QgsVectorLayer) else [lowest])]
    lattices = [
        np.meshgrid(np.linspace(box.xMinimum(), box.xMaximum(), 9), np.linspace(box.yMinimum(), box.yMaximum(), 9))
        for box in boxes
    ]
    return np.hstack([np.reshape(lattice, (2, -1)) for lattice in lattices]), lowest.crs()


def _credits(notes: RunNotes, has_borders: bool) -> str:
    borders = [tr("Coasts and borders: Natural Earth.")] if has_borders else []
    software = tr("Made with Point Process Models {version} for QGIS.", version=notes.version)
    return " ".join([software, *borders, *dict.fromkeys(notes.credits)])


def _add_map(layout: Any, view: View, layers: Sequence[Any], room: QRectF) -> QgsLayoutItemMap:
    item = QgsLayoutItemMap(layout)
    item.setId("map")
    item.attemptSetSceneRect(room)
    item.setCrs(view.crs)
    item.setLayers(layers)
    item.setKeepLayerSet(True)
    item.zoomToExtent(view.extent)
    item.setFrameEnabled(True)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    layout.addLayoutItem(item)
    layout.setReferenceMap(item)
    return item


def _add_scale_bar(layout: Any, map_item: Any, view: View) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setId("scale")
    bar.setLinkedMap(map_item)
    bar.setStyle("Single Box")
    if not view.is_on_earth:
        bar.setUnits(compat.MAP_UNITS)
        bar.setUnitLabel(tr("map units"))
    elif view.units_a_km is None:
        bar.setUnits(compat.KILOMETRES)
        bar.setUnitLabel("km")
    else:
        # QGIS would measure kilometres along the map's lower edge.
        bar.setUnits(compat.MAP_UNITS)
        bar.setMapUnitsPerScaleBarUnit(view.units_a_km)
        bar.setUnitLabel(tr("km, east to west at the map's centre"))
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(2)
    segment = round_length(view.width / 6)
    bar.setUnitsPerSegment(segment * (view.units_a_km or 1))
    text = QgsTextFormat.fromQFont(font(8))
    bar.setTextFormat(text)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    layout.addLayoutItem(bar)
    bar.attemptSetSceneRect(QRectF(map_item.pos().x(), _bottom_of(map_item) + 1, 1, 1))
    bar.resizeToMinimumWidth()


def _bottom_of(item: Any) -> float:
    return item.pos().y() + item.rect().height()
