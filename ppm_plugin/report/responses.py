"""The report of a model's response curves and surfaces."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..model.choices import Shrinkage
from ..model.saved.model import Z_95, Model
from ..model.saved.responses import Curve, Surface, curves_table, response_curves, response_surfaces, typical_values
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import tr
from .document import Report
from .plots import BAND, BLUE, ORANGE, label, literal, panel_size, panels

_PANELS_A_FIGURE = 12
# Log intensity this far below a curve's top is as good as zero.
_DEPTH = 10.0


def _draw_curve(axes: Any, curve: Curve) -> None:
    variable = curve.variable
    lower, upper = curve.band
    finite = np.isfinite(curve.log_intensity)
    below = axes.twinx()
    if variable.classes:
        places: Array = np.arange(len(curve.values))
        axes.errorbar(places[finite], curve.log_intensity[finite], Z_95 * curve.errors[finite], fmt="o", color=BLUE)
        stride = len(places) // 16 + 1
        axes.set_xticks(places[::stride])
        axes.set_xticklabels([literal(variable.class_name(code)) for code in curve.values[::stride]])
        axes.tick_params("x", labelrotation=90 if len(places) > 9 else 0)
        width = 0.8
    else:
        axes.fill_between(curve.values, lower, upper, color=BAND)
        axes.plot(curve.values, curve.log_intensity, color=BLUE)
        width = (variable.maximum - variable.minimum) / len(curve.record_counts)
        places = variable.minimum + width * (np.arange(len(curve.record_counts)) + 0.5)
    shares = curve.record_counts / curve.record_counts.sum()
    below.bar(places, curve.area_shares, width, color="#c9ced4")
    below.bar(places, shares, 0.5 * width, color=ORANGE)
    below.set_ylim(0, 5 * max(shares.max(), curve.area_shares.max()))
    below.axis("off")
    top = curve.log_intensity[finite].max()
    low, high = max(lower[finite].min(), top - _DEPTH), min(upper[finite].max(), top + _DEPTH / 3)
    axes.set_ylim(low - 0.3 * (high - low) - 0.1, high + 0.05 * (high - low) + 0.1)
    axes.set_zorder(below.get_zorder() + 1)
    axes.patch.set_visible(False)
    label(axes, variable.name, tr("Log intensity"))


def curves_figure(report: Report, model: Model) -> None:
    """Add the response curve of each covariate."""
    curves = response_curves(model)
    caption = tr(
        "Each line is the response to one covariate, with its 95% band, while the others stay at values typical of the "
        "records. The bars show where the records (orange) and the region (grey) lie; trust a curve only over the "
        "orange."
    )
    for start in range(0, len(curves), _PANELS_A_FIGURE):
        some = curves[start : start + _PANELS_A_FIGURE]

        def draw(figure: Any, some: list[Curve] = some) -> None:
            for axes, curve in zip(panels(figure, len(some), 3), some):
                _draw_curve(axes, curve)

        report.figure(caption, panel_size(len(some), 3, 2.7), draw, "curves", partial(curves_table, some))


def _surfaces_figure(report: Report, surfaces: list[Surface]) -> None:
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
            label(axes, first.name, second.name)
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
    report.text(
        tr(
            "Values are the natural log of {unit}: a rise of 0.7 doubles the intensity.",
            unit=model.summary.unit,
        )
    )
    if model.summary.penalty == Shrinkage.LASSO:
        progress.warn(
            tr("The model was fitted by the lasso. Its bands ignore the choice of terms, so they are too narrow.")
        )
    if not used:
        report.text(tr("This model has no covariate, so its intensity is the same everywhere."))
        return report
    curves_figure(report, model)
    typical, variables = typical_values(model), model.variables
    report.table(
        [tr("Covariate"), tr("Held at")],
        [
            (variables[r].name, variables[r].class_name(typical[r]) if variables[r].classes else float(typical[r]))
            for r in used
        ],
    )
    if surfaces:
        report.section(tr("Two covariates at a time"))
    for start in range(0, len(surfaces), _PANELS_A_FIGURE):
        _surfaces_figure(report, surfaces[start : start + _PANELS_A_FIGURE])
    return report
