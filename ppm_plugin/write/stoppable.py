"""Stopping GDAL while it writes. Windows removes no open file, so a write that goes on would leave its folder."""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path

from ..runtime.errors import Cancelled
from ..runtime.partial_folder import clear_if_abandoned
from ..runtime.progress import Progress
from ..runtime.staging import closing_files_on_error

_SECONDS_TO_STOP = 1.0

# GDAL's progress callback, which stops the work by returning 0.
GoOn = Callable[..., int]


def write_until_cancelled(staged: Path, write: Callable[[GoOn], None], progress: Progress) -> None:
    """Run `write`, which passes its argument to GDAL as the callback, and on Cancel wait for it to stop.

    GDAL does not ask during some steps, such as a spatial index. Then the run ends, and the writer tidies up later.
    """
    cancelled, stopped = threading.Event(), threading.Event()

    def go_on(*_: object) -> int:
        return int(not (cancelled.is_set() or progress.cancelled()))

    def write_and_tidy() -> None:
        try:
            with closing_files_on_error():
                write(go_on)
        finally:
            if cancelled.is_set():
                clear_if_abandoned(staged)
            stopped.set()

    try:
        progress.wait_for(write_and_tidy)
    except Cancelled:
        cancelled.set()
        stopped.wait(_SECONDS_TO_STOP)
        raise
    finally:
        # GDAL reports a write that we stopped as a failure.
        progress.check()
