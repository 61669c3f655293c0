"""Which rows are absences. Those that only may be are in suspected_absences.py."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.answers import (
    column_texts,
    counts_none,
    is_blank,
    says_absent,
    says_present_or_absent,
    was_found,
    yes_or_no,
)
from ..tables.columns import ROLES, Cells, columns_for, terms, text_of, word_of
from ..tables.marks import Mark
from .suspected_absences import SuspectedAbsences, has_other_meaning

_STANDARD = ["occurrencestatus", "estadodelregistrobiologico", "statutobservation", "statobs"]
_PRESENCE = terms(
    """presence present presenceabsence presentabsent presenceorabsence presabs ispresent speciespresent
    presencestatus presencebackground detected isdetected detectionstatus presencia presente presenciaausencia
    presenca presencaausencia praesenz prasenz anwesend vorhanden presenza aanwezig ispositiveobservation"""
)
# These may also name an id or a measurement, so their 0 counts only among nothing but such answers.
_PERHAPS_PRESENCE = terms(
    """pa pb prab pres occ occurrence occurrences occurs occupied occupancy observed found seen detection ocurrencia
    ocorrencia vorkommen nachweis speciesobserved speciesdetected speciesfound"""
)
_ABSENCE = terms(
    """absence absent isabsent isabsence notdetected notfound ausencia ausente abwesend negativnachweis zeroabundance
    ejaterfunnen isnotrediscoveredobservation isneverfoundobservation"""
)
# Only a word such as "absent" counts in these.
_STATUS = terms(
    """status obsstatus observationstatus recordstatus recordtype type class result estado estatus statut resultado
    resultat ergebnis tipo"""
)
_COUNT = terms(
    """individualcount organismquantity count counts abundance abund individuals numberofindividuals
    noofindividuals nindividuals numindividuals nind totalcount observationcount howmany quantity abundancia
    cantidad conteo individuos numerodeindividuos quantidade contagem abondance effectif effectifs denombrement
    nombredindividus anzahl individuenzahl abundanz abbondanza aantal antal antall numberseen numseen numberobserved
    numobserved numbercounted totalabundance totalindividuals"""
)
# Darwin Core's older vocabulary grades presence.
_GRADES = ("common", "rare", "irregular", "abundant", "uncommon", "extant", "native", "introduced", "unknown")


def status_columns(header: Sequence[str], sample: Sequence[Cells]) -> list[int]:
    """The columns in which no, false or 0 means that the species was not found."""

    def only_answers(column: int) -> bool:
        return all(yes_or_no(text) is not None for text in column_texts(sample, column))

    # A shapefile cuts occurrenceID and occurrenceStatus to the same letters.
    uncut = columns_for(header, _STANDARD + _PRESENCE, cut=False)
    named = columns_for(header, _STANDARD + _PRESENCE + _PERHAPS_PRESENCE)
    found = [column for column in named if column in uncut or only_answers(column)]
    general = columns_for(header, _STATUS)
    found += [column for column in general if set(map(word_of, column_texts(sample, column))) == {"p", "a"}]
    if found:
        return found
    for column, name in enumerate(header):
        texts = column_texts(sample, column)
        if texts and all(map(says_present_or_absent, texts)) and not has_other_meaning(name):
            found.append(column)
    # Several such columns are traits, or a survey of several species.
    return found if len(found) == 1 else []


def count_columns(header: Sequence[str]) -> list[int]:
    """The columns that count individuals."""
    return columns_for(header, _COUNT)


def absence_marks(header: Sequence[str], sample: Sequence[Cells]) -> list[Mark]:
    """The tests by which a column marks a row as an absence, counts aside."""
    status = status_columns(header, sample)
    worded = columns_for(header, _STANDARD + _PERHAPS_PRESENCE + _STATUS)
    signed = [column for column in status if any(text_of(row[column]) == "+" for row in sample)]
    return [
        *(Mark(header, column, _is_minus_or_no if column in signed else _is_no) for column in status),
        *(Mark(header, column, says_absent) for column in worded if column not in status),
        *(Mark(header, column, _affirms_absence) for column in columns_for(header, _ABSENCE) if column not in status),
    ]


def _is_no(value: Any) -> bool:
    return yes_or_no(value) is False


def _is_minus_or_no(value: Any) -> bool:
    return _is_no(value) or text_of(value) in ("-", "\u2212", "\u2013")


def _affirms_absence(value: Any) -> bool:
    return says_absent(value) if says_present_or_absent(value) else was_found(value) is True


def _is_unknown_status(value: Any) -> bool:
    """ND is "no data" to some and "not detected" to others."""
    unstated = is_blank(value) and word_of(value) != "nd"
    return was_found(value) is None and not unstated and word_of(value) not in _GRADES


def _is_unusual_count(value: Any) -> bool:
    """Python writes None for a missing value, and people for 0."""
    return counts_none(value) or text_of(value) == "none"


class Absences:
    """Finds and counts a table's absences in one pass, batch by batch."""

    def __init__(self, header: Sequence[str], sample: Sequence[Cells]) -> None:
        self._status = status_columns(header, sample)
        counts = count_columns(header)
        self._standard = columns_for(header, _STANDARD)
        self.marks = absence_marks(header, sample)
        # Maxent's tables have "background" in place of the species.
        self.marks += [Mark(header, column, says_absent) for column in columns_for(header, ROLES["species"])[:1]]
        self.zero_counts = [Mark(header, column, counts_none) for column in counts]
        stated = [column for column in self._status if column_texts(sample, column)]
        unclear = [
            *(Mark(header, column, _is_unknown_status) for column in self._status),
            # Where people tick what they found, they leave the rest empty. Darwin Core's status is only optional.
            *(Mark(header, column, is_blank) for column in stated if column not in self._standard),
            *(Mark(header, column, _is_unusual_count) for column in counts),
        ]
        obeyed = self._status + counts + columns_for(header, _ABSENCE)
        self.suspects = SuspectedAbsences(header, sample, unclear, obeyed, has_status=bool(stated))

    def is_said_present(self, row: Cells) -> bool:
        """Whether a status says present. That outranks a count of 0, which some databases write for "not counted"."""
        return any(was_found(row[column]) for column in self._status)

    def report(self, progress: Progress) -> None:
        """Log how many rows each column left out."""
        for mark in self.marks + self.zero_counts:
            if mark.count:
                (progress.info if mark.column in self._standard else progress.warn)(
                    tr(
                        "The column {column} is {values} in {count} rows, which were left out as absences. If it means "
                        "something else, remove the column.",
                        column=mark.name,
                        values=listing(mark.values),
                        count=mark.count,
                    )
                )
