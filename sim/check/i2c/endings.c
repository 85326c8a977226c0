#include "check/i2c/endings.h"

/* A bus clear is nine clocks and its STOP's, and some masters add one. */
enum { MOST_RECOVERY_CLOCKS = 11 };

struct place place_of(const struct i2c_monitor *monitor, bool open, int index, int bits)
{
    struct place place = {""};
    if (!open) {
        APPEND(place.text, "with no START seen");
        return place;
    }
    if (bits == I2C_BYTE_CLOCKS)
        APPEND(place.text, "in the ACK clock of ");
    else
        APPEND(place.text, "after %d bit%s of ", bits, PLURAL(bits));
    if (index == 0)
        APPEND(place.text, "the address byte");
    else
        APPEND(place.text, "byte %d", index);
    if (index > 0 || bits == I2C_BYTE_CLOCKS)
        APPEND(place.text, " of a transfer to 0x%02X", monitor->address_byte >> 1);
    return place;
}

struct place present_place(const struct i2c_monitor *monitor)
{
    return place_of(monitor, monitor->open, monitor->index, monitor->bits);
}

enum ending ending_of(const struct run *run)
{
    const struct i2c_ending *ended = &i2c_of(run)->monitor.ended;
    bool stalled = ended->stall.clocks >= 0 && !run->options->untimed;
    bool soon_after_stall = stalled && ended->stall.clocks <= MOST_RECOVERY_CLOCKS;
    if (run->inference->recovering || (soon_after_stall && ended->loose_bits))
        return ENDING_RECOVERY;
    if (soon_after_stall && ended->stall.span >= STUCK_TIME && ended->was_open)
        return ENDING_LONG_STALL;
    return !ended->loose_bits ? ENDING_WHOLE : ended->was_open ? ENDING_CUT : ENDING_LOOSE_CLOCKS;
}

bool ends_text_stream(const struct run *run)
{
    const struct i2c_bus *i2c = i2c_of(run);
    return i2c->for_panel && i2c->monitor.ended.was_open && !i2c->monitor.ended.loose_bits &&
           i2c->control.expect == EXPECT_STREAM && model_is_extended(run->model);
}

struct stillness stillness_at(const struct run *run, ps_t end)
{
    const struct i2c_monitor *monitor = &i2c_of(run)->monitor;
    ps_t since =
        monitor->scl && monitor->sda_since > monitor->scl_since ? monitor->sda_since : monitor->scl_since;
    ps_t span = run->options->untimed ? 0 : end - since;
    /* A simulation may stop while its master waits in the ACK clock for the next command. */
    bool too_long = run->options->live ? span >= STUCK_TIME : i2c_monitor_is_pause(monitor, span);
    return (struct stillness){since, span, monitor->scl && !monitor->sda && too_long};
}
