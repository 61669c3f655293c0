"""Styles for points and polygons, as the text of .qml files."""

from __future__ import annotations

from ..runtime.text import tr
from .markup import element

# Sizes are in mm.
_LARGEST_DOT, _SMALLEST_DOT = 1.6, 0.6
_INK, _LEFT_OUT = "#1a1a1a", "#e7298a"


def outline(colour: str = _INK, width: float = 0.3, dashed: bool = False) -> str:
    """Polygons without a fill, which would hide the maps below them."""
    line = {"outline_color": colour, "outline_width": width, "outline_style": "dash" if dashed else "solid"}
    return _single(_symbol("fill", "0", style="no", joinstyle="round", **line))


def rimmed_outline() -> str:
    """Polygons without a fill, whose line has a pale rim, so that it shows on the dark colours of a map too."""
    rim, line = (
        _layer("fill", style="no", joinstyle="round", outline_color=colour, outline_width=width)
        for colour, width in (("255,255,255,190", 0.75), ("#000000", 0.35))
    )
    return _single(element("symbol", rim, line, type="fill", name="0", alpha="1"))


def filled(colour: str) -> str:
    """Polygons in one colour. Their edge has it too, so that the smallest show at any scale."""
    return _single(_symbol("fill", "0", color=colour, outline_color=colour, outline_width=0.3))


def left_out() -> str:
    """Records that were not used."""
    return _single(_cross("0", _LARGEST_DOT))


def records(count: int) -> str:
    """Dots for the records that were used, the smaller the greater their `count`, and crosses for the others."""
    size = round(min(max(_LARGEST_DOT * (50 / max(count, 1)) ** 0.2, _SMALLEST_DOT), _LARGEST_DOT), 2)
    rules = [{"label": tr("used"), "filter": '"used" = 1'}, {"label": tr("left out"), "filter": '"used" = 0'}]
    symbols = [
        _symbol("marker", "0", color="#ffffff", outline_color=_INK, outline_width=round(size / 8, 2), size=size),
        _cross("1", size),
    ]
    listed = [element("rule", symbol=str(number), key=f"rule{number}", **rule) for number, rule in enumerate(rules)]
    return _qml("RuleRenderer", element("rules", *listed, key="rules"), element("symbols", *symbols))


def _cross(number: str, size: float) -> str:
    return _symbol("marker", number, name="cross2", outline_color=_LEFT_OUT, outline_width=0.3, size=size)


def _symbol(kind: str, number: str, **properties: object) -> str:
    return element("symbol", _layer(kind, **properties), type=kind, name=number, alpha="1")


def _layer(kind: str, **properties: object) -> str:
    options = [element("Option", name=key, value=str(value), type="QString") for key, value in properties.items()]
    return element("layer", element("Option", *options, type="Map"), **{"class": f"Simple{kind.title()}"})


def _single(symbol: str) -> str:
    return _qml("singleSymbol", element("symbols", symbol))


def _qml(kind: str, *parts: str) -> str:
    renderer = element("renderer-v2", *parts, type=kind)
    return element("qgis", renderer, version="3.22.0", styleCategories="Symbology") + "\n"
