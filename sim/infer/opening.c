#include "infer/opening.h"

enum { RHYTHM_RATIO = 3, MOST_STRAYS = 2 };

enum bus_mode { MODE_8_BIT, MODE_4_BIT, MODE_MID_BYTE };

/* Analogue settings with no data after them are no CGRAM addresses, so table 1 is in force already. */
static int table_at_start(const struct opening_byte *bytes, size_t count)
{
    for (size_t i = 0; i + 1 < count && !bytes[i].rs && (bytes[i].byte & 0xe0) != 0x20; i++)
        if (bytes[i].byte >= 0x50 && bytes[i].byte < 0x80 && !bytes[i + 1].rs)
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

struct opening opening_of_bytes(const struct panel *panel, const struct opening_byte *bytes, size_t count)
{
    struct model model;
    model_start(&model, panel, MODEL_RUNNING);
    struct opening opening = {.origin = ORIGIN_RUNNING,
                              .table = model_is_extended(&model) ? table_at_start(bytes, count) : 0};
    model.table = opening.table;
    unsigned seen = first_operations(&model, bytes, count);

    /* The I2C chips also use Function Set to change tables, so there it takes more to be a start-up. */
    unsigned setting_up = OP_BIT(OP_DISPLAY) | OP_BIT(OP_ENTRY_MODE) | OP_BIT(OP_BIAS) | OP_BIT(OP_FOLLOWER) |
                          OP_BIT(OP_V0_RANGE) | OP_BIT(OP_BIT_ORDER);
    bool initialises = panel->bus == BUS_PARALLEL
                           ? seen & OP_BIT(OP_FUNCTION_SET)
                           : count && !bytes[0].rs && (bytes[0].byte & 0xe0) == 0x20 && (seen & setting_up);
    unsigned repaint = OP_BIT(OP_WRITE) | OP_BIT(OP_DDRAM_ADDRESS);
    if (initialises)
        opening.origin =
            (seen & (repaint | OP_BIT(OP_CLEAR))) == repaint ? ORIGIN_REFRESH : ORIGIN_INITIALISATION;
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

/* A dump often holds all eight lines of a 4-bit design, with the lower four idle. */
static bool uses_four_lines(const struct strobe *strobes, size_t count, pins_t wired)
{
    if (!(wired & PINS_LOW_NIBBLE))
        return true;
    int idle = count ? strobes[0].data & 0x0f : -1;
    bool varied = false;
    for (size_t i = 0; i < count; i++) {
        if (!strobes[i].read && (strobes[i].data & 0x0f) != idle)
            return false;
        varied |= strobes[i].data != strobes[0].data;
    }
    return (idle == 0 || idle == 0x0f) && varied && count >= 4;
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

bool has_wake_up_shape(const struct strobe strobes[WAKE_UP_STROBES])
{
    const struct strobe *last = &strobes[WAKE_UP_STROBES - 1];
    for (const struct strobe *strobe = strobes; strobe <= last; strobe++)
        if (strobe->read || strobe->rs != strobes->rs || (strobe < last && strobe->data != strobes->data))
            return false;
    ps_t first_wait = strobes[1].fall - strobes[0].fall;
    unsigned dropped = strobes->data ^ last->data;
    return __builtin_popcount(strobes->data >> 4) == 2 && __builtin_popcount(dropped) == 1 &&
           (dropped & strobes->data & PINS_NIBBLE) && first_wait >= MS(4) &&
           first_wait >= last->fall - last[-1].fall;
}

static bool wakes_up_at(const struct strobe *strobes, size_t count, size_t first)
{
    if (first == 0 && count >= WAKE_UP_STROBES && has_wake_up_shape(strobes))
        return true;
    for (size_t i = first; i < first + 3; i++)
        if (i >= count || strobes[i].rs || strobes[i].data >> 4 != 3)
            return false;
    return true;
}

struct opening opening_of_strobes(const struct panel *panel, const struct strobe *strobes, size_t count,
                                  pins_t wired)
{
    bool narrow = uses_four_lines(strobes, count, wired);
    size_t strays = 0;
    while (narrow && strays <= MOST_STRAYS && !wakes_up_at(strobes, count, strays))
        strays++;
    bool wakes_up = strays <= MOST_STRAYS;
    strays = wakes_up ? strays : 0;

    enum bus_mode mode = !narrow || wakes_up ? MODE_8_BIT : likeliest_mode(strobes, count);
    struct reading reading = read_as(mode, strobes + strays, count - strays);
    struct opening opening = opening_of_bytes(panel, reading.bytes, reading.count);
    opening.four_bit = mode != MODE_8_BIT;
    opening.strays = mode == MODE_MID_BYTE ? 1 : (int)strays;
    opening.skips_wake_up = narrow && opening.origin == ORIGIN_INITIALISATION && reading.wake_ups < 3;
    return opening;
}
