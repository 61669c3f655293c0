"""Tests of ppm_plugin/runtime/file_names.py."""

import pytest
from windows import ON_WINDOWS

from ppm_plugin.runtime import file_names
from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.staging import Staging

FORBIDDEN = {
    "con.tif": "name con for a device",
    "NUL": "name NUL for a device",
    "Aux.old.csv": "name Aux for a device",
    "com1 .tif": "name com1 for a device",
    "lpt²/map.tif": "name lpt² for a device",
    "a?b.tif": "character '?'",
    "run 12:30.tif": "character ':'",
    "a\tb.tif": r"character '\t'",
    '"best"/map.tif': "character '\"'",
    "Carex sp./map.tif": "ends in a full stop",
    "report.html ": "or a space",
}


@pytest.fixture
def as_windows(monkeypatch):
    monkeypatch.setattr(file_names, "_ON_WINDOWS", True)


@pytest.mark.parametrize("name", FORBIDDEN)
@pytest.mark.parametrize("claim", [Staging.path, Staging.room_beside, Staging.check_folder])
def test_name_that_windows_forbids_is_refused_at_once(tmp_path, as_windows, claim, name):
    with pytest.raises(PpmError) as caught:
        claim(Staging(), tmp_path / name)
    assert FORBIDDEN[name] in str(caught.value) and not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", ["condor.tif", "my.con.tif", "com10.tif", ".a (1) & b.tif", "Łódź/../東京.tif"])
def test_names_like_them_are_written(tmp_path, as_windows, name):
    with Staging() as staging:
        staging.path(tmp_path / name).write_text("map")
    assert (tmp_path / name).read_text() == "map"


@pytest.mark.skipif(ON_WINDOWS, reason="it is about other systems")
def test_other_systems_keep_their_names(tmp_path):
    with Staging() as staging:
        staging.path(tmp_path / "con.a?b.tif").write_text("map")
    assert (tmp_path / "con.a?b.tif").read_text() == "map"


def test_name_too_long_for_the_disk_is_refused_at_once(tmp_path):
    with pytest.raises(PpmError, match="Cannot write"), Staging() as staging:
        staging.path(tmp_path / f"{'a' * 300}.tif")
    assert not list(tmp_path.iterdir())


def test_algorithm_refuses_the_name_before_the_fit(run, toy, monkeypatch):
    monkeypatch.setattr("point_process_models.ppm_plugin.runtime.file_names._ON_WINDOWS", True)
    # The resolution would be refused too, but only once the rasters are read.
    assert "for a device" in run.refusal("fit", **toy.inputs, RESOLUTION=1000, INTENSITY=toy.folder / "con.tif")
