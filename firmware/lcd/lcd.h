/* lcd.h: one API over character and graphic controllers, in cell codes and dots.
 *
 * Calls change a copy of the display in RAM and return at once. What differs from the panel is sent in the
 * background, and sent again after a fault. Only the calls that say so wait, and every wait is bounded.
 * Call from one thread, and not from interrupt handlers. Positions count from 0 at the top left. */
#ifndef LCD_LCD_H
#define LCD_LCD_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "lcd/panel.h"

#ifdef __cplusplus
extern "C" {
#endif

enum lcd_status {
    LCD_OK,
    LCD_OUT_OF_RANGE, /* a position or a value; nothing was changed */
    LCD_UNSUPPORTED,  /* not on this controller or wiring; nothing was changed */
    LCD_IN_USE,       /* another display has this port */
    LCD_STARTING,     /* the panel is being initialised */
    LCD_NO_ANSWER,    /* no ACK, or a busy flag that never clears */
    LCD_SCL_STUCK,
    LCD_SDA_STUCK,
    LCD_TIMEOUT, /* a wait ran into its bound */
    LCD_CLOSED,  /* the display is not open */
};

const char *lcd_status_text(enum lcd_status status);

/* The platform: one rtl/lcd controller. Fill in the members that are not private, or leave them zero. */

struct lcd;

struct lcd_host {
    uintptr_t base;
    uint32_t clock_hz;
    /* Unless *done is set, sleeps until an interrupt has been served. If NULL, waits poll lcd_service(). */
    void (*sleep)(const volatile bool *done);
    /* True in an interrupt that woke the application from a sleep of its own, which ends a frame. May be
     * NULL. */
    const volatile bool *asleep;

    struct lcd *volatile displays[2]; /* private */
    volatile uint32_t enabled;
};

/* Call from the controller's interrupt, or else every few milliseconds. */
void lcd_service(struct lcd_host *host);

/* Opening. The display starts blank, switched on and lit. lcd_open() does not wait for the panel: draw at
 * once, and let lcd_wait() say whether it is there. All three arguments must outlive the display. */

enum lcd_status lcd_open(struct lcd *lcd, struct lcd_host *host, const struct lcd_panel *panel);
void lcd_close(struct lcd *lcd);   /* waits, then frees the port; the glass keeps its picture */
void lcd_restart(struct lcd *lcd); /* resets the panel, initialises it and paints it again */
const struct lcd_panel *lcd_panel_of(const struct lcd *lcd);

/* Updates. Without these calls, a change starts on its way within two ticks (44 ms at 12 MHz). The two
 * that wait do so through start-up too, but return the cause at once while the link is down.
 *
 * In a loop that ends each frame with one of the three, changes wait for that call instead, so no half-drawn
 * frame is shown: for up to 2 s, or until the application sleeps or stops drawing. */

void lcd_update(struct lcd *lcd);           /* starts now, and does not wait */
enum lcd_status lcd_flush(struct lcd *lcd); /* waits until all is queued: draw the next frame meanwhile */
enum lcd_status lcd_wait(struct lcd *lcd);  /* waits until all is on the glass */

/* Between these two, only the three calls above send anything, however long it takes; upkeep and repair wait
 * too. They nest. The first waits until an update that is under way is queued, and the last is an
 * lcd_update(). */

void lcd_hold(struct lcd *lcd);
void lcd_release(struct lcd *lcd);

/* Cells. The graphic panel has them too, of 6x8 dots. A code is a place in the panel's ROM, or a glyph
 * slot. A position is where the cell shows with no display shift; on panels of one or two rows the columns
 * go on past the glass, up to lcd_line_length(). */

enum { LCD_BLANK = 0x20, LCD_GLYPH_ROWS = 8, LCD_MAX_GLYPHS = 8 };

int lcd_columns(const struct lcd *lcd);
int lcd_rows(const struct lcd *lcd);
int lcd_line_length(const struct lcd *lcd);

enum lcd_status lcd_set_cell(struct lcd *lcd, int column, int row, uint8_t code);
enum lcd_status lcd_set_cells(struct lcd *lcd, int column, int row, const void *codes, size_t count);
int lcd_cell(const struct lcd *lcd, int column, int row); /* -1 if there is no such cell */
void lcd_fill(struct lcd *lcd, uint8_t code);             /* every cell on the glass */
void lcd_scroll(struct lcd *lcd);                         /* up one row, dots too; the last row is blank */
void lcd_clear(struct lcd *lcd); /* blanks cells and dots, goes home, and clears LCD_LEFTWARD */

/* The cursor, which only lcd_put() and these calls move. */

enum lcd_status lcd_move(struct lcd *lcd, int column, int row);
int lcd_cursor_column(const struct lcd *lcd);
int lcd_cursor_row(const struct lcd *lcd);
void lcd_step(struct lcd *lcd, int cells);   /* to the right, in reading order, round and round */
void lcd_put(struct lcd *lcd, uint8_t code); /* sets the cursor's cell, then steps by the entry mode */
void lcd_home(struct lcd *lcd);              /* cursor to the top left, and no display shift */
enum lcd_status lcd_shift(struct lcd *lcd, int cells); /* moves the picture right; each line rotates */

/* User glyphs: eight rows, top first, with bit 4 as the left dot. Code `slot` shows one. A reserved slot
 * is the application's: the text layer borrows only the others. */

int lcd_glyph_slots(const struct lcd *lcd);
enum lcd_status lcd_set_glyph(struct lcd *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS]); /* reserves */
enum lcd_status lcd_borrow_glyph(struct lcd *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS]);
const uint8_t *lcd_glyph(const struct lcd *lcd, int slot); /* NULL if there is no such slot */
void lcd_reserve_glyphs(struct lcd *lcd, unsigned slots);  /* a bit per slot; the others are released */
unsigned lcd_reserved_glyphs(const struct lcd *lcd);
unsigned lcd_shown_glyphs(const struct lcd *lcd); /* a bit per slot that some cell holds */

/* Icons, where the panel has them: five segments at each address. LCD_ICONS shows them. */

enum { LCD_ICON_ADDRESSES = 16 };

enum lcd_status lcd_set_icons(struct lcd *lcd, int address, uint8_t segments);

/* The BO1602D's, each as its address and its segment. */
enum lcd_icon {
    LCD_ICON_ANTENNA = 0x0010,
    LCD_ICON_PHONE = 0x0210,
    LCD_ICON_SOUND = 0x0410,
    LCD_ICON_INPUT = 0x0610,
    LCD_ICON_UP = 0x0710,
    LCD_ICON_DOWN = 0x0708,
    LCD_ICON_LOCK = 0x0910,
    LCD_ICON_MUTE = 0x0b10,
    LCD_ICON_BATTERY = 0x0d02, /* its outline; the next three are its bars */
    LCD_ICON_BATTERY_1 = 0x0d10,
    LCD_ICON_BATTERY_2 = 0x0d08,
    LCD_ICON_BATTERY_3 = 0x0d04,
    LCD_ICON_OTHER = 0x0f10,
};

enum lcd_status lcd_set_icon(struct lcd *lcd, enum lcd_icon icon, bool lit); /* lighting one sets LCD_ICONS */

/* Dots, on a graphic panel. On an OLED, a dark dot is lit. A byte is eight dots of one column, bit 0 on top;
 * a page is a row of bytes. */

enum { LCD_CELL_WIDTH = 6, LCD_CELL_HEIGHT = 8 };

int lcd_width(const struct lcd *lcd); /* 0 on a character panel */
int lcd_height(const struct lcd *lcd);
enum lcd_status lcd_set_pixel(struct lcd *lcd, int x, int y, bool dark);
bool lcd_pixel(const struct lcd *lcd, int x, int y); /* false off the glass */
enum lcd_status lcd_set_bytes(struct lcd *lcd, int x, int page, const uint8_t *bytes, size_t count);
const uint8_t *lcd_page(const struct lcd *lcd, int page); /* lcd_width() bytes, or NULL */
enum lcd_status lcd_fill_bytes(struct lcd *lcd, uint8_t byte);
/* Draws a glyph that has no code in a cell, which then reads as LCD_BLANK.  */
enum lcd_status lcd_draw_cell(struct lcd *lcd, int column, int row, const uint8_t rows[LCD_GLYPH_ROWS]);

/* Settings. They are 0 or 1 unless a range is given. */

enum lcd_setting {
    /* Every panel */
    LCD_DISPLAY,
    LCD_CURSOR, /* the underline */
    LCD_BLINK,
    LCD_LEFTWARD,  /* entry mode: lcd_put() steps left */
    LCD_BACKLIGHT, /* the controller has one pin, lit while either display asks for it */
    LCD_UPKEEP,    /* resynchronise and repaint now and then; on by default */
    /* Character panels */
    LCD_AUTOSHIFT, /* entry mode: lcd_put() shifts the display, so that the cursor stands still */
    LCD_LAYOUT,    /* enum lcd_layout; a change clears the display */
    /* I2C panels; the last two where the chip makes its own voltage */
    LCD_I2C_KHZ,  /* a limit on the clock, for weak pull-ups */
    LCD_CONTRAST, /* 0 to 63; 0 to 255 on an OLED, and on the ST7548i, where the top bit is the V0 range */
    LCD_BIAS,     /* n for 1/n: 4 or 5; 4 to 11 on the ST7548i; 7 or 9 on the ST7567 */
    /* ST7032i and ST7036i */
    LCD_ICONS,
    LCD_BOOSTER,
    LCD_FOLLOWER,
    LCD_FOLLOWER_RATIO, /* 0 to 7 */
    LCD_OSCILLATOR,     /* ST7032i: 0 to 7, slowest first */
    LCD_TALL_ON_TOP,    /* ST7036i: the UD bit, which acts only on three-line glass */
    /* Graphic panels */
    LCD_INVERT,
    LCD_ALL_DOTS,
    LCD_MIRROR_X,
    LCD_MIRROR_Y,
    LCD_POWER_DOWN,
    LCD_ADDRESSING,    /* ST7548i, enum lcd_addressing: how bytes are sent; the picture is the same */
    LCD_MSB_ON_TOP,    /* ST7548i: the bit order on the bus; the picture is the same */
    LCD_COLUMN_OFFSET, /* the first RAM column that reaches the glass */
    LCD_SETTING_COUNT
};

enum lcd_layout { LCD_NORMAL, LCD_ONE_LINE, LCD_DOUBLE_HEIGHT };
enum lcd_addressing { LCD_CHEAPEST, LCD_HORIZONTAL, LCD_VERTICAL };

enum lcd_status lcd_set(struct lcd *lcd, enum lcd_setting setting, int value);
int lcd_get(const struct lcd *lcd, enum lcd_setting setting); /* -1 if the panel lacks it */
int lcd_max(const struct lcd *lcd, enum lcd_setting setting); /* -1 if the panel lacks it */

/* The LCD voltage: sets LCD_CONTRAST, and the follower's ratio, to come nearest. */
enum lcd_status lcd_set_millivolts(struct lcd *lcd, int millivolts);
int lcd_millivolts(const struct lcd *lcd); /* 0 where it is set outside the chip */

/* Reads from the panel itself, where they are wired. Each waits for the updates before it. */

enum lcd_status lcd_read_address(struct lcd *lcd, uint8_t *address); /* the address counter */
enum lcd_status lcd_read_cell(struct lcd *lcd, int column, int row, uint8_t *code);
enum lcd_status lcd_read_glyph(struct lcd *lcd, int slot, uint8_t rows[LCD_GLYPH_ROWS]);

/* The link. A write-only parallel bus cannot tell that its panel is missing. */

struct lcd_link {
    enum lcd_status status; /* LCD_OK, LCD_STARTING, or why the link is down */
    uint8_t address;        /* I2C: the one that answered, or 0 */
    uint32_t no_answers, scl_stuck, sda_stuck;
    uint32_t starts;        /* initialisations that were completed */
    uint32_t upkeeps;       /* rounds of upkeep */
    uint32_t oscillator_hz; /* as measured, with reads wired; otherwise 0 */
    uint32_t retries;       /* I2C: NACKs that were answered with a repaint, before any reset */
    uint32_t losses;        /* with reads wired: times that the address counter showed a lost byte */
};

struct lcd_link lcd_link(const struct lcd *lcd);

#ifdef __cplusplus
}
#endif

#include "lcd/core/state.h" /* completes struct lcd, so that it can be a static variable */
#endif
