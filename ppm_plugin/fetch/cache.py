"""The folder that keeps fetched climate: its size, its lock, and clearing it."""

from __future__ import annotations

import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..runtime.file_lock import FileLock
from ..runtime.progress import Progress
from ..runtime.staging import os_write_failures
from ..runtime.text import tr

# The cache may be a folder that holds other things too, so only this part of it is ours.
_OURS = "worldclim-2.1"


@contextmanager
def using_cache(cache: Path, progress: Progress) -> Iterator[Path]:
    """Yield the folder of the cached files, once no other run is using it."""
    with os_write_failures(cache):
        cache.mkdir(parents=True, exist_ok=True)
        lock = FileLock(cache / f"{_OURS}.lock")
        if lock.held is False:
            progress.info(tr("Waiting for another run, which is using the cache of climate."))
        while lock.held is False:
            lock.release()
            progress.check()
            time.sleep(0.1)
            lock = FileLock(cache / f"{_OURS}.lock")
    try:
        with os_write_failures(cache):
            (cache / _OURS).mkdir(exist_ok=True)
        yield cache / _OURS
    finally:
        lock.release()


def cache_bytes(cache: Path) -> int:
    """The room that the cache takes on disk. On most systems, the parts of a file that were not fetched take none."""
    files = [file.stat() for file in (cache / _OURS).glob("*")]
    return sum(min(file.st_size, 512 * getattr(file, "st_blocks", file.st_size)) for file in files)


def describe_cache(cache: Path) -> str:
    """Say how large the cache is, where it lies, and how to clear it."""
    return tr(
        "The cache of climate takes {size}, in {folder}. 'Show or clear the cache of climate' can empty it.",
        size=size_in_words(cache_bytes(cache)),
        folder=cache,
    )


def clear_cache(cache: Path, progress: Progress) -> None:
    """Delete all fetched climate."""
    with using_cache(cache, progress) as folder, os_write_failures(folder):
        size = cache_bytes(cache)
        shutil.rmtree(folder)
    progress.info(tr("The cache in {folder} was cleared, which freed {size}.", folder=cache, size=size_in_words(size)))


def size_in_words(size: int) -> str:
    """Such as "650.0 MB" or "1.2 GB"."""
    return f"{size / 1e9:.1f} GB" if size >= 1e9 else f"{size / 1e6:.1f} MB"
