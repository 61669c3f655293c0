"""The sizes of a survey's plots, where a column states them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.answers import number_in
from ..tables.columns import Cells, columns_for, plain, text_of

_METRE = r"(?:m|met(?:er|re|ro)s?)"
_LENGTHS = {_METRE: 1.0, f"(?:k|kilo){_METRE}": 1000.0, f"(?:c|centi){_METRE}": 0.01, "(?:ft|foot|feet)": 0.3048}
_SQUARE_METRES_IN = {
    **{
        f"(?:sq|square|q|quadrat){length}|{length}(?:2|sq|squared|cuadrados?|quadrados?|carres?)": metres**2
        for length, metres in _LENGTHS.items()
    },
    "ha|hectares?|hectareas?|hektar": 1e4,
    "ares?": 100.0,
    "acres?": 4046.8564224,
}
_UNIT = f"(?:in|en|em)?({'|'.join(_SQUARE_METRES_IN)})?"
_PLOT = "plot|quadrat|releve|sampled?|sampling|survey|surveyed|searched|parcela|placette|muestreada|aufnahme|probe"
_SIZE = "area|size|superficie|surface|tamano|tamanho|taille|flache|flaeche|flachengrosse|grosse"
_OF_A_PLOT = re.compile(
    f"(?:samplesizevalue|(?:{_PLOT})(?:{_SIZE})|(?:{_SIZE})(?:of|de|da|dela|du)?(?:{_PLOT})){_UNIT}"
)
# These may also be those of a wood or a lake.
_OF_ANYTHING = re.compile(f"(?:{_SIZE}){_UNIT}")
_SIZE_AND_UNIT = re.compile(r"(\d[\d.,'’ ]*(?:[eE][-+]?\d+)?)(?:m? ?[x×] ?(\d[\d.,]*))?(.*)")
# Not 400.000, which a program may write for 400, nor 3.142, the area of a circle.
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}|[1-9]\d?\.\d\d0")


class PlotSizes(NamedTuple):
    """Each site's size, NaN where it states none. Unless they are square metres, only their ratios have a meaning."""

    column: str
    values: Array
    in_square_metres: bool


def names_a_size(heading: str) -> bool:
    """Whether a heading is that of a plot's size, or of some other area."""
    return bool(_OF_A_PLOT.fullmatch(plain(heading)) or _OF_ANYTHING.fullmatch(plain(heading)))


class SizeColumn:
    """Notes the size of each of a survey's rows, and then puts them in one unit."""

    def __init__(self, header: Sequence[str]) -> None:
        named = [(column, plain(name).removeprefix("dwc")) for column, name in enumerate(header)]
        sure = [(column, match) for column, name in named if (match := _OF_A_PLOT.fullmatch(name))]
        unsure = [(column, match) for column, name in named if (match := _OF_ANYTHING.fullmatch(name))]
        found = sure + unsure
        self._column = found[0][0] if found else None
        self._name = "" if self._column is None else header[self._column]
        self._heading_unit = (found[0][1][1] or "") if found else ""
        self._is_sure = bool(sure) or _square_metres_in(self._heading_unit) == 1
        units = columns_for(header, ["samplesizeunit", "plotsizeunit", "plotareaunit", "areaunit", "sizeunit"])
        self._unit_column = units[0] if units else None
        self._sizes: list[tuple[float, str]] = []
        # A size such as 1.200, which is 1200 to some and 1.2 to others.
        self._doubtful = ""

    def add(self, row: Cells) -> None:
        """Note the next row."""
        if self._column is not None:
            unit = "" if self._unit_column is None else text_of(row[self._unit_column])
            text = text_of(row[self._column])[:60]
            size, unit = _read_size(text, unit or self._heading_unit)
            self._sizes.append((size, unit))
            if _THOUSANDS.fullmatch(text) and size == float(re.sub("[.,]", "", text)) and unit == "m2":
                self._doubtful = text

    def sizes(self, source: str, plots: Array, progress: Progress) -> PlotSizes | None:
        """The size of each plot, given the plot of each row. None if the survey states none that can be used."""
        values = np.array([size for size, _ in self._sizes])
        units = {unit for size, unit in self._sizes if size > 0}
        if not units:
            return None
        if not self._is_sure or len(units) > 1:
            if np.nanmin(values) < np.nanmax(values) or len(units) > 1:
                progress.warn(self._why_unused(source, units))
            return None
        in_square_metres = units == {"m2"}
        if self._doubtful:
            progress.warn(
                tr(
                    "In {column} of {name}, {value} was read as thousands of m². If the mark is a decimal one, write "
                    "fewer decimals.",
                    column=self._name,
                    name=source,
                    value=self._doubtful,
                )
            )
        # A second visit covers the same ground again, but adds to the hours or trap nights.
        of_plots = np.zeros(plots.max() + 1)
        (np.maximum if in_square_metres else np.add).at(of_plots, plots, np.nan_to_num(values))
        return PlotSizes(self._name, np.where(of_plots > 0, of_plots, np.nan), in_square_metres)

    def _why_unused(self, source: str, units: set[str]) -> str:
        if self._is_sure:
            return tr(
                "The column {column} of {name} is in units that cannot be compared ({units}), so all plots were taken "
                "to be of one size. Give every plot's area in m².",
                column=self._name,
                name=source,
                units=listing(sorted(unit or "?" for unit in units)),
            )
        return tr(
            "The column {column} of {name} was not used, so all plots were taken to be of one size. If it holds their "
            "sizes, name it plot_area_m2 or plot_area_ha.",
            column=self._name,
            name=source,
        )


def _square_metres_in(unit: str) -> float | None:
    return next((area for pattern, area in _SQUARE_METRES_IN.items() if re.fullmatch(pattern, unit)), None)


@lru_cache(4096)
def _read_size(text: str, stated_unit: str) -> tuple[float, str]:
    """A size such as 400, 0.04 ha or 20 x 20 m, and its unit. Any area comes back in m2."""
    match = _SIZE_AND_UNIT.fullmatch(" ".join(text.split()))
    if not match:
        return math.nan, ""
    number, unit = match[1].strip(), plain(match[3]) or plain(stated_unit)
    if match[2] and not _square_metres_in(unit):
        unit = f"{unit or 'm'}2"
    area = _square_metres_in(unit)
    size = number_in(re.sub("[.,]", "", number) if area == 1 and _THOUSANDS.fullmatch(number) else number)
    size *= number_in(match[2]) if match[2] else 1
    if not size > 0:
        return math.nan, ""
    return (size * area, "m2") if area else (size, unit.removesuffix("s"))
