#include "rtl/session.h"

#include "base/minmax.h"
#include "model/catalog.h"

enum { SPARE_CLOCKS = 3, CONTROL_INSTRUCTIONS = 0x00, CONTROL_DATA = 0x40 };

uint32_t clocks_for(ps_t time)
{
    return (time * bench.clock_hz + MS(1000) - 1) / MS(1000);
}

static uint32_t ample(const struct session *session, enum parameter parameter)
{
    return clocks_for(session->panel.timing.limits[parameter].min) + SPARE_CLOCKS;
}

static uint32_t ample_execution(const struct timing_table *table, ps_t time)
{
    return time ? clocks_for(time * table->reference_hz / table->oscillator_hz[OSC_SLOW]) + SPARE_CLOCKS : 0;
}

static void choose_counts(const struct session *session)
{
    if (session->panel.bus == BUS_PARALLEL) {
        counts[SETUP] = ample(session, PARAM_TAS);
        counts[PULSE] = ample(session, PARAM_PWEH);
        counts[HOLD] = ample(session, PARAM_TAH);
        counts[CYCLE] = ample(session, PARAM_TCYCE);
        return;
    }
    uint32_t period = bench.clock_hz / session->panel.timing.limits[PARAM_FSCL].max + SPARE_CLOCKS;
    counts[HIGH] = ample(session, PARAM_THIGH);
    counts[LOW] = larger(ample(session, PARAM_TLOW), period - counts[HIGH]) + SPARE_CLOCKS;
    counts[DATA_HOLD] = 1;
    counts[START_HOLD] = ample(session, PARAM_THD_STA);
    counts[START_SETUP] = ample(session, PARAM_TSU_STA);
    counts[STOP_SETUP] = ample(session, PARAM_TSU_STO);
    counts[BUS_FREE] = ample(session, PARAM_TBUF);
}

static void choose_waits(struct session *session)
{
    static const enum parameter parameters[] = {
        [POWER_ON] = PARAM_POWER_ON_WAIT, [RESET_PULSE] = PARAM_RESET_PULSE, [AFTER_RESET] = PARAM_RESET_WAIT,
        [WAKE_1] = PARAM_WAKE_WAIT_1,     [WAKE_2] = PARAM_WAKE_WAIT_2,      [DRIVE] = PARAM_DRIVE_WAIT,
    };
    const struct timing_table *table = &session->panel.timing;
    for (enum wait wait = 0; wait < COUNT_OF(parameters); wait++)
        session->waits[wait] = ample(session, parameters[wait]);
    session->waits[SHORT] = ample_execution(table, table->short_time);
    session->waits[LONG] = ample_execution(table, table->long_time);
    session->waits[BEFORE_POLL] = ample(session, PARAM_POLL_WAIT);
}

void session_open(struct session *session, const char *panel, bool nibbles, bool from_power_on)
{
    struct error error;
    *session = (struct session){.nibbles = nibbles, .from_power_on = from_power_on};
    cr_assert(panel_load(panel, &session->panel, &error), "%s", error.message);
    choose_counts(session);
    choose_waits(session);

    pins_t wired = E | RS | RW | (nibbles ? PINS_NIBBLE : PINS_DATA);
    if (session->panel.bus == BUS_I2C)
        wired = SCL | SDA | (from_power_on ? RST_N : 0);
    else
        bench_write(&bench, LCDC_REG_CONTROL, LCDC_CONTROL_PAR_READS);
    wired |= from_power_on ? PIN_BIT(PIN_POWER) : 0;
    bench_attach_panel(&bench, &session->attached, &session->panel,
                       (struct run_options){.oscillator = OSC_SLOW, .wired = wired});
}

static uint32_t width_flag(const struct session *session)
{
    return session->nibbles ? LCDC_PAR_FLAG_NIBBLES : 0;
}

static void open_transfer(const struct session *session, uint8_t control)
{
    i2c(LCDC_I2C_START, session->panel.address_first << 1, 0);
    i2c(LCDC_I2C_WRITE, control, 0);
}

void session_instruction(struct session *session, uint8_t instruction, enum wait wait)
{
    if (session->panel.bus == BUS_PARALLEL) {
        parallel(LCDC_PAR_WRITE | width_flag(session), instruction, session->waits[wait]);
        return;
    }
    open_transfer(session, CONTROL_INSTRUCTIONS);
    i2c(LCDC_I2C_WRITE, instruction, session->waits[wait]);
    i2c(LCDC_I2C_STOP, 0, 0);
}

void session_text(struct session *session, const char *text)
{
    if (session->panel.bus == BUS_PARALLEL) {
        while (*text)
            parallel(LCDC_PAR_WRITE | LCDC_PAR_FLAG_RS | width_flag(session), *text++, session->waits[SHORT]);
        return;
    }
    open_transfer(session, CONTROL_DATA);
    while (*text)
        i2c(LCDC_I2C_WRITE, *text++, session->waits[SHORT]);
    i2c(LCDC_I2C_STOP, 0, 0);
}

void session_poll(struct session *session)
{
    parallel(LCDC_PAR_POLL | width_flag(session), 0, session->waits[LONG]);
}

static void start_i2c_panel(struct session *session)
{
    if (session->from_power_on) {
        i2c(LCDC_I2C_WAIT, 0, session->waits[POWER_ON]);
        i2c(LCDC_I2C_RESET, 1, session->waits[SHORT]);
        i2c(LCDC_I2C_RESET, 0, session->waits[RESET_PULSE]);
        i2c(LCDC_I2C_RESET, 1, session->waits[AFTER_RESET]);
    }
    static const uint8_t settings[] = {0x38, 0x39, 0x14, 0x70, 0x56};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        session_instruction(session, settings[i], SHORT);
    session_instruction(session, 0x6c, session->from_power_on ? DRIVE : SHORT);
    session_instruction(session, 0x38, SHORT);
}

static void start_parallel_panel(struct session *session)
{
    if (session->from_power_on) {
        parallel(LCDC_PAR_WAIT, 0, session->waits[POWER_ON]);
        parallel(LCDC_PAR_WRITE, 0x30, session->waits[WAKE_1]);
        parallel(LCDC_PAR_WRITE, 0x30, session->waits[WAKE_2]);
    }
    parallel(LCDC_PAR_WRITE, 0x30, session->waits[SHORT]);
    if (session->nibbles)
        parallel(LCDC_PAR_WRITE, 0x20, session->waits[SHORT]);
    session_instruction(session, session->nibbles ? 0x28 : 0x38, SHORT);
}

void session_start_panel(struct session *session)
{
    if (session->panel.bus == BUS_I2C)
        start_i2c_panel(session);
    else
        start_parallel_panel(session);
    session_instruction(session, 0x06, SHORT);
    if (session->from_power_on) {
        session_instruction(session, 0x0c, SHORT);
        session_instruction(session, 0x01, LONG);
    }
}

const struct result *session_finish(struct session *session)
{
    checker_finish(session->attached.checker, bench_time(&bench));
    return checker_result(session->attached.checker, bench_time(&bench));
}

void session_close(struct session *session)
{
    checker_free(session->attached.checker);
}
