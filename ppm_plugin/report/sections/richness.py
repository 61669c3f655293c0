"""The richness map, in the page of any run with many species."""

from __future__ import annotations

from functools import partial

from ...ranges.richness import Richness
from ...runtime.text import tr
from ...write.styles import Style
from ..page.document import Report
from ..page.formats import scenario_title
from ..page.sketch import sketch_of_stored
from .study import maps_figure

_MOST_MAPS = 6


def richness_section(report: Report, richness: Richness) -> None:
    """Add the maps of richness, today and under the first scenarios."""
    shown = richness.periods[:_MOST_MAPS]
    report.section(tr("Richness"))
    caption = tr(
        "How many of the {count} fitted species have each cell in their range. A range is ground with suitable "
        "conditions, so fewer species may really live there. Species that were not fitted are not counted.",
        count=richness.species,
    )
    if len(richness.periods) > len(shown):
        caption += " " + tr(
            "The first {count} scenarios are shown; the map output holds them all.", count=len(shown) - 1
        )
    layers = [(scenario_title(name), tr("species"), Style.COUNT, richness.most) for name in shown]
    stored = [partial(richness.layer, period) for period in range(len(shown))]
    picture = sketch_of_stored(richness.cells, stored, report.progress)
    maps_figure(report, caption, richness.cells, layers, picture, name="richness")
