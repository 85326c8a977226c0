/* firmware_watch.h: turns what the CPU did, and the firmware's last words on the UART, into findings. */
#ifndef BOARD_FIRMWARE_FIRMWARE_WATCH_H
#define BOARD_FIRMWARE_FIRMWARE_WATCH_H
#include "board/cpu/cpu.h"
#include "board/firmware/symbols.h"
#include "check/checker.h"

enum { WATCHED_LINE_BYTES = 800 };

/* Starts zeroed, but for the symbols. Where a function takes the CPU, that is NULL if it is not known. */
struct firmware_watch {
    struct symbols *symbols;
    unsigned state;                                                 /* SOC_STATE_... */
    char line[WATCHED_LINE_BYTES], line_before[WATCHED_LINE_BYTES]; /* the last two that were not empty */
    size_t length;
    bool line_ended;
    bool refusing;       /* the boot ROM waits for its next try */
    bool image_is_bad;   /* it was refused with no noise to blame */
    bool read_was_noisy; /* since its last try; the board sets it */

    bool crashed;  /* and that has been reported */
    ps_t gives_up; /* when the run ends, if the firmware has not halted by then */
    struct source_trace backtrace;
};

void firmware_watch_byte(struct firmware_watch *watch, uint8_t byte);
void firmware_watch_cpu(struct firmware_watch *watch, const struct cpu *cpu, struct checker *checker,
                        ps_t now);
void firmware_watch_state(struct firmware_watch *watch, unsigned state, unsigned leds, const struct cpu *cpu,
                          struct checker *checker, ps_t now);

static inline bool firmware_watch_stopped(const struct firmware_watch *watch, ps_t now)
{
    return watch->state == SOC_STATE_HALTED || (watch->crashed && now >= watch->gives_up);
}

/* Notes the stack's use; and where the CPU is, if it is busy or the run was `cut_short`. */
void firmware_watch_end(const struct firmware_watch *watch, const struct cpu *cpu, bool cut_short,
                        struct checker *checker);
#endif
