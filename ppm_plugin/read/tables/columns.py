"""Recognising a table's columns by their usual names, in English, Spanish, Portuguese, French and German."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

# A text file's cells are text. A layer's may also be numbers, or None.
Cells = Sequence[Any]


def terms(text: str) -> list[str]:
    """Split a long list of names that is written with spaces between them."""
    return text.split()


ROLES = {
    "species": terms(
        """species scientificname speciesname taxon taxonname especie espece art artname nombrecientifico
        nomecientifico nomscientifique wissenschaftlichername sp spid latinname sciname acceptedname binomial
        taxa nomlatin nomvalide lateinischername specie soort speciescode specificepithet commonname
        vernacularname nombrecomun nomecomum nomvernaculaire deutschername tierart pflanzenart baumart vogelart"""
    ),
    "other_name": ["scientificname", "commonname", "vernacularname"],
}
SHAPEFILE_LETTERS = 10
# What portals and R put around a term, and the key to a column's codes, as in "Presence (1/0)".
_AFFIXES = re.compile(
    r"^(?:(?:dwc|dwciri|gbif|raw)[:._]|occurrence[:.])|[\W_]+(?:processed|[01]\W[01]|y(?:es)?\Wno?)\W*$", re.IGNORECASE
)
# How Import records starts a table whose other columns would be misread.
OWN_COLUMNS = ["x", "y", "xy_crs"]
_LONGITUDE = r"lon|long|lng|longitude|longitud|xwgs84|lange|laenge|langengrad|laengengrad"
_LATITUDE = r"lat|latitude|latitud|ywgs84|breite|breitengrad"
_DEGREE_WORDS = (
    r"(?:dwc|dd|dec|decimale?|dezimal|deg|degrees?|grados|graus|degres|grad|dms|gps|wgs|84|4326"
    r"|location|geogr|geo|geogra(?:f|ph)ische|[xyen])*"
)
_EASTING = r"x|easting|east|este|leste|est|rechtswert|ostwert|utme"
_NORTHING = r"y|northing|north|norte|nord|hochwert|nordwert|utmn"
_PLANAR_WORDS = (
    r"(?:coord|coords|coordinate|coordenada|coordonnee|koordinate|koord|point|utm|m|l93|lambert|gk|etrs|\d)*"
)
# R names a column of row numbers X, and adds a number where that name is taken.
_R_COUNTER = re.compile(r"X(\.\d+)?")


class CoordinateColumns(NamedTuple):
    """The columns that hold x and y, and whether their headings say that they are degrees."""

    x: int
    y: int
    in_degrees: bool
    # Other columns that might have been meant.
    rivals: list[int]


@lru_cache(4096)
def plain(name: str) -> str:
    """A name in lower case, without accents, spaces or punctuation."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", name[:200]).casefold() if letter.isalnum())


def find_column(header: Sequence[str], sought: Sequence[str]) -> int | None:
    """The column that bears the first of these plain names to be in the header."""
    names = [plain(name) for name in header]
    return next((names.index(name) for name in sought if name in names), None)


def columns_for(header: Sequence[str], sought: Sequence[str], cut: bool = True) -> list[int]:
    """The columns that bear these plain names, in their order, also with an affix or as a shapefile cuts them."""
    names = [plain(name) for name in header]
    bare = [plain(_AFFIXES.sub("", name[:200])) for name in header]
    known = {*names, *bare}
    found = [column for term in sought if term in known for column, both in enumerate(zip(names, bare)) if term in both]
    if cut and max(map(len, header), default=0) == SHAPEFILE_LETTERS:
        # Where two names are cut to the same letters, the second ends in a number.
        longest = [column for column, name in enumerate(header) if len(name) == SHAPEFILE_LETTERS]
        stems = {column: names[column].rstrip("0123456789") for column in longest}
        for term in sought:
            found += [column for column, stem in stems.items() if len(stem) > 6 and term.startswith(stem)]
    return list(dict.fromkeys(found))


def text_of(value: Any) -> str:
    """A cell as text, without the spaces around it."""
    return "" if value is None else str(value).strip()


def word_of(value: Any) -> str:
    """A cell as a plain word. A vocabulary's term may come with a prefix, or as its web address."""
    text = text_of(value)
    return plain(re.split("[/#]", text.rstrip("/"))[-1] if text.startswith("http") else text.removeprefix("dwc:"))


def _matching(names: Sequence[str], core: str, affix: str) -> list[int]:
    pattern = f"{affix}(?:{core}){affix}"
    return [column for column, name in enumerate(names) if len(name) < 40 and re.fullmatch(pattern, name)]


def names_degrees(x_name: str, y_name: str) -> bool:
    """Whether either heading is a name for longitude or latitude."""
    names = [plain(name).removeprefix("private") for name in (x_name, y_name)]
    return bool(_matching(names, f"{_LONGITUDE}|{_LATITUDE}", _DEGREE_WORDS))


def find_coordinates(header: Sequence[str], sample: Sequence[Sequence[str]] = ()) -> CoordinateColumns | None:
    """Find the coordinate columns by their headings. Degrees win over x and y, because their CRS is known."""
    names = [name[0].lower() if re.fullmatch(r"[XY]\.\d+", name) else plain(name) for name in header]
    if list(header[:3]) == OWN_COLUMNS:
        return CoordinateColumns(x=0, y=1, in_degrees=False, rivals=[])
    for x_names, y_names, affix, in_degrees in (
        ("decimallongitude", "decimallatitude", "", True),
        (_LONGITUDE, _LATITUDE, _DEGREE_WORDS, True),
        ("x", "y", "", False),
        ("coordsx1", "coordsx2", "", False),
        (_EASTING, _NORTHING, _PLANAR_WORDS, False),
    ):
        x, y = _matching(names, x_names, affix), _matching(names, y_names, affix)
        if x and y:
            counters = _row_counters(header, x, sample)[: max(len(x) - len(y), 0)]
            x = [column for column in x if column not in counters]
            # Of X and x, the partner of y is the one that is written like it.
            x.sort(key=lambda column: header[column].islower() != header[y[0]].islower())
            # Länge and Breite may also be an animal's length and width.
            planar = _matching(names, f"{_EASTING}|{_NORTHING}", _PLANAR_WORDS) if names[y[0]] == "breite" else []
            return CoordinateColumns(x[0], y[0], in_degrees, rivals=x[1:] + y[1:] + planar)
    return None


def _row_counters(header: Sequence[str], columns: list[int], sample: Sequence[Sequence[str]]) -> list[int]:
    """Those that may be R's row numbers, the likeliest first."""
    highest = {}
    for column in columns:
        cells = [cell for row in sample if (cell := row[column].strip()).isdecimal() and len(cell) < 10]
        if _R_COUNTER.fullmatch(header[column]) and len(set(cells)) > 0.9 * len(sample) - 1 and cells:
            highest[column] = max(map(int, cells))
    return sorted(highest, key=highest.__getitem__)


def names_minutes_or_seconds(name: str) -> bool:
    """Whether a heading is that of an angle's minutes or seconds."""
    parts = r"min|mins|minutes?|minutos|minuten|sec|secs|seconds?|secondes|seg|segundos|sek|sekunden"
    return bool(re.fullmatch(rf"(?:{_LONGITUDE}|{_LATITUDE})?(?:{parts})(?:{_LONGITUDE}|{_LATITUDE})?", plain(name)))
