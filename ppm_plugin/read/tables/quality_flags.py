"""Rows that a cleaning tool or a reviewer has flagged, and that are still in the file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from .answers import column_texts, was_found, yes_or_no
from .columns import Cells, columns_for, terms, word_of
from .marks import Mark

# CoordinateCleaner and bdc start each test's heading with a point, which other programs rewrite. FALSE is a failure.
_TEST = re.compile(r"X?\.[a-z].*|X?_?_(val|equ|zer|cap|cen|sea|urb|con|otl|gbf|inst|dpl|aohi)|cc[._][a-z]+")
_SUMMARY = re.compile(r"(X|cc)?[._]*summary", re.IGNORECASE)
_BAD_IF_YES = terms(
    """exclude excluded remove discard discarded reject rejected omit outlier isoutlier spatialoutlier invalid erroneous
    excluir excluido descartar descartado exclure exclu ausschliessen ausgeschlossen ausreisser"""
)
_BAD_IF_NO = terms("keep include retain usable passed qcpass qcpassed passedqc incluir mantener garder behalten")
_STATUS = terms(
    """identificationverificationstatus verificationstatus validationstatus georeferenceverificationstatus verification
    validation qc qcflag qcstatus qa quality qualityflag dataquality flag flags calidad qualite validacion"""
)
_REJECTED = re.compile(
    r"rejected|notaccepted.*|(considered)?incorrect|invalid[eoa]?|erroneous|fail(ed)?|bad|wrong|outlier|excluded?"
    r"|rechazad[oa]|rejeitad[oa]|rejetee?|abgelehnt"
)
# Either answer may be the bad one, or the fault may be slight.
_PERHAPS_BAD_IF_YES = terms(
    """flag flags flagged isflagged qcflag suspect suspicious doubtful dubious hasgeospatialissues hasgeospatialissue
    dudoso sospechoso duvidoso douteux zweifelhaft"""
)
_PERHAPS_BAD_IF_NO = terms("valid isvalid valido valide gultig clean isclean coordsok coordinatesok spatiallyvalid")
_DOUBTED = re.compile(r"suspect|suspicious|doubtful|dubious|flagged|dudos[oa]|duvidos[oa]|douteux|zweifelhaft")


def flag_marks(header: Sequence[str], sample: Sequence[Cells]) -> list[Mark]:
    """The tests by which a column clearly says that a row should not be used."""
    summaries = _switches(sample, [column for column, name in enumerate(header) if _SUMMARY.fullmatch(name)])
    summaries = [column for column in summaries if column_texts(sample, column)]
    tests = summaries or _switches(sample, [column for column, name in enumerate(header) if _TEST.fullmatch(name)])
    return [
        *(Mark(header, column, _is_no) for column in tests + _named_switches(header, sample, _BAD_IF_NO)),
        *(Mark(header, column, _is_yes) for column in _named_switches(header, sample, _BAD_IF_YES)),
        *(Mark(header, column, _is_rejected) for column in columns_for(header, _STATUS, cut=False)),
    ]


def possible_flag_marks(header: Sequence[str], sample: Sequence[Cells]) -> list[Mark]:
    """The tests by which a column only casts doubt on a row."""
    return [
        *(Mark(header, column, _is_yes) for column in _named_switches(header, sample, _PERHAPS_BAD_IF_YES)),
        *(Mark(header, column, _is_no) for column in _named_switches(header, sample, _PERHAPS_BAD_IF_NO)),
        *(Mark(header, column, _is_doubted) for column in columns_for(header, _STATUS, cut=False)),
    ]


def _named_switches(header: Sequence[str], sample: Sequence[Cells], names: list[str]) -> list[int]:
    return _switches(sample, columns_for(header, names, cut=False))


def _switches(sample: Sequence[Cells], columns: list[int]) -> list[int]:
    """Those that hold nothing but yes, no and ticks."""
    return [
        column
        for column in columns
        if all(yes_or_no(text) is not None or text.casefold() == "x" for text in column_texts(sample, column))
    ]


def _is_yes(value: Any) -> bool:
    return was_found(value) is True


def _is_no(value: Any) -> bool:
    return yes_or_no(value) is False


def _is_rejected(value: Any) -> bool:
    return bool(_REJECTED.fullmatch(word_of(value)))


def _is_doubted(value: Any) -> bool:
    return bool(_DOUBTED.fullmatch(word_of(value)))
