"""Stands in for what Adafruit's libraries want of CircuitPython. Import it before them."""

import enum
import sys
import time
from unittest import mock

import serial_buses
import wires

Direction = enum.Enum("Direction", "INPUT OUTPUT")

for name in ("board", "busio", "circuitpython_typing", "microcontroller", "pwmio"):
    sys.modules[name] = mock.MagicMock()
sys.modules["digitalio"] = mock.MagicMock(Direction=Direction)
sys.modules["micropython"] = mock.Mock(const=lambda value: value)
mock.patch.object(time, "sleep", wires.sleep).start()


class Bus:
    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass


class I2C(Bus):
    """What is read is what was last written to that register, or its value after reset."""

    def __init__(self, after_reset: dict[int, int]) -> None:
        self.registers = dict(after_reset)
        serial_buses.i2c_idle()

    def writeto(self, address: int, data: bytes, start: int = 0, end: int | None = None) -> None:
        data = data[start:end]
        self.registers.update({data[0] + offset: value for offset, value in enumerate(data[1:])})
        serial_buses.i2c_transfer(address, data)

    def writeto_then_readfrom(self, address: int, data: bytes, answer: bytearray, **bounds: int) -> None:
        register = data[bounds["out_start"]]
        first, end = bounds["in_start"], bounds["in_end"]
        answer[first:end] = bytes(self.registers.get(register + offset, 0) for offset in range(end - first))
        serial_buses.i2c_transfer(address, [register])
        serial_buses.i2c_transfer(address, answer[first:end], read=True)


class SPI(Bus):
    def __init__(self) -> None:
        wires.drive("sck", 0)

    def configure(self, **settings: int) -> None:
        pass

    def write(self, data: bytes, start: int = 0, end: int | None = None) -> None:
        serial_buses.spi_write(data[start:end])


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name

    def switch_to_output(self, value: int = 0) -> None:
        serial_buses.set_pin(self.name, int(value))

    value = property(fset=switch_to_output)
