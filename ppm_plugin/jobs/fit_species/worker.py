"""What runs on a Dask worker: plain data in and out. Files travel as bytes, so it need not see the output folder."""

from __future__ import annotations

import threading
from typing import Any

from ...runtime.blas import single_threaded_blas
from ...runtime.plain import to_plain
from ...runtime.progress import Progress
from ...runtime.scratch import scratch_folder
from .one_species import SpeciesFiles, Workbench
from .request import unpack

_benches: dict[str, Workbench] = {}
_loading = threading.Lock()


def _workbench(run: dict[str, Any], progress: Progress) -> Workbench:
    with _loading:
        if run["key"] not in _benches:
            _benches.clear()
            _benches[run["key"]] = Workbench(unpack(run["batch"]), progress.quiet())
        return _benches[run["key"]]


def work_on_species(plain_task: Any, model: bytes, run: dict[str, Any]) -> tuple[Any, dict[str, bytes]]:
    """Do one task, and return its outcome and its files by name.

    `model` is the file of a fit that is kept. `run` is the same for all species.
    """
    progress, task = Progress(None, run["memory_mb"], threads=1), unpack(plain_task)
    with single_threaded_blas(), scratch_folder() as folder:
        files = SpeciesFiles(folder / "map.tif", folder / "range.tif")
        if task.kept:
            files.model.write_bytes(model)
        outcome = _workbench(run, progress).work(task, files, progress)
        made = [path for path in folder.iterdir() if not (task.kept and path == files.model)]
        return to_plain(outcome), {path.name: path.read_bytes() for path in made}
