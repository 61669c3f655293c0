"""Reading a raster of a range, or of its change, to measure it in zones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from ..geo.gdal_calls import gdal_failures
from ..geo.grid import SLAB, Window
from ..ranges.change import GAINED, KEPT, LOST, NEVER
from ..ranges.present import INSIDE
from ..ranges.zones import RangeMap
from ..read.rasters.bands import Band, RasterSource, cannot_read, choose_grid, name_of_path, open_bands
from ..read.rasters.panels import Panels
from ..read.rasters.reader import BandReader
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import distinct_names, listing, tr
from ..study.region.blocks import Block, Shelf
from ..study.region.cells import Cells, StoredBlock, store

_NO_VALUE = 127
# Of the memory budget. The codes are read only twice, so the rest may as well wait on disk.
_SHELF_SHARE = 0.05


class _Scanned(NamedTuple):
    block: StoredBlock | None = None
    has_kept_or_lost: bool = False
    # Whether one band has a cell in today's range that another has outside it.
    bands_disagree: bool = False


def read_range(source: RasterSource, progress: Progress) -> RangeMap:
    """Read a raster as a range or as a range change, and refuse one that is neither.

    It is a change if it has a negative code, has several bands, or says so in its metadata.
    """
    name = source.name or name_of_path(source.path)
    bands = open_bands([source], (), progress.stage(Stage.RANGE))
    grid, shelf = choose_grid(bands), Shelf(progress.memory_bytes * _SHELF_SHARE)

    def scan(window: Window, layers: Sequence[Array]) -> _Scanned:
        codes = np.array([_codes(layer, name) for layer in layers])
        index = np.flatnonzero((codes != _NO_VALUE).any(axis=0)).astype(np.int32)
        if not len(index):
            return _Scanned()
        was_in, was_out = (codes < NEVER).any(axis=0), ((codes == NEVER) | (codes == GAINED)).any(axis=0)
        block = store(Block(window, index, codes.take(index, axis=1), np.ones(0)), shelf)
        return _Scanned(block, bool(was_in.any()), bool((was_in & was_out).any()))

    windows = grid.whole.split(SLAB * max(1, 4 // len(bands)), SLAB)
    scanned = list(Panels([BandReader(band, grid) for band in bands], progress).map(scan, windows))
    stored = [one.block for one in scanned if one.block]
    if not stored:
        raise PpmError(tr("{name} has no cell with a value. Check its NoData, or give another raster.", name=name))
    cells = Cells(grid, stored, shelf)
    scenarios, says_change = _read_labels(bands)
    is_change = says_change or any(one.has_kept_or_lost for one in scanned)
    if not is_change and len(bands) == 1:
        progress.info(tr("{name} is read as a range: 1 inside, 0 outside.", name=name))
        return RangeMap(cells, lambda number: cells.shares(number).values[0] == INSIDE, [])
    progress.info(tr("{name} is read as a range change, under {names}.", name=name, names=listing(scenarios)))
    if not is_change:
        progress.warn(
            tr(
                "The bands of {name} hold only 0 and 1, so all their range counts as gained. If they are ranges, and "
                "not changes, save the one that you want as a raster of its own.",
                name=name,
            )
        )
    if any(one.bands_disagree for one in scanned):
        progress.warn(
            tr(
                "The bands of {name} differ on where today's range is. Each row follows its own band, and the share "
                "inside the zones follows the first.",
                name=name,
            )
        )
    return _change_map(cells, scenarios)


def _change_map(cells: Cells, scenarios: list[str]) -> RangeMap:
    def today(number: int) -> Array:
        """As the first band with a verdict on the cell has it."""
        first, *later = cells.shares(number).values
        for band in later:
            first = np.where(first == _NO_VALUE, band, first)
        return first < NEVER

    def codes(number: int) -> Iterator[Array]:
        for band in cells.shares(number).values:
            yield np.where(band == _NO_VALUE, np.float32("nan"), band)

    return RangeMap(cells, today, scenarios, codes)


def _codes(layer: Array, name: str) -> Array:
    """A window's values as bytes, row by row."""
    values = layer.ravel()
    foreign = (values < LOST) | (values > GAINED) | (values > np.floor(values))
    if foreign.any():
        raise PpmError(
            tr(
                "{name} is neither a range (1 inside, 0 outside) nor a range change (-2 lost, -1 kept, 0 never in "
                "range, 1 gained): it has the value {value}. Give the Range or the Range change that Map a species "
                "writes. To make a range from a map of suitability, apply a threshold in the Raster calculator. If "
                "that value stands for no data, set it as NoData in the layer's properties.",
                name=name,
                value=f"{values[foreign][0]:.7g}",
            )
        )
    return np.where(np.isnan(values), _NO_VALUE, values).astype(np.int8)


def _read_labels(bands: Sequence[Band]) -> tuple[list[str], bool]:
    """The bands' names as scenarios, and whether the file's unit is the key of a change map, in any language."""
    path = bands[0].source.path
    with gdal_failures(lambda cause: cannot_read(path, cause)):
        dataset = gdal.Open(path)
        written = [dataset.GetRasterBand(band.number).GetDescription() for band in bands]
        unit = dataset.GetMetadataItem("UNITS") or dataset.GetRasterBand(1).GetUnitType() or ""
    names = [text.encode("utf-8", "replace").decode() or band.name for text, band in zip(written, bands)]
    return distinct_names(names), unit.startswith(f"{LOST} ") and f"{KEPT} " in unit
