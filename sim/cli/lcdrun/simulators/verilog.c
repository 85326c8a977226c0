#include <stdlib.h>
#include <string.h>

#include "cli/lcdrun/bench/literals.h"
#include "cli/lcdrun/simulators/simulator.h"
#include "cli/lcdrun/text.h"

void verilog_add_sources(struct command *command, const struct job *job)
{
    const struct settings *defines = &job->options->defines;
    for (size_t i = 0; i < job->includes.count; i++)
        COMMAND_ADD(command, text_printf("-I%s", job->includes.words[i]));
    for (const struct setting *define = defines->list; define < defines->list + defines->count; define++)
        COMMAND_ADD(command, text_printf("-D%s=%s", define->name, define->value ? define->value : "1"));
    command_add(command, job->sources.words);
}

/* The tools read no escapes in these, so a string that needs one reaches only the bench. */
void verilog_add_parameters(struct command *command, const struct job *job, const char *prefix,
                            struct design *design)
{
    const struct settings *given = &job->options->parameters;
    for (const struct setting *parameter = given->list; parameter < given->list + given->count; parameter++) {
        const char *literal = verilog_literal(parameter->value);
        settings_add(&design->parameters, parameter->name, literal);
        COMMAND_ADD(command, text_printf("%s%s=%s", prefix, parameter->name,
                                         strchr(literal, '\\') ? "\"?\"" : literal));
    }
}

/* Neither tool tells that a port is called \reg, as opposed to reg. */
void verilog_find_escapes(const struct job *job, struct design *design)
{
    for (size_t i = 0; i < job->sources.count; i++) {
        char *source = text_of_file(job->sources.words[i]);
        for (struct port *port = design->ports; port < design->ports + design->port_count; port++)
            port->is_escaped |= strstr(source, text_printf("\\%s ", port->name)) != NULL;
        free(source);
    }
}
