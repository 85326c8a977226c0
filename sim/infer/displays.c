#include "infer/displays.h"

#include <stdio.h>
#include <stdlib.h>

#include "bus/i2c/i2c.h"
#include "bus/spi/spi.h"
#include "infer/byte_phase.h"
#include "infer/start_up.h"
#include "model/catalog.h"

/* A frame's data would crowd out the instructions. Its first bytes may pass for text, so a few later ones
 * that do not are kept too. */
enum { MOST_DATA_IN_A_ROW = 40, MOST_WITH_NON_TEXT = 48 };

struct scouts {
    struct timing_table no_limits;
    struct meter meter;
    struct survey survey;
    struct spi_bus spi;
    size_t count, data_in_a_row;
    uint16_t bytes[I2C_LOG_BYTES];
};

static void keep_byte(void *context, const struct bus_byte *byte)
{
    struct scouts *scouts = context;
    bool is_text = byte->byte >= ' ' && byte->byte <= 'z';
    if (byte->rs && scouts->data_in_a_row >= (is_text ? MOST_DATA_IN_A_ROW : MOST_WITH_NON_TEXT))
        return;
    scouts->data_in_a_row = byte->rs ? scouts->data_in_a_row + 1 : 0;
    if (scouts->count < COUNT_OF(scouts->bytes))
        scouts->bytes[scouts->count++] = byte->byte | (byte->rs ? SIGNATURE_DATA : 0);
}

static bool starts_up(const struct signature *signature, const struct opening_run *opening, int address)
{
    char name[40];
    struct panel panel;
    return signature && sscanf(signature->panels, "%39[^/ ]", name) == 1 &&
           panel_load(name, &panel, &(struct error){""}) && is_start_up(&panel, opening, address);
}

/* What follows the start-up may hold another chip's signs, so the run is shortened until it does not. */
static const struct signature *signature_of_start_up(struct opening_run opening, int address)
{
    for (const struct signature *tried = NULL; opening.count; opening.count--) {
        const struct signature *signature = signature_of_run(&opening, address);
        if (signature != tried && starts_up(signature, &opening, address))
            return signature;
        tried = signature;
    }
    return NULL;
}

/* A start-up tells more than what follows it, even if it came as data. */
static void add(struct displays *displays, const struct signature *signature, struct opening_run opening,
                int address)
{
    struct display display = {signature, address,
                              !opening.is_data && starts_up(signature, &opening, address)};
    const struct signature *of_start_up = display.starts_up ? NULL : signature_of_start_up(opening, address);
    if (of_start_up)
        display = (struct display){of_start_up, address, true};
    if (display.signature)
        displays->list[displays->count++] = display;
}

static void watch_spi(struct scouts *scouts, const struct pin_change *changes, size_t count,
                      struct run_options options, struct displays *displays)
{
    struct bus *bus = &scouts->spi.bus;
    *bus = (struct bus){.type = bus_type_of(BUS_SPI),
                        .options = &options,
                        .meter = &scouts->meter,
                        .target = {.take = keep_byte, .context = scouts},
                        .listener.hear = hear_nothing};
    options.stray_clocks = infer_stray_clocks(changes, count, options.wired);
    bus->type->start(bus, changes);
    for (size_t i = 1; i < count; i++)
        bus->type->step(bus, &changes[i]);
    add(displays, signature_of_spi(scouts->bytes, scouts->count),
        opening_run_of_spi(scouts->bytes, scouts->count), 0);
}

static int sole_unanswered(struct scouts *scouts, const struct pin_change *changes, size_t count)
{
    struct i2c_monitor *monitor = &scouts->survey.monitor;
    bool called[I2C_ADDRESSES] = {false}, answered[I2C_ADDRESSES] = {false};
    i2c_monitor_start(monitor, &scouts->meter, false, changes);
    for (size_t i = 1; i < count; i++) {
        if (i2c_monitor_step(monitor, &changes[i]) == I2C_BYTE && !monitor->index) {
            called[monitor->address_byte >> 1] = true;
            answered[monitor->address_byte >> 1] |= monitor->acknowledged;
        }
    }
    int found = 0, unanswered = 0;
    for (int address = 1; address < I2C_ADDRESSES; address++) {
        if (called[address] && !answered[address]) {
            found++;
            unanswered = address;
        }
    }
    return found == 1 ? unanswered : 0;
}

static void watch_i2c(struct scouts *scouts, const struct pin_change *changes, size_t count, int address,
                      struct displays *displays)
{
    struct survey *survey = &scouts->survey;
    survey->given.address = address;
    i2c_monitor_start(&survey->monitor, &scouts->meter, false, changes);
    for (size_t i = 1; i < count; i++)
        survey_step(survey, &changes[i]);
    for (const struct i2c_log *log = survey->logs; log < survey->logs + SURVEY_ADDRESSES; log++)
        if (log->count)
            add(displays, signature_of(log) ? signature_of(log) : &backpack_signature, opening_run_of(log),
                log->address);
    if (!displays->count)
        displays->unanswered = sole_unanswered(scouts, changes, count);
}

bool displays_find(const struct pin_change *changes, size_t count, const struct run_options *options,
                   struct displays *displays)
{
    struct scouts *scouts = calloc(1, sizeof *scouts);
    if (!scouts)
        return false;
    *displays = (struct displays){0};
    scouts->meter.table = &scouts->no_limits;
    meter_start(&scouts->meter, false, 0);
    if (options->wired & PIN_BIT(PIN_SCK))
        watch_spi(scouts, changes, count, *options, displays);
    else if (options->wired & PIN_BIT(PIN_SCL))
        watch_i2c(scouts, changes, count, options->address, displays);
    else
        add(displays, &parallel_signature, (struct opening_run){0}, 0);
    free(scouts);
    return true;
}
