/* How long the calls of storage.h and board_i2c.h take, on a blank flash and with an LM75. */
#include <stdio.h>

#include "board/board_i2c.h"
#include "board/board_lcd.h"
#include "soc.h"
#include "storage.h"

static uint32_t start;

static void report(const char *what, bool worked)
{
    unsigned us = (timer_clocks() - start) / (SOC_CLOCK_HZ / 1000000);
    printf("%-10s %-36s %6u us%s\n", board_panel.name, what, us, worked ? "" : ", and FAILED");
    start = timer_clocks();
}

int main(void)
{
    static uint8_t bytes[STORAGE_MAX_BYTES];
    lcd_wait(board_lcd());
    board_i2c_transfer(0x48, NULL, 0, NULL, 0);
    start = timer_clocks();
    report("read a register of 2 bytes", board_i2c_transfer(0x48, bytes, 1, bytes, 2) == LCD_OK);
    report("first load, with no record", storage_load(bytes, sizeof bytes) == 0);
    storage_save(bytes, 8);
    start = timer_clocks();
    report("save 16 bytes", storage_save(bytes, 16));
    report("save 2 KiB", storage_save(bytes, sizeof bytes));
    report("load 2 KiB", storage_load(bytes, sizeof bytes) == sizeof bytes);
}
