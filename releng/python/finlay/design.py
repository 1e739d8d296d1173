"""A design, and the jobs on it."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from .element import Element, Value, text
from .results import Result, Run
from .server import FinlayError, InputError, Progress, StrPath, command, shared, warn

_FORMAT = "2"
_PROLOGUE = re.compile(r"(\s*<\?.*?\?>|\s*<!--.*?-->)*\s*", re.DOTALL)


@dataclass(frozen=True)
class Optimum:
    """The best design that a search has found, and in `reached` each goal's worst value there."""

    design: Design
    met: bool
    variables: dict[str, float]
    reached: list[float]
    solves: int


class Design(Element):
    """The root of a .finlay file. Its outputs take its `name`; placed files are in its `folder`."""

    def __init__(self, name: str = "design", **attributes: Value) -> None:
        super().__init__(ElementTree.Element("design", format=_FORMAT))
        self.name = name
        self.folder = Path.cwd()
        self._prologue = ""
        for key, value in attributes.items():
            self[key] = value

    @staticmethod
    def load(file: StrPath) -> Design:
        """Reads a design of any format, with its comments."""
        return Design._of(shared().call("read", {"design": os.fspath(file)}), Path(file).stem)

    def save(self, file: StrPath) -> Path:
        """Writes it as the IDE would, whole or not at all."""
        return Path(self._call("save", None, file=os.fspath(file)))

    def copy(self) -> Design:
        return deepcopy(self)

    def set(self, /, **values: Value) -> Design:
        """Gives variables other expressions, and gives this design."""
        known = {variable["name"]: variable for variable in self.find_all("variable")}
        for name in values.keys() - known.keys():
            raise InputError(f'there is no variable "{name}". Known: {", ".join(known)}.')
        for name, value in values.items():
            known[name]["value"] = value
        return self

    def simulate(
        self,
        frequencies: str | None = None,
        *,
        accuracy: str | None = None,
        setup: str | None = None,
        renormalize: Value | None = None,
        progress: Progress | None = None,
    ) -> Result:
        """Solves at "79GHz" or "65GHz:90GHz:51". What is left out is as the set-up has it."""
        answer = self._call(
            "simulate",
            progress,
            frequencies=frequencies,
            accuracy=accuracy,
            setup=setup,
            renormalize=None if renormalize is None else text(renormalize),
        )
        warn(answer["warnings"])
        return Result.of(answer)

    def sweep(
        self,
        vary: Mapping[str, str | Iterable[Value]],
        frequencies: str | None = None,
        *,
        accuracy: str | None = None,
        setup: str | None = None,
        cache: StrPath | None = None,
        progress: Progress | None = None,
    ) -> list[Run]:
        """Solves every combination of lists or "START:STOP:POINTS", the last changing fastest.

        Solves are kept in the folder `cache`, if one is given, and are not made again.
        """
        design, study = self._with_study(
            "parameterSweep", frequencies=frequencies, accuracy=accuracy, setup=setup
        )
        _vary(study, vary, ";")
        runs = [
            Run(run["variables"], run["result"] and Result.of(run["result"]), run["error"])
            for run in design._run("sweep", study, cache, progress)["runs"]
        ]
        warn(f"the run {run.variables} failed: {run.error}" for run in runs if run.error)
        warn(dict.fromkeys(line for run in runs if run.result for line in run.result.warnings))
        return runs

    def optimize(
        self,
        vary: Mapping[str, str | Iterable[Value]],
        goals: str | Iterable[str],
        *,
        solves: int | None = None,
        accuracy: str | None = None,
        setup: str | None = None,
        cache: StrPath | None = None,
        progress: Progress | None = None,
    ) -> Optimum:
        """Tunes variables within (min, max) or (min, max, grid). This design stays as it is."""
        design, study = self._with_study(
            "optimization", solves=solves, accuracy=accuracy, setup=setup
        )
        _vary(study, vary, ":")
        for goal in [goals] if isinstance(goals, str) else goals:
            study.add("goal", text=goal)
        answer = design._run("optimize", study, cache, progress)
        warn(answer["warnings"])
        tuned = Design._of(answer["design"], self.name)
        tuned.remove(tuned.find("optimization", name=study["name"]))
        return Optimum(
            tuned, answer["met"], answer["variables"], answer["reached"], answer["solves"]
        )

    def export(self, out: StrPath, format: str = "gerber", *options: str) -> list[Path]:
        """Writes to a folder or a .zip file. The options are those of `finlay export`."""
        answer = self.command("export", "--format", format, "--out", out, *options)
        warn(answer["warnings"])
        return [Path(file) for file in answer["files"]]

    def command(
        self, name: str, *options: StrPath | float, progress: Progress | None = None
    ) -> dict[str, Any]:
        """Runs a command such as "check", "line" or "yield" on a copy of it in a file."""
        with tempfile.TemporaryDirectory() as folder:
            file = self.save(Path(folder, self.name + ".finlay"))
            try:
                answer = command(name, file, *options, progress=progress)
            except FinlayError as error:
                raise type(error)(str(error).replace(str(file), self.name)) from None
        answer["warnings"] = [line.replace(str(file), self.name) for line in answer["warnings"]]
        return answer

    def svg(self) -> str:
        """The layout from above, at its true size."""
        with tempfile.TemporaryDirectory() as folder:
            files = self.command("export", "--format", "svg", "--out", folder)["files"]
            return Path(files[0]).read_text(encoding="utf-8")

    def _repr_svg_(self) -> str | None:
        """What a notebook shows. A design that cannot be drawn yet shows as its tag."""
        try:
            return re.sub(r' width="[^"]*" height="[^"]*"', ' width="600"', self.svg(), count=1)
        except InputError as error:
            warn([str(error)])
            return None

    def __str__(self) -> str:
        """Its XML, whose lines the errors count."""
        ElementTree.indent(self._node)
        return self._prologue + ElementTree.tostring(self._node, encoding="unicode")

    @staticmethod
    def _of(form: Mapping[str, str], name: str) -> Design:
        design = Design(name)
        builder = ElementTree.TreeBuilder(insert_comments=True)
        design._node = ElementTree.XML(form["text"], ElementTree.XMLParser(target=builder))
        design._prologue = next(_PROLOGUE.finditer(form["text"])).group()
        design.folder = Path(form["folder"])
        return design

    def _call(self, method: str, progress: Progress | None, **params: object) -> Any:
        form = {"text": str(self), "folder": os.path.abspath(self.folder)}
        return shared().call(method, {"design": form, **params}, progress)

    def _with_study(self, tag: str, **attributes: Value | None) -> tuple[Design, Element]:
        """A copy with one more study, under a name that it does not have yet."""
        design = self.copy()
        name = "script"
        while any("name" in element and element["name"] == name for element in design):
            name += "+"
        return design, design.add(tag, name=name, **attributes)

    def _run(
        self, method: str, study: Element, cache: StrPath | None, progress: Progress | None
    ) -> Any:
        with tempfile.TemporaryDirectory() as folder:
            return self._call(
                method, progress, study=study["name"], cache=os.fspath(cache or folder)
            )


def _vary(study: Element, vary: Mapping[str, str | Iterable[Value]], separator: str) -> None:
    for name, values in vary.items():
        joined = values if isinstance(values, str) else separator.join(map(text, values))
        study.add("vary", variable=name, values=joined)
