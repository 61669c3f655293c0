"""The coordinate system that a table states for itself, in a .prj file or in a column."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from operator import itemgetter
from typing import Any, Callable

import numpy as np
from osgeo import osr

from ...geo.crs import WGS84, as_wkt, facts, is_geographic, reference, same_crs, transform
from ...geo.gdal_calls import gdal_failures
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.answers import column_texts, is_blank
from ..tables.columns import Cells, columns_for, plain, terms, text_of
from .faults import Fault, Record
from .source import RecordSource

_HEADINGS = terms(
    """epsg epsgcode srid crs srs coordinatereferencesystem geodeticdatum datum horizontaldatum mapdatum gpsdatum
    datumgeodesico coordinatesystem spatialreference projection coorddatum coordinatedatum coordinatesdatum
    referencesystem spatialreferencesystem coordsystem sistemadereferencia sistemadecoordenadas koordinatensystem
    bezugssystem systemedecoordonnees"""
)
# The EPSG code of each datum's longitude and latitude.
_DATUMS = {
    r"wgs(19)?84|worldgeodeticsystem(19)?84": 4326,
    r"nad(19)?83|northamerican(datum)?(of)?1983": 4269,
    r"etrs(19)?89|euref": 4258,
    r"gda(19)?94|geocentricdatumofaustralia(1994|$)": 4283,
    r"gda2020": 7844,
    r"sirgas": 4674,
    r"nzgd2000": 4167,
    r"rgf93": 4171,
    r"sweref99": 4619,
    r"jgd20": 4612,
    r"hartebeesthoek": 4148,
    r"wgs(19)?72": 4322,
    r"nad(19)?27|northamerican(datum)?(of)?1927": 4267,
    r"ed(19)?50|european(datum)?1950": 4230,
    r"agd(19)?66|australiangeodetic(datum)?(19)?66": 4202,
    r"agd(19)?84|australiangeodetic(datum)?(19)?84": 4203,
    r"osgb(19)?36|ordnancesurvey(of)?greatbritain1936": 4277,
    r"p(rovisional)?sad(19)?56|provisionalsouthamerican(datum)?1956": 4248,
    r"sad(19)?69|southamerican(datum)?1969": 4618,
    r"corregoalegre": 4225,
    r"campoinchauspe": 4221,
    r"bogota": 4218,
    r"nzgd(19)?49|newzealandgeodeticdatum1949": 4272,
    r"tokyo": 4301,
    r"pulkovo(19)?42": 4284,
    r"dhdn|potsdam": 4314,
    r"ch1903": 4149,
    r"arc1950": 4209,
    r"arc1960": 4210,
    r"cape$": 4222,
}
_BEFORE_DATUM = r"(?:gcs|d|datum|geographic|latl(?:on|ong|ng)|lon(?:g)?lat|decimaldegrees|dd)?"
# These lie within two metres of WGS 84.
_LIKE_WGS84 = (4326, 4269, 4258, 4283, 7844, 4674, 4167, 4171, 4619, 4612, 4148)
# In German and Dutch, Datum is the date.
_SAYS_NOTHING = re.compile(
    r"utm|geogra|latl|lonl|unk|not|desconoc|desconhec|inconnu|unbekannt|nodisp|sindato|decimaldeg|\d*$|\d.*\d"
)
_BATCH = 5000


def crs_of_prj(text: str) -> str:
    """The system in a .prj file's text, or "". GDAL's general reader would follow a path or an address."""
    system = osr.SpatialReference()
    text = text.strip()
    if re.fullmatch(r"EPSG:\d+", text):
        return crs_named(text) or ""
    with gdal_failures(None):
        if system.ImportFromESRI(text.splitlines()) == 0 or system.ImportFromWkt(text) == 0:
            # By its code, the system brings its datum's transformations and a short name.
            known = [match for match, confidence in system.FindMatches() if confidence == 100]
            return as_wkt(known[0] if known else system)
    return ""


@lru_cache(256)
def crs_named(value: Any) -> str | None:
    """The system that a cell names: "" if it names none, None if it is not understood."""
    text = text_of(value)[:200]
    name = plain(text)
    code = re.search(r"epsg\D{0,3}(?:/0/)?(\d{4,5})\b", text, re.IGNORECASE) or re.fullmatch(r"(\d{4,5})(?:\.0)?", text)
    datum = next((number for pattern, number in _DATUMS.items() if re.match(f"{_BEFORE_DATUM}(?:{pattern})", name)), 0)
    if not code and not datum:
        return "" if is_blank(text) or _SAYS_NOTHING.match(name) else None
    number = int(code[1]) if code else datum
    if number in _LIKE_WGS84:
        return WGS84
    try:
        return as_wkt(reference(f"EPSG:{number}")) or None
    except PpmError:
        return None


def look_like_degrees(places: Sequence[tuple[float, float]]) -> bool:
    """Whether most of the places are small enough to be longitudes and latitudes."""
    return sum(abs(x) <= 360 and abs(y) <= 360 for x, y in places) > len(places) / 2


def crs_column(header: Sequence[str], sample: Sequence[Cells]) -> int | None:
    """Find the column that states each row's datum or CRS, preferring one that is filled."""
    # GBIF has already moved the coordinates of its own downloads to WGS 84.
    if "gbifID" in header and "issue" in header:
        return None
    found = []
    for column in columns_for(header, _HEADINGS):
        cells = column_texts(sample, column)
        if plain(header[column]) != "datum" or _name_datums(cells):
            found.append((not cells, column))
    return min(found, key=itemgetter(0))[1] if found else None


def _name_datums(cells: set[str]) -> bool:
    """A date under Datum may be a year, a spreadsheet's day number, or now and then a month's name."""
    if any(crs_named(cell) and cell[0].isalpha() for cell in cells):
        return True
    return len(cells) == 1 and not re.search(r"\d", "".join(cells))


def in_stated_systems(
    source: RecordSource, stated_by: Callable[[Cells], Any], heading: str, progress: Progress
) -> RecordSource:
    """Put all rows in the system that most of the first rows state, moving those that state another."""
    degrees = look_like_degrees([(record.x, record.y) for record in source.first_records if not record.problem])

    def system(value: Any) -> str | None:
        """A projection says nothing of columns in degrees, and a datum too little of columns in metres."""
        crs = crs_named(value)
        if crs and is_geographic(crs) != degrees:
            return "" if degrees or crs == WGS84 else None
        return crs

    tally = Counter(system(stated_by(row)) or source.crs for row in source.sample)
    target = next((crs for crs, _ in tally.most_common() if crs), "")
    if target and not (source.crs and same_crs(target, source.crs)):
        progress.info(tr("The column {column} gives the CRS: {crs}.", column=heading, crs=facts(target).name))

    def rows(progress: Progress) -> Iterator[Record]:
        records = source.rows(progress)
        unknown = Counter[str]()
        moved = 0
        while batch := list(islice(records, _BATCH)):
            values = [None if record.problem else stated_by(record.attributes) for record in batch]
            for value in set(values):
                crs = system(value)
                if crs is None or (crs and not target):
                    unknown[text_of(value)[:40] if len(unknown) < 5 else "…"] += values.count(value)
                elif (crs := crs or source.crs) and not same_crs(crs, target):
                    moved += _move(batch, [n for n, other in enumerate(values) if other == value], crs, target)
            yield from batch
        if moved:
            progress.info(
                tr(
                    "Rows moved to {crs} from another system in the column {column}: {count}.",
                    crs=facts(target).name,
                    column=heading,
                    count=moved,
                )
            )
        if unknown:
            source.note([_unused_datum(heading, unknown, target)], progress)

    # A reader of our table would find the same columns, and the datum beside them.
    by_header = source.placed_by_header and target == source.crs
    return replace(source, rows=rows, crs=target, geographic=is_geographic(target), placed_by_header=by_header)


def _move(batch: list[Record], which: list[int], crs: str, target: str) -> int:
    which = [number for number in which if not batch[number].problem and batch[number][:2] != (0, 0)]
    xs, ys = transform(np.array([batch[n].x for n in which]), np.array([batch[n].y for n in which]), crs, target)
    for number, x, y in zip(which, xs.tolist(), ys.tolist()):
        batch[number] = Record(x, y, Fault.NONE if x == x else Fault.OFF_THE_GLOBE, batch[number].attributes)
    return len(which)


def doubting_other_datums(source: RecordSource) -> RecordSource:
    """Note a finding if points in WGS 84 have rows that state another datum.

    Such points were given WGS 84 by hand, perhaps without a look at the datum that their rows state.
    """
    if not (source.geographic and columns_for(source.header, _HEADINGS) and same_crs(source.crs, WGS84)):
        return source
    column = crs_column(source.header, source.sample)
    # Import records starts its tables with x and y, and has moved the points.
    if column is None or source.header[:2] == ["x", "y"] or source.header[:3] == ["fid", "x", "y"]:
        return source

    def rows(progress: Progress) -> Iterator[Record]:
        others = Counter[str]()
        for record in source.rows(progress):
            crs = crs_named(record.attributes[column])
            if crs and crs != WGS84 and is_geographic(crs):
                others[facts(crs).name] += 1
            yield record
        if others:
            source.note([_unused_datum(source.header[column], others, source.crs)], progress)

    return replace(source, rows=rows)


def _unused_datum(heading: str, counts: Counter[str], used: str) -> Finding:
    text = tr(
        "The column {column} gives the datum or CRS of {count} rows as {values}, but they were read as {crs}, so "
        "they may be off by hundreds of metres. Write its EPSG code in that column, such as EPSG:4230, and give "
        "the file to Import records.",
        column=heading,
        count=sum(counts.values()),
        values=listing(counts),
        crs=facts(used).name if used else tr("the rasters' CRS"),
    )
    return Finding(Kind.RECORDS, text)
