"""Whether a map is fit to use, in plain words, and what to do if it is not."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..runtime.findings import Finding, Grade, Kind
from ..runtime.text import percent, show, tr

# Places with records: too few for any map, and too few for a good one.
_TOO_FEW, _FEW = 10, 30
# On held-out blocks. An AUC of 0.5 is chance, and a flat map gains 0. Within a species' reach both are lower than on a
# continent, however true the map.
GOOD_AUC, GOOD_GAIN, GOOD_BOYCE, MOST_OMISSION = 0.6, 0.05, 0.5, 0.25
# docs/verdict.md says how these were chosen and tested.
_LEAST_FIRMNESS, _MOST_PATCHINESS = 0.68, 0.35
# A correction that adds less than this to the log-likelihood of a record has explained nothing.
LEAST_SEARCH_GAIN = 0.02


class Verdict:
    """The findings on today's map, the gravest first, whose grade is the verdict's; and those on its scenarios."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        ordered = sorted(dict.fromkeys(findings), key=lambda finding: -finding.grade)
        self.findings = [finding for finding in ordered if not finding.scenario]
        self.on_scenarios = [finding for finding in ordered if finding.scenario]
        self.grade = self.findings[0].grade
        if self.grade == Grade.UNFIT:
            # Good scores from so few records are luck.
            self.findings = [finding for finding in self.findings if finding.grade != Grade.FIT]
        if self.grade == Grade.UNFIT and self.on_scenarios:
            text = tr("The futures are drawn from this map, so they are not fit to use either.")
            self.on_scenarios = [Finding(Kind.SCENARIO, text, Grade.UNFIT, tr("its futures too"))]

    @property
    def headline(self) -> str:
        headlines = tr("This map is fit to use."), tr("Use this map with care."), tr("This map is not fit to use.")
        return headlines[self.grade]

    @property
    def status(self) -> str:
        """The grade for a table. It is not translated, because scripts filter on it."""
        return ("fit to use", "use with care", "not fit to use")[self.grade]

    @property
    def doubts(self) -> str:
        """What lowers the grade of the map or of a scenario, in a few words each."""
        doubts = [finding for finding in self.findings + self.on_scenarios if finding.grade]
        return "; ".join(dict.fromkeys(finding.brief or tr("a warning about the inputs") for finding in doubts))


def overall_grade(grades: Iterable[Grade]) -> Grade:
    """The grade of many maps together: fit or unfit only where every one is."""
    distinct = set(grades) or {Grade.UNFIT}
    return distinct.pop() if len(distinct) == 1 else Grade.CARE


def grade_name(grade: Grade) -> str:
    """A grade in the user's language."""
    return (tr("Fit to use"), tr("Use with care"), tr("Not fit to use"))[grade]


class Evidence(NamedTuple):
    """What a fit and its test showed. Scores are NaN where there are none."""

    places: int
    auc: float
    gain: float
    # NaN too where the threshold's rule explains it.
    omission: float
    # These three are defined in evidence.py. The last is NaN where nothing describes the search.
    firmness: float = 1.0
    patchiness: float = 0.0
    search_gain: float = math.nan
    # Whether something was found wrong with the inputs or the fit, which may explain poor scores.
    has_faults: bool = False
    # One of the paper's forms, which the flexible one may beat.
    stiff_form: bool = False

    @property
    def is_corrected(self) -> bool:
        """Whether what was given of the search explains some of the records' pattern."""
        return self.search_gain >= LEAST_SEARCH_GAIN


def weigh(evidence: Evidence) -> Iterator[Finding]:
    """The findings on the number of records, the range's firmness, the scores, and the bias."""
    yield from judge_firmness(evidence.places, evidence.firmness)
    yield from _of_scores(evidence)
    yield from _of_bias(evidence)


def grade_scores(auc: float, gain: float) -> Grade:
    """Grade the scores on held-out records. A map that loses to a flat one is of no use, however well it ranks."""
    if gain < 0 or (auc < GOOD_AUC and gain < GOOD_GAIN):
        return Grade.UNFIT
    return Grade.FIT if auc >= GOOD_AUC and gain >= GOOD_GAIN else Grade.CARE


def judge_firmness(places: int, firmness: float) -> Iterator[Finding]:
    """Find that the records are too few, or leave the range too open."""
    brief = tr("records in only {count} cells", count=places)
    if places < _TOO_FEW:
        text = tr(
            "The records lie in only {count} cells, too few to learn a habitat from. Find more records, or use finer "
            "rasters if they share cells.",
            count=places,
        )
        yield Finding(Kind.RECORDS, text, Grade.UNFIT, brief)
    elif places < _FEW:
        text = tr(
            "The records lie in only {count} cells, so the map is rough. Use it to plan where to look, and find more "
            "records.",
            count=places,
        )
        yield Finding(Kind.RECORDS, text, Grade.CARE, brief)
    elif firmness < _LEAST_FIRMNESS:
        text = tr(
            "The records leave the range's border open: maps with quite other ranges fit them about as well. Rely on "
            "the best habitat rather than on the range's area, and find more records, above all near its edges."
        )
        yield Finding(Kind.RANGE, text, brief=tr("an uncertain range"))


def _of_bias(evidence: Evidence) -> Iterator[Finding]:
    """Patchiness is measured after the correction, which so earns credit only for what it explains."""
    if evidence.search_gain < -LEAST_SEARCH_GAIN:
        text = tr(
            "The records do not follow the search effort that was given: an even search would explain them better. "
            "Check that it describes the people who made these records."
        )
        yield Finding(Kind.BIAS, text, brief=tr("an effort that the records do not follow"))
    elif evidence.search_gain < LEAST_SEARCH_GAIN:
        text = tr("What was given of where people looked explains nothing of the records, so it corrected nothing.")
        yield Finding(Kind.BIAS, text, Grade.FIT)
    if evidence.patchiness > _MOST_PATCHINESS and evidence.is_corrected:
        text = tr(
            "Even allowing for where people looked, some districts have far more records than the map expects, and "
            "others far fewer. Look for a missing covariate, or for a bias that the correction does not describe."
        )
        yield Finding(Kind.BIAS, text, brief=tr("clumped records"))
    elif evidence.patchiness > _MOST_PATCHINESS:
        fault = tr(
            "The records come in clumps, as they do along roads and near towns, so the map may show where people "
            "looked, or lack a covariate."
        )
        mend = tr("Look for a better description of the search, or for the missing covariate.")
        if math.isnan(evidence.search_gain):
            mend = tr(
                "Give the records of many similar species (TARGET_GROUP), or rasters of access (BIAS) such as the "
                "distance to roads."
            )
        yield Finding(Kind.BIAS, f"{fault} {mend}", brief=tr("clumped records"))


def _of_scores(evidence: Evidence) -> Iterator[Finding]:
    if math.isnan(evidence.auc):
        text = tr("The map was not tested on records that it had not seen, so it has no scores.")
        yield Finding(Kind.SCORES, text, brief=tr("not tested"))
        return
    grade, scores = grade_scores(evidence.auc, evidence.gain), f"AUC {evidence.auc:.2f}"
    if evidence.gain < 0:
        text = tr(
            "It predicts records that it has not seen worse than a flat map does (gain {gain}).",
            gain=show(evidence.gain, 2),
        )
        yield Finding(Kind.SCORES, f"{text} {_mend_for_scores(evidence, grade)}", grade, tr("worse than a flat map"))
    elif grade == Grade.UNFIT:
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
