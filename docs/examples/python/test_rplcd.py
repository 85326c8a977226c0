"""RPLCD, unchanged, on a stand-in for the smbus module.

`test_rplcd.py 10` plants a bug: every wait is ten times too short.
"""

import sys
import time
import types

import icelcd

HASTE = float(sys.argv[1]) if len(sys.argv) > 1 else 1
panel = icelcd.Panel("--panel hd44780 --bus pcf8574")


class SMBus:
    def __init__(self, port: int) -> None:
        pass

    def write_byte(self, address: int, byte: int) -> None:
        panel.i2c(address, bytes([byte]))


def main() -> None:
    smbus = sys.modules["smbus"] = types.ModuleType("smbus")
    vars(smbus)["SMBus"] = SMBus
    vars(time)["sleep"] = lambda seconds: panel.sleep(seconds / HASTE)
    from RPLCD.i2c import CharLCD

    with panel:
        lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2, charmap="A00")
        lcd.write_string("Hello from\r\nPython")
    assert panel.screen == ["Hello from", "Python"]


main()
