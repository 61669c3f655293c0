"""Calling GDAL in a process that we share: its exception mode is not ours to set, so either must work."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from osgeo import gdal, ogr

from ..runtime.errors import PpmError
from ..runtime.staging import cannot_write, cut_short


@contextmanager
def gdal_failures(explain: Callable[[str], PpmError] | None) -> Iterator[list[str]]:
    """Turn GDAL's first failure in the block into our error, or with None just keep GDAL quiet and list them."""
    failures: list[str] = []

    def listen(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(listen)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
        # From Python 3.12 a caught error's traceback is part of a cycle, which would keep the block's files open.
        error.__traceback__ = None
    except (AttributeError, TypeError, ValueError) as error:
        # Without exceptions GDAL hands back None, and the failure shows at its next use.
        if not failures or isinstance(error, PpmError):
            raise
        error.__traceback__ = None
    finally:
        gdal.PopErrorHandler()
    if failures and explain:
        raise explain(failures[0])


def write_failures(path: object) -> AbstractContextManager[list[str]]:
    """Turn GDAL's first failure in the block into the error that `path` cannot be written."""
    return gdal_failures(lambda cause: cannot_write(path, cause))


def require_whole(path: Path, is_whole: Callable[[], bool]) -> None:
    """Raise the error that the disk cut a file short, unless `is_whole` reads it back without a failure and agrees."""
    with suppress(OSError), gdal_failures(None) as failures:
        if is_whole() and not failures:
            return
    raise cut_short(path)


def close_dataset(dataset: gdal.Dataset) -> None:
    """Close a dataset at once. A traceback would keep its file open, and before GDAL 3.8 it has no `Close`."""
    dataset.__swig_destroy__(dataset)


def layer_at(dataset: gdal.Dataset, position: int) -> ogr.Layer:
    """A dataset's layer, ready for use."""
    layer = dataset.GetLayer(position)
    if dataset.GetDriver().GetDescription() in ("GPKG", "SQLite"):
        # GDAL 3.12 reports a failure when it first reads a sound table with an accent in its name.
        with gdal_failures(None):
            layer.GetLayerDefn()
    return layer
