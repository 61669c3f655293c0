"""How far a row says that its position may be off, and whether the position was obscured on purpose."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from operator import itemgetter
from typing import Any

from ..tables.answers import yes_or_no
from ..tables.columns import Cells, columns_for, plain, text_of, word_of
from ..tables.coordinates import read_metres

# iNaturalist moves a point at random within a square of 0.2°, which is this high.
_OBSCURED_METRES = 22_000.0
_STANDARD = ["coordinateuncertaintyinmeters", "publicpositionalaccuracy", "positionalaccuracy"]
_PLACE = (
    r"(?:(?:de|des|delas?|das?|of)?(?:coord[a-z]*?|koordinat(?:en)?|position(?:al)?|location(?:al)?|loc|gps|geo|spatial"
)
_PLACE += r"|horizontal|xy|geometrie|localisation|lage))"
_ERROR = r"(?:uncertainty|uncert|incertidumbre|incerteza|incertitude|incertezza|unsicherheit|unscharfe|unschaerfe"
_ERROR += r"|onzekerheid|accuracy|genauigkeit|noggrannhet|nauwkeurigheid|presisjon|usikkerhet|precision|precisao)"
_UNIT = r"(?:(?:in|en|em)?(?:k?m|(?:kilo)?met(?:er|re|ro)s?|miles?|feet|ft))"
# Darwin Core's coordinatePrecision is in degrees. An error or a resolution may be that of anything, so it needs a unit.
_HEADING = re.compile(
    rf"(?!coordinateprecision$)(?:max)?{_PLACE}?"
    rf"(?:{_ERROR}{_PLACE}?(?:radius)?{_UNIT}{{0,2}}|(?:unc|error|resolution){_PLACE}?(?:radius|distance)?{_UNIT})"
)
_METRES_IN = {r"km|kilomet(er|re|ro)s?": 1000, r"miles?": 1609.344, r"feet|ft": 0.3048}
_DECIMAL_COMMA = re.compile(r"[-+]?\d+,(\d{1,2}|\d{4,})")
_GROUPED_BY_POINTS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_SWITCHES = ["coordinatesobscured", "obscured", "isobscured", "geoprivacy", "taxongeoprivacy"]
_REMARKS = ["informationwithheld", "datageneralizations", "datageneralisations"]
_BLURRED = re.compile(
    r"obscur|uncertainty increased|(coord|locat|posit|lat).*(generali[sz]|rounded|blurred|fuzz)|generali[sz]ed (to|by)",
    re.IGNORECASE,
)


def _metres_in_unit(heading: str) -> float:
    return next((metres for unit, metres in _METRES_IN.items() if re.search(f"({unit})$", plain(heading))), 1)


class Uncertainty:
    """Reads the coordinate uncertainty of each row of one table."""

    def __init__(self, header: Sequence[str], sample: Sequence[Cells]) -> None:
        named = [column for column, name in enumerate(header) if len(name) < 60 and _HEADING.fullmatch(plain(name))]
        distances = columns_for(header, _STANDARD) or named
        self._scales = [_metres_in_unit(header[column]) for column in distances]
        # Cut to ten letters, coordinates_obscured is that only in iNaturalist's table.
        from_inaturalist = bool(columns_for(header, _STANDARD[1:]))
        switches = [
            column
            for column in columns_for(header, _SWITCHES)
            if from_inaturalist or not plain(header[column]).startswith("coordina") or len(header[column]) > 10
        ]
        self._switch_count = len(switches)
        columns = distances + switches + columns_for(header, _REMARKS)
        self.is_stated = bool(columns)
        # Only there is 1.500 a number of thousands. Elsewhere 707.107 is a usual uncertainty.
        cells = (text_of(cell) for row in sample[:20] for cell in row)
        with_comma = sum(bool(_DECIMAL_COMMA.fullmatch(cell)) for cell in cells)
        self._has_decimal_commas = bool(distances) and with_comma >= max(min(len(sample), 20) / 4, 1)
        self._pick = itemgetter(*columns, columns[0]) if columns else lambda row: (None,)
        self._read = lru_cache(4096)(self._judge)

    def of(self, row: Cells) -> tuple[float, bool]:
        """Metres, NaN where none are stated, and whether the position is obscured."""
        return self._read(self._pick(row))

    def _judge(self, cells: tuple[Any, ...]) -> tuple[float, bool]:
        # The last cell only makes sure that there is a tuple.
        distances, marks = cells[: len(self._scales)], cells[len(self._scales) : -1]
        texts = [text_of(cell) for cell in distances]
        if self._has_decimal_commas:
            texts = [text.replace(".", "") if _GROUPED_BY_POINTS.fullmatch(text) else text for text in texts]
        stated = [read_metres(text, scale) for text, scale in zip(texts, self._scales)]
        metres = max((distance for distance in stated if distance >= 0), default=math.nan)
        if any(yes_or_no(cell) or word_of(cell) == "obscured" for cell in marks[: self._switch_count]):
            return metres if metres > _OBSCURED_METRES else _OBSCURED_METRES, True
        for remark in (text_of(cell)[:500] for cell in marks[self._switch_count :]):
            if _BLURRED.search(remark):
                size = re.search(r"\d+(?:\.\d+)? ?k?m\b", remark)
                known = [distance for distance in (metres, read_metres(size[0]) if size else math.nan) if distance > 0]
                return max(known, default=_OBSCURED_METRES), True
        return metres, False
