/* event.h: what the buses and the device tell their listener. An event states a fact, and blames nobody. */
#ifndef BUS_EVENT_H
#define BUS_EVENT_H
#include "bus/pins.h"

/* The comments name the member of the union that is valid. */
enum event_kind {
    EVENT_START,   /* change: the levels at the start of the input */
    EVENT_OPENING, /* opening: what a recording is taken to start from */

    /* I2C. The bus's monitor holds the details. */
    EVENT_I2C_UNKNOWN, /* change: a line is x, and the monitor has yet to take that */
    EVENT_I2C_ADDRESS, /* the ninth clock of an address byte; its tally is still the old one */
    EVENT_I2C_BYTE,    /* that of any other byte. If the listener doubts it, the byte is passed over */
    EVENT_I2C_CONTROL, /* that byte was a control byte for the panel */
    EVENT_I2C_END,     /* by_start: a START or a STOP */

    /* Parallel */
    EVENT_E_UNKNOWN,   /* change: E becomes x or known again, and the monitor has yet to take that */
    EVENT_FIRST_FALL,  /* E falls with no rise seen, and with nothing to write */
    EVENT_STROBE,      /* strobe. If the listener doubts it, it is passed over */
    EVENT_READ_STROBE, /* strobe: the same, for the rules that mind only reads */
    EVENT_STRAY,       /* strobe: one that was passed over */
    EVENT_PAIR,        /* strobe: a byte's second half. If the listener doubts the pair, that half times it */
    EVENT_STATUS,      /* status: a read of the busy flag */

    /* SPI. The bus holds the details. */
    EVENT_SPI_UNKNOWN, /* change: a line is x where it matters */
    EVENT_SPI_SELECT,  /* CS falls */
    EVENT_SPI_END,     /* CS rises; the bits of a part byte are still counted */

    /* The device */
    EVENT_SUPPLY, /* supply: the supply or the reset pin has moved, and the chip is about to lose its state */
    EVENT_RESTART, /* the chip has started afresh */
    EVENT_BYTE,    /* step: a byte has reached the chip, which has yet to act */
    EVENT_STEP,    /* step: the same, for a byte that the chip takes and the driver meant */
    EVENT_TURN,    /* step: the same, but not for a character that follows another into DDRAM */
    EVENT_ORDER,   /* step: the same, but not for any write of data */
    EVENT_BUSY,    /* the chip has begun an instruction that takes time */
    EVENT_UPDATE,  /* the glass may have changed */

    EVENT_COUNT
};

struct event {
    enum event_kind kind;
    ps_t time;
    union {
        const struct pin_change *change;
        const struct opening *opening;
        bool by_start;
        const struct strobe *strobe;
        const struct status_read *status;
        const struct supply_change *supply;
        const struct step *step;
    };
};

struct listener {
    bool (*hear)(void *context, const struct event *event); /* false if it doubts the event */
    void *context;
};

static inline bool hear_nothing(void *context UNUSED, const struct event *event UNUSED)
{
    return true;
}

/* TELL(listener, kind, time) or TELL(listener, kind, time, .member = detail). */
#define TELL(listener, event_kind, ...)                                                                      \
    (listener).hear((listener).context, &(struct event){.kind = event_kind, .time = __VA_ARGS__})
#endif
