"""A response curve as a small SVG, drawn as on the page of one species."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...model.saved.scaled_curves import ScaledCurve
from ...read.rasters.meanings import Meaning
from ...runtime.arrays import Array
from ...write.markup import element, xml_text
from ..page.plots import BAND, BLUE, GREY, ORANGE
from ..responses import followers_of
from . import svg

STYLE = f"""
.curves {{ display: grid; grid-template-columns: repeat(auto-fill, minmax(10.5rem, 1fr)); gap: .6rem 1rem }}
.curves text {{ font-size: 36px; fill: #4d5661 }}
.curves path {{ fill: none }}
.curves .axis {{ stroke: {GREY}; stroke-width: 3 }}
.curves .band {{ fill: {BAND} }}
.curves .response {{ stroke: {BLUE}; stroke-width: 6; stroke-linecap: round; stroke-linejoin: round }}
.curves .effects {{ stroke: {BLUE}; stroke-width: 18; stroke-linecap: round }}
.curves .region {{ stroke: #c9ced4 }}
.curves .records {{ stroke: {ORANGE} }}
"""
_WIDTH, _HEIGHT = 600, 430
# The axis, the heights of 1 and of 0, and the floor on which the histograms stand.
_LEFT, _RIGHT, _ONE, _ZERO, _FLOOR = 75, 575, 20, 300, 375
_TALLEST_BAR = 64
_LETTER_WIDTH = 23


def curve_figure(curve: ScaledCurve, meanings: Mapping[str, Meaning]) -> str:
    """One curve from 0 to 1, with its band, its histograms, and a caption that names what moves along it."""
    name = meanings[curve.variable.name].on_axis
    response, lower, upper = (_height(line) for line in (curve.response, curve.lower, curve.upper))
    if curve.variable.classes:
        x = _centres(len(curve.values))
        intervals = "".join(svg.line(np.full(2, at), ends) for at, ends in zip(x, np.c_[lower, upper]))
        shapes = [svg.styled("path", "response", d=intervals), svg.styled("path", "effects", d=svg.dots(x, response))]
        names = [curve.variable.class_name(code) for code in curve.values]
        stride = int(len(names) * _LETTER_WIDTH * (max(map(len, names)) + 0.6) / (_RIGHT - _LEFT)) + 1
        ticks = list(zip(x, names))[::stride]
    else:
        ends = curve.values[[0, -1]]
        x = np.interp(curve.values, ends, [_LEFT, _RIGHT])
        band = svg.line(np.r_[x, x[::-1]], np.r_[lower, upper[::-1]])
        shapes = [svg.styled("path", "band", d=band), svg.styled("path", "response", d=svg.line(x, response))]
        ticks = [(np.interp(value, ends, [_LEFT, _RIGHT]), f"{value:.7g}") for value in _round_values(*ends)]
    image = svg.picture(_WIDTH, _HEIGHT, name, *shapes, *_histograms(curve), *_axes(ticks))
    followers = [element("small", xml_text(line)) for line in followers_of(curve, meanings)]
    return element("figure", image, element("figcaption", xml_text(name), *followers))


def _height(shares: Array) -> Array:
    return _ZERO + (_ONE - _ZERO) * np.clip(np.nan_to_num(shares), 0, 1)


def _centres(count: int) -> Array:
    return _LEFT + (_RIGHT - _LEFT) * (np.arange(count) + 0.5) / count


def _round_values(low: float, high: float) -> Array:
    """Round values between these two, few enough for their digits to fit."""
    if not low < high:
        return np.array([low])
    power = 10 ** np.floor(np.log10((high - low) / 5))
    for step in power * np.array([1, 2, 5, 10, 20]):
        values = step * np.arange(np.ceil(low / step), np.floor(high / step) + 1) + 0.0
        letters = max((len(f"{value:.7g}") for value in values), default=0)
        if step / (high - low) * (_RIGHT - _LEFT) >= _LETTER_WIDTH * max(letters + 1, 4):
            break
    return values


def _histograms(curve: ScaledCurve) -> list[str]:
    """Each bar is a thick stroke."""
    record_shares = curve.record_counts / max(curve.record_counts.sum(), 1)
    stretch = _TALLEST_BAR / max(record_shares.max(), curve.area_shares.max())
    count, paths = len(record_shares), []
    for style, shares, width in (("region", curve.area_shares, 1), ("records", record_shares, 0.5)):
        heights = np.ceil(stretch * shares)
        bars = "".join(f"M{x:.0f} {_FLOOR}v-{height:.0f}" for x, height in zip(_centres(count), heights) if height)
        paths.append(svg.styled("path", style, d=bars, **{"stroke-width": f"{width * (_RIGHT - _LEFT) / count:.3g}"}))
    return paths


def _axes(ticks: list[tuple[float, str]]) -> list[str]:
    levels = {"0": _ZERO, "0.5": (_ZERO + _ONE) // 2, "1": _ONE}
    lines = f"M{_LEFT} {_ONE}V{_ZERO}M{_LEFT} {_FLOOR}H{_RIGHT}"
    lines += "".join(f"M{_LEFT} {y}h-10" for y in levels.values()) + "".join(f"M{x:.0f} {_FLOOR}v10" for x, _ in ticks)
    return [
        svg.styled("path", "axis", d=lines),
        *(svg.text(level, _LEFT - 16, y + 12, "end") for level, y in levels.items()),
        *(svg.text(name, min(x, _WIDTH - len(name) * _LETTER_WIDTH / 2), _FLOOR + 46) for x, name in ticks),
    ]
