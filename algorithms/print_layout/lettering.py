"""Text that fits its place on the page, and is never taken for an expression."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsLayoutUtils
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor, QFont

from ..adapters import compat

# QGIS would break a line again if it only just fitted.
_SLACK = 0.96


def font(points: float, bold: bool = False) -> QFont:
    result = QFont()
    result.setPointSizeF(points)
    result.setBold(bold)
    return result


def wrapped(text: str, face: QFont, width: float, most_lines: int) -> list[str]:
    """Break text into lines of at most `width` mm, within a word if need be. What is left over becomes "…"."""

    def fits(line: str) -> bool:
        return QgsLayoutUtils.textWidthMM(face, line) <= _SLACK * width

    lines: list[str] = []
    rest = " ".join(text.split())
    while rest and len(lines) < most_lines:
        end = 1
        while end < len(rest) and fits(rest[: end + 1]):
            end += 1
        if end < len(rest):
            # File names break well at their underscores and hyphens.
            breaks = [found.end() for found in re.finditer(r" |[_/-](?=.)", rest[: end + 1])]
            end = max(breaks, default=end)
        lines.append(rest[:end].strip())
        rest = rest[end:].strip()
    if rest:
        lines[-1] = lines[-1][:-2] + "…"
    return lines


def add_label(
    layout: Any, name: str, text: str, face: QFont, room: QRectF, most_lines: int, colour: str = "#000000"
) -> QgsLayoutItemLabel:
    """Put text at the top of `room`, in a label that is as high as its lines need."""
    lines = wrapped(text, face, room.width(), most_lines)
    label = QgsLayoutItemLabel(layout)
    label.setId(name)
    # A label evaluates [% %] and $CURRENT_DATE, but not what an expression gives.
    label.setText(re.sub(r"\[(?=%)|\$", lambda sign: f"[%'{sign[0]}'%]", "\n".join(lines)))
    compat.set_label_font(label, face, QColor(colour))
    layout.addLayoutItem(label)
    height = 1.15 * len(lines) * QgsLayoutUtils.fontHeightMM(face) + 1
    label.attemptSetSceneRect(QRectF(room.left(), room.top(), room.width(), height))
    return label
