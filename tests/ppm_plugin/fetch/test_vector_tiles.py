import numpy as np
import pytest
from harness import SHARED
from stand_in.tiles import encode_tile

from ppm_plugin.fetch.pixels import Pixels
from ppm_plugin.fetch.transport import ServiceError
from ppm_plugin.fetch.vector_tiles import read_tile
from ppm_plugin.runtime.progress import Progress


def test_recorded_tile_lies_on_hawaii(expected):
    column, row = read_tile((SHARED / "services" / "gbif" / "10-density-tile.mvt").read_bytes(), Progress())
    longitude, latitude = Pixels(0).centres(Pixels(0).number(column, row))
    # From Kauai to the Big Island, to within a pixel of 0.35°.
    assert len(column) == 18
    assert [longitude.min(), longitude.max()] == pytest.approx([-159.6, -154.9], abs=0.35)
    assert [latitude.min(), latitude.max()] == pytest.approx([19.1, 22.1], abs=0.35)


@pytest.mark.parametrize("scale", [1, 8])
def test_pixels_are_read_whatever_the_extent(scale):
    points = np.array([[0, 0], [511, 3], [-5, 512], [530, 100]])
    tile = encode_tile((points * scale).tolist(), [1, 300, 1, 2], 512 * scale)
    assert np.column_stack(read_tile(tile, Progress())).tolist() == points.tolist()


@pytest.mark.parametrize("kept", [0.3, 0.6, 0.95])
def test_cut_tile_is_refused(kept):
    tile = encode_tile([[step, step] for step in range(100)], [1] * 100)
    with pytest.raises(ServiceError, match="cannot be read"):
        read_tile(tile[: int(kept * len(tile))], Progress())
