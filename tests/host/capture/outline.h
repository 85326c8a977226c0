/* outline.h: a simulator's dump, from one line. */
#ifndef CAPTURE_OUTLINE_H
#define CAPTURE_OUTLINE_H

/* A VCD from "tb{ e@E rs d[7:0]/8@D dut{ e=1 } }": /8 is a width, and =1 makes an alias of the first signal.
 * A signal stays at 0 unless @ says what it carries:
 *   E S D   the E, RS and data of a start-up and "Hello, FPGA"; 0 to 7 are single data lines
 *   C A     the SCL and SDA of some writes; c and a are those of others
 *   N       noise
 * The bus has 8 bits if there is an @0, or an @D of that width. */
const char *dump_of(const char *outline);
#endif
