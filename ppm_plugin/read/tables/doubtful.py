"""Rows that a file marks as fossil, captive or cultivated."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from .answers import was_found, yes_or_no
from .columns import Cells, columns_for, terms, word_of
from .marks import Mark

# Darwin Core's terms, and their like.
_STANDARD = terms(
    """basisofrecord basis recordbasis basedelregistro basederegistro basedoregistro establishmentmeans
    degreeofestablishment establishment origin origen origem origine herkunft"""
)
_DESCRIBING = [*_STANDARD, "recordtype", "occurrencestatus", "cultivationstatus", "cultivatedstatus", "status"]
_BASIS = re.compile(r"(human|machine)observation|(preserved|fossil|living)specimen|materialsample|wild|captive")
# As a status, these may describe a wood, a plot or a wild tree.
_TENDED = ("managed", "garden", "living")
_FOSSIL_SWITCHES = ["fossil", "isfossil", "fosil", "fossile"]
_CAPTIVE_SWITCHES = terms(
    """captivecultivated captive iscaptive captivity incaptivity cultivated iscultivated iscultivatedobservation
    planted cautivo cautiverio cultivado cultivada cativeiro captif cultive kultiviert"""
)
_FOSSIL = re.compile(r"(especimen?|specimen)?(sub)?foss?il(e|ien|i[sz]ed)?(specimen|record|beleg)?")
# d002 and d003 are the codes of captive and cultivated in Darwin Core's degrees of establishment.
_CAPTIVE = re.compile(
    r"living(specimen|collection)|(especimen?|specimen)viv(o|ant)|lebendbeleg|d00[23]|zoo|botanic(al)?garden"
    r"|(in|en|em)?(captiv(e|ity|ite)|captif|cautiv([oa]|erio|idad)|cativ(o|eiro)|gefangenschaft)(cultivated|category.*)?"
    r"|(assumedtobe|presumably|introduced)?cultiv(ated|ad[oa]|ee?)(category.*)?|coltivat[oa]|kultiviert|planted"
    r"|plantad[oa]|(an)?gepflanzt"
)


def fossil_marks(header: Sequence[str], sample: Sequence[Cells]) -> list[Mark]:
    """The tests by which a column marks a row as a fossil."""
    return _marks(header, sample, _FOSSIL, _FOSSIL_SWITCHES)


def captive_marks(header: Sequence[str], sample: Sequence[Cells]) -> list[Mark]:
    """The tests by which a column marks a row as captive or cultivated."""
    return [
        *_marks(header, sample, _CAPTIVE, _CAPTIVE_SWITCHES),
        *(Mark(header, c, lambda value: word_of(value) in _TENDED) for c in columns_for(header, _STANDARD)),
        *(Mark(header, c, lambda value: yes_or_no(value) is False) for c in columns_for(header, ["wild", "iswild"])),
    ]


def says_doubtful(value: Any) -> bool:
    """Whether a cell is a word for fossil, captive or cultivated."""
    return bool(_FOSSIL.fullmatch(word_of(value)) or _CAPTIVE.fullmatch(word_of(value)))


def _marks(header: Sequence[str], sample: Sequence[Cells], words: re.Pattern[str], switches: list[str]) -> list[Mark]:
    def is_worded(value: Any) -> bool:
        return bool(words.fullmatch(word_of(value)))

    def is_on(value: Any) -> bool:
        return is_worded(value) or bool(was_found(value))

    # A column that starts with such a term tells the same under any heading.
    bases = [column for row in sample[:3] for column, cell in enumerate(row) if _BASIS.fullmatch(word_of(cell))]
    describing = dict.fromkeys(columns_for(header, _DESCRIBING) + bases)
    return [
        *(Mark(header, column, is_worded) for column in describing),
        *(Mark(header, column, is_on) for column in columns_for(header, switches)),
    ]
