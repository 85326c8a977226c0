#include "capture/channels/trial.h"

#include "base/minmax.h"

enum { I2C_CLOCKS = 9, LEAST_BYTES = 4, GOOD_PER_BAD = 4 };

pins_t traffic_moving(struct traffic traffic)
{
    pins_t low = 0, high = 0, released = 0;
    for (const struct pin_change *change = traffic.changes; change < traffic.changes + traffic.count;
         change++) {
        released |= low & change->unknown; /* an open-drain line with no pull-up */
        low |= ~(change->levels | change->unknown);
        high |= change->levels & ~change->unknown;
    }
    return low & (high | released);
}

static bool is_released(const struct pin_change *change, int probe)
{
    return (change->levels | change->unknown) >> probe & 1;
}

/* Transfers are a START, nine clocks a byte, and one more before the next START or STOP. */
int i2c_score(struct traffic traffic, int scl, int sda)
{
    int good = 0, bad = 0, clocks = -1, bit_changes = 0;
    for (size_t i = 1; i < traffic.count; i++) {
        const struct pin_change *before = &traffic.changes[i - 1], *now = &traffic.changes[i];
        bool was_high = is_released(before, scl), high = is_released(now, scl);
        bool data_moves = is_released(before, sda) != is_released(now, sda);
        if (!(was_high && high && data_moves)) {
            clocks += clocks >= 0 && high && !was_high;
            bit_changes += data_moves;
            continue;
        }
        if (clocks > I2C_CLOCKS && clocks % I2C_CLOCKS == 1 && bit_changes)
            good += clocks / I2C_CLOCKS;
        else if (clocks >= 0)
            bad += 1 + clocks / I2C_CLOCKS;
        clocks = is_released(now, sda) ? -1 : 0;
        bit_changes = 0;
    }
    if (!bad && bit_changes > 1) /* an oscilloscope's record often ends before the first STOP */
        good += larger(clocks, 0) / I2C_CLOCKS;
    return good >= GOOD_PER_BAD * bad ? good : 0;
}

void strobes_collect(struct strobes *strobes, struct traffic traffic, int e, pins_t reading)
{
    strobes->count = 0;
    for (size_t i = 1; i < traffic.count && strobes->count < MOST_STROBES; i++) {
        pins_t before = traffic.changes[i - 1].levels;
        if ((before & ~traffic.changes[i].levels) >> e & 1 && !(before & reading))
            strobes->levels[strobes->count++] = before;
    }
}

struct tally {
    int good, bad, letters;
    bool in_glyphs;
};

/* As drivers send them: with the bits that do not matter at 0. */
static bool is_usual_instruction(unsigned code)
{
    if (code >= 0x80)
        return (code & 0x3f) < 40;
    if (code >= 0x40)
        return code % 8 == 0;
    return code < 0x10 ? code != 0 && code != 3 : code % 4 == 0 || code == 0x33 || code == 0x32;
}

static void count_byte(struct tally *tally, bool rs, unsigned byte)
{
    if (!rs)
        tally->in_glyphs = byte >> 6 == 1;
    else if (tally->in_glyphs ? byte < 0x20 : byte < 8)
        return;
    bool good = rs ? byte >= ' ' && byte <= '~' : is_usual_instruction(byte);
    tally->good += good;
    tally->bad += !good;
    tally->letters += rs && (byte == ' ' || byte - '0' < 10 || (byte | 0x20) - 'a' < 26);
}

static unsigned gather(pins_t levels, const int *data, int width)
{
    unsigned value = 0;
    for (int line = 0; line < width; line++)
        value |= (levels >> data[line] & 1) << line;
    return value;
}

int parallel_score(const struct strobes *strobes, int rs, const int *data, int width)
{
    struct tally tally = {0};
    const pins_t *levels = strobes->levels;
    for (int at = 0, end; at < strobes->count; at = end) {
        bool is_data = levels[at] >> rs & 1;
        for (end = at; end < strobes->count && (levels[end] >> rs & 1) == is_data;)
            end++;
        /* A change of RS ends a byte, so an odd nibble is the run's first, unless the capture cut its last.
         */
        if (width == 4 && (end - at) % 2 && (end < strobes->count || at == 0)) {
            tally.bad += at > 0;
            at++;
        }
        for (; at + 8 / width <= end; at += 8 / width) {
            unsigned byte = gather(levels[at], data, width);
            count_byte(&tally, is_data, width == 8 ? byte : byte << 4 | gather(levels[at + 1], data, width));
        }
    }
    bool decodes = tally.good >= LEAST_BYTES && tally.good >= GOOD_PER_BAD * tally.bad && tally.letters;
    return decodes ? tally.good + tally.letters - 2 * tally.bad : 0;
}

bool traffic_decodes(struct traffic traffic, pins_t wired)
{
    static const int lines[] = {0, 1, 2, 3, 4, 5, 6, 7};
    if (wired & PIN_BIT(PIN_SCL))
        return i2c_score(traffic, PIN_SCL, PIN_SDA);
    if (wired & PIN_BIT(PIN_SCK))
        return is_serial_clock(traffic, PIN_SCK);
    struct strobes strobes;
    strobes_collect(&strobes, traffic, PIN_E, wired & PIN_BIT(PIN_RW));
    return parallel_score(&strobes, PIN_RS, lines + PIN_D4, 4) ||
           (wired & PINS_LOW_NIBBLE && parallel_score(&strobes, PIN_RS, lines, 8));
}

pins_t idle_pins(struct traffic traffic, pins_t wired)
{
    pins_t moving = traffic_moving(traffic);
    pins_t vital = PINS_STROBING | PIN_BIT(PIN_RS) | PIN_BIT(PIN_SDA) | PIN_BIT(PIN_MOSI);
    return wired & ~moving & (moving & PINS_DATA ? vital : vital | PINS_DATA);
}

bool is_serial_clock(struct traffic traffic, int probe)
{
    int rises = 0, steady = 0;
    ps_t last = 0, period = 0;
    for (size_t i = 1; i < traffic.count; i++) {
        if (!((traffic.changes[i].levels & ~traffic.changes[i - 1].levels) >> probe & 1))
            continue;
        ps_t span = traffic.changes[i].time - last;
        steady += rises++ > 1 && span > period - period / 4 && span < period + period / 4;
        period = span;
        last += span;
    }
    return rises >= 8 && steady * 3 >= (rises - 2) * 2; /* of a byte's eight spans, two touch the pause */
}
