/* vcd_writer.h: a panel's pins as a VCD that lcdcheck, sigrok and waveform viewers read. */
#ifndef CAPTURE_VCD_WRITER_H
#define CAPTURE_VCD_WRITER_H
#include <stdio.h>

#include "bus/pins.h"

struct vcd_writer {
    FILE *stream;
    pins_t wired, levels;
    bool started;
    ps_t time;
};

/* Declares the wired pins as scl, sda, rst_n, e, rs, rw, d[7:0], backlight and power. The caller
 * closes the stream, and finds write errors there. */
void vcd_writer_begin(struct vcd_writer *writer, FILE *stream, pins_t wired);
void vcd_writer_change(struct vcd_writer *writer, const struct pin_change *change);
void vcd_writer_end(struct vcd_writer *writer, ps_t end);
#endif
