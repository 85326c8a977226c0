/* Microchip's MCP23008, and the MCP23017 with its two ports. Interrupts are set up, but never happen. */
#include "bus/expander/expander.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };
enum { BANK = 0x80, SEQOP = 0x20, SECOND_BANK = 0x10 };

struct place {
    int port, number; /* a number of REGISTERS or more is no register */
};

static uint8_t configuration(const struct expander *expander)
{
    return expander->registers[0][IOCON];
}

static bool is_interleaved(const struct expander *expander)
{
    return expander->type->ports > 1 && !(configuration(expander) & BANK);
}

static struct place place_of(const struct expander *expander)
{
    int pointer = expander->pointer;
    if (is_interleaved(expander))
        return (struct place){pointer % 2, pointer / 2};
    int port = expander->type->ports > 1 && pointer >= SECOND_BANK;
    return (struct place){port, pointer - port * SECOND_BANK};
}

static void follow_registers(struct expander *expander)
{
    for (int port = 0; port < EXPANDER_PORTS; port++) {
        const uint8_t *set = expander->registers[port];
        expander->ports[port] = (struct expander_port){set[OLAT], set[IODIR], set[GPPU]};
    }
}

static void start(struct expander *expander)
{
    expander->configured = expander->from_reset;
    expander->outputs_assumed[0] = expander->outputs_assumed[1] = !expander->from_reset;
    expander->registers[0][IODIR] = expander->registers[1][IODIR] = expander->from_reset ? 0xff : 0;
    follow_registers(expander);
}

/* Where IOCON was never seen, a driver that stays at a port is taken to have set SEQOP. Assumed: with BANK
 * set, the pointer goes from one bank's end to the other's start. */
static void move_on(struct expander *expander)
{
    struct place place = place_of(expander);
    bool stays =
        expander->configured ? configuration(expander) & SEQOP : place.number == GPIO || place.number == OLAT;
    if (stays)
        expander->pointer ^= is_interleaved(expander);
    else if (place.number != OLAT || (is_interleaved(expander) && !place.port))
        expander->pointer++;
    else
        expander->pointer = expander->type->ports > 1 && !place.port ? SECOND_BANK : 0;
}

static void point_at(struct expander *expander, uint8_t address)
{
    expander->pointer = address;
    expander->overran = expander->strayed = false;
    if (!expander->configured && expander->type->ports > 1 && address >= SECOND_BANK + GPIO &&
        address <= SECOND_BANK + OLAT)
        expander->registers[0][IOCON] |= BANK; /* no other map has it */
}

static bool write_register(struct expander *expander, uint8_t byte, bool opens)
{
    if (opens) {
        point_at(expander, byte);
        expander->at_port = place_of(expander).number == GPIO || place_of(expander).number == OLAT;
        return false;
    }
    struct place place = place_of(expander);
    expander->strayed = place.number >= REGISTERS;
    expander->overran |= expander->at_port && place.number == IODIR;
    expander->outputs_assumed[place.port] &= place.number != IODIR;
    move_on(expander);
    if (place.number == IOCON) {
        expander->registers[0][IOCON] = expander->registers[1][IOCON] =
            byte & (expander->type->ports > 1 ? 0xfe : 0x3e);
        expander->configured = true;
    } else if (!expander->strayed && place.number != INTF && place.number != INTCAP) {
        expander->registers[place.port][place.number == GPIO ? OLAT : place.number] = byte;
    }
    follow_registers(expander);
    return place.number == IODIR || place.number == GPPU || place.number == GPIO || place.number == OLAT;
}

static uint8_t peek(const struct expander *expander, const uint8_t outside[EXPANDER_PORTS])
{
    struct place place = place_of(expander);
    const uint8_t *set = expander->registers[place.port];
    if (place.number != GPIO)
        return place.number < REGISTERS ? set[place.number] : 0;
    return (set[OLAT] & ~set[IODIR]) | ((outside[place.port] ^ set[IPOL]) & set[IODIR]);
}

static int read_register(struct expander *expander, uint8_t *byte)
{
    struct place place = place_of(expander);
    const uint8_t *set = expander->registers[place.port];
    move_on(expander);
    *byte ^= set[IPOL] & set[IODIR];
    return place.number == GPIO ? place.port : NO_PORT;
}

const struct expander_type mcp23008_expander = {"MCP23008",     1,    0x20,         {0x20}, start,
                                                write_register, peek, read_register};
const struct expander_type mcp23017_expander = {"MCP23017",     2,    0x20,         {0x20}, start,
                                                write_register, peek, read_register};
