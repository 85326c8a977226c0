/* What `monitor COMMAND` does in gdb. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/lcdsim/gdb/state.h"
#include "report/text_parts.h"

static void show_glass(struct gdb *gdb, const char *argument UNUSED, FILE *out)
{
    static struct glass glass;
    struct terminal terminal = terminal_of(out);
    checker_glass(board_checker(gdb->board), board_now(gdb->board), &glass);
    text_screen(&terminal, &glass, true);
}

static void show_time(struct gdb *gdb, const char *argument UNUSED, FILE *out)
{
    fprintf(out, "%s since power-on: %" PRIu64 " clocks, %" PRIu64 " of them asleep\n",
            format_moment(board_now(gdb->board)).text, gdb->cpu->clock, gdb->cpu->slept);
}

static void press(struct gdb *gdb, const char *argument, FILE *out)
{
    if (strlen(argument) != 1 || *argument < '0' || *argument > '3') {
        fputs("Give a button from 0 to 3, as in: monitor press 1\n", out);
        return;
    }
    board_press(gdb->board, (unsigned)(*argument - '0'), 0, USUAL_PRESS);
    fprintf(out, "Button %s is down for the next %s\n", argument, format_quantity(USUAL_PRESS, UNIT_PS).text);
}

static void send_line(struct gdb *gdb, const char *argument, FILE *out UNUSED)
{
    board_uart_send(gdb->board, argument, strlen(argument), 0);
    board_uart_send(gdb->board, "\n", 1, 0);
}

static const struct {
    const char *name, *argument, *help;
    void (*run)(struct gdb *gdb, const char *argument, FILE *out);
} commands[] = {
    {"glass", "", "show what the panel shows", show_glass},
    {"time", "", "show the simulated time", show_time},
    {"press", "BUTTON", "press button 0, 1, 2 or 3", press},
    {"send", "TEXT", "send a line to the board's UART", send_line},
};

static void obey(struct gdb *gdb, char *line, FILE *out)
{
    const char *name = strsep(&line, " ");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(name, commands[i].name) == 0) {
            commands[i].run(gdb, line ? line : "", out);
            return;
        }
    }
    fputs("The commands are:\n", out);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        fprintf(out, "  monitor %-5s %-7s %s\n", commands[i].name, commands[i].argument, commands[i].help);
}

void gdb_monitor(struct gdb *gdb, const char *arguments)
{
    char line[PACKET_BYTES / 2 + 1] = "", *text = NULL;
    size_t size;
    FILE *out = hex_read(arguments, line, strlen(arguments) / 2) ? open_memstream(&text, &size) : NULL;
    if (!out) {
        link_send(&gdb->link, "E01");
        return;
    }
    obey(gdb, line, out);
    fclose(out);
    link_print(&gdb->link, text);
    link_send(&gdb->link, "OK");
    free(text);
}
