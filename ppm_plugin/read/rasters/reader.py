"""Reading a band onto the study's grid, a window at a time, with NaN wherever it has no value."""

from __future__ import annotations

import threading
from collections.abc import Sequence

import numpy as np
from osgeo import gdal

from ...geo.crs import same_crs
from ...geo.gdal_calls import gdal_failures
from ...geo.grid import Grid, Window
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .bands import Band, cannot_read
from .codes import ALWAYS_FILLERS, HUGE, as_stored

# In cells: how far two grids may drift apart and still be the same one.
_ALIGNED = 1e-3
# The NetCDF and HDF libraries must not run in two threads at once.
_THREAD_SAFE_DRIVERS = ("GTiff", "AAIGrid", "EHdr", "ENVI", "HFA", "SAGA", "GPKG", "RRASTER")
_one_reader = threading.RLock()


def offset_on(band: Band, grid: Grid) -> tuple[int, int] | None:
    """The band's column and row under the grid's first cell, if their cells coincide."""
    own = band.grid
    if not band.north_up or not same_crs(own.crs, grid.crs):
        return None
    x, y = grid.to_map(np.array([0, grid.width]), np.array([0, grid.height]))
    column, row = (x - own.left) / own.cell_width, (own.top - y) / own.cell_height
    shift = round(column[0]), round(row[0])
    drift = np.r_[column - shift[0] - [0, grid.width], row - shift[1] - [0, grid.height]]
    other_turn = own.full_circle and max(column[1], own.width - column[0]) * own.cell_width > own.full_circle + 1e-6
    return shift if np.abs(drift).max() < _ALIGNED and not other_turn else None


class BandReader:
    """Reads one band onto a grid.

    It opens the file for each read, so that threads share nothing and GDAL's cache does not grow.
    """

    _kept: gdal.Dataset | None = None

    def __init__(self, band: Band, grid: Grid) -> None:
        self.band, self.grid = band, grid
        self.offset = offset_on(band, grid)
        self.undeclared_fillers: set[float] = set()
        self._always = [stored for filler in ALWAYS_FILLERS for stored in as_stored(filler, band)]
        # The species of a batch open and close their scenarios side by side.
        with _one_reader, gdal_failures(lambda cause: cannot_read(band.source.path, cause)):
            self._kept = gdal.Open(band.source.path)
            driver = self._kept.GetDriver().ShortName
        # An ASCII grid finds a row only by reading all above it, and forgets on closing.
        if driver in _THREAD_SAFE_DRIVERS and driver != "AAIGrid":
            self._kept = None

    def __del__(self) -> None:
        if self._kept is not None:
            with _one_reader:
                self._kept = None

    def read(self, window: Window, opened: dict[str, gdal.Dataset] | None = None) -> Array:
        """The band's values in a window of the grid, with NaN where it has none.

        `opened` holds the files that this thread has open, and gains this one.
        """
        path = self.band.source.path
        opened = {} if opened is None else opened
        with gdal_failures(lambda cause: cannot_read(path, cause)):
            if self._kept is None:
                if path not in opened:
                    opened.clear()
                    opened[path] = gdal.Open(path)
                return self._read_from(opened[path], window)
            with _one_reader:
                values = self._read_from(self._kept, window)
                self._kept.GetRasterBand(self.band.number).FlushCache()
                return values

    def _read_from(self, dataset: gdal.Dataset, window: Window) -> Array:
        if self.offset is not None:
            column, row = self.offset
            return self._read_own(dataset, window._replace(column=window.column + column, row=window.row + row))
        if self.band.north_up and same_crs(self.band.grid.crs, self.grid.crs):
            return self._read_at_centres(dataset, window)
        return self._read_warped(dataset, window)

    def _blank(self, window: Window) -> Array:
        return np.full((window.height, window.width), np.nan, np.float32 if self.band.single else float)

    def _read_own(self, dataset: gdal.Dataset, window: Window) -> Array:
        inside = window.overlap(self.band.grid.whole)
        if inside is None:
            return self._blank(window)
        band = dataset.GetRasterBand(self.band.number)
        values = self._decode(band.ReadAsArray(*inside))
        if self.band.masked:
            values[band.GetMaskBand().ReadAsArray(*inside) == 0] = np.nan
        if self.band.alpha:
            values[dataset.GetRasterBand(self.band.alpha).ReadAsArray(*inside) == 0] = np.nan
        if inside == window:
            return values
        padded = self._blank(window)
        padded[inside.within(window)] = values
        return padded

    def _read_at_centres(self, dataset: gdal.Dataset, window: Window) -> Array:
        own = self.band.grid
        centres = np.arange(window.width) + window.column + 0.5, np.arange(window.height) + window.row + 0.5
        column, row = own.to_grid(*self.grid.to_map(*centres))
        columns, rows = own.cell_at(column, np.zeros(1)), own.cell_at(np.zeros(1), row) // own.width
        values = self._blank(window)
        across, down = np.flatnonzero(columns >= 0), np.flatnonzero(rows >= 0)
        if len(across) and len(down):
            first = int(columns[across].min())
            span = int(np.ptp(columns[across])) + 1
            # A finer raster is read in strips no larger than the window.
            strips = (rows[down] - rows[down[0]]) * span // (window.width * window.height)
            for part in (down[strips == strip] for strip in np.unique(strips)):
                top = int(rows[part[0]])
                strip = self._read_own(dataset, Window(first, top, span, int(rows[part[-1]]) - top + 1))
                values[np.ix_(part, across)] = strip[np.ix_(rows[part] - top, columns[across] - first)]
                dataset.GetRasterBand(self.band.number).FlushCache()
        return values

    def _read_warped(self, dataset: gdal.Dataset, window: Window) -> Array:
        number = self.band.number
        mask = {"maskBand": f"mask,{number}"} if self.band.masked else {}
        bands = [number, self.band.alpha] if self.band.alpha else [number]
        # In another type, the copy does not inherit a count of bits, to which some versions of GDAL would clip it.
        single = gdal.Translate(
            "", dataset, format="VRT", bandList=bands, noData="none", outputType=gdal.GDT_Float64, **mask
        )
        # As a plain band, the alpha is carried over instead of blended in.
        single.GetRasterBand(len(bands)).SetColorInterpretation(gdal.GCI_Undefined)
        if not dataset.GetGeoTransform(can_return_null=True):
            single.SetGeoTransform(self.band.grid.geotransform)
        systems = {"srcSRS": self.band.grid.crs, "dstSRS": self.grid.crs} if self.grid.crs else {}
        # Outside the raster's own extent is NoData; a point with no place in its CRS is no failure.
        warped = gdal.Warp(
            "",
            single,
            format="MEM",
            outputBounds=self.grid.bounds(window),
            width=window.width,
            height=window.height,
            outputType=gdal.GDT_Float64,
            dstNodata=float("nan"),
            resampleAlg="near",
            errorThreshold=1e-4,
            overviewLevel="NONE",
            **systems,
        )
        raw = warped.GetRasterBand(1).ReadAsArray()
        if self.band.alpha:
            raw[warped.GetRasterBand(2).ReadAsArray() == 0] = np.nan
        if self.band.signed_bytes:
            # Before GDAL 3.7 a warp takes them for unsigned.
            raw[raw > 127] -= 256
        return self._decode(raw.astype(np.float32) if self.band.float32 else raw)

    def _decode(self, raw: Array) -> Array:
        band = self.band
        raw = raw.astype(np.float32) if raw.dtype == np.float16 else raw
        values = raw.astype(np.float32 if band.single else float, copy=False)
        # NoData is compared in the file's precision, in which 0.1 or -3.4e38 is another number.
        in_file = raw.dtype.type if raw.dtype.kind == "f" else float
        with np.errstate(over="ignore", invalid="ignore"):
            if band.nodata is not None and not np.isnan(band.nodata):
                for nodata in as_stored(band.nodata, band):
                    np.copyto(values, np.nan, where=raw == in_file(nodata))
            for number, *ends in band.source.nodata_ranges:
                if number == band.number:
                    # QGIS shows, and so the user types, values after the scale and offset.
                    low, high = sorted((end - band.offset) / band.scale for end in ends)
                    slack = 0 if raw.dtype.kind == "f" else 1e-3
                    values[(raw >= in_file(low - slack)) & (raw <= in_file(high + slack))] = np.nan
            lowest, highest = np.fmin.reduce(values, axis=None), np.fmax.reduce(values, axis=None)
            self._blank_out(values, [filler for filler in self._always if lowest <= filler <= highest])
            if lowest < -HUGE or highest > HUGE:
                huge = np.abs(values) > HUGE
                finite = values[huge & np.isfinite(values)]
                self.undeclared_fillers.update([float(finite.min()), float(finite.max())] if len(finite) else [])
                np.copyto(values, np.nan, where=huge)
        if (band.scale, band.offset) != (1, 0):
            values = values * band.scale + band.offset
            lowest, highest = sorted(end * band.scale + band.offset for end in (lowest, highest))
        self._blank_out(values, [filler for filler in band.fillers if lowest <= filler <= highest])
        return values

    def _blank_out(self, values: Array, fillers: Sequence[float]) -> None:
        for filler in fillers:
            if (cells := values == filler).any():
                self.undeclared_fillers.add(float(filler))
                np.copyto(values, np.nan, where=cells)


def read_together(readers: Sequence[BandReader], window: Window, progress: Progress) -> list[Array]:
    """Read one window of several bands.

    Bands of one file share its opening, so that a file whose bands are interleaved is unpacked only once.
    """
    opened: dict[str, gdal.Dataset] = {}
    layers = []
    for reader in readers:
        progress.check()
        layers.append(reader.read(window, opened))
    return layers
