#include "check/i2c_census.h"

enum { NOBODY = I2C_ADDRESSES, MOST_LISTED = 8 };

void i2c_census_start(struct i2c_census *census, const struct panel *panel,
                      const struct checker_options *options)
{
    int given = options->backpack.present ? options->backpack.address : options->address;
    *census = (struct i2c_census){.first = panel->address_first, .last = panel->address_last};
    if (panel->controller == CONTROLLER_NONE || (options->backpack.present && !given))
        census->first = census->last = NOBODY;
    else if (given || options->answers)
        census->first = census->last = given ? given : panel->address_first;
}

static const char *nack_advice(const struct check *check)
{
    if (check->options.backpack.present)
        return "Check the backpack's supply, its wiring and its address jumpers.";
    if (check->panel->controller == CONTROLLER_NONE)
        return "Check the address, the device's supply and the pull-ups.";
    return "Check the address, the supply and the reset pin. The pull-ups may also be too strong: the chip "
           "sinks little current, so its ACK can read as high, and then it may have acted on the byte "
           "anyway. Use 4.7 kOhm or more.";
}

static void report_refused_address(struct check *check, int address, enum severity severity, ps_t time,
                                   const char *circumstance)
{
    FIND(&check->findings, RULE_NACK, severity, time,
         "The address byte for 0x%02X was not acknowledged%s. %s", address, circumstance, nack_advice(check));
}

void i2c_census_address(struct i2c_census *census, struct device *device, const struct i2c_monitor *monitor,
                        ps_t time)
{
    struct check *check = device->check;
    int address = monitor->byte >> 1;
    bool is_panel = i2c_census_may_be_panel(census, address), answered_before = census->at[address].answered;

    if (is_panel && (monitor->byte & 1) && !check->options.backpack.present) {
        FIND_ERROR(&check->findings, RULE_WRITE_ONLY, time,
                   "A read from 0x%02X, but the %s is write-only on I2C: there is no busy flag or RAM to "
                   "read, and an ACK does not mean ready. Use timed waits, and probe with an empty write.",
                   address, controller_name(check->panel->controller));
    } else if (monitor->acknowledged) {
        census->at[address].answered = true;
    } else if (is_panel && answered_before && !device_is_awake(device)) {
        FIND_ERROR(&check->findings, RULE_NACK, time,
                   "The address byte for 0x%02X was not acknowledged, because %s. Initialise the panel again "
                   "when it answers.",
                   address, device->powered ? "the reset pin is low" : "the panel has no supply");
    } else if (is_panel && answered_before) {
        report_refused_address(check, address, SEVERITY_ERROR, time, ", though it was before");
    } else if (!census->at[address].refusals++) {
        census->at[address].first_refusal = time; /* a probe, unless it turns out otherwise */
    }
}

static void settle_on(struct i2c_census *census, struct check *check, int address)
{
    if (census->first != census->last)
        NOTE(&check->findings, TOPIC_ADDRESS,
             "The panel is taken to be at 0x%02X, the first address from 0x%02X to 0x%02X that accepted "
             "data. If that is another device, give --address.",
             address, census->first, census->last);
    census->first = census->last = address;
    census->found = true;
}

void i2c_census_data(struct i2c_census *census, struct check *check, const struct i2c_monitor *monitor,
                     ps_t time)
{
    int address = monitor->address_byte >> 1;
    bool is_panel = i2c_census_may_be_panel(census, address);
    if (monitor->address_byte & 1)
        return; /* the master ends every read with a NACK */
    census->panel_bytes += is_panel;
    if (is_panel && !census->found && census->at[address].answered)
        settle_on(census, check, address);
    if (monitor->acknowledged || (!is_panel && check->panel->controller != CONTROLLER_NONE))
        return;

    enum severity severity = is_panel ? SEVERITY_ERROR : SEVERITY_WARNING;
    if (!census->at[address].answered && monitor->index == 1)
        report_refused_address(check, address, severity, census->at[address].first_refusal,
                               ", nor were the bytes that the master sent regardless");
    FIND(&check->findings, RULE_NACK, severity, time,
         "Byte %d (0x%02X) of a write to 0x%02X was not acknowledged. %s", monitor->index, monitor->byte,
         address, nack_advice(check));
}

struct address_list {
    int count;
    char text[96];
};

static struct address_list list_others(const struct i2c_census *census, bool answered)
{
    struct address_list list = {0, ""};
    for (int address = 0; address < I2C_ADDRESSES; address++) {
        bool wanted = answered ? census->at[address].answered
                               : census->at[address].refusals && !census->at[address].answered;
        if (!wanted || (census->found && address == census->first))
            continue;
        if (list.count++ < MOST_LISTED)
            APPEND(list.text, "%s0x%02X", list.count > 1 ? ", " : "", address);
    }
    if (list.count > MOST_LISTED)
        APPEND(list.text, " and %d more", list.count - MOST_LISTED);
    return list;
}

static void append_others(const struct i2c_census *census, char *text, size_t size)
{
    struct address_list present = list_others(census, true), absent = list_others(census, false);
    if (present.count)
        append_text(text, size, "%sAnswering on the bus: %s.", *text ? " " : "", present.text);
    if (absent.count)
        append_text(text, size, "%sAddressed, but not acknowledged: %s.", *text ? " " : "", absent.text);
}

static void append_likely_mistake(const struct i2c_census *census, const struct check *check,
                                  struct finding *finding)
{
    const struct panel *panel = check->panel;
    for (int address = 1; address < I2C_ADDRESSES && panel->bus == BUS_I2C; address++) {
        bool shifted =
            i2c_census_may_be_panel(census, address >> 1) || i2c_census_may_be_panel(census, address << 1);
        if (census->at[address].refusals && shifted) {
            APPEND(
                finding->message,
                " 0x%02X is the panel's address shifted by a bit: see whether the library wants 7 bits or 8.",
                address);
            return;
        }
        if (census->at[address].answered && backpack_may_have_address(address) &&
            !i2c_census_may_be_panel(census, address)) {
            APPEND(
                finding->message,
                " If 0x%02X is a PCF8574 backpack, use --panel hd44780; if it is this panel, give --address.",
                address);
            return;
        }
    }
}

static void report_no_traffic(const struct i2c_census *census, struct check *check,
                              const struct i2c_monitor *monitor, ps_t end)
{
    struct finding *finding =
        findings_count(&check->findings, rule_names[RULE_NO_TRAFFIC], SEVERITY_ERROR, end);
    if (!monitor->counts.bytes && check->options.answers)
        APPEND(finding->message, "Nothing was written to the panel: %s",
               monitor->scl && monitor->sda ? NO_TRAFFIC_FROM_FIRMWARE : "a line is held low.");
    else if (!monitor->counts.bytes)
        APPEND(finding->message, "There is no I2C transfer at all. Check the pull-ups, that SCL and SDA are "
                                 "not swapped, and that the recording covers the traffic.");
    else if (census->first == NOBODY)
        APPEND(finding->message, "Nothing that drives an LCD was written to a PCF8574 (0x20 to 0x27, 0x38 to "
                                 "0x3F). If its pins are in an unusual order, give --backpack.");
    else if (census->first == census->last)
        APPEND(finding->message, "Nothing was written to the panel, at 0x%02X.", census->first);
    else
        APPEND(finding->message, "Nothing was written to the panel, at 0x%02X to 0x%02X.", census->first,
               census->last);
    append_others(census, finding->message, sizeof finding->message);
    append_likely_mistake(census, check, finding);
}

/* An empty write that is refused is a probe. It is a fault only if it missed the panel itself. */
static void judge_probes(const struct i2c_census *census, struct check *check)
{
    bool any_answered = false;
    for (int address = 0; address < I2C_ADDRESSES; address++)
        any_answered |= census->at[address].answered && i2c_census_may_be_panel(census, address);
    for (int address = 0; address < I2C_ADDRESSES; address++) {
        bool may_be_panel = i2c_census_may_be_panel(census, address) ||
                            (check->options.backpack.present && census->first == NOBODY &&
                             backpack_may_have_address(address));
        if (!may_be_panel || !census->at[address].refusals)
            continue;
        if (!any_answered)
            report_refused_address(check, address, SEVERITY_ERROR, census->at[address].first_refusal, "");
        else if (census->at[address].answered)
            report_refused_address(
                check, address, SEVERITY_WARNING, census->at[address].first_refusal,
                " at first, though it was later, so what was meant to follow it may be lost");
    }
}

void i2c_census_finish(const struct i2c_census *census, struct check *check,
                       const struct i2c_monitor *monitor, ps_t end)
{
    judge_probes(census, check);
    if (check->panel->controller == CONTROLLER_NONE ? !monitor->counts.bytes : !census->panel_bytes) {
        report_no_traffic(census, check, monitor, end);
        return;
    }
    char others[256] = "";
    append_others(census, others, sizeof others);
    if (*others)
        NOTE(&check->findings, TOPIC_OTHER_DEVICES, "%s%s", others,
             check->panel->controller == CONTROLLER_NONE || check->options.backpack.present
                 ? ""
                 : " The panel sees all traffic on its bus, so its timing limits apply to all of it.");
}
