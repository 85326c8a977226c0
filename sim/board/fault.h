/* fault.h: the faults that can be injected into a simulated board. */
#ifndef BOARD_FAULT_H
#define BOARD_FAULT_H
#include "spec/panel.h"

enum fault_kind {
    FAULT_UNPLUG,      /* the panel loses its supply and its signals */
    FAULT_BROWNOUT,    /* the panel alone resets */
    FAULT_NACK,        /* I2C: the panel's ACK does not reach the bus */
    FAULT_SDA_STUCK,   /* I2C: held low */
    FAULT_SCL_STUCK,   /* I2C: held low */
    FAULT_E_GLITCH,    /* parallel: one extra strobe */
    FAULT_CPU_RESET,   /* the FPGA's logic resets and the panel does not */
    FAULT_SPIKES,      /* I2C: on the FPGA's inputs; the panel does not see them */
    FAULT_FLASH_NOISE, /* the flash's data line reads high */
    FAULT_POWER_CUT,   /* of the whole board, which then starts again */
    FAULT_KIND_COUNT
};

struct fault {
    enum fault_kind kind;
    ps_t start;
    ps_t span; /* NEVER if it lasts for the rest of the run */
};

const char *fault_name(enum fault_kind kind);
bool fault_applies(enum fault_kind kind, enum bus_kind bus);

/* These meet the other chips on the I2C pins, whatever the panel's bus. */
static inline bool fault_is_on_i2c_lines(enum fault_kind kind)
{
    return kind == FAULT_SDA_STUCK || kind == FAULT_SCL_STUCK || kind == FAULT_SPIKES;
}

/* A fault with the span that the kind has when none is given. */
struct fault fault_at(enum fault_kind kind, ps_t start);

/* Reads KIND@TIME[+SPAN]. */
bool fault_parse(const char *text, struct fault *fault, struct error *error);

/* Reads TIME[+SPAN]. Leaves the span alone if there is none. */
bool parse_period(const char *text, ps_t *start, ps_t *span, struct error *error);
#endif
