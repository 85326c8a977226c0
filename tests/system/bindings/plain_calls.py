"""The Python package's plain calls. Prints where it found the library."""

import unittest
from pathlib import Path

import icelcd


def strobe(lcd: icelcd.Panel, rs: int, byte: int | None) -> int:
    lcd.set(rs=rs, rw=byte is None, d=byte)
    lcd.set(e=1)
    data = lcd.get("d")
    lcd.set(e=0)
    return data


class PlainCalls(unittest.TestCase):
    def test_a_polling_driver(self) -> None:
        with icelcd.Panel(["--panel", "hd44780", "--quiet"]) as lcd:
            for rs, byte in [(0, 0x38), (0, 0x0C), (0, 0x01), (1, ord("T"))]:
                while strobe(lcd, 0, None) & 0x80:
                    lcd.sleep(100e-6)
                strobe(lcd, rs, byte)
        self.assertEqual((lcd.screen, lcd.findings), (["T", ""], []))
        self.assertEqual([row[:5] for row in lcd.dots[:2]], ["#####", "..#.."])
        self.assertAlmostEqual(lcd.now, 0.0168, delta=0.0003)

    def test_a_fault_fails_the_block(self) -> None:
        with (
            self.assertRaisesRegex(AssertionError, "init-wait"),
            icelcd.Panel("--panel hd44780 --quiet") as lcd,
        ):
            strobe(lcd, 0, 0x38)
        self.assertIn(("init-wait", "error"), [(each.rule, each.severity) for each in lcd.findings])

    def test_i2c_reads_and_refusals(self) -> None:
        lcd = icelcd.Panel("--panel hd44780 --bus mcp23008")
        self.assertEqual(lcd.i2c(0x20, b"\x00", read=2), b"\xff\x00")  # IODIR and IPOL after a reset
        self.assertRaises(OSError, lcd.i2c, 0x21, b"\x00")
        self.assertEqual([each.rule for each in lcd.findings], [])

    def test_i2c_keeps_the_limits_at_any_rate(self) -> None:
        for panel, address in [("bo1602d", 0x3E), ("st7036 --supply 5V", 0x3C), ("ssd1306", 0x3C)]:
            for hz in (1e3, 50e3, 100e3, 400e3):
                lcd = icelcd.Panel(f"--panel {panel} --bus i2c --address {address:#x}")
                lcd.sleep(0.2)
                lcd.i2c(address, [0x00, 0x38], hz=hz)
                self.assertEqual([each.rule for each in lcd.findings if ";" in each.rule], [], (panel, hz))

    def test_a_number_is_not_taken_for_so_many_zeros(self) -> None:
        self.assertRaisesRegex(icelcd.Error, "not a number", icelcd.Panel("--panel bo1602d").i2c, 0x3E, 8)
        self.assertRaisesRegex(icelcd.Error, "not a number", icelcd.Panel("--panel pcd8544").spi, 8)
        self.assertRaisesRegex(icelcd.Error, "clock rate", icelcd.Panel("--panel pcd8544").spi, b"A", hz=0)

    def test_spi(self) -> None:
        lcd = icelcd.Panel("--panel ssd1306 --bus spi")
        lcd.sleep(0.01)
        lcd.spi(b"\x8d\x14\xa5\xaf")
        lcd.sleep(0.2)
        self.assertEqual(lcd.dots, ["#" * 128] * 64)

    def test_errors(self) -> None:
        self.assertRaisesRegex(icelcd.Error, "unknown panel", icelcd.Panel, "--panel nothing")
        lcd = icelcd.Panel("--panel hd44780")
        self.assertRaisesRegex(icelcd.Error, "no pin 'en'", lcd.set, en=1)
        self.assertRaisesRegex(icelcd.Error, "scl is not connected", lcd.set, scl=1)
        self.assertRaisesRegex(icelcd.Error, "not a time", lcd.sleep, -1)


print(*{line.split()[-1] for line in Path("/proc/self/maps").read_text().splitlines() if "libicelcd" in line})
unittest.main()
