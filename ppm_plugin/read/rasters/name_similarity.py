"""How strongly a band's name and description say that it is one of a model's variables."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, Protocol

from .bands import Band
from .labels import BIOCLIM_VARIABLES, climate_number, holds, meaningful, names_a_period, spelling, timeless_words


class Named(Protocol):
    """A model's variable, or the band that will become one."""

    @property
    def name(self) -> str:
        """Its name."""

    @property
    def description(self) -> str | None:
        """Its band description, or None in a model that kept none."""


class Clue(IntEnum):
    """What the labels of a band and a variable have in common, from the weakest to the strongest."""

    NONE = 0
    # The names agree, but one of them only counts the bands of a stack.
    SIMILAR_POSITION = 1
    SAME_POSITION = 2
    OTHER_PERIOD = 3
    CLIMATE_NUMBER = 4
    WHOLE_WORDS = 5
    NAME_IS_DESCRIPTION = 6
    SAME_SPELLING = 7
    SAME_NAME = 8


class Similarity(NamedTuple):
    """The evidence that a band is a variable. It compares in the order of its fields."""

    named_by_user: bool
    same_description: bool
    clue: Clue


@dataclass
class Identity:
    """What is known of a band or a variable."""

    name: str
    # Empty unless it says something.
    description: str
    # For a name such as bio_2 that may only count a stack's bands: the stack's name. Otherwise empty.
    stack: str
    # Whether another variable has the same description, as the Januaries of two monthly stacks do.
    shares_description: bool = False
    # The climate variable that the file's layout gives it, where the labels alone do not.
    implied: str = ""

    @property
    def labels(self) -> list[str]:
        """The texts that say what it holds."""
        texts = ["" if self.stack else self.name, "" if self.shares_description else self.description, self.implied]
        return [text for text in texts if spelling(text)]

    @property
    def climate_numbers(self) -> set[tuple[str, int]]:
        """The climate variables that its labels name, as `climate_number` gives them."""
        return {number for number in map(climate_number, self.labels) if number}


def stem_of(name: str) -> str:
    """The name without its band number: `bio` of `bio_2`. Empty for a name that does not end in a number."""
    numbered = re.fullmatch(r"(.+)_[1-9]\d*", name)
    return numbered[1] if numbered else ""


def identify_variables(variables: Sequence[Named]) -> list[Identity]:
    """Work out what the name and description of each of a model's variables say about it."""
    names = {variable.name for variable in variables}
    stems = Counter(stem_of(variable.name) for variable in variables)
    uses = Counter(spelling(variable.description or "") for variable in variables)
    identities = []
    for variable in variables:
        stem = stem_of(variable.name)
        counted = stems[stem] > 1 and all(f"{stem}_{number + 1}" in names for number in range(stems[stem]))
        description = meaningful(variable.description)
        # A stack's band always has a description, if only "Band 2". A model of format 1 kept none, so it may be one.
        stack = stem if counted and variable.description != "" else ""
        identities.append(Identity(variable.name, description, stack, uses[spelling(description)] > 1))
    return identities


def identify_band(band: Band) -> Identity:
    """Work out what a band's name, description and file say about it."""
    description = meaningful(band.description)
    stack = stem_of(band.name) if band.in_stack and not band.named_by_user else ""
    # Some of WorldClim's futures describe their bands as wc2_1, wc2_2, …, whatever they hold.
    counted = re.fullmatch(r"wc 2 (\d\d?)", spelling(description))
    implied = ""
    if counted and stack and (by_file := climate_number(f"{stack}_{counted[1]}")):
        implied = f"{by_file[0]}{counted[1]}"
    elif counted and stack and band.file_bands == BIOCLIM_VARIABLES:
        implied = f"bio{counted[1]}"
    return Identity(band.name, description, stack, implied=implied)


def name_similarity(
    variable: Identity, band: Identity, named_by_user: bool, variables: Sequence[Identity]
) -> Similarity:
    """Weigh the evidence that `band` is `variable`, one of the model's `variables`."""
    same_description = bool(band.description) and spelling(band.description) == spelling(variable.description)
    if named_by_user and any(other.name == band.name for other in variables):
        return Similarity(variable.name == band.name, False, Clue.NONE)
    clue = _label_clue(variable, band, variables) or _position_clue(variable, band, same_description)
    if same_description and variable.stack and holds(band.stack or band.name, variable.stack):
        # Between stacks with the same descriptions, the stack's name decides.
        return Similarity(False, True, Clue.SAME_NAME if band.stack == variable.stack else Clue.SAME_SPELLING)
    return Similarity(False, same_description and not variable.shares_description, clue)


def _label_clue(variable: Identity, band: Identity, variables: Sequence[Identity]) -> Clue:
    if not variable.stack and not band.stack:
        if variable.name == band.name:
            return Clue.SAME_NAME
        if spelling(variable.name) == spelling(band.name) != "":
            return Clue.SAME_SPELLING
    ours, theirs = variable.climate_numbers, band.climate_numbers
    if ours and theirs and not ours & theirs:
        return Clue.NONE
    pairs = [(sought, label) for sought in variable.labels for label in band.labels]
    if any(spelling(sought) == spelling(label) for sought, label in pairs):
        return Clue.NAME_IS_DESCRIPTION
    others = [text for other in variables if other is not variable for text in other.labels]
    held = [(sought, label) for sought, label in pairs if holds(label, sought)]
    if held:
        # temp_max_2070 is not temp where the model also has a temp_max.
        longer = any(
            holds(label, other) and holds(other, sought) and not holds(sought, other)
            for sought, label in held
            for other in others
        )
        return Clue.NONE if longer else Clue.WHOLE_WORDS
    if ours & theirs and len(ours) == len(theirs) == 1:
        return Clue.CLIMATE_NUMBER
    for sought, label in pairs:
        if names_a_period(sought) and set() < (kept := timeless_words(sought)) <= (offered := timeless_words(label)):
            rivals = any(kept <= timeless_words(other) <= offered for other in others)
            return Clue.NONE if rivals else Clue.OTHER_PERIOD
    return Clue.NONE


def _position_clue(variable: Identity, band: Identity, same_description: bool) -> Clue:
    if not variable.stack and not band.stack:
        return Clue.NONE
    if band.stack and band.description and variable.description and not same_description:
        return Clue.NONE
    if band.stack and band.climate_numbers and variable.climate_numbers - band.climate_numbers:
        return Clue.NONE
    if variable.name == band.name:
        return Clue.SAME_POSITION
    if not band.stack:
        # The file bio2_2070 is named for what it holds, which the second band of a stack bio need not.
        return Clue.NONE
    if f" {spelling(band.name)}".endswith(f" {spelling(variable.name)}") and holds(band.name, variable.name):
        return Clue.SIMILAR_POSITION
    return Clue.NONE
