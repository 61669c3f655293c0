"""The pieces that figures share. Colours are colour-blind safe."""

from __future__ import annotations

import functools
import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...geo.crs import is_geographic
from ...runtime.arrays import Array
from ...runtime.text import show
from ...write.styles import CLASS_STYLES, Style, class_names, colour_stops, readable_scale
from .sketch import Sketch

BLUE, ORANGE, GREY, BAND = "#0072b2", "#d55e00", "#6b7480", "#cfe0ee"
LIGHT_BLUE = "#8ecae6"
WIDTH = 9.0
_MOST_DOTS = 20_000


def literal(text: str, most: int = 48) -> str:
    """A user's name as matplotlib must have it: a $ would start a formula."""
    text = "".join(letter if letter.isprintable() else " " for letter in text)
    return (text if len(text) <= most else text[: most - 1] + "…").replace("$", r"\$")


def wrapped(text: str, width: int) -> str:
    """The same as `literal` for a long name, which gets two lines of this width."""
    return "\n".join(literal(line, width) for line in textwrap.wrap(text, width, max_lines=2, placeholder=" …"))


@functools.cache
def _fonts() -> list[str]:
    """matplotlib's own font, then any installed one that has Chinese, Japanese or Korean letters."""
    from matplotlib.font_manager import fontManager

    wide = ("Noto Sans CJK JP", "Microsoft YaHei", "Yu Gothic", "Malgun Gothic", "Hiragino Sans", "Arial Unicode MS")
    return ["DejaVu Sans", *sorted({font.name for font in fontManager.ttflist}.intersection(wide))]


def label(axes: Any, x: str = "", y: str = "", title: str = "") -> None:
    """Label the axes, in the style that all figures share."""
    axes.set_xlabel(literal(x), fontsize=9, family=_fonts())
    axes.set_ylabel(literal(y), fontsize=9, family=_fonts())
    axes.set_title(literal(title), fontsize=10, family=_fonts())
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


def map_aspect(sketch: Sketch) -> float:
    """How much to stretch y so that degrees look right."""
    _, bottom, _, top = sketch.grid.bounds(sketch.window)
    return 1 / max(np.cos(np.radians((bottom + top) / 2)), 0.2) if is_geographic(sketch.grid.crs) else 1.0


def map_size(sketch: Sketch, count: int = 1, across: int = 2) -> tuple[float, float]:
    """The size in inches of a figure of so many maps."""
    left, bottom, right, top = sketch.grid.bounds(sketch.window)
    shape = map_aspect(sketch) * (top - bottom) / (right - left)
    if count == 1:
        height = float(np.clip(7 * shape, 2.2, 6.0))
        return float(np.clip(height / shape + 1.8, 4.5, WIDTH)), height + 0.4
    height = float(np.clip((WIDTH / across - 0.9) * shape, 1.0, 5.0)) + 0.45
    return WIDTH * min(count, across) / across, height * -(-count // across)


def draw_map(
    axes: Any,
    sketch: Sketch,
    layer: int,
    title: str,
    unit: str = "",
    style: Style | None = Style.RAMP,
    top: float | None = None,
) -> None:
    """Draw one layer of a sketch, with its key.

    A style gives the colours of the map in QGIS; None is a plain scale. `top` gets the last colour.
    """
    from matplotlib.colors import LinearSegmentedColormap, Normalize

    image = sketch.layers[layer].astype(float)
    left, bottom, right, upper = sketch.grid.bounds(sketch.window)
    options = {"extent": (left, right, bottom, upper), "aspect": map_aspect(sketch), "interpolation": "nearest"}
    if style is None:
        _colour_bar(axes, axes.imshow(image, cmap="cividis", **options), unit)
    else:
        values, colours = zip(*colour_stops(style, image[~np.isnan(image)], top))
        steps = np.linspace(0, 1, len(values))
        palette = LinearSegmentedColormap.from_list(style.value, colours, len(values) if style in CLASS_STYLES else 256)
        shares = np.where(np.isnan(image), np.nan, np.interp(image, values, steps))
        shown = axes.imshow(shares, cmap=palette, norm=Normalize(0, 1), **options)
        if style in CLASS_STYLES:
            _class_key(axes, colours, class_names(style))
        else:
            numbers, unit = readable_scale(values, unit)
            _colour_bar(axes, shown, unit, ticks=steps).ax.set_yticklabels(numbers)
        if style in (Style.DIVERGING, Style.NOVELTY):
            # Their middle colour is nearly white.
            axes.set_facecolor("#b8bec6")
    label(axes, title=title)
    axes.set(xticks=[], yticks=[], xlim=(left, right), ylim=(bottom, upper))
    for spine in axes.spines.values():
        spine.set_visible(False)


def _colour_bar(axes: Any, image: Any, unit: str, **options: Any) -> Any:
    bar = axes.figure.colorbar(image, ax=axes, shrink=0.8, **options)
    bar.set_label(literal(unit), fontsize=9)
    bar.ax.tick_params(labelsize=8)
    return bar


def _class_key(axes: Any, colours: Sequence[str], names: Sequence[str]) -> None:
    for colour, name in zip(colours, names):
        axes.fill([], [], color=colour, label=name)
    legend(axes, beside=True)


def draw_records(
    axes: Any, sketch: Sketch, column: Array, row: Array, colour: str = "white", largest: float = 12
) -> None:
    """Draw records as dots, thinned if they are very many."""
    stride = len(column) // _MOST_DOTS + 1
    size = float(np.clip(4000 / len(column), 1.0, largest))
    column = (column - sketch.window.column) % sketch.grid.width + sketch.window.column if sketch.grid.wraps else column
    edge = "white" if colour == "black" else "black"
    axes.scatter(
        *sketch.grid.to_map(column[::stride], row[::stride]), s=size, c=colour, edgecolors=edge, linewidths=size / 25
    )


def draw_scale_bar(axes: Any, sketch: Sketch, length_of_a_column: float, unit: str) -> None:
    """Draw a bar of a round length below a map."""
    window = sketch.window
    target = window.width * length_of_a_column / 4
    power = 10 ** np.floor(np.log10(target))
    length = float(max(step for step in (1, 2, 5) if step * power <= target) * power)
    share = length / length_of_a_column / window.width
    axes.plot(
        [0, share],
        [-0.02, -0.02],
        color="black",
        linewidth=2,
        transform=axes.transAxes,
        clip_on=False,
        solid_capstyle="butt",
    )
    axes.text(share + 0.02, -0.02, f"{show(length)} {unit}", transform=axes.transAxes, va="center", fontsize=8)


def draw_coordinates(axes: Any, sketch: Sketch) -> None:
    """Mark a map's coordinates.

    Along the top and the left, in the rasters' own CRS. The scale bar is below.
    """
    from matplotlib.ticker import MaxNLocator

    mark = "°" if is_geographic(sketch.grid.crs) else ""
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(3, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(lambda value, _: f"{value + 0.0:.10g}{mark}")
    axes.xaxis.tick_top()
    axes.tick_params(labelsize=7, colors=GREY)
