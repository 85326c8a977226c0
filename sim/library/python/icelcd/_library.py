"""icelcd.h, through ctypes."""

from __future__ import annotations

import ctypes
from ctypes import c_char_p, c_int, c_int32, c_int64, c_uint32, c_void_p
from pathlib import Path

SONAME = "libicelcd.so.0"
OK, FAIL, ERROR = range(3)
NEVER = 2**63 - 1

PINS = {f"d{line}": 1 << line for line in range(8)} | {
    "d": 0xFF,
    "e": 1 << 8,
    "rs": 1 << 9,
    "rw": 1 << 10,
    "scl": 1 << 11,
    "sda": 1 << 12,
    "rst_n": 1 << 13,
    "backlight": 1 << 14,
    "e2": 1 << 16,
    "sck": 1 << 17,
    "mosi": 1 << 18,
    "cs_n": 1 << 19,
    "dc": 1 << 20,
}
PULLED_UP = PINS["d"] | PINS["scl"] | PINS["sda"] | PINS["rst_n"]


class Error(Exception):
    """The model cannot do what it was asked: a bad option, say, or a time that runs backwards."""


def _load() -> ctypes.CDLL:
    """pip puts the library inside the package; make puts both under one prefix."""
    package = Path(__file__).resolve().parent
    for path in (package / SONAME, package / "../../../../lib" / SONAME):
        if path.exists():
            return ctypes.CDLL(str(path))
    return ctypes.CDLL(SONAME)


c = _load()
for _name, (_result, *_arguments) in {
    "version": (c_char_p,),
    "new": (c_void_p,),
    "free": (None, c_void_p),
    "open": (c_int, c_void_p, c_char_p, c_uint32),
    "error": (c_char_p, c_void_p),
    "finish": (c_int, c_void_p, c_int64),
    "drive": (c_int, c_void_p, c_int64, c_uint32, c_uint32),
    "read": (c_int32, c_void_p, c_int64),
    "wires": (c_int, c_void_p, c_int64, c_uint32, c_uint32),
    "driven": (c_uint32, c_void_p),
    "driven_high": (c_uint32, c_void_p),
    "next": (c_int64, c_void_p),
    "set_time_step": (c_int, c_void_p, c_int64),
    "wired": (c_int32, c_void_p),
    "rows": (c_int, c_void_p),
    "row": (c_char_p, c_void_p, c_int),
    "news": (c_char_p, c_void_p),
    "report": (c_char_p, c_void_p, c_char_p),
}.items():
    _function = getattr(c, f"icelcd_{_name}")
    _function.restype, _function.argtypes = _result, _arguments


def version() -> str:
    return str(c.icelcd_version().decode())


def pin_bits(name: str) -> int:
    if name not in PINS:
        raise Error(f"there is no pin {name!r}; the pins are {', '.join(PINS)}")
    return PINS[name]
