"""The ways in which a cell says that a species was found, or was not."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from .columns import Cells, plain, text_of, word_of
from .coordinates import MISSING_WORDS, Unreadable, read_number


def _words(text: str) -> frozenset[str]:
    """Each as it is written, and as `plain` gives it."""
    written = [word.strip() for word in text.split(",")]
    return frozenset([*written, *map(plain, written)])


ABSENT_WORDS = _words(
    """absent, absence, absences, not detected, non-detected, non-detection, no detection, undetected, not found,
    not seen, not observed, unobserved, not present, not refound, true absence, confirmed absent, presumed absent,
    pseudo-absence, pseudo-absences, pseudo-absent, background, background point, unoccupied, not occupied,
    ausente, ausentes, ausencia, ausência, pseudoausencia, no detectado,
    no detectada, no observado, no observada, no encontrado, no encontrada, no presente, não detectado, não detectada,
    não observado, não encontrado, absente, non détecté, non détectée, non observé, non observée, non trouvé,
    abwesend, abwesenheit, absenz, fehlt, fehlend, nicht nachgewiesen, nicht gefunden, nicht vorhanden,
    nicht beobachtet, kein nachweis, negativnachweis, nullnachweis, assente, assenza, non rilevato, afwezig,
    niet aangetroffen, niet waargenomen, frånvarande, ej återfunnen, ikke funnet, fraværende, ei havaittu, nieobecny,
    отсутствует, отсутствие, не обнаружен, 未发现, 未検出, 不在"""
)
PRESENT_WORDS = _words(
    """present, presence, presences, detected, detection, found, seen, observed, presente, presentes, presencia,
    presença, detectado, detectada, observado, observada, encontrado, encontrada, détecté, détectée, observé,
    observée, trouvé, anwesend, präsenz, vorhanden, nachgewiesen, nachweis, gefunden, beobachtet, presenza, rilevato,
    occupied, aanwezig, närvarande, obecny, присутствует, присутствие, обнаружен"""
)
# These answer whatever the column asks.
_NO = _words("false, f, no, n, non, nein, não, nee, falso, faux, falsch, a, abs, negative, negativo, negativ, neg")
_NO |= _words("nej, nei, nie, нет, 无, 無")
_YES = _words("true, t, yes, y, oui, ja, sí, sim, verdadero, verdadeiro, vrai, wahr, p, pr, pres, positive, positivo")
_YES |= _words("positiv, pos, tak, да, 有")
_NOUGHT = re.compile(r"0(?:[.,]0+)? ?(?:%|[^\W\d]+\.?)|zero|nil|cero|keine?|aucune?|ningun[oa]", re.IGNORECASE)
_TICKS = ("x", "+", "✓", "✔")


def is_blank(value: Any) -> bool:
    """Whether a cell is empty, or holds a mark for a missing value such as NA."""
    return text_of(value).casefold() in MISSING_WORDS


def column_texts(rows: Sequence[Cells], column: int) -> set[str]:
    """The different texts in a column, without the blanks."""
    return {text_of(value) for value in {row[column] for row in rows} if not is_blank(value)}


def number_in(value: Any) -> float:
    """The number in a cell, or NaN."""
    try:
        return read_number(text_of(value)[:60])
    except Unreadable:
        return math.nan


def says_absent(value: Any) -> bool:
    """Whether a cell is a word for absence, in any of the known languages."""
    return word_of(value) in ABSENT_WORDS


def counts_none(value: Any) -> bool:
    """Whether a cell in a column of counts is 0, also with its unit or in words."""
    return number_in(value) == 0 or says_absent(value) or bool(_NOUGHT.fullmatch(text_of(value)[:60]))


def says_present_or_absent(value: Any) -> bool:
    """Whether a cell is a word for presence or absence, and not a bare yes or no."""
    return says_absent(value) or word_of(value) in PRESENT_WORDS


@lru_cache(4096)
def yes_or_no(value: Any) -> bool | None:
    """What 0 or 1, or a word such as true, no or absent, says. None for anything else."""
    word, number = word_of(value), number_in(value)
    if number == 0 or word in _NO or word in ABSENT_WORDS:
        return False
    return True if number == 1 or word in _YES or word in PRESENT_WORDS else None


def was_found(value: Any) -> bool | None:
    """Whether a cell says found: as `yes_or_no`, but a count or a tick also says yes."""
    return True if number_in(value) > 0 or text_of(value).casefold() in _TICKS else yes_or_no(value)
