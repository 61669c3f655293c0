"""Which GBIF download a file is.

GBIF titles the metadata.xml of an archive "GBIF Occurrence Download" and the download's DOI, or its key where it had
no DOI. The files in the folder `dataset`, and citations.txt, have only the DOIs of the data sets that it drew on. A
simple download has no metadata, but its table is named by the key.
"""

from __future__ import annotations

import re
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from .archives import plain_text, zip_members, zipped_text
from .text_tables import TextFile
from .xml_elements import Element, parse_xml

_KEY = r"\d{7}-\d{15}"
_TITLE = re.compile(rf"GBIF Occurrence Download (?:(?P<doi>10\.\d{{4,9}}/[\w.-]{{1,60}})|(?P<key>{_KEY}))")
# A browser numbers a second copy.
_FILE_NAME = re.compile(rf"({_KEY})(?: ?\(\d+\))?(?:\.(?:csv|zip))?", re.IGNORECASE)
_METADATA = "metadata.xml"
_UNPACKED = ("meta.xml", "occurrence.txt", "verbatim.txt")
_MOST_METADATA_BYTES = 2**23


class Download(NamedTuple):
    """What is known of a download: its DOI or else its key, and perhaps the day on which it was made."""

    doi: str = ""
    key: str = ""
    day: str = ""


def download_named(name: str) -> Download | None:
    """The download whose key is the whole name of a file or layer, if any."""
    found = _FILE_NAME.fullmatch(name)
    return Download(key=found[1]) if found else None


def find_download(path: Path) -> Download | None:
    """The download that a zip is, or that an archive's table was unpacked from. None for any other file."""
    # Metadata that cannot be read cost only the citation.
    with suppress(OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error):
        if path.name.lower() in _UNPACKED:
            return _described_in(plain_text(path.with_name(_METADATA)))
        if path.suffix.lower() == ".zip":
            return _in_zip(path)
    return None


def _in_zip(path: Path) -> Download | None:
    members = zip_members(path)
    names = {member: PurePosixPath(member).name for member in members}
    if described := [member for member, name in names.items() if name == _METADATA]:
        return _described_in(zipped_text(path, members, min(described, key=len)))
    return download_named(*names.values()) if len(names) == 1 else None


def _described_in(metadata: TextFile) -> Download | None:
    with metadata.open() as file:
        root = parse_xml(file.read(_MOST_METADATA_BYTES))
    title = _TITLE.fullmatch(_stated(root, "title"))
    if title is None:
        return None
    day = re.match(r"\d{4}-\d\d-\d\d", _stated(root, "pubDate"))
    return Download(title["doi"] or "", title["key"] or "", day[0] if day else "")


def _stated(root: Element, name: str) -> str:
    return next((element.text.strip() for dataset in root.all("dataset") for element in dataset.all(name)), "")
