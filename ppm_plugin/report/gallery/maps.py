"""A species' small maps as SVG, with coasts that the page holds only once."""

from __future__ import annotations

import base64
import itertools
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...geo.framing import narrowing_of
from ...geo.grid import Window, spanning
from ...geo.ground import Ground
from ...ranges.species_view import DOT_SQUARES, SpeciesView
from ...runtime.arrays import Array
from ...runtime.text import round_length, show
from ...write.markup import element, xml_text
from ...write.styles import SEQUENTIAL_COLOURS
from ..page.coasts import coast_lines
from ..page.plots import ORANGE
from . import svg

STYLE = f"""
.maps {{ display: flex; flex-wrap: wrap; gap: 1rem; margin: .6rem 0 }}
.maps figure {{ flex: 1 1 10rem }}
.maps figure:first-child {{ flex: 2 1 19rem }}
.maps svg {{ outline: 1px solid #d5d9de }}
.maps image {{ image-rendering: pixelated }}
.maps g {{ fill: none; stroke-linecap: round; stroke-linejoin: round }}
.coast {{ vector-effect: non-scaling-stroke }}
.rim {{ stroke: #ffffff70; stroke-width: 1.6 }}
.border {{ stroke: #3c434c; stroke-width: .7 }}
.key {{ display: flex; align-items: center; gap: .3rem; margin-top: .2rem; white-space: nowrap; font-size: .7rem }}
.key i {{ flex: 0 1 6rem; height: .6rem; background: linear-gradient(90deg, {", ".join(SEQUENTIAL_COLOURS)});
         -webkit-print-color-adjust: exact; print-color-adjust: exact }}
.key b {{ flex: none; margin-left: auto; border-top: 2px solid }}
"""
# Units along the longer side of a map, and along the side of a tile of coasts.
_SIDE, _TILE_SIDE = 600, 800
_LONGEST_REM = 28
# Of the records, and of a survey's sites.
_DOT_COLOURS = ("#fff", ORANGE)


class Legend(NamedTuple):
    """A map's title, and the value that has the last colour."""

    title: str
    top: float = 1.0


class MapDrawer:
    """Draws the maps of one page, whose windows it is given beforehand.

    Coasts come in square tiles, at each power of two in size. A map refers to the few that it overlaps, so their
    number and their cost depend on the region, and hardly on the number of species.
    """

    def __init__(self, ground: Ground, windows: Sequence[Window]) -> None:
        self._ground, self._grid, self._extent = ground, ground.grid, spanning(windows)
        self._tiles: dict[Window, str] = {}
        self._numbers = itertools.count()

    def figures(self, view: SpeciesView, legends: Sequence[Legend]) -> str:
        """A row of the view's maps. The first has the dots."""
        window = view.window
        shape = np.array([window.width, window.height * self._stretch(window)])
        width, height = np.maximum(np.rint(shape * _SIDE / shape.max()), 1)
        scale = np.array([width / window.width, height / window.height])
        size = {"width": f"{width:.0f}", "height": f"{height:.0f}", "preserveAspectRatio": "none"}
        figures: list[str] = []
        for (title, top), png in zip(legends, view.maps):
            image = element("image", href=f"data:image/png;base64,{base64.b64encode(png).decode()}", **size)
            marks = element("g", *self._coasts(window, scale), *([] if figures else self._dots(view, scale)))
            caption = element("figcaption", self._key(view, top), xml_text(title))
            widest = f"max-width: {max(_LONGEST_REM * width / _SIDE, 12):.0f}rem"
            figures.append(element("figure", svg.picture(width, height, title, image, marks), caption, style=widest))
        return svg.styled("div", "maps", *figures)

    def _stretch(self, window: Window) -> float:
        """A cell's height over its width, as they look on the ground."""
        grid = self._grid
        return grid.cell_height / grid.cell_width / narrowing_of(grid, window)

    def _key(self, view: SpeciesView, top: float) -> str:
        """The colours, and a bar of a round length."""
        across = view.column_length * view.window.width
        length = round_length(across / 4)
        bar = element("b", style=f"width: {length / across:.1%}")
        colours = ["0", element("i"), "1" if top == 1 else f"≥{top:g}"]
        return svg.styled("span", "key", *colours, bar, xml_text(f"{show(length)} {self._ground.unit}"))

    def _dots(self, view: SpeciesView, scale: Array) -> Iterator[str]:
        # The more dots, the smaller: down to under half of the width that each has to itself.
        count = sum(places.shape[1] for places in view.dots)
        diameter = _SIDE / DOT_SQUARES * float(np.clip(7 / np.sqrt(count), 0.4, 0.75))
        for places, colour in reversed(list(zip(view.dots, _DOT_COLOURS))):
            name = f"dots{next(self._numbers)}"
            path = element("path", id=name, d=svg.dots(*(places * scale[:, None])))
            yield element("g", path, stroke="#000", **{"stroke-width": f"{diameter:.1f}"})
            yield element("use", href=f"#{name}", stroke=colour, **{"stroke-width": f"{0.7 * diameter:.1f}"})

    def _coasts(self, window: Window, scale: Array) -> Iterator[str]:
        side = 2 ** int(np.ceil(np.log2(max(window.width, window.height))))
        columns = range(window.column // side * side, window.column + window.width, side)
        for column, row in itertools.product(
            columns, range(window.row // side * side, window.row + window.height, side)
        ):
            tile = Window(column, row, side, side)
            if tile not in self._tiles:
                path = self._path(tile)
                self._tiles[tile] = f"coast{next(self._numbers)}" if path else ""
                yield element("defs", svg.styled("path", "coast", id=self._tiles[tile], d=path)) if path else ""
            if name := self._tiles[tile]:
                (across, down), (x, y) = scale * side / _TILE_SIDE, scale * [column - window.column, row - window.row]
                uses = [svg.styled("use", style, href=f"#{name}") for style in ("rim", "border")]
                yield element("g", *uses, transform=f"matrix({across:.5g} 0 0 {down:.5g} {x:.1f} {y:.1f})")

    def _path(self, tile: Window) -> str:
        """The edges of coasts and borders that touch a tile."""
        grid, parts = self._grid, []
        for vertices in coast_lines(grid.crs, grid.bounds(tile.overlap(self._extent) or tile)):
            cells = (vertices - grid.to_map(tile.column, tile.row)) / [grid.cell_width, -grid.cell_height]
            places = cells * _TILE_SIDE / tile.width
            low, high = np.minimum(places[:-1], places[1:]), np.maximum(places[:-1], places[1:])
            touches = (high >= 0).all(axis=1) & (low <= _TILE_SIDE).all(axis=1)
            for first, last in np.flatnonzero(np.diff(np.r_[False, touches, False])).reshape(-1, 2):
                if np.ptp(run := places[first : last + 1], axis=0).max() > 1:
                    parts.append(svg.line(*run.T))
        return "".join(parts)
