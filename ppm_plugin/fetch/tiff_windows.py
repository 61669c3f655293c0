"""Which pieces of a remote GeoTIFF GDAL needs, to open it and to read a window of it."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from itertools import product

from osgeo import gdal

from ..runtime.text import tr
from .remote_file import RemoteFile

# The bytes in one value of each of TIFF's types.
_TYPE_BYTES = {3: 2, 4: 4, 5: 8, 8: 2, 9: 4, 10: 8, 11: 4, 12: 8, 13: 4, 16: 8, 17: 8, 18: 8}
# By a file's first bytes: its byte order, and the formats of a place in it and of its number of tags.
_LAYOUTS = {
    b"II*\0": ("<", "I", "H"),
    b"MM\0*": (">", "I", "H"),
    b"II+\0": ("<", "Q", "Q"),
    b"MM\0+": (">", "Q", "Q"),
}
_MOST_TAGS = 200
_MOST_TAG_BYTES = 2**24


def fetch_directory(file: RemoteFile) -> None:
    """Fetch the tags of a TIFF's first image, which say where on Earth it lies and where in the file its blocks do."""
    layout = _LAYOUTS.get(file.read(0, 4))
    if not layout:
        raise file.refuse(tr("it is not a GeoTIFF"))
    order, place, count = layout
    place_bytes = struct.calcsize(order + place)
    count_bytes = struct.calcsize(order + count)
    (start,) = struct.unpack(order + place, file.read(place_bytes, place_bytes))
    (tags,) = struct.unpack(order + count, file.read(start, count_bytes))
    if tags > _MOST_TAGS:
        raise file.refuse(tr("it is not a GeoTIFF"))
    entry = struct.Struct(f"{order}HH{place}{place}")
    entries = file.read(start + count_bytes, tags * entry.size + place_bytes)[:-place_bytes]
    for _, kind, values, offset in entry.iter_unpack(entries):
        length = values * _TYPE_BYTES.get(kind, 1)
        if length > _MOST_TAG_BYTES:
            raise file.refuse(tr("it is not a GeoTIFF"))
        if length > place_bytes:
            file.read(offset, length)


def block_spans(dataset: gdal.Dataset, columns: range, rows: range) -> Iterator[tuple[int, int]]:
    """Yield the start and length in the file of each block that the window touches, in every band."""
    shared_blocks = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") == "PIXEL"
    for number in range(1 if shared_blocks else dataset.RasterCount):
        band = dataset.GetRasterBand(number + 1)
        width, height = band.GetBlockSize()
        across = range(columns[0] // width, columns[-1] // width + 1)
        down = range(rows[0] // height, rows[-1] // height + 1)
        for x, y in product(across, down):
            # A block that is all NoData may be left out of the file.
            if start := band.GetMetadataItem(f"BLOCK_OFFSET_{x}_{y}", "TIFF"):
                yield int(start), int(band.GetMetadataItem(f"BLOCK_SIZE_{x}_{y}", "TIFF"))
