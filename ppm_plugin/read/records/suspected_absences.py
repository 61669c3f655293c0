"""Columns that may mark absences, but need not. They are reported, and never obeyed."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

from ...runtime.findings import Finding, Kind
from ...runtime.text import listing, tr
from ..species.taxon_names import looks_like_species
from ..tables.answers import is_blank, number_in, says_absent, yes_or_no
from ..tables.columns import Cells, find_coordinates, plain, terms, text_of, word_of
from ..tables.marks import Mark

_OTHER_MEANING = re.compile(
    r"^(f?id$|objectid|index|row|z$)|captiv|cultiv|fossil|wild$|obscur|coord|accura|uncertain|valid|verif|review"
    r"|approv|confirm|flag|issue|check|quality|sex|male|adult|juv|breed|nest|egg|larva|flower|fruit|flor|seed|lea[fv]"
    r"|alive|dead|photo|image|media|voucher|sensitiv|native|endemi|invasiv|introduc|protect|threat|public|train|test"
    r"|fold(?!er)|duplic|outlier|extrude|visibility|tessellate|reported|complete|gps|georef|burn|fire|graz|water|forest"
    r"|urban|road|canopy|snow|rain|disease|parasit|identif|comment|repatriat|sequenc|cluster|country|depth|elev|^alt"
    r"|precis|dist|slope|aspect|night|hour|minute|second|time|draworder"
)
# These outrank any other sign of what a column holds.
_OF_PRESENCE = re.compile(r"presen[cz]|present$|absen[ct]|detect|occupi|^(resp|response|label|target|y)$|result$")
_OF_COUNTS = re.compile(
    r"count(?!r|y)|abund|densi|cover|catch|captures|cpue|biomass|observed|found|seen|detections|occurrences|sightings"
    r"|individu|^(n|no|nb|num|number|numero|nombre|total)(obs)?$"
)
_OF_REMARKS = re.compile(
    r"note|remar|comm?ent|bemerk|observ|descr|name|nom|folder|type|tipo|kind|status|class|categ|group|label|result|means"
)
# What modellers call the points that are no records.
_NO_RECORD = terms("random randompoint randompoints bg bkg available pseudo pseudoabs vacant")
# ArcGIS writes a KML's columns as a table in each description.
_HTML_CELL = re.compile(r">([^<>]{3,30})</td>", re.IGNORECASE)
_LEAST_SHARE_OF_ZEROS = 0.05
_MOST_ANSWERS = 20


def has_other_meaning(heading: str) -> bool:
    """Whether a heading speaks of something other than presence, such as sex, quality or habitat."""
    # CoordinateCleaner's flags start with a point.
    return bool(_OTHER_MEANING.search(plain(heading))) or heading.startswith(".")


class SuspectedAbsences:
    """Looks for signs of absence among the rows that are taken as presences, batch by batch."""

    def __init__(
        self, header: Sequence[str], sample: Sequence[Cells], unclear: list[Mark], obeyed: list[int], has_status: bool
    ) -> None:
        """`unclear` finds the doubtful cells of the `obeyed` columns. A status leaves less for the others to say."""
        self._header = header
        self._kept = 0
        coordinates = (find_coordinates(header) or ())[:2]
        others = [column for column in range(len(header)) if column not in (*obeyed, *coordinates)]
        unexplained = [] if has_status else _unexplained_columns(header, sample, others, coordinates)
        named = [column for column in others if _OF_PRESENCE.search(plain(header[column]))]
        self._switches: dict[int, Counter[Any]] = {column: Counter() for column in named + unexplained}
        self._zeros = [
            Mark(header, column, lambda value: number_in(value) == 0)
            for column in unexplained
            if _is_named_like_counts(header[column]) or _holds_sparse_counts([row[column] for row in sample])
        ]
        remarks = [] if has_status else [column for column in others if _OF_REMARKS.search(plain(header[column]))]
        self._unclear = unclear + [
            Mark(header, column, lambda value: bool(_remarked_absence(value)), _remarked_absence) for column in remarks
        ]

    def watch(self, kept: Sequence[Cells]) -> None:
        """Count the signs of absence in a batch of rows that were kept."""
        self._kept += len(kept)
        for mark in self._unclear + self._zeros:
            mark.tally([kept[number] for number in mark.find(kept)])
        for column, tally in list(self._switches.items()):
            tally.update(map(itemgetter(column), kept))
            if len(tally) > _MOST_ANSWERS or any(yes_or_no(value) is None and not is_blank(value) for value in tally):
                del self._switches[column]

    def findings(self) -> Iterator[Finding]:
        """Yield one finding about all the columns that may mark absences, if any does."""
        doubts = {mark.name: (mark.values, mark.count) for mark in self._unclear if mark.count}
        for mark in self._zeros:
            if mark.count > max(1, _LEAST_SHARE_OF_ZEROS * self._kept):
                doubts[mark.name] = mark.values, mark.count
        for column, tally in self._switches.items():
            noes = [value for value in tally if yes_or_no(value) is False]
            if noes and (any(map(yes_or_no, tally)) or any(map(says_absent, noes))):
                doubts[self._header[column]] = noes, sum(tally[value] for value in noes)
        if doubts:
            (name, (values, count)), *others = doubts.items()
            message = tr(
                "The column {column} is {values} in {count} rows, which were taken as presences all the same. If they "
                "are absences or background points, remove them, or mark them 0 in a column named presence.",
                column=name,
                values=listing(text_of(value) or tr("empty") for value in values),
                count=count,
            )
            more = tr("The same goes for: {columns}.", columns=listing(name for name, _ in others))
            yield Finding(Kind.RECORDS, f"{message} {more}" if others else message)


def _remarked_absence(value: Any) -> str:
    """The cell's words for an absence, or ""."""
    text = text_of(value)
    if len(text) < 30:
        return text if says_absent(text) or word_of(text) in _NO_RECORD else ""
    return next(filter(says_absent, _HTML_CELL.findall(text)), "")


def _is_named_like_counts(heading: str) -> bool:
    return looks_like_species(heading) or bool(_OF_COUNTS.search(plain(heading)))


def _holds_sparse_counts(cells: list[Any]) -> bool:
    """Small whole numbers, very many of them 0, as a survey gives under the species' own name or code."""
    tally = Counter(cells)
    if len(tally) > len(cells) / 4:
        return False
    numbers = {number_in(cell): count for cell, count in tally.items() if not is_blank(cell)}
    are_counts = all(number >= 0 and number % 1 == 0 for number in numbers)
    return are_counts and {0, 1, 2} <= numbers.keys() and numbers[0] > max(len(cells) / 3, 1.5 * numbers[1])


def _unexplained_columns(
    header: Sequence[str], sample: Sequence[Cells], columns: list[int], coordinates: Sequence[int]
) -> list[int]:
    """Those whose name does not tell what they hold, and that do not stand in a run of covariates."""

    def measures(column: int) -> bool:
        if not 0 <= column < len(header) or column in coordinates:
            return False
        numbers = [number_in(value) for value in {row[column] for row in sample[:50]} if not is_blank(value)]
        return len(numbers) > 2 and not any(map(math.isnan, numbers))

    def among_covariates(column: int) -> bool:
        return measures(column - 1) and measures(column + 1) and (measures(column + 2) or measures(column - 2))

    return [
        column
        for column in columns
        if looks_like_species(header[column])
        or _OF_COUNTS.fullmatch(plain(header[column]))
        or not (has_other_meaning(header[column]) or among_covariates(column))
    ]
