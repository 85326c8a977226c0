#include "check/rule.h"

static const char *advice(const struct run *run)
{
    const struct i2c_counts *counts = &i2c_of(run)->monitor.counts;
    if (is_test_bench(run) && !run->options->live && counts->nacks + 1 >= counts->bytes)
        return "SDA is released (z or high) at every ACK, so the bench has no I2C target. The traffic is "
               "decoded "
               "all the same. Put an icelcd_i2c in the bench, or run the design with lcdrun.";
    if (is_test_bench(run))
        return "Check the address, and that the design releases SDA for the ACK.";
    if (run->options->backpack.present)
        return "Check the backpack's supply, its wiring and its address jumpers.";
    if (!panel_has_glass(run->panel))
        return "Check the address, the device's supply and the pull-ups.";
    return "Check the address, the supply and the reset pin. The pull-ups may also be too strong: the chip "
           "sinks little current, so its ACK can read as high, and then it may have acted on the byte "
           "anyway. Use 4.7 kOhm or more.";
}

enum refusal { ALWAYS, WITH_ITS_BYTES, AFTER_AN_ANSWER, BEFORE_AN_ANSWER };

static void report_refused_address(const struct run *run, int address, enum severity severity, ps_t time,
                                   enum refusal refusal)
{
    static const char *const circumstances[] = {
        [ALWAYS] = "",
        [WITH_ITS_BYTES] = ", nor were the bytes that the master sent regardless",
        [AFTER_AN_ANSWER] = ", though it was before",
        [BEFORE_AN_ANSWER] = " at first, though it was later, so what was meant to follow it may be lost",
    };
    /* The first two are one cause. */
    FIND_EACH(run, refusal == WITH_ITS_BYTES ? ALWAYS : refusal, severity, time,
              "The address byte for 0x%02X was not acknowledged%s. %s", address, circumstances[refusal],
              advice(run));
}

/* An address that has never answered is being probed, unless it turns out otherwise. */
static ON_EVENT(judge_address)
{
    const struct i2c_bus *i2c = i2c_of(run);
    int address = i2c_address(i2c);
    if (i2c->monitor.acknowledged || i2c_reads_in_vain(i2c) || !i2c_may_be_panel(i2c, address) ||
        !i2c->at[address].answered)
        return;
    if (device_is_awake(run->device))
        report_refused_address(run, address, SEVERITY_ERROR, event->time, AFTER_AN_ANSWER);
    else
        FIND_ERROR(run, event->time,
                   "The address byte for 0x%02X was not acknowledged, because %s. Initialise the panel again "
                   "when it answers.",
                   address, run->device->powered ? "the reset pin is low" : "the panel has no supply");
}

/* The master ends every read with a NACK, so only writes are judged. */
static ON_EVENT(judge_byte)
{
    const struct i2c_bus *i2c = i2c_of(run);
    int address = i2c_address(i2c);
    bool is_panel = i2c_may_be_panel(i2c, address);
    if (i2c->monitor.acknowledged || i2c_is_read(i2c) || (!is_panel && panel_has_glass(run->panel)))
        return;
    enum severity severity = is_panel ? SEVERITY_ERROR : SEVERITY_WARNING;
    if (!i2c->at[address].answered)
        report_refused_address(run, address, severity, i2c->at[address].first_refusal, WITH_ITS_BYTES);
    else
        FIND(run, severity, event->time, "Byte %d (0x%02X) of a write to 0x%02X was not acknowledged. %s",
             i2c->monitor.index, i2c->monitor.byte, address, advice(run));
}

/* An empty write that is refused is a probe. It is a fault only if it missed the panel itself. */
static AT_END(judge_probes)
{
    const struct i2c_bus *i2c = i2c_of(run);
    bool any_answered = false, backpack_unknown = i2c->bus.behind && i2c->first == I2C_NOBODY;
    for (int address = 0; address < I2C_ADDRESSES; address++)
        any_answered |= i2c->at[address].answered && i2c_may_be_panel(i2c, address);
    for (int address = 0; address < I2C_ADDRESSES; address++) {
        const struct address_tally *tally = &i2c->at[address];
        bool may_be_panel =
            i2c_may_be_panel(i2c, address) || (backpack_unknown && backpack_may_have_address(address));
        if (!may_be_panel || !tally->refusals)
            continue;
        if (!any_answered)
            report_refused_address(run, address, SEVERITY_ERROR, tally->first_refusal, ALWAYS);
        else if (tally->answered)
            report_refused_address(run, address, SEVERITY_WARNING, tally->first_refusal, BEFORE_AN_ANSWER);
    }
}

const struct rule nack_rule = {
    .name = "nack",
    .meaning = "The panel did not acknowledge a byte. The model acts on it, as the chip may have. An empty "
               "write to a wrong address is a probe, and no fault",
    .cure = "Check the address, supply and reset; pull-ups of 4.7 kOhm or more",
    .certain = true,
    .scope = SCOPE_I2C,
    .on = {[EVENT_I2C_ADDRESS] = judge_address, [EVENT_I2C_BYTE] = judge_byte},
    .at_end = judge_probes,
};
