"""Writing a table to a file: CSV by ourselves, every other format through GDAL."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from osgeo import gdal

from ..geo.gdal_calls import close_dataset, require_whole, write_failures
from ..runtime.progress import Progress
from ..runtime.staging import os_write_failures, write_text
from ..runtime.tables import Row, Table
from ..runtime.text import tr
from .database import rename_table, temporary_name
from .formats import PLACES_ONLY, TABLE_DRIVERS, driver_for, needs_places
from .markup import element, xml_text
from .stoppable import GoOn, write_until_cancelled
from .table_checks import table_is_whole

_FIELD_TYPES = {int: "Integer64", float: "Real", str: "String"}
_SPREADSHEETS = ("XLSX", "ODS")
# A spatial index of more rows takes longer than writing them.
_MOST_INDEXED = 100_000
# Starts like a formula, and is no plain number.
_FORMULA = re.compile(r"(?![-+](\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?\Z) *[-=+@\t\r]")


def write_table(path: Path, table: Table, progress: Progress) -> None:
    """Write a table in the format of the path's extension. The path is a staged one: a failure leaves parts behind."""
    driver = driver_for(path, TABLE_DRIVERS)
    rows = _with_places_only(path, table) if path.suffix.lower() == PLACES_ONLY else iter(table.rows())
    if driver == "CSV" or driver in _SPREADSHEETS:
        rows = map(_defused, rows)
    columns = [*table.columns.items(), ("WKT", str)] if table.polygons else list(table.columns.items())
    if driver == "CSV":
        _write_csv(path, _defused([name for name, _ in columns]), rows, progress)
        return
    # Rows reach GDAL several times faster through a CSV than through its Python objects.
    text, types, source = (path.with_name(f"unconverted.{suffix}") for suffix in ("csv", "csvt", "vrt"))
    # Plain names, because GDAL guesses the delimiter from the header. A virtual layer restores the real ones.
    count = _write_csv(text, [f"c{number}" for number in range(len(columns))], rows, progress)
    write_text(types, ",".join(_FIELD_TYPES[kind] for _, kind in columns))
    write_text(source, _virtual_layer(text, count, table, driver))
    write_until_cancelled(path, partial(_convert, source, path, driver, table), progress)
    for scrap in (text, types, source):
        scrap.unlink()
    require_whole(path, lambda: table_is_whole(path, driver, count))


def _convert(source: Path, path: Path, driver: str, table: Table, go_on: GoOn) -> None:
    """Have GDAL copy the virtual layer to `path`, as a layer with the file's name."""
    name = path.stem.encode("utf-8", "replace").decode()
    # A GeoPackage's table cannot be created under some names, such as "(old) sites", but can be renamed to them.
    first_name = temporary_name() if driver == "GPKG" else name
    options = ["ENCODING=UTF-8"] if driver == "ESRI Shapefile" else []
    if driver == "GPKG" and table.length > _MOST_INDEXED:
        options.append("SPATIAL_INDEX=NO")
    with write_failures(path.name):
        written = gdal.VectorTranslate(
            str(path),
            str(source),
            format=driver,
            layerName=first_name,
            # Where SQLite has a list of its tables of geometry, GDAL shows no others.
            datasetCreationOptions=["METADATA=NO"] if driver == "SQLite" and table.crs is None else [],
            layerCreationOptions=options,
            callback=go_on,
        )
        if written is None:
            # On a full disk GDAL may give up without a word.
            raise RuntimeError(tr("the disk did not take all of it"))
        try:
            written.FlushCache()
            if first_name != name:
                rename_table(path, written, first_name, name)
        finally:
            close_dataset(written)


def _with_places_only(path: Path, table: Table) -> Iterator[Row]:
    """The rows, failing at one without geometry. GDAL would leave it out of a FlatGeobuf, in silence."""
    place = -1 if table.polygons or table.crs is None else list(table.columns).index("x")
    for row in table.rows():
        if table.crs is None or row[place] is None:
            raise needs_places(path)
        yield row


def _virtual_layer(text: Path, count: int, table: Table, driver: str) -> str:
    """GDAL's XML for a view of the CSV `text` that has the table's column names, geometry and CRS."""
    # Without the count, GDAL reports no progress, and so never asks about Cancel.
    parts = [element("SrcDataSource", xml_text(text.name), relativeToVRT="1"), element("FeatureCount", str(count))]
    options = {"EMPTY_STRING_AS_NULL": "YES"}
    names = list(table.columns)
    if table.crs is None or driver in _SPREADSHEETS:
        parts.append(element("GeometryType", "wkbNone"))
    else:
        parts.append(element("GeometryType", "wkbPolygon" if table.polygons else "wkbPoint"))
        parts.append(element("LayerSRS", xml_text(table.crs or "NULL")))
        if table.polygons:
            parts.append(element("GeometryField", encoding="WKT", field=f"c{len(names)}"))
        else:
            # The CSV's own points, because those of a virtual layer put a row without coordinates at 0, 0.
            options.update(X_POSSIBLE_NAMES=f"c{names.index('x')}", Y_POSSIBLE_NAMES=f"c{names.index('y')}")
    parts.append(element("OpenOptions", *(element("OOI", value, key=key) for key, value in options.items())))
    for number, (column, kind) in enumerate(table.columns.items()):
        parts.append(element("Field", name=column, src=f"c{number}", type=_FIELD_TYPES[kind]))
    return element("OGRVRTDataSource", element("OGRVRTLayer", *parts, name=text.stem))


def _defused(row: Row) -> Row:
    """The row, with an apostrophe before text that a spreadsheet would run as a formula."""
    return [f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value for value in row]


def _write_csv(path: Path, header: Row, rows: Iterator[Row], progress: Progress) -> int:
    """Write the header and the rows, and return the number of rows."""
    count = 0
    with os_write_failures(path.name), open(path, "w", newline="", encoding="utf-8", errors="replace") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        while batch := list(islice(rows, 2000)):
            progress.check()
            writer.writerows(batch)
            count += len(batch)
    return count
