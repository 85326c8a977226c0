/* rig.h: the display library, built for the host, on the Verilated controller with a panel's model on its
 * pins. There is one rig, and a test may open it again and again. */
#ifndef SUPPORT_DRIVER_RIG_H
#define SUPPORT_DRIVER_RIG_H
#include "lcd/lcd.h"
#include "support/controller/bench_panel.h"
#include "support/driver/sniffer.h"
#include "support/traffic_check.h"

struct rig_options {
    const char *wiring;         /* "bo1602d", "bc2004b-4", "bc2004b-8r" with reads, "hd44780-4" */
    const char *size;           /* as for --size, or NULL */
    int64_t clock_hz;           /* 0 for the library's slowest, which is the quickest to simulate */
    enum oscillator oscillator; /* the slowest unless set */
    int address;                /* the model's on I2C, or 0 for its first */
    bool absent;                /* nothing is on the pins */
};

struct rig {
    struct lcd lcd;
    struct lcd_panel facts;
    struct lcd_host host;
    struct panel panel;
    struct bench bench;
    struct bench_panel attached;
    struct sniffer sniffer;
    unsigned queued, longest_job; /* commands, with no look at the events between */
    unsigned spoilt_byte;         /* counted from 1; 0 for none */
};

extern struct rig rig;

/* Powers up and opens the display, with upkeep off, and waits until it has started. */
struct lcd *rig_open(const char *wiring);

/* Only powers up. rig.facts may then be changed before rig_start(), which opens the display and does not
 * wait. */
void rig_power(struct rig_options options);
struct lcd *rig_start(void);

void rig_close(void); /* a Criterion .fini */

/* Takes away one ACK on I2C: that of the byte after the first `bytes` which the sniffer has counted. */
void rig_spoil_ack(unsigned bytes);

ps_t rig_now(void);
void rig_run(ps_t span); /* serving interrupts */

const struct glass *rig_glass(void);   /* at this moment */
const struct glass *rig_settled(void); /* after an lcd_wait() that must succeed */

/* The writes since the last call, after an lcd_wait(): "c80 d41". */
const char *rig_traffic(void);

void rig_expect_no_findings(void);
void rig_expect_no_findings_but(const char *rule);

#define expect_traffic(wanted) rig_expect_text(rig_traffic(), wanted, __LINE__)
#define expect_text(wanted)    rig_expect_text(screen_text(rig_settled()), wanted, __LINE__) /* "row|row" */
void rig_expect_text(const char *seen, const char *wanted, int line);
#endif
