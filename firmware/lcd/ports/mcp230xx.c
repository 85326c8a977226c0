/* The ports through an MCP23008, and an MCP23017 in the mode that makes it two of those.
 *
 * After an unseen brown-out the register pointer counts up again, and a stream of bytes would turn pins into
 * outputs at random. So each update first tells it to stay. */
#include "lcd/ports/backpack.h"

enum { IODIR = 0x00, IOCON = 0x05, OLAT = 0x0a, PAIRED_IOCON = 0x0a };
enum { IOCON_BANK = 0x80, IOCON_SEQOP = 0x20 };
enum { PIN_DELAY_NS = 500 };

static int write_register(struct lcd *lcd, unsigned address, uint8_t value)
{
    int closed = lcd->bus.in_transfer;
    if (closed)
        lcd_i2c_stop(lcd);
    lcd_i2c_begin_transfer(lcd);
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_WRITE, 0) | address);
    lcd_queue_push(lcd, LCD_COMMAND(LCDC_I2C_WRITE, 0) | value);
    lcd_i2c_stop(lcd);
    return closed + 4;
}

static int hold_pointer(struct lcd *lcd)
{
    return write_register(lcd, IOCON, IOCON_SEQOP);
}

/* The first write leaves the registers paired in either mode: if they are, it only turns interrupts off. */
static int hold_pointer_in_bank(struct lcd *lcd)
{
    int used = write_register(lcd, IOCON, 0);
    return used + write_register(lcd, PAIRED_IOCON, IOCON_BANK | IOCON_SEQOP);
}

/* Pins that are not the panel's stay inputs: on some boards they have buttons. */
static int drive_pins(struct lcd *lcd)
{
    const struct lcd_backpack *pins = lcd->panel->backpack;
    unsigned bank = pins->port * LCD_SECOND_BANK, other_bank = bank ^ LCD_SECOND_BANK;
    int used = write_register(lcd, bank + IODIR,
                              (uint8_t)~(pins->rs | pins->rw | pins->e | pins->light | pins->nibbles[15]));
    if (pins->other_lights) {
        used += write_register(lcd, other_bank + OLAT, pins->other_lights & lcd_light_level(lcd));
        used += write_register(lcd, other_bank + IODIR, (uint8_t)~pins->other_lights);
    }
    return used;
}

static bool open_mcp23008(struct lcd *lcd)
{
    static const struct lcd_expander mcp23008 = {PIN_DELAY_NS, OLAT, hold_pointer, drive_pins};
    return lcd_backpack_open(lcd, &mcp23008);
}

static bool open_mcp23017(struct lcd *lcd)
{
    static const struct lcd_expander mcp23017 = {PIN_DELAY_NS, OLAT, hold_pointer_in_bank, drive_pins};
    return lcd_backpack_open(lcd, &mcp23017);
}

const struct lcd_port lcd_mcp23008_port = {LCD_ON_BACKPACK, .open = open_mcp23008};
const struct lcd_port lcd_mcp23017_port = {LCD_ON_BACKPACK, .open = open_mcp23017};
