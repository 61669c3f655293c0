"""The pieces that figures share. Colours are colour-blind safe."""

from __future__ import annotations

import functools
import textwrap
from collections.abc import Sequence
from typing import Any

from ...runtime.arrays import Array
from ...runtime.text import show

BLUE, ORANGE, GREY, BAND = "#0072b2", "#d55e00", "#6b7480", "#cfe0ee"
LIGHT_BLUE = "#8ecae6"
WIDTH = 9.0


def literal(text: str, most: int = 48) -> str:
    """A user's name as matplotlib must have it: a $ would start a formula."""
    text = "".join(letter if letter.isprintable() else " " for letter in text)
    return (text if len(text) <= most else text[: most - 1] + "…").replace("$", r"\$")


def wrapped(text: str, width: int) -> str:
    """The same as `literal` for a long name, which gets two lines of this width."""
    return "\n".join(literal(line, width) for line in textwrap.wrap(text, width, max_lines=2, placeholder=" …"))


@functools.cache
def fonts() -> list[str]:
    """matplotlib's own font, then any installed one that has Chinese, Japanese or Korean letters."""
    from matplotlib.font_manager import fontManager

    wide = ("Noto Sans CJK JP", "Microsoft YaHei", "Yu Gothic", "Malgun Gothic", "Hiragino Sans", "Arial Unicode MS")
    return ["DejaVu Sans", *sorted({font.name for font in fontManager.ttflist}.intersection(wide))]


def label(axes: Any, x: str = "", y: str = "", title: str = "") -> None:
    """Label the axes, in the style that all figures share."""
    axes.set_xlabel(literal(x), fontsize=9, family=fonts())
    axes.set_ylabel(literal(y), fontsize=9, family=fonts())
    axes.set_title(literal(title), fontsize=10, family=fonts())
    axes.tick_params(labelsize=8)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def legend(axes: Any, beside: bool = False) -> None:
    """Add a legend, inside the axes or beside them."""
    place = {"loc": "upper left", "bbox_to_anchor": (1, 1)} if beside else {}
    axes.legend(frameon=False, fontsize=8, **place)


def panel_size(count: int, across: int, height: float) -> tuple[float, float]:
    """The size in inches of a figure of so many panels, each `height` high."""
    return WIDTH * (min(count, across) / across) ** 0.6, height * -(-count // across)


def panels(figure: Any, count: int, across: int) -> list[Any]:
    """Add `count` axes to a figure, in rows of `across`."""
    across = min(count, across)
    return [figure.add_subplot(-(-count // across), across, number + 1) for number in range(count)]


def log_ticks(axes: Any, values: Sequence[float] | Array, reverse: bool = False) -> None:
    """A logarithmic x axis, marked at these values in plain digits."""
    axes.set_xscale("log")
    axes.minorticks_off()
    axes.set_xticks(list(values))
    axes.set_xticklabels([show(float(value), 3) if value < 1000 else f"{value:.0f}" for value in values])
    if reverse:
        axes.invert_xaxis()
