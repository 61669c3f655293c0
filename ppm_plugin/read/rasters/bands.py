"""Opening rasters: their bands, names and grids, and the choice of the study's grid."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

import numpy as np
from osgeo import gdal

from ...geo.crs import WGS84, as_wkt, facts, is_geographic, same_crs, transform
from ...geo.gdal_calls import gdal_failures
from ...geo.grid import Grid
from ...geo.ground import Ground
from ...geo.netcdf_paths import netcdf_path_error
from ...model.variables import Role
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.limits import MAX_BANDS, MAX_CELLS
from ...runtime.progress import Progress
from ...runtime.text import distinct_names, listing, tr
from .axes import axis_of, check_axis
from .labels import band_descriptions, meaningful
from .placement import Placement, cannot_place, has_axes_in_degrees, placement_of


@dataclass
class RasterSource:
    """A raster as plain data, with what the user set on its layer. Bands count from 1."""

    path: str
    role: Role = Role.COVARIATE
    name: str = ""
    crs: str = ""
    # Rows of (band, lowest, highest).
    nodata_ranges: list[list[float]] = field(default_factory=list)
    bands_ignoring_nodata: list[int] = field(default_factory=list)
    # Whether the name was typed for this run, and so outweighs a band's description.
    named_by_user: bool = False
    # False for a map that is checked, or a raster that only lends its grid: zeros and classes are no fault in those.
    is_covariate: bool = True
    # The bands to use, if not all; and those that hold classes, in a stack of measurements.
    only_bands: list[int] = field(default_factory=list)
    class_bands: list[int] = field(default_factory=list)


@dataclass
class Band:
    """One band of an opened raster: where it lies, and how its numbers are stored."""

    source: RasterSource
    number: int
    name: str
    grid: Grid
    north_up: bool
    nodata: float | None
    scale: float
    offset: float
    masked: bool
    # The number of the file's alpha band, or 0. GDAL makes a mask only of one in whole numbers.
    alpha: int
    # Whether single precision holds its values exactly.
    single: bool
    role: Role
    description: str = ""
    # How many bands its file has.
    file_bands: int = 1
    named_by_user: bool = False
    placement: Placement = Placement.GRID
    # How the file stores its numbers. GDAL before 3.7 has no type for signed bytes, and before 3.11 none for halves.
    float32: bool = False
    half: bool = False
    signed_bytes: bool = False
    # The columns and rows that are unpacked at once.
    chunk: tuple[int, int] = (1, 1)
    # Whether it has a colour table or names for its values.
    has_legend: bool = False
    # Values, after the scale and offset, that were found to stand for NoData.
    fillers: tuple[float, ...] = ()
    # Whether it is the red, green or blue of an image in bytes.
    is_colour: bool = False

    @property
    def label(self) -> str:
        """What to call it in a message. A stack's band has only a number for a name, so its description is added."""
        adds = self.in_stack and not self.named_by_user and meaningful(self.description) not in ("", self.name)
        return f"{self.name} ({self.description})" if adds else self.name

    @property
    def striped(self) -> bool:
        """Whether the file is stored in strips of its full width, and not in tiles."""
        return self.chunk[0] >= self.grid.width

    @property
    def has_user_nodata(self) -> bool:
        """Whether the user has said in QGIS what its NoData is, which we then do not overrule."""
        ranges = self.source.nodata_ranges
        return self.number in self.source.bands_ignoring_nodata or any(row[0] == self.number for row in ranges)

    @property
    def in_stack(self) -> bool:
        """Whether its file has other bands."""
        return self.file_bands > 1


def cannot_read(path: str, cause: str) -> PpmError:
    """The error for a raster that GDAL fails on."""
    return netcdf_path_error(path) or PpmError(
        tr(
            "Cannot read the raster {path} ({cause}). Check the path, or export the layer as a GeoTIFF.",
            path=path,
            cause=cause,
        )
    )


def name_of_path(path: str) -> str:
    """A raster's default name: its variable in a NetCDF or HDF file, or else the file's stem."""
    variable = re.fullmatch(r'[A-Z0-9_]{3,}:".*":/*(.+)|NETCDF:.+\.\w+:(\w+)', path)
    return (variable[1] or variable[2]) if variable else PurePosixPath(path.replace("\\", "/")).stem


def _open_source(source: RasterSource) -> list[Band]:
    with gdal_failures(lambda cause: cannot_read(source.path, cause)):
        dataset = gdal.Open(source.path)
        if not dataset.RasterCount:
            raise PpmError(
                tr(
                    "{path} holds several rasters ({names}). Add the ones you need to the project as layers.",
                    path=source.path,
                    names=listing(path for path, _ in dataset.GetSubDatasets()),
                )
            )
        grid, north_up = _grid_of(source, dataset)
        numbers = value_bands(dataset)
        if absent := set(source.only_bands + source.class_bands) - set(numbers):
            raise PpmError(
                tr(
                    "{path} has no band {number}. Choose one from 1 to {count}.",
                    path=source.path,
                    number=min(absent),
                    count=len(numbers),
                )
            )
        name = source.name or name_of_path(source.path)
        written = [dataset.GetRasterBand(number).GetDescription() for number in numbers]
        if len(source.only_bands) == 1 and axis_of(dataset):
            # One step along an axis is the variable itself.
            numbers, written = source.only_bands, [""]
        placement = placement_of(dataset)
        return [
            replace(
                _band(source, dataset, number, f"{name}_{number}" if len(numbers) > 1 else name, grid, north_up),
                description=description.encode("utf-8", "replace").decode(),
                file_bands=len(numbers),
                placement=placement,
                named_by_user=source.named_by_user and len(numbers) == 1,
            )
            for number, description in zip(numbers, band_descriptions(written))
            if number in source.only_bands or not source.only_bands
        ]


def _grid_of(source: RasterSource, dataset: gdal.Dataset) -> tuple[Grid, bool]:
    """The north-up grid around the raster, and whether the raster itself is north up."""
    left, width, lean, top, tilt, height = dataset.GetGeoTransform(can_return_null=True) or (0, 1, 0, 0, 0, -1)
    corner_columns = np.array([0, 1, 0, 1]) * dataset.RasterXSize
    corner_rows = np.array([0, 0, 1, 1]) * dataset.RasterYSize
    x = left + corner_columns * width + corner_rows * lean
    y = top + corner_columns * tilt + corner_rows * height
    sides = float(np.hypot(width, tilt)), float(np.hypot(lean, height))
    if not (np.all(np.isfinite([x, y])) and min(sides) > 0):
        raise cannot_read(source.path, tr("its cells have no size"))
    crs = source.crs or as_wkt(dataset.GetSpatialRef()) or (WGS84 if has_axes_in_degrees(dataset) else "")
    size = round(np.ptp(x) / sides[0]), round(np.ptp(y) / sides[1])
    north_up = width > 0 > height and not lean and not tilt
    return Grid(float(x.min()), float(y.max()), *sides, *size, crs), north_up


def value_bands(dataset: gdal.Dataset) -> list[int]:
    """The numbers of the bands that hold values, and not transparency."""
    return [number for number in range(1, dataset.RasterCount + 1) if not _is_alpha(dataset, number)]


def _is_alpha(dataset: gdal.Dataset, number: int) -> bool:
    return dataset.GetRasterBand(number).GetColorInterpretation() == gdal.GCI_AlphaBand


def _band(source: RasterSource, dataset: gdal.Dataset, number: int, name: str, grid: Grid, north_up: bool) -> Band:
    band = dataset.GetRasterBand(number)
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    kind = gdal.GetDataTypeName(band.DataType)
    structure = band.GetMetadata("IMAGE_STRUCTURE")
    exact = kind in ("Byte", "Int8", "Int16", "UInt16", "Float16", "Float32")
    return Band(
        source=source,
        number=number,
        name=name,
        grid=grid,
        north_up=north_up,
        nodata=None if number in source.bands_ignoring_nodata else band.GetNoDataValue(),
        scale=scale,
        offset=offset,
        masked=band.GetMaskFlags() == gdal.GMF_PER_DATASET,
        alpha=dataset.RasterCount if _is_alpha(dataset, dataset.RasterCount) else 0,
        single=exact and (scale, offset) == (1, 0),
        role=Role.CATEGORICAL if number in source.class_bands else source.role,
        float32=kind in ("Float16", "Float32"),
        half=kind == "Float16" or (kind == "Float32" and structure.get("NBITS") == "16"),
        signed_bytes=kind == "Int8" or (kind == "Byte" and structure.get("PIXELTYPE") == "SIGNEDBYTE"),
        chunk=(band.GetBlockSize()[0], band.GetBlockSize()[1]),
        has_legend=_has_legend(band),
        is_colour=kind == "Byte" and gdal.GCI_RedBand <= band.GetColorInterpretation() <= gdal.GCI_BlueBand,
    )


def _has_legend(band: gdal.Band) -> bool:
    table = band.GetDefaultRAT()
    # A table of counts alone is a histogram, which any raster may have.
    named = table and any(table.GetTypeOfCol(column) == gdal.GFT_String for column in range(table.GetColumnCount()))
    coloured = band.GetColorTable() is not None
    return bool(named or coloured or band.GetCategoryNames() or band.GetMetadataItem("flag_meanings"))


def open_bands(sources: Sequence[RasterSource], names: Sequence[str], progress: Progress) -> list[Band]:
    """Open every band, with a name of its own and with a CRS where any has one.

    `names` covers all but the effort raster.
    """
    for source in sources:
        if source.is_covariate and not source.only_bands:
            check_axis(source.path, progress)
    bands = list_bands(sources, names, progress)
    _rename_repeats(bands, progress)
    share_crs(bands, progress)
    return bands


def list_bands(sources: Sequence[RasterSource], names: Sequence[str], progress: Progress) -> list[Band]:
    """Open every band as its file and `names` have it, for matching to a model."""
    bands: list[Band] = []
    for source in sources:
        progress.check()
        bands += _open_source(source)
        if len(bands) > MAX_BANDS:
            raise PpmError(tr("More than {most} raster bands were given. Choose fewer.", most=MAX_BANDS))
    if not bands:
        raise PpmError(tr("No raster was given. Choose at least one covariate, continuous or categorical."))
    if sum(band.role == Role.EFFORT for band in bands) > 1:
        raise PpmError(tr("The effort raster has several bands. Give one with a single band."))
    if names:
        _apply_names([band for band in bands if band.role != Role.EFFORT], names)
    return bands


def _apply_names(bands: list[Band], names: Sequence[str]) -> None:
    if len(names) != len(bands) or not all(names):
        raise PpmError(
            tr(
                "There are {given} names for the rasters (NAMES), but the rasters have {needed} bands ({names}). Give "
                "one name for each.",
                given=sum(map(bool, names)),
                needed=len(bands),
                names=listing(band.name for band in bands),
            )
        )
    for band, name in zip(bands, names):
        band.name = name
        band.named_by_user = True
        band.description = meaningful(band.description)


def _rename_repeats(bands: list[Band], progress: Progress) -> None:
    named = [band for band in bands if band.role != Role.EFFORT]
    for band, new in zip(named, distinct_names([band.name for band in named], ["Intercept"])):
        if new != band.name:
            progress.warn(tr("The name {old} is taken, so a raster was renamed {new}.", old=band.name, new=new))
        band.name = new
    for band in bands:
        if band.role == Role.EFFORT:
            band.name = distinct_names([band.name], [other.name for other in named])[0]


def share_crs(bands: list[Band], progress: Progress, study_crs: str = "") -> None:
    """Give the bands without a CRS that of the others, or else the study's. Refuse those that cannot be placed."""
    crs = next((band.grid.crs for band in bands if band.grid.crs), study_crs)
    _check_placement(bands, crs)
    lacking = [band for band in bands if not band.grid.crs]
    if crs and lacking:
        progress.warn(
            tr(
                "No CRS is set on {names}, so that of the other rasters was used ({crs}).",
                names=listing(band.name for band in lacking),
                crs=facts(crs).name,
            )
        )
        for band in lacking:
            band.grid = replace(band.grid, crs=crs)
    elif lacking:
        progress.warn(
            tr("The rasters have no CRS, so lengths and areas are in map units. Set their CRS to get km and km².")
        )
    for band in bands:
        grid = band.grid
        latitudes = np.array([grid.top - grid.cell_height, grid.top - (grid.height - 1) * grid.cell_height])
        if is_geographic(grid.crs) and np.abs(latitudes).max() > grid.full_circle / 4 + grid.cell_height:
            raise PpmError(
                tr(
                    "{name} is said to be in longitude and latitude, but it reaches past the poles. Set its real CRS.",
                    name=band.name,
                )
            )


def _check_placement(bands: list[Band], crs: str) -> None:
    """Plain images can serve, counted in pixels, but only among their own kind."""
    unplaced = [band for band in bands if band.placement != Placement.GRID]
    for band in unplaced:
        if band.placement != Placement.NOWHERE or crs or len(unplaced) < len(bands) or band.grid != bands[0].grid:
            raise cannot_place(band.name, band.placement)


def choose_grid(bands: Sequence[Band]) -> Grid:
    """The finest covariate's grid: the first, among those within 1% of it."""
    grids = [band.grid for band in bands if band.role in (Role.COVARIATE, Role.CATEGORICAL)] or [bands[0].grid]
    if all(same_crs(grid.crs, grids[0].crs) for grid in grids):
        sizes = np.sqrt([grid.cell_width * grid.cell_height for grid in grids])
    else:
        sizes = _ground_sizes(grids)
    chosen = grids[int(np.argmax(sizes <= 1.01 * sizes.min()))]
    if chosen.width * chosen.height > MAX_CELLS:
        raise PpmError(tr("The finest raster has more than {most} cells. Clip or coarsen it.", most=MAX_CELLS))
    return chosen


def _ground_sizes(grids: Sequence[Grid]) -> Array:
    """Cell sizes in km, all taken at the middle of the smallest raster, where the region must be."""

    def size_at(grid: Grid, column: Array, row: Array) -> float:
        cell = grid.cell_at(np.clip(column, 0, grid.width - 1), np.clip(row, 0, grid.height - 1))
        return float(np.sqrt(Ground(grid, *grid.centres(cell)).cell_areas(grid.whole, cell)[0]))

    middles = {grid: (np.array([grid.width / 2]), np.array([grid.height / 2])) for grid in grids}
    smallest = min(middles, key=lambda grid: size_at(grid, *middles[grid]) ** 2 * grid.width * grid.height)
    x, y = smallest.to_map(*middles[smallest])
    return np.array([size_at(g, *np.nan_to_num(g.to_grid(*transform(x, y, smallest.crs, g.crs)))) for g in grids])
