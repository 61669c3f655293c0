"""The shared bias in the report of a pooled fit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...jobs.fit_pooled.fit import PooledResult
from ...jobs.fit_pooled.maps import recording
from ...model.saved.model import Z_95
from ...model.terms.polynomial import Polynomial
from ...read.rasters.meanings import meanings_of
from ...runtime.arrays import Array
from ...runtime.text import tr
from ...write.styles import Style
from ..page.document import Report
from ..page.plots import BAND, BLUE, GREY, label, panel_size, panels
from ..sections.study import maps_figure

_STEPS = 100
# Recording this far below or above the usual, on the log scale, is as good as none or all.
_DEPTH = 7.0


def bias_section(report: Report, result: PooledResult) -> None:
    """Add the map of the shared bias, and its curves."""
    pool = result.pool
    report.section(tr("Where people record"))
    caption = tr(
        "The bias that all species share: an individual in a cell of twice the value is twice as likely to be "
        "recorded. It is taken out of the species' maps."
    )
    layers = [(tr("Recording"), tr("relative rate"), Style.RAMP)]
    maps_figure(report, caption, result.study.cells, layers, lambda b: recording(pool, b.values), name="recording")
    if not len(pool.shared):
        return
    rows, variables = pool.basis.bias.rows, pool.community.environment.variables
    meanings = meanings_of(variables)

    def draw(figure: Any) -> None:
        for axes, row in zip(panels(figure, len(rows), 3), rows):
            values, logs, errors = _curve(result, row)
            lower, upper = logs - Z_95 * errors, logs + Z_95 * errors
            axes.fill_between(values, lower, upper, color=BAND)
            axes.plot(values, logs, color=BLUE)
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.set_ylim(max(lower.min(), -_DEPTH) - 0.2, min(upper.max(), _DEPTH) + 0.2)
            label(axes, meanings[variables[row].name].on_axis, tr("Log rate of recording"))

    caption = tr(
        "How recording changes along each raster of access, against its median in the region, with the 95% band. A "
        "rise of 0.7 doubles it."
    )
    report.figure(caption, panel_size(len(rows), 3, 2.7), draw, "bias")
    if isinstance(pool.basis.bias, Polynomial):
        header = [tr("Term"), tr("Estimate"), tr("Standard error")]
        report.table(
            header, [[name, float(estimate), float(error)] for name, estimate, error, *_ in result.shared_coefficients]
        )


def _curve(result: PooledResult, row: int) -> tuple[Array, Array, Array]:
    """Values of one bias covariate, the log rate there against that at its median, and the error of that."""
    pool = result.pool
    quantiles = pool.community.environment.quantiles
    values = np.repeat(quantiles[:, [quantiles.shape[1] // 2]], _STEPS + 1, axis=1)
    values[row, 1:] = np.linspace(quantiles[row, 0], quantiles[row, -1], _STEPS)
    terms = pool.basis.bias_alone().matrix(values)[1:]
    contrasts = terms[:, 1:] - terms[:, :1]
    variances = np.einsum("ij,ij->j", result.shared_covariance @ contrasts, contrasts)
    return values[row, 1:], pool.members[0].beta[pool.shared] @ contrasts, np.sqrt(np.maximum(variances, 0))
