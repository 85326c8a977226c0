#include "host/faults/faulty_lines.h"

static pins_t with_level(pins_t levels, int line, bool high)
{
    return (levels & ~PIN_BIT(line)) | (pins_t)high << line;
}

static pins_t arriving(pins_t levels, struct line_fault fault)
{
    bool one = levels >> fault.line & 1, other = levels >> fault.other & 1;
    const bool on_line[LINE_FAULT_KINDS] = {[LINE_SOUND] = one,
                                            [LINE_HIGH] = true,
                                            [LINES_SWAPPED] = other,
                                            [LINES_BRIDGED_HIGH] = one || other,
                                            [LINES_BRIDGED_LOW] = one && other,
                                            [LINE_FOLLOWS] = other,
                                            [LINE_PULLED_HIGH] = one || other,
                                            [LINE_PULLED_LOW] = one && other};
    if (fault.kind == LINES_SWAPPED)
        levels = with_level(levels, fault.other, one);
    if (fault.kind == LINES_BRIDGED_HIGH || fault.kind == LINES_BRIDGED_LOW)
        levels = with_level(levels, fault.other, on_line[fault.kind]);
    return with_level(levels, fault.line, on_line[fault.kind]);
}

bool spoil_lines(struct traffic *traffic, struct line_fault fault)
{
    bool differs = false, was_strobing = false;
    for (struct pin_change *change = traffic->changes; change < traffic->changes + traffic->count; change++) {
        pins_t sent = change->levels;
        change->levels = arriving(sent, fault);
        differs |= was_strobing && change->levels != sent;
        was_strobing = sent & PIN_BIT(PIN_E);
    }
    return differs;
}

void reverse_lines(struct traffic *traffic)
{
    for (int line = PIN_D0; line < PIN_D4; line++)
        spoil_lines(traffic, (struct line_fault){LINES_SWAPPED, line, PIN_D7 - line});
}
