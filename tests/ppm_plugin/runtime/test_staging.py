"""Tests of ppm_plugin/runtime/staging.py."""

import errno
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from full_disk import contents
from harness import ROOT, CancelAt, QgsProcessingException
from osgeo import gdal
from windows import ON_WINDOWS, deny_creating, hold_open, lock_as_windows

from ppm_plugin.runtime import file_lock, partial_folder
from ppm_plugin.runtime.errors import WriteError
from ppm_plugin.runtime.staging import Staging


@pytest.mark.parametrize("percent", [1, 40, 72, 90, None])
def test_failed_or_cancelled_run_keeps_older_files(run, toy, tmp_path, percent):
    folder = tmp_path / "out"
    outputs = {
        "INTENSITY": folder / "m.tif",
        "COEFFICIENTS": folder / "c.csv",
        "DROPPED": folder / "d.gpkg",
        "MODEL": folder / "m.json",
        "REPORT": folder / "r.html",
    }
    run("fit", **toy.inputs, **outputs)
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    with pytest.raises(QgsProcessingException):
        run(
            "fit",
            **{**toy.inputs, "FORM": 2},
            **outputs,
            feedback=CancelAt(percent or 200),
            RESOLUTION=0 if percent else 1000,
        )
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_stale_statistics_of_an_older_map_are_removed(run, toy):
    path = toy.folder / "map.tif"
    run("fit", **toy.inputs, INTENSITY=path)
    gdal.Info(str(path), stats=True)
    assert path.with_name("map.tif.aux.xml").exists()
    run("fit", **toy.inputs, INTENSITY=path)
    assert not path.with_name("map.tif.aux.xml").exists()


NAMES = ("a.shp", "b.csv")
OLDER = {"a.shp": b"older", "a.dbf": b"older", "b.csv": b"older"}
NEWER = dict.fromkeys(OLDER, b"the newer")
# Three files step aside, three move in, and the older are given up.
MOVES = 7


def save(folder, text):
    with Staging() as staging:
        for name in NAMES:
            staging.path(folder / name).write_text(text)
        next(folder.glob(".ppm-partial-*/new/*/a.shp")).with_suffix(".dbf").write_text(text)


def another_run(folder):
    with Staging() as staging:
        staging.path(folder / "other.csv")


def failing_moves(monkeypatch, fails):
    """`fails` is given the number of each move, from 1."""
    replace, moves = os.replace, []

    def failing(source, target):
        if source != target:
            moves.append(source)
            if fails(len(moves)):
                raise PermissionError(errno.EACCES, "Access is denied", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", failing)


@pytest.mark.parametrize("move", range(1, MOVES))
@pytest.mark.parametrize("undo_fails", [False, True])
def test_failed_swap_keeps_every_older_file(tmp_path, monkeypatch, move, undo_fails):
    save(tmp_path, "older")
    with monkeypatch.context() as patch:
        failing_moves(patch, lambda number: number == move or (undo_fails and number > move))
        with pytest.raises(WriteError) as caught:
            save(tmp_path, "the newer")
    if undo_fails:
        assert sorted(p.name for p in tmp_path.rglob("*") if p.is_file() and p.read_text() == "older") == sorted(OLDER)
        assert (f"are safe in {tmp_path}" in str(caught.value)) == (move > 1)
        another_run(tmp_path)
    assert contents(tmp_path) == OLDER


def test_swap_stands_if_the_older_files_cannot_be_given_up_at_once(tmp_path, monkeypatch):
    save(tmp_path, "older")
    with monkeypatch.context() as patch:
        failing_moves(patch, lambda number: number == MOVES)
        save(tmp_path, "the newer")
    another_run(tmp_path)
    assert contents(tmp_path) == NEWER


def killed_run(folder, move):
    """Dies just after that move, or with 0 before the first."""
    code = f"""
import os, pathlib
from ppm_plugin.runtime.staging import Staging
replace, moves = os.replace, []
def dying(source, target):
    moves.extend([source] * (source != target))
    if moves and not {move}: os._exit(9)
    replace(source, target)
    if moves and len(moves) == {move}: os._exit(9)
os.replace = dying
with Staging() as staging:
    shapefile, table = (staging.path(pathlib.Path({str(folder)!r}, name)) for name in {NAMES})
    for path in shapefile, shapefile.with_suffix(".dbf"), table:
        path.write_text("the newer")
"""
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 9
    assert list(folder.glob(".ppm-partial-*"))


@pytest.mark.parametrize("move", range(MOVES + 1))
def test_later_run_undoes_and_clears_a_killed_one(tmp_path, move):
    save(tmp_path, "older")
    killed_run(tmp_path, move)
    another_run(tmp_path)
    assert contents(tmp_path) == (NEWER if move == MOVES else OLDER)


def test_file_saved_after_the_kill_stays_and_so_does_the_older(tmp_path):
    save(tmp_path, "older")
    killed_run(tmp_path, MOVES - 1)
    (tmp_path / "b.csv").write_text("edited by hand")
    another_run(tmp_path)
    assert [(tmp_path / name).read_text() for name in OLDER] == ["older", "older", "edited by hand"]
    assert [path.read_text() for path in tmp_path.glob("older-outputs-*/*/b.csv")] == ["older"]


@pytest.fixture(params=["own", "no locks"] if ON_WINDOWS else ["own", "no locks", "windows"])
def any_locks(request, monkeypatch):
    def unsupported(_file):
        raise OSError(errno.ENOLCK, "No locks available")

    if request.param == "no locks":
        monkeypatch.setattr(file_lock, "_lock", unsupported)
    elif request.param == "windows":
        lock_as_windows(monkeypatch)


def test_living_run_is_left_alone(tmp_path, any_locks):
    with Staging() as staging:
        staging.path(tmp_path / "b.csv").write_text("the newer")
        another_run(tmp_path)
    assert contents(tmp_path) == {"b.csv": b"the newer"}


def test_living_run_is_left_alone_by_another_process(tmp_path):
    code = f"from ppm_plugin.runtime.staging import Staging; Staging().path({str(tmp_path / 'c.csv')!r})"
    with Staging() as staging:
        staging.path(tmp_path / "b.csv").write_text("the newer")
        subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)
    assert (tmp_path / "b.csv").read_text() == "the newer"


def test_run_that_died_long_ago_is_cleared(tmp_path, any_locks):
    save(tmp_path, "older")
    killed_run(tmp_path, 2)
    os.utime(next(tmp_path.glob(".ppm-partial-*")), (0, 0))
    another_run(tmp_path)
    assert contents(tmp_path) == OLDER


@pytest.mark.parametrize("left", [[], ["lock"], ["lock", "older"]])
def test_run_killed_while_it_made_or_removed_its_folder_is_cleared(tmp_path, left):
    (folder := tmp_path / ".ppm-partial-0123456789ab").mkdir()
    for name in left:
        (Path.touch if name == "lock" else Path.mkdir)(folder / name)
    another_run(tmp_path)
    assert not list(tmp_path.iterdir())


def test_recent_folder_of_a_version_without_locks_is_left_alone(tmp_path):
    theirs = tempfile.mkdtemp(prefix=".ppm-partial-", dir=tmp_path)
    another_run(tmp_path)
    assert os.listdir(theirs) == []


@pytest.mark.parametrize("moment", ["FileLock", "_lock"])
def test_run_whose_folder_is_cleared_before_it_holds_the_lock_makes_another(tmp_path, monkeypatch, moment):
    module = partial_folder if moment == "FileLock" else file_lock
    step = getattr(module, moment)

    def interrupted(argument):
        monkeypatch.setattr(module, moment, step)
        another_run(tmp_path)
        return step(argument)

    monkeypatch.setattr(module, moment, interrupted)
    with Staging() as staging:
        staging.path(tmp_path / "b.csv").write_text("the newer")
        another_run(tmp_path)
    assert contents(tmp_path) == {"b.csv": b"the newer"}


def test_folder_that_may_not_be_written_fails_at_once(tmp_path, monkeypatch):
    deny_creating(monkeypatch, tmp_path)
    with pytest.raises(WriteError, match="Access is denied"):
        Staging().path(tmp_path / "map.tif")


def test_output_is_not_made_in_a_private_folder(tmp_path, monkeypatch):
    """Windows makes a folder of mode 0o700 private, and its files stay so when they move."""
    mkdir, modes = os.mkdir, {}

    def recording(path, mode=0o777, **options):
        mkdir(path, mode, **options)
        modes[Path(path)] = mode

    monkeypatch.setattr(os, "mkdir", recording)
    # Python 3.9's pathlib keeps the function that it first saw.
    monkeypatch.setattr(getattr(Path(), "_accessor", os), "mkdir", recording)
    with Staging() as staging:
        folders = [folder for folder in staging.path(tmp_path / "map.tif").parents if tmp_path in folder.parents]
    assert {modes[folder] for folder in folders} == {0o777}


@pytest.mark.parametrize("loaded", ["m.tif", "m.tif.ovr", "d.dbf"])
def test_loaded_file_is_found_before_the_fit(run, toy, monkeypatch, loaded):
    folder = toy.folder / "out"
    outputs = {"INTENSITY": folder / "m.tif", "DROPPED": folder / "d.shp"}
    run("fit", **toy.inputs, **outputs)
    (folder / "m.tif.ovr").write_text("overviews")
    older = contents(folder)
    hold_open(monkeypatch, folder / loaded)
    # The resolution would be refused too, but only once the rasters are read.
    message = run.refusal("fit", **{**toy.inputs, "RESOLUTION": 1000}, **outputs)
    assert loaded in message and "Remove its layer" in message and contents(folder) == older
