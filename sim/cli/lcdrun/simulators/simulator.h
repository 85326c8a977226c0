/* simulator.h: what lcdrun needs of a simulator. When a step fails, the error is the tool's own message. */
#ifndef CLI_LCDRUN_SIMULATORS_SIMULATOR_H
#define CLI_LCDRUN_SIMULATORS_SIMULATOR_H
#include "cli/lcdrun/design.h"
#include "cli/lcdrun/tools.h"

#define LONGEST_BUILD MS(1800000)

struct simulator;

struct job {
    const struct simulator *simulator;
    const struct lcdrun_options *options;
    struct command sources, includes; /* by plain paths */
    const char *bench;
};

struct simulator {
    const char *name, *title; /* for --simulator, and for people */
    const char *program;      /* that shows whether it is installed */
    bool is_vhdl;
    const char *dialect; /* an option of the tool */

    bool (*list_ports)(const struct job *job, struct design *design, struct error *error);
    bool (*build)(const struct job *job, struct command *simulation, struct error *error);
};

bool verilator_list_ports(const struct job *job, struct design *design, struct error *error);
bool verilator_build(const struct job *job, struct command *simulation, struct error *error);
bool icarus_list_ports(const struct job *job, struct design *design, struct error *error);
bool icarus_build(const struct job *job, struct command *simulation, struct error *error);
bool ghdl_list_ports(const struct job *job, struct design *design, struct error *error);
bool ghdl_build(const struct job *job, struct command *simulation, struct error *error);

/* What the two for Verilog share. The first adds -I, -D and the sources. The second fills in the design's
 * parameters, and adds each after `prefix`. */
void verilog_add_sources(struct command *command, const struct job *job);
void verilog_add_parameters(struct command *command, const struct job *job, const char *prefix,
                            struct design *design);
void verilog_find_escapes(const struct job *job, struct design *design);
#endif
