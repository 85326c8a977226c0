#include "check/parallel_link.h"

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
    *link = (struct parallel_link){.device = device};
    parallel_monitor_start(&link->monitor, &device->check->meter, wired, first);
    follow_bus_width(link);
}

void parallel_link_set_levels(struct parallel_link *link, const struct pin_change *levels)
{
    parallel_monitor_start(&link->monitor, link->monitor.meter, link->monitor.wired, levels);
    follow_bus_width(link);
}

void parallel_link_sampled(struct parallel_link *link, pins_t levels)
{
    link->sampled = levels & PIN_BIT(PIN_E);
    link->sample = (uint8_t)(levels | ~PINS_NIBBLE);
}

void parallel_link_reset(struct parallel_link *link)
{
    link->half_done = link->half_unseen = false;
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
    link->reads++;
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
    busy_flag_read(&device->busy, check, first->rise, first->fall, known, byte & 0x80);
}

static void finish_byte(struct parallel_link *link, const struct strobe *first, const struct strobe *last,
                        uint8_t byte)
{
    if (last->read) {
        finish_read(link, first, last, byte);
        return;
    }
    struct device_write write = {
        .rs = last->rs, .byte = byte, .begin = first->fall, .time = last->fall, .pins = PIN_BIT(PIN_E)};
    device_write(link->device, &write);
    follow_bus_width(link);
}

static void take_strobe(struct parallel_link *link, const struct strobe *strobe)
{
    if (in_eight_bit_mode(link)) {
        finish_byte(link, strobe, strobe, strobe->data);
    } else if (!link->half_done) {
        link->half = *strobe;
        link->half_done = true;
    } else {
        link->half_done = false;
        finish_byte(link, &link->half, strobe, (link->half.data & 0xf0) | strobe->data >> 4);
    }
}

void parallel_link_pins(struct parallel_link *link, const struct pin_change *change)
{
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
    if (!link->device->writes)
        FIND_ERROR(&link->device->check->findings, RULE_NO_TRAFFIC, end, "Nothing was written to the panel.");
    return link->half_done;
}
