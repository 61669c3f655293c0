"""A lock that the system releases when its process ends, however it ends."""

from __future__ import annotations

import errno
import importlib
from pathlib import Path
from typing import BinaryIO

_HELD_BY_ANOTHER = (errno.EACCES, errno.EAGAIN)


class FileLock:
    """Locks a file at once if it is free. `held` tells whether it was, or is None on a disk that has no locks."""

    def __init__(self, path: Path) -> None:
        self._file = open(path, "ab")  # noqa: SIM115 - stays open for as long as the lock is held
        self.held: bool | None = True
        try:
            _lock(self._file)
        except OSError as error:
            self.held = False if error.errno in _HELD_BY_ANOTHER else None

    def release(self) -> None:
        self._file.close()


def _lock(file: BinaryIO) -> None:
    """Both kinds belong to the open file, so they also hold between the threads of one QGIS."""
    try:
        import fcntl
    except ImportError:
        windows = importlib.import_module("msvcrt")
        windows.locking(file.fileno(), windows.LK_NBLCK, 1)
    else:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
