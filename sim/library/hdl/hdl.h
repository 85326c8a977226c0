/* hdl.h: what the Verilog and VHDL bindings call. Unlike icelcd.h, this layer belongs to a simulator's
 * process: it prints, ends the process on a bad option, and sets its exit status. Times are the simulator's
 * ticks. */
#ifndef LIBRARY_HDL_HDL_H
#define LIBRARY_HDL_HDL_H
#include <stdint.h>

#pragma GCC visibility push(default)

/* Gives the panel's number. `path` is that of the core inside the bench's instance. */
int icelcd_hdl_open(const char *path, const char *options, int wired, int64_t ticks_per_second);

/* The same for VHDL, whose strings have no portable layout: first it spells out the path, a 0 and the
 * options. */
void icelcd_hdl_spell(int character);
int icelcd_hdl_open_spelt(int wired, int64_t ticks_per_second);

/* As icelcd_wires(). Gives the driven pins, and from bit 16 up those that are driven high. */
int icelcd_hdl_wires(int panel, int64_t now, int high, int unknown);

/* From the last icelcd_hdl_wires() to the next that the panel asks for, or -1. */
int64_t icelcd_hdl_wait(int panel);

void icelcd_hdl_ends_at(int64_t now);

/* Writes every panel's reports, once, and gives the worst status. The process's exit calls it if nobody has.
 */
int icelcd_hdl_finish(void);

#pragma GCC visibility pop
#endif
