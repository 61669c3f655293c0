"""The range in each zone, in the page of a species."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geo.ground import area_unit
from ...ranges.zones import ZoneAreas, percent_of_whole
from ...runtime.arrays import Array
from ...runtime.text import percent_change, tr
from ..page.document import Number, Report
from ..page.formats import rounded_area, scenario_title

_MOST_ZONES = 30
_MOST_SCENARIOS = 12


def zones_section(report: Report, result: ZoneAreas) -> None:
    """Add today's range in the zones that have most of it, and a folded table of their change under each scenario."""
    report.section(tr("Range by zone"))
    unit = area_unit(result.in_km)
    shown = _largest(result.today)
    if not len(shown):
        report.text(tr("No zone of {layer} holds any of today's range.", layer=result.layer))
    else:
        report.text(
            tr(
                "{share} of today's range lies in the zones of {layer}, with any overlaps counted once. Zones that "
                "hold some of it: {count} of {zones}.",
                share=percent_of_whole(result.share_inside),
                layer=result.layer,
                count=np.count_nonzero(result.today),
                zones=len(result.names),
            ),
            tr(
                "A cell that a border cuts counts with its share inside. The map cannot tell where in a cell the "
                "species lives, so the area in a zone of a few cells or less is rough."
            ),
            result.describe_joined(),
            _left_out(result.today),
        )
        report.table(
            [tr("Zone"), tr("Range today ({unit})", unit=unit), tr("Share of the range")],
            (
                [result.names[zone], rounded_area(result.today[zone]), Number(percent_of_whole(result.shares[zone]))]
                for zone in shown
            ),
            ranked=True,
        )
    for number, scenario in enumerate(result.scenarios[:_MOST_SCENARIOS]):
        areas = {name: values[number] for name, values in result.changes.items()}
        if (areas["present"] + areas["gained"]).any():
            with report.folded(tr("Change by zone under {scenario}", scenario=scenario_title(scenario))):
                _change_table(report, result.names, areas, unit)
    if len(result.scenarios) > _MOST_SCENARIOS:
        report.text(
            tr("The first {count} scenarios are shown; the table output holds them all.", count=_MOST_SCENARIOS)
        )


def _change_table(report: Report, names: Sequence[str], areas: dict[str, Array], unit: str) -> None:
    headings = {"present": tr("Today"), "kept": tr("Kept"), "lost": tr("Lost"), "gained": tr("Gained")}
    headings["future"] = tr("Future")
    if areas["unknown"].any():
        headings["unknown"] = tr("No verdict")
    ever = areas["present"] + areas["gained"] + areas["unknown"]

    def change(zone: int) -> Number:
        if areas["present"][zone]:
            return Number(percent_change(areas["future"][zone] / areas["present"][zone]))
        return Number(tr("new") if areas["gained"][zone] else "")

    report.text(
        tr("Areas are in {unit}. They have no interval, and are less certain than the whole range's.", unit=unit),
        _left_out(ever),
    )
    report.table(
        [tr("Zone"), *headings.values(), tr("Change")],
        (
            [names[zone], *(rounded_area(areas[name][zone]) for name in headings), change(zone)]
            for zone in _largest(ever)
        ),
    )


def _largest(areas: Array) -> Array:
    """The zones with the largest areas, in falling order, and none without any."""
    return np.argsort(-areas, kind="stable")[: min(np.count_nonzero(areas), _MOST_ZONES)]


def _left_out(areas: Array) -> str:
    if np.count_nonzero(areas) <= _MOST_ZONES:
        return ""
    return tr("The {count} zones with most range are shown; the table output holds them all.", count=_MOST_ZONES)
