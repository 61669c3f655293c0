"""The K envelope in words and as a figure."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...checks.kfunction import Envelope
from ...runtime.text import listing, show, tr
from ..page.document import Report
from ..page.plots import BAND, GREY, ORANGE, WIDTH, label, legend, panels


def verdict(envelope: Envelope, unit: str) -> str:
    """Say what the global test finds, and at which distances."""
    if not envelope.simulations:
        return tr("Nothing was simulated, so there is no envelope and no test.")
    if envelope.simulations < 19:
        return tr("With fewer than 19 simulations the global test cannot reject at the 5% level. Use more.")

    def ranges(above: bool) -> str:
        ends = envelope.stretches(above)
        return listing((f"{show(a, 3)}–{show(b, 3)} {unit}" if b > a else f"{show(a, 3)} {unit}" for a, b in ends), 4)

    if envelope.p_value > 0.05:
        return tr(
            "The global test finds no departure from the model at any distance (p = {p}).", p=show(envelope.p_value, 2)
        )
    sentences = [tr("The global test rejects the model (p = {p}).", p=show(envelope.p_value, 2))]
    if spans := ranges(above=True):
        sentences.append(
            tr("The records cluster: they have too many neighbours at distances of {distances}.", distances=spans)
        )
    if spans := ranges(above=False):
        text = tr(
            "The records are too evenly spaced: they have too few neighbours at distances of {distances}.",
            distances=spans,
        )
        sentences.append(text)
    return " ".join(sentences)


def envelope_figure(report: Report, envelope: Envelope, unit: str) -> None:
    """Add the K-function in its envelope."""
    r = envelope.distances

    def draw_panel(axes: Any, curves: Any, name: str) -> None:
        observed, expected, band = curves
        if envelope.simulations:
            axes.fill_between(r, *band, color=BAND, label=tr("95% of simulations"))
        axes.plot(r, expected, "--", color=GREY, label=tr("Expected"))
        axes.plot(r, observed, color=ORANGE, label=tr("Records"))
        axes.set_xscale("function", functions=(lambda x: np.sqrt(np.abs(x)), np.square))
        axes.set_xlim(0, r[-1])
        ticks = sorted({float(f"{r[-1] * share:.1g}") for share in (0.01, 0.08, 0.25, 0.5, 0.9)})
        axes.set_xticks([tick for tick in ticks if tick <= r[-1]])
        axes.xaxis.set_major_formatter(lambda value, _: show(float(value)))
        label(axes, tr("Distance r ({unit})", unit=unit), name)

    def draw(figure: Any) -> None:
        axes = panels(figure, 3 if envelope.simulations else 2, 3)
        band = envelope.band(envelope.simulated.k)
        draw_panel(axes[0], (envelope.observed.k, envelope.expected, band), "K(r)")
        legend(axes[0])
        draw_panel(
            axes[1], (np.sqrt(k / np.pi) - r for k in (envelope.observed.k, envelope.expected, band)), "√(K/π) − r"
        )
        if envelope.simulations:
            mean = envelope.simulated.pairs.mean(axis=0)
            curves = envelope.observed.pairs, mean, envelope.band(envelope.simulated.pairs)
            draw_panel(axes[2], (pairs / np.maximum(mean, 1) for pairs in curves), tr("Pairs within r ÷ expected"))

    caption = tr(
        "Left, the inhomogeneous K-function; middle, the same on a scale that shows short distances; right, the plain "
        "count of close pairs, which the test uses. A line above the band means clustering, and below it, even spacing."
    )
    report.figure(caption, (WIDTH, 3.2), draw)
