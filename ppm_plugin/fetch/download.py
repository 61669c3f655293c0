"""GBIF's download service, which needs an account and gives a DOI."""

from __future__ import annotations

import re
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..read.records.files import open_records
from ..runtime.errors import PpmError
from ..runtime.scratch import scratch_folder
from ..runtime.staging import os_write_failures
from ..runtime.text import tr
from .record_filter import RecordFilter
from .taxa import CHECKLIST
from .transport import Service, ServiceError, pause, plain_line

DOWNLOADS = "/v1/occurrence/download"
# Seconds between questions, which grow from the first to the longest.
FIRST_POLL, LONGEST_POLL = 1.0, 30.0
MOST_HOURS = 6
PIECE_BYTES = 8 * 2**20
MOST_ZIP_BYTES = 4 * 2**30
# For a server that ignores Range.
_MOST_BYTES_AT_ONCE = 256 * 2**20
_WAITING = ("PREPARING", "RUNNING", "SUSPENDED")


@dataclass(frozen=True)
class Download:
    """A download that is ready. `size` is in bytes."""

    key: str
    doi: str
    size: int
    total: int


def order_download(service: Service, wanted: RecordFilter, account: str) -> Download:
    """Have GBIF prepare a download, and wait until it is ready."""
    order = {
        "format": "SIMPLE_CSV",
        "sendNotification": False,
        "checklistKey": CHECKLIST,
        "predicate": wanted.predicate(),
    }
    reply = service.post(f"{DOWNLOADS}/request", order, account, allowed=(200, 201, 401, 403, 420))
    if reply.status == 420:
        message = tr(
            "Your GBIF account has too many downloads running. Wait for them, or cancel them at "
            "https://www.gbif.org/user/download."
        )
        raise ServiceError(message, reply.status)
    if reply.status in (401, 403):
        message = tr(
            "GBIF did not accept the account (ACCOUNT). Check its password, and that it holds your user name and not "
            "your e-mail address."
        )
        raise ServiceError(message, reply.status)
    key = reply.body.decode(errors="replace").strip().strip('"')
    if not re.fullmatch(r"[0-9A-Za-z-]{1,64}", key):
        raise service.not_understood()
    service.progress.info(
        tr(
            "GBIF is preparing the download {key}, which can take from minutes to hours. If you cancel, it will still "
            "appear at https://www.gbif.org/user/download.",
            key=key,
        )
    )
    return _when_ready(service, key)


def _when_ready(service: Service, key: str) -> Download:
    deadline, wait = time.monotonic() + MOST_HOURS * 3600, FIRST_POLL
    while True:
        state = service.json(f"{DOWNLOADS}/{key}")
        with service.reading_reply():
            status = state["status"]
            if status == "SUCCEEDED":
                doi = re.search(r"10\.\d+/[\w./-]{1,100}", state.get("doi") or "")
                return Download(key, doi[0] if doi else "", int(state["size"]), int(state["totalRecords"]))
        if status not in _WAITING or time.monotonic() > deadline:
            raise ServiceError(
                tr(
                    "GBIF did not finish the download {key} ({status}). Look for it at "
                    "https://www.gbif.org/user/download, or try again later.",
                    key=key,
                    status=plain_line(status),
                )
            )
        pause(wait, service.progress)
        wait = min(1.5 * wait, LONGEST_POLL)


def downloaded_records(service: Service, download: Download) -> Iterator[dict[str, Any]]:
    """Yield all the records of a download, or raise an error."""
    if not download.total:
        return
    if download.size > MOST_ZIP_BYTES:
        raise PpmError(tr("The download is too large to use. Give a smaller region (REGION) or fewer years."))
    count = 0
    with scratch_folder() as folder:
        path = folder / f"{download.key}.zip"
        _save(service, download, path)
        source = open_records(path, service.progress.unmeasured())
        header = source.header
        for record in source.rows(service.progress.unmeasured()):
            service.progress.check()
            count += 1
            if count > download.total:
                break
            yield dict(zip(header, record.attributes))
    if count != download.total:
        raise _damaged(download)


def _save(service: Service, download: Download, path: Path) -> None:
    """In pieces, so that memory stays flat and a cut connection costs only one."""
    # This is what `downloadLink` says, but under the address that the user has set.
    link = f"{DOWNLOADS}/request/{download.key}.zip"
    most_bytes = min(download.size, _MOST_BYTES_AT_ONCE) + 2**16
    with os_write_failures(path.name), open(path, "wb") as file:
        while (start := file.tell()) < download.size:
            end = min(start + PIECE_BYTES, download.size)
            asked = {"Range": f"bytes={start}-{end - 1}"}
            reply = service.get(link, headers=asked, allowed=(200, 206), most_bytes=most_bytes)
            if reply.status == 200:
                file.seek(0)
                file.write(reply.body)
                file.truncate()
                return
            if not reply.body or not reply.headers.get("content-range", "").startswith(f"bytes {start}-"):
                raise _damaged(download)
            file.write(reply.body)
            service.progress.advance(end / download.size)


def _damaged(download: Download) -> ServiceError:
    return ServiceError(
        tr(
            "The download {key} did not arrive whole. Try again, or fetch it from https://www.gbif.org/user/download "
            "and open it with Import records.",
            key=download.key,
        )
    )
