"""I2C and SPI masters on the wires. Every I2C byte is acknowledged."""

from collections.abc import Iterable

import wires

_I2C_QUARTER_CLOCK_NS = 2500
_I2C_HOLD_NS = 500
_SPI_HALF_CLOCK_NS = 500


def _step(name: str, level: int, quarters: int) -> None:
    wires.drive(name, level)
    wires.wait(quarters * _I2C_QUARTER_CLOCK_NS)


def _clock(bit: int) -> None:
    wires.drive("scl", 0)
    wires.wait(_I2C_HOLD_NS)
    wires.drive("sda", bit)
    wires.wait(2 * _I2C_QUARTER_CLOCK_NS - _I2C_HOLD_NS)
    _step("scl", 1, 2)


def i2c_idle() -> None:
    _step("scl", 1, 0)
    _step("sda", 1, 2)


def i2c_transfer(address: int, data: Iterable[int], read: bool = False) -> None:
    """A read shows these bytes, and the master refuses the last."""
    sent = [address << 1 | read, *data]
    _step("sda", 0, 2)  # START
    for index, byte in enumerate(sent):
        for position in reversed(range(8)):
            _clock(byte >> position & 1)
        _clock(int(read and index == len(sent) - 1))
    _clock(0)
    _step("sda", 1, 2)  # STOP


def spi_write(data: Iterable[int]) -> None:
    for byte in data:
        for position in reversed(range(8)):
            wires.drive("mosi", byte >> position & 1)
            for level in (1, 0):
                wires.wait(_SPI_HALF_CLOCK_NS)
                wires.drive("sck", level)


def set_pin(name: str, level: int) -> None:
    wires.drive(name, level)
    wires.wait(10_000)
