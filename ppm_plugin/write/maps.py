"""Writing maps block by block: tiled, compressed GeoTIFFs with overviews, units and a style."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import gdal

from ..geo.gdal_calls import close_dataset, gdal_failures, require_whole, write_failures
from ..geo.grid import SLAB, Grid, Window
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.staging import cannot_write, write_text
from ..study.region.blocks import Block
from ..study.region.cells import Cells
from .formats import BANDS_ALIKE, MAP_DRIVERS, check_bands, driver_for
from .map_checks import check_written, same_values
from .stoppable import GoOn, write_until_cancelled
from .styles import CLASS_STYLES, FITTED_STYLES, Style, colour_stops, qml

# GDAL before 3.3 damages a file that has several overviews and NaN as NoData.
_OVERVIEWS_FROM = 1024 if int(gdal.VersionInfo()) >= 3_030_000 else np.inf
_LARGEST = float(np.finfo(np.float32).max)
# A block's window, and for each file the images of its bands.
Rendered = tuple[Window, list[list[Array]]]
Render = Callable[[Block, Sequence[Array]], Rendered]


@dataclass
class MapFile:
    """Where a map goes, and how it is described and coloured."""

    path: Path
    title: str
    unit: str
    style: Style = Style.RAMP
    # Descriptions of the bands after the first.
    more_bands: Sequence[str] = ()
    metadata: dict[str, str] = field(default_factory=dict)
    # Descriptions of all the bands, where each holds the same kind of map.
    band_names: Sequence[str] = ()
    # The value that gets the last colour. Without it, the map's own values decide.
    top: float | None = None


def create_tiff(path: Path, grid: Grid, bands: int = 1, threads: int = 1, smooth: bool = True) -> gdal.Dataset:
    """Create an empty tiled, compressed GeoTIFF on the grid, with NaN as NoData.

    Predicting each value from its neighbour helps to pack a `smooth` map, and only slows a map of classes.
    """
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"]
    options += ["PREDICTOR=3"] if smooth else []
    options += [f"NUM_THREADS={threads}"] if threads > 1 else []
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), grid.width, grid.height, bands, gdal.GDT_Float32, options)
    dataset.SetGeoTransform(grid.geotransform)
    dataset.SetProjection(grid.crs)
    for number in range(1, bands + 1):
        dataset.GetRasterBand(number).SetNoDataValue(float("nan"))
    return dataset


def write_maps(
    cells: Cells, files: Sequence[MapFile], compute: Callable[[Block], Sequence[Array]], progress: Progress
) -> None:
    """Write several maps in one pass over the cells.

    `compute` gives, for each file, the values of a block's cells (a row for each band, if there are several).
    """

    def every_band(_: int, render: Render) -> Iterator[Rendered]:
        return cells.map(lambda block: render(block, compute(block)), progress)

    _write_in_passes(cells.grid, files, [0], every_band, progress)


def write_bands(cells: Cells, file: MapFile, compute: Callable[[int, int], Array], progress: Progress) -> None:
    """Write a map one band after another, so that memory does not grow with their number.

    `compute` takes the number of a band and of a block, both from 0, and gives the values of that block's cells.
    """

    def band(band_number: int, render: Render) -> Iterator[Rendered]:
        return progress.map(
            lambda number: render(cells.shares(number), [compute(band_number, number)]), range(len(cells))
        )

    write_band_by_band(cells.grid, [file], band, progress)


def write_band_by_band(
    grid: Grid, files: Sequence[MapFile], band: Callable[[int, Render], Iterable[Rendered]], progress: Progress
) -> None:
    """Write maps that have the same `band_names`, in one pass over the cells for each.

    `band` makes that pass. It takes the band's number from 0, and a function that it applies to each block and the
    block's values for each file, in whichever thread.
    """
    if files:
        _write_in_passes(grid, files, progress.each(range(len(files[0].band_names) or 1)), band, progress)


def _write_in_passes(
    grid: Grid,
    files: Sequence[MapFile],
    first_bands: Iterable[int],
    one_pass: Callable[[int, Render], Iterable[Rendered]],
    progress: Progress,
) -> None:
    if not files:
        return
    with ExitStack() as stack:
        writers = [stack.enter_context(closing(_Writer(file, grid, progress.threads))) for file in files]

        def render(block: Block, layers: Sequence[Array]) -> Rendered:
            return block.window, [writer.render(block, values) for writer, values in zip(writers, layers)]

        for number in first_bands:
            for window, rendered in one_pass(number, render):
                for writer, images in zip(writers, rendered):
                    writer.write(window, images, number + 1)
            for writer in writers:
                writer.flush()
        for writer in writers:
            writer.finish(progress)


class _Writer:
    """One map on its way to disk: a GeoTIFF, which `finish` checks, converts if need be, and gives a style."""

    def __init__(self, file: MapFile, grid: Grid, threads: int) -> None:
        self.file = file
        self.grid = grid
        self.driver = driver_for(file.path, MAP_DRIVERS)
        self.tiff = file.path if self.driver == "GTiff" else file.path.with_name("unconverted.tif")
        longest = max(grid.width, grid.height)
        self.factors = [2**k for k in range(1, 9) if longest > _OVERVIEWS_FROM and longest / 2**k >= SLAB / 2]
        # About 100,000 of the first band's values, and its extremes, which set the colour scale.
        self._samples: list[Array] = []
        self._last_row = 0
        descriptions = file.band_names or [f"{file.title} ({file.unit})", *file.more_bands]
        check_bands(file.path, len(descriptions))
        with write_failures(self.file.path.name):
            self.dataset = create_tiff(self.tiff, grid, len(descriptions), threads, file.style not in CLASS_STYLES)
            alike = {BANDS_ALIKE: "YES"} if file.band_names else {}
            self.dataset.SetMetadata({"TITLE": file.title, "UNITS": file.unit, **alike, **file.metadata})
            for number, description in enumerate(descriptions, 1):
                self.dataset.GetRasterBand(number).SetDescription(description)
            self.dataset.GetRasterBand(1).SetUnitType(file.unit)
            if self.factors:
                # Empty for now: filling them from our blocks saves unpacking the whole map again.
                self.dataset.BuildOverviews("NONE", self.factors)

    def close(self) -> None:
        with gdal_failures(None):
            self._close_dataset()

    def _close_dataset(self) -> None:
        """Dropping it is not enough: a Dask worker's profiler may still hold a frame that refers to it."""
        dataset, self.dataset = self.dataset, None
        if dataset is not None:
            close_dataset(dataset)

    def render(self, block: Block, values: Array) -> list[Array]:
        return [block.dense(np.clip(band, -_LARGEST, _LARGEST), np.nan, np.float32) for band in np.atleast_2d(values)]

    def write(self, window: Window, bands: list[Array], first: int = 1) -> None:
        with write_failures(self.file.path.name):
            for number, image in enumerate(bands, first):
                band = self.dataset.GetRasterBand(number)
                for level, factor in enumerate(self.factors):
                    overview = band.GetOverview(level)
                    # Only once a row of its tiles is complete: a compressed tile written twice wastes space.
                    tile_rows = overview.GetBlockSize()[1] * factor
                    if window.row // tile_rows != self._last_row // tile_rows:
                        overview.FlushCache()
                    overview.WriteArray(image[::factor, ::factor], window.column // factor, window.row // factor)
                if window.row != self._last_row:
                    band.FlushCache()
                band.WriteArray(image, window.column, window.row)
        self._last_row = window.row
        if first == 1 and self.file.top is None and self.file.style in FITTED_STYLES:
            stride = max(1, self.grid.width * self.grid.height // 100_000) | 1
            extremes = np.fmin.reduce(bands[0], axis=None), np.fmax.reduce(bands[0], axis=None)
            self._samples.append(np.r_[bands[0].ravel()[::stride], extremes])

    def flush(self) -> None:
        with write_failures(self.file.path.name):
            self.dataset.FlushCache()

    def finish(self, progress: Progress) -> None:
        with write_failures(self.file.path.name):
            self._close_dataset()
        check_written(self.tiff, self.grid, progress)
        if self.driver != "GTiff":
            write_until_cancelled(self.file.path, self._convert, progress)
            require_whole(self.file.path, lambda: same_values(self.file.path, self.tiff, self.grid, progress))
            self.tiff.unlink()
        sample = np.concatenate([np.zeros(0), *self._samples])
        stops = colour_stops(self.file.style, sample[~np.isnan(sample)], self.file.top)
        write_text(self.file.path.with_suffix(".qml"), qml(self.file.style, stops, self.file.unit))

    def _convert(self, go_on: GoOn) -> None:
        with write_failures(self.file.path.name):
            copy = gdal.Translate(str(self.file.path), str(self.tiff), format=self.driver, callback=go_on)
            if copy is None:
                # On a full disk GDAL may give up without a word.
                raise cannot_write(self.file.path.name, gdal.GetLastErrorMsg())
            copy.FlushCache()
            del copy
