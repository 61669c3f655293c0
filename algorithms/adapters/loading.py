"""The layers that the window loads after a run: their names, styles, order and group."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRasterLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.write.formats import BANDS_ALIKE
from . import compat
from .outputs import Outputs
from .values import Values

SUBJECT_MARK = " – "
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
    layer.importNamedStyle(document)
    layer.triggerRepaint()


class _Group:
    """One run's layers. QGIS loads them one by one, in the order of their paths."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._node: QgsLayerTreeGroup | None = None

    def add(self, layer: Any, rank: int, project: Any) -> None:
        """Lower ranks lie on top. Maps cover each other, so only the top one is shown."""
        root = project.layerTreeRoot()
        old = root.findLayer(layer.id())
        if self._node is None:
            self._node = root.insertGroup(0, self._name)
        node = QgsLayerTreeLayer(layer)
        node.setCustomProperty(_RANK, rank)
        # The window may have put new layers into this group already, and those have no rank yet.
        above = [
            place for place, other in enumerate(self._node.children(), 1) if other.customProperty(_RANK, rank) < rank
        ]
        self._node.insertChildNode(max(above, default=0), node)
        # Only now: a layer without a node would leave the project.
        if old:
            old.parent().removeChildNode(old)
        ranked = [child for child in self._node.children() if child.customProperty(_RANK) is not None]
        maps = [child for child in ranked if isinstance(child.layer(), QgsRasterLayer)]
        for child in maps:
            child.setItemVisibilityChecked(child is maps[0])


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    # QGIS owns a post-processor, but its Python half would be collected.
    kept: list[_Dresser] = []

    def __init__(self, group: _Group, rank: int, project: Any, style: str) -> None:
        super().__init__()
        self._style = style
        self._group, self._rank, self._project = group, rank, project
        self.kept.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layers = [layer]
        if isinstance(layer, QgsRasterLayer):
            # Processing loads a raster without the style beside it.
            layer.loadNamedStyle(str(Path(layer.source()).with_suffix(".qml")))
            layer.triggerRepaint()
            layers += self._other_bands(layer)
        elif self._style and layer.isSpatial():
            apply_style(layer, self._style)
        for number, each in enumerate(layers):
            if self._project:
                self._group.add(each, self._rank * _MOST_BANDS + number, self._project)

    def _other_bands(self, layer: Any) -> list[Any]:
        from osgeo import gdal

        dataset = gdal.Open(layer.source())
        if not (self._project and dataset and dataset.GetMetadataItem(BANDS_ALIKE)):
            return []
        layers = [layer, *(layer.clone() for _ in range(min(dataset.RasterCount, _MOST_BANDS) - 1))]
        title, _, subject = layer.name().partition(SUBJECT_MARK)
        for band, each in enumerate(layers, 1):
            each.setName(_with_subject(f"{title}: {dataset.GetRasterBand(band).GetDescription()}", subject))
            compat.show_band(each.renderer(), band)
        return self._project.addMapLayers(layers[1:], False)


def dress_layers(values: Values, outputs: Outputs, subject: str) -> None:
    """Points lie on top, then maps, then tables; within each kind, those in `titles` first, then as in the dialog."""
    algorithm, context = values.algorithm, values.context
    results, titles = outputs.results, outputs.titles
    order = [*titles, *(definition.name() for definition in algorithm.destinationParameterDefinitions())]
    loaded = [name for name, destination in results.items() if context.willLoadLayerOnCompletion(destination)]

    def place(name: str) -> tuple[int, int]:
        definition = algorithm.parameterDefinition(name)
        kind = 1 if definition.type() != "sink" else 2 if definition.dataType() == compat.TABLE else 0
        return kind, order.index(name)

    # Even for one layer, which would otherwise land in the group of an earlier run.
    group = _Group(_with_subject(algorithm.displayName(), subject))
    for rank, name in enumerate(sorted(loaded, key=place)):
        label, details = (
            algorithm.parameterDefinition(name).description(),
            context.layerToLoadOnCompletionDetails(results[name]),
        )
        # A name that the user or a model chose stays.
        if details.name in ("", label) and _is_temporary(results[name]):
            details.name, details.forceName = _with_subject(titles.get(name, label), subject), True
        details.setPostProcessor(_Dresser(group, rank, details.project, outputs.styles.get(name, "")))


def _with_subject(title: str, subject: str) -> str:
    return SUBJECT_MARK.join(filter(None, [title, subject]))


def _is_temporary(destination: str) -> bool:
    """A file in Processing's own folder, or the id of a layer in memory."""
    return destination.startswith(QgsProcessingUtils.tempFolder()) or not Path(destination.split("|")[0]).exists()
