/* Each fault is scored by how likely it makes the bytes, summed over all that may have been sent. A byte
 * counts once, or for letters once after each other letter, so that repeats prove nothing. */
#include "infer/line_fault.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>

#include "bus/pins.h"
#include "infer/likelihood.h"

enum { MOST_SOURCES = 9, VALUES = 256 };

/* In bits. */
static const double usual_cost = 4, usual_cost_of_capital = 6.5, most_cost_of_sense = 6.6, near_enough = 2;

static const double most_gain_of_text = 5,
                    most_gain_of_instruction = 7.5; /* so one odd byte proves nothing */

/* In bits: hardly any program sends all of a start-up but its Function Set. */
static const double gain_of_function_set = 7;

/* In bits. A start-up that arrives whole speaks for no fault, so the text has to. */
static const double least_after_sound_start_up = 12;

/* In bits. Text alone is weaker evidence than a start-up, since it may be in any language. */
static double least_evidence(const struct transcript *bytes, struct line_fault fault, bool four_bit)
{
    enum { START_UP = 4 };
    static const uint8_t first_bytes[] = {0x30, 0x38, 0x33, 0x32, 0x28, 0x20, 0x03};
    bool opens_so = false;
    for (size_t i = 0; i < COUNT_OF(first_bytes) && bytes->count; i++)
        opens_so |= line_fault_apply(fault, first_bytes[i], four_bit) == bytes->writes[0].data;
    size_t instructions = 0;
    while (instructions < bytes->count && !bytes->writes[instructions].rs)
        instructions++;
    return opens_so && instructions >= START_UP ? 8 : 17;
}

static unsigned on_lines(struct line_fault fault, unsigned lines)
{
    unsigned bit = 1u << fault.line, both = bit | 1u << fault.other;
    bool other = lines >> fault.other & 1, differ = (lines & both) && (lines & both) != both;
    switch (fault.kind) {
    case LINE_LOW:
        return lines & ~bit;
    case LINE_HIGH:
        return lines | bit;
    case LINES_SWAPPED:
        return differ ? lines ^ both : lines;
    case LINES_BRIDGED_HIGH:
        return differ ? lines | both : lines;
    case LINES_BRIDGED_LOW:
        return differ ? lines & ~both : lines;
    case LINE_FOLLOWS:
        return differ ? lines ^ bit : lines;
    case LINE_PULLED_HIGH:
        return other ? lines | bit : lines;
    case LINE_PULLED_LOW:
        return other ? lines : lines & ~bit;
    default:
        return lines;
    }
}

uint8_t line_fault_apply(struct line_fault fault, uint8_t byte, bool four_bit)
{
    if (!four_bit)
        return (uint8_t)on_lines(fault, byte);
    return (uint8_t)(on_lines(fault, byte & PINS_NIBBLE) | on_lines(fault, byte << 4 & PINS_NIBBLE) >> 4);
}

enum start_up_part { FUNCTION_SET = 1, DISPLAY_ON = 2, CLEAR = 4, ENTRY_MODE = 8, OTHER_PART = 16 };

/* The parts of a start-up that would arrive as this byte. */
static unsigned parts_arriving_as(uint8_t byte, struct line_fault fault, bool four_bit)
{
    static const struct {
        uint8_t on_eight, on_four;
        enum start_up_part part;
    } usual[] = {{0x38, 0x28, FUNCTION_SET}, {0x30, 0x33, FUNCTION_SET}, {0x30, 0x32, FUNCTION_SET},
                 {0x30, 0x03, FUNCTION_SET}, {0x0c, 0x0c, DISPLAY_ON},   {0x0e, 0x0e, DISPLAY_ON},
                 {0x0f, 0x0f, DISPLAY_ON},   {0x01, 0x01, CLEAR},        {0x06, 0x06, ENTRY_MODE},
                 {0x08, 0x08, OTHER_PART},   {0x02, 0x02, OTHER_PART}};
    unsigned parts = 0;
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (line_fault_apply(fault, four_bit ? usual[i].on_four : usual[i].on_eight, four_bit) == byte)
            parts |= usual[i].part;
    return parts;
}

/* Whether the first bytes can be a whole start-up, sent in one go over lines with this fault. */
static bool opens_with_start_up(const struct transcript *bytes, struct line_fault fault, bool four_bit)
{
    const unsigned whole = FUNCTION_SET | DISPLAY_ON | CLEAR | ENTRY_MODE;
    unsigned seen = 0;
    for (size_t i = 0; i < bytes->count && !bytes->writes[i].rs && (seen & whole) != whole; i++) {
        const struct write *write = &bytes->writes[i];
        unsigned parts = parts_arriving_as(write->data, fault, four_bit);
        if (i ? !parts || write->begin - write[-1].time >= MS(100) : !(parts & FUNCTION_SET))
            return false;
        seen |= parts;
    }
    return (seen & whole) == whole;
}

static bool opens_with_function_set(const struct transcript *bytes)
{
    return bytes->count && (bytes->writes[0].data & 0xe0) == 0x20;
}

struct evidence {
    const struct transcript *bytes;
    bool four_bit;
    bool counts[TRANSCRIPT_WRITES];
    double least_costs[TRANSCRIPT_WRITES]; /* no fault gets credit for making a byte likelier than this */
    int count;
};

static bool is_letter(const struct write *write)
{
    return write->rs && write->data >= 'A' && write->data <= 'z';
}

static void choose_bytes(struct evidence *evidence)
{
    const struct write *writes = evidence->bytes->writes;
    for (size_t i = 0; i < evidence->bytes->count; i++) {
        bool in_word = i && is_letter(&writes[i]) && is_letter(&writes[i - 1]), is_new = true;
        for (size_t earlier = 0; earlier < i && is_new; earlier++)
            is_new = writes[earlier].rs != writes[i].rs || writes[earlier].data != writes[i].data ||
                     (in_word && (!earlier || writes[earlier - 1].data != writes[i - 1].data));
        evidence->counts[i] = is_new;
        evidence->count += is_new;
    }
}

static bool is_in_word(const struct write *write)
{
    return write->rs && write->data < 0x80 && isalnum(write->data);
}

/* Numbers, also in hex, are as good with one digit as with another. */
static bool is_in_number(const struct transcript *bytes, size_t index)
{
    const struct write *first = &bytes->writes[index];
    while (first > bytes->writes && is_in_word(first - 1))
        first--;
    for (const struct write *write = first; write < bytes->writes + bytes->count && is_in_word(write);
         write++)
        if (!isxdigit(write->data))
            return false;
    return is_in_word(&bytes->writes[index]);
}

/* A program that places each cell or field goes along the row, and one row is as good for that as another. */
static bool moves_along_a_row(const struct transcript *bytes, size_t index)
{
    enum { SET_ADDRESS = 0x80, LONGEST_STEP = 8 };
    const struct write *write = &bytes->writes[index], *before = write;
    if (write->rs || !index || !write[-1].rs)
        return false;
    while (before > bytes->writes && (--before)->rs)
        continue;
    int step = abs(write->data - before->data);
    return !before->rs && before->data >= SET_ADDRESS && step <= LONGEST_STEP;
}

/* Only a byte that looks odd is evidence of a fault. Gives the cost of them all on sound lines. */
static double weigh_bytes(struct evidence *evidence)
{
    const struct write *writes = evidence->bytes->writes;
    double total = 0;
    uint8_t context = ' ';
    for (size_t i = 0; i < evidence->bytes->count; i++) {
        const struct write *write = &writes[i];
        double cost = -log2(likelihood_of(context, write->rs, write->data, evidence->four_bit));
        bool counts_up = i && write->rs && write[-1].rs && write->data == write[-1].data + 1;
        bool is_dots = write->rs && write->data < ' ' && context < ' ';
        bool in_capitals = write->rs && isupper(write->data) && isupper(context);
        bool is_ordinary = cost < (in_capitals ? usual_cost_of_capital : usual_cost) || counts_up ||
                           is_dots || is_in_number(evidence->bytes, i) ||
                           moves_along_a_row(evidence->bytes, i);
        evidence->least_costs[i] =
            is_ordinary ? cost
                        : fmax(usual_cost, cost - (write->rs ? most_gain_of_text : most_gain_of_instruction));
        total += evidence->counts[i] ? cost : 0;
        context = likelihood_context(write->rs, write->data);
    }
    return total;
}

/* The bytes that a fault turns into the same one. */
struct sources {
    int count;
    uint8_t bytes[MOST_SOURCES];
};

/* In bits; INFINITY if this fault cannot give the bytes. */
static double cost_under(struct line_fault fault, const struct evidence *evidence)
{
    /* Whatever a lossy fault gives, it would leave as it is. */
    const struct write *writes = evidence->bytes->writes;
    for (size_t i = 0; i < evidence->bytes->count && fault.kind != LINES_SWAPPED; i++)
        if (line_fault_apply(fault, writes[i].data, evidence->four_bit) != writes[i].data)
            return INFINITY;
    struct sources sources[VALUES] = {0};
    for (int byte = 0; byte < VALUES; byte++) {
        struct sources *arrival = &sources[line_fault_apply(fault, (uint8_t)byte, evidence->four_bit)];
        arrival->bytes[arrival->count++] = (uint8_t)byte;
    }

    struct sources contexts = {1, {' '}};
    double shares[MOST_SOURCES] = {1}, cost = 0;
    for (size_t i = 0; i < evidence->bytes->count; i++) {
        const struct sources *sent = &sources[writes[i].data];
        if (!evidence->counts[i] && sent->count == 1) {
            contexts = (struct sources){1, {likelihood_context(writes[i].rs, sent->bytes[0])}};
            shares[0] = 1;
            continue;
        }
        double next[MOST_SOURCES] = {0}, total = 0;
        for (int now = 0; now < sent->count; now++) {
            for (int before = 0; before < contexts.count; before++)
                next[now] += shares[before] * likelihood_of(contexts.bytes[before], writes[i].rs,
                                                            sent->bytes[now], evidence->four_bit);
            total += next[now];
        }
        contexts.count = sent->count;
        for (int now = 0; now < sent->count; now++) {
            contexts.bytes[now] = likelihood_context(writes[i].rs, sent->bytes[now]);
            shares[now] = next[now] / total;
        }
        cost += evidence->counts[i] ? fmax(-log2(total), evidence->least_costs[i]) : 0;
    }
    return cost;
}

/* In bits: the more faults of a kind there are, and the rarer, the more evidence one needs. */
static double rarity_of(struct line_fault fault)
{
    static const double rarities[LINE_FAULT_KINDS] = {
        [LINES_SWAPPED] = 2, [LINES_BRIDGED_HIGH] = 2, [LINES_BRIDGED_LOW] = 2,
        [LINE_FOLLOWS] = 2,  [LINE_PULLED_HIGH] = 4,   [LINE_PULLED_LOW] = 4};
    return rarities[fault.kind] + (abs(fault.line - fault.other) > 1 ? 2 : 0);
}

static bool is_a_fault(struct line_fault fault)
{
    if (fault.kind <= LINE_HIGH)
        return fault.line == fault.other;
    return fault.kind <= LINES_BRIDGED_LOW ? fault.line < fault.other : fault.line != fault.other;
}

static unsigned lines_of(struct line_fault fault)
{
    return 1u << fault.line | 1u << fault.other;
}

struct line_diagnosis line_diagnose(const struct transcript *bytes, bool four_bit)
{
    struct evidence evidence = {.bytes = bytes, .four_bit = four_bit};
    choose_bytes(&evidence);
    struct line_diagnosis diagnosis = {0};
    double sound = weigh_bytes(&evidence), rival_bits = 0;
    bool starts_up = opens_with_start_up(bytes, (struct line_fault){.kind = LINE_SOUND}, four_bit);
    int first = four_bit ? PIN_D4 : PIN_D0;
    for (struct line_fault fault = {.kind = LINE_LOW}; fault.kind < LINE_FAULT_KINDS; fault.kind++) {
        for (fault.line = first; fault.line <= PIN_D7; fault.line++) {
            for (fault.other = first; fault.other <= PIN_D7; fault.other++) {
                /* A start-up that arrived whole clears the faults that would have spoilt it. */
                if (!is_a_fault(fault) || (starts_up && !opens_with_start_up(bytes, fault, four_bit)))
                    continue;
                double cost = cost_under(fault, &evidence);
                /* A fault that gives the start-up back need not make sense of the text too. */
                bool mends = !starts_up && isfinite(cost) && opens_with_start_up(bytes, fault, four_bit);
                double bits = sound - cost - rarity_of(fault) +
                              (mends && !opens_with_function_set(bytes) ? gain_of_function_set : 0);
                bool elsewhere = lines_of(fault) != lines_of(diagnosis.best);
                if (!mends && cost > most_cost_of_sense * evidence.count)
                    continue;
                if (bits > diagnosis.bits) {
                    rival_bits = elsewhere ? diagnosis.bits : rival_bits;
                    diagnosis =
                        (struct line_diagnosis){fault, elsewhere ? diagnosis.best : diagnosis.rival, bits};
                } else if (bits > rival_bits && elsewhere) {
                    diagnosis.rival = fault;
                    rival_bits = bits;
                }
            }
        }
    }
    if (diagnosis.bits - rival_bits > near_enough)
        diagnosis.rival.kind = LINE_SOUND;
    if (diagnosis.bits <
        fmax(least_evidence(bytes, diagnosis.best, four_bit), starts_up ? least_after_sound_start_up : 0))
        diagnosis.best.kind = LINE_SOUND;
    return diagnosis;
}
