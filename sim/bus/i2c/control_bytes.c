#include "bus/i2c/control_bytes.h"

bool control_bytes_step(struct control_bytes *state, uint8_t byte)
{
    if (state->expect == EXPECT_CONTROL) {
        state->expect = byte & CONTROL_CONTINUES ? EXPECT_ONE_BYTE : EXPECT_STREAM;
        state->rs = byte & CONTROL_IS_DATA;
        return false;
    }
    if (state->expect == EXPECT_ONE_BYTE)
        state->expect = EXPECT_CONTROL;
    return true;
}
