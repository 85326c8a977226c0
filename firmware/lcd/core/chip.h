/* chip.h: between the API, which records what is wanted, and a controller's driver, which sends it. */
#ifndef LCD_CHIP_H
#define LCD_CHIP_H
#include <stdatomic.h>

#include "lcd/lcd.h"

/* An update is a set of jobs. Each fits in half of the queue. */
enum {
    JOB_GLYPHS = 0xff, /* a bit per slot */
    JOB_PAGES = 0xff,  /* on the graphic panel, a bit per page instead */
    JOB_REGISTERS = 1 << 8,
    JOB_HOME = 1 << 9,   /* find the display shift again */
    JOB_CLEAR = 1 << 10, /* a hint that Clear may be cheapest; if stale, an order */
    JOB_ICONS = 1 << 11,
    JOB_CELLS = 1 << 12,
    JOB_VIEW = 1 << 13, /* shift, entry mode, cursor and display control */
    JOB_READ = 1 << 14,
    JOB_SWEEP = 1 << 15, /* the rest of a vertical update */
    JOB_PLAN = 1 << 16,  /* choose between pages and columns */
    JOB_CLOCK = 1 << 17,
    JOB_BLINK = 1 << 18, /* of a cursor that the library draws */
};

enum { UPKEEP_CONTENT_STEPS = 4, LCD_RESET_OSCILLATOR = 4 };

#define SETTING_BIT(setting) (1u << (setting))
#define I2C_SETTINGS         (SETTING_BIT(LCD_I2C_KHZ) | SETTING_BIT(LCD_CONTRAST) | SETTING_BIT(LCD_BIAS))

struct lcd_port;
struct lcd_voltage;

struct lcd_chip {
    const struct lcd_port *port;
    uint32_t settings; /* a bit for each that it has, beyond those of every panel */
    uint8_t max_contrast, max_bias, max_layout;
    const struct lcd_voltage *voltage; /* or NULL */

    /* For a chip whose table has no figure, in milliseconds. */
    uint8_t cautious_reset_ms, cautious_drive_ms;

    uint32_t start_jobs;                        /* all that a freshly reset chip needs */
    uint32_t upkeep_jobs[UPKEEP_CONTENT_STEPS]; /* the repainting, in parts too short to be seen */

    /* Does the most urgent of the pending jobs. Half of the queue is free. */
    void (*send)(struct lcd *lcd);

    /* Character controllers: sets what the HD44780's common instructions do not. */
    void (*send_registers)(struct lcd *lcd);
    void (*send_home)(struct lcd *lcd);
    void (*send_icons)(struct lcd *lcd);
    void (*send_read)(struct lcd *lcd);

    /* The graphic controller. */
    void (*draw_code)(struct lcd *lcd, int column, int row, uint8_t code);
    void (*draw_rows)(struct lcd *lcd, int column, int row, const uint8_t *rows);
    void (*scroll)(struct lcd *lcd, int rows);
    void (*tick)(struct lcd *lcd);
};

/* From the API: what was written to `want` needs these jobs. */
__attribute__((always_inline)) static inline void lcd_mark(struct lcd *lcd, uint32_t jobs)
{
    atomic_signal_fence(memory_order_release);
    lcd->changed |= jobs;
}

/* From the service: the chip may have lost what these jobs send. */
static inline void lcd_distrust(struct lcd *lcd, uint32_t jobs)
{
    lcd->stale |= jobs;
    lcd->pending |= jobs;
}

/* From a tick: jobs that nobody asked for. They send from `want`, so while that holds changes they wait, or
 * they would show a frame that is half drawn, or a cell without its new glyph. */
static inline void lcd_schedule(struct lcd *lcd, uint32_t jobs)
{
    if (!lcd->due)
        lcd->held = lcd->changed;
    lcd->stale |= jobs & lcd->pending; /* the update under way does these at little more cost */
    lcd->due |= jobs & ~lcd->pending;
}

/* Takes jobs off the list, and returns those of them that were stale. */
__attribute__((always_inline)) static inline uint32_t lcd_take(struct lcd *lcd, uint32_t jobs)
{
    uint32_t stale = lcd->stale & jobs;
    lcd->stale ^= stale;
    lcd->pending &= ~jobs;
    return stale;
}

/* cells.c */
void lcd_lay_out(struct lcd *lcd);                              /* the geometry, from LCD_LAYOUT */
int lcd_cell_index(const struct lcd *lcd, int column, int row); /* -1 if there is no such cell */
void lcd_mark_cursor(struct lcd *lcd);

/* dots.c */
void lcd_draw_code(struct lcd *lcd, int column, int row, uint8_t code);
int lcd_cell_x(const struct lcd *lcd, int column);
void lcd_draw_rows(struct lcd *lcd, int column, int row, const uint8_t *rows);
void lcd_scroll_dots(struct lcd *lcd, int rows);

/* settings.c */
bool lcd_default_settings(struct lcd *lcd); /* false if the panel's voltage is out of reach */
void lcd_apply_control(struct lcd_host *host);

/* start.c */
void lcd_start(struct lcd *lcd); /* resets, probes and initialises; the port must be idle */
void lcd_start_i2c(struct lcd *lcd);
void lcd_start_parallel(struct lcd *lcd);
void lcd_pulse_reset(struct lcd *lcd);
void lcd_send_probe(struct lcd *lcd);
void lcd_fail(struct lcd *lcd, uint32_t errors);
void lcd_come_up(struct lcd *lcd);
uint32_t lcd_drive_wait_ns(const struct lcd *lcd);
/* Before the LCD voltage is set: if it is about to come on, blanks the display with that instruction. */
void lcd_note_drive(struct lcd *lcd, bool driven, uint8_t blank);
/* Before the display is switched on: waits for the LCD voltage, if it is new. */
void lcd_settle(struct lcd *lcd);

/* upkeep.c */
void lcd_upkeep_plan(struct lcd *lcd);
void lcd_upkeep_rest(struct lcd *lcd);
void lcd_upkeep_tick(struct lcd *lcd);
#endif
