#include "infer/opening.h"

enum { RHYTHM_RATIO = 3, MOST_STRAYS = 2 };

enum bus_mode { MODE_8_BIT, MODE_4_BIT, MODE_MID_BYTE };

static bool is_function_set(struct opening_byte byte)
{
    return !byte.rs && (byte.byte & 0xe0) == 0x20;
}

/* Analogue settings with no glyph's rows after them are no CGRAM addresses, so table 1 is in force already.
 */
static int table_at_start(const struct opening_byte *bytes, size_t count)
{
    for (size_t i = 0; i < count && !is_function_set(bytes[i]); i++) {
        bool rows_follow = i + 1 < count && bytes[i + 1].rs && bytes[i + 1].byte < ' ';
        if (!bytes[i].rs && bytes[i].byte >= 0x50 && bytes[i].byte < 0x80 && !rows_follow)
            return 1;
    }
    return 0;
}

/* On a graphic chip, an instruction that only the extended set has says the same. */
static int graphic_table_at_start(const struct model *model, const struct opening_byte *bytes, size_t count)
{
    for (size_t i = 0; i < count && !bytes[i].rs && !is_function_set(bytes[i]); i++)
        if (model_decode_in(model, 0, bytes[i].byte).operation == OP_RESERVED &&
            model_decode_in(model, 1, bytes[i].byte).operation != OP_RESERVED)
            return 1;
    return 0;
}

/* The kinds of instruction before the first thing is drawn, and OP_WRITE if there is one. */
static unsigned first_operations(struct model *model, const struct opening_byte *bytes, size_t count)
{
    unsigned seen = 0;
    for (size_t i = 0; i < count; i++) {
        struct instruction instruction = model_decode(model, bytes[i].rs, bytes[i].byte);
        if (bytes[i].rs && model->characters.ram == RAM_DISPLAY)
            return seen | OP_BIT(OP_WRITE);
        bool inverts = model->panel->graphic && instruction.operation == OP_DISPLAY && (instruction.byte & 1);
        seen |= bytes[i].rs || inverts ? 0 : OP_BIT(instruction.operation);
        model_execute(model, instruction);
    }
    return seen;
}

/* After the wait for the LCD voltage, a start-up goes on with one Function Set and the display's settings. */
static bool may_follow_drive_wait(const struct model *model, const struct opening_byte *bytes, size_t count,
                                  ps_t quiet)
{
    enum { LONGEST_IN_WAITS = 5 };
    const struct limit *wait = &model->panel->timing.limits[PARAM_DRIVE_WAIT];
    return model_is_extended(model) && quiet < LONGEST_IN_WAITS * wait->min &&
           (count < 2 || (!bytes[1].rs && bytes[1].byte < 0x10));
}

struct opening opening_of_bytes(const struct panel *panel, const struct opening_byte *bytes, size_t count,
                                ps_t quiet)
{
    struct model model;
    model_start(&model, panel, MODEL_RUNNING);
    if (!operation_name(&model, OP_FUNCTION_SET))
        return (struct opening){.origin = origin_of_settings(&model, bytes, count, quiet)};
    struct opening opening = {.origin = ORIGIN_RUNNING,
                              .table = model_is_extended(&model) ? table_at_start(bytes, count)
                                       : panel->graphic ? graphic_table_at_start(&model, bytes, count)
                                                        : 0};
    model.table = opening.table;
    unsigned seen = first_operations(&model, bytes, count);

    /* A Function Set alone may be the end of a start-up. The I2C chips also use it to change tables. */
    unsigned setting_up = OP_BIT(OP_DISPLAY) | OP_BIT(OP_ENTRY_MODE) | OP_BIT(OP_BIAS) | OP_BIT(OP_FOLLOWER) |
                          OP_BIT(OP_V0_RANGE) | OP_BIT(OP_BIT_ORDER);
    bool begins = count && is_function_set(bytes[0]);
    bool initialises;
    if (panel->bus == BUS_PARALLEL)
        initialises = (begins && (quiet > LONGEST_WAKE_WAIT || (count > 1 && is_function_set(bytes[1])))) ||
                      (seen & OP_BIT(OP_FUNCTION_SET) &&
                       (seen & OP_BIT(OP_DISPLAY) || (begins && seen & OP_BIT(OP_CLEAR))));
    else
        initialises = begins && (seen & setting_up);
    unsigned repaint = OP_BIT(OP_WRITE) | OP_BIT(OP_DDRAM_ADDRESS);
    bool repaints = (seen & (repaint | OP_BIT(OP_CLEAR))) == repaint;
    if (initialises)
        opening.origin = repaints ? ORIGIN_REFRESH : ORIGIN_INITIALISATION;
    opening.drive_unseen = opening.origin == ORIGIN_INITIALISATION && !(seen & OP_BIT(OP_FOLLOWER)) &&
                           may_follow_drive_wait(&model, bytes, count, quiet);
    return opening;
}

/* The strobes as the controller would take them, had it started in one mode. */
struct reading {
    size_t plausible; /* strobes before the first that makes no sense so */
    int printable, function_sets, wake_ups;
    bool ends_whole;
    size_t count;
    struct opening_byte bytes[OPENING_MAX_BYTES];
};

static bool is_plausible_alone(const struct strobe *strobe)
{
    int nibble = strobe->data >> 4;
    return strobe->read || (!strobe->rs && (nibble == 0 || nibble == 2 || nibble == 3));
}

/* Drivers wait between bytes, not between a byte's halves. */
static bool is_plausible_pair(const struct strobe *strobes, size_t first, size_t count)
{
    const struct strobe *high = &strobes[first], *low = high + 1;
    if (high->rs != low->rs || high->read != low->read)
        return false;
    if (high->read || (!high->rs && high->data >> 4 == 3))
        return true;
    ps_t within = (low->fall - high->fall) / RHYTHM_RATIO;
    bool longer_than_before = first == 0 || within > high->fall - high[-1].fall;
    bool longer_than_after = first + 2 == count || within > low[1].fall - low->fall;
    return count == 2 || !longer_than_before || !longer_than_after;
}

static struct reading read_as(enum bus_mode mode, const struct strobe *strobes, size_t count)
{
    struct reading reading = {.plausible = count, .ends_whole = true};
    bool eight_bit = mode == MODE_8_BIT, drawn = false;
    for (size_t i = mode == MODE_MID_BYTE; i < count; i++) {
        if (!eight_bit && i + 1 == count) {
            reading.ends_whole = false;
            break;
        }
        bool plausible = eight_bit ? is_plausible_alone(&strobes[i]) : is_plausible_pair(strobes, i, count);
        if (!plausible && i < reading.plausible)
            reading.plausible = i;
        uint8_t byte = eight_bit ? strobes[i].data : (strobes[i].data & 0xf0) | strobes[i + 1].data >> 4;
        i += !eight_bit;
        if (strobes[i].read)
            continue;
        reading.bytes[reading.count++] = (struct opening_byte){strobes[i].rs, byte};
        reading.printable += strobes[i].rs && byte >= ' ' && byte <= 'z';
        drawn |= strobes[i].rs;
        if (!strobes[i].rs && (byte & 0xe0) == 0x20) {
            eight_bit = byte & 0x10;
            reading.function_sets += !drawn;
            reading.wake_ups += !drawn && eight_bit;
        }
    }
    return reading;
}

static bool is_better(const struct reading *one, const struct reading *other)
{
    if (one->plausible != other->plausible)
        return one->plausible > other->plausible;
    if (one->printable != other->printable)
        return one->printable > other->printable;
    return one->ends_whole && !other->ends_whole;
}

static bool pairs_up(const struct strobe *strobes, size_t count, size_t first)
{
    for (size_t i = first; i + 1 < count; i += 2)
        if (strobes[i].rs != strobes[i + 1].rs)
            return false;
    return true;
}

/* A dump often holds all eight lines of a 4-bit design, with the lower four idle. */
static bool uses_four_lines(const struct strobe *strobes, size_t count, const struct run_options *options)
{
    if (!(panel_pins(options) & PINS_LOW_NIBBLE) || options->bus_width == 8)
        return options->bus_width != 8;
    int idle = count ? strobes[0].data & 0x0f : -1;
    bool varied = false, starts_up = false;
    for (size_t i = 0; i < count; i++) {
        if (!strobes[i].read && (strobes[i].data & 0x0f) != idle)
            return false;
        varied |= strobes[i].data != strobes[0].data;
        starts_up |= is_instruction_nibble(&strobes[i], 2);
    }
    return (idle == 0 || idle == 0x0f) && varied && count >= 4 &&
           (starts_up || pairs_up(strobes, count, 0) || pairs_up(strobes, count, 1));
}

static enum bus_mode likeliest_mode(const struct strobe *strobes, size_t count)
{
    struct reading fresh = read_as(MODE_8_BIT, strobes, count), whole = read_as(MODE_4_BIT, strobes, count),
                   halved = read_as(MODE_MID_BYTE, strobes, count);
    bool mid_byte = is_better(&halved, &whole);
    const struct reading *running = mid_byte ? &halved : &whole;
    /* A start-up sends Function Set at least twice, and one nibble 2 or 3 may be the end of any byte. */
    if (fresh.function_sets >= 2 && fresh.plausible + 1 >= running->plausible)
        return MODE_8_BIT;
    return mid_byte ? MODE_MID_BYTE : MODE_4_BIT;
}

static bool fits_both_phases(const struct strobe *strobes, size_t count)
{
    struct reading whole = read_as(MODE_4_BIT, strobes, count),
                   halved = read_as(MODE_MID_BYTE, strobes, count);
    return count < OPENING_MAX_BYTES && whole.plausible == halved.plausible &&
           whole.printable == halved.printable;
}

bool has_wake_up_shape(const struct strobe strobes[WAKE_UP_STROBES + 1])
{
    const struct strobe *last = &strobes[WAKE_UP_STROBES - 1];
    if (last[1].data != last->data || last[1].rs != last->rs)
        return false;
    for (const struct strobe *strobe = strobes; strobe <= last; strobe++)
        if (strobe->read || strobe->rs != strobes->rs || (strobe < last && strobe->data != strobes->data))
            return false;
    ps_t first_wait = strobes[1].fall - strobes[0].fall;
    unsigned dropped = strobes->data ^ last->data;
    return __builtin_popcount(strobes->data >> 4) == 2 && __builtin_popcount(dropped) == 1 &&
           (dropped & strobes->data & PINS_NIBBLE) && first_wait >= MS(4) && first_wait < MS(100) &&
           first_wait >= last->fall - last[-1].fall;
}

static bool repeats_three(const struct strobe *strobes, size_t count, size_t first, size_t stride)
{
    for (size_t i = 0; i < 3; i++)
        if (first + i * stride >= count || !is_instruction_nibble(&strobes[first + i * stride], 3))
            return false;
    return true;
}

/* 0x30, 0x30, 0x30. */
static bool wakes_up_in_whole_bytes(const struct strobe *strobes, size_t count)
{
    return repeats_three(strobes, count, 0, 2) && is_instruction_nibble(&strobes[1], 0) &&
           is_instruction_nibble(&strobes[3], 0);
}

static bool wakes_up_at(const struct strobe *strobes, size_t count, size_t first)
{
    if (first == 0 && count > WAKE_UP_STROBES && has_wake_up_shape(strobes))
        return true;
    return repeats_three(strobes, count, first, 1) || (first == 0 && wakes_up_in_whole_bytes(strobes, count));
}

struct opening opening_of_strobes(const struct panel *panel, const struct run_options *options,
                                  const struct strobe *strobes, size_t count, ps_t start)
{
    bool narrow = uses_four_lines(strobes, count, options);
    size_t strays = 0;
    while (narrow && strays <= MOST_STRAYS && !wakes_up_at(strobes, count, strays))
        strays++;
    bool wakes_up = strays <= MOST_STRAYS;
    strays = wakes_up ? strays : 0;

    enum bus_mode mode = !narrow || wakes_up ? MODE_8_BIT : likeliest_mode(strobes, count);
    struct reading reading = read_as(mode, strobes + strays, count - strays);
    ps_t quiet = options->untimed || options->simulated || !count ? NEVER : strobes[0].fall - start;
    struct opening opening = opening_of_bytes(panel, reading.bytes, reading.count, quiet);
    opening.first_wake_up_unseen = !narrow && quiet < LONGEST_WAKE_WAIT && reading.wake_ups == 3;
    opening.four_bit = mode != MODE_8_BIT;
    opening.phase_guessed =
        opening.four_bit && opening.origin == ORIGIN_RUNNING && fits_both_phases(strobes, count);
    opening.strays = mode == MODE_MID_BYTE ? 1 : (int)strays;
    opening.skips_wake_up = narrow && opening.origin == ORIGIN_INITIALISATION && reading.wake_ups < 3;
    return opening;
}
