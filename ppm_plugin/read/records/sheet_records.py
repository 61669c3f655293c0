"""From rows of text to records, by their coordinate columns or their geometry, in the CRS that they state."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice
from operator import itemgetter

from ...geo.crs import WGS84, facts, is_geographic
from ...runtime.errors import PpmError
from ...runtime.limits import MAX_COLUMNS
from ...runtime.progress import Progress
from ...runtime.text import tr
from ..tables.answers import is_blank
from ..tables.columns import (
    OWN_COLUMNS,
    CoordinateColumns,
)
from ..tables.coordinates import Unreadable
from ..tables.event_join import EmptyEvent
from ..tables.geometry_text import geometry_column, holds_points, read_points
from ..tables.sheets import Hints, Sheet, no_coordinates
from ..tables.uneven_rows import UnevenRows, names_no_wild_record
from .coordinate_columns import from_columns
from .faults import Fault, Record
from .gdal_tables import not_points, records_at
from .private_columns import is_private, with_true_places, without_private_columns
from .source import RecordSource
from .stated_crs import crs_column, doubting_other_datums, in_stated_systems, look_like_degrees

_SAMPLE_ROWS = 1000


def sheet_records(sheet: Sheet, hints: Hints, progress: Progress) -> RecordSource:
    """Make records of a sheet, from its coordinate columns or else from a column of geometry."""
    header = [name.strip().strip("\ufeff") for name in sheet.header]
    if len(header) > MAX_COLUMNS:
        raise PpmError(tr("{name} has more than {most} columns. Remove some.", name=sheet.name, most=MAX_COLUMNS))
    sample = [row for row in islice(sheet.rows(progress.unmeasured()), _SAMPLE_ROWS) if any(row)]
    padded = [row + [""] * (len(header) - len(row)) for row in sample]
    found = hints.coordinates(header, padded)
    column = None
    if not hints.x_field and not _has_coordinates(padded, found):
        column = geometry_column([row[: len(header)] for row in padded[:50]])
    private_asked = is_private(hints.x_field)
    if found and private_asked:
        public = sheet
        sheet = replace(sheet, rows=lambda progress: with_true_places(public.rows(progress), header, found.x, found.y))
    if found and column is None:
        source = from_columns(sheet, header, padded, UnevenRows(len(header), sample, found), found, hints, progress)
    elif column is not None:
        source = _from_geometry(sheet, header, padded, column, hints, progress)
    else:
        raise no_coordinates(sheet.name, header, hints)
    source = replace(source, event_column=sheet.event_column)
    source.note(sheet.findings, progress)
    if hints.crs:
        source = doubting_other_datums(source)
    elif header[:3] != OWN_COLUMNS:
        source = _with_stated_crs(source, sheet.crs, progress)
    return source if private_asked else without_private_columns(source, progress)


def _has_coordinates(sample: list[list[str]], found: CoordinateColumns | None) -> bool:
    """Darwin Core's columns may all be empty beside a footprintWKT that holds the points."""
    return found is not None and (
        any(not is_blank(row[found.x]) for row in sample) or not any(map(holds_points, chain(*sample[:50])))
    )


def _with_stated_crs(source: RecordSource, prj: str, progress: Progress) -> RecordSource:
    places = [(record.x, record.y) for record in source.first_records if not record.problem] if prj else []
    # A projection beside a table of longitudes and latitudes is that of its other columns.
    if prj and (is_geographic(prj) == look_like_degrees(places) or not (source.geographic or is_geographic(prj))):
        progress.info(tr("The .prj file of {name} gives the CRS: {crs}.", name=source.name, crs=facts(prj).name))
        source = replace(source, crs=prj, geographic=is_geographic(prj), placed_by_header=False)
    column = crs_column(source.header, source.sample)
    return source if column is None else in_stated_systems(source, itemgetter(column), source.header[column], progress)


def _from_geometry(
    sheet: Sheet, header: list[str], sample: list[list[str]], column: int, hints: Hints, progress: Progress
) -> RecordSource:
    shapes = [read_points(row[column]) for row in sample if holds_points(row[column])]
    if not shapes:
        raise not_points(sheet.name)
    width = len(header)
    on_the_globe = all(abs(x) <= 180 and abs(y) <= 90 for shape in shapes for x, y in shape.points)
    crs = hints.crs or (WGS84 if on_the_globe else "")
    progress.info(tr("Coordinates of {name}: the points in {column}.", name=sheet.name, column=header[column]))

    def rows(progress: Progress) -> Iterator[Record]:
        for row in sheet.rows(progress):
            if "".join(row).strip() and row != sheet.header:
                cells = (row + [""] * width)[:width]
                try:
                    if "".join(row[width:]).strip():
                        yield Record(math.nan, math.nan, Fault.RAGGED, cells)
                    elif len(row) < width and names_no_wild_record(row[-1]):
                        yield Record(math.nan, math.nan, Fault.SHORT, cells)
                    elif isinstance(row, EmptyEvent):
                        for record in records_at(read_points(cells[column]).points, cells):
                            yield record._replace(problem=Fault.EMPTY_EVENT)
                    else:
                        yield from records_at(read_points(cells[column]).points, cells)
                except Unreadable:
                    yield Record(math.nan, math.nan, Fault.UNREADABLE, cells)

    source = RecordSource(sheet.name, [(name, str) for name in header], rows, crs, is_geographic(crs))
    if hints.crs or not any(shape.crs for shape in shapes):
        return source
    return in_stated_systems(source, lambda row: read_points(row[column]).crs, header[column], progress)
