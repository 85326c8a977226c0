#include "bus/i2c/control_bytes.h"

enum { CONTINUES = 0x80, IS_DATA = 0x40 };

bool control_bytes_step(struct control_bytes *state, uint8_t byte)
{
    if (state->expect == EXPECT_CONTROL) {
        state->expect = byte & CONTINUES ? EXPECT_ONE_BYTE : EXPECT_STREAM;
        state->rs = byte & IS_DATA;
        return false;
    }
    if (state->expect == EXPECT_ONE_BYTE) {
        state->expect = EXPECT_CONTROL;
    } else if (state->streamed < COUNT_CAP) {
        state->interleaved += state->streamed % 2 && (byte == IS_DATA || (!state->rs && byte == 0));
        state->streamed++;
    }
    return true;
}

static void check_control(const struct control_bytes *state, struct check *check, uint8_t byte, ps_t time)
{
    DECODE(check, time, "0x%02X Control byte: %s", byte,
           byte & CONTINUES ? state->rs ? "one data byte" : "one instruction"
           : state->rs      ? "data until STOP"
                            : "instructions until STOP");
    if (byte & ~(CONTINUES | IS_DATA))
        FIND_ERROR(&check->findings, RULE_CONTROL_BYTE, time,
                   "0x%02X came where a control byte belongs, and its low six bits must be zero. Start each "
                   "transfer with 0x00 for instructions or 0x40 for data, and after 0x80 or 0xC0 send one "
                   "byte and then another control byte.",
                   byte);
}

void control_bytes_take(struct control_bytes *state, struct device *device, uint8_t byte, ps_t time)
{
    if (!control_bytes_step(state, byte)) {
        check_control(state, device->check, byte, time);
        return;
    }
    struct device_write write = {
        .rs = state->rs, .byte = byte, .begin = time, .time = time, .pins = PIN_BIT(PIN_SCL)};
    device_write(device, &write);
}

void control_bytes_end(const struct control_bytes *state, struct check *check, bool by_start, ps_t time)
{
    if (!model_has_tables(&check->model) || state->expect != EXPECT_STREAM)
        return;
    if (state->interleaved >= 2 && state->interleaved * 2 + 1 == state->streamed)
        FIND_WARNING(
            &check->findings, RULE_CONTROL_BYTE, time,
            "Every other byte of a transfer looks like a control byte, but after 0x%02X the controller takes "
            "all bytes as %s until STOP. Send the control byte once, or set its Co bit (0x80, 0xC0).",
            state->rs ? IS_DATA : 0, state->rs ? "data" : "instructions");
    if (by_start)
        FIND_WARNING(&check->findings, RULE_REPEATED_START, time,
                     "A repeated START ends a stream of bytes with Co=0, which the datasheet ends only by "
                     "STOP. It is taken as a new transfer here. Send STOP first.");
}
