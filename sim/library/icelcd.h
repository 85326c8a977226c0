/* icelcd.h: a model of an LCD panel that answers on its pins, and checks what it is sent against the
 * datasheet. The manual's library.md has the options.
 *
 * Times are picoseconds, and 0 is the panel's power-on. No call ends the program. Handles share nothing, so
 * each may have a thread of its own. A string that a call gives is UTF-8, and lasts until the next call on
 * that handle. */
#ifndef ICELCD_H
#define ICELCD_H
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

typedef struct icelcd icelcd;

/* The exit statuses of lcdcheck. Only icelcd_finish() gives ICELCD_FAIL. */
enum { ICELCD_OK = 0, ICELCD_FAIL = 1, ICELCD_ERROR = 2 };

/* A set of pins is a sum of these. */
enum {
    ICELCD_D0_D7 = 0xff, /* Dn is bit n */
    ICELCD_D4_D7 = 0xf0,
    ICELCD_E = 1 << 8,
    ICELCD_RS = 1 << 9,
    ICELCD_RW = 1 << 10,
    ICELCD_SCL = 1 << 11,
    ICELCD_SDA = 1 << 12,
    ICELCD_RST_N = 1 << 13,
    ICELCD_BACKLIGHT = 1 << 14,
    ICELCD_E2 = 1 << 16,
    ICELCD_SCK = 1 << 17,
    ICELCD_MOSI = 1 << 18,
    ICELCD_CS_N = 1 << 19,
    ICELCD_DC = 1 << 20
};

#define ICELCD_NEVER INT64_MAX

const char *icelcd_version(void);

/* ---- Life ---- */

/* NULL if there is no memory; the other calls take NULL as an error. */
icelcd *icelcd_new(void);
void icelcd_free(icelcd *lcd);

/* `options` is split as a shell would: "--panel hd44780 --expect 'my screen.txt'". `wired` has the pins that
 * the bench connects, which also tells the bus; 0 stands for all those of --bus, or of the panel's usual bus.
 * After a failure it may be called again. */
int icelcd_open(icelcd *lcd, const char *options, uint32_t wired);

/* Why the last call that failed did; empty if none has. Such a call changes nothing. */
const char *icelcd_error(const icelcd *lcd);

/* Ends the run, writes the reports that the options ask for, and prints the text unless --quiet. The calls
 * that only look go on working. */
int icelcd_finish(icelcd *lcd, int64_t time_ps);

/* ---- A host with no simulator around it: the library keeps the wires ---- */

/* From then on, the host drives the pins `high` and `low`, and no others. The panel pulls up the data lines,
 * SCL, SDA and the reset pin; any other pin that is left out is unknown, as is one that is in both sets.
 * Before the first call the host holds E, RS and the like low, and chip select high. */
int icelcd_drive(icelcd *lcd, int64_t time_ps, uint32_t high, uint32_t low);

/* Lets time pass, and gives the pins that are high then, with the panel's answer. -1 is an error. */
int32_t icelcd_read(icelcd *lcd, int64_t time_ps);

/* ---- A simulator that keeps the wires itself. Use these or the two above, not both ---- */

/* Call at each change of the wires, and at icelcd_next(); then put icelcd_driven() on them. `high` is what
 * the wires show, with the panel's own answer. Calls with one time count as one change, the last. */
int icelcd_wires(icelcd *lcd, int64_t time_ps, uint32_t high, uint32_t unknown);

/* The pins that the panel drives, and those of them that it drives high. It only ever pulls SDA low. */
uint32_t icelcd_driven(const icelcd *lcd);
uint32_t icelcd_driven_high(const icelcd *lcd);

/* When to call icelcd_wires() though nothing has moved, or ICELCD_NEVER. */
int64_t icelcd_next(const icelcd *lcd);

/* For a simulator whose time moves in steps. Each answer then comes in the last step before it is due, so
 * that a host which samples just when it is due does not race with it. icelcd_next() may be the present step,
 * and then means: once the wires have settled. */
int icelcd_set_time_step(icelcd *lcd, int64_t step_ps);

/* ---- Looking, as of the last time given. A bad index or handle gives NULL or -1 ---- */

int32_t icelcd_wired(const icelcd *lcd);

/* In characters; 0 on a graphic panel. A user's glyph is U+E000 plus its slot. */
int icelcd_columns(icelcd *lcd);
int icelcd_rows(icelcd *lcd);
const char *icelcd_row(icelcd *lcd, int row);

/* In dots, with no gaps between characters. A dot is 1 if it shows. */
int icelcd_width(icelcd *lcd);
int icelcd_height(icelcd *lcd);
int icelcd_dot(icelcd *lcd, int x, int y);

/* The findings so far, in the order of the report; the severity is "error", "warning" or "unresolved". */
int icelcd_finding_count(icelcd *lcd);
const char *icelcd_finding_rule(icelcd *lcd, int index);
const char *icelcd_finding_severity(icelcd *lcd, int index);
const char *icelcd_finding_message(icelcd *lcd, int index);
int64_t icelcd_finding_time(icelcd *lcd, int index);
int icelcd_finding_is_waived(icelcd *lcd, int index);

/* A line on the next finding that fails the run and has not been given yet, or NULL. It costs almost nothing,
 * so a bench may ask after every change. */
const char *icelcd_news(icelcd *lcd);

/* The whole report so far, as "text" or "json". */
const char *icelcd_report(icelcd *lcd, const char *format);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
