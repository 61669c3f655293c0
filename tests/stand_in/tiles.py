"""GBIF's density tiles, encoded as the Mapbox specification says. Nothing here comes from the plugin or from GDAL."""

import re

import numpy as np

PREFIX = "/v2/map/occurrence/density/"
EXTENT, BUFFER = 512, 64


def _varint(number):
    encoded = bytearray()
    while number > 127:
        encoded.append(number & 127 | 128)
        number >>= 7
    return bytes([*encoded, number])


def _number(field, value):
    return _varint(field << 3) + _varint(value)


def _nested(field, body):
    return _varint(field << 3 | 2) + _varint(len(body)) + body


def encode_tile(points, totals, extent=EXTENT):
    """A tile whose layer `occurrence` has these (x, y) points, with y downwards, and each one's `total`."""
    values = {total: place for place, total in enumerate(sorted(set(totals)))}
    layer = [_number(15, 2), _nested(1, b"occurrence")]
    for point, total in zip(points, totals):
        move_to = b"\x09" + b"".join(_varint(2 * step if step >= 0 else -2 * step - 1) for step in point)
        layer.append(_nested(2, _nested(2, b"\0" + _varint(values[total])) + _number(3, 1) + _nested(4, move_to)))
    layer += [_nested(3, b"total"), *(_nested(4, _number(4, total)) for total in values), _number(5, extent)]
    return _nested(3, b"".join(layer))


class Tiles:
    """Serves the records of a stand-in `Gbif`. Like the real tiles, these round to the nearest pixel."""

    def __init__(self, server, gbif):
        self.gbif = gbif
        server.route(PREFIX, self.tile)

    def tile(self, request):
        zoom, x, y = map(int, re.fullmatch(rf"{PREFIX}(\d+)/(\d+)/(\d+)\.mvt", request.path).groups())
        query = request.query
        years = query.get("year", [""])[0]
        if zoom > 16 or x >= 2 ** (zoom + 1) or y >= 2**zoom or years.endswith(","):
            return 400, {"Content-Type": "text/plain"}, b"Bad tile address or year"
        if query.get("srs") != ["EPSG:4326"]:
            return 400, {"Content-Type": "text/plain"}, b"The stand-in has no tiles in Web Mercator"
        rows = self.gbif.records_of(query["taxonKey"][0]).dropna(subset=["decimalLongitude", "decimalLatitude"])
        if "basisOfRecord" in query and "basisOfRecord" in rows:
            rows = rows[rows.basisOfRecord.isin(query["basisOfRecord"])]
        if years:
            rows = rows[rows.year.between(int(years.split(",")[0] or 0), int(years.split(",")[-1]))]
        half_turn = EXTENT * 2**zoom
        column = np.floor((rows.decimalLongitude.to_numpy(float) + 180) / 180 * half_turn + 0.5) - x * EXTENT
        row = np.floor((90 - rows.decimalLatitude.to_numpy(float)) / 180 * half_turn + 0.5) - y * EXTENT
        points = np.column_stack([(column + BUFFER) % (2 * half_turn) - BUFFER, row]).astype(int)
        points = points[((points >= -BUFFER) & (points < EXTENT + BUFFER)).all(axis=1)]
        if not len(points):
            return 204, {}, b""
        points, totals = np.unique(points, axis=0, return_counts=True)
        return 200, {"Content-Type": "application/x-protobuf"}, encode_tile(points.tolist(), totals.tolist())
