"""Outputs appear whole and together, or not at all."""

from __future__ import annotations

import os
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import PpmError, WriteError
from .file_names import check_names, dataset_files, file_identity
from .partial_folder import PartialFolder, clear_leftovers
from .text import listing, tr


def cannot_write(path: object, cause: object) -> WriteError:
    """The error for an output that could not be written, with the cause and the mend."""
    message = tr(
        "Cannot write {path} ({cause}). Choose a folder that you may write to and that has space, "
        "and close the file if another program has it open.",
        path=path,
        cause=getattr(cause, "strerror", None) or cause,
    )
    return WriteError(message)


@contextmanager
def os_write_failures(path: object) -> Iterator[None]:
    """Turn an `OSError` in the block into the error that `path` cannot be written."""
    try:
        yield
    except OSError as error:
        raise cannot_write(path, error) from error


def cut_short(path: Path) -> WriteError:
    """The error for a file that the disk took only in part."""
    return cannot_write(path.name, tr("the disk did not take all of it"))


def two_outputs(path: object) -> PpmError:
    """The error for two outputs with one destination."""
    message = tr(
        "Two outputs would be written to {path}. Give each its own name, differing in more than capital letters.",
        path=path,
    )
    return PpmError(message)


def check_replaceable(final: Path) -> None:
    """Fail now, rather than after the work, if an older file will not give way. Nothing is changed."""
    for file in filter(Path.is_file, dataset_files(final)):
        try:
            if not os.access(file, os.W_OK):
                raise PermissionError(tr("it is write-protected"))
            # Windows refuses even this for a file that is open.
            os.replace(file, file)
        except FileNotFoundError:
            continue
        except OSError as error:
            message = tr(
                "Cannot write {path}, because the older file cannot be replaced ({cause}). Remove its layer from "
                "QGIS and close it in other programs, or choose another name.",
                path=file,
                cause=error.strerror or error,
            )
            raise WriteError(message) from error


def _close_files_held_by(error: BaseException | None) -> None:
    """Drop the variables of the calls that an error ended. They keep GDAL's files open, and so locked on Windows."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


@contextmanager
def closing_files_on_error() -> Iterator[None]:
    """Close the files that an error from the block would keep open. As a decorator, it covers the function too."""
    try:
        yield
    except BaseException as error:
        _close_files_held_by(error)
        raise


class Staging:
    """Hands out paths in hidden folders beside the real ones, and moves the files over on a clean exit."""

    def __init__(self, clears_leftovers: bool = True) -> None:
        self._clears_leftovers = clears_leftovers
        self._folders: dict[Path, PartialFolder] = {}
        self._claimed: set[str] = set()
        self._last_steps: list[Callable[[], None]] = []

    def path(self, destination: str | Path) -> Path:
        """Where to write the file that will move to `destination`. Fails now if it could not."""
        final = Path(destination).absolute()
        with os_write_failures(final):
            self._claim(final)
            folder = self._folder_in(final.parent)
            check_replaceable(final)
            return folder.stage(final.name)

    def room_beside(self, changed_in_place: Path) -> Path:
        """A folder for the working files of a destination that a last step changes, and no other output may have."""
        final = changed_in_place.absolute()
        with os_write_failures(final):
            self._claim(final)
            return self._folder_in(final.parent).room()

    def check_folder(self, folder: Path) -> None:
        """Fail now if no file can be written there."""
        check_names(folder)
        with os_write_failures(folder):
            self._folder_in(folder.absolute()).room()

    def add_last_step(self, step: Callable[[], None]) -> None:
        """Add a change that cannot be undone. It runs when the files are in place, and its failure undoes them."""
        self._last_steps.append(step)

    def _claim(self, final: Path) -> None:
        check_names(final)
        files = {file_identity(file): file for file in dataset_files(final)}
        for identity, file in files.items():
            if identity in self._claimed:
                raise two_outputs(file)
        if final.is_dir():
            raise PpmError(tr("{path} is a folder. Give the output a file name.", path=final))
        self._claimed.update(files)

    def _folder_in(self, parent: Path) -> PartialFolder:
        if parent not in self._folders:
            parent.mkdir(parents=True, exist_ok=True)
            if self._clears_leftovers:
                clear_leftovers(parent)
            self._folders[parent] = PartialFolder.create(parent)
        return self._folders[parent]

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> None:
        try:
            if error is None:
                self._commit()
            else:
                _close_files_held_by(error)
        finally:
            self.abandon()

    def abandon(self) -> None:
        """Discard all that was staged."""
        self._last_steps.clear()
        while self._folders:
            self._folders.popitem()[1].close()

    def _commit(self) -> None:
        try:
            self._swap()
            for step in self._last_steps:
                step()
        except BaseException as error:
            kept = [place for folder in self._folders.values() if (place := folder.undo())]
            if kept and isinstance(error, PpmError):
                note = tr("Older files that could not be put back are safe in {folder}.", folder=listing(kept))
                raise WriteError(f"{error} {note}") from error
            raise
        for folder in self._folders.values():
            folder.accept()

    def _swap(self) -> None:
        for phase in (PartialFolder.set_older_aside, PartialFolder.move_new_in):
            for parent, folder in self._folders.items():
                try:
                    phase(folder)
                except OSError as error:
                    raise cannot_write(parent / Path(error.filename or "").name, error) from error


def write_text(path: Path, text: str) -> None:
    """Write a file in UTF-8, with the same line ends on every system."""
    with os_write_failures(path.name):
        path.write_bytes(text.encode("utf-8", "replace"))
