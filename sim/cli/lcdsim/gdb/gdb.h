/* gdb.h: lcdsim --gdb, a server for gdb's remote protocol. lcdsim runs the board while this lets it. */
#ifndef CLI_LCDSIM_GDB_GDB_H
#define CLI_LCDSIM_GDB_GDB_H
#include "board/board.h"

enum gdb_request { GDB_RUN, GDB_STAND, GDB_KILL };

struct gdb;

/* The board must run the CPU's model. It stops at its first instruction: the firmware's, or with `boots`
 * the boot ROM's. */
struct gdb *gdb_open(struct board *board, uint16_t port, bool boots, struct error *error);
void gdb_announce(const struct gdb *gdb); /* the port, on standard error */
void gdb_close(struct gdb *gdb, enum exit_status status);

/* Call as the CPU's observer. */
bool gdb_observe(struct gdb *gdb);

/* Serves the debugger. Call it after each board_run_until(), with what that gave, and again and again while
 * the board stands: it then waits for a few milliseconds. */
enum gdb_request gdb_update(struct gdb *gdb, bool running);

bool gdb_is_attached(const struct gdb *gdb); /* or is still awaited; false for NULL */
#endif
