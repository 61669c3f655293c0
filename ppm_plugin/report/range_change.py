"""The report of a range's change, and its section in a species' page."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from typing import Any

from ..geo.ground import area_unit
from ..model.choices import Extrapolation, Form
from ..ranges.change import GAINED, KEPT, RangeChange
from ..ranges.change_areas import DIRECTIONS, STABLE_WITHIN
from ..ranges.outlook import describe_span, direction_name
from ..ranges.present import Range
from ..runtime.arrays import Array
from ..runtime.findings import Grade
from ..runtime.progress import Progress
from ..runtime.text import grouped, listing, percent, percent_change, show, tr
from ..write.styles import CHANGE_COLOURS, Style
from .page.document import Number, Report
from .page.plots import GREY, label, legend, literal
from .page.sketch import sketch_of_stored
from .study_sections import maps_figure

_MOST_MAPS, _MOST_CONSENSUS_MAPS, _MOST_BARS = 4, 8, 30
_AREA_DIGITS = 3
# What all of WorldClim's futures have before the name of the climate model.
_WORLDCLIM_PREFIX = re.compile(r"^wc2\.\d_[\d.]+[ms]_bioc_")


def range_change_report(change: RangeChange, name: str, progress: Progress) -> Report:
    """The page of a saved model's range under scenarios."""
    report = Report(tr("Range change of {name}", name=name), progress)
    report.verdict(change.outlook.overall_grade, change.outlook.headline, [one.text for one in change.findings])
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
            area=rounded_area(today.area, _cell_area(today)),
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
    _directions_table(report, change)
    if change.outlook.ensembles:
        _consensus(report, change)
    report.subsection(tr("Ground kept, lost and gained"))
    _areas_table(report, change, area_unit(in_km))
    _change_maps(report, change)
    if len(change.changes) > 1:
        _areas_figure(report, change, area_unit(in_km))


def rounded_area(value: float, cell_area: float = 0.0) -> Number:
    """Write an area with three significant digits (two below 100), and none finer than a cell's leading digit."""
    if not 0 < value < math.inf:
        return Number(show(value))
    magnitude = math.floor(math.log10(value))
    place = magnitude + 1 - _AREA_DIGITS
    if cell_area:
        place = min(max(place, math.floor(math.log10(cell_area))), magnitude)
    rounded = round(float(value), -place)
    return Number(grouped(rounded) if rounded >= 10 else show(rounded, 2))


def short_name(scenario: str) -> str:
    """A scenario's name for a table or a figure."""
    return _WORLDCLIM_PREFIX.sub("", scenario)


def grade_name(grade: Grade) -> str:
    """A grade in a few words, for a table."""
    return (tr("Fit to use"), tr("Use with care"), tr("Not fit to use"))[grade]


def describe_directions() -> str:
    """Say when a direction is stated."""
    return tr(
        "The likely change is that of four in five plausible versions of the model. A direction is given only where "
        "all of it lies on one side of today's size, or within {share} of it (stable).",
        share=percent(STABLE_WITHIN),
    )


def _cell_area(today: Range) -> float:
    return today.region_area / today.cells.count


def _directions_table(report: Report, change: RangeChange) -> None:
    header = [tr("Scenario"), tr("Direction"), tr("Change"), tr("Likely change"), tr("Novel"), tr("Verdict")]
    rows = [
        [
            short_name(one.scenario),
            direction_name(one.direction),
            Number(percent_change(one.future / one.present) if one.present else ""),
            Number(describe_span(one.least_ratio, one.most_ratio) if one.present else ""),
            Number(percent(one.novel_share)),
            grade_name(change.outlook.grade(one)),
        ]
        for one in change.changes
    ]
    report.table(header, rows)
    report.text(
        describe_directions(),
        tr(
            "Novel is the share of the ground that is kept, lost or gained whose conditions lie outside those of the "
            "fit. Each verdict is on the scenario alone, and holds only if today's map is sound."
        ),
    )


def _consensus(report: Report, change: RangeChange) -> None:
    ensembles, cells = change.outlook.ensembles, change.today.cells
    report.subsection(tr("Where the climate models agree"))
    header = [tr("Pathway and period"), tr("Models"), *map(direction_name, DIRECTIONS), tr("Their changes")]
    rows = [
        [
            ensemble.name,
            len(ensemble.changes),
            *(ensemble.votes[direction] for direction in DIRECTIONS),
            Number(describe_span(min(ensemble.ratios), max(ensemble.ratios))),
        ]
        for ensemble in ensembles
    ]
    report.table(header, rows)
    shown = ensembles[-_MOST_CONSENSUS_MAPS:]
    layers = [(ensemble.name, tr("share of models"), Style.INDEX) for ensemble in shown]
    stored: list[Callable[[int], Array]] = [partial(change.agreement, scenarios=one.numbers) for one in shown]
    caption = tr(
        "The share of the climate models that have the ground in range. At 1 and at 0 they all agree; in between, the "
        "outcome depends on the model."
    )
    maps_figure(report, caption, cells, layers, sketch_of_stored(cells, stored, report.progress), name="consensus")


def _change_maps(report: Report, change: RangeChange) -> None:
    shown, cells = change.changes[:_MOST_MAPS], change.today.cells
    layers = [(short_name(one.scenario), "", Style.CHANGE) for one in shown]
    stored: list[Callable[[int], Array]] = [partial(change.codes, number) for number in range(len(shown))]
    caption = tr("Today's range is the ground that is kept or lost.")
    if len(change.changes) > len(shown):
        caption += " " + tr("The first {count} scenarios are shown; the map output holds them all.", count=len(shown))
    if len(change.changes) > 1 and not change.outlook.ensembles:
        layers.append((tr("Agreement"), tr("share of scenarios with the cell in range"), Style.INDEX))
        stored.append(change.agreement)
    maps_figure(report, caption, cells, layers, sketch_of_stored(cells, stored, report.progress), name="range_change")


def _areas_table(report: Report, change: RangeChange, unit: str) -> None:
    area = partial(rounded_area, cell_area=_cell_area(change.today))
    header = [tr("Scenario"), tr("Kept"), tr("Lost"), tr("Gained"), tr("Future range"), tr("95% interval")]
    rows = [
        [
            short_name(one.scenario),
            *map(area, (one.kept, one.lost, one.gained, one.future)),
            Number(f"{area(one.lower)} – {area(one.upper)}"),
        ]
        for one in change.changes
    ]
    report.table(header, rows)
    report.text(
        tr(
            "Areas are in {unit}. The interval allows for the uncertainty of the fitted responses, but not for that "
            "of the scenario, nor for a missing covariate. It can hold today's size even where the direction is known, "
            "because it is stricter, and because today's size is uncertain too.",
            unit=unit,
        ),
        tr("Where much of the ground is novel, the truth may fall outside it as often as one time in ten.")
        if any(one.is_guessed for one in change.changes)
        else "",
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
            tick_label=[literal(short_name(one.scenario)) for one in shown],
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
            "2010). Intervals of the future range held 95% of draws of the coefficients from their covariance, and "
            "were widened where needed to hold the estimate. A direction was stated where the middle 80% of the draws' "
            "changes agreed on it."
        ),
        *_describe_draws(change.today),
    ]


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
