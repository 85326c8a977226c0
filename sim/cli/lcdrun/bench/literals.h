/* literals.h: users' text as part of a bench, where it can only ever be one value or one name. */
#ifndef CLI_LCDRUN_BENCH_LITERALS_H
#define CLI_LCDRUN_BENCH_LITERALS_H
#include <stdbool.h>

/* "65", "0x41", "0b1000001", "8'h41" or the text "A" as `width` bits from the left. NULL if it does not fit.
 */
const char *bits_of_value(const char *value, int width);

const char *verilog_string(const char *text);
const char *verilog_literal(const char *value); /* a number as it is, and anything else as a string */
const char *verilog_name(const char *name, bool is_escaped);

const char *vhdl_string(const char *text);
const char *vhdl_literal(const char *value); /* a number, a name or a character as it is; else a string */
#endif
