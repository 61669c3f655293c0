"""Finding the rasters in a folder, among their sidecars and whatever else people keep there."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...geo.gdal_calls import gdal_failures
from ...runtime.errors import PpmError
from ...runtime.text import tr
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


def rasters_in_file(path: Path) -> tuple[list[RasterSource], int]:
    """List a file's rasters, of which a NetCDF file may have several, and count their bands."""
    if path.suffix.lower() in _OTHERS:
        return [], 0
    dataset = _opened(str(path))
    if dataset is None:
        return ([RasterSource(str(path))], 1) if path.suffix.lower() in _RASTERS else ([], 0)
    if dataset.RasterCount:
        table = dataset.GetDriver().ShortName == "XYZ" and path.suffix.lower() != ".xyz"
        return ([], 0) if table else ([RasterSource(str(path))], len(value_bands(dataset)))
    parts = {name: _opened(name) for name, _ in dataset.GetSubDatasets() if not name.endswith(("_bnds", "_bounds"))}
    counts = {name: part.RasterCount for name, part in parts.items() if part is not None}
    return [RasterSource(name) for name in counts], sum(counts.values())


def rasters_under(folder: Path, depth: int = 0) -> list[RasterSource]:
    """List the rasters in a folder and in its subfolders, where unpacking a download often leaves them."""
    sources = []
    for path in entries(folder):
        if not is_folder(path):
            sources += rasters_in_file(path)[0]
        elif depth < _DEEPEST:
            sources += rasters_under(path, depth + 1)
    return sources


def _opened(path: str) -> gdal.Dataset | None:
    with gdal_failures(None):
        return gdal.Open(path)
    return None
