#include "host/library/host.h"

#include <criterion/criterion.h>

#include "support/command.h"

struct host host_open(const char *options, uint32_t wired)
{
    struct host host = {icelcd_new(), MS(50), ICELCD_CS_N,
                        ICELCD_E | ICELCD_E2 | ICELCD_RS | ICELCD_RW | ICELCD_SCK | ICELCD_MOSI | ICELCD_DC};
    cr_assert_eq(icelcd_open(host.lcd, text_of("--quiet %s", options), wired), ICELCD_OK, "%s",
                 icelcd_error(host.lcd));
    return host;
}

static void apply(struct host *host, ps_t wait)
{
    cr_assert_eq(icelcd_drive(host->lcd, host->now, host->high, host->low), ICELCD_OK, "%s",
                 icelcd_error(host->lcd));
    host->now += wait;
}

void host_set(struct host *host, uint32_t pins, uint32_t levels, ps_t wait)
{
    host->high = (host->high & ~pins) | (levels & pins);
    host->low = (host->low & ~pins) | (~levels & pins);
    apply(host, wait);
}

void host_release(struct host *host, uint32_t pins, ps_t wait)
{
    host->high &= ~pins;
    host->low &= ~pins;
    apply(host, wait);
}

int host_strobe(struct host *host, uint32_t e, uint32_t levels)
{
    host_release(host, ICELCD_D0_D7, 0);
    host_set(host, ICELCD_RS | ICELCD_RW | (levels & ICELCD_RW ? 0 : ICELCD_D0_D7), levels, NS(100));
    host_set(host, e, e, NS(500));
    int data = icelcd_read(host->lcd, host->now) & ICELCD_D0_D7;
    host_set(host, e, 0, NS(400));
    return data;
}

void host_write(struct host *host, uint32_t e, uint32_t rs, const char *bytes)
{
    for (; *bytes; bytes++, host->now += MS(3))
        host_strobe(host, e, rs | (uint8_t)*bytes);
}

void host_i2c_start(struct host *host)
{
    host_set(host, ICELCD_SDA, 0, US(5));
}

bool host_i2c_clock(struct host *host, bool bit)
{
    host_set(host, ICELCD_SCL, 0, NS(500));
    if (bit)
        host_release(host, ICELCD_SDA, US(5));
    else
        host_set(host, ICELCD_SDA, 0, US(5));
    host_release(host, ICELCD_SCL, US(5));
    return icelcd_read(host->lcd, host->now) & ICELCD_SDA;
}

void host_i2c_stop(struct host *host)
{
    host_i2c_clock(host, 0);
    host_release(host, ICELCD_SDA, US(5));
}

bool host_i2c_send(struct host *host, int byte)
{
    for (int bit = 7; bit >= 0; bit--)
        host_i2c_clock(host, byte >> bit & 1);
    return !host_i2c_clock(host, 1);
}

const char *host_rules(struct host *host)
{
    const char *rules = "";
    for (int i = 0; i < icelcd_finding_count(host->lcd); i++)
        rules = text_of("%s%s ", rules, icelcd_finding_rule(host->lcd, i));
    return rules;
}
