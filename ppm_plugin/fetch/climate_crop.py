"""Joining checked files of climate into one GeoTIFF for each variable."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ..geo.gdal_calls import close_dataset, write_failures
from ..read.rasters.meanings import bioclimatic_meanings
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from .bioclim import NUMBERS, UNITS
from .climate_files import CELLS_AT_ONCE, ClimateFile, Window, read_parts

_OPTIONS = ["COMPRESS=DEFLATE", "ZLEVEL=1", "PREDICTOR=3", "BIGTIFF=IF_SAFER"]


def write_crop(
    files: Sequence[ClimateFile], window: Window, paths: Sequence[Path], source: str, progress: Progress
) -> None:
    """Write bio1 to bio19 on the window. Where the files have finer cells, each cell gets the mean of its land."""
    with ExitStack() as reading:
        inputs = [(file.order, reading.enter_context(file.opened())) for file in files]
        cell = files[0].grid().cell
        with write_failures(paths[0].name), ExitStack() as writing:
            outputs = []
            for path, meaning, unit in zip(paths, bioclimatic_meanings(), UNITS):
                outputs.append(_create(path, window, meaning, unit, source))
                writing.callback(close_dataset, outputs[-1])
            for top, values in _strips(inputs, cell, window):
                progress.check()
                for output, layer in zip(outputs, values):
                    output.GetRasterBand(1).WriteArray(layer, 0, top)
                    output.FlushCache()


def _strips(
    inputs: Sequence[tuple[Sequence[int], list[gdal.Dataset]]], cell: float, window: Window
) -> Iterator[tuple[int, Array]]:
    """Yield each strip's first row and its 19 variables, from datasets with this cell size and order of bands."""
    factor = round(window.cell / cell)
    for top, strip in window.strips(CELLS_AT_ONCE // factor**2):
        fine = Window(strip.west, strip.north, cell, strip.width * factor, strip.height * factor)
        values = np.full((len(NUMBERS), fine.height, fine.width), np.nan, np.float32)
        for order, datasets in inputs:
            for place, part in read_parts(datasets, fine):
                for number, layer in zip(order, part):
                    values[number - 1][place] = layer
        yield top, values if factor == 1 else _means(values, factor)


def _means(values: Array, factor: int) -> Array:
    variables, height, width = values.shape
    squares = values.reshape(variables, height // factor, factor, width // factor, factor)
    with np.errstate(invalid="ignore"):
        return np.nansum(squares, axis=(2, 4)) / np.isfinite(squares).sum(axis=(2, 4))


def _create(path: Path, window: Window, meaning: str, unit: str, source: str) -> gdal.Dataset:
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), window.width, window.height, 1, gdal.GDT_Float32, _OPTIONS)
    dataset.SetGeoTransform((window.west, window.cell, 0, window.north, 0, -window.cell))
    dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    dataset.SetMetadataItem("SOURCE", source)
    band = dataset.GetRasterBand(1)
    band.SetDescription(f"{meaning} ({unit})")
    band.SetUnitType(unit)
    band.SetNoDataValue(float("nan"))
    return dataset
