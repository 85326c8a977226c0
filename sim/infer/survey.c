#include "infer/survey.h"

#include "bus/expander/expander.h"
#include "infer/pin_order.h"
#include "infer/start_up.h"

static size_t slot_of(int address)
{
    return (size_t)((address & 7) | (address >> 1 & 8));
}

static bool is_watched(const struct survey *survey, int address)
{
    int given = survey->given.backpack.present ? survey->given.backpack.address : survey->given.address;
    return (given ? address == given : backpack_may_have_address(address)) &&
           !survey->ruled_out[slot_of(address)];
}

static void rule_out(struct survey *survey, const struct i2c_log *log, struct misfit misfit)
{
    survey->ruled_out[slot_of(log->address)] = true;
    misfit.address = log->address;
    misfit.time = log->times[0];
    if (!survey->misfit.kind)
        survey->misfit = misfit;
}

static bool is_other_chip(struct survey *survey, const struct i2c_log *log)
{
    const struct signature *signature = signature_of(log);
    enum expander_kind given = survey->given.backpack.chip;
    if (!signature || (signature_suits(signature, survey->panel) && (!given || signature->expander == given)))
        return false;
    rule_out(survey, log, (struct misfit){.kind = MISFIT_CHIP, .signature = signature});
    return true;
}

/* The order that the user gave stands unless even its E is wrong. */
static enum fit fit_of_given_order(struct survey *survey, const struct i2c_log *log,
                                   struct backpack *backpack)
{
    enum fit fit = backpack_fit(backpack, log);
    struct backpack other = {
        .detect_pins = true, .chip = backpack->chip, .port = backpack->port, .half = backpack->half};
    if (backpack_shows_start_up(backpack, log))
        return FIT_CLEAR;
    bool fits_better = backpack_fit(&other, log) == FIT_CLEAR && fit == FIT_NONE;
    bool starts_up = backpack_shows_start_up(&other, log) || backpack_search(&other, log);
    if (other.e == backpack->e || !(fits_better || starts_up))
        return fit;
    rule_out(survey, log, (struct misfit){.kind = MISFIT_PIN_ORDER, .order = other, .starts_up = starts_up});
    return FIT_NONE;
}

/* What the port's latch holds, write by write. With registers, only its changes count. */
static const struct i2c_log *outputs_of(struct survey *survey, const struct i2c_log *log,
                                        const struct backpack *backpack)
{
    struct i2c_log *outputs = &survey->outputs;
    struct expander expander;
    if (backpack->chip == EXPANDER_PCF8574)
        return log;
    expander_start(&expander, backpack->chip, false);
    *outputs = (struct i2c_log){.address = log->address, .answered = log->answered};
    for (size_t i = 0; i < log->count; i++) {
        const uint8_t *latch = &expander.ports[backpack->port].latch;
        if (expander.type->write(&expander, log->bytes[i], log->opens[i]) &&
            (!outputs->count || *latch != outputs->bytes[outputs->count - 1])) {
            outputs->times[outputs->count] = log->times[i];
            outputs->bytes[outputs->count++] = *latch;
        }
    }
    return outputs;
}

static enum fit fit_of_any_order(const struct i2c_log *outputs, struct backpack *backpack)
{
    enum fit fit = backpack_fit(backpack, outputs);
    if (backpack->half == HALF_LOWER &&
        fit != FIT_CLEAR) /* where E2 is idle, some other output looks likely */
        fit = FIT_NONE;
    return backpack_shows_start_up(backpack, outputs) || backpack_search(backpack, outputs) ? FIT_CLEAR : fit;
}

static enum fit fit_as_backpack(struct survey *survey, const struct i2c_log *log, struct backpack *backpack)
{
    *backpack = survey->given.backpack;
    backpack->address = log->address;
    if (!log->count || survey->ruled_out[slot_of(log->address)] || is_other_chip(survey, log))
        return FIT_NONE;
    const struct signature *signature = signature_of(log);
    if (!backpack->chip)
        backpack->chip = signature ? signature->expander : EXPANDER_PCF8574;
    if (!backpack->detect_pins)
        return fit_of_given_order(survey, outputs_of(survey, log, backpack), backpack);

    enum fit best = FIT_NONE;
    struct backpack candidate = *backpack;
    for (int8_t port = 0; port < expander_type_of(backpack->chip)->ports; port++) {
        candidate.port = port;
        enum fit fit = fit_of_any_order(outputs_of(survey, log, &candidate), &candidate);
        if (!port || fit > best) {
            best = fit;
            *backpack = candidate;
        }
    }
    return best;
}

static bool log_byte(struct survey *survey, int address, ps_t time)
{
    const struct i2c_monitor *monitor = &survey->monitor;
    struct i2c_log *log = &survey->logs[slot_of(address)];
    log->answered |= monitor->acknowledged;
    if (!monitor->index || (monitor->address_byte & 1) || log->count == I2C_LOG_BYTES ||
        (log->answered && !monitor->acknowledged))
        return false;
    log->address = address;
    log->opens[log->count] = monitor->index == 1;
    log->times[log->count] = time;
    log->bytes[log->count++] = monitor->byte;
    return log->count == I2C_LOG_BYTES;
}

static bool any_log_is_open(const struct survey *survey)
{
    for (size_t i = 0; i < SURVEY_ADDRESSES; i++)
        if (survey->logs[i].count && survey->logs[i].count < I2C_LOG_BYTES)
            return true;
    return false;
}

bool survey_step(struct survey *survey, const struct pin_change *change)
{
    enum i2c_event event = i2c_monitor_step(&survey->monitor, change);
    int address = survey->monitor.address_byte >> 1;
    if ((event != I2C_ACK_DUE && event != I2C_BYTE) || !is_watched(survey, address))
        return false;
    survey->has_candidate = true;
    if (event != I2C_BYTE || !log_byte(survey, address, change->time) || !survey->given.backpack.present)
        return false;
    struct backpack backpack;
    return fit_as_backpack(survey, &survey->logs[slot_of(address)], &backpack) == FIT_CLEAR ||
           !any_log_is_open(survey);
}

const struct i2c_log *survey_backpack(struct survey *survey, struct backpack *backpack)
{
    const struct i2c_log *best = NULL;
    int best_rank = 0;
    for (size_t i = 0; i < SURVEY_ADDRESSES; i++) {
        const struct i2c_log *log = &survey->logs[i];
        struct backpack candidate;
        enum fit fit = fit_as_backpack(survey, log, &candidate);
        bool is_stated = survey->given.backpack.address && !survey->given.backpack.address_is_guessed &&
                         log->count && !survey->ruled_out[i];
        int rank = fit || is_stated ? 1 + 2 * (int)fit + log->answered : 0;
        if (rank > best_rank || (rank && rank == best_rank && log->count > best->count)) {
            best = log;
            best_rank = rank;
            *backpack = candidate;
        }
    }
    for (size_t i = 0; i < SURVEY_ADDRESSES && !best; i++)
        survey->logs[i].count = 0;
    survey->has_candidate = best;
    return best ? outputs_of(survey, best, backpack) : NULL;
}

static bool may_be_panel(const struct survey *survey, const struct i2c_log *log)
{
    return log->count && (survey->given.address || (log->address >= survey->panel->address_first &&
                                                    log->address <= survey->panel->address_last));
}

const struct i2c_log *survey_first_in_range(const struct survey *survey)
{
    const struct i2c_log *first = NULL;
    for (const struct i2c_log *log = survey->logs; log < survey->logs + SURVEY_ADDRESSES; log++)
        if (may_be_panel(survey, log) && (!first || log->times[0] < first->times[0]))
            first = log;
    return first;
}

static bool starts_panel_up(const struct survey *survey, const struct i2c_log *log)
{
    struct opening_run opening = opening_run_of(log);
    return is_start_up(survey->panel, &opening, log->address);
}

int survey_later_start_up(const struct survey *survey)
{
    const struct i2c_log *first = survey_first_in_range(survey);
    if (!first || starts_panel_up(survey, first))
        return 0;
    for (const struct i2c_log *log = survey->logs; log < survey->logs + SURVEY_ADDRESSES; log++)
        if (may_be_panel(survey, log) && log->answered && starts_panel_up(survey, log))
            return log->address;
    return 0;
}

bool survey_panel_misfits(struct survey *survey)
{
    const struct i2c_log *first = survey_first_in_range(survey);
    if (!first)
        return false;
    struct opening_run opening = opening_run_of(first);
    return !(opening.is_data && is_start_up(survey->panel, &opening, first->address)) &&
           is_other_chip(survey, first);
}

void survey_others(struct survey *survey)
{
    for (const struct i2c_log *log = survey->logs; log < survey->logs + SURVEY_ADDRESSES; log++)
        if (log->count)
            is_other_chip(survey, log);
}
