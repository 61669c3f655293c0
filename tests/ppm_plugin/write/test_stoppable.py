"""A write that is cancelled or fails leaves nothing behind, even where open files cannot be removed."""

import threading
import time

import numpy as np
import pytest
from osgeo import gdal
from windows import keep_open_files, no_garbage_collection

from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.runtime.errors import Cancelled, WriteError
from ppm_plugin.runtime.progress import Listener, Progress
from ppm_plugin.runtime.staging import Staging
from ppm_plugin.study.scan import read_stack
from ppm_plugin.write import stoppable
from ppm_plugin.write.maps import MapFile, write_maps

CONVERTED = [".asc", ".nc", ".img", ".gpkg"]


class CancelsWhen(Listener):
    def __init__(self, condition):
        self.condition, self.has_cancelled = condition, False

    def cancelled(self):
        self.has_cancelled = self.has_cancelled or self.condition()
        return self.has_cancelled


@pytest.fixture
def folder(tmp_path, monkeypatch):
    keep_open_files(monkeypatch)
    with no_garbage_collection():
        yield tmp_path / "out"


def write_map(toy, path, listener=None):
    bands = open_bands(
        [RasterSource(str(toy.raster("noise", np.random.default_rng(1).random((300, 300)))))], [], Progress()
    )
    cells = read_stack(bands, None, Progress()).cells
    with Staging() as staging:
        file = MapFile(staging.path(path), "Intensity", "records")
        write_maps(cells, [file], lambda block: [block.values[0]], Progress(listener, threads=1))


@pytest.mark.parametrize("suffix", CONVERTED)
def test_cancel_stops_the_conversion(toy, folder, suffix):
    def gdal_asks():
        return threading.current_thread() is not threading.main_thread() and any(folder.rglob(f"map{suffix}"))

    with pytest.raises(Cancelled):
        write_map(toy, folder / f"map{suffix}", CancelsWhen(gdal_asks))
    assert not list(folder.iterdir())


@pytest.mark.parametrize("suffix", CONVERTED)
@pytest.mark.parametrize("error", [Cancelled, RuntimeError])
def test_error_while_the_copy_is_read_back_leaves_nothing(toy, folder, monkeypatch, suffix, error):
    def fail(*_):
        raise error

    monkeypatch.setattr(gdal.Band, "ReadAsArray", failing_for_outputs(fail))
    with pytest.raises((Cancelled, WriteError)):
        write_map(toy, folder / f"map{suffix}")
    assert not list(folder.iterdir())


def failing_for_outputs(fail, read=gdal.Band.ReadAsArray):
    return lambda band, *window: (fail if ".ppm-partial" in band.GetDataset().GetDescription() else read)(band, *window)


@pytest.mark.parametrize("suffix", CONVERTED)
def test_failed_conversion_leaves_nothing(toy, folder, monkeypatch, suffix):
    translate = gdal.Translate

    def failing(*arguments, **options):
        half_written = translate(*arguments, **options)
        raise OSError(f"No space left for {half_written.GetDescription()}")

    monkeypatch.setattr(gdal, "Translate", failing)
    with pytest.raises(OSError, match="No space"):
        write_map(toy, folder / f"map{suffix}")
    assert not list(folder.iterdir())


def cancel_slow_writer(folder, may_end):
    """Cancels a writer that asks nothing, and has its file open until `may_end` returns."""

    def write(_go_on):
        with open(staged, "w"):
            may_end()

    with pytest.raises(Cancelled), Staging() as staging:
        staged = staging.path(folder / "table.gpkg")
        stoppable.write_until_cancelled(staged, write, Progress(CancelsWhen(staged.exists)))


def test_cancel_waits_for_a_writer_that_is_about_to_stop(folder):
    cancel_slow_writer(folder, lambda: time.sleep(0.4))
    assert not list(folder.iterdir())


def test_writer_that_outlives_the_run_tidies_up(folder, monkeypatch):
    monkeypatch.setattr(stoppable, "_SECONDS_TO_STOP", 0)
    may_end, others = threading.Event(), set(threading.enumerate())
    cancel_slow_writer(folder, may_end.wait)
    left_by_the_run = list(folder.iterdir())
    may_end.set()
    for writer in set(threading.enumerate()) - others:
        writer.join()
    assert left_by_the_run and not list(folder.iterdir())
