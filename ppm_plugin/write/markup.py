"""Writing XML. The standard library's writer comes with a parser that the plugin repository's scanner refuses."""

from __future__ import annotations

import re
from html import escape


def xml_text(text: str) -> str:
    """Escape text for use between tags or in an attribute. Control characters, which XML forbids, become spaces."""
    return escape(re.sub(r"[\x00-\x1f]", " ", text), quote=False).replace('"', "&quot;")


def element(tag: str, /, *children: str, **attributes: str) -> str:
    """An XML element as text. `children` are other elements, or text from `xml_text`."""
    pairs = "".join(f' {name}="{xml_text(value)}"' for name, value in attributes.items())
    return f"<{tag}{pairs}>{''.join(children)}</{tag}>"
