"""WorldClim's files, made on demand from one climate and served by ranges, whatever cell size the path names."""

import io
import re
import uuid
import zipfile
import zlib
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from .server import as_text

NUMBERS = range(1, 20)
ALPHABETICAL = [number - 1 for number in sorted(NUMBERS, key=str)]
NEVER_MADE = {("FIO-ESM-2-0", "ssp370"), ("HadGEM3-GC31-LL", "ssp370"), *product(["GFDL-ESM4"], ["ssp245", "ssp585"])}
_SEA = -3.4e38
_CELL = r"(10m|5m|2\.5m|30s)"
_FUTURE = r"(?P<model>[^/]+)/(?P<pathway>ssp\d+)/wc2\.1_{}_bioc_(?P<name>(?P=model)_(?P=pathway)_\d+-\d+)"
_PATHS = [
    rf"/climate/worldclim/2_1/base/wc2\.1_{_CELL}_bio\.zip",
    r"/climate/worldclim/2_1/tiles/tile/tile_(?P<tile>\d+)_wc2\.1_30s_bio\.tif",
    rf"/cmip6/{_CELL}/" + _FUTURE.format(r"\1") + r"\.tif",
    "/cmip6/tiles/" + _FUTURE.format("30s") + r"_tile-(?P<tile>\d+)\.tif",
]


def bioclim(temperature, rain):
    """The 19 variables, true to their definitions, of places with this annual mean temperature and rainfall."""
    t, r = np.broadcast_arrays(temperature, rain)
    same = 0 * t
    heat = [t, same + 10, same + 100 / 3, same + 600, t + 15, t - 15, same + 30, t + 4, t - 3, t + 8, t - 8]
    return np.array([*heat, r, r / 5, r / 50, same + 60, r / 2, r / 10, r / 3, r / 6], np.float32)


def synthetic_globe(cell=2.0):
    """Values and geotransform where bio1 = latitude / 3, bio12 = 1000 + longitude, and sea lies past 60°S."""
    longitude, latitude = np.meshgrid(np.arange(-180 + cell / 2, 180, cell), np.arange(90 - cell / 2, -90, -cell))
    values = bioclim(latitude / 3, 1000 + longitude)
    values[:, latitude < -60] = np.nan
    return values, (-180, cell, 0, 90, 0, -cell)


def warmed(values, degrees):
    """The climate with every temperature raised."""
    shifts = [degrees if number in (1, 5, 6, 8, 9, 10, 11) else 0 for number in NUMBERS]
    return values + np.array(shifts, np.float32)[:, None, None]


def read_climate(folder):
    """Values and geotransform of a folder's bio1.tif to bio19.tif."""
    layers = []
    for number in NUMBERS:
        dataset = gdal.Open(str(Path(folder) / f"bio{number}.tif"))
        values = dataset.ReadAsArray().astype(np.float32)
        layers.append(np.where(values == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, values))
    return np.array(layers), dataset.GetGeoTransform()


class WorldClim:
    """`today` is a folder of bio1.tif to bio19.tif, or values and a geotransform; by default `synthetic_globe()`.

    `futures` maps names such as "MIROC6_ssp585_2061-2080" to a folder or to values on today's grid, and the others
    are 404. Without it, each future that WorldClim has is today warmed by half the pathway's first digit in °C.
    A test may set `edit(path, values) -> values`, `labels`, `options` for GDAL, and `files[path]` (None for 404).
    """

    def __init__(self, server, today=None, futures=None):
        today = today or synthetic_globe()
        self.values, self.transform = today if isinstance(today, tuple) else read_climate(today)
        self.futures = futures
        self.files = {}
        self.edit = lambda path, values: values
        self.labels = [f"wc2_{number}" for number in NUMBERS]
        self.options = ["COMPRESS=DEFLATE", "ZLEVEL=1"]
        self.honours_ranges = True
        self.bytes_sent = 0
        server.route("/climate/worldclim/", self.serve)
        server.route("/cmip6/", self.serve)

    def serve(self, request):
        content = self.file(request.path)
        if content is None:
            return as_text("Not found", 404)
        status, headers = 200, {"Content-Type": "application/octet-stream", "ETag": f'"{zlib.crc32(content)}"'}
        if self.honours_ranges and (asked := re.fullmatch(r"bytes=(\d+)-(\d+)", request.headers.get("Range", ""))):
            first, last = int(asked[1]), min(int(asked[2]), len(content) - 1)
            if first > last:
                return 416, {"Content-Range": f"bytes */{len(content)}"}, b""
            headers["Content-Range"] = f"bytes {first}-{last}/{len(content)}"
            status, content = 206, content[first : last + 1]
        self.bytes_sent += len(content)
        return status, headers, content

    def file(self, path):
        if path not in self.files:
            self.files[path] = self._make(path)
        return self.files[path]

    def _make(self, path):
        found = next(filter(None, (re.fullmatch(pattern, path) for pattern in _PATHS)), None)
        if not found:
            return None
        parts = found.groupdict()
        values, transform = self._future(parts) if "name" in parts else self.values, self.transform
        if values is not None and "tile" in parts:
            values, transform = self._tile(values, int(parts["tile"]))
        if values is None or not values.size:
            return None
        values = self.edit(path, values.copy())
        if not path.endswith(".zip"):
            return self._geotiff(values, transform, self.labels)
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as zipped:
            for index in ALPHABETICAL:
                zipped.writestr(
                    f"wc2.1_{found[1]}_bio_{index + 1}.tif", self._geotiff(values[[index]], transform, [""])
                )
        return archive.getvalue()

    def _future(self, parts):
        if self.futures is None:
            exists = (parts["model"], parts["pathway"]) not in NEVER_MADE
            return warmed(self.values, int(parts["pathway"][3]) / 2) if exists else None
        future = self.futures.get(parts["name"])
        return read_climate(future)[0] if isinstance(future, (str, Path)) else future

    def _tile(self, values, number):
        west, cell, _, north, _, _ = self.transform
        row, column = divmod(number - 1, 12)
        left, right = (max(0, round((30 * edge - 180 - west) / cell)) for edge in (column, column + 1))
        top, bottom = (max(0, round((north - 90 + 30 * edge) / cell)) for edge in (row, row + 1))
        return values[:, top:bottom, left:right], (west + left * cell, cell, 0, north - top * cell, 0, -cell)

    def _geotiff(self, values, transform, labels):
        path = f"/vsimem/{uuid.uuid4().hex}.tif"
        bands, height, width = values.shape
        dataset = gdal.GetDriverByName("GTiff").Create(path, width, height, bands, gdal.GDT_Float32, self.options)
        dataset.SetGeoTransform(transform)
        dataset.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
        for number, (layer, label) in enumerate(zip(values, labels), 1):
            dataset.GetRasterBand(number).SetNoDataValue(_SEA)
            dataset.GetRasterBand(number).WriteArray(np.nan_to_num(layer, nan=_SEA))
            dataset.GetRasterBand(number).SetDescription(label)
        del dataset
        stream = gdal.VSIFOpenL(path, "rb")
        content = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, stream))
        gdal.VSIFCloseL(stream)
        gdal.Unlink(path)
        return content
