"""A service's file, of which the cache holds the pieces that have been needed so far."""

from __future__ import annotations

import json
import re
import zlib
from collections.abc import Iterable
from pathlib import Path, PurePosixPath

from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.staging import os_write_failures
from ..runtime.text import tr
from .transport import Reply, Service

PIECE_BYTES = 2**18
PIECES_IN_A_REQUEST = 32
MOST_FILE_BYTES = 4 * 2**30
# A server or proxy that ignores ranges sends the whole file, which is then held in memory.
_MOST_REPLY_BYTES = 2**26
_RANGE = re.compile(r"bytes (\d{1,15})-(\d{1,15})/(\d{1,15})")


class Unusable(PpmError):
    """A file that the service lacks, or that is damaged, blank or not what its name says."""


class FileChanged(Unusable):
    """The service replaced a file of which the cache held a part."""


class RemoteFile:
    """Each piece lies at its own place in `local`. An index beside it has the checksums of those that arrived whole."""

    def __init__(self, service: Service, folder: Path, address: str) -> None:
        self.name = PurePosixPath(address).name
        self.local = folder / self.name
        self._service = service
        self._address = address
        self._index = folder / f"{self.name}.json"
        self._verified: set[int] = set()
        try:
            index = json.loads(self._index.read_bytes())
            self.size = int(index["size"])
            self._version = str(index["version"])
            self._checksums = {int(piece): checksum for piece, checksum in index["checksums"].items()}
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            self._forget()
            self._request(0, 1)

    def pieces_of(self, start: int, length: int) -> range:
        """The numbers of the pieces that hold these bytes."""
        if start + length > self.size:
            raise self.refuse(tr("it is cut short"))
        return range(start // PIECE_BYTES, (start + length - 1) // PIECE_BYTES + 1)

    def bytes_in(self, pieces: Iterable[int]) -> int:
        """The size of these pieces together."""
        return sum(min(PIECE_BYTES, self.size - piece * PIECE_BYTES) for piece in pieces)

    def lacking(self, pieces: Iterable[int]) -> list[int]:
        """Those of the pieces that the cache does not hold, or holds damaged, in order."""
        return [piece for piece in sorted(pieces) if not self._holds(piece)]

    def fetch(self, pieces: Iterable[int], progress: Progress) -> None:
        """Bring these pieces into the cache, neighbours in one request."""
        runs: list[list[int]] = []
        for piece in self.lacking(pieces):
            if runs and piece == runs[-1][-1] + 1 and len(runs[-1]) < PIECES_IN_A_REQUEST:
                runs[-1].append(piece)
            else:
                runs.append([piece])
        for run in progress.each(runs):
            if self.lacking(run):
                self._request(run[0], len(run))

    def read(self, start: int, length: int) -> bytes:
        """Return a few of the file's bytes, fetching them if need be."""
        for piece in self.lacking(self.pieces_of(start, length)):
            self._request(piece, 1)
        return self._stored(start, length)

    def refuse(self, cause: str, kind: type[Unusable] = Unusable) -> Unusable:
        """Drop the file from the cache, so that a later run asks for it anew, and return the error that says why."""
        self._forget()
        return kind(tr("WorldClim's file {name} cannot be used: {cause}.", name=self.name, cause=cause))

    def _forget(self) -> None:
        self.size = 0
        self._version = ""
        self._checksums = {}
        self._verified = set()
        with os_write_failures(self.local):
            self._index.unlink(missing_ok=True)
            self.local.unlink(missing_ok=True)

    def _stored(self, start: int, length: int) -> bytes:
        try:
            with self.local.open("rb") as file:
                file.seek(start)
                return file.read(length)
        except OSError:
            return b""

    def _holds(self, piece: int) -> bool:
        if piece in self._checksums and piece not in self._verified:
            self._service.progress.check()
            if zlib.crc32(self._stored(piece * PIECE_BYTES, self.bytes_in([piece]))) == self._checksums[piece]:
                self._verified.add(piece)
        return piece in self._verified

    def _request(self, first: int, count: int) -> None:
        start = first * PIECE_BYTES
        end = min(start + count * PIECE_BYTES, self.size or MOST_FILE_BYTES)
        headers = {"Range": f"bytes={start}-{end - 1}", "Accept-Encoding": "identity"}
        reply = self._service.get(
            self._address, headers=headers, allowed=(200, 206, 404, 416), most_bytes=_MOST_REPLY_BYTES
        )
        if reply.status == 404:
            raise Unusable(tr("WorldClim has no file {name}.", name=self.name))
        size = self._stated_size(reply, start, end)
        version = reply.headers.get("last-modified") or reply.headers.get("etag", "")
        if self.size and (size, version) != (self.size, self._version):
            raise self.refuse(tr("it changed while it was being fetched"), FileChanged)
        if not 0 < size <= MOST_FILE_BYTES:
            raise self.refuse(tr("it is empty, or far larger than it should be"))
        self.size = size
        self._version = version
        self._store(first if reply.status == 206 else 0, reply.body)

    def _stated_size(self, reply: Reply, start: int, end: int) -> int:
        """The size of the whole file, from a reply that must hold just what was asked for, or else all of it."""
        if reply.status == 416:
            return 0
        if reply.status == 200:
            return len(reply.body)
        if stated := _RANGE.fullmatch(reply.headers.get("content-range", "").strip()):
            first, last, size = map(int, stated.groups())
            if (first, last + 1) == (start, min(end, size)) and len(reply.body) == last + 1 - first:
                return size
        raise Unusable(tr("A part of WorldClim's file {name} did not arrive whole.", name=self.name))

    def _store(self, first: int, body: bytes) -> None:
        with os_write_failures(self.local):
            self.local.touch()
            with self.local.open("r+b") as file:
                file.seek(first * PIECE_BYTES)
                file.write(body)
                # GDAL compares the places of a file's blocks with its length.
                if file.seek(0, 2) != self.size:
                    file.truncate(self.size)
            for piece, start in enumerate(range(0, len(body), PIECE_BYTES), first):
                self._checksums[piece] = zlib.crc32(body[start : start + PIECE_BYTES])
                self._verified.add(piece)
            draft = self._index.with_suffix(".draft")
            draft.write_text(json.dumps({"size": self.size, "version": self._version, "checksums": self._checksums}))
            draft.replace(self._index)
