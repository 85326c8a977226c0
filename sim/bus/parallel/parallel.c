#include "bus/parallel/parallel.h"

static bool in_eight_bit_mode(const struct parallel_link *link)
{
    return link->device->check->model.character.eight_bit;
}

static void follow_bus_width(struct parallel_link *link)
{
    link->monitor.data_pins = link->monitor.wired & (in_eight_bit_mode(link) ? PINS_DATA : PINS_NIBBLE);
}

void parallel_link_start(struct parallel_link *link, struct device *device, pins_t wired,
                         const struct pin_change *first)
{
    *link = (struct parallel_link){.device = device, .e_unknown_since = NEVER};
    strobe_review_start(&link->review);
    parallel_monitor_start(&link->monitor, &device->check->meter, wired, first);
    follow_bus_width(link);
}

void parallel_link_set_levels(struct parallel_link *link, pins_t wired, const struct pin_change *levels)
{
    parallel_monitor_start(&link->monitor, link->monitor.meter, wired, levels);
    follow_bus_width(link);
}

void parallel_link_sampled(struct parallel_link *link, pins_t levels)
{
    link->sampled = levels & PIN_BIT(PIN_E);
    link->sample = (uint8_t)(levels | ~PINS_NIBBLE);
}

void parallel_link_assume(struct parallel_link *link, const struct opening *opening)
{
    link->device->check->model.character.eight_bit = !opening->four_bit;
    link->strays = opening->strays;
    follow_bus_width(link);
}

void parallel_link_reset(struct parallel_link *link)
{
    link->half_done = false;
    link->strays = 0;
    link->drive = (struct panel_drive){0};
    follow_bus_width(link);
}

static void answer_read(struct parallel_link *link)
{
    const struct strobe *strobe = &link->monitor.strobe;
    if (!link->half_done || !link->half.read)
        link->answer = device_peek(link->device, strobe->rs, strobe->rise);
    link->drive.data_enable = link->monitor.data_pins;
    link->drive.data = (link->half_done ? link->answer << 4 : link->answer) & link->monitor.data_pins;
}

static void finish_read(struct parallel_link *link, const struct strobe *first, const struct strobe *last,
                        uint8_t byte)
{
    struct device *device = link->device;
    struct check *check = device->check;
    if (check->options.answers)
        byte = link->answer;
    if (!device_is_awake(device))
        return;
    if (last->rs) {
        device_read_data(device, byte, first->fall, last->fall);
        return;
    }
    bool known = first->read && (check->options.answers || !(first->unknown & PIN_BIT(PIN_D7)));
    DECODE(check, last->fall, "0x%02X Read Busy Flag and Address: %s, address 0x%02X", byte,
           !known        ? "not shown"
           : byte & 0x80 ? "busy"
                         : "ready",
           byte & 0x7f);
    if (known)
        wiring_review_status(&link->wiring, byte);
    else if (check->options.backpack.present)
        wiring_review_ignored_status(&link->wiring);
    busy_flag_read(&device->busy, check, first->rise, first->fall, known, byte & 0x80);
}

static void finish_byte(struct parallel_link *link, const struct strobe *first, const struct strobe *last,
                        uint8_t byte, bool by_accident)
{
    if (last->read) {
        finish_read(link, first, last, byte);
        return;
    }
    struct device_write write = {.rs = last->rs,
                                 .byte = byte,
                                 .begin = first->fall,
                                 .time = last->fall,
                                 .pins = PIN_BIT(PIN_E),
                                 .by_accident = by_accident};
    device_write(link->device, &write);
    follow_bus_width(link);
}

static void take_second_half(struct parallel_link *link, const struct strobe *second)
{
    enum pairing pairing = strobe_review_pair(&link->review, link->device, &link->half, second);
    link->half_done = false;
    /* Out of step, the first half always seems early: an effect, which hides what the glass would show. */
    bool timed_by_second = pairing != PAIR_GOOD && !second->read;
    finish_byte(link, timed_by_second ? second : &link->half, second,
                (link->half.data & 0xf0) | second->data >> 4, pairing != PAIR_GOOD);
}

static void take_strobe(struct parallel_link *link, const struct strobe *strobe)
{
    struct check *check = link->device->check;
    if (!link->strays || !in_eight_bit_mode(link)) /* a damaged start-up can pass for the end of a byte */
        wiring_review_strobe(&link->wiring, check, strobe);
    if (link->strays) {
        link->strays--;
        DECODE(check, strobe->fall,
               "0x?%X A stray nibble, or the end of a byte that began before the capture", strobe->data >> 4);
        return;
    }
    bool by_accident = strobe_review_strobe(&link->review, check, strobe, link->monitor.wired);
    if (in_eight_bit_mode(link)) {
        finish_byte(link, strobe, strobe, strobe->data, by_accident);
    } else if (link->half_done) {
        take_second_half(link, strobe);
    } else {
        link->half = *strobe;
        link->half_done = true;
    }
}

/* E may be unknown before the design is reset, after it has let go, and with RS while a dump is off. */
static void follow_unknown_e(struct parallel_link *link, const struct pin_change *change)
{
    const struct parallel_monitor *monitor = &link->monitor;
    if (!(change->unknown & PIN_BIT(PIN_E))) {
        if (link->e_unknown_since != NEVER)
            FIND_ERROR(&link->device->check->findings, RULE_UNKNOWN_LEVEL, link->e_unknown_since,
                       "E was unknown (x or z) for %s, so a strobe may be gained or lost. Drive it at all "
                       "times, from one driver.",
                       SPAN(change->time - link->e_unknown_since));
        link->e_unknown_since = NEVER;
    } else if (!(change->unknown & PIN_BIT(PIN_RS)) &&
               (monitor->strobes || monitor->levels & PIN_BIT(PIN_E))) {
        link->e_unknown_since = change->time;
    }
}

void parallel_link_pins(struct parallel_link *link, const struct pin_change *change)
{
    if ((link->monitor.unknown ^ change->unknown) & PIN_BIT(PIN_E))
        follow_unknown_e(link, change);
    enum parallel_event event = parallel_monitor_step(&link->monitor, change);
    struct strobe *strobe = &link->monitor.strobe;
    if (event == PARALLEL_E_ROSE && strobe->read && device_is_awake(link->device))
        answer_read(link);
    if (event != PARALLEL_E_FELL)
        return;
    link->drive = (struct panel_drive){0};
    if (strobe->read && link->device->check->options.backpack.present) {
        strobe->data = link->sample;
        strobe->unknown = link->sampled ? 0 : PINS_DATA;
        link->sampled = false;
    }
    if (strobe->whole)
        take_strobe(link, strobe);
    else
        DECODE(link->device->check, strobe->fall, "E falls from its level at the start; ignored");
}

bool parallel_link_finish(struct parallel_link *link, ps_t end)
{
    struct check *check = link->device->check;
    bool in_strobe = link->monitor.levels & PIN_BIT(PIN_E);
    if (link->half_done)
        DECODE(check, link->half.fall, "0x%X? Half a byte, still pending at the end", link->half.data >> 4);
    wiring_review_finish(&link->wiring, check);
    strobe_review_finish(&link->review, check, link->half_done && !in_strobe ? &link->half : NULL,
                         link->monitor.wired, end);
    if (!link->device->writes)
        FIND_ERROR(&check->findings, RULE_NO_TRAFFIC, end, "Nothing was written to the panel: %s",
                   check->options.answers ? NO_TRAFFIC_FROM_FIRMWARE
                   : link->review.reads
                       ? "every strobe has R/W high. Ground R/W, or drive it low for a write."
                   : link->review.count ? "there is not one whole byte."
                                        : "E never pulses. Check its wire, the channel or output that it is "
                                          "mapped to, and that the recording covers the traffic.");
    return link->half_done || in_strobe;
}
