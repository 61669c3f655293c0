"""An HTTP server on loopback, with routes, a log of requests, and failures on demand."""

import json
import threading
from collections import deque
from contextlib import suppress
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qs, urlsplit

_MOVED = "/moved"
_PAGE = b"<!DOCTYPE html><html><body>Down for maintenance</body></html>"


@dataclass
class Seen:
    """A request. `target` is as it was sent: a whole address, if the client took this server for a proxy."""

    method: str
    target: str
    path: str
    query: dict
    headers: Message
    body: bytes

    def one(self, name, default=None):
        return self.query.get(name, [default])[0]


def as_json(content, status=200):
    return status, {"Content-Type": "application/json"}, json.dumps(content).encode()


def as_text(text, status):
    return status, {"Content-Type": "text/plain"}, text.encode()


class StandIn:
    def __init__(self):
        self.requests, self._routes, self._failures = [], {}, deque()
        self._closing = threading.Event()

    def __enter__(self):
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.stand_in = self
        self.port = self._server.server_port
        self.url = f"http://127.0.0.1:{self.port}"
        threading.Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *_):
        self._closing.set()
        self._server.shutdown()
        self._server.server_close()

    def route(self, path_prefix, handler):
        """`handler(request)` gives (status, headers, body). The longest prefix wins."""
        self._routes[path_prefix] = handler

    def fail_next(self, how, times=1, path="", after=0, retry_after="0"):
        """Spoil `times` requests whose path starts with `path`, once `after` of them have been served.

        `how` is a status, "cut" (half of the body), "html" (a page sent as 200), "redirect" or "stall".
        """
        self._failures.extend([(path, None, None)] * after + [(path, how, retry_after)] * times)

    def asked(self, path_prefix):
        return [request for request in self.requests if request.path.startswith(path_prefix)]

    def answer(self, request):
        self.requests.append(request)
        how = retry_after = None
        if request.path.startswith(_MOVED):
            request.path = request.path[len(_MOVED) :]
        elif failure := next((failure for failure in self._failures if request.path.startswith(failure[0])), None):
            self._failures.remove(failure)
            _, how, retry_after = failure
        if isinstance(how, int):
            return how, {"Retry-After": retry_after} if retry_after else {}, b""
        if how == "html":
            return 200, {"Content-Type": "text/html"}, _PAGE
        if how == "redirect":
            return 302, {"Location": f"{_MOVED}{request.path}?{urlsplit(request.target).query}"}, b""
        if how == "stall":
            self._closing.wait(30)
        prefix = max((prefix for prefix in self._routes if request.path.startswith(prefix)), key=len, default=None)
        status, headers, body = as_text("Not found", 404) if prefix is None else self._routes[prefix](request)
        if how == "cut":
            return status, {**headers, "Content-Length": len(body)}, body[: len(body) // 2]
        return status, headers, body


class _Handler(BaseHTTPRequestHandler):
    def serve(self):
        parts = urlsplit(self.path)
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = Seen(self.command, self.path, parts.path, parse_qs(parts.query), self.headers, sent)
        status, headers, body = self.server.stand_in.answer(request)
        # The client may have left.
        with suppress(ConnectionError):
            self.send_response(status)
            for name, value in {"Content-Length": len(body), "Connection": "close", **headers}.items():
                self.send_header(name, str(value))
            self.end_headers()
            self.wfile.write(body)

    do_GET = do_POST = serve

    def log_message(self, *_):
        pass
