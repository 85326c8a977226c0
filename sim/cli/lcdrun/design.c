#include "cli/lcdrun/design.h"

#include <stdlib.h>
#include <string.h>

#include "cli/lcdrun/text.h"

struct port *design_add_port(struct design *design, const char *name, enum direction direction)
{
    design->ports = reallocate(design->ports, design->port_count + 1, sizeof *design->ports);
    design->ports[design->port_count] = (struct port){.name = name, .direction = direction, .width = 1};
    return &design->ports[design->port_count++];
}

void port_set_range(struct port *port, int left, int right)
{
    port->is_vector = true;
    port->left = left;
    port->right = right;
    port->width = abs(left - right) + 1;
}

struct port *design_port(const struct design *design, const char *name)
{
    struct port *alike = NULL;
    for (size_t i = 0; i < design->port_count; i++) {
        if (strcmp(design->ports[i].name, name) == 0)
            return &design->ports[i];
        if (strcasecmp(design->ports[i].name, name) == 0)
            alike = &design->ports[i];
    }
    return alike;
}

int port_index(const struct port *port, int position)
{
    return port->left >= port->right ? port->right + position : port->right - position;
}

const char *port_label(const struct port *port)
{
    return port->is_vector ? text_printf("%s[%d:%d]", port->name, port->left, port->right) : port->name;
}

const char *design_list_ports(const struct design *design)
{
    static const char *const directions[] = {"input", "output", "inout"};
    const char *list = "";
    for (size_t i = 0; i < design->port_count && strlen(list) < 1000; i++)
        list = text_printf("%s%s%s %s", list, i ? ", " : "", directions[design->ports[i].direction],
                           port_label(&design->ports[i]));
    return *list ? list : "none";
}
