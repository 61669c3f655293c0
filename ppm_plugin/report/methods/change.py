"""The methods of a projection to scenarios."""

from __future__ import annotations

from collections import defaultdict

from ...geo.ground import area_unit
from ...model.choices import Extrapolation, Form
from ...ranges.change import RangeChange
from ...ranges.present import Range
from ...runtime.text import listing, tr
from ..page.formats import rounded_area


def change_methods(change: RangeChange) -> list[str]:
    """The sentences of the methods on the scenarios."""
    beyond = {
        Extrapolation.CLAMP: tr("Covariates were clamped to the range of the fit."),
        Extrapolation.EXTEND: tr("The fitted responses were extended beyond the range of the fit."),
        Extrapolation.NODATA: tr("Cells with conditions outside those of the fit were left out."),
    }
    return [
        tr(
            "We projected the model, with the same threshold, to these scenarios: {names}.",
            names=listing((one.scenario for one in change.changes), 60),
        ),
        beyond[change.today.projection.extrapolation],
        *describe_limits(change),
        tr(
            "Conditions counted as novel where their multivariate environmental similarity was negative (Elith et al. "
            "2010). Intervals of the future range held 95% of draws of the coefficients from their covariance, and "
            "were widened where needed to hold the estimate. A direction was stated where the middle 80% of the draws' "
            "changes agreed on it."
        ),
        *_describe_draws(change.today),
    ]


def describe_limits(change: RangeChange) -> list[str]:
    """What the scenarios could not change."""
    today, scenarios_by_list = change.today, defaultdict(list)
    for one, unchanged in zip(change.changes, change.unchanged):
        scenarios_by_list[listing(unchanged, 250)].append(one.scenario)
    sentences = [
        tr("Under {scenarios}, these covariates kept today's values: {names}.", scenarios=listing(some, 4), names=names)
        for names, some in scenarios_by_list.items()
        if names
    ]
    return [
        *sentences,
        tr("The spatial field stayed as it is today.") if today.projection.model.has_field else "",
        describe_dispersal(change.dispersal, today.cells.ground.unit),
        tr(
            "No ground could be gained outside the region that was mapped, of {area} {unit}.",
            area=rounded_area(today.region_area),
            unit=area_unit(today.cells.ground.in_km),
        ),
    ]


def describe_dispersal(dispersal: float | None, unit: str) -> str:
    """Say how far gains were limited."""
    if dispersal is None:
        return tr("Dispersal was not limited.")
    if not dispersal:
        return tr("No dispersal was allowed, so no ground could be gained.")
    return tr("Gains were limited to within {distance} {unit} of the present range.", distance=dispersal, unit=unit)


def _describe_draws(today: Range) -> list[str]:
    smooth = today.projection.model.summary.form >= Form.SMOOTH
    sentences = []
    if smooth:
        sentences.append(
            tr(
                "The draws allowed for the shrinkage of the fit, and for an error that grows with the change in a "
                "cell's conditions."
            )
        )
    if today.projection.extrapolation != Extrapolation.EXTEND:
        sentences.append(
            tr("Half of the draws were not clamped, because the records cannot show whether a response levels off.")
        )
        if smooth:
            sentences.append(
                tr("These could only fall, and draws in which new climates far outdid today's best were dropped.")
            )
    return sentences


def saved_model_methods(change: RangeChange) -> list[str]:
    """The sentences on a saved model's range and its change."""
    threshold = tr(
        "The range was the cells whose corrected intensity was at least {threshold} {unit}.",
        threshold=change.today.threshold,
        unit=change.today.projection.model.summary.unit,
    )
    return [threshold, *change_methods(change)]
