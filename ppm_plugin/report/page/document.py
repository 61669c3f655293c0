"""A report: one self-contained HTML page. All text is escaped here, so nothing from a user's data becomes markup."""

from __future__ import annotations

import base64
import io
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from itertools import groupby
from typing import Any, Callable, NamedTuple

from ...runtime.errors import PpmError, import_optional
from ...runtime.findings import Grade
from ...runtime.progress import Progress
from ...runtime.tables import Row, Table
from ...runtime.text import distinct_names, listing, show, tr
from ...runtime.version import VERSION
from .references import cited_in

MOST_ROWS = 300
# A longer table is folded away. Of a ranking, so many rows stay.
_MOST_OPEN_ROWS, _FIRST_RANKS = 12, 10
# A longer word, such as a file's name, may be broken anywhere.
_LONGEST_WORD = 16
_STYLE = """
html { font-size: 16px }
body { font: 1rem/1.5 system-ui, sans-serif; color: #1d2228; background: #fff; max-width: 56rem; margin: 2rem auto;
       padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.7rem; line-height: 1.2 }
h2 { font-size: 1.2rem; margin-top: 2.2rem; border-bottom: 1px solid #d5d9de }
h3 { font-size: 1rem; margin-bottom: 0 }
.warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: .1rem 1rem }
.verdict { border-left: 6px solid; padding: .1rem 1rem; margin: 1rem 0 }
.verdict > p:first-child { font-size: 1.2rem; font-weight: 600 }
.good { background: #e6f5f0; border-color: #009e73 }
.care { background: #fff6e0; border-color: #e69f00 }
.bad { background: #fdebe3; border-color: #d55e00 }
.table { overflow-x: auto }
table { border-collapse: collapse; font-size: .9rem; margin: .8rem 0; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .55rem; border-bottom: 1px solid #e3e6ea; text-align: left; vertical-align: top }
th { border-bottom: 2px solid #9aa3ad }
.number { text-align: right }
td.number { white-space: nowrap }
.long { overflow-wrap: anywhere; min-width: 6rem }
details { margin: .8rem 0 }
summary { cursor: pointer; color: #0b5f94 }
figure { margin: 1rem 0 }
img { max-width: 100%; display: block; margin: 0 auto .3rem }
figcaption, footer { font-size: .9rem; color: #4d5661 }
footer { margin-top: 3rem }
pre { background: #f3f5f7; padding: .8rem; white-space: pre-wrap; font-size: .85rem; overflow-wrap: anywhere }
@page { margin: 16mm }
@media print {
  html { font-size: 13px; -webkit-print-color-adjust: exact; print-color-adjust: exact }
  body { max-width: none; margin: 0; padding: 0 }
  h2, h3, summary { break-after: avoid }
  figure, tr, li, .verdict, body > .table { break-inside: avoid }
  footer { margin-top: 1rem; break-before: avoid }
  .table { overflow-x: visible }
  summary { color: inherit; list-style: none }
  details::details-content { content-visibility: visible }
}
"""


class Number(str):
    """A number that is already formatted."""


def fixed(value: float | None, decimals: int = 2) -> Number:
    """A number with so many decimals, or blank if it is missing or not finite."""
    return Number("" if value is None or value != value or abs(value) == float("inf") else f"{value:.{decimals}f}")


def _bullets(points: Sequence[str]) -> str:
    return "<ul>" + "".join(f"<li>{escape(point)}</li>" for point in points) + "</ul>"


def _table_row(tag: str, row: Row, numeric: Sequence[bool]) -> str:
    cells = []
    for text, is_number in zip(map(show, row), numeric):
        is_long = any(len(word) > _LONGEST_WORD for word in text.split(" "))
        mark = ' class="number"' if is_number else ' class="long"' if is_long else ""
        cells.append(f"<{tag}{mark}>{escape(text)}</{tag}>")
    return f"<tr>{''.join(cells)}</tr>"


class Drawing(NamedTuple):
    """A figure, kept so that it can be drawn again for print. `numbers` gives what it shows."""

    name: str
    size: tuple[float, float]
    draw: Callable[[Any], None]
    numbers: Callable[[], Table] | None

    def render(self, dots_an_inch: int, formats: Sequence[str]) -> list[bytes]:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        padding, images = {"w_pad": 0.09, "h_pad": 0.07}, []
        figure = Figure(self.size, dpi=dots_an_inch, facecolor="white", constrained_layout=padding)
        canvas = FigureCanvasAgg(figure)
        with warnings.catch_warnings():
            # A letter that the font lacks is no fault of the fit; the tables show the name in full.
            warnings.filterwarnings("ignore", "Glyph|Matplotlib currently")
            self.draw(figure)
            for kind in formats:
                image = io.BytesIO()
                if kind == "png":
                    canvas.print_png(image, metadata={"Software": None})
                else:
                    figure.savefig(image, format=kind, dpi=dots_an_inch, metadata={"Date": None})
                images.append(image.getvalue())
        return images


class Report:
    """A page, built from the top down.

    Without `shown`, figures are only kept, for a caller that wants their files and not the page.
    """

    def __init__(self, title: str, progress: Progress, shown: bool = True) -> None:
        self.title, self.progress, self._shown = title, progress, shown
        self.drawings: list[Drawing] = []
        self._body: list[str] = []
        self._verdict = ""
        self._is_folded = False

    def verdict(self, grade: Grade, headline: str, points: Sequence[str]) -> None:
        """Open the page with a box in the grade's colour."""
        tone = ("good", "care", "bad")[grade]
        self._verdict = f'<div class="verdict {tone}"><p>{escape(headline)}</p>{_bullets(points)}</div>'

    def bullets(self, points: Sequence[str]) -> None:
        self._body.append(_bullets(points))

    def methods(self, sentences: Sequence[str]) -> None:
        """Add the methods, and the works that they cite. A line break among the sentences ends a paragraph."""
        self.section(tr("Methods"))
        for is_break, paragraph in groupby(sentences, lambda sentence: sentence == "\n"):
            if not is_break:
                self.text(*paragraph)
        self.bullets(cited_in(" ".join(sentences)))

    def section(self, heading: str) -> None:
        self._body.append(f"<h2>{escape(heading)}</h2>")

    def subsection(self, heading: str) -> None:
        self._body.append(f"<h3>{escape(heading)}</h3>")

    def text(self, *sentences: str) -> None:
        """Add a paragraph of the sentences that are not empty."""
        self._body.append(f"<p>{escape(' '.join(filter(None, sentences)))}</p>")

    @contextmanager
    def folded(self, summary: str) -> Iterator[None]:
        """Fold what is added within behind a line that opens it. On paper it is open."""
        self._body.append(f"<details><summary>{escape(summary)}</summary>")
        was_folded, self._is_folded = self._is_folded, True
        yield
        self._is_folded = was_folded
        self._body.append("</details>")

    def table(self, header: Sequence[str], rows: Iterable[Row], ranked: bool = False) -> None:
        """Add a table. A long one is folded away, but for its first rows if it is `ranked`."""
        rows = list(rows)
        if len(rows) > _MOST_OPEN_ROWS and not self._is_folded:
            summary = tr("Table of {count} rows: {columns}", count=len(rows), columns=listing(header, 4))
            if ranked:
                self.table(header, rows[:_FIRST_RANKS])
                rows, summary = rows[_FIRST_RANKS:], tr("The next {count} rows", count=len(rows) - _FIRST_RANKS)
            with self.folded(summary):
                self.table(header, rows)
            return
        numeric = [any(isinstance(row[column], (int, float, Number)) for row in rows) for column in range(len(header))]
        head = _table_row("th", header, numeric)
        body = "\n".join(_table_row("td", row, numeric) for row in rows[:MOST_ROWS])
        self._body.append(f'<div class="table"><table><thead>{head}</thead>\n{body}</table></div>')
        if len(rows) > MOST_ROWS:
            self.text(
                tr(
                    "The first {shown} of {count} rows are shown; the table output holds them all.",
                    shown=MOST_ROWS,
                    count=len(rows),
                )
            )

    def figure(
        self,
        caption: str,
        size: tuple[float, float],
        draw: Callable[[Any], None],
        name: str = "figure",
        numbers: Callable[[], Table] | None = None,
    ) -> None:
        """Add a figure.

        `draw` gets a matplotlib Figure of this size in inches. `name` is that of its files.
        """
        try:
            import_optional("matplotlib.figure", tr("Figures in the report"))
        except PpmError as error:
            self.progress.warn(str(error))
            return
        drawing = Drawing(distinct_names([name], [other.name for other in self.drawings])[0], size, draw, numbers)
        self.drawings.append(drawing)
        if self._shown:
            encoded = base64.b64encode(self.progress.wait_for(lambda: drawing.render(120, ["png"])[0])).decode()
            # In rem, so that it shrinks with the text on paper.
            width = f"width: {6 * size[0]:.1f}rem"
            image = f'<img alt="{escape(caption)}" style="{width}" src="data:image/png;base64,{encoded}">'
            self._body.append(f"<figure>{image}<figcaption>{escape(caption)}</figcaption></figure>")
            self.progress.advance(1 - 0.7 ** len(self.drawings))

    def html(self, command: str, run_warnings: Sequence[str]) -> str:
        """The whole page, with the run's warnings at the top and its command at the end."""
        warned = [warning for warning in run_warnings if escape(warning) not in self._verdict]
        box = f'<div class="warnings"><p><strong>{escape(tr("Warnings"))}</strong></p>{_bullets(warned)}</div>'
        return "\n".join(
            [
                '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
                '<meta name="viewport" content="width=device-width, initial-scale=1">',
                f"<title>{escape(self.title)}</title><style>{_STYLE}</style></head><body>",
                f"<h1>{escape(self.title)}</h1>",
                self._verdict,
                box if warned else "",
                *self._body,
                f"<h2>{escape(tr('To repeat this run'))}</h2><pre>{escape(command)}</pre>",
                f"<footer>Point Process Models {VERSION}</footer></body></html>\n",
            ]
        )
