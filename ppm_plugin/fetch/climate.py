"""WorldClim 2.1's present and CMIP6 futures, cropped, and laid out for COVARIATES and SCENARIOS."""

from __future__ import annotations

import math
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Callable, NamedTuple

from ..runtime.errors import PpmError
from ..runtime.staging import os_write_failures
from ..runtime.text import tr
from .bioclim import NUMBERS
from .cache import describe_cache, size_in_words, using_cache
from .climate_choices import CELLS, CITATION, CLIMATE_MODELS, PATHWAYS, PERIODS, terms
from .climate_crop import write_crop
from .climate_files import Bounds, ClimateArchive, ClimateFile, Window
from .remote_file import FileChanged, RemoteFile, Unusable
from .transport import Service, ServiceError

__all__ = ["CELLS", "CLIMATE_MODELS", "PATHWAYS", "PERIODS", "FetchedClimate", "fetch_climate"]

LARGE_FETCH_BYTES = 500e6
_PRESENT = "/climate/worldclim/2_1"
_TILE_DEGREES = 30
_TILES_ROUND_THE_GLOBE = 12
# The size, 2.5′, at which the means of the finest cells may stand in for the globe's archive.
_MEAN_DEGREES = 2.5 / 60
_MOST_TILES_FOR_MEANS = 4
# The shares of today's land below which a future is left out, and is warned of.
_BLANK, _PATCHY = 0.5, 0.95


@dataclass
class FetchedClimate:
    """Today's 19 rasters, each future's name and the folder that `path_of` gave for it, and the futures left out."""

    today: list[Path]
    futures: list[tuple[str, Path]]
    missing: list[str]
    citation: str


class Future(NamedTuple):
    """One climate model's view of a pathway and period."""

    model: str
    pathway: str
    period: str

    @property
    def name(self) -> str:
        return "_".join(self)


def fetch_climate(
    service: Service,
    cache: Path,
    path_of: Callable[[str], Path],
    bounds: Bounds,
    cell: int,
    models: Sequence[str],
    pathways: Sequence[str],
    periods: Sequence[str],
) -> FetchedClimate:
    """Write `today/bio1.tif` to `bio19.tif`, and the same in `futures/MODEL_PATHWAY_PERIOD/`, where `path_of` says.

    `bounds` is west, south, east and north in degrees, with east over 180 across the antimeridian. `cell` is a
    position in `CELLS`. A future that cannot be had is warned of and left out.
    """
    progress = service.progress
    if pathways and not (models and periods):
        raise PpmError(tr("For futures, choose at least one climate model (CLIMATE_MODELS) and one period (PERIODS)."))
    progress.info(terms())
    wanted = [Future(*choice) for choice in dict.fromkeys(product(models, pathways, periods))]
    with using_cache(cache, progress) as folder:
        fetch = _Fetch(service, folder, _on_the_globe(bounds), CELLS[cell])
        try:
            fetch.fill_cache(wanted)
        except FileChanged:
            fetch.fill_cache(wanted)
        fetched = fetch.write(path_of)
        progress.info(describe_cache(cache))
    return fetched


def tile_numbers(bounds: Bounds) -> list[int]:
    """The numbers of the 30° tiles that the bounds touch."""
    window = Window(-180, 90, _TILE_DEGREES, 0, 0).covering(bounds, slack=1e-9)
    left = round((window.west + 180) / _TILE_DEGREES)
    top = round((90 - window.north) / _TILE_DEGREES)
    places = product(range(top, top + window.height), range(left, left + window.width))
    return [_TILES_ROUND_THE_GLOBE * row + column % _TILES_ROUND_THE_GLOBE + 1 for row, column in places]


def _on_the_globe(bounds: Bounds) -> Bounds:
    """The same bounds, with west from -180 to 180 and nothing beyond the poles."""
    west, south, east, north = bounds
    south, north = max(south, -90), min(north, 90)
    if not (all(map(math.isfinite, bounds)) and west < east and south < north):
        raise PpmError(tr("The extent covers no part of the globe. Check its numbers and its coordinate system."))
    if east - west >= 360:
        return -180, south, 180, north
    turns = 360 * math.floor((west + 180) / 360)
    return west - turns, south, east - turns, north


class _Fetch:
    """The files that one extent needs at one cell size, on their way from the service to the outputs."""

    def __init__(self, service: Service, folder: Path, bounds: Bounds, cell: str) -> None:
        self.service = service
        self.progress = service.progress
        self.folder = folder
        self.bounds = bounds
        self.cell = cell
        self.today: list[ClimateFile] = []
        self.futures: dict[Future, list[ClimateFile]] = {}
        self.missing: list[Future] = []
        self._may_restart = True

    def fill_cache(self, wanted: Sequence[Future]) -> None:
        """Find what is needed, say how much it is, then fetch and check it."""
        with self._needing_today():
            self.today = self._present_files()
        for future in wanted:
            if future not in self.missing:
                with self._doing_without(future):
                    self.futures[future] = self._future_files(future)
        self._state_size()
        for climate in self.progress.each([None, *self.futures]):
            if climate is None:
                with self._needing_today():
                    self._fetch(self.today)
                self._check_today()
            else:
                with self._doing_without(climate):
                    self._fetch(self.futures[climate])
                    self._check_future(climate)

    def write(self, path_of: Callable[[str], Path]) -> FetchedClimate:
        """Write today and the futures that could be had."""

        def crop(files: list[ClimateFile], subfolder: str) -> list[Path]:
            paths = [path_of(f"{subfolder}/bio{number}.tif") for number in NUMBERS]
            with os_write_failures(subfolder):
                paths[0].parent.mkdir(parents=True, exist_ok=True)
            write_crop(files, self._window(files), paths, f"{CITATION} {terms()}", self.progress)
            return paths

        today = crop(self.today, "today")
        futures = [
            (future.name, crop(files, f"futures/{future.name}")[0].parent) for future, files in self.futures.items()
        ]
        return FetchedClimate(today, futures, [future.name for future in self.missing], CITATION)

    def _file(self, address: str, bounds: Bounds, kind: type[ClimateFile] = ClimateFile) -> ClimateFile:
        return kind(RemoteFile(self.service, self.folder, address), bounds)

    def _present_tiles(self, bounds: Bounds) -> list[ClimateFile]:
        return [
            self._file(f"{_PRESENT}/tiles/tile/tile_{number}_wc2.1_30s_bio.tif", bounds)
            for number in tile_numbers(bounds)
        ]

    def _present_files(self) -> list[ClimateFile]:
        if self.cell == "30s":
            return self._present_tiles(self.bounds)
        archive = self._file(f"{_PRESENT}/base/wc2.1_{self.cell}_bio.zip", self.bounds, ClimateArchive)
        if self.cell == "2.5m" and len(tile_numbers(self.bounds)) <= _MOST_TILES_FOR_MEANS:
            try:
                tiles = self._present_tiles(Window(-180, 90, _MEAN_DEGREES, 0, 0).covering(self.bounds).bounds)
            except (Unusable, ServiceError):
                return [archive]
            # What the cache holds does not count here, so that the same extent always gives the same values.
            if sum(tile.file.bytes_in(tile.pieces) for tile in tiles) < archive.file.size:
                self.progress.info(tr("Today's 2.5′ cells are means of 30″ cells, to download less."))
                return tiles
        return [archive]

    def _future_files(self, future: Future) -> list[ClimateFile]:
        stem = f"{future.model}/{future.pathway}/wc2.1_{self.cell}_bioc_{future.name}"
        if self.cell == "30s":
            return [self._file(f"/cmip6/tiles/{stem}_tile-{n}.tif", self.bounds) for n in tile_numbers(self.bounds)]
        return [self._file(f"/cmip6/{self.cell}/{stem}.tif", self.bounds)]

    def _state_size(self) -> None:
        files = [file for files in (self.today, *self.futures.values()) for file in files]
        size = sum(file.file.bytes_in(file.file.lacking(file.pieces)) for file in files)
        if size > shutil.disk_usage(self.folder).free:
            raise PpmError(
                tr(
                    "The climate needs {size}, and the disk of {folder} has less room. Free some, or choose larger "
                    "cells (CELL), a smaller extent or fewer futures.",
                    size=size_in_words(size),
                    folder=self.folder,
                )
            )
        if not size:
            self.progress.info(tr("The cache holds all the climate that is needed."))
            return
        tell = self.progress.warn if size > LARGE_FETCH_BYTES else self.progress.info
        tell(
            tr(
                "Fetching {size} from WorldClim. If you cancel, the next run goes on from where this one stopped.",
                size=size_in_words(size),
            )
        )

    def _fetch(self, files: list[ClimateFile]) -> None:
        for file in self.progress.each(files):
            file.fetch(self.progress)
            file.check(self.progress)
            if not file.grid().shares_grid_with(files[0].grid()):
                raise file.file.refuse(tr("its cells do not line up with those of the other tiles"))

    def _window(self, files: list[ClimateFile]) -> Window:
        grid = files[0].grid()
        if self.cell == "2.5m":
            grid = grid._replace(cell=grid.cell * max(1, round(_MEAN_DEGREES / grid.cell)))
        return grid.covering(self.bounds)

    def _check_today(self) -> None:
        if not any(file.land for file in self.today):
            raise PpmError(
                tr("WorldClim has no climate in this extent. It covers only land: check the extent and its CRS.")
            )

    def _check_future(self, future: Future) -> None:
        files = self.futures[future]
        expected = [file.land for file in self.today]
        if self.cell != "30s":
            # One file of the future then answers for all today's.
            expected = [sum(expected)]
        for file, land in zip(files, expected):
            if file.land < _BLANK * land:
                raise file.file.refuse(tr("it is blank on most or all of the land in the extent"))
        share = sum(file.land for file in files) / sum(expected)
        if share < _PATCHY:
            self.progress.warn(
                tr("The future {name} is blank on {share} of the land.", name=future.name, share=f"{1 - share:.0%}")
            )

    def _restart_once_if_changed(self, error: PpmError) -> None:
        if isinstance(error, FileChanged) and self._may_restart:
            self._may_restart = False
            raise error

    @contextmanager
    def _needing_today(self) -> Iterator[None]:
        try:
            yield
        except Unusable as error:
            self._restart_once_if_changed(error)
            mend = tr("Try again later, or choose another cell size (CELL).")
            raise PpmError(f"{error} {mend}") from error

    @contextmanager
    def _doing_without(self, future: Future) -> Iterator[None]:
        try:
            yield
        except (Unusable, ServiceError) as error:
            self._restart_once_if_changed(error)
            self.futures.pop(future, None)
            self.missing.append(future)
            self.progress.warn(tr("The future {name} is left out. {cause}", name=future.name, cause=str(error)))
