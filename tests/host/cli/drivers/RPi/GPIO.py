"""Stands in for RPi.GPIO. Pin N is the wire gpioN."""

import wires

BOARD, BCM, OUT = 10, 11, 0

_CALL_NS = 1000  # assumed: about what a call from Python takes on a Raspberry Pi


def setmode(mode: int) -> None:
    assert mode in (BOARD, BCM)


def setup(pin: int, direction: int) -> None:
    assert direction == OUT
    wires.drive(f"gpio{pin}", 0)


def output(pin: int, level: int) -> None:
    wires.wait(_CALL_NS)
    wires.drive(f"gpio{pin}", int(bool(level)))
