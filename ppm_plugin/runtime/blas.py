"""Hold OpenBLAS to one thread while ours run: its own would fight them, and change the order of sums.

threadpoolctl does this too, but a standard QGIS does not have it.
"""

from __future__ import annotations

import ctypes
import functools
import importlib
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

_lock = threading.Lock()
_holders = 0
# What puts each library's setting back.
_restorers = ExitStack()


def _libraries() -> Iterator[str]:
    for package, extension in (("numpy", "numpy.linalg._umath_linalg"), ("scipy", "scipy.linalg.cython_blas")):
        path = Path(str(importlib.import_module(extension).__file__))
        yield str(path)
        # Windows does not look for a symbol in a library's dependencies.
        for folder in (f"{package}.libs", f"{package}/.libs"):
            yield from map(str, path.parents[2].glob(f"{folder}/*openblas*.dll"))


@functools.cache
def _controls() -> list[tuple[Any, Any]]:
    """The functions that get and set the number of threads, in each OpenBLAS that is loaded."""
    names = [f"{prefix}openblas_%s_num_threads{suffix}" for prefix in ("", "scipy_") for suffix in ("", "64_")]
    found = []
    for path in _libraries():
        with suppress(OSError):
            blas = ctypes.CDLL(path)
            found += [(blas[name % "get"], blas[name % "set"]) for name in names if hasattr(blas, name % "set")]
    return found


@contextmanager
def single_threaded_blas() -> Iterator[None]:
    """Hold OpenBLAS to one thread in the block.

    The last of several overlapping holders restores the setting, which other plugins share.
    """
    global _holders
    with _lock:
        if not _holders:
            for get, put in _controls():
                _restorers.callback(put, get())
                put(1)
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _restorers.close()
