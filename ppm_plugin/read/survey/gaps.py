"""What a survey means where it says nothing of a species at a site: not found, or not looked for."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.source import RecordSource
from .answers import EMPTY, FOUND, NOT_FOUND, NOT_SURVEYED

# One kind of cell is rare beside another that is this many times as common.
_RARE = 4
_FEW_GAPS = 10


def fill_gaps(table: Array, names: Sequence[str], usable: Array, source: RecordSource, progress: Progress) -> None:
    """Replace each EMPTY of a table of sites by species, in place, and say how they were read."""
    said = table[usable]
    gaps, noughts = (np.count_nonzero(said == answer, axis=0) for answer in (EMPTY, NOT_FOUND))
    are_absences = bool(source.event_column) or _lists_finds(said)
    table[table == EMPTY] = NOT_FOUND if are_absences else NOT_SURVEYED
    table[table < NOT_SURVEYED] = NOT_SURVEYED
    if source.event_column or not gaps.any():
        return
    if not noughts.any():
        progress.warn(
            tr(
                "{name} states no absence, so a species was taken as not found wherever it is not listed. That is "
                "right only if every species was looked for at every site.",
                name=source.name,
            )
        )
    elif are_absences:
        progress.warn(
            tr(
                "{name} lists finds, and states only {noughts} absences. So in the {gaps} cases where it says nothing "
                "of a species at a site, that was taken as not found. Write NA where a species was not looked for.",
                name=source.name,
                noughts=int(noughts.sum()),
                gaps=int(gaps.sum()),
            )
        )
    elif (swayed := gaps > np.maximum(_FEW_GAPS, noughts / _RARE)).any():
        progress.warn(
            tr(
                "{name} says nothing of a species at a site in {count} cases, which were taken as not surveyed. If "
                "they mean not found, {species} will seem too common. Write 0 for not found, and NA for not surveyed.",
                name=source.name,
                count=int(gaps.sum()),
                species=listing((names[column] for column in np.flatnonzero(swayed)), 5),
            )
        )
    else:
        progress.info(
            tr(
                "{name} says nothing of a species at a site in {count} cases, which were taken as not surveyed.",
                name=source.name,
                count=int(gaps.sum()),
            )
        )


def _lists_finds(table: Array) -> bool:
    """Whether absences are written down never, hardly ever, or only for the sites where nothing was found."""
    gaps, noughts, finds = (np.count_nonzero(table == answer, axis=1) for answer in (EMPTY, NOT_FOUND, FOUND))
    if not noughts.any():
        return True
    if gaps.sum() <= _RARE:
        return False
    hardly_ever = noughts.sum() < min(finds.sum(), gaps.sum() / _RARE)
    silent_beside_finds = gaps[finds > 0].sum() > _RARE * noughts[finds > 0].sum()
    return bool(hardly_ever or (silent_beside_finds and not gaps[noughts > 0].any()))
