#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/lcdsim/gdb/state.h"

enum { STANDING_WAIT_MS = 10 };

static void report_stop(struct gdb *gdb, const char *arguments UNUSED)
{
    static const char *const watches[] = {
        [POINT_WRITE] = "watch", [POINT_READ] = "rwatch", [POINT_ACCESS] = "awatch"};
    const struct stops *stops = &gdb->stops;
    gdb->awaits_stop = false;
    if (stops->hit.bytes)
        link_send(&gdb->link, "T%02x%s:%x;", stops->signal, watches[stops->hit.kind], stops->hit.address);
    else
        link_send(&gdb->link, "S%02x", stops->signal);
}

/* gdb never gives an address, and there is nothing to pass a signal to. */
static void resume(struct gdb *gdb, const char *arguments, size_t signal_digits, bool step)
{
    if (strlen(arguments) != signal_digits || strspn(arguments, "0123456789abcdefABCDEF") != signal_digits) {
        link_send(&gdb->link, "E01");
        return;
    }
    stops_resume(&gdb->stops, gdb->cpu, step);
    gdb->has_resumed = gdb->awaits_stop = true;
}

static void go_on(struct gdb *gdb, const char *arguments)
{
    resume(gdb, arguments, 0, false);
}

static void go_on_with_signal(struct gdb *gdb, const char *arguments)
{
    resume(gdb, arguments, 2, false);
}

static void step(struct gdb *gdb, const char *arguments)
{
    resume(gdb, arguments, 0, true);
}

static void step_with_signal(struct gdb *gdb, const char *arguments)
{
    resume(gdb, arguments, 2, true);
}

static void let_go(struct gdb *gdb)
{
    link_close(&gdb->link);
    gdb->detached = true;
}

static void detach(struct gdb *gdb, const char *arguments)
{
    link_send(&gdb->link, *arguments ? "E01" : "OK");
    if (!*arguments)
        let_go(gdb);
}

/* A crash that the debugger was stopped before must still happen, or the run would pass. */
static void kill_run(struct gdb *gdb, const char *arguments)
{
    if (*arguments)
        link_send(&gdb->link, "E01");
    else if (gdb->stops.crash_shown_at == gdb->cpu->clock && cpu_next_crash(gdb->cpu))
        let_go(gdb);
    else
        gdb->killed = true;
}

static void tell_features(struct gdb *gdb, const char *arguments UNUSED)
{
    link_send(&gdb->link, "PacketSize=%x;qXfer:features:read+;QStartNoAckMode+", PACKET_BYTES);
}

static void stop_acknowledging(struct gdb *gdb, const char *arguments UNUSED)
{
    link_send(&gdb->link, "OK");
    gdb->link.acknowledges = false;
}

static const struct command {
    const char *name;
    void (*answer)(struct gdb *gdb, const char *arguments);
} commands[] = {
    {"?", report_stop},
    {"c", go_on},
    {"C", go_on_with_signal},
    {"s", step},
    {"S", step_with_signal},
    {"D", detach},
    {"k", kill_run},
    {"g", gdb_read_registers},
    {"G", gdb_write_registers},
    {"p", gdb_read_register},
    {"P", gdb_write_register},
    {"m", gdb_read_memory},
    {"M", gdb_write_memory},
    {"Z", gdb_add_point},
    {"z", gdb_remove_point},
    {"qRcmd,", gdb_monitor},
    {"qSupported", tell_features},
    {"qXfer:features:read:target.xml:", gdb_describe_target},
    {"QStartNoAckMode", stop_acknowledging},
};

/* An empty answer says that the packet is not known. */
static void answer(struct gdb *gdb)
{
    const char *packet = gdb->link.packet;
    for (size_t i = 0; i < COUNT_OF(commands) && strlen(packet) == gdb->link.length; i++) {
        if (strncmp(packet, commands[i].name, strlen(commands[i].name)) == 0) {
            commands[i].answer(gdb, packet + strlen(commands[i].name));
            return;
        }
    }
    link_send(&gdb->link, "%s", "");
}

static void serve(struct gdb *gdb)
{
    enum link_event event = link_receive(&gdb->link, gdb->stops.signal ? STANDING_WAIT_MS : 0);
    if (event == LINK_PACKET && gdb->stops.signal)
        answer(gdb);
    else if (event == LINK_BREAK && !gdb->stops.signal)
        gdb->stops.signal = STOP_INTERRUPT;
    else if (event == LINK_LOST && gdb->has_resumed)
        let_go(gdb);
    else if (event == LINK_LOST) /* it may not have been a debugger at all */
        gdb->stops.point_count = 0;
}

enum gdb_request gdb_update(struct gdb *gdb, bool running)
{
    if (gdb->detached || !gdb->started)
        return GDB_RUN;
    if (!running && !gdb->stops.end_shown &&
        !gdb->cpu->crash.kind) { /* abort() has left the stack as it was */
        gdb->stops.end_shown = true;
        gdb->stops.signal = STOP_ABORT;
    }
    if (!(gdb->stops.signal && gdb->awaits_stop))
        serve(gdb);
    if (gdb->stops.signal && gdb->awaits_stop)
        report_stop(gdb, "");
    return gdb->killed ? GDB_KILL : gdb->stops.signal && !gdb->detached ? GDB_STAND : GDB_RUN;
}

bool gdb_observe(struct gdb *gdb)
{
    if (!gdb->started && gdb->cpu->pc == gdb->first_instruction) {
        gdb->started = true;
        gdb->stops.signal = STOP_TRAP;
    }
    return !gdb->detached && stops_observe(&gdb->stops, gdb->cpu);
}

bool gdb_is_attached(const struct gdb *gdb)
{
    return gdb && !gdb->detached;
}

struct gdb *gdb_open(struct board *board, uint16_t port, bool boots, struct error *error)
{
    struct gdb *gdb = allocate(1, sizeof *gdb);
    gdb->board = board;
    gdb->cpu = board_cpu(board);
    gdb->first_instruction = boots ? SOC_ROM_BASE : SOC_RAM_BASE;
    if (link_listen(&gdb->link, port, error))
        return gdb;
    free(gdb);
    return NULL;
}

void gdb_announce(const struct gdb *gdb)
{
    fprintf(stderr, "lcdsim: waiting for gdb on 127.0.0.1:%u\n", gdb->link.port);
}

void gdb_close(struct gdb *gdb, enum exit_status status)
{
    if (!gdb)
        return;
    if (gdb->awaits_stop) {
        link_send(&gdb->link, "W%02x", status);
        if (gdb->link.acknowledges) /* gdb would take a closed socket for an error */
            link_receive(&gdb->link, STANDING_WAIT_MS);
    }
    link_close(&gdb->link);
    free(gdb);
}
