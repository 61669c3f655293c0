"""The one reader of record files, for every algorithm."""

from __future__ import annotations

import sqlite3
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Callable

from ...geo.crs import is_geographic
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.archives import (
    TEXT_EXTENSIONS,
    bare_events,
    gzipped_text,
    only_table,
    plain_text,
    unpacked_archive,
    zip_members,
    zipped_archive,
    zipped_text,
)
from ..tables.gbif_downloads import find_download
from ..tables.sheets import HEADER_SEARCH_ROWS, Hints, Sheet, find_header, find_header_over_geometry, no_coordinates
from ..tables.text_layout import text_sheet
from ..tables.text_tables import TextFile
from .faults import Record
from .gdal_tables import VectorLayer, open_layers, unreadable_file
from .kml_folders import all_folders
from .private_columns import without_private_columns
from .sheet_records import sheet_records
from .source import RecordSource
from .stated_crs import crs_of_prj, doubting_other_datums

TABLE_EXTENSIONS = (*TEXT_EXTENSIONS, ".zip", ".gz", ".xlsx", ".xlsm", ".xls", ".ods")
# QGIS would take the first of a KML's folders without a word, and write a file beside a GML.
MARKUP_EXTENSIONS = (".kml", ".kmz", ".gml", "meta.xml")
_SHAPE_EXTENSIONS = (".shp", ".gpkg", ".geojson", ".kml", ".gml", ".gpx", ".fgb")
_VECTOR_EXTENSIONS = (*_SHAPE_EXTENSIONS, ".sqlite", ".dbf", ".geojsonl", ".json")
_MOST_PRJ_BYTES = 100_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def open_records(path: str | Path, progress: Progress, hints: Hints | None = None, layer: str = "") -> RecordSource:
    """Open a file of records in any supported format. `layer` names a sheet or layer, where it has several."""
    path = Path(path)
    hints = hints or Hints()
    if bool(hints.x_field) != bool(hints.y_field) or (hints.x_field and hints.x_field == hints.y_field):
        raise PpmError(tr("Give two different columns as X_FIELD and Y_FIELD, or leave both empty."))
    with _Reading(path):
        source = _open(path, hints, layer, progress)

    def rows(progress: Progress) -> Iterator[Record]:
        with _Reading(path):
            yield from source.rows(progress)

    return replace(source, rows=rows, download=find_download(path))


class _Reading:
    """A damaged or locked archive fails in many ways, and may do so at any row.

    Not a `contextmanager`, which on Python 3.9 keeps the file open after a reading that stopped early.
    """

    _FAILURES = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error, sqlite3.Error)

    def __init__(self, path: Path) -> None:
        self._name = path.name

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, self._FAILURES) and not isinstance(error, PpmError):
            raise unreadable_file(self._name, getattr(error, "strerror", None) or error) from error


def _open(path: Path, hints: Hints, layer: str, progress: Progress) -> RecordSource:
    with open(path, "rb") as file:
        signature = file.read(4)
    if signature.startswith((b"PK\x03", b"PK\x05")):
        return _open_zip(path, hints, layer, progress)
    is_markup = path.suffix.lower() == ".xml" and path.name.lower() != "meta.xml"
    if signature == _OLD_EXCEL or is_markup or path.suffix.lower() in _VECTOR_EXTENSIONS:
        return _from_layers(path, str(path), hints, layer, progress)
    if path.name.lower() == "meta.xml" and (archive := unpacked_archive(path, progress)):
        return sheet_records(archive, hints, progress)
    sheet = text_sheet(gzipped_text(path) if signature.startswith(b"\x1f\x8b") else plain_text(path), hints, progress)
    if path.stem.lower() == "event" and path.with_name("meta.xml").is_file():
        sheet.findings.append(bare_events(path.name))
    return sheet_records(replace(sheet, crs=_crs_beside(path, hints)), hints, progress)


def _open_zip(path: Path, hints: Hints, layer: str, progress: Progress) -> RecordSource:
    members = zip_members(path)
    if "xl/workbook.xml" in members or "content.xml" in members:
        return _from_layers(path, str(path), hints, layer, progress)
    if archive := zipped_archive(path, members, progress):
        return sheet_records(archive, hints, progress)
    shapes = [member for member in members if member.lower().endswith(".shp")]
    if not shapes and not any(member.lower().endswith(TEXT_EXTENSIONS) for member in members):
        shapes = [member for member in members if member.lower().endswith(_SHAPE_EXTENSIONS)]
    if len(shapes) == 1:
        return _from_layers(path, f"/vsizip/{{{path}}}/{shapes[0]}", hints, layer, progress)
    if path.suffix.lower() == ".kmz":
        return _from_layers(path, str(path), hints, layer, progress)
    table = only_table(path, members)
    sheet = text_sheet(zipped_text(path, members, table), hints, progress)
    for member in members:
        if member.lower() == f"{table.rpartition('.')[0]}.prj".lower() and not hints.crs:
            sheet.crs = _read_prj(zipped_text(path, members, member))
    return sheet_records(sheet, hints, progress)


def _crs_beside(path: Path, hints: Hints) -> str:
    """That of a .prj file of the same name, unless it belongs to a shapefile or a raster."""
    table = path.with_suffix("") if path.suffix.lower() == ".gz" else path
    if hints.crs or any(table.with_suffix(suffix).exists() for suffix in (".shp", ".asc", ".bil")):
        return ""
    candidates = [*map(table.with_suffix, (".prj", ".PRJ", ".qpj")), Path(f"{table}.prj")]
    return next((_read_prj(plain_text(file)) for file in candidates if file.is_file()), "")


def _read_prj(prj: TextFile) -> str:
    with prj.open() as file:
        text = file.read(_MOST_PRJ_BYTES).decode(prj.encoding()[0], "replace")
    crs = crs_of_prj(text)
    # Programs write these two for a table without a CRS.
    if not crs and text.strip() and not text.lstrip().startswith(("LOCAL_CS", "ENGCRS")):
        raise PpmError(
            tr(
                "The CRS in the .prj file ({name}) is not understood. Remove that file, or give the CRS of the "
                "coordinates (CRS) in Import records.",
                name=prj.name,
            )
        )
    return crs


def _find_any_header(head: list[list[str]], hints: Hints) -> int | None:
    number = find_header(head, hints)
    return find_header_over_geometry(head, hints) if number is None else number


def table_records(
    name: str, rows: Callable[[Progress], Iterator[list[str]]], hints: Hints, progress: Progress, crs: str = ""
) -> RecordSource:
    """Records from rows of text whose header is among the first."""
    head = list(islice(rows(progress.unmeasured()), HEADER_SEARCH_ROWS))
    number = _find_any_header(head, hints)
    if number is None:
        raise no_coordinates(name, head[0] if head else [], hints)
    sheet = Sheet(name, head[number], lambda progress: islice(rows(progress), number + 1, None), crs=crs)
    return sheet_records(sheet, hints, progress)


def _from_layers(path: Path, location: str, hints: Hints, title: str, progress: Progress) -> RecordSource:
    layers = [layer for layer in open_layers(path, location, progress) if not title or layer.title == title]

    def holds_records(layer: VectorLayer) -> bool:
        if layer.has_geometry:
            return layer.starts_with_points(progress)
        head = list(islice(layer.text_rows(progress), HEADER_SEARCH_ROWS))
        return len(head) > 1 and _find_any_header(head, hints) is not None

    usable = [layer for layer in layers if holds_records(layer)] or layers[:1]
    if not usable:
        raise no_coordinates(path.name, [], hints)
    if len(usable) > 1 and usable[0].driver == "GPX" and usable[0].title == "waypoints":
        # The others are the points of the way that was walked.
        usable = usable[:1]
    are_folders = len(usable) > 1 and usable[0].driver in ("KML", "LIBKML") and not hints.x_field
    if len(usable) > 1 and not are_folders:
        raise PpmError(
            tr(
                "{name} holds records in several sheets or layers ({names}). Save the one you want alone, or add "
                "|layername= and its name to the path.",
                name=path.name,
                names=listing(layer.title for layer in usable),
            )
        )
    if not usable[0].has_geometry or hints.x_field:
        return table_records(path.name, usable[0].text_rows, hints, progress, _crs_beside(path, hints))
    source = all_folders(usable, progress) if are_folders else usable[0].points(progress)
    if hints.crs:
        source = replace(source, crs=hints.crs, geographic=is_geographic(hints.crs), lacks_crs=False)
    return layer_records(source, progress)


def layer_records(points: RecordSource, progress: Progress) -> RecordSource:
    """Check a point layer's datum, and drop its private columns, as for a table."""
    return without_private_columns(doubting_other_datums(points), progress)
