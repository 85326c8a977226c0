#include "check/i2c_health.h"

/* A bus clear is nine clocks and its STOP's, and some masters add one. */
enum { BYTE_CLOCKS = 9, MOST_RECOVERY_CLOCKS = 11 };

/* No master pauses this long on purpose. It is SMBus's limit, as I2C has none. */
#define STUCK_TIME MS(25)

#define BUS_CLEAR_ADVICE                                                                                     \
    "Time out every wait, clock until SDA is high (nine times at most), send STOP, and initialise again."

bool i2c_byte_follows_stall(const struct i2c_monitor *monitor)
{
    return monitor->stall.clocks == BYTE_CLOCKS && monitor->byte == 0xff;
}

struct place {
    char text[96];
};

static struct place place_of(const struct i2c_monitor *monitor, bool open, int index, int bits)
{
    struct place place = {""};
    if (!open) {
        APPEND(place.text, "with no START seen");
        return place;
    }
    if (bits == BYTE_CLOCKS)
        APPEND(place.text, "in the ACK clock of ");
    else
        APPEND(place.text, "after %d bit%s of ", bits, PLURAL(bits));
    if (index == 0)
        APPEND(place.text, "the address byte");
    else
        APPEND(place.text, "byte %d", index);
    if (index > 0 || bits == BYTE_CLOCKS)
        APPEND(place.text, " of a transfer to 0x%02X", monitor->address_byte >> 1);
    return place;
}

static void report_recovery(const struct i2c_monitor *monitor, struct check *check, enum severity severity,
                            ps_t time)
{
    const struct i2c_stall *stall = &monitor->ended.stall;
    int clocks = stall->clocks ? stall->clocks - 1 : 0;
    DECODE(check, time, "Bus clear: %d recovery clock%s after SDA was held low for %s", clocks,
           PLURAL(clocks), SPAN(stall->span));
    FIND(&check->findings, RULE_SDA_STUCK, severity, stall->start,
         "A transfer was cut short %s, and SDA was held low for %s with SCL high. The bus was then freed, "
         "after %d recovery clock%s. A master that is reset in mid-transfer leaves the bus so. Initialise "
         "the panel again afterwards.",
         place_of(monitor, monitor->ended.was_open, stall->index, stall->bits).text, SPAN(stall->span),
         clocks, PLURAL(clocks));
}

void i2c_judge_ending(const struct i2c_monitor *monitor, struct check *check, bool recovering, ps_t time)
{
    const struct i2c_ending *ended = &monitor->ended;
    bool stalled = ended->stall.clocks >= 0 && !check->options.untimed;
    bool soon_after_stall = stalled && ended->stall.clocks <= MOST_RECOVERY_CLOCKS;

    if (recovering || (soon_after_stall && ended->loose_bits)) {
        report_recovery(monitor, check, ended->was_open ? SEVERITY_ERROR : SEVERITY_WARNING, time);
    } else if (soon_after_stall && ended->stall.span >= STUCK_TIME && ended->was_open) {
        report_recovery(monitor, check, SEVERITY_WARNING, time);
    } else if (ended->loose_bits && ended->was_open) {
        FIND_ERROR(&check->findings, RULE_TRANSFER_CUT, time,
                   "A transfer was cut short %s, and that byte is lost. The master was reset, a line was "
                   "stuck, or SDA moved while SCL was high.",
                   place_of(monitor, true, ended->index, ended->loose_bits).text);
    } else if (ended->loose_bits) {
        DECODE(check, time, "%d clock%s outside a transfer", ended->loose_bits, PLURAL(ended->loose_bits));
        NOTE(&check->findings, TOPIC_BUS_CLEAR,
             "%d clock%s came with no START, before %s: a bus clear, or the rest of a transfer that began "
             "before the capture did. They are not taken as data.",
             ended->loose_bits, PLURAL(ended->loose_bits), MOMENT(time));
    }
}

static void judge_long_lows(const struct i2c_monitor *monitor, struct check *check)
{
    struct i2c_low idle = monitor->longest_low[false], in_transfer = monitor->longest_low[true];
    if (idle.span >= STUCK_TIME)
        FIND_WARNING(&check->findings, RULE_SCL_STUCK, idle.start,
                     "SCL was held low for %s with no transfer open. Look for a short, or a device without "
                     "its supply.",
                     SPAN(idle.span));
    if (in_transfer.span >= STUCK_TIME)
        NOTE(&check->findings, TOPIC_CLOCK_STRETCH,
             "SCL stayed low for %s in a transfer, from %s. That is legal: the master paused, or a device "
             "stretched the clock.",
             SPAN(in_transfer.span), MOMENT(in_transfer.start));
}

void i2c_judge_last_levels(const struct i2c_monitor *monitor, struct check *check, ps_t end)
{
    ps_t since =
        monitor->scl && monitor->sda_since > monitor->scl_since ? monitor->sda_since : monitor->scl_since;
    ps_t span = check->options.untimed ? 0 : end - since;
    /* The board's own master may wait in the ACK clock for its next command. */
    bool sda_too_long = check->options.answers ? span >= STUCK_TIME : i2c_monitor_is_pause(monitor, span);
    if (!check->options.untimed)
        judge_long_lows(monitor, check);

    if (!monitor->scl && span >= STUCK_TIME)
        FIND_WARNING(&check->findings, RULE_SCL_STUCK, since,
                     "SCL has been low for %s at the end. Check the pull-ups and every device's supply; only "
                     "a reset or a power cycle frees a device that holds SCL.",
                     SPAN(span));
    else if (monitor->scl && !monitor->sda && sda_too_long)
        FIND_ERROR(&check->findings, RULE_SDA_STUCK, since,
                   "A transfer was cut short %s, and SDA has been held low for %s with SCL high at the end: "
                   "a device is waiting for a clock that never comes. " BUS_CLEAR_ADVICE,
                   place_of(monitor, monitor->open, monitor->index, monitor->bits).text, SPAN(span));
    else if (monitor->open && monitor->scl && monitor->sda && span >= STUCK_TIME)
        FIND_WARNING(&check->findings, RULE_TRANSFER_CUT, since,
                     "A transfer was abandoned %s: there has been no clock and no STOP for %s. End each "
                     "transfer with a STOP.",
                     place_of(monitor, true, monitor->index, monitor->bits).text, SPAN(span));
    else if (monitor->open && !check->options.answers)
        NOTE(&check->findings, TOPIC_END, "The capture ends %s.",
             place_of(monitor, true, monitor->index, monitor->bits).text);
}

/* Both lines are unknown before a design is reset, and while a dump is off. */
void i2c_judge_unknown_lines(const struct i2c_monitor *monitor, struct check *check,
                             const struct pin_change *change)
{
    pins_t unknown = change->unknown & PINS_I2C;
    bool clock_rises = !monitor->scl && change->levels & PIN_BIT(PIN_SCL);
    if (unknown == PIN_BIT(PIN_SDA) && clock_rises && monitor->fall.seen)
        FIND_ERROR(&check->findings, RULE_UNKNOWN_LEVEL, change->time,
                   "SDA is unknown (x) as SCL rises, %s. Only ever pull the line low or release it, and "
                   "release it for the ACK.",
                   place_of(monitor, monitor->open, monitor->index, monitor->bits).text);
    else if (unknown == PIN_BIT(PIN_SCL) && !monitor->unknown && monitor->open)
        FIND_ERROR(&check->findings, RULE_UNKNOWN_LEVEL, change->time,
                   "SCL was unknown (x) %s, and the rest of that transfer is lost. Only ever pull the line "
                   "low or release it.",
                   place_of(monitor, true, monitor->index, monitor->bits).text);
}

/* Seen the wrong way round, each clock of a 1 is a START and a STOP, and hardly a byte is whole. */
void i2c_judge_wiring(const struct i2c_monitor *monitor, struct check *check, ps_t began)
{
    uint64_t starts = monitor->counts.starts + monitor->counts.repeated_starts;
    if (!check->options.answers && starts > BYTE_CLOCKS * (monitor->counts.bytes + 1))
        FIND_WARNING(&check->findings, RULE_WIRING, began,
                     "There are %llu STARTs but only %llu whole byte%s, so probably SCL and SDA are swapped, "
                     "in the wiring or in --map.",
                     (unsigned long long)starts, (unsigned long long)monitor->counts.bytes,
                     PLURAL(monitor->counts.bytes));
}
