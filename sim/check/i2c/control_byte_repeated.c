#include "check/i2c/endings.h"

struct state {
    int streamed;    /* bytes since the last control byte */
    int interleaved; /* of those, how many look like control bytes again */
};

static ON_EVENT(follow_stream)
{
    struct state *state = run->state;
    const struct control_bytes *control = &i2c_of(run)->control;
    uint8_t byte = event->step->instruction.byte;
    if (control->expect != EXPECT_STREAM || state->streamed == COUNT_CAP)
        return;
    state->interleaved += state->streamed % 2 && (byte == CONTROL_IS_DATA || (!control->rs && byte == 0));
    state->streamed++;
}

static ON_EVENT(judge)
{
    struct state *state = run->state;
    bool rs = i2c_of(run)->control.rs;
    if (ends_text_stream(run) && state->interleaved >= 2 && state->interleaved * 2 + 1 == state->streamed)
        FIND_WARNING(
            run, event->time,
            "Every other byte of a transfer looks like a control byte, but after 0x%02X the controller takes "
            "all bytes as %s until STOP. Send the control byte once, or set its Co bit (0x80, 0xC0).",
            rs ? CONTROL_IS_DATA : 0, rs ? "data" : "instructions");
    *state = (struct state){0};
}

const struct rule control_byte_repeated_rule = {
    .name = "control-byte",
    .meaning = "A control byte seems to be repeated inside a stream",
    .cure = "Send it once, or use 0x80 and 0xC0 to mix",
    .scope = SCOPE_I2C,
    .state_size = sizeof(struct state),
    .on = {[EVENT_BYTE] = follow_stream, [EVENT_I2C_END] = judge},
};
