#include "support/traffic.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "capture/formats/vcd/writer.h"

#define SCL PIN_BIT(PIN_SCL)
#define SDA PIN_BIT(PIN_SDA)
#define E   PIN_BIT(PIN_E)
#define E2  PIN_BIT(PIN_E2)

enum { MOST_BYTES = 256 };

static _Noreturn void give_up(const char *what, const char *text)
{
    fprintf(stderr, "traffic: %s: %s\n", what, text);
    abort();
}

static void put(struct traffic *traffic, pins_t pins, pins_t levels)
{
    traffic->levels = (traffic->levels & ~pins) | (levels & pins);
    if (traffic->count) {
        const struct pin_change *last = &traffic->changes[traffic->count - 1];
        if (last->levels == traffic->levels && last->unknown == traffic->unknown)
            return;
        traffic->count -= last->time == traffic->now;
    }
    if (traffic->count == traffic->capacity) {
        traffic->capacity = 2 * traffic->capacity + 64;
        traffic->changes = reallocate(traffic->changes, traffic->capacity, sizeof *traffic->changes);
    }
    traffic->changes[traffic->count++] =
        (struct pin_change){traffic->now, traffic->now, traffic->now, traffic->levels, traffic->unknown};
}

static void put_after(struct traffic *traffic, ps_t delay, pins_t pins, pins_t levels)
{
    traffic->now += delay;
    put(traffic, pins, levels);
}

static bool on_i2c(const struct traffic *traffic)
{
    return traffic->bus == TRAFFIC_I2C || traffic->bus == TRAFFIC_BACKPACK;
}

struct traffic traffic_new(enum traffic_bus bus)
{
    struct traffic traffic = {.bus = bus,
                              .address = bus == TRAFFIC_BACKPACK ? 0x27 : 0x3e,
                              .enable = E,
                              .low = US(5),
                              .high = US(5),
                              .data_hold = NS(300),
                              .start_hold = US(5),
                              .start_setup = US(5),
                              .stop_setup = US(5),
                              .bus_free = US(5),
                              .address_setup = NS(200),
                              .pulse = NS(600),
                              .data_setup = NS(800),
                              .hold = NS(200),
                              .nibble_cycle = US(2),
                              .wait = US(100),
                              .long_wait = MS(3),
                              .pause = US(100)};
    backpack_order(0, &traffic.backpack);
    traffic.wired = on_i2c(&traffic) ? PINS_I2C
                    : bus == TRAFFIC_SPI
                        ? PINS_SPI
                        : E | PIN_BIT(PIN_RS) | (bus == TRAFFIC_8_BIT ? PINS_DATA : PINS_NIBBLE);
    pins_t idle_high = PINS_I2C | PIN_BIT(PIN_CS_N);
    put(&traffic, idle_high | PIN_BIT(PIN_RST_N), (traffic.wired & idle_high) | PIN_BIT(PIN_RST_N));
    return traffic;
}

void traffic_free(struct traffic *traffic)
{
    free(traffic->changes);
}

static void take_pause(struct traffic *traffic)
{
    if (on_i2c(traffic))
        traffic->now += traffic->pause;
    else if (traffic->last_fall + traffic->pause > traffic->now)
        traffic->now = traffic->last_fall + traffic->pause;
    traffic->last_fall = traffic->now;
    traffic->pause = 0;
}

/* The low phase of a clock, and its rise. */
static void clock_up(struct traffic *traffic, bool sda)
{
    put(traffic, SCL, 0);
    put_after(traffic, traffic->data_hold, SDA, sda ? SDA : 0);
    take_pause(traffic);
    put_after(traffic, traffic->low - traffic->data_hold, SCL, SCL);
}

static void clock_bit(struct traffic *traffic, bool sda)
{
    clock_up(traffic, sda);
    put_after(traffic, traffic->high, SCL, 0);
}

static void i2c_byte(struct traffic *traffic, int byte, bool refused)
{
    for (int bit = 7; bit >= 0; bit--)
        clock_bit(traffic, byte >> bit & 1);
    clock_bit(traffic, refused);
}

static void i2c_start(struct traffic *traffic)
{
    if (traffic->levels & SCL) {
        traffic->pause = traffic->pause > traffic->bus_free ? traffic->pause : traffic->bus_free;
        take_pause(traffic);
    } else {
        clock_up(traffic, true);
        traffic->now += traffic->start_setup;
    }
    put(traffic, SDA, 0);
    put_after(traffic, traffic->start_hold, SCL, 0);
}

static void i2c_stop(struct traffic *traffic)
{
    clock_up(traffic, false);
    put_after(traffic, traffic->stop_setup, SDA, SDA);
}

static void i2c_transfer(struct traffic *traffic, bool read, const uint8_t *bytes, size_t count)
{
    i2c_start(traffic);
    i2c_byte(traffic, traffic->address << 1 | read, false);
    for (size_t i = 0; i < count; i++)
        i2c_byte(traffic, bytes[i], read);
    i2c_stop(traffic);
}

static uint8_t port_for(const struct traffic *traffic, pins_t levels)
{
    uint8_t port = backpack_port(&traffic->backpack, levels & PINS_PARALLEL);
    bool lit = traffic->backpack.backlight >= 0 && !traffic->backpack.backlight_active_low;
    return port | (lit ? 1 << traffic->backpack.backlight : 0);
}

/* An MCP230xx gets one byte a transfer, as from most of its drivers. */
static void write_register(struct traffic *traffic, int number, const uint8_t *values, size_t count)
{
    const struct backpack *pins = &traffic->backpack;
    uint8_t bytes[2] = {(uint8_t)(pins->chip == EXPANDER_MCP23017 ? 2 * number + pins->port : number)};
    for (size_t i = 0; i < count; i++) {
        bytes[1] = values[i];
        i2c_transfer(traffic, false, bytes, 2);
    }
    if (!count)
        i2c_transfer(traffic, false, bytes, 1);
}

static void write_port(struct traffic *traffic, const uint8_t *values, size_t count)
{
    enum { GPIO = 9 };
    if (traffic->backpack.chip > EXPANDER_PCF8574)
        write_register(traffic, GPIO, values, count);
    else if (count)
        i2c_transfer(traffic, false, values, count);
}

static void backpack_strobe(struct traffic *traffic, pins_t levels)
{
    bool read = levels & PIN_BIT(PIN_RW);
    pins_t enable = (traffic->enable & E) | (traffic->enable & E2 ? PIN_BIT(PIN_RW) : 0);
    pins_t driven = read ? levels | PINS_DATA : levels;
    uint8_t steps[] = {port_for(traffic, driven), port_for(traffic, driven | enable),
                       port_for(traffic, driven)};
    uint8_t sample = port_for(traffic, levels | E);
    write_port(traffic, steps, read ? 2 : 3);
    if (read) {
        write_port(traffic, NULL, 0);
        i2c_transfer(traffic, true, &sample, 1);
        write_port(traffic, steps, 1);
    }
}

static void strobe(struct traffic *traffic, bool rs, bool read, uint8_t data)
{
    pins_t select = (rs ? PIN_BIT(PIN_RS) : 0) | (read ? PIN_BIT(PIN_RW) : 0);
    if (traffic->bus == TRAFFIC_BACKPACK) {
        backpack_strobe(traffic, select | data);
        traffic->pause = traffic->wait;
        return;
    }
    traffic->wired |= select;
    ps_t selected = traffic->pulse + traffic->address_setup; /* each of these is so long before the fall */
    ps_t valid = read ? traffic->pulse - NS(50) : traffic->data_setup;
    ps_t lead = selected > valid ? selected : valid;
    ps_t fall = traffic->last_fall + traffic->pause;
    if (fall < traffic->now + lead)
        fall = traffic->now + lead;

    for (ps_t before = lead; before > 0;) {
        traffic->now = fall - before;
        put(traffic, before == selected ? PINS_SELECT : 0, select);
        put(traffic, before == valid ? traffic->wired & PINS_DATA : 0, data);
        put(traffic, before == traffic->pulse ? traffic->enable : 0, traffic->enable);
        ps_t next = 0, steps[] = {selected, valid, traffic->pulse};
        for (size_t i = 0; i < COUNT_OF(steps); i++)
            next = steps[i] < before && steps[i] > next ? steps[i] : next;
        before = next;
    }
    put_after(traffic, fall - traffic->now, traffic->enable, 0);
    traffic->last_fall = fall;
    traffic->now += traffic->hold;
    traffic->pause = traffic->wait;
}

static void spi_bit(struct traffic *traffic, bool level)
{
    put_after(traffic, traffic->data_hold, PIN_BIT(PIN_MOSI), level ? PIN_BIT(PIN_MOSI) : 0);
    put_after(traffic, traffic->low - traffic->data_hold, PIN_BIT(PIN_SCK), PIN_BIT(PIN_SCK));
    put_after(traffic, traffic->high, PIN_BIT(PIN_SCK), 0);
}

static void spi_transfer(struct traffic *traffic, bool rs, const uint8_t *bytes, size_t count)
{
    put_after(traffic, traffic->pause, PIN_BIT(PIN_CS_N) | PIN_BIT(PIN_DC), rs ? PIN_BIT(PIN_DC) : 0);
    for (size_t bit = 0; bit < 8 * count; bit++)
        spi_bit(traffic, bytes[bit / 8] << bit % 8 & 0x80);
    put_after(traffic, traffic->hold, PIN_BIT(PIN_CS_N), PIN_BIT(PIN_CS_N));
    traffic->last_fall = traffic->now;
}

static void send(struct traffic *traffic, bool rs, bool read, const uint8_t *bytes, size_t count)
{
    if (traffic->bus == TRAFFIC_SPI)
        spi_transfer(traffic, rs, bytes, count);
    if (traffic->bus == TRAFFIC_I2C) {
        uint8_t transfer[1 + MOST_BYTES] = {rs ? 0x40 : 0x00};
        memcpy(transfer + 1, bytes, count);
        i2c_transfer(traffic, false, transfer, 1 + count);
    }
    for (size_t i = 0; i < count && traffic->bus != TRAFFIC_I2C && traffic->bus != TRAFFIC_SPI; i++) {
        strobe(traffic, rs, read, bytes[i]);
        if (traffic->bus != TRAFFIC_8_BIT) {
            traffic->pause = traffic->nibble_cycle;
            strobe(traffic, rs, read, (uint8_t)(bytes[i] << 4));
        }
    }
    traffic->pause = !rs && !read && bytes[0] && bytes[0] < 4 ? traffic->long_wait : traffic->wait;
}

static bool set_pin(struct traffic *traffic, const char *word)
{
    static const char *const names[PIN_COUNT] = {"d0",        "d1",    "d2", "d3",  "d4",   "d5",  "d6",
                                                 "d7",        "e",     "rs", "rw",  "scl",  "sda", "rst",
                                                 "backlight", "power", "e2", "sck", "mosi", "cs",  "dc"};
    size_t length = strcspn(word, "=");
    for (int pin = 0; pin < PIN_COUNT && word[length]; pin++) {
        if (strlen(names[pin]) != length || strncmp(word, names[pin], length) != 0)
            continue;
        if (traffic->now || traffic->pause != traffic->wait)
            take_pause(traffic);
        traffic->wired |= PIN_BIT(pin);
        traffic->unknown = (traffic->unknown & ~PIN_BIT(pin)) | (word[length + 1] == 'x' ? PIN_BIT(pin) : 0);
        put(traffic, PIN_BIT(pin), word[length + 1] == '1' ? PIN_BIT(pin) : 0);
        return true;
    }
    return false;
}

static size_t hex_digits(const char *text)
{
    return strspn(text, "0123456789ABCDEF");
}

static bool play_bytes(struct traffic *traffic, const char *word)
{
    uint8_t bytes[MOST_BYTES];
    size_t count = 0, length = strlen(word);
    if (*word == '"' && length > 2) {
        send(traffic, true, false, (const uint8_t *)word + 1, length - 2);
    } else if (*word == '[' || *word == '{') {
        for (char *next = (char *)word; *next && !strchr("]}", *next) && hex_digits(next + 1);)
            bytes[count++] = (uint8_t)strtol(next + 1, &next, 16);
        if (count)
            send(traffic, *word == '[', false, bytes, count);
    } else if (length == 3 && strchr("cdrR", *word) && hex_digits(word + 1) == 2) {
        bytes[0] = (uint8_t)strtol(word + 1, NULL, 16);
        send(traffic, *word == 'd' || *word == 'R', tolower(*word) == 'r', bytes, 1);
    } else if (length == 2 && strchr("nmh", *word) && hex_digits(word + 1) == 1) {
        strobe(traffic, *word == 'm', *word == 'h', (uint8_t)(strtol(word + 1, NULL, 16) << 4));
    } else {
        return false;
    }
    return true;
}

static bool play_i2c(struct traffic *traffic, const char *word, bool refused)
{
    int value = (int)strtol(word, NULL, 16);
    if (!strcmp(word, "S") || !strcmp(word, "Sr"))
        i2c_start(traffic);
    else if (!strcmp(word, "P"))
        i2c_stop(traffic);
    else if (hex_digits(word) == 2 && strlen(word) <= 3)
        i2c_byte(traffic, word[2] ? value << 1 | (word[2] == 'R') : value, refused);
    else if (*word == 'b')
        while (*++word)
            (traffic->bus == TRAFFIC_SPI ? spi_bit : clock_bit)(traffic, *word == '1');
    else
        return !strcmp(word, "N");
    return true;
}

static void play(struct traffic *traffic, const char *word, bool refused)
{
    struct error error;
    if (*word == '+') {
        if (!parse_quantity(word + 1, UNIT_PS, &traffic->pause, &error))
            give_up("bad time", error.message);
    } else if (!strcmp(word, "upper") || !strcmp(word, "lower") || !strcmp(word, "both")) {
        traffic->enable = *word == 'u' ? E : *word == 'l' ? E2 : E | E2;
        traffic->wired |= on_i2c(traffic) ? 0 : E2;
    } else if (!play_bytes(traffic, word) && !set_pin(traffic, word) && !play_i2c(traffic, word, refused)) {
        give_up("unknown word", word);
    }
}

void traffic_add(struct traffic *traffic, const char *script)
{
    for (script += strspn(script, " \n"); *script; script += strspn(script, " \n")) {
        char word[MOST_BYTES], *rest;
        const char *closer = *script == '"' ? "\"" : *script == '[' ? "]" : *script == '{' ? "}" : NULL;
        size_t length = closer ? 2 + strcspn(script + 1, closer) : strcspn(script, " \n*");
        if (length >= sizeof word || !length || !script[length - 1])
            give_up("unfinished or overlong word", script);
        snprintf(word, sizeof word, "%.*s", (int)length, script);
        script += length;
        long times = 1;
        if (*script == '*') {
            times = strtol(script + 1, &rest, 10);
            script = rest;
        }
        while (times-- > 0)
            play(traffic, word, strncmp(script, " N", 2) == 0);
    }
}

ps_t traffic_end(const struct traffic *traffic)
{
    return traffic->now + traffic->pause;
}

void traffic_sample(struct traffic *traffic, ps_t period)
{
    size_t kept = 0;
    for (size_t i = 0; i < traffic->count; i++) {
        struct pin_change change = traffic->changes[i];
        change.time = change.leave = change.arrive = (change.time + period - 1) / period * period;
        kept -= kept && traffic->changes[kept - 1].time == change.time;
        traffic->changes[kept++] = change;
    }
    traffic->count = kept;
    traffic->now += period;
}

void traffic_cut(struct traffic *traffic, size_t first, size_t last)
{
    if (last + 1 < traffic->count) {
        traffic->now = traffic->changes[last + 1].time - 1;
        traffic->pause = 0;
        traffic->count = last + 1;
    }
    traffic->count -= first;
    memmove(traffic->changes, traffic->changes + first, traffic->count * sizeof *traffic->changes);
}

const char *traffic_write_vcd(const struct traffic *traffic, const char *path)
{
    FILE *stream = fopen(path, "w");
    if (!stream)
        give_up("cannot write", path);
    struct vcd_writer writer;
    vcd_writer_begin(&writer, stream, traffic->wired);
    for (size_t i = 0; i < traffic->count; i++)
        vcd_writer_change(&writer, &traffic->changes[i]);
    vcd_writer_end(&writer, traffic_end(traffic));
    if (fclose(stream) != 0)
        give_up("cannot write", path);
    return path;
}
