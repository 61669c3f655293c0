"""The report of a range's change, and its section in a species' page."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

from ..geo.ground import area_unit
from ..model.choices import Extrapolation
from ..ranges.change import GAINED, KEPT, RangeChange
from ..ranges.present import Range
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import grouped, listing, percent, percent_change, show, tr
from ..write.styles import CHANGE_COLOURS, Style
from .document import Number, Report
from .plots import GREY, label, legend, literal
from .sketch import sketch_of_stored
from .study_sections import maps_figure

_MOST_MAPS, _MOST_BARS = 4, 30


def range_change_report(change: RangeChange, name: str, progress: Progress) -> Report:
    """The page of a saved model's range under scenarios."""
    report = Report(tr("Range change of {name}", name=name), progress)
    range_section(report, change.today, change)
    threshold = tr(
        "The range was the cells whose corrected intensity was at least {threshold} {unit}.",
        threshold=change.today.threshold,
        unit=change.today.projection.model.summary.unit,
    )
    report.methods([threshold, *change_methods(change)])
    return report


def range_section(report: Report, today: Range, change: RangeChange | None) -> None:
    """Add today's range, and its change if there is one."""
    cells, in_km = today.cells, today.cells.ground.in_km
    report.section(tr("The range, and how it changes") if change else tr("The range"))
    report.text(
        tr(
            "Today's range covers {area} {area_unit}, {share} of the region. It is where the corrected map has at "
            "least {threshold} {unit}.",
            area=rounded_area(today.area),
            area_unit=area_unit(in_km),
            share=percent(today.area / today.region_area),
            threshold=today.threshold,
            unit=today.projection.model.summary.unit,
        ),
        tr("That is ground with suitable conditions; the species need not live in all of it."),
        tr("Every scenario is judged by that same threshold.") if change else "",
    )
    picture = sketch_of_stored(cells, [today.layer], report.progress)
    maps_figure(report, tr("Today's range."), cells, [(tr("Range"), "", Style.RANGE)], picture, name="range")
    if change is None:
        return
    _change_table(report, change, area_unit(in_km))
    shown = change.changes[:_MOST_MAPS]
    layers = [(one.scenario, "", Style.CHANGE) for one in shown]
    stored: list[Callable[[int], Array]] = [partial(change.codes, number) for number in range(len(shown))]
    caption = tr("Today's range is the ground that is kept or lost.")
    if len(change.changes) > len(shown):
        caption += " " + tr("The first {count} scenarios are shown; the map output holds them all.", count=len(shown))
    if len(change.changes) > 1:
        layers.append((tr("Agreement"), tr("share of scenarios with the cell in range"), Style.INDEX))
        stored.append(change.agreement)
    maps_figure(report, caption, cells, layers, sketch_of_stored(cells, stored, report.progress), name="range_change")
    if len(change.changes) > 1:
        _areas_figure(report, change, area_unit(in_km))


def rounded_area(value: float) -> Number:
    """An area for a table: whole from 100 up, and with two digits below."""
    return Number(grouped(value) if value >= 100 else show(value, 2))


def _change_table(report: Report, change: RangeChange, unit: str) -> None:
    header = [
        tr("Scenario"),
        tr("Today"),
        tr("Kept"),
        tr("Lost"),
        tr("Gained"),
        tr("Future range"),
        tr("95% interval"),
        tr("Change"),
        tr("In novel conditions"),
    ]
    rows = [
        [
            one.scenario,
            *map(rounded_area, (one.present, one.kept, one.lost, one.gained, one.future)),
            Number(f"{rounded_area(one.lower)} – {rounded_area(one.upper)}"),
            Number(percent_change(one.future / one.present) if one.present else ""),
            rounded_area(one.novel),
        ]
        for one in change.changes
    ]
    report.table(header, rows)
    report.text(
        tr(
            "Areas are in {unit}. The interval allows for the uncertainty of the fitted responses, but not for that "
            "of the scenario, nor for a missing covariate. The last column is the part of the future range with "
            "conditions outside those of the fit.",
            unit=unit,
        ),
        tr("Today's range counts only the ground that the scenario has values for.")
        if any(one.unknown for one in change.changes)
        else "",
        *_describe_limits(change),
    )


def _areas_figure(report: Report, change: RangeChange, unit: str) -> None:
    shown = change.changes[:_MOST_BARS][::-1]

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        places, kept = range(len(shown)), [one.kept for one in shown]
        axes.barh(
            places,
            kept,
            color=CHANGE_COLOURS[KEPT],
            label=tr("Kept"),
            tick_label=[literal(one.scenario) for one in shown],
        )
        axes.barh(places, [one.gained for one in shown], left=kept, color=CHANGE_COLOURS[GAINED], label=tr("Gained"))
        axes.hlines(places, [one.lower for one in shown], [one.upper for one in shown], color="black", linewidth=1)
        axes.axvline(change.today.area, color=GREY, linestyle="--", label=tr("Today"))
        label(axes, tr("Range ({unit})", unit=unit))
        axes.xaxis.set_major_formatter(lambda value, _: rounded_area(value))
        axes.locator_params(axis="x", nbins=5)
        legend(axes, beside=True)

    caption = tr("The future range under each scenario, with its 95% interval.")
    report.figure(caption, (7, 1.2 + 0.32 * len(shown)), draw, "range_areas", change.table)


def _describe_limits(change: RangeChange) -> list[str]:
    """What the scenarios could not change."""
    today, scenarios_by_list = change.today, defaultdict(list)
    for one, unchanged in zip(change.changes, change.unchanged):
        scenarios_by_list[listing(unchanged, 250)].append(one.scenario)
    sentences = [
        tr("Under {scenarios}, these covariates kept today's values: {names}.", scenarios=listing(some), names=names)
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
        *_describe_limits(change),
        tr(
            "Conditions counted as novel where their multivariate environmental similarity was negative (Elith et al. "
            "2010). Intervals of the future range were the middle 95% of draws of the coefficients from their "
            "covariance, widened where needed to hold the estimate."
        ),
        tr("Half of the draws were not clamped, because the records cannot show whether a response levels off.")
        if change.today.projection.extrapolation != Extrapolation.EXTEND
        else "",
    ]
