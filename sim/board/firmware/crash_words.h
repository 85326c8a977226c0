/* crash_words.h: a crash, and a place in the firmware, in words. */
#ifndef BOARD_FIRMWARE_CRASH_WORDS_H
#define BOARD_FIRMWARE_CRASH_WORDS_H
#include "board/cpu/cpu.h"
#include "board/firmware/symbols.h"
#include "report/wording.h"

/* "in f() at main.c line 7". It goes on to the nearest caller with a line, if that has none. */
struct phrase describe_place(const struct source_trace *trace);

/* The same, with as many callers as a note has room for. */
struct phrase describe_calls(const struct source_trace *trace);

/* `trace` is that of the crash. */
struct phrase describe_crash(const struct crash *crash, const struct source_trace *trace,
                             const struct symbols *symbols);

/* If the C library printed this line for a failed assertion; otherwise empty. */
struct phrase describe_assertion(const char *line);
#endif
