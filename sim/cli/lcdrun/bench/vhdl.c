/* The bench in VHDL-93, which is VHDL-2008 too. */
#include <inttypes.h>
#include <string.h>

#include "cli/lcdrun/bench/bench.h"
#include "cli/lcdrun/bench/literals.h"
#include "cli/lcdrun/text.h"

static const char *bit_of(const struct port *port, int position)
{
    return port->is_vector
               ? text_printf("%s(%d)", port->name, port_index(port, port->width == 1 ? 0 : position))
               : port->name;
}

static const char *range_of(const struct port *port, int left, int right)
{
    return text_printf("(%d %s %d)", left, port->left >= port->right ? "downto" : "to", right);
}

static const char *span_of(ps_t span)
{
    return span % US(1) == 0  ? text_printf("%" PRId64 " us", span / US(1))
           : span % 1000 == 0 ? text_printf("%" PRId64 " ns", span / 1000)
                              : text_printf("%" PRId64 ".0 ps", span);
}

static void declare(FILE *stream, const struct port *port, const char *bits)
{
    fprintf(stream, "  signal %s : std_logic%s", port->name,
            port->is_vector ? text_printf("_vector%s", range_of(port, port->left, port->right)) : "");
    if (bits)
        fprintf(stream, port->is_vector ? " := \"%s\"" : " := '%s'", bits);
    fputs(";\n", stream);
}

static bool has_signal(const struct plan *plan, const struct port *port)
{
    const struct use *use = use_of(plan, port);
    return port->width && !use->literal && (use->role || port->direction == PORT_INOUT);
}

static void pull_up(FILE *stream, const struct port *port)
{
    fprintf(stream, "  %s <= %s;\n", port->name, port->is_vector ? "(others => 'H')" : "'H'");
}

static void drive_port(FILE *stream, const struct plan *plan, const struct port *port)
{
    const struct use *use = use_of(plan, port);
    const char *bit = bit_of(port, 0);
    if (use->role == ROLE_CLOCK)
        fprintf(stream, "  %s <= not %s after %s when icelcd_running else '0';\n", bit, bit,
                span_of(use->half_period));
    else if (use->role == ROLE_RESET)
        fprintf(stream, "  %s <= '%d' after %s;\n", bit, !use->active, span_of(plan->reset_ends));
    else if (port->direction == PORT_INOUT && use->bits)
        fprintf(stream, port->is_vector ? "  %s <= \"%s\";\n" : "  %s <= '%s';\n", port->name, use->bits);
    else if (port->direction == PORT_INOUT && has_signal(plan, port))
        pull_up(stream, port);
}

static const char *drives(const struct plan *plan, const struct split *split, int position)
{
    if (split->enable)
        return text_printf("%s = '%d'", bit_of(split->enable, position), !split->enable_is_low);
    struct bit releases = split_releaser(plan, split, position);
    return text_printf("%s = '0'", bit_of(releases.port, releases.position));
}

static void write_split(FILE *stream, const struct plan *plan, const struct split *split)
{
    fputc('\n', stream);
    for (int position = split->wire.width - 1; position >= 0; position--) {
        const char *wire = bit_of(&split->wire, position);
        fprintf(stream, "  %s <= %s when %s else 'H';\n", wire,
                split->out ? bit_of(split->out, position) : "'0'", drives(plan, split, position));
        if (split->in)
            fprintf(stream, "  %s <= to_x01(%s);\n", bit_of(split->in, position), wire);
    }
}

static void associate(FILE *stream, const struct plan *plan, const struct port *port)
{
    const char *literal = use_of(plan, port)->literal;
    if (!has_signal(plan, port) || port->logic_type == LOGIC_STANDARD) {
        fprintf(stream, "\n      %s => %s", port->name,
                has_signal(plan, port) ? port->name
                : literal              ? literal
                                       : "open");
        return;
    }
    for (int position = port->width - 1; position >= 0; position--) {
        const char *bit = bit_of(port, position);
        bool converts = port->logic_type == LOGIC_BIT;
        fprintf(stream, "\n      %s => %s%s",
                converts && port->direction != PORT_IN ? text_printf("to_stdulogic(%s)", bit) : bit,
                converts && port->direction != PORT_OUT ? text_printf("icelcd_bit(%s)", bit) : bit,
                position ? "," : "");
    }
}

static void write_design(FILE *stream, const struct plan *plan, const char *top)
{
    const struct design *design = plan->design;
    fprintf(stream, "\n  icelcd_design : entity work.%s", top);
    for (size_t i = 0; i < design->parameters.count; i++)
        fprintf(stream, "%s%s => %s%s", i ? ", " : "\n    generic map (", design->parameters.list[i].name,
                design->parameters.list[i].value, i + 1 < design->parameters.count ? "" : ")");
    for (size_t i = 0; i < design->port_count; i++) {
        fputs(i ? "," : "\n    port map (", stream);
        associate(stream, plan, &design->ports[i]);
    }
    fputs(");\n", stream);
}

static const char *data_lines(const struct plan *plan)
{
    const struct port *port = data_port(plan);
    int width = data_width(plan), top = plan->pins[PIN_D7].position;
    if (port)
        return text_printf("d => %s%s", port->name,
                           port->width == width
                               ? ""
                               : range_of(port, port_index(port, top), port_index(port, top - width + 1)));
    const char *lines = "";
    for (int i = 0; i < width; i++)
        lines = text_printf("%s%sd(%d) => %s", lines, i ? ", " : "", i,
                            bit_of(plan->pins[PIN_D7 - i].port, plan->pins[PIN_D7 - i].position));
    return lines;
}

static void write_panel(FILE *stream, const struct plan *plan, const char *options)
{
    struct binding binding = binding_for(plan->wired);
    fprintf(stream, "\n  icelcd_panel : entity work.%s\n    generic map (OPTIONS => %s)\n    port map (",
            binding.name, vhdl_string(options));
    for (const struct wire *const *wire = binding.ports; *wire; wire++) {
        struct bit bit = plan->pins[__builtin_ctz((*wire)->pins)];
        const char *actual = bit.port ? bit_of(bit.port, bit.position) : idle_level(*wire) ? "'1'" : "'0'";
        fprintf(stream, "%s\n      %s", wire == binding.ports ? "" : ",",
                (*wire)->pins == PINS_DATA ? data_lines(plan)
                                           : text_printf("%s => %s", (*wire)->name, actual));
    }
    fputs(");\n", stream);
}

static void write_declarations(FILE *stream, const struct plan *plan)
{
    bool has_bits = false;
    for (const struct port *port = plan->design->ports; port < plan->design->ports + plan->design->port_count;
         port++) {
        const struct use *use = use_of(plan, port);
        bool is_made = use->role == ROLE_CLOCK || use->role == ROLE_RESET;
        if (has_signal(plan, port))
            declare(stream, port, !is_made ? use->bits : use->active ? "1" : "0");
        has_bits |= port->logic_type == LOGIC_BIT;
    }
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
        if (plan->splits[i].wire.name)
            declare(stream, &plan->splits[i].wire, NULL);
    fputs("  signal icelcd_running : boolean := true;\n", stream);
    if (has_bits)
        fputs("\n  function icelcd_bit(level : std_logic) return bit is\n  begin\n    return "
              "to_bit(level);\n  end function;\n",
              stream);
}

void write_vhdl_bench(FILE *stream, const struct plan *plan, const struct lcdrun_options *options, ps_t end)
{
    fputs("-- Written by lcdrun. To run it, with the design's files as DESIGN:\n"
          "--   export LD_LIBRARY_PATH=$(pkg-config --variable=libdir icelcd)\n"
          "--   ghdl -c --std=08 -fsynopsys $(pkg-config --variable=vhdl icelcd) DESIGN THIS_FILE "
          "-r " BENCH_NAME "\n"
          "library ieee;\nuse ieee.std_logic_1164.all;\n",
          stream);
    for (size_t i = 0; i < plan->design->packages.count; i++)
        fprintf(stream, "use work.%s.all;\n", plan->design->packages.list[i].name);
    fputs("\nentity " BENCH_NAME " is\nend entity;\n\narchitecture test of " BENCH_NAME " is\n", stream);
    write_declarations(stream, plan);
    fputs("begin\n", stream);
    if (end)
        fprintf(stream, "  icelcd_running <= false after %s;\n", span_of(end));
    for (size_t i = 0; i < plan->design->port_count; i++)
        drive_port(stream, plan, &plan->design->ports[i]);
    for (size_t i = 0; i < COUNT_OF(plan->splits); i++)
        if (plan->splits[i].wire.name)
            write_split(stream, plan, &plan->splits[i]);
    write_design(stream, plan, options->top);
    write_panel(stream, plan, options->panel_options);
    fputs("end architecture;\n", stream);
}
