"""The tags of a design. The server knows which there are, and names any that is wrong."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Union
from xml.etree import ElementTree

import numpy as np

Value = Union[str, float, "np.number[Any]"]
"""An expression such as "w/2 + 4 mil", a number in the design's unit, or a bool."""


def text(value: object) -> str:
    """A value as the file writes it."""
    return str(value).lower() if isinstance(value, (bool, np.bool_)) else str(value)


class Element:
    """One tag. `element["width"]` is an attribute, and `from_` is the keyword for `from`."""

    def __init__(self, node: ElementTree.Element) -> None:
        self._node = node

    @property
    def tag(self) -> str:
        return self._node.tag

    def add(self, tag: str, /, **attributes: Value | None) -> Element:
        """Appends a tag inside this one, and gives it. An attribute that is None is left out."""
        child = Element(ElementTree.SubElement(self._node, tag))
        for name, value in attributes.items():
            if value is not None:
                child[name.removesuffix("_")] = value
        return child

    def add_points(self, points: Iterable[Iterable[Value]]) -> Element:
        """Appends a `point` for each pair of x and y, and gives this element."""
        for x, y in points:
            self.add("point", x=x, y=y)
        return self

    def find_all(self, tag: str, /, **attributes: Value) -> list[Element]:
        """The elements at any depth that have a tag and some attributes, in the file's order."""
        wanted = {name.removesuffix("_"): text(value) for name, value in attributes.items()}
        return [
            Element(node)
            for node in self._node.iter(tag)
            if node is not self._node and wanted.items() <= node.attrib.items()
        ]

    def find(self, tag: str, /, **attributes: Value) -> Element:
        """The only such element."""
        found = self.find_all(tag, **attributes)
        if len(found) != 1:
            words = "".join(f' {name}="{text(value)}"' for name, value in attributes.items())
            raise LookupError(f"<{self.tag}> holds {len(found)} of <{tag}{words}>, and not one.")
        return found[0]

    def remove(self, element: Element) -> None:
        """Takes out an element at any depth."""
        for parent in self._node.iter():
            if element._node in list(parent):
                parent.remove(element._node)
                return
        raise LookupError(f"<{self.tag}> does not hold that <{element.tag}>.")

    def __getitem__(self, name: str) -> str:
        return self._node.attrib[name]

    def __setitem__(self, name: str, value: Value) -> None:
        self._node.set(name, text(value))

    def __delitem__(self, name: str) -> None:
        del self._node.attrib[name]

    def __contains__(self, name: str) -> bool:
        return name in self._node.attrib

    def __iter__(self) -> Iterator[Element]:
        """The tags directly inside it, without the comments."""
        return (Element(node) for node in list(self._node) if isinstance(node.tag, str))

    def __repr__(self) -> str:
        words = "".join(f' {name}="{value}"' for name, value in self._node.attrib.items())
        return f"<{self.tag}{words}>"
