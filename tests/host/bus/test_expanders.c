/* The expanders: their registers, their own limits, and their answers in a live run. */
#include <criterion/criterion.h>

#include "bus/expander/expander.h"
#include "support/command.h"
#include "support/traffic_check.h"

#define SCL PIN_BIT(PIN_SCL)
#define SDA PIN_BIT(PIN_SDA)

/* Transfers in hex, with '|' between them. */
static struct expander expander_after(enum expander_kind kind, const char *bytes)
{
    struct expander expander;
    expander_start(&expander, kind, true);
    for (bool opens = true; *bytes; bytes += strspn(bytes, " |")) {
        char *rest;
        expander.type->write(&expander, (uint8_t)strtol(bytes, &rest, 16), opens);
        opens = *(bytes = rest) == '|';
    }
    return expander;
}

Test(expanders, the_pointer_moves_as_the_datasheets_say)
{
    static const struct {
        enum expander_kind kind;
        const char *bytes;
        uint8_t latches[2], inputs[2];
    } cases[] = {
        {EXPANDER_MCP23008, "09 11", {0x11, 0}, {0xff, 0xff}},
        {EXPANDER_MCP23008, "09 11 22 33", {0x22, 0}, {0x33, 0xff}},
        {EXPANDER_MCP23008, "05 20|09 11 22 33", {0x33, 0}, {0xff, 0xff}},
        {EXPANDER_MCP23017, "12 11 22", {0x11, 0x22}, {0xff, 0xff}},
        {EXPANDER_MCP23017, "14 11 22 33 44", {0x11, 0x22}, {0x33, 0x44}},
        {EXPANDER_MCP23017, "0B 20|13 11 22 33", {0x22, 0x33}, {0xff, 0xff}},
        {EXPANDER_MCP23017, "0A A0|10 0F|19 11 22|09 33", {0x33, 0x22}, {0xff, 0x0f}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct expander expander = expander_after(cases[i].kind, cases[i].bytes);
        for (int port = 0; port < EXPANDER_PORTS; port++)
            cr_expect(expander.ports[port].latch == cases[i].latches[port] &&
                          expander.ports[port].inputs == cases[i].inputs[port],
                      "%s", cases[i].bytes);
    }
}

static const struct result *check_order(struct backpack order, ps_t half_clock, const char *script)
{
    struct traffic traffic = traffic_new(TRAFFIC_BACKPACK);
    traffic.backpack = order;
    traffic.address = 0x20;
    traffic.low = traffic.start_hold = traffic.stop_setup = half_clock + NS(100);
    traffic.high = half_clock - NS(100);
    traffic_add(&traffic, script);
    return check_traffic(panel_for_test("hd44780"), &traffic, NULL);
}

static struct backpack usual(enum expander_kind kind)
{
    struct backpack order;
    backpack_usual_order(kind, &order);
    return order;
}

Test(expanders, each_has_its_own_i2c_limits)
{
    const struct result *result = check_order(usual(EXPANDER_PCF8574), NS(1250), INIT_4_BIT "\"Hi\"");
    expect_findings(result, "warning:fSCL");
    cr_expect_eq(row_of(result, PARAM_TLOW)->status, ROW_WARNING);
    expect_findings(check_order(usual(EXPANDER_PCF8574), US(5), INIT_4_BIT "\"Hi\""), "");
    expect_findings(check_order(usual(EXPANDER_MCP23008), NS(1250), INIT_4_BIT "\"Hi\""), "");
    expect_contains(finding_names(check_order(usual(EXPANDER_MCP23017), NS(280), INIT_4_BIT "\"Hi\"")),
                    "error:fSCL");
}

Test(expanders, outputs_that_are_only_assumed_are_pointed_out)
{
    const struct result *result = check_order(usual(EXPANDER_MCP23008), US(5), INIT_4_BIT "\"Hi\"");
    expect_findings(result, "");
    expect_contains(all_messages(result), "no write to IODIR");
    result = check_order(usual(EXPANDER_MCP23008), US(5), "S 20W 00 00 P " INIT_4_BIT "\"Hi\"");
    cr_expect_null(strstr(all_messages(result), "IODIR"));
}

Test(expanders, mistakes_with_the_registers_are_named)
{
    const struct result *result =
        check_order(usual(EXPANDER_MCP23008), US(5), "power=0 +1ms power=1 +50ms " INIT_4_BIT "\"Hi\"");
    expect_contains(all_messages(result),
                    "error:expander: The driver pulsed E, on GP2, while that pin was an input");
    expect_screen(result, "████████████████|");
    result = check_order(usual(EXPANDER_MCP23008), US(5),
                         "power=0 +1ms power=1 +50ms S 20W 00 00 P " INIT_4_BIT "\"Hi\" S 20W 09 80 80 00 P");
    expect_findings(result, "warning:expander");
    expect_contains(all_messages(result), "set SEQOP");
    expect_screen(result, "Hi|");
}

/* A master on a live checker, with the lines wired together. */
static struct master {
    struct checker *checker;
    ps_t now;
} master;

static bool put(bool scl, bool sda)
{
    for (int pass = 0; pass < 2; pass++) {
        bool line = sda && !checker_drive(master.checker).sda_low;
        master.now += US(2);
        checker_pins(master.checker, &(struct pin_change){master.now, master.now, master.now,
                                                          (scl ? SCL : 0) | (line ? SDA : 0), 0});
    }
    return sda && !checker_drive(master.checker).sda_low;
}

/* Nine bits out, and what the line showed. */
static int exchange(int bits)
{
    int seen = 0;
    for (int bit = 8; bit >= 0; bit--) {
        put(false, bits >> bit & 1);
        seen = seen << 1 | put(true, bits >> bit & 1);
        master.now += US(2);
        put(false, bits >> bit & 1);
    }
    return seen;
}

/* Writes the bytes, or with none reads one. Gives -1 if the address is refused. */
static int transfer(int address, const uint8_t *bytes, size_t count)
{
    put(true, false);
    master.now += US(2);
    put(false, false);
    bool refused = exchange(address << 2 | !count << 1 | 1) & 1;
    for (size_t i = 0; i < count; i++)
        refused |= exchange(bytes[i] << 1 | 1) & 1;
    int byte = count ? 0 : exchange(0x1ff) >> 1;
    put(false, false);
    put(true, false);
    master.now += US(2);
    put(true, true);
    master.now += MS(5);
    return refused ? -1 : byte;
}

#define WRITE(address, ...)                                                                                  \
    cr_expect_eq(transfer(address, (uint8_t[]){__VA_ARGS__}, sizeof((uint8_t[]){__VA_ARGS__})), 0)

static void start_live(const char *name, const char *bus)
{
    struct panel *panel = panel_for_test(name);
    struct error error;
    cr_assert(panel_set_bus(panel, bus, &error), "%s", error.message);
    master = (struct master){
        checker_new(panel, &(struct run_options){.live = true, .wired = PINS_I2C}, &error), 0};
    put(true, true);
}

Test(expanders, a_live_pcf8574_acknowledges_and_shows_the_lcds_answer)
{
    start_live("hd44780", "pcf8574");
    cr_expect_eq(transfer(0x26, NULL, 0), -1);
    cr_expect_eq(transfer(0x27, NULL, 0), 0xff);
    WRITE(0x27, 0xc8, 0xcc, 0xc8); /* in 8-bit mode: address 0x4F */
    WRITE(0x27, 0x38, 0x3c, 0x38);
    WRITE(0x27, 0xa8, 0xac, 0xa8);
    WRITE(0x27, 0xfa, 0xfe);
    cr_expect_eq(transfer(0x27, NULL, 0), 0x4e, "0x2F does not exist with two lines, so the address is 0x40");
    checker_free(master.checker);
}

Test(expanders, a_live_mcp23017_reads_back_its_registers_and_the_lcd)
{
    start_live("hd44780", "mcp23017");
    WRITE(0x20, 0x01);
    cr_expect_eq(transfer(0x20, NULL, 0), 0xff);
    WRITE(0x20, 0x01, 0x00);
    WRITE(0x20, 0x13, 0x12); /* D7 and D4, on GPB1 and GPB4: address 0x1F */
    WRITE(0x20, 0x13, 0x32);
    WRITE(0x20, 0x13, 0x12);
    WRITE(0x20, 0x15);
    cr_expect_eq(transfer(0x20, NULL, 0), 0x12);
    WRITE(0x20, 0x01, 0x1e);
    WRITE(0x20, 0x13, 0x40);
    WRITE(0x20, 0x13, 0x60);
    WRITE(0x20, 0x13);
    cr_expect_eq(transfer(0x20, NULL, 0), 0x70);
    checker_free(master.checker);
}

Test(expanders, a_live_sh1106_is_read_too)
{
    start_live("sh1106", "i2c");
    WRITE(0x3c, 0x00);
    cr_expect_eq(transfer(0x3c, NULL, 0), 0x40);
    WRITE(0x3c, 0x40, 0xa5);
    WRITE(0x3c, 0x80, 0x00, 0x40);
    transfer(0x3c, NULL, 0);
    cr_expect_eq(transfer(0x3c, NULL, 0), 0xa5);
    checker_free(master.checker);
}
