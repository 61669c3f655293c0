"""From raster layers to plain descriptions, with what the user set in QGIS."""

from __future__ import annotations

import math
import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingUtils,
    QgsRasterBlockFeedback,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
)
from qgis.PyQt.QtCore import Qt

from ...ppm_plugin.model.variables import Role
from ...ppm_plugin.read.rasters.bands import RasterSource, cannot_read, name_of_path
from ...ppm_plugin.runtime.text import tr
from .layers import crs_for_core, known_layer, split_source
from .values import Values

_NOT_COVARIATES = ("INTENSITY", "TEMPLATE", "RANGE")


def raster_sources(values: Values, name: str, role: Role, feedback: Any) -> list[RasterSource]:
    sources = []
    for value in values.raw_list(name):
        value, bands = _split_bands(value)
        layer = known_layer(values, value)
        if layer is None and not os.path.isfile(str(value)):
            layer = QgsProcessingUtils.mapLayerFromString(str(value), values.context)
        if isinstance(layer, QgsRasterLayer):
            sources.append(_layer_source(layer, role, feedback))
        else:
            sources.append(RasterSource(layer.source() if layer else str(value), role))
        sources[-1].only_bands = bands
    return [replace(source, is_covariate=name not in _NOT_COVARIATES) for source in sources]


def _split_bands(value: Any) -> tuple[Any, list[int]]:
    """Take apart such as `stack.tif|band=3` or `stack.tif|bands=1,4`."""
    chosen = re.fullmatch(r"(.+)\|bands?=(\d+(?:,\d+)*)", value) if isinstance(value, str) else None
    return (chosen[1], sorted(set(map(int, chosen[2].split(","))))) if chosen else (value, [])


def _layer_source(layer: QgsRasterLayer, role: Role, feedback: Any) -> RasterSource:
    provider, path, name = layer.dataProvider(), layer.source(), layer.name()
    if not layer.isValid():
        raise cannot_read(name, tr("it cannot be opened"))
    if layer.providerType() != "gdal":
        path = _export(layer, feedback)
    else:
        path = split_source(path)[0]
        # QGIS may name a layer by what stands before the first dot of its file, or by the whole address of a variable.
        name = name_of_path(path) if name in (Path(path).name.split(".")[0], path) else name
    crs_is_the_files = layer.providerType() == "gdal" and layer.crs() == provider.crs()
    source = RasterSource(path, role, name, "" if crs_is_the_files else crs_for_core(layer.crs()))
    for band in range(1, layer.bandCount() + 1):
        for span in provider.userNoDataValues(band):
            # QGIS marks an open end with NaN.
            source.nodata_ranges.append(
                [
                    band,
                    -math.inf if math.isnan(span.min()) else span.min(),
                    math.inf if math.isnan(span.max()) else span.max(),
                ]
            )
        if provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band):
            source.bands_ignoring_nodata.append(band)
    return source


def _export(layer: QgsRasterLayer, feedback: Any) -> str:
    """A layer with no file behind it is copied to one."""
    provider, pipe, stopper = layer.dataProvider(), QgsRasterPipe(), QgsRasterBlockFeedback()
    width, height = provider.xSize() or layer.width(), provider.ySize() or layer.height()
    if not (width > 0 and height > 0 and pipe.set(provider.clone())):
        raise cannot_read(layer.name(), tr("it is a picture with no grid of values"))
    path = QgsProcessingUtils.generateTempFilename("layer.tif")
    feedback.canceled.connect(stopper.cancel, Qt.ConnectionType.DirectConnection)
    writer = QgsRasterFileWriter(path)
    failure = writer.writeRaster(pipe, width, height, provider.extent(), layer.crs(), layer.transformContext(), stopper)
    if getattr(failure, "value", failure) and not feedback.isCanceled():
        raise cannot_read(layer.name(), "; ".join(stopper.errors()) or tr("it cannot be opened"))
    return path
