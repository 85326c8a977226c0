/* Spikes on the I2C inputs. At 12 MHz one of 50 ns meets one clock edge at most. */
#include <string.h>

#include "rtl/rig.h"

enum { LEAD_IN = 20 };

struct outcome {
    uint64_t clocks;
    uint32_t errors, data;
    bool device_agrees;
};

/* A write and a read, with an ACK, a repeated START, a NACK and a STOP; and a spike so many clocks into them.
 */
static struct outcome transfer(pins_t line, uint64_t at, uint64_t width)
{
    rig_open();
    script_reply(&i2c_device.script, 0xa6);
    i2c(LCDC_I2C_WAIT, 0, LEAD_IN);
    i2c(LCDC_I2C_START, DEVICE_WRITE, 0);
    i2c(LCDC_I2C_START, DEVICE_READ, 0);
    i2c(LCDC_I2C_READ_LAST, 0, 0);
    i2c(LCDC_I2C_STOP, 0, 0);
    bench_run(&bench, at);
    bench.outside.spiked = line;
    bench_run(&bench, width);
    bench.outside.spiked = 0;

    struct outcome outcome = {.errors = finish_i2c()};
    outcome.clocks = bench.clock;
    outcome.data = bench_read(&bench, LCDC_REG_I2C_STATUS) & LCDC_STATUS_DATA;
    outcome.device_agrees = strcmp(i2c_device.script.log, "S 7c+ S 7d+ a6- P") == 0;
    rig_close();
    return outcome;
}

static bool is_right(struct outcome outcome)
{
    return !outcome.errors && outcome.data == 0xa6 && outcome.device_agrees;
}

/* A spike in the first two clocks of SCL high makes the rise look that much later. None makes it earlier. */
Test(spikes, one_at_any_clock_changes_no_bit_and_shortens_nothing)
{
    uint64_t clean = transfer(0, 0, 0).clocks;
    for (uint64_t at = 0; at + LEAD_IN + 5 < clean; at++) {
        struct outcome on_sda = transfer(SDA, at, 1), on_scl = transfer(SCL, at, 1);
        cr_assert(is_right(on_sda) && on_sda.clocks == clean, "SDA at clock %d", (int)at);
        cr_assert(is_right(on_scl) && on_scl.clocks >= clean && on_scl.clocks <= clean + 2, "SCL at clock %d",
                  (int)at);
    }
}

Test(spikes, a_level_that_lasts_two_clocks_is_no_spike)
{
    bool nack = false, stretch = false;
    uint64_t clean = transfer(0, 0, 0).clocks;
    for (uint64_t at = 0; at < clean / 2 && !(nack && stretch); at++) {
        nack |= transfer(SDA, at, 2).errors == LCDC_EVENT_I2C_NACK;
        stretch |= transfer(SCL, at, 2).clocks > clean + 2;
    }
    cr_expect(nack && stretch);
}
