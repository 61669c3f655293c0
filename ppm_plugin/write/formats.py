"""The file types that outputs may have. Others would lose precision or NoData, or not open again."""

from __future__ import annotations

from pathlib import Path

from ..runtime.errors import PpmError
from ..runtime.text import listing, tr

# In a map's metadata: its bands are the same kind of map, as for several scenarios.
BANDS_ALIKE = "BANDS_ALIKE"
MAP_DRIVERS = {".tif": "GTiff", ".tiff": "GTiff", ".gpkg": "GPKG", ".asc": "AAIGrid", ".img": "HFA", ".nc": "netCDF"}
_ONE_BAND = (".asc", ".gpkg")
TABLE_DRIVERS = {".gpkg": "GPKG", ".csv": "CSV", ".shp": "ESRI Shapefile", ".dbf": "ESRI Shapefile", ".xlsx": "XLSX"}
TABLE_DRIVERS |= {".ods": "ODS", ".geojson": "GeoJSON", ".json": "GeoJSON", ".sqlite": "SQLite", ".fgb": "FlatGeobuf"}
TABLE_DRIVERS |= {".gml": "GML", ".kml": "KML", ".tab": "MapInfo File"}
# It leaves out rows that have no geometry.
PLACES_ONLY = ".fgb"
# Not offered for plain tables.
NEED_GEOMETRY = (PLACES_ONLY, ".shp", ".kml")
# Not offered for points.
WITHOUT_GEOMETRY = (".dbf",)
# QGIS opens these as plain tables, even if they hold points.
WITHOUT_STYLE = (".csv", ".xlsx", ".ods", ".dbf")
# Those in which one table can be replaced, and the others kept.
DATABASE_DRIVERS = {".gpkg": "GPKG", ".sqlite": "SQLite"}


def driver_for(path: Path, drivers: dict[str, str]) -> str:
    """GDAL's driver for the path's extension. Fails unless it is among `drivers` and is installed."""
    driver = drivers.get(path.suffix.lower())
    if driver is None:
        types = listing(drivers, 20)
        message = tr("{name} cannot be written in that file type. Use one of: {types}.", name=path.name, types=types)
        raise PpmError(message)
    # Only now, because the toolbox loads this module even where GDAL is missing.
    from osgeo import gdal

    if gdal.GetDriverByName(driver) is None:
        message = tr(
            "{name} cannot be written, because this installation of GDAL lacks the {driver} driver. Use another "
            "file type.",
            name=path.name,
            driver=driver,
        )
        raise PpmError(message)
    return driver


def needs_places(path: Path) -> PpmError:
    """The error for a file type that cannot hold rows without coordinates."""
    message = tr(
        "{name} would lose its rows that have no coordinates. Use another file type, such as .gpkg.", name=path.name
    )
    return PpmError(message)


def check_bands(path: Path, bands: int) -> None:
    """Fail if the path's file type cannot hold that many bands."""
    if bands > 1 and path.suffix.lower() in _ONE_BAND:
        message = tr(
            "{name} would need {count} bands, and its file type holds one. Use .tif.", name=path.name, count=bands
        )
        raise PpmError(message)
