"""Finds the Finlay to run."""

from __future__ import annotations

import json
import os
import shutil
from importlib import metadata
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname


def find() -> str | None:
    """FINLAY_LAUNCHER, or else the Finlay that this package came with, or else that on the PATH."""
    named = os.environ.get("FINLAY_LAUNCHER")
    if named:
        return named
    name = "finlay.cmd" if os.name == "nt" else "finlay"
    for source in (Path(__file__).resolve().parent.parent, *_installed_from()):
        # The package is in python of an installation, and in releng/python of a checkout.
        for home in (source.parent, source.parent.parent):
            if (source / "backend" / "packing.py").is_file() and (home / name).is_file():
                return str(home / name)
    return shutil.which(name)


def _installed_from() -> list[Path]:
    """The folder that pip was given, which it notes as PEP 610 asks."""
    try:
        note = metadata.distribution("finlay").read_text("direct_url.json")
    except metadata.PackageNotFoundError:
        return []
    url = urlparse(json.loads(note)["url"] if note else "")
    return [Path(url2pathname(url.path))] if url.scheme == "file" else []
