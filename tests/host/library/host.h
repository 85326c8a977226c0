/* host.h: a small bit-banging host on icelcd.h. */
#ifndef LIBRARY_HOST_H
#define LIBRARY_HOST_H
#include "base/units.h"
#include "library/icelcd.h"

struct host {
    icelcd *lcd;
    ps_t now;
    uint32_t high, low;
};

/* Its time starts at 50 ms, and it prints nothing. */
struct host host_open(const char *options, uint32_t wired);

/* Drives `pins` to `levels`, or releases them; and then waits. */
void host_set(struct host *host, uint32_t pins, uint32_t levels, ps_t wait);
void host_release(struct host *host, uint32_t pins, ps_t wait);

/* One pulse of `e`, with RS, R/W and the data of `levels`. Gives the data lines before its fall. */
int host_strobe(struct host *host, uint32_t e, uint32_t levels);

/* Each byte on an 8-bit bus, with a wait that suits any instruction. */
void host_write(struct host *host, uint32_t e, uint32_t rs, const char *bytes);

void host_i2c_start(struct host *host);
void host_i2c_stop(struct host *host);
bool host_i2c_clock(struct host *host, bool bit); /* gives SDA; SCL ends high */
bool host_i2c_send(struct host *host, int byte);  /* gives the ACK */

/* "contention busy " */
const char *host_rules(struct host *host);
#endif
