/* symbols.h: what an ELF file says of the addresses in it. NULL stands for a file that says nothing. */
#ifndef BOARD_FIRMWARE_SYMBOLS_H
#define BOARD_FIRMWARE_SYMBOLS_H
#include "board/cpu/calls.h"
#include "check/result.h"

struct symbols;

/* Reads the whole file at once, since it may be built again during the run. The names that it gives live
 * until it is freed. */
struct symbols *symbols_read(const char *path);
void symbols_free(struct symbols *symbols);

/* Functions have numbers from 1. Number 0 is all other code, and its name is NULL. */
size_t symbols_count(const struct symbols *symbols); /* with number 0 */
size_t symbols_function_at(const struct symbols *symbols, uint32_t address);
const char *symbols_name(const struct symbols *symbols, size_t function);

/* Adds the functions that were inlined, and leaves out the start-up code. */
void symbols_trace(const struct symbols *symbols, const struct backtrace *backtrace,
                   struct source_trace *trace);
#endif
