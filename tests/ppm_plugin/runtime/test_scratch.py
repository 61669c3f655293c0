"""Tests of ppm_plugin/runtime/scratch.py."""

import numpy as np
import pytest
from windows import deny_creating

from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.scratch import scratch_file, scratch_folder
from ppm_plugin.study.region.blocks import Shelf


def test_nothing_stays_behind(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    with scratch_file() as file, scratch_folder() as folder:
        file.write(b"a\r\nb")
        (folder / "map.tif").touch()
        assert file.seek(0) == 0 and file.read() == b"a\r\nb"
    assert not list(tmp_path.iterdir())


def test_temporary_folder_that_may_not_be_written_fails_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    deny_creating(monkeypatch, tmp_path)
    with pytest.raises(PpmError, match="Access is denied"):
        Shelf(0).put(np.zeros(10_000))
    with pytest.raises(PermissionError), scratch_folder():
        pass
