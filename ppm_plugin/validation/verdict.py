"""Whether a map is fit to use, in plain words, and what to do if it is not."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..runtime.findings import Finding, Grade, Kind
from ..runtime.text import percent, tr

# Places with records: too few for any map, and too few for a good one.
_TOO_FEW, _FEW = 10, 30
# On held-out blocks. An AUC of 0.5 is chance; the gain of a flat map is 0.
POOR_AUC, GOOD_AUC, GOOD_GAIN, GOOD_BOYCE, MOST_OMISSION = 0.6, 0.7, 0.1, 0.5, 0.25


class Verdict:
    """All findings on a map, the gravest first. Its grade is the gravest one's."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        ordered = sorted(dict.fromkeys(findings), key=lambda finding: -finding.grade)
        self.findings = [finding for finding in ordered if not finding.scenario]
        self.on_scenarios = [finding for finding in ordered if finding.scenario]
        self.grade = self.findings[0].grade
        if self.grade == Grade.UNFIT:
            # Good scores from so few records are luck.
            self.findings = [finding for finding in self.findings if finding.grade != Grade.FIT]

    @property
    def headline(self) -> str:
        headlines = tr("This map is fit to use."), tr("Use this map with care."), tr("This map is not fit to use.")
        return headlines[self.grade]


class Evidence(NamedTuple):
    """What a fit and its test showed. Scores are NaN where there are none."""

    places: int
    auc: float
    gain: float
    # NaN too where the threshold's rule explains it.
    omission: float
    clustered: bool = False
    bias_described: bool = False
    # Whether something was found wrong with the inputs or the fit, which may explain poor scores.
    has_faults: bool = False
    # One of the paper's forms, which the flexible one may beat.
    stiff_form: bool = False


def weigh(evidence: Evidence) -> Iterator[Finding]:
    """The findings on the number of records, the scores and the clumps."""
    yield from _of_records(evidence)
    yield from _of_scores(evidence)
    if evidence.clustered and not evidence.bias_described:
        text = tr(
            "The records come in clumps, as they do along roads and near towns, so the map may show where people "
            "looked. Give the records of similar species (TARGET_GROUP), or rasters of access (BIAS) such as the "
            "distance to roads."
        )
        yield Finding(Kind.BIAS, text, brief=tr("clumped records"))


def grade_scores(auc: float, gain: float) -> Grade:
    """Grade the scores on held-out records."""
    if auc < POOR_AUC and gain < GOOD_GAIN / 2:
        return Grade.UNFIT
    return Grade.FIT if auc >= GOOD_AUC and gain >= GOOD_GAIN else Grade.CARE


def _of_records(evidence: Evidence) -> Iterator[Finding]:
    brief = tr("records in only {count} cells", count=evidence.places)
    if evidence.places < _TOO_FEW:
        text = tr(
            "The records lie in only {count} cells, too few to learn a habitat from. Find more records, or use finer "
            "rasters if they share cells.",
            count=evidence.places,
        )
        yield Finding(Kind.RECORDS, text, Grade.UNFIT, brief)
    elif evidence.places < _FEW:
        text = tr(
            "The records lie in only {count} cells, so the map and its scores are rough. Use it to plan where to look, "
            "and find more records.",
            count=evidence.places,
        )
        yield Finding(Kind.RECORDS, text, Grade.CARE, brief)


def _of_scores(evidence: Evidence) -> Iterator[Finding]:
    if math.isnan(evidence.auc):
        text = tr("The map was not tested on records that it had not seen. The scores below say why.")
        yield Finding(Kind.SCORES, text, brief=tr("not tested"))
        return
    grade, scores = grade_scores(evidence.auc, evidence.gain), f"AUC {evidence.auc:.2f}"
    if grade == Grade.UNFIT:
        text = tr("It predicts records that it has not seen hardly better than chance ({scores}).", scores=scores)
        brief = tr("hardly better than chance")
        yield Finding(Kind.SCORES, f"{text} {_mend_for_scores(evidence, grade)}", grade, brief)
    elif grade == Grade.CARE:
        text = tr("It predicts records that it has not seen only moderately well ({scores}).", scores=scores)
        yield Finding(Kind.SCORES, f"{text} {_mend_for_scores(evidence, grade)}", grade, tr("moderate scores"))
    else:
        text = tr("It did well when tested on parts of the region that it had not seen ({scores}).", scores=scores)
        yield Finding(Kind.SCORES, text, grade)
    if evidence.omission > MOST_OMISSION:
        share = percent(evidence.omission)
        text = tr(
            "The range missed {share} of the records that it had not seen, so the true range is probably larger. Use "
            "the suitability map, or a lower threshold (THRESHOLD).",
            share=share,
        )
        yield Finding(Kind.RANGE, text, brief=tr("the range missed {share} of held-out records", share=share))


def _mend_for_scores(evidence: Evidence, grade: Grade) -> str:
    """The likeliest cause first."""
    if evidence.has_faults:
        return tr("First mend the other points of this list, which may be the cause.")
    if evidence.stiff_form:
        return tr("Try the flexible form of the response (FORM), and then look for a missing covariate.")
    if grade == Grade.UNFIT:
        return tr("Add covariates that matter to this species, and check the records' positions.")
    return tr("That is usual for a widespread species; otherwise, look for a missing covariate.")
