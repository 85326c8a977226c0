"""Has RPLCD print a text on the stand-in modules beside this file, and prints the edges as a VCD."""

import argparse
import sys
import time
from unittest import mock

import RPLCD.gpio
import RPLCD.i2c
import wires
from RPi import GPIO

SMILEY = (0x00, 0x0A, 0x0A, 0x00, 0x11, 0x11, 0x0E, 0x00)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("bus", choices=("4", "8", "backpack", "mcp23008", "mcp23017-A", "mcp23017-B"))
    parser.add_argument("size", help="COLSxROWS")
    parser.add_argument("rom", choices=("A00", "A02"))
    parser.add_argument("text", help="| starts a new row, and @ is a user glyph")
    arguments = parser.parse_args()
    columns, rows = map(int, arguments.size.split("x"))
    panel = {"cols": columns, "rows": rows, "charmap": arguments.rom}

    with mock.patch.object(time, "sleep", wires.sleep):
        if arguments.bus == "backpack":
            lcd = RPLCD.i2c.CharLCD("PCF8574", 0x27, **panel)
        elif arguments.bus.startswith("mcp"):
            chip, _, port = arguments.bus.upper().partition("-")
            lcd = RPLCD.i2c.CharLCD(chip, 0x20, expander_params={"gpio_bank": port}, **panel)
        else:
            data = list(range(18 - int(arguments.bus), 18))  # D7 is on pin 17
            lcd = RPLCD.gpio.CharLCD(GPIO.BCM, pin_rs=2, pin_rw=3, pin_e=4, pins_data=data, **panel)
        lcd.write_string("to be cleared")
        lcd.clear()
        lcd.create_char(1, SMILEY)
        lcd.write_string(arguments.text.replace("|", "\r\n").replace("@", "\x01"))
    wires.write_vcd(sys.stdout)


if __name__ == "__main__":
    main()
