"""NetCDF on Windows, where many builds of GDAL pass on only the letters of the system's own language."""

from __future__ import annotations

import os
import re
from pathlib import Path

from osgeo import gdal

from ..runtime.errors import PpmError
from ..runtime.text import listing, tr
from .gdal_calls import gdal_failures

# Python's name for Windows' code page. Other systems have none.
_CODE_PAGE = "mbcs"
_NETCDF_FILE = re.compile(r'NETCDF:"?(.+?)"?:[^:\\]+|(.+\.(?:nc|nc4|cdf))', re.IGNORECASE)


def netcdf_path_error(source: str) -> PpmError | None:
    """The error for a raster that failed to open, if it is a NetCDF file with such letters in its path."""
    named = _NETCDF_FILE.fullmatch(source)
    file = (named[1] or named[2]) if named else ""
    if not (os.path.isfile(file) and (letters := _foreign_letters(file))):
        return None
    message = tr(
        "Cannot read {path}: on Windows, GDAL fails on NetCDF files whose path holds certain letters ({letters}). "
        "Copy the file to a folder and a name without them.",
        path=file,
        letters=listing(letters),
    )
    return PpmError(message)


def check_netcdf_output(staged: Path, final: Path) -> None:
    """Fail now, rather than after the work, if a map is NetCDF and GDAL cannot take its path."""
    letters = _foreign_letters(str(staged)) if staged.suffix.lower() == ".nc" else []
    if not letters:
        return
    # Some builds take any letter, so try. Others write to a name that looks alike.
    with gdal_failures(None):
        gdal.GetDriverByName("netCDF").Create(str(staged), 1, 1)
    if not staged.exists():
        message = tr(
            "Cannot write {path}: on Windows, GDAL fails on NetCDF files whose path holds certain letters "
            "({letters}). Use .tif, or a folder and a name without them.",
            path=final,
            letters=listing(letters),
        )
        raise PpmError(message)
    staged.unlink()


def _foreign_letters(path: str) -> list[str]:
    """The letters of a path that Windows' code page lacks."""
    try:
        return [letter for letter in dict.fromkeys(path) if not _is_in_code_page(letter)]
    except LookupError:
        return []


def _is_in_code_page(letter: str) -> bool:
    return letter.encode(_CODE_PAGE, "replace").decode(_CODE_PAGE) == letter
