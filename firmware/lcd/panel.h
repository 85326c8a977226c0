/* panel.h: the facts about a module and its wiring. lcdgen writes them from the module's panel file. */
#ifndef LCD_PANEL_H
#define LCD_PANEL_H
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A controller's driver. Only those that a program's panels name are linked. */
struct lcd_chip;
extern const struct lcd_chip lcd_hd44780u, lcd_st7066u, lcd_st7032i, lcd_st7036i, lcd_st7548i;
extern const struct lcd_chip lcd_aip31068, lcd_ssd1306, lcd_sh1106, lcd_st7567;
extern const struct lcd_chip lcd_hd44780; /* the first two, without their port: the panel must name one */
extern const struct lcd_chip lcd_write_only_hd44780; /* likewise, for a port that cannot read */

/* How bytes reach the chip. Likewise linked only if named. */
struct lcd_port;
extern const struct lcd_port lcd_parallel_port, lcd_i2c_port;
extern const struct lcd_port
    lcd_i2c_stream_port; /* the second, where runs of data with no address between are joined */
extern const struct lcd_port lcd_pcf8574_port, lcd_mcp23008_port, lcd_mcp23017_port;

/* A character ROM, from the generated font. The graphic panel has one too, which is drawn in software. */
struct lcd_rom;

/* The font hook: a code's eight rows, top first, with bit 4 as the left dot. NULL draws a blank. */
const uint8_t *lcd_rom_dots(const struct lcd_rom *rom, uint8_t code);

struct lcd_frame;
struct lcd_backlog;

/* The outputs of an expander that an HD44780's pins are on, as masks. One that is not wired is 0. */
struct lcd_backpack {
    uint8_t nibbles[16]; /* for each value of D7 to D4 */
    uint8_t rs, rw, e, light;
    bool lit_when_low;
    uint8_t port;                /* 1 for an MCP23017's B */
    uint8_t other_lights;        /* on its other port: the further colours of the backlight */
    struct lcd_backlog *backlog; /* room for a job, which serves one display at a time */
};

/* Minimum times, in nanoseconds. */
struct lcd_i2c_limits {
    uint32_t max_hz;
    uint32_t low, high, data_setup, start_setup, start_hold, stop_setup, bus_free;
    uint32_t max_rise;
    uint32_t data_hold;
};

struct lcd_parallel_limits {
    uint32_t cycle, pulse, address_setup, address_hold, data_setup, data_hold;
    uint32_t max_read_delay;
    uint32_t poll_wait; /* from an instruction to the first read of the busy flag */
};

struct lcd_waits {
    uint32_t instruction, clear; /* on the slowest oscillator */
    uint32_t power_on, reset_pulse, reset, wake_1, wake_2, drive;
};

struct lcd_panel {
    const char *name;
    const struct lcd_chip *chip;
    const struct lcd_rom *rom;

    struct lcd_frame *frame; /* graphic: room for its dots, which serves one display at a time */

    bool graphic;
    uint8_t columns, rows; /* cells, or dots on a graphic panel */
    bool split_row;        /* one row of glass wired as two lines */
    uint8_t column_offset;
    bool mirror_x, mirror_y;
    uint8_t glyph_slots;
    bool icons;

    uint8_t address_first, address_last; /* I2C: the range to probe */
    uint8_t bus_width;                   /* parallel: 4 or 8 */
    bool reads;                          /* parallel: R/W and the level shifter's direction are wired */

    uint8_t bias;
    uint16_t supply_mv, lcd_mv;
    uint16_t booster_max_mv; /* the highest supply that the booster takes */

    struct lcd_i2c_limits i2c;
    struct lcd_parallel_limits parallel;
    struct lcd_waits waits;
    uint32_t slowest_hz, fastest_hz; /* the oscillator */
    uint16_t frame_hz[8];            /* ST7032i: for each LCD_OSCILLATOR; the oscillator scales with it */
    uint8_t margin_percent;          /* added to execution waits */

    const struct lcd_port *port; /* NULL for the chip's usual one */
    uint16_t headroom_mv;        /* how far the LCD voltage must stay under the booster's output */

    const struct lcd_backpack *backpack; /* for a port through an expander */
    uint8_t address_gap;                 /* so many addresses after each of the range are not probed */
    bool alternate_rows;                 /* OLED: neighbouring rows are on opposite halves of the COM pads */
    bool outside_voltage;                /* the module feeds the glass, so the chip's pump stays off */
};

#ifdef __cplusplus
}
#endif
#endif
