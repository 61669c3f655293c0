"""The polygons around a set of cells, found from their corners so that no whole map is ever in memory.

A point of the grid has a sign: of the four cells that meet there, the top left and bottom right count 1 if they are in
the set, and the others −1. Only the outline's corners have a sign other than 0, and signs add up across windows. Along
a row or a column of the grid, the corners pair off as the ends of edges.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..runtime.arrays import Array, expand_ranges
from .grid import Grid, Window


def corners_in(window: Window, mask: Array) -> Array:
    """The corners of the true cells of a window's image: their columns and rows in the grid, and their signs."""
    signs = np.diff(np.diff(np.pad(mask.astype(np.int8), 1), axis=0), axis=1)
    row, column = np.nonzero(signs)
    return np.array([column + window.column, row + window.row, signs[row, column]], np.int32)


def polygons_around(corners: Sequence[Array]) -> list[list[Array]]:
    """Valid polygons from the corners of some windows. Cells that meet only at a point are not joined.

    Each is a list of closed rings of columns and rows, the shell first.
    """
    column, row, sign = _merged(np.hstack(corners))
    if not len(sign):
        return []
    across = np.arange(len(sign)) ^ 1
    # Where two cells meet at a point, it stands twice. Each copy turns round one of the cells.
    twins = np.flatnonzero((np.diff(column) == 0) & (np.diff(row) == 0))
    goes_down = np.zeros(len(sign), bool)
    goes_down[twins + (sign[twins] > 0)] = True
    ring_of = _linked(len(sign), np.arange(len(sign)), _following(column, row, sign, across, goes_down))
    # A ring may not touch itself, so there the copies turn round the other two cells.
    pinched = twins[ring_of[twins] == ring_of[twins + 1]]
    goes_down[np.r_[pinched, pinched + 1]] ^= True
    part_of = _parts(column, row, ring_of, np.lexsort((goes_down, row, column)))
    places = np.column_stack([column, row])
    polygons: dict[int, list[Array]] = {}
    # Corners are in reading order, so a shell comes before its holes.
    for ring in _cycles(_following(column, row, sign, across, goes_down).tolist()):
        polygons.setdefault(part_of[ring_of[ring[0]]], []).append(places[ring])
    return list(polygons.values())


def _merged(corners: Array) -> tuple[Array, Array, Array]:
    """The corners of all windows together, in reading order. One whose sign is ±2 becomes two of ±1."""
    column, row, sign = corners.astype(np.int64)
    width = column.max(initial=0) + 1
    points, point_of = np.unique(row * width + column, return_inverse=True)
    sums = np.bincount(point_of, sign, len(points)).astype(int)
    points = np.repeat(points, np.abs(sums))
    return points % width, points // width, np.repeat(np.sign(sums), np.abs(sums))


def _following(column: Array, row: Array, sign: Array, across: Array, goes_down: Array) -> Array:
    """The corner after each in its ring: along the row from a positive one, and along the column from the others."""
    order = np.lexsort((goes_down, row, column))
    along_column = np.empty_like(order)
    along_column[order] = order[across]
    return np.where(sign > 0, across, along_column)


def _parts(column: Array, row: Array, ring_of: Array, by_column: Array) -> list[int]:
    """The polygon of each ring. The rings at the two ends of a row's run of cells belong to one."""
    tops, bottoms = by_column[::2], by_column[1::2]
    edge, rank = expand_ranges(row[bottoms] - row[tops])
    sides = tops[edge]
    rings = ring_of[sides[np.lexsort((column[sides], row[sides] + rank))]]
    return _linked(ring_of.max() + 1, rings[::2], rings[1::2]).tolist()


def _linked(count: int, first: Array, second: Array) -> Array:
    """A label for each of `count` things, which those joined by a chain of these pairs share."""
    links = coo_matrix((np.ones(len(first), bool), (first, second)), (count, count))
    return connected_components(links, directed=False)[1]


def _cycles(following: list[int]) -> Iterator[list[int]]:
    """Each ring's corners, from its first back to that. It uses up `following`."""
    for start in range(len(following)):
        if following[start] >= 0:
            ring = [start]
            while (after := following[ring[-1]]) >= 0:
                following[ring[-1]] = -1
                ring.append(after)
            yield ring


def polygon_texts(polygons: Iterable[list[Array]], grid: Grid) -> Iterator[str]:
    """The WKT, in the grid's CRS, of polygons whose rings are in columns and rows."""
    x, y = grid.to_map(np.arange(grid.width + 1), np.arange(grid.height + 1))
    eastings, northings = [repr(east) for east in x.tolist()], [repr(north) for north in y.tolist()]
    # A point in every degree, so that an edge follows its parallel in any projection.
    longest = max(round(grid.full_circle / 360 / grid.cell_width), 1) if grid.full_circle else 0

    def ring_text(ring: Array) -> str:
        points = _subdivided(ring, longest) if longest else ring
        return "(" + ",".join([f"{eastings[column]} {northings[row]}" for column, row in points.tolist()]) + ")"

    return (f"POLYGON ({','.join(map(ring_text, rings))})" for rings in polygons)


def _subdivided(ring: Array, longest: int) -> Array:
    """The ring with more points in its edges that are longer than this many cells."""
    edges = ring[1:] - ring[:-1]
    if np.abs(edges).max() <= longest:
        return ring
    edge, rank = expand_ranges(-(-np.abs(edges).max(axis=1) // longest))
    return np.vstack([ring[edge] + np.sign(edges[edge]) * longest * rank[:, None], ring[-1:]])
