"""Which files make up a dataset, and when two paths mean one file."""

from __future__ import annotations

import os
import unicodedata
from pathlib import Path

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg")
_PARTS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".gml": (".xsd", ".gfs"),
    ".asc": (".prj",),
}
# An older file's statistics, overviews or journal would be taken for the new file's.
_AFTER_NAME = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")


def dataset_files(path: Path) -> list[Path]:
    """The file, then those beside it that would belong to it, whether or not they exist."""
    parts = [path.with_suffix(suffix) for suffix in _PARTS.get(path.suffix.lower(), ())]
    return list(dict.fromkeys([path, *parts, *(Path(f"{path}{end}") for end in _AFTER_NAME)]))


def file_identity(path: Path) -> str:
    """A key that is equal for paths that Windows or macOS takes for one file. Linux has such disks too."""
    return unicodedata.normalize("NFC", os.path.realpath(path)).casefold()


def is_same_file(first: Path, second: Path) -> bool:
    """Whether two paths lead to one file, even by a route that no path shows, such as a mapped drive."""
    if file_identity(first) == file_identity(second):
        return True
    try:
        # Some network drives number every file 0.
        return bool(first.stat().st_ino) and first.samefile(second)
    except OSError:
        return False
