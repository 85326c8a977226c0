#include "infer/pin_order.h"

#include <limits.h>

#define E PIN_BIT(PIN_E)

enum { OUTPUTS = 8, MOST_PROBE_STROBES = 4, START_UP_STROBES = 64 };

/* The true E is high for one write, and moves alone. Any other output stays high through a strobe. An
 * output that is high by itself may be any lamp. */
static int score_of(const struct backpack *order, const struct i2c_log *log)
{
    enum { FALLS_ALONE = 8, ROSE_ALONE = 4, FALLS = 1 };
    int score = 0;
    bool rose_alone = false;
    for (size_t i = 1; i < log->count; i++) {
        pins_t before = backpack_levels(order, log->bytes[i - 1]),
               after = backpack_levels(order, log->bytes[i]);
        bool alone = !((before ^ after) & PINS_PARALLEL & ~E);
        if (!(before & E))
            rose_alone = alone;
        else if (!(after & E))
            score += !(before & PINS_PARALLEL & ~E) ? FALLS
                     : alone                        ? FALLS_ALONE
                     : rose_alone                   ? ROSE_ALONE
                                                    : FALLS;
        else if (!alone)
            score -= ROSE_ALONE;
    }
    return score;
}

/* Of outputs that are no part of the bus. They tell orders apart that have E in one place. */
static int idle_moves(const struct backpack *order, const struct i2c_log *log)
{
    uint8_t bus = backpack_port(order, PINS_PARALLEL);
    int moves = 0;
    for (size_t i = 1; i < log->count; i++)
        moves += ((log->bytes[i] ^ log->bytes[i - 1]) & ~bus) != 0;
    return moves;
}

static enum fit fit_of(int score, const struct i2c_log *log)
{
    enum { MORE_THAN_ONE_STROBE = 8 };
    int moves = 1;
    for (size_t i = 1; i < log->count; i++)
        moves += log->bytes[i] != log->bytes[i - 1];
    return score >= moves + MORE_THAN_ONE_STROBE ? FIT_CLEAR : 3 * score >= moves ? FIT_LIKELY : FIT_NONE;
}

enum fit backpack_fit(struct backpack *backpack, const struct i2c_log *log)
{
    if (!backpack->detect_pins)
        return fit_of(score_of(backpack, log), log);

    int best = INT_MIN, fewest_idle = 0, address = backpack->address, port = backpack->port;
    enum half half = backpack->half;
    enum expander_kind chip = backpack->chip ? backpack->chip : EXPANDER_PCF8574;
    struct backpack order;
    for (size_t i = 0; backpack_order(i, &order); i++) {
        backpack_take_half(&order, half);
        if (order.chip != chip || order.port != port || order.e < 0)
            continue;
        int score = score_of(&order, log), idle = idle_moves(&order, log);
        if (score > best || (score == best && idle < fewest_idle)) {
            best = score;
            fewest_idle = idle;
            *backpack = order;
        }
    }
    backpack->detect_pins = true;
    backpack->address = address;
    return best == INT_MIN ? FIT_NONE : fit_of(best, log);
}

/* The first writes after which one output falls. */
struct falls {
    size_t count, at[START_UP_STROBES];
};

static struct falls falls_of(int output, const struct i2c_log *log)
{
    struct falls falls = {0};
    for (size_t i = 0; i + 1 < log->count && falls.count < START_UP_STROBES; i++)
        if ((log->bytes[i] & ~log->bytes[i + 1]) >> output & 1)
            falls.at[falls.count++] = i;
    return falls;
}

/* -1 for a read, and 16 more for data. */
static int nibble_of(const struct backpack *order, uint8_t port)
{
    pins_t levels = backpack_levels(order, port);
    return levels & PIN_BIT(PIN_RW) ? -1 : (int)(levels >> PIN_D4 & 15) + (levels & PIN_BIT(PIN_RS) ? 16 : 0);
}

/* The strobe at which the nibbles 3, 3, 3 begin, or -1 if they are not among the first. */
static int wake_up_at(const struct backpack *order, const struct i2c_log *log, const struct falls *falls)
{
    for (int i = 0, threes = 0; i < (int)falls->count && i - threes <= MOST_PROBE_STROBES; i++) {
        threes = nibble_of(order, log->bytes[falls->at[i]]) == 3 ? threes + 1 : 0;
        if (threes == 3)
            return i - 2;
    }
    return -1;
}

/* 0 without the wake-up, Display On and Clear. Otherwise, the more usual the bytes, the higher. */
static int start_up_score(const struct backpack *order, const struct i2c_log *log, const struct falls *falls)
{
    int first = wake_up_at(order, log, falls), score = 0;
    bool switches_on = false, clears = false;
    if (first < 0)
        return 0;
    for (size_t i = (size_t)first; i + 1 < falls->count; i += 2) {
        int high = nibble_of(order, log->bytes[falls->at[i]]),
            low = nibble_of(order, log->bytes[falls->at[i + 1]]);
        int byte = (high & 15) << 4 | (low & 15);
        if (high >= 16 && low >= 16) {
            score += 1 + (byte >= ' ' && byte <= 'z');
        } else if (high >= 0 && high < 16 && low >= 0 && low < 16) {
            switches_on |= (byte & 0xfc) == 0x0c;
            clears |= byte == 0x01;
            score += 2 * (byte == 0x32 || byte == 0x28 || byte == 0x06 || byte == 0x01 || byte == 0x80);
        }
    }
    return switches_on && clears ? score : 0;
}

bool backpack_shows_start_up(const struct backpack *backpack, const struct i2c_log *log)
{
    struct falls falls = falls_of(backpack->e, log);
    return start_up_score(backpack, log, &falls) > 0;
}

/* Each number below 7 * 6 * 5 * 4 * 3 stands for one way to deal out the outputs that E leaves. */
static struct backpack numbered_order(int e, int number)
{
    struct backpack order = {.present = true, .detect_pins = true, .e = (int8_t)e, .rw = -1, .backlight = -1};
    int8_t *const pins[] = {&order.d4, &order.d5, &order.d6, &order.d7, &order.rs};
    int8_t left[OUTPUTS] = {0, 1, 2, 3, 4, 5, 6, 7};
    int count = OUTPUTS - 1;
    left[e] = left[count];
    for (size_t i = 0; i < COUNT_OF(pins); i++) {
        int chosen = number % count;
        number /= count;
        *pins[i] = left[chosen];
        left[chosen] = left[--count];
    }
    return order;
}

/* In any order of pins, the nibbles 3, 3, 3, 2, 2 are three equal writes, and two with one output less. */
static bool may_wake_up(const struct i2c_log *log, const struct falls *falls)
{
    for (size_t i = 0; i <= MOST_PROBE_STROBES && i + 4 < falls->count; i++) {
        const size_t *at = &falls->at[i];
        uint8_t three = log->bytes[at[0]], two = log->bytes[at[3]];
        if (log->bytes[at[1]] == three && log->bytes[at[2]] == three && log->bytes[at[4]] == two &&
            __builtin_popcount(three ^ two) == 1 && three > two)
            return true;
    }
    return false;
}

bool backpack_search(struct backpack *backpack, const struct i2c_log *log)
{
    enum { ORDERS = 7 * 6 * 5 * 4 * 3 };
    int best = 0;
    for (int e = 0; e < OUTPUTS && backpack->half != HALF_LOWER; e++) { /* it would find the upper one's */
        struct falls falls = falls_of(e, log);
        for (int number = may_wake_up(log, &falls) ? 0 : ORDERS; number < ORDERS; number++) {
            struct backpack order = numbered_order(e, number);
            int score = start_up_score(&order, log, &falls);
            if (score > best) {
                best = score;
                order.chip = backpack->chip;
                order.port = backpack->port;
                order.half = backpack->half;
                *backpack = order;
                backpack->address = log->address;
            }
        }
    }
    return best > 0;
}

/* Libraries tell a PCF8574 by writing 0xFF, which is also how it powers up, and reading it back. The nibbles
 * 3, 3, 3 undo whatever that did to the LCD. */
size_t backpack_probe_length(const struct backpack *backpack, const struct i2c_log *log)
{
    struct falls falls = falls_of(backpack->e, log);
    int wake_up = wake_up_at(backpack, log, &falls);
    size_t strobes = wake_up < 0 ? 0 : (size_t)wake_up;
    while (wake_up < 0 && strobes < falls.count && log->bytes[falls.at[strobes]] == 0xff)
        strobes++;
    return strobes ? falls.at[strobes - 1] + 1 : 0;
}
