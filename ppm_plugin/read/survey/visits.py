"""Telling repeated visits to one plot from different plots."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.source import Records
from ..records.years import DATE_HEADINGS
from ..tables.columns import Cells, columns_for, plain, terms, text_of

EVENT_IDS = terms("eventid samplingeventidentifier checklistid visitid surveyid sampleid")
_NUMBERED = r"(?:id|no|nr|num|numero)?(?:{})(?:id|no|nr|num|number|nummer|code|name)?"
_PLOT = re.compile(
    _NUMBERED.format(
        "site|plot|subplot|releve|quadrat|station|transect|trap|camera|sitio|parcela|estacion"
        "|placette|standort|probeflache|aufnahme"
    )
    + "|locationid|localityid"
)
_VISIT = re.compile(
    _NUMBERED.format(
        "visit|replicate|rep|repeat|occasion|round|session|season|month|day|night|visita|repeticion|ocasion|campana"
        "|campanha|temporada|mes|visite|passage|saison|mois|besuch|begehung|durchgang|termin|monat|bezoek|ronde"
    )
    + "|visitid|survey(no|num|number)?"
)
# How far a GPS may put two visits to one plot apart, in degrees and in metres.
_SAME_PLACE_DEGREES, _SAME_PLACE_METRES = 0.0003, 30.0
_MOST_PLACES_COMPARED = 20
_LEAST_REPEATS, _NOTABLE_SHARE = 10, 0.3


def plot_columns(header: Sequence[str]) -> list[int]:
    """The columns that name a plot, whenever it was visited."""
    return [column for column, name in enumerate(header) if _PLOT.fullmatch(plain(name))]


def visit_columns(header: Sequence[str]) -> list[int]:
    """The columns that number or date a visit."""
    numbers = [column for column, name in enumerate(header) if _VISIT.fullmatch(plain(name))]
    return numbers + columns_for(header, DATE_HEADINGS, cut=False)


def _texts(row: Cells, columns: list[int]) -> tuple[str, ...]:
    return tuple([text_of(row[column]) for column in columns]) if columns else ()


class Visits:
    """Notes the plot and the visit of each of a survey's rows, and then finds the rows of one plot."""

    def __init__(self, header: Sequence[str]) -> None:
        self._header = header
        self._plot_columns, self._visit_columns = plot_columns(header), visit_columns(header)
        self._plots: list[tuple[str, ...]] = []
        self._visits: list[tuple[str, ...]] = []

    def add(self, row: Cells) -> None:
        """Note the next row."""
        self._plots.append(_texts(row, self._plot_columns))
        self._visits.append(_texts(row, self._visit_columns))

    def plot_numbers(self, rows: Records, progress: Progress) -> Array:
        """Number the plots in order. Rows with the same place and plot name, on different visits, share a number."""
        if not self._visit_columns and len(np.unique(rows.x + 1j * rows.y)) > len(rows.x) * (1 - _NOTABLE_SHARE):
            return np.arange(len(rows.x))
        numbers: dict[Any, int] = {}
        plots: list[int] = []
        seen = Counter[Any]()
        in_degrees = not np.any(np.abs(rows.x[rows.codes == 0]) > 360)
        places = self._places(rows, _SAME_PLACE_DEGREES if in_degrees else _SAME_PLACE_METRES)
        for place, name, visit in zip(places, self._plots, self._visits):
            # Two rows of one visit are two plots.
            seen[place, name, visit] += 1
            plot = len(plots) if place is None else (place, name, seen[place, name, visit])
            plots.append(numbers.setdefault(plot, len(numbers)))
        if len(numbers) < len(plots):
            progress.warn(
                tr(
                    "{name} holds repeated visits, told apart by {columns}. Its {visits} visits were joined into "
                    "{sites} sites, and a species counts as found where any visit found it. If they are different "
                    "plots, give each its own name in a column named plot.",
                    name=rows.name,
                    columns=listing(self._header[column] for column in self._visit_columns),
                    visits=len(plots),
                    sites=len(numbers),
                )
            )
        else:
            self._warn_of_unmarked_visits(rows.name, places, progress)
        return np.array(plots, int)

    def _places(self, rows: Records, tolerance: float) -> list[complex | None]:
        """Each row's place, or that of an earlier row of its plot nearby. A row that cannot be used has None."""
        places: list[complex | None] = []
        known: dict[tuple[str, ...], list[complex]] = {}
        for place, fault, name in zip((rows.x + 1j * rows.y).tolist(), rows.codes.tolist(), self._plots):
            if not fault and any(name) and self._visit_columns:
                earlier = known.setdefault(name, [])
                near = [other for other in earlier[-_MOST_PLACES_COMPARED:] if abs(other - place) <= tolerance]
                if near:
                    place = near[0]
                else:
                    earlier.append(place)
            places.append(None if fault else place)
        return places

    def _warn_of_unmarked_visits(self, name: str, places: list[complex | None], progress: Progress) -> None:
        located = [row for row in zip(places, self._plots, self._visits) if row[0] is not None]
        same_plot = len(located) - len({(place, plot) for place, plot, _ in located})
        # A plot's name may include its visit.
        other_visit = len({(place, visit) for place, _, visit in located}) - len({place for place, _, _ in located})
        repeats = max(same_plot, other_visit)
        if repeats >= max(_LEAST_REPEATS, _NOTABLE_SHARE * len(located)):
            progress.warn(
                tr(
                    "{count} of the {total} sites of {name} repeat the position of another, and were taken as "
                    "different plots. If they are repeated visits, that gives too few individuals: name each plot in "
                    "a column named plot, and number its visits in one named visit.",
                    count=repeats,
                    total=len(located),
                    name=name,
                )
            )
