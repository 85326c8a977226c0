"""Wires on a simulated clock, which the stand-in modules drive and the record_ programs save."""

from typing import TextIO

now_ns = 0
_changes: list[tuple[int, str, int]] = []


def wait(nanoseconds: int) -> None:
    global now_ns
    now_ns += nanoseconds


def sleep(seconds: float) -> None:
    wait(round(seconds * 1e9))


def drive(name: str, level: int) -> None:
    _changes.append((now_ns, name, level))


def write_vcd(out: TextIO) -> None:
    out.write("$timescale 1 ns $end\n")
    for name in sorted({name for _, name, _ in _changes}):
        out.write(f"$var wire 1 {name} {name} $end\n")
    out.write("$enddefinitions $end\n")
    for time_ns, name, level in _changes:
        out.write(f"#{time_ns} {level}{name}\n")
    out.write(f"#{now_ns}\n")
