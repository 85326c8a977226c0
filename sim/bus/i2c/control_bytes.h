/* control_bytes.h: the protocol in which control bytes tell a display's instructions from its data. */
#ifndef BUS_I2C_CONTROL_BYTES_H
#define BUS_I2C_CONTROL_BYTES_H
#include <stdbool.h>
#include <stdint.h>

enum { CONTROL_CONTINUES = 0x80, CONTROL_IS_DATA = 0x40 };

/* Zero at the start of each transfer. */
struct control_bytes {
    enum { EXPECT_CONTROL, EXPECT_ONE_BYTE, EXPECT_STREAM } expect;
    bool rs;
};

/* True if the byte is an instruction or data, as `rs` then says; false if it is a control byte. */
bool control_bytes_step(struct control_bytes *state, uint8_t byte);
#endif
