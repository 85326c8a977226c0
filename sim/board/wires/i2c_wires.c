#include "board/wires/i2c_wires.h"

#include <math.h>

#include "base/minmax.h"
#include "board/fault.h"
#include "board/fpga/fpga.h"
#include "board/hash.h"

/* Assumed, all three. The pin's 0.4 V at 8 mA and the board's 33 Ohm in series give the FPGA's pull-down;
 * its thresholds are its 200 mV of hysteresis about the middle of the 0.8 to 2.0 V that Lattice allows. */
#define FPGA_PULL_DOWN_OHM 83.0
#define FPGA_RISING_MV     1500.0
#define FPGA_FALLING_MV    1300.0

#define STUCK_OHM  50.0
#define DEVICE_OHM 133.0 /* I2C's 0.4 V at 3 mA */
#define BOARD_MV   3300

/* The widest that fast mode must ignore (tSP). The pitches are no multiples of each other, of the FPGA's
 * clock or of a bit, so the spikes drift through every phase of each. */
#define SPIKE_WIDTH     NS(50)
#define SCL_SPIKE_PITCH NS(1733)
#define SDA_SPIKE_PITCH NS(937)

static double voltage_after(const struct i2c_curve *curve, ps_t span)
{
    return curve->target + (curve->start - curve->target) * exp((double)-span / curve->time_constant);
}

static ps_t time_to_pass(const struct i2c_curve *curve, double level, bool rising)
{
    if (rising ? curve->target <= level : curve->target >= level)
        return NEVER;
    if (rising ? curve->start >= level : curve->start <= level)
        return 0;
    return llround(curve->time_constant * log((curve->start - curve->target) / (level - curve->target)));
}

static struct i2c_curve curve_from(const struct i2c_wires *wires, double start, double siemens)
{
    double total = siemens + wires->pullup_siemens;
    struct i2c_curve curve = {.siemens = siemens,
                              .start = start,
                              .target = wires->pullup_siemens / total,
                              .time_constant = wires->farads / total * 1e12};
    for (int rising = 0; rising <= 1; rising++) {
        const double levels[THRESHOLD_COUNT] = {0.3, 0.5, 0.7,
                                                rising ? wires->fpga_rising : wires->fpga_falling};
        for (int i = 0; i < THRESHOLD_COUNT; i++)
            curve.passes[i][rising] = time_to_pass(&curve, levels[i], rising);
    }
    return curve;
}

static const struct i2c_curve *curve_after(struct i2c_wires *wires, const struct i2c_curve *before, ps_t span,
                                           double siemens)
{
    const double key[] = {before->start, before->siemens, (double)span, siemens};
    struct known_curve *known = &wires->known[hash_words(key, sizeof key) % COUNT_OF(wires->known)];
    if (known->start_before != before->start || known->siemens_before != before->siemens ||
        known->span_before != span || known->curve.siemens != siemens)
        *known = (struct known_curve){before->start, before->siemens, span,
                                      curve_from(wires, voltage_after(before, span), siemens)};
    return &known->curve;
}

/* When the line first stands beyond the threshold in the given direction. */
static ps_t crossing(const struct i2c_line *line, enum threshold threshold, bool rising)
{
    ps_t span = line->curve.passes[threshold][rising];
    return span == NEVER ? NEVER : line->since + span;
}

static void change_pull(struct i2c_wires *wires, struct i2c_line *line, ps_t now, double siemens)
{
    line->curve = *curve_after(wires, &line->curve, now - line->since, siemens);
    line->since = now;
    line->flips = crossing(line, AT_HALF, !line->high);
    line->fpga_flips = crossing(line, AT_FPGA_INPUT, !line->fpga_high);
}

static void pull(struct i2c_wires *wires, struct i2c_line *line, ps_t now, double siemens)
{
    if (siemens != line->curve.siemens)
        change_pull(wires, line, now, siemens);
}

static void follow(struct i2c_wires *wires, struct i2c_line *line, ps_t now)
{
    if (line->fpga_flips <= now) {
        line->fpga_high = !line->fpga_high;
        line->fpga_flips = NEVER;
    }
    if (line->flips > now)
        return;
    line->high = !line->high;
    line->flips = NEVER;
    struct pin_change edge = {
        .time = now,
        .leave = crossing(line, line->high ? AT_30_PERCENT : AT_70_PERCENT, line->high),
        .arrive = crossing(line, line->high ? AT_70_PERCENT : AT_30_PERCENT, line->high),
        .levels = line->high ? PIN_BIT(line->pin) : 0,
    };
    if (edge.arrive == NEVER) /* an ACK against a strong pull-up: the VOL row reports it */
        edge.arrive = now;
    if (wires->has_panel)
        connector_edge(wires->connector, PIN_BIT(line->pin), edge);
    edge.levels = (wires->scl.high ? PIN_BIT(PIN_SCL) : 0) | (wires->sda.high ? PIN_BIT(PIN_SDA) : 0);
    if (wires->devices)
        device_bus_edge(wires->devices, &edge);
}

void i2c_wires_init(struct i2c_wires *wires, struct connector *connector, const struct panel *panel,
                    int64_t pullup_ohm, int64_t bus_cap_ff)
{
    const struct i2c_line idle = {
        .curve = {.start = 1, .target = 1, .time_constant = 1},
        .high = true,
        .fpga_high = true,
        .flips = NEVER,
        .fpga_flips = NEVER,
    };
    bool has_panel = connector->wired & PINS_I2C;
    /* Behind a level shifter, the FPGA's side rises to its own supply. */
    double supply_mv = has_panel && panel->supply_mv < BOARD_MV ? (double)panel->supply_mv : BOARD_MV;
    *wires = (struct i2c_wires){
        .connector = connector,
        .has_panel = has_panel,
        .pullup_siemens = 1.0 / (double)pullup_ohm,
        .farads = (double)bus_cap_ff * 1e-15,
        .ack_siemens = panel->timing.ack_ohm ? 1.0 / (double)panel->timing.ack_ohm : 1.0 / FPGA_PULL_DOWN_OHM,
        .fpga_rising = FPGA_RISING_MV / supply_mv,
        .fpga_falling = FPGA_FALLING_MV / supply_mv,
        .scl = idle,
        .sda = idle,
        .chip_reacts = NEVER,
        .spike_moves = NEVER,
    };
    answer_init(&wires->answer, &panel->timing);
    wires->scl.pin = PIN_SCL;
    wires->sda.pin = PIN_SDA;
}

static double pull_down(bool by_fpga, bool stuck, bool by_device)
{
    return (by_fpga ? 1 / FPGA_PULL_DOWN_OHM : 0) + (stuck ? 1 / STUCK_OHM : 0) +
           (by_device ? 1 / DEVICE_OHM : 0);
}

static void spike(struct i2c_wires *wires, ps_t now, unsigned input, ps_t pitch)
{
    ps_t into = now % pitch;
    bool spiked = into < SPIKE_WIDTH;
    wires->spiked |= (uint32_t)spiked << input;
    wires->spike_moves = smaller(wires->spike_moves, now - into + (spiked ? SPIKE_WIDTH : pitch));
}

static void follow_spikes(struct i2c_wires *wires, ps_t now, bool spiking)
{
    wires->spiked = 0;
    wires->spike_moves = NEVER;
    if (!spiking)
        return;
    spike(wires, now, FPGA_IN_SCL, SCL_SPIKE_PITCH);
    spike(wires, now, FPGA_IN_SDA, SDA_SPIKE_PITCH);
}

static void follow_panel(struct i2c_wires *wires, ps_t now, uint64_t fpga_outputs, unsigned faults)
{
    connector_set(wires->connector, PIN_BIT(PIN_RST_N),
                  fpga_outputs & FPGA_BIT(OUT_RST_N) ? PIN_BIT(PIN_RST_N) : 0, now);

    struct panel_drive meant = checker_drive(wires->connector->checker);
    meant.sda_low &= !(faults & 1u << FAULT_NACK);
    answer_follow(&wires->answer, meant, now);
}

void i2c_wires_update(struct i2c_wires *wires, ps_t now, uint64_t fpga_outputs, unsigned faults)
{
    follow_spikes(wires, now, faults & 1u << FAULT_SPIKES);
    follow(wires, &wires->scl, now);
    follow(wires, &wires->sda, now);
    if (wires->has_panel)
        follow_panel(wires, now, fpga_outputs, faults);
    wires->chip_reacts = answer_next(&wires->answer, now);
    pins_t held = 0;
    if (wires->devices) {
        held = device_bus_pulls(wires->devices, now);
        wires->chip_reacts = smaller(wires->chip_reacts, device_bus_next(wires->devices, now));
    }

    pull(wires, &wires->scl, now,
         pull_down(fpga_outputs & FPGA_BIT(OUT_SCL_LOW), faults & 1u << FAULT_SCL_STUCK,
                   held & PIN_BIT(PIN_SCL)));
    pull(wires, &wires->sda, now,
         pull_down(fpga_outputs & FPGA_BIT(OUT_SDA_LOW), faults & 1u << FAULT_SDA_STUCK,
                   held & PIN_BIT(PIN_SDA)) +
             (answer_at(&wires->answer, now).sda_low ? wires->ack_siemens : 0));
}

ps_t i2c_wires_next(const struct i2c_wires *wires)
{
    return smaller(smaller(smaller(wires->scl.flips, wires->scl.fpga_flips),
                           smaller(wires->sda.flips, wires->sda.fpga_flips)),
                   smaller(wires->chip_reacts, wires->spike_moves));
}

uint32_t i2c_wires_fpga_inputs(const struct i2c_wires *wires)
{
    return ((uint32_t)wires->scl.fpga_high << FPGA_IN_SCL | (uint32_t)wires->sda.fpga_high << FPGA_IN_SDA) ^
           wires->spiked;
}
