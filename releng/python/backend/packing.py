"""The build backend of PEP 517.

Setuptools writes into the source folder, which an installation does not allow, and it must be
downloaded first, which a cluster may not allow.
"""

from __future__ import annotations

import base64
import email
import hashlib
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
METADATA = (ROOT / "PKG-INFO").read_bytes()
STEM = "finlay-" + email.message_from_bytes(METADATA)["Version"]
WHEEL = b"Wheel-Version: 1.0\nGenerator: finlay\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def _sources(*patterns: str) -> dict[str, Path]:
    return {
        file.relative_to(ROOT).as_posix(): file
        for pattern in ("finlay/*.py", "finlay/py.typed", *patterns)
        for file in sorted(ROOT.glob(pattern))
    }


def _record(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    files = {name: file.read_bytes() for name, file in _sources().items()}
    info = f"{STEM}.dist-info"
    files[f"{info}/METADATA"] = METADATA
    files[f"{info}/WHEEL"] = WHEEL
    records = "".join(_record(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{records}{info}/RECORD,,\n".encode()
    path = Path(wheel_directory, f"{STEM}-py3-none-any.whl")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return path.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    path = Path(sdist_directory, f"{STEM}.tar.gz")
    with tarfile.open(path, "w:gz") as archive:
        for name, file in _sources("PKG-INFO", "pyproject.toml", "backend/*.py").items():
            archive.add(file, f"{STEM}/{name}")
    return path.name
