#include "infer/signatures.h"

#include <string.h>

#include "base/message.h"
#include "bus/i2c/control_bytes.h"
#include "infer/pin_order.h"

enum { FEWEST_TRANSFERS = 4, FEWEST_PAYLOAD_BYTES = 3, DATA = SIGNATURE_DATA };

struct evidence {
    const struct i2c_log *log;       /* NULL on SPI */
    size_t count;                    /* 0 unless the transfers follow the protocol of control bytes */
    uint16_t payload[I2C_LOG_BYTES]; /* without the control bytes; DATA is added to data */
};

/* A driver with a fault may get one transfer in ten wrong. */
static void read_payload(struct evidence *evidence)
{
    const struct i2c_log *log = evidence->log;
    size_t transfers = 0, misfits = 0;
    for (size_t first = 0, next; first < log->count; first = next, transfers++) {
        struct control_bytes control = {0};
        next = i2c_log_next_transfer(log, first);
        bool fits = next - first > 1 || next == log->count;
        for (size_t i = first; i < next && fits; i++) {
            if (control_bytes_step(&control, log->bytes[i]))
                evidence->payload[evidence->count++] = log->bytes[i] | (control.rs ? DATA : 0);
            else
                fits = !(log->bytes[i] & ~(CONTROL_CONTINUES | CONTROL_IS_DATA));
        }
        misfits += !fits;
    }
    if (misfits * 10 > transfers || evidence->count < FEWEST_PAYLOAD_BYTES)
        evidence->count = 0;
}

/* No driver sends so many instructions in a row but for a fade. They are a picture, which would hold the
 * signs of any chip; only at the very start may a start-up lead them. */
static void drop_pictures(struct evidence *evidence)
{
    enum { MOST_IN_A_ROW = 64 };
    size_t kept = 0;
    for (size_t first = 0, next; first < evidence->count; first = next) {
        for (next = first; next < evidence->count && evidence->payload[next] < DATA;)
            next++;
        next += next == first;
        size_t length = next - first <= MOST_IN_A_ROW ? next - first : first ? 0 : OPENING_RUN_BYTES;
        memmove(evidence->payload + kept, evidence->payload + first, length * sizeof *evidence->payload);
        kept += length;
    }
    evidence->count = kept;
}

static bool is_lone_data(const struct evidence *evidence, size_t index)
{
    return evidence->payload[index] >= DATA &&
           (index + 1 == evidence->count || evidence->payload[index + 1] < DATA);
}

/* Instructions are written as in a datasheet, in hex with x for any digit, and follow one another. After a
 * colon comes an argument, which a faulty driver sends as data. */
static int count_sequence(const struct evidence *evidence, const char *pattern)
{
    size_t length = (strlen(pattern) + 1) / 3;
    int count = 0;
    for (size_t first = 0; first + length <= evidence->count; first++) {
        bool matches = true;
        for (size_t i = 0; i < length && matches; i++) {
            static const char digits[] = "0123456789ABCDEF";
            unsigned byte = evidence->payload[first + i];
            const char *wanted = &pattern[3 * i];
            if (i && wanted[-1] == ':' && is_lone_data(evidence, first + i))
                byte -= DATA;
            matches = byte < DATA && (wanted[0] == 'x' || wanted[0] == digits[byte >> 4]) &&
                      (wanted[1] == 'x' || wanted[1] == digits[byte & 15]);
        }
        count += matches;
    }
    return count;
}

static bool has(const struct evidence *evidence, const char *pattern)
{
    return count_sequence(evidence, pattern) > 0;
}

/* A PCF8574's second byte nearly always just raises E, which a register's value does not. */
static bool writes_registers(const struct i2c_log *log, int last_register, int first_port, int last_port)
{
    size_t writes = 0, to_port = 0, like_strobes = 0;
    for (size_t first = 0, next; first < log->count; first = next) {
        next = i2c_log_next_transfer(log, first);
        if (log->bytes[first] > last_register)
            return false;
        if (next - first < 2)
            continue;
        writes++;
        to_port += log->bytes[first] >= first_port && log->bytes[first] <= last_port;
        like_strobes += __builtin_popcount(log->bytes[first] ^ log->bytes[first + 1]) == 1;
    }
    return to_port >= FEWEST_TRANSFERS && 2 * to_port > writes && 2 * like_strobes < writes;
}

/* A driver that streams has few transfers. It sets these bits of IOCON, and then sends many bytes to GPIO or
 * OLAT, in either bank. */
static bool streams_to_port(const struct i2c_log *log, int iocon, int bits)
{
    enum { FEWEST_STREAMED = 8, SECOND_BANK = 0x10 };
    bool pointer_stays = false;
    for (size_t first = 0, next; first < log->count; first = next) {
        int number = log->bytes[first] & ~SECOND_BANK;
        next = i2c_log_next_transfer(log, first);
        if (number > 0x0a)
            return false;
        if (pointer_stays && number >= 0x09 && next - first > FEWEST_STREAMED)
            return true;
        pointer_stays |= next - first == 2 && log->bytes[first] == iocon && log->bytes[first + 1] == bits;
    }
    return false;
}

static bool streams_to_bank(const struct i2c_log *log)
{
    return streams_to_port(log, 0x0a, 0xa0);
}

static bool fits_mcp23008(const struct evidence *evidence)
{
    return streams_to_port(evidence->log, 0x05, 0x20) ||
           (writes_registers(evidence->log, 0x0a, 0x09, 0x0a) && !streams_to_bank(evidence->log));
}

static bool fits_mcp23017(const struct evidence *evidence)
{
    return streams_to_bank(evidence->log) || writes_registers(evidence->log, 0x15, 0x12, 0x15) ||
           writes_registers(evidence->log, 0x1a, 0x19, 0x1a);
}

static bool fits_pcf8574(const struct evidence *evidence)
{
    struct backpack backpack = {.detect_pins = true};
    return !evidence->count && evidence->log->count >= 2 * FEWEST_TRANSFERS &&
           backpack_fit(&backpack, evidence->log) == FIT_CLEAR;
}

static bool sets_window(const struct evidence *evidence)
{
    return has(evidence, "21 xx xx 22 0x") || has(evidence, "22 00 xx 21 00");
}

/* `low` and `high` are the instructions for the column's nibbles. */
static int count_page_addresses(const struct evidence *evidence, const char *low, const char *high)
{
    const char *const orders[][3] = {
        {"Bx", low, high}, {"Bx", high, low}, {low, high, "Bx"}, {high, low, "Bx"}};
    int count = 0;
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        char pattern[sizeof "Bx 0x 1x"] = "";
        APPEND(pattern, "%s %s %s", orders[i][0], orders[i][1], orders[i][2]);
        count += count_sequence(evidence, pattern);
    }
    return count;
}

static bool fits_ssd1306(const struct evidence *evidence)
{
    bool pump = has(evidence, "8D:14"), switches = has(evidence, "AE") || has(evidence, "AF");
    int settings = has(evidence, "D5:x0") + has(evidence, "A8:xF") + has(evidence, "DA:x2") + pump +
                   has(evidence, "D9:xx DB");
    bool is_short_start =
        has(evidence, "8D 14") && (switches || has(evidence, "20 0x") || has(evidence, "A1 C8"));
    return (settings >= 2 && (switches || pump)) || is_short_start || sets_window(evidence);
}

/* An SSD1306's driver may draw at column 2 as well, but seldom: it sets windows, or starts at 0. */
static bool fits_sh1106(const struct evidence *evidence)
{
    enum { FEWEST_BESIDE_WINDOWS = 4 };
    int at_two = count_page_addresses(evidence, "02", "10");
    bool is_offset = at_two >= (sets_window(evidence) ? FEWEST_BESIDE_WINDOWS : 1) &&
                     at_two >= count_page_addresses(evidence, "00", "10");
    return fits_ssd1306(evidence) && (has(evidence, "AD:8B") || has(evidence, "AD 8A") || is_offset);
}

static bool fits_st7567(const struct evidence *evidence)
{
    return (has(evidence, "A2") || has(evidence, "A3")) && has(evidence, "2F") && has(evidence, "81:xx") &&
           (has(evidence, "AE") || has(evidence, "AF"));
}

static bool fits_paged_dots(const struct evidence *evidence)
{
    return count_page_addresses(evidence, "0x", "1x") >= 2;
}

/* Text that came as instructions has these codes too, but no Bias Set, and more letters than digits. */
static bool sets_follower(const struct evidence *evidence)
{
    int selects =
        count_sequence(evidence, "39") + count_sequence(evidence, "31") + count_sequence(evidence, "29");
    bool may_be_text =
        !has(evidence, "1x") && (has(evidence, "20") || count_sequence(evidence, "6x") > selects);
    return selects && !may_be_text && has(evidence, "5x") && has(evidence, "6x") && has(evidence, "7x");
}

static bool fits_st7548(const struct evidence *evidence)
{
    return (has(evidence, "21 1x") || has(evidence, "31 1x")) && !has(evidence, "6x") &&
           (has(evidence, "20 05") || has(evidence, "30 05"));
}

static bool fits_aip31068(const struct evidence *evidence)
{
    return has(evidence, "28") && !has(evidence, "29") && !has(evidence, "39");
}

static bool fits_pcd8544(const struct evidence *evidence)
{
    bool sets_up = (has(evidence, "21") || has(evidence, "23")) &&
                   (has(evidence, "20") || has(evidence, "22")) &&
                   (has(evidence, "0C") || has(evidence, "0D") || has(evidence, "21 1x"));
    bool addresses = has(evidence, "40 80") || has(evidence, "80 40") ||
                     count_sequence(evidence, "4x 80") + count_sequence(evidence, "80 4x") >= 2;
    return sets_up || addresses;
}

/* A long row of data that only repeats one or two bytes is a grey or a stripe, also if they are letters. */
static bool is_pattern(const struct evidence *evidence)
{
    enum { FEWEST_BYTES = 40 };
    for (size_t i = 0; i < evidence->count; i++)
        if (evidence->payload[i] != evidence->payload[i % 2])
            return false;
    return evidence->count >= FEWEST_BYTES;
}

static bool is_text(const struct evidence *evidence)
{
    size_t data = 0, printable = 0, letters = 0;
    for (const uint16_t *byte = evidence->payload; byte < evidence->payload + evidence->count; byte++) {
        data += *byte >= DATA;
        printable += *byte >= DATA + ' ' && *byte <= DATA + 'z';
        letters += *byte >= DATA + '0' && *byte <= DATA + 'z';
    }
    return letters && 10 * printable >= 9 * data && !is_pattern(evidence);
}

static bool has_bytes(const struct evidence *evidence)
{
    return evidence->count;
}

static bool takes_control_bytes(const struct evidence *evidence)
{
    struct backpack backpack = {.detect_pins = true};
    return evidence->count && backpack_fit(&backpack, evidence->log) != FIT_CLEAR;
}

static bool takes_text(const struct evidence *evidence)
{
    return is_text(evidence) && (!evidence->log || takes_control_bytes(evidence));
}

#define ST703X  " ST7032i ST7036i "
#define HD44780 " HD44780U ST7066U "
#define OLEDS   " SSD1306 SH1106 "

#define PARALLEL_PANELS "hd44780 hd44780/20x4 hd44780/40x4 "
#define OLED_PANELS     "ssd1306 ssd1306/128x32 ssd1306/64x48 ssd1306/64x32 ssd1306/72x40 ssd1306/96x16 "
#define TEXT_PANELS     "st7032 aip31068 st7036 st7036/16x3 "
#define DOTS_PANELS     "ssd1306 sh1106 st7565 st7567 pcd8544 bo9864b "

/* The surest signs come first. */
static const struct signature signatures[] = {
    {.name = "an HD44780 behind an MCP23008",
     .sign = "each write starts with a register's number",
     .options = "--panel hd44780 --bus mcp23008",
     .chips = HD44780,
     .address_first = 0x20,
     .address_last = 0x27,
     .fits = fits_mcp23008,
     .expander = EXPANDER_MCP23008,
     .panels = PARALLEL_PANELS},
    {.name = "an HD44780 behind an MCP23017",
     .sign = "each write starts with a register's number",
     .options = "--panel hd44780 --bus mcp23017",
     .chips = HD44780,
     .address_first = 0x20,
     .address_last = 0x27,
     .fits = fits_mcp23017,
     .expander = EXPANDER_MCP23017,
     .panels = PARALLEL_PANELS},
    {"an SH1106 OLED", "it switches that chip's pump, or starts each page at column 2", "--panel sh1106",
     OLEDS, 0x3c, 0x3d, fits_sh1106, .panels = "sh1106 sh1106/128x32 ", .on_spi = true},
    {"an SSD1306 OLED", "it sets that chip's multiplex, pump or window", "--panel ssd1306", OLEDS, 0x3c, 0x3d,
     fits_ssd1306, .panels = OLED_PANELS, .on_spi = true},
    {"an ST7565 or ST7567 graphic LCD", "it sets that chip's bias, power and contrast", "--panel st7567",
     " ST7567 ", 0x3c, 0x3f, fits_st7567, .panels = "st7565 st7567 ", .on_spi = true},
    {"a graphic controller such as the SSD1306, SH1106 or ST7567", "it sets pages with 0xB0 to 0xB7",
     "--panel ssd1306, sh1106 or st7567", OLEDS "ST7567 ", 0x3c, 0x3f, fits_paged_dots,
     .panels = "ssd1306 sh1106 st7565 st7567 ", .on_spi = true},
    {"an ST7032i or ST7036i", "it sets the booster and the follower", "--panel st7032", ST703X, 0x3e, 0x3e,
     sets_follower, .panels = "st7032 st7036 st7036/16x3 ", .on_spi = true},
    {"an ST7036i", "it sets the booster and the follower", "--panel st7036", ST703X, 0x3c, 0x3f,
     sets_follower, .panels = "st7036 st7036/16x3 "},
    {"an ST7548i", "it sets that chip's bias and V0", "--panel bo9864b", " ST7548i ", 0x3c, 0x3f, fits_st7548,
     .panels = "bo9864b "},
    {.name = "a PCD8544, as in the Nokia 5110",
     .sign = "it changes instruction sets with 0x21 and 0x20, or sets X and Y",
     .fits = fits_pcd8544,
     .panels = "pcd8544 ",
     .on_spi = true},
    {"an AiP31068, as on Grove modules", "it sends control bytes, and Function Set 0x28 with no contrast",
     "--panel aip31068", ST703X "AiP31068 ", 0x3e, 0x3e, fits_aip31068, .panels = "aip31068 aip31068/20x4 "},
    {"an HD44780 behind a PCF8574", "one output pulses like E", "--panel hd44780", HD44780, 0x20, 0x3f,
     fits_pcf8574, .expander = EXPANDER_PCF8574, .panels = PARALLEL_PANELS},
    {"a character controller such as the ST7032i or AiP31068",
     "it sends text, and on I2C a control byte before it", "--panel st7032 or aip31068", NULL, 0x3e, 0x3e,
     takes_text, .panels = TEXT_PANELS, .weak = true, .on_spi = true},
    {"a character controller such as the ST7036i", "each transfer is a control byte and text",
     "--panel st7036", NULL, 0x3c, 0x3f, takes_text, .panels = TEXT_PANELS, .weak = true},
    {"a controller with I2C of its own", "each transfer starts with a control byte",
     "its --panel, such as ssd1306 or st7032", NULL, 0x3c, 0x3f, takes_control_bytes,
     .panels = TEXT_PANELS DOTS_PANELS, .weak = true, .any_chip = true},
    {.name = "a controller on SPI",
     .sign = "it has a D/C line",
     .fits = has_bytes,
     .panels = TEXT_PANELS DOTS_PANELS,
     .weak = true,
     .any_chip = true,
     .on_spi = true},
};

const struct signature parallel_signature = {
    .name = "an HD44780 or a copy of it", .sign = "it has E, RS and data lines", .panels = PARALLEL_PANELS};
const struct signature backpack_signature = {.name = "an HD44780 behind an expander",
                                             .sign = "one output pulses like E",
                                             .panels = PARALLEL_PANELS,
                                             .weak = true};

const struct signature *signature_of(const struct i2c_log *log)
{
    struct evidence evidence = {.log = log};
    read_payload(&evidence);
    drop_pictures(&evidence);
    for (const struct signature *row = signatures; row < signatures + COUNT_OF(signatures); row++)
        if (log->address >= row->address_first && log->address <= row->address_last && row->fits(&evidence))
            return row;
    return NULL;
}

const struct signature *signature_of_spi(const uint16_t *bytes, size_t count)
{
    struct evidence evidence = {.count = count < I2C_LOG_BYTES ? count : I2C_LOG_BYTES};
    memcpy(evidence.payload, bytes, evidence.count * sizeof *bytes);
    drop_pictures(&evidence);
    for (const struct signature *row = signatures; row < signatures + COUNT_OF(signatures); row++)
        if (row->on_spi && row->fits(&evidence))
            return row;
    return NULL;
}

struct opening_run opening_run_of_spi(const uint16_t *bytes, size_t count)
{
    struct opening_run run = {.is_data = count && *bytes >= DATA};
    for (; run.count < count && run.count < OPENING_RUN_BYTES && (bytes[run.count] >= DATA) == run.is_data;
         run.count++)
        run.bytes[run.count] = (uint8_t)bytes[run.count];
    return run;
}

struct opening_run opening_run_of(const struct i2c_log *log)
{
    struct evidence evidence = {.log = log};
    read_payload(&evidence);
    return opening_run_of_spi(evidence.payload, evidence.count);
}

const struct signature *signature_of_run(const struct opening_run *run, int address)
{
    struct evidence evidence = {.count = run->count};
    for (size_t i = 0; i < run->count; i++)
        evidence.payload[i] = run->bytes[i];
    for (const struct signature *row = signatures; row < signatures + COUNT_OF(signatures); row++) {
        bool is_there = address ? address >= row->address_first && address <= row->address_last : row->on_spi;
        if (is_there && !row->weak && !row->expander && row->fits(&evidence))
            return row;
    }
    return NULL;
}

bool signature_suits(const struct signature *signature, const struct panel *panel)
{
    char name[40] = "";
    APPEND(name, " %s ", panel->chip->name);
    return signature->chips ? strstr(signature->chips, name) != NULL : panel->bus == BUS_I2C;
}
