"""The client's end of `finlay serve`."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import subprocess
import threading
import warnings
from collections.abc import Iterable, Mapping
from typing import IO, Any, Callable, Optional, Union, cast

from . import launcher

StrPath = Union[str, "os.PathLike[str]"]
Progress = Callable[[str, float, Optional[float]], object]
"""Hears the phase, the share that is done and the seconds left. An exception in it cancels."""

_BAD_INPUT = (2, -32602)
_MESSAGE_START = '{"jsonrpc"'


class FinlayError(Exception):
    """A job has failed, or the server has died."""


class InputError(FinlayError, ValueError):
    """A design, a file or an argument cannot be used. The message names the place and the cause."""


class FinlayWarning(UserWarning):
    """Something is doubtful in a design or in its result."""


class Server:
    """One `finlay serve`. It starts with the first call, and again after it has died.

    Calls take turns. It ends with this process, however that ends.
    """

    def __init__(self, launcher: StrPath | None = None) -> None:
        self._launcher = launcher
        self._process: subprocess.Popen[str] | None = None
        self._folder = ""
        self._requests = 0
        self._turn = threading.Lock()

    def call(
        self, method: str, params: Mapping[str, object], progress: Progress | None = None
    ) -> Any:
        """Gives a job's result. Ctrl-C cancels the job, and leaves the server ready."""
        with self._turn:
            self._requests += 1
            number = self._requests
            self._start()
            try:
                self._send({"id": number, "method": method, "params": params})
                answer = self._answer(number, progress)
            except BaseException:
                self._send({"method": "cancel", "params": {"id": number}})
                raise
        if "error" in answer:
            kind = InputError if answer["error"]["code"] in _BAD_INPUT else FinlayError
            raise kind(answer["error"]["message"])
        return answer["result"]

    def close(self) -> None:
        """Ends the process, which gives its memory back."""
        process, self._process = self._process, None
        if process:
            for stream in (process.stdin, process.stdout):
                with contextlib.suppress(OSError):
                    cast(IO[str], stream).close()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:
                # A forked copy of this process holds the pipes open.
                process.terminate()
                process.wait()

    def __enter__(self) -> Server:
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()

    def _start(self) -> None:
        # The server reads relative paths from the folder that it was started in.
        if self._process and self._process.poll() is None and self._folder == os.getcwd():
            return
        self.close()
        program = self._launcher or launcher.find()
        advice = "Put Finlay's launcher on the PATH, or name it in FINLAY_LAUNCHER."
        if not program:
            raise FinlayError(f"finlay was not found. {advice}")
        try:
            self._process = subprocess.Popen(
                [program, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
                start_new_session=True,  # Ctrl-C is for the job, and not for the server.
            )
        except OSError as error:
            raise FinlayError(f"cannot run {program}: {error.strerror}. {advice}") from None
        self._folder = os.getcwd()

    def _send(self, message: Mapping[str, object]) -> None:
        line = json.dumps({"jsonrpc": "2.0", **message}, allow_nan=False)
        # If the server is gone, reading its answer tells why.
        with contextlib.suppress(OSError):
            if self._process:
                print(line, file=self._process.stdin, flush=True)

    def _answer(self, number: int, progress: Progress | None) -> dict[str, Any]:
        """Passes over what belongs to cancelled requests, and what native code has printed."""
        process = cast("subprocess.Popen[str]", self._process)
        for line in cast(IO[str], process.stdout):
            start = line.find(_MESSAGE_START)
            if start < 0 or not line.endswith("\n"):
                continue
            message: dict[str, Any] = json.loads(line[start:])
            if message.get("id") == number:
                return message
            step = message.get("params", {})
            if progress and step.get("id") == number:
                progress(step["phase"], step["done"], step["secondsLeft"])
        self.close()
        raise FinlayError(
            f"finlay serve ended with status {process.returncode}, and its standard error may"
            " say why. The next call starts it again."
        )


_shared: dict[int, Server] = {}


def shared() -> Server:
    """The server of this process. A forked one gets its own."""
    return _shared.setdefault(os.getpid(), Server())


atexit.register(lambda: shared().close())


def warn(texts: Iterable[str]) -> None:
    """Passes on a job's warnings, as coming from the caller of the function that calls this."""
    for text in texts:
        warnings.warn(text, FinlayWarning, stacklevel=3)


def command(*arguments: StrPath | float, progress: Progress | None = None) -> dict[str, Any]:
    """Runs any command of the command line, and gives what --json prints, with `exitStatus`."""
    words = [os.fspath(word) if isinstance(word, os.PathLike) else str(word) for word in arguments]
    return cast("dict[str, Any]", shared().call("command", {"arguments": words}, progress))
