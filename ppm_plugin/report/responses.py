"""The report of a model's response curves and surfaces."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..model.choices import Shrinkage
from ..model.saved.model import Model
from ..model.saved.responses import Surface, response_surfaces, typical_values
from ..model.saved.scaled_curves import ScaledCurve, covariate_curves
from ..model.variables import Role
from ..read.rasters.meanings import Meaning, meanings_of, with_labels
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..runtime.text import tr
from .page.document import Report
from .page.plots import BAND, BLUE, GREY, ORANGE, label, literal, panel_size, panels, wrapped

_PANELS_A_FIGURE = 12
# Log intensity this far below a surface's top is as good as zero.
_DEPTH = 10.0
# The histograms stand on this, under a curve's zero.
_FLOOR = -0.25
# In a line of a panel's label.
_LETTERS = 36


def _draw_curve(axes: Any, curve: ScaledCurve, meanings: Mapping[str, Meaning], scale: str) -> None:
    variable = curve.variable
    if variable.classes:
        places: Array = np.arange(len(curve.values))
        axes.vlines(places, curve.lower, curve.upper, color=BLUE)
        axes.plot(places, curve.response, "o", color=BLUE)
        stride = len(places) // 16 + 1
        axes.set_xticks(places[::stride])
        axes.set_xticklabels([literal(variable.class_name(code)) for code in curve.values[::stride]])
        axes.tick_params("x", labelrotation=90 if len(places) > 9 else 0)
        width = 0.8
    else:
        axes.fill_between(curve.values, curve.lower, np.minimum(curve.upper, 1), color=BAND, linewidth=0)
        axes.plot(curve.values, curve.response, color=BLUE)
        axes.locator_params("x", nbins=5)
        width = (variable.maximum - variable.minimum) / len(curve.record_counts)
        places = variable.minimum + width * (np.arange(len(curve.record_counts)) + 0.5)
    _draw_histograms(axes, curve, places, width)
    axes.set(ylim=(_FLOOR, 1.03), yticks=[0, 0.5, 1])
    axes.spines["left"].set_bounds(0, 1)
    label(axes, y=scale)
    axes.xaxis.label.set_text(wrapped(meanings[variable.name].on_axis, _LETTERS))
    axes.title.set(text=_describe_followers(curve, meanings), fontsize=8, color=GREY)


def _draw_histograms(axes: Any, curve: ScaledCurve, places: Array, width: float) -> None:
    """Under the curve's zero."""
    record_shares = curve.record_counts / max(curve.record_counts.sum(), 1)
    stretch = -0.85 * _FLOOR / max(record_shares.max(), curve.area_shares.max())
    for shares, half, colour in ((curve.area_shares, width / 2, "#c9ced4"), (record_shares, width / 4, ORANGE)):
        # All bars as one outline, which draws much faster.
        edges = np.add.outer(places, [-half, -half, half, half]).ravel()
        axes.fill(edges, _FLOOR + stretch * np.outer(shares, [0, 1, 1, 0]).ravel(), color=colour, linewidth=0)


def followers_of(curve: ScaledCurve, meanings: Mapping[str, Meaning]) -> list[str]:
    """A line for the covariates that rise along a curve, and one for those that fall, where there are any."""
    rising = ", ".join(meanings[variable.name].short for variable, r in curve.followers if r >= 0)
    falling = ", ".join(meanings[variable.name].short for variable, r in curve.followers if r < 0)
    lines = [
        tr("Rising with it: {names}.", names=rising) if rising else "",
        tr("Falling as it rises: {names}.", names=falling) if falling else "",
    ]
    return [line for line in lines if line]


def _describe_followers(curve: ScaledCurve, meanings: Mapping[str, Meaning]) -> str:
    return "\n".join(wrapped(line, _LETTERS + 6) for line in followers_of(curve, meanings))


def curves_figure(report: Report, model: Model, curves: Sequence[ScaledCurve] | None = None) -> None:
    """Add these response curves, by default one for each covariate. Those of access get a figure of their own."""
    curves = covariate_curves(model) if curves is None else curves
    habitat = [curve for curve in curves if curve.variable.role != Role.BIAS]
    access = [curve for curve in curves if curve.variable.role == Role.BIAS]
    if any(curve.followers for curve in habitat):
        lines = tr(
            "Each line is the suitability along one group of covariates, with its 95% band. The axis gives the leading "
            "member, and the rest move with it as they do on the ground. All else stays as it is at the records."
        )
    else:
        lines = tr(
            "Each line is the suitability along one covariate, while the others stay at values typical of the "
            "records. Its 95% band is that of the difference from a typical record."
        )
    bars = tr("The bars show where the records (orange) and the region (grey) lie; trust a curve only over the orange.")
    _panels_of_curves(report, model, habitat, tr("Suitability"), f"{lines} {bars}", "curves")
    caption = tr(
        "Where people looked, which is no part of the habitat or of the suitability. Each line is the rate of "
        "recording along one access raster, as a share of its highest, with its 95% band."
    )
    _panels_of_curves(report, model, access, tr("Relative rate of recording"), caption, "access")


def _panels_of_curves(
    report: Report, model: Model, curves: Sequence[ScaledCurve], scale: str, caption: str, name: str
) -> None:
    meanings = meanings_of(model.variables)
    for start in range(0, len(curves), _PANELS_A_FIGURE):
        some = curves[start : start + _PANELS_A_FIGURE]

        def draw(figure: Any, some: Sequence[ScaledCurve] = some) -> None:
            for number, (axes, curve) in enumerate(zip(panels(figure, len(some), 3), some)):
                _draw_curve(axes, curve, meanings, "" if number % 3 else scale)

        report.figure(caption, panel_size(len(some), 3, 2.8), draw, name, partial(_drawn_numbers, model, some))


def _drawn_numbers(model: Model, curves: Sequence[ScaledCurve]) -> Table:
    columns = {"variable": str, "value": float, "response": float, "lower": float, "upper": float}
    rows = [(c.variable.name, *row) for c in curves for row in zip(c.values, c.response, c.lower, c.upper)]
    return with_labels(Table.of(columns, rows), model.variables)


def _surfaces_figure(report: Report, surfaces: list[Surface], meanings: Mapping[str, Meaning]) -> None:
    top = max(surface.log_intensity[surface.occurs].max(initial=-1e9) for surface in surfaces)
    lowest = min(surface.log_intensity[surface.occurs].min(initial=top) for surface in surfaces)
    bottom = max(top - _DEPTH, lowest) - 1e-6

    def draw(figure: Any) -> None:
        every = panels(figure, len(surfaces), 3)
        for axes, surface in zip(every, surfaces):
            first, second = surface.first, surface.second
            options = {
                "extent": (first.minimum, first.maximum, second.minimum, second.maximum),
                "origin": "lower",
                "aspect": "auto",
            }
            shown = axes.imshow(surface.log_intensity.T, cmap="viridis", vmin=bottom, vmax=top, **options)
            axes.imshow(
                np.dstack([np.ones((*surface.occurs.shape, 3)), 0.8 * ~surface.occurs.T]),
                interpolation="nearest",
                **options,
            )
            label(axes)
            for axis, variable in ((axes.xaxis, first), (axes.yaxis, second)):
                axis.label.set_text(wrapped(meanings[variable.name].on_axis, 28))
        bar = figure.colorbar(shown, ax=every, shrink=min(0.8, 3 / len(every) + 0.2), aspect=30)
        bar.set_label(tr("Log intensity"), fontsize=9)
        bar.ax.tick_params(labelsize=8)

    caption = tr(
        "The joint response to each pair. Brighter is denser, and a tilted ridge means that the two act together. "
        "Faded combinations do not occur in the region, so there the model only guesses."
    )
    report.figure(caption, panel_size(len(surfaces), 3, 2.6), draw)


def responses_report(model: Model, name: str, progress: Progress) -> Report:
    """The page of a model's response curves and surfaces."""
    report = Report(tr("Responses of {name}", name=name), progress)
    surfaces = response_surfaces(model)
    used = model.needed_rows()
    report.section(tr("One covariate at a time"))
    if model.summary.penalty == Shrinkage.LASSO:
        progress.warn(
            tr("The model was fitted by the lasso. Its bands ignore the choice of terms, so they are too narrow.")
        )
    if not used:
        report.text(tr("This model has no covariate, so its intensity is the same everywhere."))
        return report
    curves_figure(report, model)
    typical, meanings = typical_values(model), meanings_of(model.variables)
    rows = []
    for row in used:
        variable = model.variables[row]
        held_at = variable.class_name(typical[row]) if variable.classes else float(typical[row])
        rows.append((meanings[variable.name].in_full, held_at))
    report.table([tr("Covariate"), tr("Held at")], rows)
    if surfaces:
        report.section(tr("Two covariates at a time"))
        report.text(
            tr("Values are the natural log of {unit}: a rise of 0.7 doubles the intensity.", unit=model.summary.unit)
        )
    for start in range(0, len(surfaces), _PANELS_A_FIGURE):
        _surfaces_figure(report, surfaces[start : start + _PANELS_A_FIGURE], meanings)
    return report
