"""The hidden folder in which a run prepares its outputs, and from which an unfinished swap can be undone.

    lock                  held while the run lives
    new/N/                the files of output N
    older/N/              the files that they replace, until every output is in place
    older/arriving.json   the size and time of each new file, written once all older files have stepped aside

The disk holds all that an undo needs, so a later run can do it for one that was killed.
"""

from __future__ import annotations

import errno
import json
import os
import shutil
import time
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from .file_lock import FileLock
from .file_names import dataset_files

PARTIAL_PREFIX = ".ppm-partial-"
RESCUED_PREFIX = "older-outputs-"
# Where no lock tells whether a folder's run is alive, its age does.
_ABANDONED_AFTER_SECONDS = 7 * 24 * 3600
_NAME_DIGITS = 12
_MOST_TRIES = 5


class PartialFolder:
    """One run's hidden folder beside its outputs, with the steps that swap them in and undo the swap."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lock = FileLock(path / "lock")
        self._new, self._older = path / "new", path / "older"
        self._arriving = self._older / "arriving.json"
        self._outputs: dict[Path, Path] = {}

    @classmethod
    def create(cls, parent: Path) -> PartialFolder:
        """Make and lock a new folder.

        Until it is locked, another run may take it for a killed run's. Then we make another.
        """
        for _ in range(_MOST_TRIES):
            # Not tempfile.mkdtemp: on Windows it all but hangs where it may not write, and its files stay private.
            path = parent / f"{PARTIAL_PREFIX}{uuid4().hex[:_NAME_DIGITS]}"
            path.mkdir()
            try:
                folder = cls(path)
            except FileNotFoundError:
                continue
            except OSError:
                shutil.rmtree(path, ignore_errors=True)
                raise
            if folder.lock.held is not False and (path / "lock").exists():
                return folder
            folder.close()
        raise OSError(errno.EBUSY, os.strerror(errno.EBUSY))

    def room(self) -> Path:
        """An empty folder, whose files go when the run ends."""
        room = self._new / uuid4().hex[:8]
        room.mkdir(parents=True)
        return room

    def stage(self, name: str) -> Path:
        """Where to write a file that, with any beside it, will move to the parent folder."""
        room = self._outputs[self.path.parent / name] = self.room()
        # The disk may refuse the name, or the length of the path.
        (room / name).touch()
        (room / name).unlink()
        return room / name

    def set_older_aside(self) -> None:
        """Move the files that the outputs replace into this folder."""
        for final, room in self._outputs.items():
            written = [final.with_name(file.name) for file in room.iterdir()]
            for file in filter(Path.is_file, [*dataset_files(final), *written] if written else []):
                if (room / file.name).is_file():
                    _flush_to_disk(room / file.name)
                (self._older / room.name).mkdir(parents=True, exist_ok=True)
                os.replace(file, self._older / room.name / file.name)

    def move_new_in(self) -> None:
        """Move the outputs to their places, after listing them for an undo."""
        # A dataset's main file comes last, so that it never opens without its parts.
        main_files = {room / final.name for final, room in self._outputs.items()}
        files = [file for room in self._outputs.values() for file in room.iterdir()]
        files.sort(key=lambda file: file in main_files)
        self._older.mkdir(exist_ok=True)
        self._arriving.write_text(json.dumps([[file.name, _signature(file)] for file in files]))
        for file in files:
            os.replace(file, self.path.parent / file.name)

    def accept(self) -> None:
        """Give up the older files. From here on, nothing is undone."""
        try:
            os.replace(self._older, self._new / "replaced")
        except OSError:
            # A virus scanner may hold one of its files.
            with suppress(OSError):
                self._arriving.unlink()
                shutil.rmtree(self._older)

    def undo(self) -> Path | None:
        """Put the older files back. Returns the folder that holds any whose place cannot be had."""
        self._take_new_out()
        for output in list(self._older.glob("*")):
            with suppress(OSError):
                files = list(output.iterdir())
                if not any(os.path.lexists(self.path.parent / file.name) for file in files):
                    for file in files:
                        os.replace(file, self.path.parent / file.name)
                    output.rmdir()
        if not self._holds_older_files():
            return None
        rescued = self.path.with_name(self.path.name.replace(PARTIAL_PREFIX, RESCUED_PREFIX))
        try:
            os.replace(self._older, rescued)
        except OSError:
            return self._older
        return rescued

    def _take_new_out(self) -> None:
        """Only files that are still as this run wrote them: the user may have put others there since."""
        with suppress(OSError, ValueError, TypeError):
            for name, signature in reversed(json.loads(self._arriving.read_text())):
                with suppress(OSError):
                    file = self.path.parent / Path(name).name
                    if _signature(file) == signature:
                        file.unlink()
        with suppress(OSError):
            self._arriving.unlink()

    def _holds_older_files(self) -> bool:
        # The pattern also finds the `older-N` files that version 1.0 set aside.
        return any(path.is_file() for pattern in ("older/*/*", "older-*") for path in self.path.glob(pattern))

    def close(self) -> None:
        """Remove the folder, unless it holds the only copy of an older file."""
        try:
            removable = not self._holds_older_files()
        finally:
            # First, because Windows cannot remove an open file.
            self.lock.release()
        if removable:
            shutil.rmtree(self.path, ignore_errors=True)

    def remove_unused(self) -> None:
        """Remove a folder that has nothing but its lock. Its run may be about to take that, and must find it gone."""
        try:
            (self.path / "lock").unlink()
        except PermissionError:
            # Windows removes no file that anybody has open, which guards that run too.
            self.lock.release()
            (self.path / "lock").unlink()
        finally:
            self.lock.release()
        self.path.rmdir()


def clear_leftovers(parent: Path) -> None:
    """Undo and remove what killed runs left in a folder. Living runs are left alone."""
    for path in list(parent.glob(f"{PARTIAL_PREFIX}*")):
        with suppress(OSError):
            is_old = time.time() - path.stat().st_mtime > _ABANDONED_AFTER_SECONDS
            # Version 1.0 gives shorter names, and takes no lock.
            if path.is_symlink() or not (is_old or len(path.name) == len(PARTIAL_PREFIX) + _NAME_DIGITS):
                continue
            leftover = PartialFolder(path)
            if not (leftover.lock.held or (leftover.lock.held is None and is_old)):
                leftover.lock.release()
            elif os.listdir(path) == ["lock"]:
                leftover.remove_unused()
            else:
                leftover.undo()
                leftover.close()


def clear_if_abandoned(staged: Path) -> None:
    """Remove the hidden folder of a staged file, if its run has ended without being able to."""
    for folder in staged.parents:
        if folder.name.startswith(PARTIAL_PREFIX):
            clear_leftovers(folder.parent)


def _signature(file: Path) -> list[int]:
    status = file.stat()
    return [status.st_size, status.st_mtime_ns]


def _flush_to_disk(file: Path) -> None:
    """A network drive may report a full disk only now, and a power cut must not cost both versions."""
    with open(file, "rb+") as opened:
        try:
            os.fsync(opened.fileno())
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ENOTSUP):
                raise
