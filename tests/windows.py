"""Making calls into the system answer as they do on Windows."""

import errno
import gc
import os
import sys
import types
from contextlib import contextmanager
from pathlib import Path

import pytest
from osgeo import gdal

ON_WINDOWS = sys.platform == "win32"
_DESCRIPTORS = Path("/proc/self/fd")


def _checked(real, check):
    def guarded(*arguments, **options):
        check([Path(argument) for argument in arguments if isinstance(argument, (str, Path))])
        return real(*arguments, **options)

    return guarded


def _guard(monkeypatch, names, check):
    for name in names:
        guarded = _checked(getattr(os, name), check)
        monkeypatch.setattr(os, name, guarded)
        # Python 3.9's pathlib keeps the functions that it first saw.
        if accessor := getattr(Path(), "_accessor", None):
            monkeypatch.setattr(accessor, name, guarded, raising=False)


def hold_open(monkeypatch, file):
    """As when QGIS has loaded it: it cannot be renamed, replaced or removed."""

    def check(paths):
        if file in paths:
            raise PermissionError(errno.EACCES, "It is being used by another process", str(file))

    _guard(monkeypatch, ("replace", "rename", "unlink", "remove"), check)


def is_open(file):
    """Whether this process has the file open, so that Windows would neither remove nor replace it."""
    if ON_WINDOWS:
        aside = file.with_name(f"{file.name}.aside")
        try:
            file.rename(aside)
        except PermissionError:
            return True
        aside.rename(file)
        return False
    if not _DESCRIPTORS.is_dir():
        pytest.skip("this system does not list open files")
    return os.path.realpath(file) in map(os.path.realpath, list(_DESCRIPTORS.iterdir()))


def open_files(folder):
    return [file.name for file in sorted(folder.rglob("*")) if file.is_file() and is_open(file)]


def keep_open_files(monkeypatch):
    """`shutil.rmtree` leaves the files that are open."""
    unlink = os.unlink

    def refusing(path, *, dir_fd=None):
        if is_open(Path(path) if dir_fd is None else _DESCRIPTORS / str(dir_fd) / path):
            raise PermissionError(errno.EACCES, "It is being used by another process", str(path))
        unlink(path, dir_fd=dir_fd)

    if not ON_WINDOWS:
        monkeypatch.setattr(os, "unlink", refusing)


@contextmanager
def no_garbage_collection():
    """In an idle QGIS the collector may not run for hours, and what a cycle holds stays open."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


def western_netcdf(monkeypatch, module):
    """GDAL reads and creates NetCDF files only under paths in Western European letters. `module` is netcdf_paths."""

    def mangled(path):
        return path.encode("cp1252", "replace").decode("cp1252") if ".nc" in path else path

    if not ON_WINDOWS:
        open_raster, create = gdal.Open, gdal.Driver.Create
        monkeypatch.setattr(module, "_CODE_PAGE", "cp1252")
        monkeypatch.setattr(gdal, "Open", lambda path: open_raster(mangled(path)))
        monkeypatch.setattr(gdal.Driver, "Create", lambda driver, path, *more: create(driver, mangled(path), *more))


def lock_as_windows(monkeypatch):
    """There is no fcntl, and msvcrt locks files."""
    import fcntl

    def locking(descriptor, mode, length):
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            raise PermissionError(errno.EACCES, "Permission denied") from None

    monkeypatch.setitem(sys.modules, "fcntl", None)
    monkeypatch.setitem(sys.modules, "msvcrt", types.SimpleNamespace(locking=locking, LK_NBLCK=2))


def deny_creating(monkeypatch, folder):
    """The folder seems writable, but takes nothing. tempfile then tries again and again, which fails the test."""
    tries = []

    def check(paths):
        if paths and paths[0].parent == folder:
            tries.append(paths[0])
            assert len(tries) < 10, "this would go on almost for ever"
            raise PermissionError(errno.EACCES, "Access is denied", str(paths[0]))

    _guard(monkeypatch, ("mkdir", "open"), check)
    monkeypatch.setattr("tempfile._os", _Windows())


class _Windows:
    name = "nt"

    def __getattr__(self, attribute):
        return getattr(os, attribute)
