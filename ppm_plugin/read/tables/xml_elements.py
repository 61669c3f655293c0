"""A small XML document as a tree. Entities, which could expand without bound or name other files, are refused."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat


class BadXml(ValueError):
    """The document is malformed or refused. The message names the part at fault."""


@dataclass
class Element:
    """An XML element. Its name has no namespace prefix."""

    name: str
    attributes: dict[str, str] = field(default_factory=dict)
    text: str = ""
    children: list[Element] = field(default_factory=list)

    def all(self, name: str) -> list[Element]:
        """The children with this name."""
        return [child for child in self.children if child.name == name]


def parse_xml(document: bytes) -> Element:
    """Parse a document into its root element, or raise `BadXml`."""
    open_elements = [Element("")]

    def start(name: str, attributes: dict[str, str]) -> None:
        element = Element(name.rpartition(":")[2], attributes)
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def add_text(text: str) -> None:
        open_elements[-1].text += text

    def refuse(*_: Any) -> None:
        raise BadXml("<!ENTITY>, <!ATTLIST>")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, add_text
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    try:
        parser.Parse(document.lstrip(), True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise BadXml(str(error)) from error
    return open_elements[0].children[0]
