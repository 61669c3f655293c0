"""A map is closed when it is finished, whoever else still refers to it."""

import sys

import numpy as np
import pytest
from harness import read_raster

from ppm_plugin.files_api import fit_rasters


def test_a_map_is_whole_while_a_profiler_holds_the_frames_that_wrote_it(toy):
    """A Dask worker samples its threads' frames, and so keeps their variables alive for a while."""
    frames = []

    def keep(frame, event, _):
        if event == "call" and frame.f_code.co_filename.endswith("maps.py"):
            frames.append(frame)

    sys.setprofile(keep)
    try:
        fit_rasters(toy.records, toy.covariates, form="linear", intensity=toy.folder / "map.tif")
    finally:
        sys.setprofile(None)
    assert frames and np.nansum(read_raster(toy.folder / "map.tif")) == pytest.approx(len(toy.x), rel=1e-4)
