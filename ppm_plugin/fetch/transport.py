"""Asking a web service politely: one request at a time, with bounded retries, and distrust of what comes back."""

from __future__ import annotations

import json
import re
import threading
import time
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from email.utils import parsedate_to_datetime
from typing import Any, Protocol
from urllib.parse import urlencode, urljoin, urlsplit

from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..runtime.version import VERSION

Query = Sequence[tuple[str, Any]]

USER_AGENT = f"point-process-models/{VERSION} (QGIS plugin; maintainers@users.noreply.pointprocess.example)"
MOST_BYTES = 32 * 2**20
MOST_TRIES = 5
# Seconds. The wait doubles with each try, unless the service names its own.
FIRST_WAIT, LONGEST_WAIT = 1.0, 120.0
_MOST_REDIRECTS = 5
_REDIRECTS = (301, 302, 303, 307, 308)
# After these the service has done nothing, so even a POST can be sent again.
_BUSY = (429, 503)
_FAULTS = (500, 502, 504)
_HTML = re.compile(rb"(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body)", re.IGNORECASE)
# By service, and shared by all runs, since QGIS can run several at once.
_turns: dict[str, threading.Lock] = {}


@dataclass(frozen=True)
class Request:
    """A GET, or with a body a POST. `account` names credentials that only the transport can read."""

    url: str
    headers: Mapping[str, str] = field(default_factory=dict)
    body: bytes | None = None
    account: str = ""
    most_bytes: int = MOST_BYTES


@dataclass(frozen=True)
class Reply:
    """What a server answered. The headers' names are in lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes


class ServiceError(PpmError):
    """A service did not give what was asked. `status` is HTTP's, or 0 where there is none."""

    def __init__(self, message: str, status: int = 0) -> None:
        super().__init__(message)
        self.status = status


class ConnectionLost(Exception):
    """The connection was refused, cut or timed out."""


class ReplyTooLarge(Exception):
    """The reply passed the request's `most_bytes`."""


class Transport(Protocol):
    def send(self, request: Request, progress: Progress) -> Reply:
        """Make one exchange, and follow no redirect. Raises `ConnectionLost`, `ReplyTooLarge` or `Cancelled`."""


def pause(seconds: float, progress: Progress) -> None:
    """Wait, and answer Cancel meanwhile."""
    end = time.monotonic() + seconds
    while (left := end - time.monotonic()) > 0:
        progress.check()
        time.sleep(min(left, 0.1))


def plain_line(sent: Any, longest: int = 200) -> str:
    """What a service sent, as one short line without markup or control characters."""
    printable = "".join(letter if letter.isprintable() and letter not in "<>" else " " for letter in str(sent)[:2000])
    return " ".join(printable.split())[:longest]


def _asked_wait(reply: Reply) -> float | None:
    """The seconds of Retry-After, which may be a number or a date."""
    value = reply.headers.get("retry-after", "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", value):
        return float(value)
    with suppress(TypeError, ValueError, OverflowError):
        return max(0.0, parsedate_to_datetime(value).timestamp() - time.time())
    return None


def _is_web_page(reply: Reply) -> bool:
    return reply.headers.get("content-type", "").lower().startswith("text/html") or bool(_HTML.match(reply.body[:200]))


class Service:
    """One web service, at the address `root`. Whatever goes wrong is raised as a `ServiceError`."""

    def __init__(self, name: str, root: str, transport: Transport, progress: Progress) -> None:
        self.name, self.root, self.progress = name, root.rstrip("/"), progress
        self._transport = transport

    def get(
        self,
        path: str,
        query: Query = (),
        headers: Mapping[str, str] | None = None,
        allowed: Collection[int] = (200,),
        most_bytes: int = MOST_BYTES,
    ) -> Reply:
        """Fetch `path`. A status that is not `allowed` is an error."""
        url = self.root + path + (f"?{urlencode(list(query))}" if query else "")
        return self._ask(Request(url, {"User-Agent": USER_AGENT, **(headers or {})}, most_bytes=most_bytes), allowed)

    def json(self, path: str, query: Query = ()) -> Any:
        """Fetch `path`, and parse it as JSON."""
        body = self.get(path, query).body
        try:
            return json.loads(body)
        except (ValueError, RecursionError):
            raise self.not_understood() from None

    def post(self, path: str, content: Any, account: str = "", allowed: Collection[int] = (200, 201)) -> Reply:
        """Send `content` as JSON, with the credentials of `account`."""
        headers = {"User-Agent": USER_AGENT, "Content-Type": "application/json"}
        return self._ask(Request(self.root + path, headers, json.dumps(content).encode(), account), allowed)

    def not_understood(self) -> ServiceError:
        """The error for a reply that lacks the documented form."""
        return ServiceError(
            tr(
                "{service} sent a reply that cannot be understood. Try again later. If it lasts, the service may have "
                "changed: look for a newer version of this plugin.",
                service=self.name,
            )
        )

    @contextmanager
    def reading_reply(self) -> Iterator[None]:
        """Within the block, a missing field or one of the wrong type is the service's fault."""
        try:
            yield
        except PpmError:
            raise
        except (LookupError, TypeError, ValueError, AttributeError, OverflowError):
            raise self.not_understood() from None

    def _ask(self, request: Request, allowed: Collection[int]) -> Reply:
        turn = _turns.setdefault(self.name, threading.Lock())
        while not turn.acquire(timeout=0.1):
            self.progress.check()
        try:
            reply = self._with_retries(request)
        finally:
            turn.release()
        if reply.status not in allowed:
            raise self._refusal(reply)
        if reply.status == 200 and _is_web_page(reply):
            message = tr(
                "{service} sent a web page in place of data. It may be down, or your network may want you to sign in. "
                "Open {address} in a browser to see, and try again.",
                service=self.name,
                address=self._host,
            )
            raise ServiceError(message, reply.status)
        return reply

    @property
    def _host(self) -> str:
        """The address without any user name and password."""
        return urlsplit(self.root).netloc.rpartition("@")[2]

    def _with_retries(self, request: Request) -> Reply:
        repeatable = request.body is None
        tries = 0
        while True:
            tries += 1
            wait = FIRST_WAIT * 2 ** (tries - 1)
            try:
                reply = self._with_redirects(request)
            except ConnectionLost as lost:
                if tries == MOST_TRIES or not repeatable:
                    raise self._unreachable(lost) from None
            else:
                asked = _asked_wait(reply)
                wait = wait if asked is None else asked
                may_pass = reply.status in _BUSY or (repeatable and reply.status in _FAULTS)
                if not may_pass or tries == MOST_TRIES or wait > LONGEST_WAIT:
                    return reply
            self.progress.info(
                tr("{service} is busy or out of reach. Trying again in {seconds} s.", service=self.name, seconds=wait)
            )
            pause(wait, self.progress)

    def _with_redirects(self, request: Request) -> Reply:
        for _ in range(_MOST_REDIRECTS + 1):
            self.progress.check()
            try:
                reply = self._transport.send(request, self.progress)
            except ReplyTooLarge:
                message = tr(
                    "{service} sent more than the {size} MB that this request can need, so it was stopped. Try again "
                    "later.",
                    service=self.name,
                    size=request.most_bytes / 2**20,
                )
                raise ServiceError(message) from None
            if reply.status not in _REDIRECTS or "location" not in reply.headers:
                return reply
            with self.reading_reply():
                url = urljoin(request.url, reply.headers["location"])
                old, new = urlsplit(request.url), urlsplit(url)
            if new.scheme not in ("https", old.scheme):
                break
            # The password is for the service's own host alone.
            request = replace(request, url=url, account=request.account if new[:2] == old[:2] else "")
        message = tr(
            "{service} redirects in a circle, or to an address that is not safe. Try again later.", service=self.name
        )
        raise ServiceError(message, reply.status)

    def _unreachable(self, lost: ConnectionLost) -> ServiceError:
        return ServiceError(
            tr(
                "{service} cannot be reached at {address} ({cause}). Check your connection, and the proxy under "
                "Settings > Options > Network.",
                service=self.name,
                address=self._host,
                cause=plain_line(lost),
            )
        )

    def _refusal(self, reply: Reply) -> ServiceError:
        if reply.status in _BUSY + _FAULTS:
            message = tr(
                "{service} is busy or down (HTTP {status}). Try again later.", service=self.name, status=reply.status
            )
        else:
            said = "" if _is_web_page(reply) else plain_line(reply.body[:400].decode(errors="replace"))
            message = tr(
                "{service} refused the request (HTTP {status}). Check its address in the Processing settings, or try "
                "again later. {said}",
                service=self.name,
                status=reply.status,
                said=said,
            )
        return ServiceError(message.strip(), reply.status)
