"""Builds, solves and exports microwave boards, through one `finlay serve` that stays running.

The way in is `Design`. Its tags and attributes are those of the .finlay file.
"""

from .design import Design, Optimum
from .element import Element
from .results import Result, Run
from .server import FinlayError, FinlayWarning, InputError, Progress, Server, command

__all__ = [
    "Design",
    "Element",
    "FinlayError",
    "FinlayWarning",
    "InputError",
    "Optimum",
    "Progress",
    "Result",
    "Run",
    "Server",
    "command",
]
