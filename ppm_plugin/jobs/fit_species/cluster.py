"""Running the species of a batch on a Dask cluster."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable
from uuid import uuid4

from ...read.rasters.bands import RasterSource
from ...runtime.errors import Cancelled, PpmError, import_optional
from ...runtime.plain import to_plain
from ...runtime.progress import Progress
from ...runtime.text import tr
from ...runtime.version import VERSION
from .folder import SpeciesFolder
from .outcome import Outcome
from .request import Batch, Task, unpack

_CONNECT_SECONDS = 5
_FIRST_WORKER_SECONDS, _LAST_WORKER_SECONDS = 15, 60


def _by_value() -> tuple[Callable, Callable]:
    """Nested functions travel as code. Ours would travel by name, and inside QGIS the package has another."""

    def inspect(paths: list[str]) -> tuple[str, str]:
        import importlib

        try:
            version = importlib.import_module("ppm_plugin").__version__
            importlib.import_module("ppm_plugin.jobs.fit_species.worker")
            gdal = importlib.import_module("osgeo.gdal")
        except (ImportError, AttributeError) as error:
            return "package", str(error)
        for path in paths:
            try:
                if gdal.Open(path) is None:
                    return "path", path
            except RuntimeError:
                return "path", path
        return "version", version

    def fit(*arguments: Any) -> Any:
        import importlib

        return importlib.import_module("ppm_plugin.jobs.fit_species.worker").work_on_species(*arguments)

    return inspect, fit


def _absolute(rasters: Sequence[RasterSource]) -> list[RasterSource]:
    return [replace(r, path=str(Path(r.path).absolute())) if Path(r.path).exists() else r for r in rasters]


class Cluster:
    """A connection to a Dask scheduler, whose workers have been checked."""

    def __init__(self, address: str, batch: Batch, progress: Progress) -> None:
        self.address, self.progress = address, progress
        self._checked_workers: set[str] = set()
        inputs = replace(batch.inputs, rasters=_absolute(batch.inputs.rasters))
        futures = replace(batch.futures, scenarios=[(name, _absolute(own)) for name, own in batch.futures.scenarios])
        self.batch = replace(batch, inputs=inputs, futures=futures)
        self.distributed = import_optional("distributed", tr("Running on a Dask cluster"))
        self.client = self._ask(
            lambda: self.distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        )

    def __enter__(self) -> Cluster:
        return self

    def __exit__(self, *_: object) -> None:
        # Closing also withdraws our tasks. A scheduler that is gone cannot be told.
        with suppress(Exception):
            self.client.close(timeout=2)

    def _ask(self, call: Callable[[], Any]) -> Any:
        try:
            return self.progress.wait_for(call)
        except Cancelled:
            raise
        except Exception as error:
            raise PpmError(
                tr(
                    "The Dask scheduler at {address} cannot be reached ({cause}). Check the address and that it is "
                    "running, or leave SCHEDULER empty to use this machine.",
                    address=self.address,
                    cause=str(error) or type(error).__name__,
                )
            ) from error

    def _threads(self, patience: float) -> int:
        """Of all workers together. One that is new, as they may join at any time, is checked first."""
        deadline = time.monotonic() + patience
        while not (threads := self._ask(self.client.nthreads)):
            if time.monotonic() > deadline:
                raise PpmError(
                    tr(
                        "The Dask scheduler at {address} has no workers. Start some, and run again.",
                        address=self.address,
                    )
                )
            time.sleep(0.2)
        if not self._checked_workers.issuperset(threads):
            self._check_python()
            self._check_workers()
            self._checked_workers.update(threads)
        return sum(threads.values())

    def _check_python(self) -> None:
        """Code travels as bytecode, which can crash another version of Python. This question sends none."""
        versions, ours = self._ask(self.client.get_versions), "{}.{}".format(*sys.version_info)
        for address, about in {self.address: versions["scheduler"], **versions["workers"]}.items():
            theirs = ".".join(about["host"]["python"].split(".")[:2]) if about else ours
            if theirs != ours:
                raise PpmError(
                    tr(
                        "Dask at {address} runs on Python {theirs}, and this QGIS on Python {ours}. Start the "
                        "scheduler and every worker with Python {ours}, or leave the Dask scheduler (SCHEDULER) empty "
                        "to use this machine.",
                        address=address,
                        theirs=theirs,
                        ours=ours,
                    )
                )

    def _check_workers(self) -> None:
        paths = [raster.path for raster in self.batch.rasters]
        for worker, answer in self._ask(lambda: self.client.run(_by_value()[0], paths, on_error="return")).items():
            if isinstance(answer, OSError):
                continue
            kind, detail = ("package", answer) if isinstance(answer, Exception) else answer
            if kind == "package":
                raise PpmError(
                    tr(
                        "The worker {worker} cannot import the package ppm_plugin with GDAL ({cause}). Install both "
                        "there.",
                        worker=worker,
                        cause=detail,
                    )
                )
            if kind == "path":
                raise PpmError(
                    tr(
                        "The worker {worker} cannot read {path}. Put the rasters on a path that all workers share.",
                        worker=worker,
                        path=detail,
                    )
                )
            if detail != VERSION:
                raise PpmError(
                    tr(
                        "The worker {worker} has version {theirs} of ppm_plugin, and this is {ours}. Install the same "
                        "version.",
                        worker=worker,
                        theirs=detail,
                        ours=VERSION,
                    )
                )

    def work(self, tasks: Sequence[Task], folder: SpeciesFolder) -> Iterator[tuple[Task, Outcome, dict[str, bytes]]]:
        """In the order in which they finish. Only a few are under way at once, so that maps do not pile up."""
        run = {"key": str(uuid4()), "batch": to_plain(self.batch), "memory_mb": self.progress.memory_mb}
        work, waiting = _by_value()[1], list(reversed(tasks))
        running: dict[Any, Task] = {}
        self._threads(_FIRST_WORKER_SECONDS)
        # As a task of its own, so that all the records' positions are sent once, and reach workers that join later.
        shared = self.client.submit(partial(dict, run), pure=False, key=f"ppm-{uuid4()}")
        while waiting or running:
            room = 2 * self._threads(_LAST_WORKER_SECONDS)
            while waiting and len(running) < room:
                task = waiting.pop()
                model = folder.file(task.records.name, ".json").read_bytes() if task.kept else b""
                # Bound as arguments of a partial, because Dask would search plain ones for its own keys.
                call = partial(work, to_plain(task), model)
                running[self.client.submit(call, shared, pure=False, key=f"ppm-{uuid4()}")] = task
            time.sleep(0.02)
            for future in [future for future in running if future.done()]:
                task = running.pop(future)
                if future.status == "error":
                    failure = tr("failed on the cluster: {cause}", cause=self._ask(future.exception))
                    yield task, Outcome(0, failure=failure), {}
                else:
                    outcome, files = self._ask(future.result)
                    yield task, unpack(outcome), files
