"""The methods on suitability, and on the threshold that makes a range."""

from __future__ import annotations

import numpy as np

from ...model.choices import ThresholdRule
from ...ranges.present import Range
from ...runtime.text import show, tr
from .bias import intensity_name
from .statements import Topic, about


def describe_suitability(corrected: bool) -> list[str]:
    """Say what suitability is. `corrected` is for a model with terms for sampling."""
    return about(
        Topic.SUITABILITY,
        tr(
            "Suitability, from 0 to 1, was the complementary log-log transform of the {intensity} (Phillips et al. "
            "2017).",
            intensity=intensity_name(corrected),
        ),
    )


def rule_in_words(rule: ThresholdRule, corrected: bool) -> str:
    """Name the value that a rule takes for the threshold."""
    background = tr("the region's area weighted by sampling") if corrected else tr("the region's area")
    return {
        ThresholdRule.TEN_PERCENT: tr("the highest value that left out at most 10% of the records"),
        ThresholdRule.BEST_SUM: tr(
            "the value that maximised sensitivity plus specificity, with {background} as the background",
            background=background,
        ),
        ThresholdRule.GIVEN: tr("a value set beforehand"),
    }[rule]


def describe_threshold(today: Range, rule: str) -> list[str]:
    """State a range's threshold as an intensity and as a suitability. `rule` says in words how it was set."""
    model = today.projection.model
    suitability = float(model.suitability(np.array(today.threshold)))
    return about(
        Topic.THRESHOLD,
        tr(
            "The range was the cells with a {intensity} of at least {threshold} ({unit}), which is a suitability of "
            "{suitability}.",
            intensity=intensity_name(model.has_bias),
            threshold=today.threshold,
            unit=model.summary.unit,
            suitability=show(suitability, 2),
        ),
        tr("That threshold was {rule}.", rule=rule),
    )
