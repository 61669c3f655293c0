"""The report of the residuals."""

from __future__ import annotations

from typing import Any

from ..jobs.residuals import Residuals
from ..model.saved.contents import intensity_unit
from ..runtime.progress import Progress
from ..runtime.text import listing, percent, tr
from ..write.styles import Style
from .page.document import Report, fixed
from .page.plots import BAND, GREY, ORANGE, label, panel_size, panels
from .sections.study import maps_figure, record_dots, records_section

_MOST_CURVES = 24


def residuals_report(result: Residuals, progress: Progress) -> Report:
    """The page of a map's residuals."""
    study, ground = result.loaded.study, result.loaded.study.cells.ground
    report = Report(tr("Residuals of {name}", name=study.source.name), progress)
    curves = result.curves[:_MOST_CURVES]
    straying = [curve.name for curve in result.curves if curve.share_outside > 0.2]
    report.section(tr("Summary"))
    report.text(
        tr(
            "The map expects {total} records, and {count} lie on it.",
            total=fixed(result.loaded.total, 1),
            count=study.records.count,
        ),
        tr(
            "The residuals leave their band along {names}: an effect is missing there, or the records cluster.",
            names=listing(straying),
        )
        if straying
        else tr("The residuals stay mostly within their bands, so no missing effect shows."),
    )
    caption = tr(
        "Records less expected records, smoothed over {bandwidth} {unit}. Red has more records than the map expects, "
        "and blue fewer.",
        bandwidth=result.bandwidth,
        unit=ground.unit,
    )
    layers = [(tr("Smoothed residuals"), intensity_unit(ground.in_km), Style.DIVERGING)]
    maps_figure(report, caption, study.cells, layers, result.smoother.density, record_dots(study, "black"))

    def draw(figure: Any) -> None:
        for axes, curve in zip(panels(figure, len(curves), 3), curves):
            axes.fill_between(curve.values, -curve.half_width, curve.half_width, color=BAND)
            axes.axhline(0, color=GREY, linewidth=0.8)
            axes.plot(curve.values, curve.residual, color=ORANGE)
            axes.locator_params("x", nbins=4)
            label(axes, curve.name, tr("Cumulative residual"))

    report.section(tr("Lurking variables"))
    caption = tr(
        "Records less expected records, summed up to each value. Where a line climbs, the map expects too few. The 95% "
        "bands are pointwise and take records to be independent; for a covariate in the model they are too wide."
    )
    report.figure(caption, panel_size(len(curves), 3, 2.6), draw)
    report.table(
        [tr("Variable"), tr("Share of the line outside its band")],
        [(curve.name, percent(curve.share_outside)) for curve in result.curves],
    )
    records_section(report, study)
    return report
