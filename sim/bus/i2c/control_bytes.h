/* control_bytes.h: the Sitronix I2C protocol, in which control bytes tell instructions from data. */
#ifndef CHECK_CONTROL_BYTES_H
#define CHECK_CONTROL_BYTES_H
#include "model/device.h"

/* Zero at the start of each transfer. */
struct control_bytes {
    enum { EXPECT_CONTROL, EXPECT_ONE_BYTE, EXPECT_STREAM } expect;
    bool rs;
    int streamed;    /* bytes since the last control byte */
    int interleaved; /* of those, how many look like control bytes again */
};

/* True if the byte is an instruction or data, as `rs` then says; false if it is a control byte. */
bool control_bytes_step(struct control_bytes *state, uint8_t byte);

/* The same, and gives the byte to the controller. */
void control_bytes_take(struct control_bytes *state, struct device *device, uint8_t byte, ps_t time);
void control_bytes_end(const struct control_bytes *state, struct check *check, bool by_start, ps_t time);
#endif
