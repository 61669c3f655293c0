"""Cutting a study to its species' reach, and saying what that leaves out, or would."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import listing, percent, tr
from .placing import Placed
from .reach import Anchors, SpeciesReach, judge_reach
from .study import Study

# Of the whole region: below this share within reach, the rest flatters the scores.
_SMALL_SHARE = 0.2


def anchors_of(study: Study, sites: Placed | None = None) -> tuple[Anchors, Array]:
    """The places that set a study's reach, and which of its records are strays. A survey's sites never are."""
    records = study.records
    placed = [records, sites] if sites else [records]
    column, row = (np.concatenate([getattr(some, axis) for some in placed]) for axis in ("column", "row"))
    anchors = Anchors(study.stack.cells.ground, column, row)
    strays = anchors.strays()
    strays[records.count :] = False
    # Among many species, one that lives apart from the others is at home there.
    species = study.ledger.species[records.which]
    stray_shares = np.bincount(species, strays[: records.count]) / np.maximum(np.bincount(species), 1)
    strays[: records.count] &= stray_shares[species] < 0.5
    return anchors.some(~strays), strays[: records.count]


def reach_of(study: Study, progress: Progress, sites: Placed | None = None) -> SpeciesReach:
    """Judge the reach of a study's records, without cutting the study."""
    anchors, strays = anchors_of(study, sites)
    reach = judge_reach(anchors, study.stack.cells, study.tiling.effort_row, progress.unmeasured())
    return replace(reach, strays=study.records.which[strays])


def within_reach(study: Study, sites: Placed | None, progress: Progress) -> Study:
    """Cut a study to its reach, and leave the strays out."""
    reach = reach_of(study, progress, sites)
    ground = study.cells.ground
    study.ledger.drop(reach.strays, tr("strays, far from all other records"))
    cut = study.within(reach.cut(study.cells, progress.unmeasured()), ~np.isin(study.records.which, reach.strays))
    cut.reach = reach
    progress.info(
        tr(
            "The species' reach was taken to be the ground between its records, and about {distance} {unit} around.",
            distance=margin_of(cut),
            unit=ground.unit,
        )
    )
    if len(reach.strays):
        progress.warn(
            tr(
                "Records far from all others were left out as strays: {records}. They may be errors, captives or "
                "introductions. If the species does live there, give a region (REGION) that holds them, and fit the "
                "whole of it (REACH).",
                records=listing((name_record(study, number) for number in reach.strays[:21]), 20),
            )
        )
    return cut


def margin_of(study: Study) -> float:
    """The margin of a study's reach on the ground, to two digits."""
    return float(f"{study.stack.cells.ground.arc(study.reach.hull.margin):.2g}") if study.reach else 0.0


def name_record(study: Study, number: int) -> str:
    """A record's number in its file, from 1, with its coordinates as they are there."""
    x, y = (f"{axis[number]:.8g}" for axis in (study.source.x, study.source.y))
    return tr("no. {number} at ({x}, {y})", number=str(number + 1), x=x, y=y)


def may_exceed_reach(study: Study) -> bool:
    """A quick test: whether the whole region is fitted, and some of it lies well away from the records."""
    if study.reach or study.options.buffer is not None or study.records.count < 2:
        return False
    hull = anchors_of(study)[0].hull()
    return bool(np.mean(hull.gap(study.stack.cells.ground.positions(*study.cells.landmarks)) > hull.margin) > 0.1)


def warn_of_wide_region(study: Study, area: float, progress: Progress) -> None:
    """Warn where the whole region is fitted, and little of it is within reach.

    A globe of background makes any local species look perfectly predicted.
    """
    if not may_exceed_reach(study):
        return
    reach = reach_of(study, progress)
    near = study.cells.near(reach.lattice.window.overlap)
    share = sum(near.map(lambda block: block.weights @ reach.holds(block), progress.unmeasured())) / area
    if share < _SMALL_SHARE:
        progress.warn(
            tr(
                "Only a small part of the region ({share}) lies within reach of the records. Fitting the rest too "
                "inflates the AUC, and may put much of the range out of reach. Fit the part within reach (REACH), or "
                "give a region (REGION).",
                share=percent(share),
            )
        )
