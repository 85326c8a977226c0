"""Builds the wheel: the package's files, and the shared library as the checkout's Makefile makes it."""

from __future__ import annotations

import base64
import hashlib
import re
import subprocess
import sysconfig
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parents[2]
LIBRARY = "build/lib/libicelcd.so.0"


def _version() -> str:
    found = re.search(r"^VERSION := (\S+)", (CHECKOUT / "Makefile").read_text(), re.MULTILINE)
    if not found:
        raise RuntimeError("the Makefile states no version")
    return found[1]


def _record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: str | None = None
) -> str:
    if subprocess.run(["make", "-C", str(CHECKOUT), LIBRARY], check=False).returncode:
        raise SystemExit(
            f"icelcd: the library did not build. `make setup library` in {CHECKOUT} installs what it needs"
        )

    version, tag = _version(), "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"icelcd-{version}.dist-info"
    sources = [path for path in sorted((HERE / "icelcd").iterdir()) if path.is_file()]
    files = {f"icelcd/{path.name}": path.read_bytes() for path in [*sources, CHECKOUT / LIBRARY]}
    files[f"{info}/LICENSE"] = (CHECKOUT / "LICENSE").read_bytes()
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: icelcd\nVersion: {version}\n"
        "Summary: A model of LCD panels that answers on its pins and checks the datasheet's timing\n"
        'Requires-Python: >=3.10\nProvides-Extra: cocotb\nRequires-Dist: cocotb>=1.9; extra == "cocotb"\n'
    ).encode()
    files[f"{info}/WHEEL"] = (
        f"Wheel-Version: 1.0\nGenerator: icelcd\nRoot-Is-Purelib: false\nTag: {tag}\n".encode()
    )
    record = "".join(_record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()

    wheel_name = f"icelcd-{version}-{tag}.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel_name), "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel_name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise SystemExit("icelcd: the package needs the whole tree, which `make dist` packs")
