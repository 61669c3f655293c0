"""Putting tables into a GeoPackage or SQLite file that holds other layers, and may be open in QGIS.

The file is changed in place, in one transaction: a copy could not replace an open file, and would lose others' edits.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple
from uuid import uuid4

from osgeo import gdal, ogr

from ..geo.gdal_calls import close_dataset, gdal_failures, layer_at, write_failures
from ..runtime.text import tr
from .formats import DATABASE_DRIVERS, driver_for


class NewTable(NamedTuple):
    """A finished table, and the name and geometry column that it will have in the database."""

    name: str
    geometry_column: str
    # A GeoPackage that holds the finished table alone.
    source: Path


def check_database(path: Path) -> None:
    """Fail before the work if the file is there but cannot take a table."""
    if _has_content(path):
        _open(path)


def put_tables(path: Path, tables: Sequence[NewTable]) -> None:
    """Add or replace all of the tables, or leave the file as it was."""
    is_new = not _has_content(path)
    try:
        _replace_all(path, _open(path), tables)
    except BaseException:
        if is_new:
            with suppress(OSError):
                path.unlink()
        raise


def _replace_all(path: Path, database: gdal.Dataset, tables: Sequence[NewTable]) -> None:
    """Replace the tables in one transaction, and close the database."""
    replace = _replace_in_geopackage if _is_geopackage(database) else _replace_in_sqlite
    try:
        with write_failures(path):
            _succeed(database.StartTransaction())
        for table in tables:
            replace(path, database, table)
        with write_failures(path):
            _succeed(database.CommitTransaction())
    except BaseException:
        with gdal_failures(None):
            database.RollbackTransaction()
        raise
    finally:
        with gdal_failures(None):
            close_dataset(database)


def _replace_in_geopackage(path: Path, database: gdal.Dataset, table: NewTable) -> None:
    """Replace a table by way of temporary names.

    After a failed write SQLite may leave the transaction by itself, while this driver goes on with its statements.
    So all that is written or deleted has a temporary name, which then matches nothing of the user's.
    """
    newer = temporary_name()
    _copy_in(path, database, table._replace(name=newer))
    if (older := _position(database, table.name)) is not None:
        rename_table(path, database, layer_at(database, older).GetName(), temporary_name())
        _delete(path, database, older)
    rename_table(path, database, newer, table.name)


def _replace_in_sqlite(path: Path, database: gdal.Dataset, table: NewTable) -> None:
    """Replace a table directly. This driver cannot rename a table, but it stops at the first failure."""
    if (older := _position(database, table.name)) is not None:
        _delete(path, database, older)
    _copy_in(path, database, table)


def _delete(path: Path, database: gdal.Dataset, position: int) -> None:
    with write_failures(path):
        _succeed(database.DeleteLayer(position))


def _is_geopackage(database: gdal.Dataset) -> bool:
    return database.GetDriver().ShortName == "GPKG"


def _position(database: gdal.Dataset, name: str) -> int | None:
    names = [database.GetLayer(index).GetName().lower() for index in range(database.GetLayerCount())]
    return names.index(name.lower()) if name.lower() in names else None


def _succeed(code: int) -> None:
    if code != ogr.OGRERR_NONE:
        raise RuntimeError(tr("the database refused the change"))


def _has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def _open(path: Path) -> gdal.Dataset:
    """Open the database for changes, or create it."""
    driver = driver_for(path, DATABASE_DRIVERS)
    # Or its tables without geometry are not listed.
    options = ["LIST_ALL_TABLES=YES"] if driver == "SQLite" else []
    flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
    with write_failures(path):
        if _has_content(path):
            return gdal.OpenEx(str(path), flags, list(DATABASE_DRIVERS.values()), options)
        return gdal.GetDriverByName(driver).Create(str(path), 0, 0, 0, gdal.GDT_Unknown)


def temporary_name() -> str:
    """A table name that no user has."""
    return f"ppm_partial_{uuid4().hex}"


def _copy_in(path: Path, database: gdal.Dataset, table: NewTable) -> None:
    """Copy a table row by row, because GDAL's own ways of copying commit as they go."""
    is_geopackage = _is_geopackage(database)
    # GDAL would put the index off, and then make it even after a failure.
    options = [
        f"GEOMETRY_NAME={table.geometry_column or 'geom'}",
        "SPATIAL_INDEX=NO" if is_geopackage else "LAUNDER=NO",
    ]
    with write_failures(path):
        source = gdal.OpenEx(str(table.source), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        rows = layer_at(source, 0)
        layer = database.CreateLayer(table.name, rows.GetSpatialRef(), rows.GetGeomType(), options)
        for field in rows.schema:
            _succeed(layer.CreateField(field))
        columns = list(range(len(rows.schema)))
        definition = layer.GetLayerDefn()
        for row in rows:
            copy = ogr.Feature(definition)
            _succeed(copy.SetFromWithMap(row, False, columns) or layer.CreateFeature(copy))
        _succeed(layer.SyncToDisk())
        if is_geopackage and rows.GetGeomType() != ogr.wkbNone:
            column = layer.GetGeometryColumn().replace("'", "''")
            database.ReleaseResultSet(database.ExecuteSQL(f"SELECT CreateSpatialIndex('{table.name}', '{column}')"))


def rename_table(path: Path, database: gdal.Dataset, old: str, new: str) -> None:
    """Rename a table of the open GeoPackage at `path`, with its spatial index."""
    quoted_old, quoted_new = (name.replace('"', '""') for name in (old, new))
    with write_failures(path):
        layer = database.GetLayerByName(old)
        # Or the user's views would follow the older table to its temporary name.
        database.ExecuteSQL("PRAGMA legacy_alter_table = ON")
        database.ExecuteSQL(f'ALTER TABLE "{quoted_old}" RENAME TO "{quoted_new}"')
        # GDAL 3.2 would go on calling it by the old name, and could not delete it.
        layer.SetDescription(new)
