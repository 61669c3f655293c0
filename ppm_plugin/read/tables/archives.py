"""Finding the table in a zip or gzip file, or in the folder that a Darwin Core Archive was unpacked to."""

from __future__ import annotations

import gzip
import posixpath
import zipfile
from pathlib import Path, PurePosixPath
from typing import IO, Any, Callable, cast

from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind
from ...runtime.limits import MAX_PACKING_RATIO, MAX_UNPACKED_BYTES
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .darwin_core import ArchiveTable, row_type
from .event_join import Join
from .sheets import Sheet
from .text_tables import TextFile
from .xml_elements import BadXml, parse_xml

TEXT_EXTENSIONS = (".csv", ".tsv", ".txt", ".tab")
_HARMLESS_BYTES = 32 * 2**20
_MOST_META_BYTES = 2**21


def check_unpacked_size(name: str, unpacked: int, packed: int) -> None:
    """Refuse an archive that unpacks to too many bytes, in all or for its size."""
    if unpacked > MAX_UNPACKED_BYTES or unpacked > max(_HARMLESS_BYTES, MAX_PACKING_RATIO * packed):
        raise PpmError(
            tr(
                "{name} unpacks to {size} MB or more, past the limit for an archive of its size. If you trust it, "
                "unpack it and give the table inside.",
                name=name,
                size=unpacked // 2**20,
            )
        )


def gzipped_text(path: Path) -> TextFile:
    """The text in a gzip file, with a check of its size as it is read."""
    packed = path.stat().st_size

    class Bounded(gzip.GzipFile):
        """Gzip does not state its size beforehand."""

        def read1(self, size: Any = -1) -> bytes:
            check_unpacked_size(path.name, self.tell(), packed)
            return super().read1(size)

    return TextFile(path.name, lambda: cast("IO[bytes]", Bounded(path)), size=5 * packed)


def zip_members(path: Path) -> dict[str, int]:
    """List a zip's files with their unpacked sizes. Python reads no further than those, so they bound the work."""
    with zipfile.ZipFile(path) as archive:
        members = [info for info in archive.infolist() if not info.is_dir() and "__MACOSX" not in info.filename]
    check_unpacked_size(path.name, sum(info.file_size for info in members), path.stat().st_size)
    return {info.filename: info.file_size for info in members}


def plain_text(path: Path) -> TextFile:
    """The text in an ordinary file."""
    return TextFile(path.name, lambda: open(path, "rb"), path.stat().st_size)  # noqa: SIM115


def zipped_text(path: Path, members: dict[str, int], member: str) -> TextFile:
    """The text in one member of a zip."""

    def open_member() -> IO[bytes]:
        with zipfile.ZipFile(path) as archive:
            return archive.open(member)

    return TextFile(path.name, open_member, members[member])


def _named(members: dict[str, int], name: str) -> list[str]:
    return [member for member in members if PurePosixPath(member).name.lower() == name]


def only_table(path: Path, members: dict[str, int]) -> str:
    """Find the one member of a zip that is a table of records, or raise an error."""
    tables = _named(members, "occurrence.txt") or [name for name in members if name.lower().endswith(TEXT_EXTENSIONS)]
    if len(tables) > 1:
        notes = ("readme", "citation", "rights", "licen", "metadata")
        tables = [member for member in tables if not PurePosixPath(member).name.lower().startswith(notes)]
    if len(tables) != 1:
        raise PpmError(
            tr(
                "{name} should hold one table of records, but holds: {names}. Unpack it and give the table.",
                name=path.name,
                names=listing(tables or members) or "-",
            )
        )
    return tables[0]


def zipped_archive(path: Path, members: dict[str, int], progress: Progress) -> Sheet | None:
    """The records of a Darwin Core Archive, or None for another zip."""
    metas = _named(members, "meta.xml")
    if not metas:
        return None
    meta = min(metas, key=len)
    by_folded_name = {member.casefold(): member for member in members}

    def file_at(location: str) -> TextFile:
        member = posixpath.normpath(posixpath.join(posixpath.dirname(meta), location.replace("\\", "/")))
        if member.casefold() not in by_folded_name:
            raise _lacks_file(path.name, location)
        return zipped_text(path, members, member if member in members else by_folded_name[member.casefold()])

    return _described_sheet(path.name, zipped_text(path, members, meta), file_at, progress)


def unpacked_archive(meta: Path, progress: Progress) -> Sheet | None:
    """The records of the Darwin Core Archive around a meta.xml, or None if that describes no archive."""
    folder = meta.resolve().parent

    def file_at(location: str) -> TextFile:
        file = (folder / location).resolve()
        if folder not in file.parents or not file.is_file():
            raise _lacks_file(folder.name, location)
        return plain_text(file)

    return _described_sheet(folder.name, plain_text(meta), file_at, progress)


def _lacks_file(name: str, location: str) -> PpmError:
    return PpmError(
        tr(
            "{name} lacks the file {file}, which its meta.xml lists. Download the whole archive again.",
            name=name,
            file=location[:200],
        )
    )


def _described_sheet(name: str, meta: TextFile, file_at: Callable[[str], TextFile], progress: Progress) -> Sheet | None:
    with meta.open() as file:
        document = file.read(_MOST_META_BYTES)
    try:
        root = parse_xml(document)
        if not root.all("core"):
            return None
        kind = row_type(root.all("core")[0])
        core = ArchiveTable(root.all("core")[0], file_at, progress)
        extensions = [extension for extension in root.all("extension") if row_type(extension) == "occurrence"]
        if kind == "occurrence" or not extensions:
            return Sheet(name, core.header, core.rows, findings=[bare_events(name)] if kind == "event" else [])
        occurrences = ArchiveTable(extensions[0], file_at, progress)
        if core.id_column is None or occurrences.id_column is None or len(extensions) > 1:
            raise BadXml("id, coreid, extension")
    except BadXml as error:
        raise PpmError(
            tr(
                "The meta.xml of {name}, which describes its tables, cannot be read ({cause}). Download it again, or "
                "unpack it and give the table of records.",
                name=name,
                cause=error,
            )
        ) from error
    join = Join(core, occurrences, progress)
    if join.repeated_ids:
        raise PpmError(
            tr(
                "In {name}, different events have the same id, so the places of their records are not known. Tell its "
                "publisher, or unpack it and join the tables yourself.",
                name=name,
            )
        )
    return Sheet(name, join.header, join.rows, event_column=core.header[core.id_column] if kind == "event" else "")


def bare_events(name: str) -> Finding:
    """The finding that a table of sampling events came without its occurrences."""
    text = tr(
        "{name} lists sampling events, but not what was found at them, so every event counts as a record. For a "
        "species' records, give the whole archive with its table of occurrences.",
        name=name,
    )
    return Finding(Kind.RECORDS, text)
