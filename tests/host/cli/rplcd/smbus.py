"""Stands in for smbus: a 100 kHz master, and a device that acknowledges every byte."""

import wires

_QUARTER_CLOCK_NS = 2500


def _step(name: str, level: int, quarters: int) -> None:
    wires.drive(name, level)
    wires.wait(quarters * _QUARTER_CLOCK_NS)


def _clock(bit: int) -> None:
    _step("scl", 0, 1)
    _step("sda", bit, 1)
    _step("scl", 1, 2)


class SMBus:
    def __init__(self, port: int) -> None:
        self.port = port
        _step("scl", 1, 0)
        _step("sda", 1, 2)

    def write_byte(self, address: int, value: int) -> None:
        _step("sda", 0, 2)  # START
        for byte in (address << 1, value):
            for position in reversed(range(8)):
                _clock(byte >> position & 1)
            _clock(0)  # the device's ACK
        _clock(0)
        _step("sda", 1, 2)  # STOP
