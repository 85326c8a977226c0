#include "infer/inference.h"

#include "base/minmax.h"

static bool is_recording(const struct inference *inference)
{
    return !inference->device->options->live;
}

/* Nine clocks after a stall are a byte of ones only if that is a byte that the receiver could take. */
static bool is_recovery(const struct i2c_bus *i2c)
{
    const struct i2c_monitor *monitor = &i2c->monitor;
    bool wants_control = i2c->for_panel && !i2c->bus.behind && i2c->control.expect == EXPECT_CONTROL;
    return monitor->stall.clocks == I2C_BYTE_CLOCKS && monitor->byte == 0xff && !i2c_is_read(i2c) &&
           (!monitor->acknowledged || wants_control);
}

static bool take_i2c_byte(struct inference *inference)
{
    struct i2c_bus *i2c = inference->i2c;
    int address = i2c_address(i2c);
    inference->recovering = is_recovery(i2c);
    if (inference->recovering && is_recording(inference))
        return false;
    /* The panel is the first in its range to take data. In a live run the range is one address. */
    if (!i2c_is_read(i2c) && i2c_may_be_panel(i2c, address) && i2c->at[address].answered) {
        i2c->first = i2c->last = address;
        i2c->found = true;
    }
    if (inference->probe_writes && i2c->for_panel && !i2c_is_read(i2c)) {
        inference->probe_writes--;
        return false;
    }
    return true;
}

static bool take_strobe(struct inference *inference, const struct strobe *strobe)
{
    /* A damaged start-up can pass for the end of a byte, so such a stray counts. */
    if (!strobe->read && (!inference->strays || !inference->device->model.characters.eight_bit)) {
        if (!inference->transcript.count)
            inference->first_rise = strobe->rise;
        transcript_add(&inference->transcript, strobe->rs, strobe->data, strobe->fall);
    }
    if (inference->strays) {
        inference->strays--;
        TELL(inference->listener, EVENT_STRAY, strobe->fall, .strobe = strobe);
        return false;
    }
    rhythm_strobe(&inference->rhythm, strobe, inference->device->model.characters.eight_bit,
                  inference->parallel->monitor.wired);
    return true;
}

static void follow_part_speed(struct inference *inference)
{
    struct execution *execution = &inference->device->execution;
    if (!is_recording(inference))
        return;
    execution->duration = smaller(execution->duration, inference->speed.longest);
    execution->needed = smaller(execution->duration, part_speed_benefit_of_doubt(&inference->speed));
}

static void take_status(struct inference *inference, const struct status_read *status)
{
    if (status->known && !(status->byte & STATUS_BUSY) &&
        part_speed_ready(&inference->speed, inference->device, status->fall))
        follow_part_speed(inference);
    if (established_status(&inference->established, inference->device, status))
        TELL(inference->listener, EVENT_UPDATE, status->fall);
}

/* The rules have seen the byte, with what was established before it. */
static void take_byte(struct inference *inference, const struct step *step)
{
    if (!inference->parallel)
        transcript_add(&inference->transcript, step->instruction.operation == OP_WRITE,
                       step->instruction.byte, step->time);
    if (step->fate == FATE_TAKEN)
        established_step(&inference->established, &inference->device->model, step);
}

static bool hear(void *context, const struct event *event)
{
    struct inference *inference = context;
    bool trusted = true;
    switch (event->kind) {
    case EVENT_I2C_BYTE:
        if (!take_i2c_byte(inference))
            return false;
        break;
    case EVENT_STROBE:
        if (!take_strobe(inference, event->strobe))
            return false;
        break;
    case EVENT_PAIR:
        rhythm_pair(&inference->rhythm, inference->device, &inference->parallel->half, event->strobe);
        /* Out of step, the first half always seems early: an effect, which hides what the glass would show.
         */
        trusted = inference->rhythm.pairing == PAIR_GOOD || event->strobe->read || !is_recording(inference);
        break;
    case EVENT_STATUS:
        take_status(inference, event->status);
        break;
    case EVENT_BUSY:
        inference->speed.longest = inference->device->execution.slowest;
        follow_part_speed(inference);
        break;
    case EVENT_BYTE:
        if (inference->glass_wiring.panel)
            glass_wiring_follow(&inference->glass_wiring, &inference->device->model, event->step);
        break;
    case EVENT_UPDATE:
        established_update(&inference->established, &inference->device->model);
        break;
    case EVENT_START:
        inference->start = event->time;
        break;
    case EVENT_RESTART:
        established_start(&inference->established, inference->device);
        break;
    case EVENT_SUPPLY:
        inference->strays = 0;
        break;
    default:
        break;
    }
    inference->listener.hear(inference->listener.context, event);
    if (event->kind == EVENT_BYTE)
        take_byte(inference, event->step);
    else if (event->kind == EVENT_I2C_END)
        inference->recovering = false;
    return trusted;
}

struct listener inference_init(struct inference *inference, struct device *device,
                               struct bus *const buses[BUS_COUNT], struct listener next)
{
    *inference = (struct inference){.device = device,
                                    .i2c = (struct i2c_bus *)buses[BUS_I2C],
                                    .parallel = (struct parallel_bus *)buses[BUS_PARALLEL],
                                    .listener = next,
                                    .speed = {.share = 1, .least_share = 1}};
    return (struct listener){hear, inference};
}

void inference_give_up(struct inference *inference, struct misfit misfit)
{
    inference->misfit = misfit;
    if (misfit.kind)
        inference->i2c->first = inference->i2c->last = I2C_NOBODY;
}

void inference_assume(struct inference *inference, const struct opening *opening)
{
    struct device *device = inference->device;
    if (opening->misfit.kind) {
        inference_give_up(inference, opening->misfit);
        return;
    }
    inference->probe_writes = opening->probe_writes;
    if (device->options->backpack.present) {
        inference->i2c->first = inference->i2c->last = device->options->backpack.address;
        i2c_start_expander(inference->i2c);
    } else if (opening->address) {
        inference->i2c->first = inference->i2c->last = opening->address;
        inference->i2c->for_panel = false; /* the holding began in the other device's transfer */
    }
    if (device->origin != ORIGIN_RESET) {
        device_restart(device, opening->origin);
        if (opening->drive_unseen) {
            model_start(&device->model, device->model.panel, MODEL_RUNNING);
            device->model.characters.display_on = false;
            inference->established.facts[FACT_DRIVE] = CERTAINTY_USUAL;
        }
        /* The start-up is under way already, and some drivers switch the display on before all else. */
        if (opening->four_bit && opening->origin == ORIGIN_INITIALISATION) {
            device->model.characters.display_on = true;
            inference->established.facts[FACT_DISPLAY] = CERTAINTY_USUAL;
        }
        device->model.table = opening->table;
        if (inference->parallel) {
            device->model.characters.eight_bit = !opening->four_bit;
            inference->strays = opening->strays;
            parallel_follow_width(inference->parallel);
        }
    }
    TELL(inference->listener, EVENT_OPENING, opening->time, .opening = opening);
}

bool inference_meant_bytes(const struct inference *inference, struct transcript *bytes)
{
    bool four_bit = inference->parallel && inference->device->options->bus_width != 8 &&
                    transcript_is_narrow(&inference->transcript);
    if (four_bit)
        transcript_pair(&inference->transcript, bytes);
    else
        *bytes = inference->transcript;
    return four_bit;
}
