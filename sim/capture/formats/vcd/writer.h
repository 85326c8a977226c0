/* writer.h: a panel's pins as a VCD that lcdcheck, sigrok and waveform viewers read. */
#ifndef CAPTURE_FORMATS_VCD_WRITER_H
#define CAPTURE_FORMATS_VCD_WRITER_H
#include <stdio.h>

#include "bus/pins.h"

/* Opens its $version. It tells lcdcheck that a `power` that starts high rose at that very moment. */
#define VCD_WRITER_NAME "icelcd"

struct vcd_writer {
    FILE *stream;
    pins_t wired, levels, unknown;
    bool started;
    ps_t time;
};

/* Declares the wired pins as scl, sda, rst_n, e, rs, rw, d[7:0], backlight and power. The caller
 * closes the stream, and finds write errors there. Times are picoseconds, so sigrok-cli needs
 * `-I vcd:downsample=50000`. */
void vcd_writer_begin(struct vcd_writer *writer, FILE *stream, pins_t wired);
void vcd_writer_change(struct vcd_writer *writer, const struct pin_change *change);
void vcd_writer_end(struct vcd_writer *writer, ps_t end);
#endif
