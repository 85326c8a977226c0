/* The AiP31068: the HD44780's instructions behind control bytes, with no tables of its own. */
#include "lcd/chips/character.h"
#include "lcd/core/port.h"

static void send_registers(struct lcd *lcd)
{
    lcd_send_register(lcd, &lcd->have.function,
                      FUNCTION_SET | FUNCTION_8_BITS |
                          (lcd_has_two_lines(lcd->panel, lcd->have.layout) ? FUNCTION_2_LINES : 0));
}

const struct lcd_chip lcd_aip31068 = {
    PLAIN_CHARACTER_CHIP,           .usual_port = &lcd_i2c_port,
    .cautious_reset_ms = 25, /* it passes twice, for the 50 ms after power-on that DFRobot asks for */
    .send = lcd_send_character_job, .send_registers = send_registers,
    .send_slow = lcd_send_slow,
};
