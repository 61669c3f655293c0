"""Temporary files and folders, tried once. On Windows, tempfile tries almost for ever where it may not write."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4


def _new_path() -> Path:
    return Path(tempfile.gettempdir(), f"ppm-{uuid4().hex}")


def scratch_file() -> BinaryIO:
    """Open a temporary file that is gone when it is closed, even by a crash."""
    path = _new_path()
    delete_on_close = getattr(os, "O_TEMPORARY", 0)
    flags = os.O_RDWR | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0) | delete_on_close
    descriptor = os.open(path, flags, 0o600)
    if not delete_on_close:
        path.unlink()
    return os.fdopen(descriptor, "r+b")


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder for the block. It is private, so files that will be moved out go through `Staging`."""
    path = _new_path()
    path.mkdir(0o700)
    try:
        yield path
    finally:
        shutil.rmtree(path, ignore_errors=True)
