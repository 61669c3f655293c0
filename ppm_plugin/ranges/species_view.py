"""One species in a few kilobytes, for a page of many: small maps framed on its range, its dots and its curves.

The dots are the places of records, so a view goes to the page and never into a file beside the model.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..geo.grid import Window
from ..model.covariate_groups import group_covariates
from ..model.saved.model import Model
from ..model.saved.scaled_curves import ScaledCurve, group_curves
from ..model.variables import Variable
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..study.placing import Placed
from ..study.region.cells import Cells
from ..study.study import Study
from ..write.png import index_png

# Pixels along the longer side of a map, and of the rough one on which the range is found.
_PIXELS, _ROUGH_PIXELS = 240, 80
# Around the range and the records, as a share of their longer side.
_MARGIN = 0.08
_LEAST_MARGIN_CELLS = 4
# The shorter side of a frame is at least this share of the longer, where the region allows.
_LEAST_SHAPE = 0.6
# Of the squares along the longer side, each of which shows one dot at most.
DOT_SQUARES = 60
_CURVE_STEPS = 40

# From the values of some cells to a map's values there, from 0 to 1.
Index = Callable[[Array], Array]


class SpeciesView(NamedTuple):
    """What a page shows of one species. On a grid that goes round the globe, `window` may pass the eastern edge."""

    window: Window
    # A PNG of the window for each map. The first is suitability.
    maps: list[bytes]
    # For each set of points: their columns and rows, from the window's corner.
    dots: list[Array]
    # On the ground, at the records.
    column_length: float
    curves: list[ScaledCurve]
    variables: list[Variable]


def view_species(
    model: Model,
    study: Study,
    presences: Sequence[Placed],
    progress: Progress,
    clamped: bool = False,
    more_maps: Sequence[Index] = (),
) -> SpeciesView:
    """Make the view of a species whose model was fitted to these sets of points on this study."""
    cells = study.cells

    def intensity(values: Array) -> Array:
        return model.intensity(values, corrected=True)

    def images(window: Window, step: int, indices: Sequence[Index]) -> Array:
        numbers = _lattice(cells, window, step)
        layers = np.full((len(indices), numbers.size), np.nan)
        for block, members, positions in cells.find(numbers.ravel(), progress):
            values = block.values[:, positions]
            if model.has_field:
                values = np.vstack([values, cells.ground.earth_positions(*block.places(positions)).T])
            if len(members):
                layers[:, members] = [index(model.clamped(values) if clamped else values) for index in indices]
        return layers.reshape(-1, *numbers.shape)

    places = np.hstack([[points.column, points.row] for points in presences])
    extent, step = _in_pixels(cells.extent, _ROUGH_PIXELS)
    row, column = np.nonzero(images(extent, step, [intensity])[0] >= (model.summary.threshold or 0))
    in_range = [extent.column + (column + 0.5) * step, extent.row + (row + 0.5) * step]
    window, step = _in_pixels(_frame(cells, *np.hstack([places, in_range])), _PIXELS)
    maps = images(window, step, [lambda values: model.suitability(intensity(values)), *more_maps])
    middle = places[:, [np.argsort(places[1])[places.shape[1] // 2]]]
    return SpeciesView(
        window,
        [index_png(image) for image in maps],
        [_dots(points, window, cells.grid.width) for points in presences],
        float(np.linalg.norm(cells.ground.cell_steps(*middle)[0, :, 0])),
        _curves(model, study, presences, progress),
        model.variables,
    )


def _in_pixels(window: Window, most: int) -> tuple[Window, int]:
    """The window grown to whole pixels, and the cells along a pixel's side."""
    step = -(-max(window.width, window.height) // most)
    return window._replace(width=-(-window.width // step) * step, height=-(-window.height // step) * step), step


def _lattice(cells: Cells, window: Window, step: int) -> Array:
    """The number of the cell in the middle of each pixel, or -1 off the grid."""
    row, column = np.mgrid[step // 2 : window.height : step, step // 2 : window.width : step]
    column = column + window.column
    return cells.grid.cell_at(column % cells.grid.width if cells.grid.wraps else column, row + window.row)


def _frame(cells: Cells, column: Array, row: Array) -> Window:
    """The window that holds these places with a margin, within the region's extent."""
    extent, circle = cells.extent, cells.grid.width
    least = np.array([extent.column, extent.row], float)
    most = least + [extent.width, extent.height]
    if cells.grid.wraps:
        # Open the circle at the widest gap between the places, if that makes the frame much narrower.
        ordered = np.sort(column)
        turned = np.where(column < ordered[np.argmax(np.diff(ordered, prepend=ordered[0]))], column + circle, column)
        if np.ptp(turned) < 0.6 * np.ptp(column):
            column, most[0] = turned, most[0] + circle
    low, high = np.min([column, row], axis=1), np.max([column, row], axis=1)
    sides = high - low
    margins = max(_MARGIN * sides.max(), _LEAST_MARGIN_CELLS) + np.maximum(_LEAST_SHAPE * sides.max() - sides, 0) / 2
    low, high = np.floor(np.maximum(low - margins, least)), np.ceil(np.minimum(high + margins, most))
    return Window(*map(int, low), *map(int, high - low))


def _dots(points: Placed, window: Window, circle: int) -> Array:
    """The first point in each small square, so that no heap of records hides the ground under it."""
    places = np.array([(points.column - window.column) % circle, points.row - window.row], np.float32)
    across, down = (places * (DOT_SQUARES / max(window.width, window.height))).astype(int)
    return places[:, np.unique(down * (DOT_SQUARES + 1) + across, return_index=True)[1]]


def _curves(model: Model, study: Study, presences: Sequence[Placed], progress: Progress) -> list[ScaledCurve]:
    """Those of the page of one species, in fewer steps."""
    environment = study.environment(False, progress)
    records = np.hstack([study.point_values(points, model.has_field) for points in presences])
    return group_curves(model, group_covariates(environment), environment, records, _CURVE_STEPS)
