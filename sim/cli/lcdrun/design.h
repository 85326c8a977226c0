/* design.h: the top's ports, as a simulator lists them. */
#ifndef CLI_LCDRUN_DESIGN_H
#define CLI_LCDRUN_DESIGN_H
#include "cli/lcdrun/options.h"

enum direction { PORT_IN, PORT_OUT, PORT_INOUT };

/* How a VHDL port meets a signal of std_logic. */
enum logic_type {
    LOGIC_STANDARD,
    LOGIC_BY_ELEMENT, /* another array of them, such as unsigned */
    LOGIC_BIT,
};

struct port {
    const char *name;
    enum direction direction;
    int width; /* 0 if it is not made of bits in a row */
    bool is_vector;
    int left, right;

    bool is_escaped; /* Verilog: its name needs a backslash */
    enum logic_type logic_type;
    const char *initial; /* VHDL: its value at the start, as a literal */
};

struct design {
    bool is_vhdl;
    struct port *ports;
    size_t port_count;
    struct settings parameters; /* those of the user, as literals */
    struct settings packages;   /* VHDL: the design's own, whose names a literal may use */
    const char *objection;      /* why the simulator does not suit a design that it takes */
};

struct port *design_add_port(struct design *design, const char *name, enum direction direction);
void port_set_range(struct port *port, int left, int right);

/* By the very name, or else in any letter case. NULL if there is none. */
struct port *design_port(const struct design *design, const char *name);

/* The number of the bit `position` places from the right. */
int port_index(const struct port *port, int position);

/* "input clk, output d[7:4]" */
const char *design_list_ports(const struct design *design);
const char *port_label(const struct port *port);
#endif
