/* state.h: what a display holds. Private: lcd.h includes it only so that the size is known.
 *
 * The application writes `want` and then sets a job's bit in `changed`. lcd_service() owns the rest, and
 * clears a bit before it reads what the bit stands for. So neither side needs a lock. */
#ifndef LCD_CORE_STATE_H
#define LCD_CORE_STATE_H
#include <stdalign.h>
#include <stdio.h>

#include "lcd/core/utf8.h"

enum {
    LCD_DDRAM_CELLS = 80,
    LCD_LINE_CELLS = LCD_DDRAM_CELLS / 2,
    LCD_GLYPH_ROW_MASK = 0x1f,
    LCD_MAX_PAGES = 8,
    LCD_RAM_COLUMNS = 128,                          /* of the widest glass */
    LCD_PAGE_BYTES = (LCD_RAM_COLUMNS + 3) / 4 * 4, /* whole words, for quick comparing */
    LCD_MAX_CELLS = LCD_RAM_COLUMNS / LCD_CELL_WIDTH * LCD_MAX_PAGES,
    LCD_CHIP_REGISTERS = 8,
    LCD_BACKLOG_STEPS = 128,
};

/* What the application asked for. */
struct lcd_want {
    alignas(4) uint8_t cells[LCD_MAX_CELLS]; /* on a character panel, in DDRAM order without its gap */
    alignas(4) uint8_t icons[LCD_ICON_ADDRESSES];
    uint16_t settings[LCD_SETTING_COUNT];
    uint16_t follower; /* the ratio and, in the low byte, the contrast that it is sent for those */
    uint8_t cursor;    /* an index into cells */
    uint8_t shift;     /* to the left */
    uint8_t glyphs[LCD_MAX_GLYPHS][LCD_GLYPH_ROWS];
};

/* What the chip will hold once the queue has run. An instruction of 0 is unknown. */
struct lcd_have {
    uint8_t function, entry, display, layout;
    int8_t address; /* an index into cells, or a RAM column modulo 256; -1 to -8 if unknown */
    int8_t page;
    uint8_t shift;   /* the chip's own */
    uint8_t turn;    /* how far left each line of cells was rotated in its place */
    bool voltage_on; /* the LCD voltage is on */
    bool settling;   /* it has just come on, and the display must wait for it */
    uint8_t registers[LCD_CHIP_REGISTERS];
    uint8_t column_offset;
    bool msb_on_top, upside_down;
    uint8_t wiped; /* pages of RAM zeroed since the reset */
    alignas(4) uint8_t cells[LCD_DDRAM_CELLS];
    alignas(4) uint8_t icons[LCD_ICON_ADDRESSES];
};

struct lcd_frame {
    alignas(4) uint8_t want[LCD_MAX_PAGES][LCD_PAGE_BYTES];
    uint8_t have[LCD_MAX_PAGES][LCD_PAGE_BYTES]; /* as sent: with the cursor, and in the bus's bit order */
    uint8_t sweep_pages, sweep_x, sweep_end;     /* an update that is under way, by columns or in parts */
    bool blink_on;
    bool has_glyph_cells; /* some cell may hold a glyph slot's code */
    uint8_t uncovered;    /* a bit for each page whose RAM beside the picture may hold old dots */
    uint16_t blink_left;  /* ticks */
};

/* Behind an expander: the steps of the job that is being sent. */
struct lcd_backlog {
    const struct lcd_expander *expander;
    uint16_t delay;    /* of its pins, in clocks */
    uint8_t rs, light; /* their levels once the queue has run; RS is all ones while R/W is high */
    bool filling;
    uint8_t next, end;
    uint32_t steps[LCD_BACKLOG_STEPS];
};

/* With reads wired: what has been learnt about the chip since it was started. */
struct lcd_learnt {
    uint32_t clear_took, least_pace; /* in clocks */
    uint8_t expected; /* the address that a queued read of the counter should give, as an instruction; or 0 */
    uint8_t losses;   /* in a row */
};

/* The port's state. */
struct lcd_bus {
    uintptr_t events, queue;     /* registers */
    uint32_t idle, room, errors; /* the queue's events */
    void (*send_data)(struct lcd *lcd, const uint8_t *bytes, uint8_t *copy,
                      size_t count);        /* the port's, or a check of it */
    uint32_t instruction, data;             /* commands that lack only their byte */
    uint32_t pace, clear;                   /* execution times, in clocks */
    uint32_t rated_pace, rated_clear;       /* the same on the slowest oscillator */
    uint32_t wake_1, wake_2;                /* ports with an E line: after the first two strobes of a start */
    uint32_t poll_wait, strobe, width_flag; /* parallel */
    uint32_t byte_clocks, low_clocks;       /* I2C: the least that a chip's byte takes */
    uint32_t clock, framing;                /* I2C: the registers, which cannot be read back */
    uint8_t address;
    bool in_transfer;
    bool in_stream; /* the last control byte was for data until the STOP */
    bool lent;      /* the queue and its events are someone else's for now */
};

struct lcd_upkeep {
    uint16_t step_ticks, drive_ticks, rest_ticks, left;
    uint8_t step;
};

/* Room for the text layer. The core only zeroes it, and the decoder at each move. */
struct lcd_text_state {
    FILE file;
    struct lcd_utf8 decoder;
    bool scrolls;
    uint8_t next_slot; /* where the search for a free one starts */
};

struct lcd {
    const struct lcd_panel *panel;
    const struct lcd_chip *chip;
    const struct lcd_port *port;
    struct lcd_host *host;

    volatile uint32_t changed;      /* jobs that the application has caused */
    uint32_t pending;               /* jobs of the update that is under way */
    uint32_t stale;                 /* those that must not trust `have` */
    uint32_t due;                   /* the library's own jobs, which run between updates */
    void (*then)(struct lcd *lcd);  /* runs once the queue is idle; until then nothing is sent */
    void (*send)(struct lcd *lcd);  /* the chip's, unless the port's open() has put its own in front */
    volatile bool go;               /* take `changed` as soon as nothing is pending */
    volatile bool restart;          /* asked for, and not yet begun */
    bool seen;                      /* `changed` was already set at the last tick */
    bool held;                      /* `due` waits for the next update */
    bool initialising;              /* the pending jobs are those of a start */
    bool retrying;                  /* or rather of a repaint, after one error */
    bool trusted;                   /* I2C: the panel has had its supply since before its reset */
    volatile uint8_t holds;         /* lcd_hold()s that are not yet released */
    volatile uint8_t habit;         /* how sure it is that the application ends its frames: see frames.h */
    bool has_slept;                 /* a tick found it asleep as its last frame left, or since */
    unsigned frame_age, frame_lull; /* ticks since the first and the last of the changes */
    volatile uint8_t goal;          /* what the application is waiting for */
    volatile bool done;
    volatile uint16_t patience; /* ticks until that wait is given up */
    uint16_t wait_ticks, blink_ticks;
    volatile struct lcd_link link;
    struct lcd_bus bus;
    struct lcd_learnt learnt;
    struct lcd_upkeep upkeep;

    uint8_t columns, rows, line_length;
    uint8_t fold; /* on a split row, the first column of the second line */
    uint8_t row_start[LCD_MAX_PAGES];
    uint8_t cursor_column, cursor_row;
    bool row_is_full; /* the cursor waits on a row's last cell for text to wrap; a move ends that */
    uint8_t reserved;
    struct {
        uint8_t address; /* the instruction that sets it, or 0 for the status */
        uint8_t value;
        volatile bool ready;
    } read;

    /* lcd_shift() sets it, so that only programs which shift link it. */
    void (*turn_cells)(const struct lcd *lcd, uint8_t *turned);

    struct lcd_text_state text;
    struct lcd_want want;
    struct lcd_have have;
    struct lcd_frame *frame;
};
#endif
