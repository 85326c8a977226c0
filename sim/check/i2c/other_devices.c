#include "check/i2c/other_devices.h"

enum { MOST_LISTED = 8 };

struct address_list {
    int count;
    char text[96];
};

static struct address_list list_others(const struct i2c_bus *i2c, bool answered)
{
    struct address_list list = {0, ""};
    for (int address = 0; address < I2C_ADDRESSES; address++) {
        const struct address_tally *tally = &i2c->at[address];
        bool wanted = answered ? tally->answered : tally->refusals && !tally->answered;
        if (!wanted || (i2c->found && address == i2c->first))
            continue;
        if (list.count++ < MOST_LISTED)
            APPEND(list.text, "%s0x%02X", list.count > 1 ? ", " : "", address);
    }
    if (list.count > MOST_LISTED)
        APPEND(list.text, " and %d more", list.count - MOST_LISTED);
    return list;
}

void append_other_devices(const struct i2c_bus *i2c, char *text, size_t size)
{
    struct address_list present = list_others(i2c, true), absent = list_others(i2c, false);
    if (present.count)
        append_text(text, size, "%sAnswering on the bus: %s.", *text ? " " : "", present.text);
    if (absent.count)
        append_text(text, size, "%sAddressed, but not acknowledged: %s.", *text ? " " : "", absent.text);
}

bool i2c_has_traffic(const struct run *run)
{
    return panel_has_glass(run->panel) ? i2c_of(run)->panel_bytes : i2c_of(run)->monitor.counts.bytes;
}

static ON_EVENT(keep_range)
{
    *(bool *)run->state = i2c_of(run)->first != i2c_of(run)->last;
}

static ON_EVENT(note_address)
{
    bool *was_a_range = run->state;
    if (!*was_a_range || !i2c_of(run)->found)
        return;
    *was_a_range = false;
    NOTE(run, "address",
         "The panel is taken to be at 0x%02X: of 0x%02X to 0x%02X, the one that gets a start-up, or else the "
         "first that accepts "
         "data. If that is another device, give --address.",
         i2c_of(run)->first, run->panel->address_first, run->panel->address_last);
}

static AT_END(note_others)
{
    char others[256] = "";
    append_other_devices(i2c_of(run), others, sizeof others);
    if (*others && i2c_has_traffic(run))
        NOTE(run, "other-devices", "%s%s", others,
             !panel_has_glass(run->panel) || run->options->backpack.present
                 ? ""
                 : " The panel sees all traffic on its bus, so its timing limits apply to all of it.");
}

const struct rule other_devices_rule = {
    .scope = SCOPE_I2C,
    .state_size = sizeof(bool),
    .on = {[EVENT_START] = keep_range, [EVENT_I2C_BYTE] = note_address},
    .at_end = note_others,
};
