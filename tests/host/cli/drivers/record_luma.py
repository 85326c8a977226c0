"""Has luma draw two random pictures. Prints the edges as a VCD, and saves the second picture."""

import argparse
import sys
from unittest import mock

import pictures
import serial_buses
import smbus
import wires

sys.modules["cbor2"] = mock.Mock()  # only its character fonts need that

import luma.core.interface.serial  # noqa: E402
import luma.lcd.device  # noqa: E402
import luma.oled.device  # noqa: E402
from PIL import Image  # noqa: E402

PINS = {24: "dc", 25: "rst_n", 18: "backlight"}


class Spidev:
    def open(self, port: int, device: int) -> None:
        serial_buses.set_pin("cs_n", 1)

    def writebytes(self, data: list[int]) -> None:
        serial_buses.set_pin("cs_n", 0)
        serial_buses.spi_write(data)
        serial_buses.set_pin("cs_n", 1)

    def close(self) -> None:
        pass


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("chip", choices=("ssd1306", "sh1106", "st7567", "pcd8544"))
    parser.add_argument("bus", choices=("i2c", "spi"))
    parser.add_argument("size", help="WIDTHxHEIGHT")
    parser.add_argument("seed", type=int)
    parser.add_argument("picture", help="the file to save it in")
    arguments = parser.parse_args()
    width, height = map(int, arguments.size.split("x"))

    gpio = mock.Mock(LOW=0, HIGH=1, output=lambda pin, level: serial_buses.set_pin(PINS[pin], level))
    if arguments.bus == "i2c":
        port = luma.core.interface.serial.i2c(smbus.SMBus(1))
    else:
        wires.drive("sck", 0)
        port = luma.core.interface.serial.spi(Spidev(), gpio)
    if hasattr(luma.oled.device, arguments.chip):
        device = getattr(luma.oled.device, arguments.chip)(port, width=width, height=height)
    else:
        device = getattr(luma.lcd.device, arguments.chip)(port, gpio=gpio, active_low=False)

    for seed in (-arguments.seed - 1000, arguments.seed):
        dots = pictures.random_dots(width, height, seed)
        image = Image.new("1", (width, height))
        image.putdata([255 * dot for row in dots for dot in row])
        device.display(image)
    pictures.save_dots(dots, arguments.picture)
    wires.write_vcd(sys.stdout)


if __name__ == "__main__":
    main()
