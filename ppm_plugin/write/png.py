"""Small PNG images of an index from 0 to 1, in the colours that its map has in QGIS."""

from __future__ import annotations

import struct
import zlib

import numpy as np

from ..runtime.arrays import Array
from .styles import SEQUENTIAL_COLOURS

# More colours than these would hardly be seen, and take more room.
_STEPS = 32
_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_BITS, _PALETTE_TYPE = 8, 3


def index_png(image: Array) -> bytes:
    """Encode an image of values from 0 to 1. NaN is transparent."""
    height, width = image.shape
    # Entry 0 of the palette is the transparent one. Each row also opens with a 0, which says that it is not filtered.
    rows = np.zeros((height, 1 + width), np.uint8)
    rows[:, 1:] = np.nan_to_num(1 + np.rint(_STEPS * np.clip(image, 0, 1)))
    chunks = {
        b"IHDR": struct.pack(">IIBB3x", width, height, _BITS, _PALETTE_TYPE),
        b"PLTE": bytes(3) + _palette(),
        b"tRNS": bytes(1),
        b"IDAT": zlib.compress(rows.tobytes()),
        b"IEND": b"",
    }
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))
        for name, body in chunks.items()
    )


def _palette() -> bytes:
    stops = np.array([list(bytes.fromhex(colour[1:])) for colour in SEQUENTIAL_COLOURS])
    levels = np.linspace(0, len(stops) - 1, _STEPS + 1)
    channels = [np.interp(levels, np.arange(len(stops)), channel) for channel in stops.T]
    return np.rint(np.transpose(channels)).astype(np.uint8).tobytes()
