"""Reading a closed map back. GDAL does not always hear that the disk refused a write, or does not always say so."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ..geo.gdal_calls import require_whole
from ..geo.grid import SLAB, Grid, Window
from ..runtime.progress import Progress


def check_written(path: Path, grid: Grid, progress: Progress) -> None:
    """Fail unless a GeoTIFF has all its tiles and they unpack. A compressed tile that is cut short does not."""

    def read(window: Window) -> None:
        require_whole(path, lambda: _open(path).ReadRaster(*window) is not None)

    require_whole(path, lambda: _has_every_tile(path))
    list(progress.map(read, grid.whole.split(16 * SLAB, SLAB)))


def same_values(path: Path, original: Path, grid: Grid, progress: Progress) -> bool:
    """Whether a map equals the GeoTIFF that it came from. Other formats read a missing part as zeros or NoData."""
    tiff, converted = _open(original), _open(path)
    # NetCDF keeps each band as a variable of its own.
    parts = [converted] if converted.RasterCount else [gdal.Open(name) for name, _ in converted.GetSubDatasets()]
    bands = [band for part in parts for band in _bands(part)]
    if len(bands) != tiff.RasterCount or (tiff.GetProjection() and not parts[0].GetProjection()):
        return False
    for window in grid.whole.split(16 * SLAB, SLAB):
        for band, expected in zip(bands, _bands(tiff)):
            progress.check()
            if not np.allclose(band.ReadAsArray(*window), expected.ReadAsArray(*window), 1e-6, 1e-37, equal_nan=True):
                return False
            band.FlushCache()
        tiff.FlushCache()
    return True


def _open(path: Path) -> gdal.Dataset:
    return gdal.OpenEx(str(path), gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR)


def _bands(dataset: gdal.Dataset) -> list[gdal.Band]:
    return [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]


def _has_every_tile(path: Path) -> bool:
    """Whether all tiles lie within the file. One that was never stored would read as NoData."""
    dataset = _open(path)
    file_size = path.stat().st_size
    overviews = [band.GetOverview(level) for band in _bands(dataset) for level in range(band.GetOverviewCount())]
    for band in _bands(dataset) + overviews:
        width, height = band.GetBlockSize()
        for row, column in np.ndindex(-(-band.YSize // height), -(-band.XSize // width)):
            start = int(band.GetMetadataItem(f"BLOCK_OFFSET_{column}_{row}", "TIFF") or 0)
            size = int(band.GetMetadataItem(f"BLOCK_SIZE_{column}_{row}", "TIFF") or 0)
            if not size or start + size > file_size:
                return False
    return True
