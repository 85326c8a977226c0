#include "capture/formats/vcd/writer.h"

#include <inttypes.h>

#include "bus/bus.h"

void vcd_writer_begin(struct vcd_writer *writer, FILE *stream, pins_t wired)
{
    *writer = (struct vcd_writer){.stream = stream, .wired = wired};
    fputs("$version " VCD_WRITER_NAME " " ICELCD_VERSION " $end\n"
          "$comment Times are exact. For sigrok-cli or PulseView, import with downsample=50000. $end\n"
          "$timescale 1 ps $end\n"
          "$scope module panel $end\n",
          stream);
    const struct wire *wire;
    for (size_t i = 0; (wire = wire_at(i)); i++)
        if (wire->pins & wired)
            fprintf(stream, "$var wire %d %c %s%s $end\n", __builtin_popcount(wire->pins), wire->vcd_id,
                    wire->name, wire->pins == PINS_DATA ? " [7:0]" : "");
    fputs("$upscope $end\n$enddefinitions $end\n", stream);
}

static void write_value(const struct vcd_writer *writer, const struct wire *wire)
{
    bool vector = wire->pins == PINS_DATA;
    if (vector)
        putc('b', writer->stream);
    for (int pin = PIN_COUNT - 1; pin >= 0; pin--) {
        pins_t bit = PIN_BIT(pin);
        if (wire->pins & bit)
            putc(!(writer->wired & bit)  ? 'z'
                 : writer->unknown & bit ? 'x'
                 : writer->levels & bit  ? '1'
                                         : '0',
                 writer->stream);
    }
    if (vector)
        putc(' ', writer->stream);
    putc(wire->vcd_id, writer->stream);
    putc('\n', writer->stream);
}

static void write_time(struct vcd_writer *writer, ps_t time)
{
    if (!writer->started || time > writer->time) {
        fprintf(writer->stream, "#%" PRId64 "\n", time);
        writer->time = time;
    }
    writer->started = true;
}

void vcd_writer_change(struct vcd_writer *writer, const struct pin_change *change)
{
    pins_t changed = writer->wired;
    if (writer->started)
        changed &= (change->levels ^ writer->levels) | (change->unknown ^ writer->unknown);
    if (!changed)
        return;
    writer->levels = change->levels;
    writer->unknown = change->unknown;
    write_time(writer, change->time);
    const struct wire *wire;
    for (size_t i = 0; (wire = wire_at(i)); i++)
        if (wire->pins & changed)
            write_value(writer, wire);
}

void vcd_writer_end(struct vcd_writer *writer, ps_t end)
{
    write_time(writer, end);
}
