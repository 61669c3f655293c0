"""Reading one of GBIF's density tiles, which are Mapbox vector tiles."""

from __future__ import annotations

import uuid

import numpy as np
from osgeo import gdal

from ..geo.gdal_calls import gdal_failures
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .pixels import TILE_PIXELS
from .transport import ServiceError

# Read as the one tile of a Web Mercator world, a tile has the same coordinates whatever its own extent.
_AS_THE_WORLD = ["X=0", "Y=0", "Z=0", "CLIP=NO", "METADATA_FILE="]
_WORLD_METRES = 2 * np.pi * 6_378_137


def read_tile(body: bytes, progress: Progress) -> tuple[Array, Array]:
    """The columns and rows of a tile's occupied pixels, from its top left. Those of its buffer lie outside it."""
    points = np.array(_points(body, progress) if body else [], float).reshape(-1, 2) / _WORLD_METRES
    column, row = np.rint(TILE_PIXELS * np.array([0.5 + points[:, 0], 0.5 - points[:, 1]])).astype(np.int64)
    return column, row


def _points(body: bytes, progress: Progress) -> list[tuple[float, float]]:
    path = f"/vsimem/{uuid.uuid4().hex}.mvt"
    points: list[tuple[float, float]] = []
    gdal.FileFromMemBuffer(path, body)
    try:
        with gdal_failures(_unreadable):
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=["MVT"], open_options=_AS_THE_WORLD)
            if dataset is None:
                raise _unreadable(tr("it is no vector tile"))
            layer = dataset.GetLayerByName("occurrence")
            if layer is None:
                raise _unreadable(tr("it has no layer of occurrences"))
            for feature in layer:
                progress.check()
                shape = feature.GetGeometryRef()
                parts = [shape.GetGeometryRef(number) for number in range(shape.GetGeometryCount())] if shape else []
                points += [part.GetPoint_2D() for part in parts or [shape] if part]
    finally:
        gdal.Unlink(path)
    return points


def _unreadable(cause: str) -> PpmError:
    return ServiceError(tr("GBIF sent a map tile that cannot be read ({cause}). Try again later.", cause=cause))
