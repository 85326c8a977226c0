/* The traffic in words, for a listener that wants it. */
#include <string.h>

#include "check/rule.h"

static const char *ack_of(const struct i2c_bus *i2c)
{
    return i2c->monitor.acknowledged ? "ACK" : "NACK";
}

static ON_EVENT(decode_address)
{
    const struct i2c_bus *i2c = i2c_of(run);
    if (!i2c->bus.behind || !i2c->for_panel || !i2c->monitor.acknowledged)
        DECODE(run, event->time, "Address 0x%02X, %s: %s", i2c_address(i2c),
               i2c_is_read(i2c) ? "read" : "write", ack_of(i2c));
}

static ON_EVENT(decode_i2c_byte)
{
    const struct i2c_bus *i2c = i2c_of(run);
    bool shown_later =
        i2c->for_panel && (i2c_is_read(i2c) ? i2c->bus.behind != NULL : i2c->monitor.acknowledged);
    if (!shown_later)
        DECODE(run, event->time, "0x%02X %s 0x%02X: %s", i2c->monitor.byte,
               i2c_is_read(i2c) ? "read from" : "written to", i2c_address(i2c), ack_of(i2c));
}

static ON_EVENT(decode_control)
{
    static const char *const meanings[2][2] = {{"instructions until STOP", "data until STOP"},
                                               {"one instruction", "one data byte"}};
    const struct i2c_bus *i2c = i2c_of(run);
    DECODE(run, event->time, "0x%02X Control byte: %s", i2c->monitor.byte,
           meanings[i2c->control.expect == EXPECT_ONE_BYTE][i2c->control.rs]);
}

static ON_EVENT(decode_condition)
{
    const struct i2c_bus *i2c = i2c_of(run);
    if (!i2c->bus.behind)
        DECODE(run, event->time, "%s",
               !event->by_start              ? "STOP"
               : i2c->monitor.ended.was_open ? "Repeated START"
                                             : "START");
}

static ON_EVENT(decode_release)
{
    if (spi_of(run)->bits)
        DECODE(run, event->time, "CS rises after %d bit%s of a byte", spi_of(run)->bits,
               PLURAL(spi_of(run)->bits));
}

static ON_EVENT(decode_first_fall)
{
    DECODE(run, event->time, "E falls from its level at the start; ignored");
}

static ON_EVENT(decode_stray)
{
    DECODE(run, event->time, "0x?%X A stray nibble, or the end of a byte that began before the capture",
           strobe_nibble(event->strobe));
}

static ON_EVENT(decode_status)
{
    uint8_t byte = event->status->byte;
    DECODE(run, event->time, "0x%02X Read Busy Flag and Address: %s, address 0x%02X", byte,
           !event->status->known ? "not shown"
           : byte & STATUS_BUSY  ? "busy"
                                 : "ready",
           byte & ~STATUS_BUSY);
}

static ON_EVENT(decode_supply)
{
    if (run->device->powered != event->supply->was_powered)
        DECODE(run, event->time, "Power %s", ON_OFF(run->device->powered));
    if (run->device->in_reset != event->supply->was_in_reset)
        DECODE(run, event->time, "Reset %s", run->device->in_reset ? "asserted" : "released");
}

/* The model counts from 0 while the address is unknown, which is no place to name. */
static struct description describe_known(const struct run *run, struct instruction instruction)
{
    struct description words = model_describe(run->model, instruction);
    char *place = strstr(words.text, ", DDRAM ");
    if (place && run->established->facts[FACT_ADDRESS] == CERTAINTY_UNKNOWN) {
        *place = '\0';
        APPEND(words.text, ", address unknown");
    }
    return words;
}

static ON_EVENT(decode_byte)
{
    static const char *const fates[] = {[FATE_TAKEN] = "",
                                        [FATE_NO_SUPPLY] = "; lost: no supply",
                                        [FATE_IN_RESET] = "; lost: in reset",
                                        [FATE_POWERING_UP] = "; lost: still in its power-on reset",
                                        [FATE_BUSY] = "; lost: busy"};
    DECODE(run, event->time, "%s%s", describe_known(run, event->step->instruction).text,
           fates[event->step->fate]);
}

static AT_END(decode_last_half)
{
    const struct parallel_bus *parallel = parallel_of(run);
    if (parallel && parallel->half_done)
        DECODE(run, parallel->half.fall, "0x%X? Half a byte, still pending at the end",
               strobe_nibble(&parallel->half));
}

const struct rule decode_rule = {
    .scope = SCOPE_ANY,
    .on = {[EVENT_I2C_ADDRESS] = decode_address,
           [EVENT_I2C_BYTE] = decode_i2c_byte,
           [EVENT_I2C_CONTROL] = decode_control,
           [EVENT_I2C_END] = decode_condition,
           [EVENT_FIRST_FALL] = decode_first_fall,
           [EVENT_SPI_END] = decode_release,
           [EVENT_STRAY] = decode_stray,
           [EVENT_STATUS] = decode_status,
           [EVENT_SUPPLY] = decode_supply,
           [EVENT_BYTE] = decode_byte},
    .at_end = decode_last_half,
};
