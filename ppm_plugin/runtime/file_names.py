"""Which files make up a dataset, when two paths mean one file, and which names Windows forbids."""

from __future__ import annotations

import os
import re
import sys
import unicodedata
from pathlib import Path

from .errors import PpmError
from .text import tr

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
_ON_WINDOWS = sys.platform == "win32"
_FORBIDDEN_SIGN = re.compile(r'[<>:"|?*\x00-\x1f]')
# With any extension, too.
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[1-9¹²³]) *(?:\.|\Z)", re.IGNORECASE)


def dataset_files(path: Path) -> list[Path]:
    """The file, then those beside it that would belong to it, whether or not they exist."""
    parts = [path.with_suffix(suffix) for suffix in _PARTS.get(path.suffix.lower(), ())]
    return list(dict.fromkeys([path, *parts, *(Path(f"{path}{end}") for end in _AFTER_NAME)]))


def check_names(path: Path) -> None:
    """On Windows, refuse a path with a name that it forbids. It would take some for a device, or for another file."""
    names = path.parts[1:] if path.anchor else path.parts
    for name in names if _ON_WINDOWS else ():
        if fault := _fault_on_windows(name):
            raise PpmError(tr("Cannot write {path}: {fault}. Choose another name.", path=path, fault=fault))


def _fault_on_windows(name: str) -> str:
    if sign := _FORBIDDEN_SIGN.search(name):
        return tr("Windows forbids the character {sign} in a name", sign=repr(sign[0]))
    if device := _DEVICE.match(name):
        return tr("Windows keeps the name {name} for a device", name=device[1])
    if name != ".." and name.endswith((".", " ")):
        return tr("Windows forbids a name that ends in a full stop or a space")
    return ""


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
