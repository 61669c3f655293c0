"""What a reader should call each variable: its band's description or its bioclimatic meaning, and its unit."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...model.variables import Role, Variable
from ...runtime.tables import Table
from ...runtime.text import tr
from .labels import BIOCLIM_VARIABLES, climate_number, meaningful, statistics_in, words

_TEMPERATURES, _RAINFALLS = (1, 2, 5, 6, 7, 8, 9, 10, 11), (12, 13, 14, 16, 17, 18, 19)
_SUMMER_TEMPERATURES = (5, 10)
# In °C, no temperature or range of temperatures is further from 0.
_MOST_DEGREES = 75
# A variable that stays this near to 0 may have been standardised or logged.
_RESCALED = 10


class Meaning(NamedTuple):
    """A variable's names. `short` is `bio5` for any file of that variable, and `unit` is empty unless it is sure."""

    label: str
    short: str
    unit: str = ""

    @property
    def on_axis(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label

    @property
    def in_full(self) -> str:
        return self.label if self.short in self.label else f"{self.label} ({self.short})"


def bioclimatic_meanings() -> list[str]:
    """What bio1 to bio19 stand for."""
    return [
        tr("Annual mean temperature"),
        tr("Mean diurnal range"),
        tr("Isothermality"),
        tr("Temperature seasonality"),
        tr("Maximum temperature of the warmest month"),
        tr("Minimum temperature of the coldest month"),
        tr("Annual temperature range"),
        tr("Mean temperature of the wettest quarter"),
        tr("Mean temperature of the driest quarter"),
        tr("Mean temperature of the warmest quarter"),
        tr("Mean temperature of the coldest quarter"),
        tr("Annual precipitation"),
        tr("Precipitation of the wettest month"),
        tr("Precipitation of the driest month"),
        tr("Precipitation seasonality"),
        tr("Precipitation of the wettest quarter"),
        tr("Precipitation of the driest quarter"),
        tr("Precipitation of the warmest quarter"),
        tr("Precipitation of the coldest quarter"),
    ]


def meanings_of(variables: Sequence[Variable]) -> dict[str, Meaning]:
    """Return each variable's meaning, by its name. Two that would share a label keep their names in it."""
    numbers = [_bioclimatic_number(variable) for variable in variables]
    # WorldClim 1 and CHELSA 1 hold tenths of a degree, and others kelvins. A summer's warmth tells them apart.
    in_degrees = any(
        number in _SUMMER_TEMPERATURES and variable.mean > _RESCALED and variable.maximum < 55
        for variable, number in zip(variables, numbers)
    )
    meanings = {}
    for variable, number in zip(variables, numbers):
        if number:
            sure = in_degrees or "wc2" in words(f"{variable.name} {variable.description or ''}")
            unit = _unit(variable, number) if sure else ""
            meanings[variable.name] = Meaning(bioclimatic_meanings()[number - 1], f"bio{number}", unit)
        else:
            meanings[variable.name] = Meaning(meaningful(variable.description) or variable.name, variable.name)
    uses = Counter(meaning.label for meaning in meanings.values())
    for name, meaning in meanings.items():
        if uses[meaning.label] > 1 and meaning.label != name:
            meanings[name] = Meaning(f"{meaning.label}, {name}", name, meaning.unit)
    return meanings


def _bioclimatic_number(variable: Variable) -> int | None:
    """None also where the band describes itself in words, and where its name is only its place in a stack."""
    code = variable.description or variable.name
    in_words = bool(variable.description) and len(code.split()) > 1 and len(words(code)) > 2
    if variable.role != Role.COVARIATE or in_words or statistics_in(f"{code} {variable.name}"):
        return None
    kind, number = climate_number(code) or ("", 0)
    return number if kind == "bio" and 1 <= number <= BIOCLIM_VARIABLES else None


def _unit(variable: Variable, number: int) -> str:
    """WorldClim 2's unit, if the values suit it."""
    furthest = max(-variable.minimum, variable.maximum)
    if number in _TEMPERATURES and _RESCALED < furthest < _MOST_DEGREES:
        return "°C"
    return "mm" if number in _RAINFALLS and variable.minimum >= 0 and furthest > _RESCALED else ""


def with_labels(table: Table, variables: Sequence[Variable], column: str = "variable") -> Table:
    """Add a last column `label`: the covariate or term in `column`, with each variable's label for its name."""
    labels = {name: meaning.label for name, meaning in meanings_of(variables).items()}
    longest_first = "|".join(map(re.escape, sorted(labels, key=len, reverse=True)))
    # As names stand in terms: A, A^2, A*B, A=7 and s(A).slope.
    name = re.compile(rf"(?:^|(?<=\*)|(?<=^s\())(?:{longest_first})(?=$|[)^*=])")
    position = list(table.columns).index(column)
    rows = ([*row, name.sub(lambda found: labels.get(found[0], ""), row[position])] for row in table.rows())
    return Table.of({**table.columns, "label": str}, rows)
