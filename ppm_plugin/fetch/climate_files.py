"""WorldClim's files, each with the 19 variables of a tile or of the globe: fetching, checking and reading a window."""

from __future__ import annotations

import math
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ..geo.gdal_calls import close_dataset, gdal_failures
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import tr
from .bioclim import NUMBERS, count_impossible, possible_orders
from .remote_file import MOST_FILE_BYTES, RemoteFile
from .tiff_windows import block_spans, fetch_directory

# West, south, east and north in degrees. Across the antimeridian, east is over 180.
Bounds = tuple[float, float, float, float]

CELLS_AT_ONCE = 2**18
# The share of a cell by which an edge may miss a grid line and still lie on it.
_SLACK = 1e-3
_FINEST_DEGREES = 1 / 121
_MOST_BLOCK_CELLS = 2**24
# The real files have odd cells here and there, while a wrong order spoils nearly all.
_MOST_IMPOSSIBLE = 0.05
# WorldClim marks the sea with -3.4e38, which not every file declares.
_LEAST_VALUE = -9000
_MEMBER = re.compile(r"(?:\w[\w.-]*/)?wc2\.1_[\w.]+_bio_(\d\d?)\.tif", re.ASCII)


class Window(NamedTuple):
    """A rectangle of square cells, from its north-west corner in degrees."""

    west: float
    north: float
    cell: float
    width: int
    height: int

    @property
    def bounds(self) -> Bounds:
        return self.west, self.north - self.height * self.cell, self.west + self.width * self.cell, self.north

    def covering(self, bounds: Bounds, slack: float = _SLACK) -> Window:
        """The smallest window on these grid lines that covers the bounds, and goes at most once round the globe."""
        west, south, east, north = bounds
        left = math.floor((west - self.west) / self.cell + slack)
        right = math.ceil((east - self.west) / self.cell - slack)
        top = math.floor((self.north - north) / self.cell + slack)
        bottom = math.ceil((self.north - south) / self.cell - slack)
        width = min(max(right - left, 1), round(360 / self.cell))
        return Window(
            self.west + left * self.cell, self.north - top * self.cell, self.cell, width, max(bottom - top, 1)
        )

    def strips(self, cells: int) -> Iterator[tuple[int, Window]]:
        """Yield the first row and the window of each strip of about so many cells, from north to south."""
        rows = max(1, cells // self.width)
        for top in range(0, self.height, rows):
            yield top, self._replace(north=self.north - top * self.cell, height=min(rows, self.height - top))

    def overlaps(self, other: Window) -> Iterator[tuple[range, range, int, int]]:
        """Yield own columns and rows that lie in `other`, and the column and row where they start there.

        There are two such parts where `other` crosses the antimeridian.
        """
        top = round((self.north - other.north) / self.cell)
        rows = range(max(top, 0), min(top + other.height, self.height))
        for turn in (-360, 0, 360):
            left = round((other.west + turn - self.west) / self.cell)
            columns = range(max(left, 0), min(left + other.width, self.width))
            if columns and rows:
                yield columns, rows, columns[0] - left, rows[0] - top

    def shares_grid_with(self, other: Window) -> bool:
        """Whether the two have the same cell size and grid lines."""
        shifts = ((self.west - other.west) / self.cell, (self.north - other.north) / self.cell)
        on_lines = all(abs(shift - round(shift)) < 0.05 for shift in shifts)
        return on_lines and math.isclose(self.cell, other.cell, rel_tol=1e-6)


class ClimateFile:
    """A GeoTIFF of 19 bands, of which only the blocks within the bounds are fetched."""

    def __init__(self, file: RemoteFile, bounds: Bounds) -> None:
        self.file = file
        self.bounds = bounds
        # The variable in each band, and the square degrees within the bounds that have values. `check` finds both.
        self.order = NUMBERS
        self.land = 0.0
        self.pieces = self._needed_pieces()

    def _needed_pieces(self) -> set[int]:
        fetch_directory(self.file)
        spans: list[tuple[int, int]] = []
        with self.opened() as datasets:
            grid = grid_of(datasets[0])
            for columns, rows, _, _ in grid.overlaps(grid.covering(self.bounds)):
                spans += block_spans(datasets[0], columns, rows)
        return {piece for span in spans for piece in self.file.pieces_of(*span)}

    def fetch(self, progress: Progress) -> None:
        """Bring what is needed of the file into the cache."""
        self.file.fetch(self.pieces, progress)

    def _paths(self) -> list[str]:
        return [str(self.file.local)]

    @contextmanager
    def opened(self) -> Iterator[list[gdal.Dataset]]:
        """Yield the datasets that hold the 19 bands. If GDAL fails to read them, the file is refused."""
        datasets: list[gdal.Dataset] = []
        with gdal_failures(lambda cause: self.file.refuse(tr("it is damaged ({cause})", cause=cause))):
            try:
                for path in self._paths():
                    # Other formats, and sidecars, could make GDAL open files or addresses of the sender's choice.
                    dataset = gdal.OpenEx(path, gdal.OF_RASTER, allowed_drivers=["GTiff"], sibling_files=["none"])
                    if dataset is None:
                        raise RuntimeError(tr("it is not a GeoTIFF"))
                    datasets.append(dataset)
                if not _is_climate(datasets):
                    raise RuntimeError(tr("it does not hold 19 variables on a grid of degrees"))
                yield datasets
            finally:
                for dataset in datasets:
                    close_dataset(dataset)

    def grid(self) -> Window:
        """All the file's cells."""
        with self.opened() as datasets:
            return grid_of(datasets[0])

    def check(self, progress: Progress) -> None:
        """Read all that is within the bounds, measure the land, and find the order of the bands or refuse the file."""
        cells = 0
        with self.opened() as datasets:
            grid = grid_of(datasets[0])
            orders = possible_orders([band.GetDescription() for band in _bands(datasets)])
            impossible = np.zeros(len(orders))
            for _, strip in grid.covering(self.bounds).strips(CELLS_AT_ONCE):
                progress.check()
                for _, values in read_parts(datasets, strip):
                    land = values[:, np.isfinite(values).all(axis=0)]
                    cells += land.shape[1]
                    impossible += [count_impossible(land, order) for order in orders]
        fitting = [order for order, count in zip(orders, impossible) if count <= _MOST_IMPOSSIBLE * cells]
        if not fitting:
            raise self.file.refuse(
                tr(
                    "its bands are mislabelled or damaged, for they break rules such as bio12 ≥ bio13 ≥ bio14 and "
                    "bio7 = bio5 − bio6"
                )
            )
        self.order = fitting[0]
        self.land = cells * grid.cell**2
        if self.order != orders[0]:
            progress.warn(
                tr(
                    "The bands of WorldClim's file {name} were mislabelled. They were put in the order that their "
                    "values show, by rules such as bio12 ≥ bio13 ≥ bio14 and bio7 = bio5 − bio6.",
                    name=self.file.name,
                )
            )


class ClimateArchive(ClimateFile):
    """A zip of 19 GeoTIFFs. It is fetched whole, and read where it lies: nothing is unpacked."""

    def _needed_pieces(self) -> set[int]:
        self._members: list[str] = []
        return set(self.file.pieces_of(0, self.file.size))

    def fetch(self, progress: Progress) -> None:
        """Bring the archive into the cache, and compare its rasters with their checksums."""
        super().fetch(progress)
        try:
            with zipfile.ZipFile(self.file.local) as archive:
                named = ((_MEMBER.fullmatch(member.filename), member) for member in archive.infolist())
                by_number = {int(found[1]): member for found, member in named if found}
                members = [by_number[number] for number in NUMBERS]
                if sum(member.file_size for member in members) > MOST_FILE_BYTES:
                    raise zipfile.BadZipFile
                for member in members:
                    with archive.open(member) as stream:
                        while stream.read(2**20):
                            progress.check()
        except (zipfile.BadZipFile, zlib.error, KeyError, EOFError, OSError, RuntimeError):
            raise self.file.refuse(tr("it is damaged, or lacks some of the 19 variables")) from None
        self._members = [member.filename for member in members]

    def _paths(self) -> list[str]:
        return [f"/vsizip/{self.file.local.as_posix()}/{member}" for member in self._members]


def grid_of(dataset: gdal.Dataset) -> Window:
    """All a dataset's cells."""
    west, cell, _, north, _, _ = dataset.GetGeoTransform()
    return Window(west, north, cell, dataset.RasterXSize, dataset.RasterYSize)


def read_parts(datasets: list[gdal.Dataset], window: Window) -> Iterator[tuple[tuple[slice, slice], Array]]:
    """Yield the rows and columns of the window that the datasets cover, and their 19 bands there, with NaN for sea."""
    for columns, rows, left, top in grid_of(datasets[0]).overlaps(window):
        blocks = []
        for dataset in datasets:
            block = dataset.ReadAsArray(columns[0], rows[0], len(columns), len(rows))
            blocks.append(block.reshape(-1, len(rows), len(columns)))
            # GDAL would otherwise keep every block that it has read.
            dataset.FlushCache()
        values = np.concatenate(blocks).astype(np.float32, copy=False)
        for layer, band in zip(values, _bands(datasets)):
            layer[(layer < _LEAST_VALUE) | (layer == band.GetNoDataValue())] = np.nan
        yield (slice(top, top + len(rows)), slice(left, left + len(columns))), values


def _bands(datasets: list[gdal.Dataset]) -> list[gdal.Band]:
    return [dataset.GetRasterBand(number + 1) for dataset in datasets for number in range(dataset.RasterCount)]


def _is_climate(datasets: list[gdal.Dataset]) -> bool:
    grid = grid_of(datasets[0])
    bands = _bands(datasets)
    return (
        len(bands) == len(NUMBERS)
        and all(grid_of(dataset) == grid for dataset in datasets)
        and all(math.prod(band.GetBlockSize()) <= _MOST_BLOCK_CELLS for band in bands)
        and math.isclose(datasets[0].GetGeoTransform()[5], -grid.cell, rel_tol=1e-6)
        and grid.cell >= _FINEST_DEGREES
        and abs(grid.west) < 361
        and abs(grid.north) < 91
        and max(grid.width, 2 * grid.height) * grid.cell < 361
    )
