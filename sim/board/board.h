/* board.h: a simulated iCEBreaker, with a panel wired to it. Time 0 is power-on for both. */
#ifndef BOARD_BOARD_H
#define BOARD_BOARD_H
#include "board/devices/device_plan.h"
#include "board/fault.h"
#include "board/parts/flash_chip.h"
#include "check/checker.h"

#define USUAL_PRESS MS(100) /* how long a button is held, unless the user says */

struct board_options {
    const struct panel *panel;
    struct run_options checker; /* the board fills in what it knows: pins, wires, the host */

    /* Exactly one of the two. */
    const char *firmware_path; /* an ELF, loaded straight into RAM */
    const char *flash_path;    /* an image, booted through the boot ROM */
    enum flash_mode flash_mode;
    const char *storage_path; /* keeps the flash's data area; or NULL */

    const struct device_plan *devices; /* other chips on the I2C pins */
    size_t device_count;

    /* Parallel wiring. Where these are 0, it is what the firmware was built for. */
    int bus_width;
    bool reads; /* R/W and the level shifter's direction are wired */

    bool no_reset_pin; /* as on an OLED module with four pins */

    int64_t pullup_ohm, bus_cap_ff;
    ps_t shifter_delay, shifter_skew; /* E takes the delay; the other lines take the delay plus the skew */
    int crystal_ppm;                  /* how fast the FPGA's clock is; negative if slow */

    bool rtl;             /* run the CPU's RTL in place of its model */
    bool no_skip;         /* that, and even the clocks in which only counters move */
    const char *fst_path; /* a dump of the whole RTL, or NULL */

    /* Each may be NULL. */
    void (*on_pins)(void *context, const struct pin_change *change); /* at the panel */
    void (*on_uart)(void *context, ps_t time, uint8_t byte);         /* sent by the board */
    void (*on_leds)(void *context, ps_t time, unsigned lit);
    void *context;
};

struct board_counts {
    uint64_t clocks;
    uint64_t awake; /* the CPU was not asleep */
};

struct board;
struct cpu;
struct symbols;

/* The default wiring for a panel, with no firmware yet. */
struct board_options board_defaults(const struct panel *panel);

struct board *board_new(const struct board_options *options, struct error *error);
void board_free(struct board *board);

/* Runs until then, or until the CPU's observer stops it. False if the firmware has crashed, which is then a
 * finding and ends the run. */
bool board_run_until(struct board *board, ps_t time);

/* Adds the notes on the firmware: its stack, and where it is if it is busy or the run was `cut_short`. */
void board_finish(struct board *board, bool cut_short);

/* Writes the storage file, if there is one. The end of the run is a power cut to the flash. */
bool board_keep_storage(struct board *board, struct error *error);

ps_t board_now(const struct board *board);
const struct panel *board_panel(const struct board *board);
pins_t board_wired_pins(const struct board *board);
struct checker *board_checker(struct board *board);
struct board_counts board_counts(const struct board *board);
struct cpu *board_cpu(struct board *board); /* NULL if the RTL has run, and the model did otherwise */
const struct symbols *board_symbols(const struct board *board); /* NULL for a flash image */
unsigned board_leds(const struct board *board);                 /* as in firmware/soc/soc.h */
bool board_exited(const struct board *board);                   /* main() has returned, or will never run */

/* Inputs. A time in the past means now. */
void board_inject(struct board *board, struct fault fault);
void board_press(struct board *board, unsigned button, ps_t start, ps_t span); /* 0 to 3, as in soc.h */
/* The bytes enter back to back, after any that are still waiting, at the rate the firmware has set. */
void board_uart_send(struct board *board, const void *bytes, size_t size, ps_t not_before);
size_t board_uart_waiting(const struct board *board);
#endif
