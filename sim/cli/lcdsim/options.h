/* options.h: lcdsim's command line. */
#ifndef CLI_LCDSIM_OPTIONS_H
#define CLI_LCDSIM_OPTIONS_H
#include <limits.h>

#include "board/board.h"
#include "board/firmware/firmware_file.h"
#include "cli/common/command_line.h"

struct press {
    unsigned button;
    ps_t start, span;
};

struct uart_input {
    char *path;
    ps_t start; /* NEVER: when the firmware is ready */
    struct blob contents;
};

struct lcdsim_options {
    struct session common;
    struct board_options board;
    ps_t run; /* 0: until there is nothing more to see */
    bool live, gdb;
    uint16_t gdb_port;
    const char *name; /* of the firmware, for the reports */
    const char *bus, *backpack;
    const char *pty_link, *uart_out_path, *vcd_path, *profile_path;

    size_t fault_count, press_count, uart_input_count;
    struct fault *faults;
    struct press *presses;
    struct device_plan *devices; /* the board's options count them */
    struct uart_input *uart_inputs;

    const char *i2c_option, *parallel_option; /* one that was given and suits only that bus */
    char demo_path[PATH_MAX + 100];
};

extern const struct program lcdsim_program;

/* Reads and checks the command line, and the UART's input files. Writes nothing. */
bool lcdsim_parse(struct lcdsim_options *options, int argc, char **argv, struct error *error);
void lcdsim_options_free(struct lcdsim_options *options);
#endif
