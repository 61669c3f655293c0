"""Finding the rasters in a folder, among their sidecars and whatever else people keep there."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from osgeo import gdal

from ...geo.gdal_calls import gdal_failures
from ...runtime.errors import PpmError
from ...runtime.text import tr
from .axes import Axis, axis_of
from .bands import RasterSource, value_bands

# One of these that cannot be opened is a damaged raster, and must not be passed over.
_RASTERS = {
    ".tif",
    ".tiff",
    ".asc",
    ".img",
    ".vrt",
    ".nc",
    ".nc4",
    ".bil",
    ".bsq",
    ".bip",
    ".flt",
    ".grd",
    ".sdat",
    ".rst",
}
# GDAL opens many of these as rasters: overviews, a raster's other half, tables of three columns, pictures.
_OTHERS = {".ovr", ".aux", ".rrd", ".msk", ".xml", ".hdr", ".gri", ".sgrd", ".rdc", ".prj", ".qml", ".bak", ".outdated"}
_OTHERS |= {".csv", ".tsv", ".pdf", ".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp", ".kml", ".kmz", ".json", ".zip"}
_DEEPEST = 12


def entries(folder: Path) -> list[Path]:
    """List the folder's files and subfolders that are not hidden, in order of name."""
    try:
        visible = [path for path in folder.iterdir() if not path.name.startswith((".", "~$", "__MACOSX"))]
    except OSError as error:
        raise PpmError(
            tr("The folder {folder} cannot be read ({cause}). Check its path.", folder=folder, cause=error.strerror)
        ) from error
    return sorted(visible, key=lambda path: (path.name.casefold(), path.name))


def is_folder(path: Path) -> bool:
    """Whether the path is a folder to look into. An Esri grid is a folder on disk, but one raster."""
    return path.is_dir() and not (path / "hdr.adf").exists()


class FoundRaster(NamedTuple):
    """A raster in a folder, with what its file says of it."""

    file: Path
    source: RasterSource
    bands: int = 1
    first_description: str = ""
    axis: Axis | None = None

    @property
    def years(self) -> list[int]:
        """The year of each band, if it is one variable in a series of years."""
        return self.axis.years if self.axis else []


def rasters_in_file(path: Path) -> list[FoundRaster]:
    """List a file's rasters, of which a NetCDF file may have several."""
    if path.suffix.lower() in _OTHERS:
        return []
    dataset = _opened(str(path))
    if dataset is None:
        return [FoundRaster(path, RasterSource(str(path)))] if path.suffix.lower() in _RASTERS else []
    if dataset.RasterCount:
        table = dataset.GetDriver().ShortName == "XYZ" and path.suffix.lower() != ".xyz"
        return [] if table else [_found(path, str(path), dataset)]
    parts = {name: _opened(name) for name, _ in dataset.GetSubDatasets() if not name.endswith(("_bnds", "_bounds"))}
    return [_found(path, name, part) for name, part in parts.items() if part is not None and part.RasterCount]


def _found(file: Path, address: str, dataset: gdal.Dataset) -> FoundRaster:
    description = dataset.GetRasterBand(1).GetDescription()
    return FoundRaster(file, RasterSource(address), len(value_bands(dataset)), description, axis_of(dataset))


def rasters_under(folder: Path, depth: int = 0) -> list[FoundRaster]:
    """List the rasters in a folder and in its subfolders, where unpacking a download often leaves them."""
    rasters = []
    for path in entries(folder):
        if not is_folder(path):
            rasters += rasters_in_file(path)
        elif depth < _DEEPEST:
            rasters += rasters_under(path, depth + 1)
    return rasters


def _opened(path: str) -> gdal.Dataset | None:
    with gdal_failures(None):
        return gdal.Open(path)
    return None
