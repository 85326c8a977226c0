/* state.h: what the parts of lcdsim --gdb share. */
#ifndef CLI_LCDSIM_GDB_STATE_H
#define CLI_LCDSIM_GDB_STATE_H
#include "cli/lcdsim/gdb/gdb.h"
#include "cli/lcdsim/gdb/link.h"
#include "cli/lcdsim/gdb/stops.h"

struct gdb {
    struct board *board;
    struct cpu *cpu;
    struct link link;
    struct stops stops;

    uint32_t first_instruction;
    bool started;     /* it has got there */
    bool has_resumed; /* at a debugger's word, ever */
    bool awaits_stop; /* the debugger does */
    bool detached, killed;
};

/* Each answers a packet, of which it gets what follows the name. */

/* target.c */
void gdb_describe_target(struct gdb *gdb, const char *arguments);
void gdb_read_registers(struct gdb *gdb, const char *arguments);
void gdb_write_registers(struct gdb *gdb, const char *arguments);
void gdb_read_register(struct gdb *gdb, const char *arguments);
void gdb_write_register(struct gdb *gdb, const char *arguments);
void gdb_read_memory(struct gdb *gdb, const char *arguments);
void gdb_write_memory(struct gdb *gdb, const char *arguments);
void gdb_add_point(struct gdb *gdb, const char *arguments);
void gdb_remove_point(struct gdb *gdb, const char *arguments);

/* monitor.c */
void gdb_monitor(struct gdb *gdb, const char *arguments);
#endif
