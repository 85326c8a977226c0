"""Has one of Adafruit's libraries print a text or draw a random picture, and prints the edges as a VCD."""

import argparse
import sys
from importlib import import_module

import pictures
import wires
from circuitpython import I2C, SPI, Pin


def print_text(board: str, columns: int, rows: int, text: str) -> None:
    if board == "backpack":
        module = import_module("adafruit_character_lcd.character_lcd_i2c")
        lcd = module.Character_LCD_I2C(I2C({0x00: 0xFF}), columns, rows)
        lcd.backlight = True
    else:
        module = import_module("adafruit_character_lcd.character_lcd_rgb_i2c")
        lcd = module.Character_LCD_RGB_I2C(I2C({0x00: 0xFF, 0x01: 0xFF}), columns, rows)
        lcd.color = [0, 100, 0]
    lcd.message = text.replace("|", "\n")


def draw(board: str, width: int, height: int, path: str) -> None:
    if board == "ssd1306-i2c":
        display = import_module("adafruit_ssd1306").SSD1306_I2C(width, height, I2C({}))
    elif board == "ssd1306-spi":
        pins = Pin("dc"), Pin("rst_n"), Pin("cs_n")
        display = import_module("adafruit_ssd1306").SSD1306_SPI(width, height, SPI(), *pins)
    else:
        driver = getattr(import_module(f"adafruit_{board}"), board.upper())
        display = driver(SPI(), Pin("dc"), Pin("cs_n"), Pin("rst_n"))
    dots = pictures.random_dots(width, height, len(board) + height)
    for y, row in enumerate(dots):
        for x, dot in enumerate(row):
            display.pixel(x, y, int(dot))
    display.show()
    pictures.save_dots(dots, path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "board", choices=("backpack", "shield", "ssd1306-i2c", "ssd1306-spi", "st7565", "pcd8544")
    )
    parser.add_argument("size", help="COLSxROWS")
    parser.add_argument("content", help="the text, in which | starts a new row; or the file for the picture")
    arguments = parser.parse_args()
    columns, rows = map(int, arguments.size.split("x"))
    show = print_text if arguments.board in ("backpack", "shield") else draw
    show(arguments.board, columns, rows, arguments.content)
    wires.write_vcd(sys.stdout)


if __name__ == "__main__":
    main()
