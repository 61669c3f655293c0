"""Whether a map is fit to use, in plain words, and what to do if it is not."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from ..runtime.text import listing, percent, tr

# Places with records: too few for any map, and too few for a good one.
_TOO_FEW, _FEW = 10, 30
# On held-out blocks. An AUC of 0.5 is chance; the gain of a flat map is 0.
POOR_AUC, GOOD_AUC, GOOD_GAIN, GOOD_BOYCE, MOST_OMISSION = 0.6, 0.7, 0.1, 0.5, 0.25


class Grade(IntEnum):
    FIT = 0
    CARE = 1
    UNFIT = 2


class Finding(NamedTuple):
    grade: Grade
    text: str
    # A few words, for a table of many species.
    brief: str = ""


class Evidence(NamedTuple):
    """Scores are NaN where there are none. So is an `omission` that the threshold's rule explains."""

    places: int
    auc: float
    gain: float
    omission: float
    clustered: bool
    bias_described: bool
    # Warnings about the inputs, and the scenarios whose verdict is largely a guess.
    alarms: Sequence[str]
    novel_scenarios: Sequence[str]
    # One of the paper's forms, which the flexible one may beat.
    stiff_form: bool = False
    # Those with NoData in much of the range, unless an alarm already says so.
    gap_scenarios: Sequence[str] = ()


def grade_scores(auc: float, gain: float) -> Grade:
    if auc < POOR_AUC and gain < GOOD_GAIN / 2:
        return Grade.UNFIT
    return Grade.FIT if auc >= GOOD_AUC and gain >= GOOD_GAIN else Grade.CARE


def findings(evidence: Evidence) -> list[Finding]:
    """The gravest first."""
    found = [
        *_of_records(evidence),
        *(Finding(Grade.CARE, alarm, tr("a warning about the inputs")) for alarm in evidence.alarms),
        *_of_scores(evidence),
    ]
    if evidence.clustered and not evidence.bias_described:
        found.append(
            Finding(
                Grade.CARE,
                tr(
                    "The records come in clumps, as they do along roads and near towns, so the map may show where "
                    "people looked. Give the records of similar species (TARGET_GROUP), or rasters of access (BIAS) "
                    "such as the distance to roads."
                ),
                tr("clumped records"),
            )
        )
    if evidence.novel_scenarios:
        found.append(
            Finding(
                Grade.CARE,
                tr(
                    "Much of the change under {names} rests on conditions that the region does not have today. Report "
                    "it as uncertain, or fit on a wider region that has such conditions.",
                    names=listing(evidence.novel_scenarios),
                ),
                tr("novel conditions in {names}", names=listing(evidence.novel_scenarios, 3)),
            )
        )
    if evidence.gap_scenarios:
        gaps = tr("NoData in part of the range under {names}", names=listing(evidence.gap_scenarios, 3))
        found.append(Finding(Grade.CARE, gaps, gaps))
    if any(finding.grade == Grade.UNFIT for finding in found):
        # Good scores from so few records are luck.
        found = [finding for finding in found if finding.grade != Grade.FIT]
    return sorted(found, key=lambda finding: -finding.grade)


def _of_records(evidence: Evidence) -> Iterator[Finding]:
    if evidence.places < _TOO_FEW:
        yield Finding(
            Grade.UNFIT,
            tr(
                "The records lie in only {count} cells, too few to learn a habitat from. Find more records, or use "
                "finer rasters if they share cells.",
                count=evidence.places,
            ),
            tr("records in only {count} cells", count=evidence.places),
        )
    elif evidence.places < _FEW:
        yield Finding(
            Grade.CARE,
            tr(
                "The records lie in only {count} cells, so the map and its scores are rough. Use it to plan where to "
                "look, and find more records.",
                count=evidence.places,
            ),
            tr("records in only {count} cells", count=evidence.places),
        )


def _of_scores(evidence: Evidence) -> Iterator[Finding]:
    if math.isnan(evidence.auc):
        yield Finding(
            Grade.CARE,
            tr("The map was not tested on records that it had not seen. The scores below say why."),
            tr("not tested"),
        )
        return
    grade, scores = grade_scores(evidence.auc, evidence.gain), f"AUC {evidence.auc:.2f}"
    if grade == Grade.UNFIT:
        result = tr("It predicts records that it has not seen hardly better than chance ({scores}).", scores=scores)
        yield Finding(grade, f"{result} {_mend_for_scores(evidence, grade)}", tr("hardly better than chance"))
    elif grade == Grade.CARE:
        result = tr("It predicts records that it has not seen only moderately well ({scores}).", scores=scores)
        yield Finding(grade, f"{result} {_mend_for_scores(evidence, grade)}", tr("moderate scores"))
    else:
        yield Finding(
            grade, tr("It did well when tested on parts of the region that it had not seen ({scores}).", scores=scores)
        )
    if evidence.omission > MOST_OMISSION:
        yield Finding(
            Grade.CARE,
            tr(
                "The range missed {share} of the records that it had not seen, so the true range is probably larger. "
                "Use the suitability map, or a lower threshold (THRESHOLD).",
                share=percent(evidence.omission),
            ),
            tr("the range missed {share} of held-out records", share=percent(evidence.omission)),
        )


def _mend_for_scores(evidence: Evidence, grade: Grade) -> str:
    """The likeliest cause first."""
    if evidence.alarms:
        return tr("First mend the other points of this list, which may be the cause.")
    if evidence.stiff_form:
        return tr("Try the flexible form of the response (FORM), and then look for a missing covariate.")
    if grade == Grade.UNFIT:
        return tr("Add covariates that matter to this species, and check the records' positions.")
    return tr("That is usual for a widespread species; otherwise, look for a missing covariate.")
