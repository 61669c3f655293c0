"""The web services, reached through QGIS's network classes so that its proxy and its stored accounts hold."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsNetworkAccessManager
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...ppm_plugin.fetch.transport import USER_AGENT, ConnectionLost, Reply, ReplyTooLarge, Request, Service
from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.progress import Progress
from ...ppm_plugin.runtime.text import tr
from .settings import GBIF_URL, WORLDCLIM_URL, address

if TYPE_CHECKING:
    from .run import Run

_Attribute, _Error = QNetworkRequest.Attribute, QNetworkReply.NetworkError
# With these the reply is not whole, whatever status came first.
_BROKEN = (
    _Error.RemoteHostClosedError,
    _Error.TimeoutError,
    _Error.OperationCanceledError,
    _Error.TemporaryNetworkFailureError,
    _Error.UnknownNetworkError,
    _Error.ProxyConnectionClosedError,
    _Error.ProxyAuthenticationRequiredError,
    _Error.ProtocolFailure,
)
_OURS = b"X-Point-Process-Models"
_CHECK_EVERY_MS = 100
_preprocessors: list[str] = []


def gbif(run: Run) -> Service:
    """GBIF's API, for one run."""
    return Service("GBIF", address(GBIF_URL), QgisTransport(), run.progress)


def worldclim(run: Run) -> Service:
    """WorldClim's file server, for one run."""
    return Service("WorldClim", address(WORLDCLIM_URL), QgisTransport(), run.progress)


def _name_ourselves(request: Any) -> None:
    """QGIS overwrites every User-Agent, and then shows all its requests to this. Only ours are changed."""
    if request.hasRawHeader(_OURS):
        request.setRawHeader(b"User-Agent", USER_AGENT.encode())


def remove_preprocessor() -> None:
    """Leave QGIS's requests alone again, when the plugin is unloaded."""
    while _preprocessors:
        QgsNetworkAccessManager.removeRequestPreprocessor(_preprocessors.pop())


class QgisTransport:
    """One exchange at a time. QGIS's blocking request would follow redirects without Range, and has no size limit."""

    def __init__(self) -> None:
        if not _preprocessors:
            _preprocessors.append(QgsNetworkAccessManager.setRequestPreprocessor(_name_ourselves))

    def send(self, request: Request, progress: Progress) -> Reply:
        manager, prepared = QgsNetworkAccessManager.instance(), _prepared(request)
        reply = manager.get(prepared) if request.body is None else manager.post(prepared, request.body)
        try:
            body = _read(reply, request.most_bytes, progress)
            status = reply.attribute(_Attribute.HttpStatusCodeAttribute)
            if not status or reply.error() in _BROKEN:
                raise ConnectionLost(reply.errorString())
            headers = {
                bytes(name).decode("latin-1").lower(): bytes(value).decode("latin-1")
                for name, value in reply.rawHeaderPairs()
            }
            return Reply(int(status), headers, body)
        finally:
            _free(reply)


def _free(reply: Any) -> None:
    """Free a reply now, since a worker thread has no event loop of its own that would.

    PyQt hears of its end later, on the window's thread, and would then take the next reply at the same address for
    the deleted one. So it is not told.
    """
    reply.abort()
    with suppress(TypeError):
        reply.destroyed.disconnect()
    sip.delete(reply)


def _prepared(request: Request) -> Any:
    prepared = QNetworkRequest(QUrl.fromEncoded(request.url.encode()))
    prepared.setRawHeader(_OURS, b"1")
    for name, value in request.headers.items():
        prepared.setRawHeader(name.encode(), value.encode())
    if prepared.hasRawHeader(b"Range"):
        # A range of a compressed file would be of no use.
        prepared.setRawHeader(b"Accept-Encoding", b"identity")
    prepared.setAttribute(_Attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.ManualRedirectPolicy)
    prepared.setAttribute(_Attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
    prepared.setAttribute(_Attribute.CacheSaveControlAttribute, False)
    if request.account:
        _sign(prepared, request.account)
    return prepared


def _sign(prepared: Any, account: str) -> None:
    accounts = QgsApplication.authManager()
    if account in accounts.configIds():
        answer = accounts.updateNetworkRequest(prepared, account)
        if answer[0] if isinstance(answer, tuple) else answer:
            return
    # The value is not shown, because someone may have typed a password there.
    raise PpmError(
        tr(
            "QGIS cannot open the account (ACCOUNT). Choose one of its authentication configurations, and give the "
            "master password when QGIS asks for it."
        )
    )


def _read(reply: Any, most_bytes: int, progress: Progress) -> bytes:
    """Wait for the whole body, with an eye on Cancel and on its size."""
    loop, timer = QEventLoop(), QTimer()
    for signal in (reply.finished, reply.readyRead, timer.timeout):
        signal.connect(loop.quit)
    timer.start(_CHECK_EVERY_MS)
    body = bytearray()
    try:
        while True:
            progress.check()
            if reply.bytesAvailable():
                body += reply.readAll().data()
            if len(body) > most_bytes:
                raise ReplyTooLarge
            if reply.isFinished():
                return bytes(body)
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    finally:
        timer.stop()
