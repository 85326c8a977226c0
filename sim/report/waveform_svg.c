#include "report/waveform_svg.h"

#include <inttypes.h>
#include <math.h>

#include "report/wording.h"

enum {
    WIDTH = 520,
    PLOT_LEFT = 48,
    PLOT_RIGHT = WIDTH - 8,
    FIRST_LANE = 30,
    LANE_PITCH = 36,
    LANE_HEIGHT = 22,
    FOOT = 22,
};

struct plot {
    FILE *stream;
    const struct waveform *waveform;
    double start, span; /* of the time axis, in picoseconds */
    double end;         /* of the traces: what came after the measurement was not kept */
};

static double x_at(const struct plot *plot, double time)
{
    double x = PLOT_LEFT + (time - plot->start) / plot->span * (PLOT_RIGHT - PLOT_LEFT);
    return fmin(fmax(x, PLOT_LEFT), PLOT_RIGHT);
}

static int next_change(const struct waveform *waveform, int index, pins_t pins)
{
    pins_t levels = waveform->changes[index].levels;
    while (++index < waveform->count && !((waveform->changes[index].levels ^ levels) & pins))
        ;
    return index;
}

/* An edge is the RC curve through its 30 % and 70 % points; without those it is a step. */
static double time_constant(const struct pin_change *edge)
{
    return (double)(edge->arrive - edge->leave) / log(0.7 / 0.3);
}

static double edge_start(const struct plot *plot, int index)
{
    if (index == plot->waveform->count)
        return plot->end;
    const struct pin_change *edge = &plot->waveform->changes[index];
    return (double)edge->leave + time_constant(edge) * log(0.7);
}

static void draw_line(const struct plot *plot, pins_t pin, int top)
{
    const struct waveform *waveform = plot->waveform;
    char command = 'M';
    for (int i = 0, next; i < waveform->count; i = next) {
        next = next_change(waveform, i, pin);
        double start = edge_start(plot, i), end = edge_start(plot, next);
        double tau = i ? time_constant(&waveform->changes[i]) : 0;
        if (end < plot->start || start > plot->end)
            continue;
        int settled = waveform->changes[i].levels & pin ? top : top + LANE_HEIGHT;
        int swing = settled == top ? LANE_HEIGHT : -LANE_HEIGHT;
        double time = fmax(start, plot->start), last = fmin(end, plot->end);
        for (bool done = false; !done; command = 'L') {
            double remaining = tau > 0 ? exp((start - time) / tau) : 0;
            fprintf(plot->stream, "%c%.1f %.1f", command, x_at(plot, time), settled + swing * remaining);
            done = time >= last;
            time = remaining < 0.01 ? last : fmin(time + tau / 4, last);
        }
    }
}

static void draw_bus(const struct plot *plot, pins_t pins, int top)
{
    const struct waveform *waveform = plot->waveform;
    for (int i = 0, next; i < waveform->count; i = next) {
        next = next_change(waveform, i, pins);
        double left = x_at(plot, edge_start(plot, i)), right = x_at(plot, edge_start(plot, next));
        double slant = fmin(3, (right - left) / 2);
        if (right > left)
            fprintf(plot->stream, "M%.1f %dL%.1f %dH%.1fL%.1f %dL%.1f %dH%.1fZ", left, top + LANE_HEIGHT / 2,
                    left + slant, top, right - slant, right, top + LANE_HEIGHT / 2, right - slant,
                    top + LANE_HEIGHT, left + slant);
    }
}

static void label_bus(const struct plot *plot, pins_t pins, int top)
{
    const struct waveform *waveform = plot->waveform;
    for (int i = 0, next; i < waveform->count; i = next) {
        next = next_change(waveform, i, pins);
        double left = x_at(plot, edge_start(plot, i)), right = x_at(plot, edge_start(plot, next));
        const struct pin_change *change = &waveform->changes[i];
        unsigned value = change->levels & pins;
        struct phrase label = change->unknown & pins ? phrase_of("?")
                              : pins == PINS_NIBBLE  ? phrase_of("0x%X", value >> PIN_D4)
                                                     : phrase_of("0x%02X", value);
        if (right - left > 36)
            fprintf(plot->stream, "<text class=mid x=%.0f y=%d>%s</text>", (left + right) / 2, top + 15,
                    label.text);
    }
}

static void draw_lane(const struct plot *plot, const char *name, pins_t pins, int top, bool measured)
{
    bool is_bus = pins & PINS_DATA;
    fprintf(plot->stream, "<text x=4 y=%d>%s</text><path class=lane d=\"M%d %dH%dv%dH%dZ\"/>", top + 15, name,
            PLOT_LEFT, top, PLOT_RIGHT, LANE_HEIGHT, PLOT_LEFT);
    if (pins & PINS_I2C)
        fprintf(plot->stream, "<path class=level d=\"M%d %.1fH%dM%d %.1fH%d\"/>", PLOT_LEFT,
                top + 0.3 * LANE_HEIGHT, PLOT_RIGHT, PLOT_LEFT, top + 0.7 * LANE_HEIGHT, PLOT_RIGHT);
    fprintf(plot->stream, "<path class=%s d=\"", measured ? "trace" : "context");
    (is_bus ? draw_bus : draw_line)(plot, pins, top);
    fputs("\"/>", plot->stream);
    if (is_bus)
        label_bus(plot, pins, top);

    double first = x_at(plot, edge_start(plot, 0));
    if (first > WIDTH / 2 && plot->waveform->count == WAVEFORM_MAX_CHANGES)
        fprintf(plot->stream, "<text class=mid x=%.0f y=%d>earlier edges not kept</text>",
                (PLOT_LEFT + first) / 2, top + 15);
}

/* One pin's edge that the rule itself implies, where it lies outside the changes that were kept. */
static bool implied_edge(const struct timing_row *row, pins_t pin, struct waveform *waveform)
{
    bool starts_wait = (row->parameter == PARAM_POWER_ON_WAIT && pin == PIN_BIT(PIN_POWER)) ||
                       (row->parameter == PARAM_RESET_WAIT && pin == PIN_BIT(PIN_RST_N));
    bool ends_read = row->parameter == PARAM_TDHR && pin == PIN_BIT(PIN_E) && row->worst < 0;
    ps_t time = starts_wait ? row->from : row->to, before = row->from - imaxabs(row->to - row->from) / 4;
    *waveform = (struct waveform){
        2, {{before, before, before, ends_read ? pin : 0, 0}, {time, time, time, ends_read ? 0 : pin, 0}}};
    return starts_wait || ends_read;
}

/* A dimension line, with its words on the side away from the traces. */
static void draw_span(const struct plot *plot, const char *class, double from, double to, int y, int text_y,
                      const char *words)
{
    double left = x_at(plot, from), right = x_at(plot, to);
    bool cut_off = to > plot->start + plot->span;
    fprintf(plot->stream, "<g class=%s><path d=\"M%.1f %dv8m0 -4H%.1f%s\"/>", class, left, y - 4, right,
            cut_off ? "m-6 -4l6 4l-6 4" : "m0 -4v8");
    fprintf(plot->stream, "<text class=mid x=%.0f y=%d>%s</text></g>", (left + right) / 2, text_y, words);
}

static double limit_as_time(const struct timing_row *row)
{
    if (parameter_unit(row->parameter) == UNIT_HZ)
        return row->limit ? 1e12 / (double)row->limit : 0;
    return (double)row->limit;
}

static pins_t pins_to_show(const struct result *result, const struct timing_row *row)
{
    if (result->panel->bus == BUS_I2C || row->pins & PINS_I2C)
        return PINS_I2C | row->pins;
    if (result->bus == BUS_SPI)
        return (PINS_SPI & result->wired) | row->pins;
    /* Behind a backpack too, the other rows are measured at the panel's own pins. */
    pins_t wired = result->bus == BUS_I2C ? PINS_PARALLEL & ~(PINS_DATA ^ PINS_NIBBLE) : result->wired;
    return (PINS_PARALLEL & wired) | (row->pins & ~PINS_DATA);
}

bool row_has_waveform(const struct timing_row *row)
{
    enum unit unit = parameter_unit(row->parameter);
    return row_is_measured(row) && row->waveform.count > 0 && (unit == UNIT_PS || unit == UNIT_HZ);
}

void waveform_svg(FILE *stream, const struct result *result, const struct timing_row *row)
{
    double from = (double)row->from, to = (double)row->to, limit = limit_as_time(row);
    double left = fmin(from, to), right = fmax(from, to);
    double length = fmax(fmax(right - left, NS(20)), row->limit_is_max ? 0 : limit);
    const struct pin_change *last = &row->waveform.changes[row->waveform.count - 1];
    struct plot plot = {
        .stream = stream, .waveform = &row->waveform, .start = left - length / 2, .span = 1.9 * length};
    plot.end =
        fmin(fmax(right, (double)last->arrive + time_constant(last)) + 0.04 * length, plot.start + plot.span);

    pins_t shown = pins_to_show(result, row);
    int bottom = FIRST_LANE - (LANE_PITCH - LANE_HEIGHT) / 2;
    const struct wire *lanes[MOST_LANES] = {0}, *wire;
    for (size_t i = 0; (wire = wire_at(i)); i++) {
        if (shown & wire->pins) {
            lanes[wire->lane] = wire;
            bottom += LANE_PITCH;
        }
    }

    struct row_words words = describe_row(row);
    fprintf(stream, "<svg viewBox=\"0 0 %d %d\" role=img aria-label=\"%s: %s, %s\">", WIDTH,
            bottom + FOOT + 4, parameter_symbol(row->parameter), words.worst.text, words.limit);
    fprintf(stream, "<path class=band d=\"M%.1f 20H%.1fV%dH%.1fZ\"/>", x_at(&plot, from), x_at(&plot, to),
            bottom, x_at(&plot, from));
    int top = FIRST_LANE;
    for (size_t i = 0; i < COUNT_OF(lanes); i++) {
        if (!lanes[i])
            continue;
        struct waveform implied;
        struct plot lane = plot;
        if (implied_edge(row, lanes[i]->pins, &implied))
            lane.waveform = &implied;
        draw_lane(&lane, lanes[i]->label, shown & lanes[i]->pins, top, row->pins & lanes[i]->pins);
        top += LANE_PITCH;
    }
    draw_span(&plot, "worst", from, to, 20, 12, words.worst.text);
    double origin = row->worst < 0 ? right : left;
    draw_span(&plot, "limit", origin, origin + limit, bottom + 4, bottom + FOOT, words.limit);
    fputs("</svg>", stream);
}
