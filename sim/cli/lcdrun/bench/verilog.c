/* The bench in Verilog-2001, which both simulators take beside a design of any later dialect. */
#include <inttypes.h>
#include <string.h>

#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/bench/literals.h"
#include "cli/lcdrun/text.h"

static const char *name_of(const struct port *port)
{
    return verilog_name(port->name, port->is_escaped);
}

static const char *bit_of(const struct port *port, int position)
{
    return port->width == 1 ? name_of(port)
                            : text_printf("%s[%d]", name_of(port), port_index(port, position));
}

/* Verilator cuts a delay to 32 bits of the precision, which may be 1 fs, unless it has a size or a point. */
static const char *delay(ps_t span)
{
    if (span >= MS(1) || (span > UINT32_MAX / 1000 && span % 1000 == 0))
        return text_printf("#(64'd%" PRId64 ")", (span + 999) / 1000);
    return span % 1000 ? text_printf("#%" PRId64 ".%03" PRId64, span / 1000, span % 1000)
                       : text_printf("#%" PRId64, span / 1000);
}

static void declare(FILE *stream, const char *kind, const struct port *port, const char *value)
{
    fprintf(stream, "  %s %s%s%s%s;\n", kind,
            port->width > 1 ? text_printf("[%d:%d] ", port->left, port->right) : "", name_of(port),
            value ? " = " : "", value ? value : "");
}

static void write_port(FILE *stream, const struct plan *plan, const struct port *port)
{
    const struct use *use = use_of(plan, port);
    if (use->role == ROLE_CLOCK) {
        declare(stream, "reg", port, "0");
        fprintf(stream, "  always %s %s = !%s;\n", delay(use->half_period), name_of(port), name_of(port));
    } else if (use->role == ROLE_RESET) {
        /* It starts with an edge, for logic that is reset without a clock. */
        declare(stream, "reg", port, use->active ? "0" : "1");
        fprintf(stream, "  initial begin\n    #0.001 %s = %d;\n    %s %s = %d;\n  end\n", name_of(port),
                use->active, delay(plan->reset_ends), name_of(port), !use->active);
    } else if (port->width) {
        declare(stream, port->direction == PORT_INOUT && !use->bits ? "tri1" : "wire", port,
                use->bits ? text_printf("%d'b%s", port->width, use->bits) : NULL);
    }
}

static const char *drives(const struct plan *plan, const struct split *split, int position)
{
    if (split->enable)
        return text_printf("%s%s", split->enable_is_low ? "!" : "", bit_of(split->enable, position));
    struct bit releases = split_releaser(plan, split, position);
    return text_printf("!%s", bit_of(releases.port, releases.position));
}

static void write_split(FILE *stream, const struct plan *plan, const struct split *split)
{
    fputc('\n', stream);
    declare(stream, "tri1", &split->wire, NULL);
    for (int position = split->wire.width - 1; position >= 0; position--)
        fprintf(stream, "  assign %s = %s ? %s : 1'bz;\n", bit_of(&split->wire, position),
                drives(plan, split, position), split->out ? bit_of(split->out, position) : "1'b0");
    if (split->in)
        fprintf(stream, "  assign %s = %s;\n", name_of(split->in), name_of(&split->wire));
}

static void write_design(FILE *stream, const struct plan *plan, const char *top)
{
    const struct design *design = plan->design;
    fprintf(stream, "\n  %s ", verilog_name(top, false));
    for (size_t i = 0; i < design->parameters.count; i++)
        fprintf(stream, "%s.%s(%s)%s", i ? ", " : "#(", verilog_name(design->parameters.list[i].name, false),
                design->parameters.list[i].value, i + 1 < design->parameters.count ? "" : ") ");
    fputs("icelcd_design (", stream);
    for (const struct port *port = design->ports; port < design->ports + design->port_count; port++) {
        const char *literal = use_of(plan, port)->literal;
        fprintf(stream, "%s\n      .%s(%s)", port == design->ports ? "" : ",", name_of(port),
                port->width ? name_of(port)
                : literal   ? literal
                            : "");
    }
    fputs("\n  );\n", stream);
}

static const char *data_lines(const struct plan *plan)
{
    const struct port *port = data_port(plan);
    const char *lines = "";
    if (port && port->width == data_width(plan))
        return name_of(port);
    for (int pin = PIN_D7; pin > PIN_D7 - data_width(plan); pin--)
        lines = text_printf("%s%s%s", lines, *lines ? ", " : "",
                            bit_of(plan->pins[pin].port, plan->pins[pin].position));
    return text_printf("{%s}", lines);
}

static void write_panel(FILE *stream, const struct plan *plan, const char *options)
{
    struct binding binding = binding_for(plan->wired);
    fprintf(stream, "\n  %s #(.OPTIONS(%s)%s) icelcd_panel (", binding.name, verilog_string(options),
            data_width(plan) == 4 ? ", .WIDTH(4)" : "");
    for (const struct wire *const *wire = binding.ports; *wire; wire++) {
        struct bit bit = plan->pins[__builtin_ctz((*wire)->pins)];
        fprintf(stream, "%s\n      .%s(%s)", wire == binding.ports ? "" : ",", (*wire)->name,
                (*wire)->pins == PINS_DATA ? data_lines(plan)
                : bit.port                 ? bit_of(bit.port, bit.position)
                : idle_level(*wire)        ? "1'b1"
                                           : "1'b0");
    }
    fputs("\n  );\n", stream);
}

void write_verilog_bench(FILE *stream, const struct plan *plan, const struct lcdrun_options *options,
                         ps_t end)
{
    fputs("// Written by lcdrun. To run it, with the design's files as DESIGN:\n"
          "//   iverilog -g2012 $(pkg-config --variable=iverilog icelcd) -s " BENCH_NAME
          " THIS_FILE DESIGN && vvp -n a.out\n"
          "`timescale 1ns / 1ps\n\nmodule " BENCH_NAME ";\n",
          stream);
    for (size_t i = 0; i < plan->design->port_count; i++)
        write_port(stream, plan, &plan->design->ports[i]);
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
        if (plan->splits[i].wire.name)
            write_split(stream, plan, &plan->splits[i]);
    write_design(stream, plan, options->top);
    write_panel(stream, plan, options->panel_options);
    if (end)
        fprintf(stream, "\n  initial %s $finish;\n", delay(end));
    fputs("endmodule\n", stream);
}
