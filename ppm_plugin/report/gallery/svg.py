"""The few shapes that the gallery draws. `element` and `xml_text` escape whatever they are given."""

from __future__ import annotations

import numpy as np

from ...runtime.arrays import Array
from ...write.markup import element, xml_text


def styled(tag: str, style: str, /, *children: str, **attributes: str) -> str:
    """An element with a class of the style sheet."""
    return element(tag, *children, **{"class": style}, **attributes)


def picture(width: float, height: float, description: str, *shapes: str) -> str:
    """An SVG of this size in its own units, described for those who cannot see it."""
    about = {"aria-label": description, "viewBox": f"0 0 {width:.0f} {height:.0f}"}
    return element("svg", *shapes, role="img", **about)


def text(words: str, x: float, y: float, anchor: str = "middle") -> str:
    """Words whose start, middle or end is at this place."""
    return element("text", xml_text(words), x=f"{x:.0f}", y=f"{y:.0f}", **{"text-anchor": anchor})


def line(x: Array, y: Array) -> str:
    """The path data of a line, in whole units. Steps are written in place of positions, because they are shorter."""
    places = np.rint([x, y]).astype(int).T
    steps = np.diff(places, axis=0)
    steps = steps[steps.any(axis=1)].ravel().tolist()
    return f"M{places[0, 0]} {places[0, 1]}l{' '.join(map(str, steps or [0, 0]))}".replace(" -", "-")


def dots(x: Array, y: Array) -> str:
    """The path data of lines without length, whose round ends are dots."""
    steps = np.diff(np.rint([x, y]).astype(int), prepend=0)
    return "M0 0" + "".join(f"m{across} {down}h0" for across, down in steps.T.tolist()).replace(" -", "-")
