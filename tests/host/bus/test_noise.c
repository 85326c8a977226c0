/* Whatever the pins do, the checker stays in bounds and its result is whole. */
#include <criterion/criterion.h>

#include "support/command.h"
#include "support/traffic_check.h"

static uint32_t next_random(uint64_t *state)
{
    *state = *state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(*state >> 33);
}

/* Any bytes at any pace; then some pins flipped or unknown, and some gaps of days. */
static struct traffic noisy_traffic(enum traffic_bus bus, uint64_t state)
{
    struct traffic traffic = traffic_new(bus);
    for (int i = 0; i < 150; i++) {
        char word[32];
        snprintf(word, sizeof word, "%c%02X +%uus", "ccddr"[next_random(&state) % 5],
                 next_random(&state) & 0xff, next_random(&state) % 300);
        traffic_add(&traffic, word);
    }
    ps_t delay = -MS(1000) * 86400 * 20;
    for (struct pin_change *change = traffic.changes; change < traffic.changes + traffic.count; change++) {
        uint32_t dice = next_random(&state) % 1000;
        change->levels ^= dice < 5 ? PIN_BIT(next_random(&state) % PIN_COUNT) : 0;
        change->unknown = dice == 5 ? (pins_t)next_random(&state) : 0;
        delay = dice == 6 && delay < 0 ? -delay : delay;
        change->time = change->leave = change->arrive += delay;
    }
    traffic.now += delay;
    return traffic;
}

Test(noise, the_result_is_whole)
{
    static const struct {
        const char *panel;
        enum traffic_bus bus;
    } wirings[] = {{"bo1602d", TRAFFIC_I2C},        {"bo2002a", TRAFFIC_I2C},
                   {"bo9864b", TRAFFIC_I2C},        {"i2c-fast", TRAFFIC_I2C},
                   {"bc2004b", TRAFFIC_4_BIT},      {"hd44780 40x2", TRAFFIC_8_BIT},
                   {"hd44780 16x1", TRAFFIC_4_BIT}, {"hd44780 8x1", TRAFFIC_BACKPACK}};
    for (unsigned seed = 0; seed < 32 * COUNT_OF(wirings); seed++) {
        unsigned wiring = seed % COUNT_OF(wirings), variant = seed / COUNT_OF(wirings);
        struct traffic traffic = noisy_traffic(wirings[wiring].bus, seed);
        struct run_options options = {.oscillator = variant % OSC_COUNT,
                                      .wired = variant & 1 ? PIN_BIT(PIN_RST_N) : 0,
                                      .sample_period = variant & 2 ? US(1) : 0,
                                      .untimed = variant % 8 == 4,
                                      .live = variant % 8 == 5 && traffic.bus != TRAFFIC_BACKPACK};
        const struct result *result =
            check_traffic(panel_for_test(wirings[wiring].panel), &traffic, &options);
        for (const struct finding *finding = result->findings;
             finding < result->findings + result->finding_count; finding++) {
            size_t length = strlen(finding->message);
            cr_assert(length && finding->message[length - 1] == '.', "seed %u: %s", seed, finding->message);
            cr_assert(finding == result->findings || finding[-1].time <= finding->time ||
                          finding->severity == SEVERITY_UNRESOLVED || finding->bearing != finding[-1].bearing,
                      "seed %u", seed);
        }
        for (const struct note *note = result->notes; note < result->notes + result->note_count; note++)
            cr_assert_lt(strlen(note->message), sizeof note->message - 1, "seed %u: %s", seed, note->message);
    }
}
