"""The output folder of a batch: safe file names, and the receipts by which a rerun knows what is finished."""

from __future__ import annotations

import hashlib
import json
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields, replace
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...geo.gdal_calls import gdal_failures
from ...pipeline.species import Futures
from ...read.rasters.bands import RasterSource, cannot_read
from ...read.records.source import Records
from ...runtime.errors import PpmError
from ...runtime.file_names import file_identity
from ...runtime.partial_folder import clear_leftovers
from ...runtime.plain import to_plain
from ...runtime.staging import Staging, cannot_write, check_replaceable, write_text
from ...runtime.text import tr
from ...runtime.version import VERSION
from ...study.counted_group import counted_pixels
from .outcome import Outcome
from .request import Batch, unpack

_RECEIPTS, _RANGES = ".finished", "ranges"
_FIT_FILES, _RANGE_FILES = (".tif", ".json", ".qml"), (".tif", ".qml")
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)
_LONGEST_STEM = 100
_HASHED_WHOLE = 64 * 2**20


def file_stems(names: Iterable[str]) -> dict[str, str]:
    """A file name for each species: readable, with a digest where it would be unsafe or shared."""
    plain = {name: re.sub(r"[^\w-]+", "_", unicodedata.normalize("NFKC", name)).strip("_-") for name in names}
    plain = {name: stem.encode()[:_LONGEST_STEM].decode(errors="ignore") for name, stem in plain.items()}
    uses = Counter(stem.casefold() for stem in plain.values())

    def stem_of(name: str, stem: str) -> str:
        if stem and uses[stem.casefold()] == 1 and not _RESERVED.fullmatch(stem):
            return stem
        # No plain stem holds a tilde.
        return f"{stem or 'species'}~{hashlib.sha256(name.encode('utf-8', 'replace')).hexdigest()[:10]}"

    return {name: stem_of(name, stem) for name, stem in plain.items()}


def _digest(path: Path) -> str:
    """A large file is known by its size and time; reading it all would cost as much as the fit."""
    status = path.stat()
    return (
        hashlib.sha256(path.read_bytes()).hexdigest()
        if status.st_size <= _HASHED_WHOLE
        else f"{status.st_size}:{status.st_mtime_ns}"
    )


def _contents(raster: RasterSource) -> list[Any]:
    with gdal_failures(partial(cannot_read, raster.path)):
        dataset = gdal.Open(raster.path)
        # QGIS adds statistics to a .aux.xml at any time, so what matters in one is taken from the dataset.
        files = [Path(name) for name in dataset.GetFileList() or [] if not name.endswith((".aux.xml", ".ovr"))]
        about = [dataset.GetProjection(), dataset.GetGeoTransform()]
        for band in map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1)):
            about += [band.GetNoDataValue(), band.GetScale(), band.GetOffset(), band.GetDescription()]
    # What cannot be checked counts as changed.
    return [about, [_digest(file) if file.is_file() else os.urandom(8) for file in files] or os.urandom(8)]


def _key(*parts: Any) -> str:
    return hashlib.sha256(repr(parts).encode("utf-8", "replace")).hexdigest()


def batch_key(batch: Batch) -> str:
    """A key that changes with any setting, with the rasters' contents, and with our version, whose fits may differ."""
    inputs = batch.inputs
    contents: list[Any] = [_contents(raster) for raster in inputs.rasters]
    # With a target group, every species' records are a part of the effort.
    contents += map(_positions, (inputs.target_group, inputs.records) if inputs.target_group else ())
    contents += [_positions(inputs.records) for raster in inputs.rasters if counted_pixels(raster)]
    settings = [inputs.rasters, inputs.names, inputs.region, inputs.options, batch.method, batch.least_records]
    # A receipt lists an outcome's fields by position.
    layout = [field.name for field in fields(Outcome)]
    return _key(VERSION, layout, to_plain(settings), batch.map_kind.name, contents)


def _positions(records: Records) -> list[Any]:
    arrays = (records.x, records.y, records.codes, records.years)
    digests = [hashlib.sha256(array.tobytes()).hexdigest() for array in arrays if array is not None]
    return [records.crs, len(records.findings), *digests]


def range_key(futures: Futures) -> str:
    """A key that changes with the scenarios. A map of ranges that is no longer asked for does no harm."""
    return _key(to_plain(futures), [_contents(raster) for raster in futures.rasters])


class SpeciesFolder:
    """The species' files and receipts."""

    def __init__(self, path: Path, key: str, range_key: str, names: Iterable[str]) -> None:
        self.path, self.key, self.range_key, self.stems = path, key, range_key, file_stems(names)
        try:
            (path / _RECEIPTS).mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise cannot_write(path, error) from error
        for folder in filter(Path.is_dir, (path, path / _RECEIPTS, path / _RANGES)):
            clear_leftovers(folder)

    def file(self, name: str, suffix: str) -> Path:
        return self.path / (self.stems[name] + suffix)

    def range_file(self, name: str, suffix: str = ".tif") -> Path:
        """In a folder of its own, so that a script that takes every map beside the models finds one a species."""
        return self.path / _RANGES / (self.stems[name] + suffix)

    def _range_files(self, name: str) -> list[Path]:
        return [self.range_file(name, suffix) for suffix in _RANGE_FILES]

    def _files(self, name: str) -> list[Path]:
        return [*(self.file(name, suffix) for suffix in _FIT_FILES), *self._range_files(name)]

    def check_replaceable(self, name: str, range_alone: bool = False) -> None:
        for file in self._range_files(name) if range_alone else self._files(name):
            check_replaceable(file)

    def check_spares(self, inputs: Iterable[str]) -> None:
        """Refuse to overwrite an input.

        A species may be named like a raster in the same folder.
        """
        maps = {
            file_identity(file): name
            for name in self.stems
            for file in (self.file(name, ".tif"), self.range_file(name))
        }
        for path in inputs:
            if name := maps.get(file_identity(Path(path))):
                raise PpmError(
                    tr(
                        "The map of {name} would overwrite the input {path}. Choose another folder.",
                        name=name,
                        path=path,
                    )
                )

    def _receipt(self, name: str) -> Path:
        return self.path / _RECEIPTS / self.stems[name]

    def was_fitted(self, name: str) -> bool:
        """By any earlier run, whatever its settings."""
        return self._receipt(name).exists()

    def other_maps(self) -> list[str]:
        """Those that earlier runs made for names that this one does not have."""
        ours = {stem.casefold() for stem in self.stems.values()}
        maps = (f"{file.name}.tif" for file in (self.path / _RECEIPTS).iterdir() if file.name.casefold() not in ours)
        return sorted(name for name in maps if (self.path / name).exists())

    def _state(self, records: Records) -> list[str]:
        inputs = _key(self.key, records.name, _positions(records))
        return [inputs, *(_digest(self.file(records.name, suffix)) for suffix in _FIT_FILES[:2])]

    def _range_state(self, name: str) -> list[str]:
        file = self.range_file(name)
        return [self.range_key, _digest(file) if file.exists() else ""]

    def finished(self, records: Records, range_mapped: bool) -> Outcome | None:
        """The earlier outcome, if its inputs are these and its files are as they were written.

        If that holds for the fit but not for the range, the outcome has no range.
        """
        with suppress(OSError, ValueError, LookupError, TypeError, AttributeError):
            receipt = json.loads(self._receipt(records.name).read_bytes())
            if receipt["state"] == self._state(records):
                outcome, now = unpack(receipt["outcome"]), self._range_state(records.name)
                holds = receipt["range"] == now and (now[1] or not range_mapped)
                return outcome if holds else replace(outcome, range_area=None)
        return None

    def sign_off(self, records: Records, outcome: Outcome, range_mapped: bool) -> None:
        """Write the receipt by which a rerun knows that this species is finished."""
        name = records.name
        if not range_mapped and self.was_fitted(name):
            _set_aside(self._range_files(name))
        ranges = self._range_state(name) if range_mapped else [self.range_key, ""]
        with Staging(clears_leftovers=False) as staging:
            receipt = {"state": self._state(records), "range": ranges, "outcome": to_plain(replace(outcome, view=None))}
            write_text(staging.path(self._receipt(name)), json.dumps(receipt))

    def retire(self, name: str) -> None:
        """Set aside the files of a species that was fitted earlier and now fails."""
        if self.was_fitted(name):
            self.check_replaceable(name)
            _set_aside(self._files(name))
            try:
                # Last, so that after a failure the next run tries again.
                self._receipt(name).unlink()
            except OSError as error:
                raise cannot_write(error.filename, error) from error


def _set_aside(files: Iterable[Path]) -> None:
    """An earlier run's map must not pass for this run's."""
    try:
        for file in filter(Path.exists, files):
            file.replace(file.with_name(f"{file.name}.outdated"))
    except OSError as error:
        raise cannot_write(error.filename, error) from error
