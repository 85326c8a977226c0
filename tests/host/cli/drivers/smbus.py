"""Stands in for smbus."""

import serial_buses


class SMBus:
    def __init__(self, port: int) -> None:
        self.port = port
        serial_buses.i2c_idle()

    def write_byte(self, address: int, value: int) -> None:
        serial_buses.i2c_transfer(address, [value])

    def write_byte_data(self, address: int, register: int, value: int) -> None:
        serial_buses.i2c_transfer(address, [register, value])

    def write_i2c_block_data(self, address: int, register: int, values: list[int]) -> None:
        serial_buses.i2c_transfer(address, [register, *values])
