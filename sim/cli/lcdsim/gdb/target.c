/* The packets for registers, memory, breakpoints and watchpoints. One that is refused changes nothing. */
#include <endian.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/minmax.h"
#include "board/cpu/csr.h"
#include "cli/lcdsim/gdb/state.h"

enum { NUMBER_OF_PC = REGISTER_COUNT, FIRST_CSR = 65 /* as gdb numbers them */, PREFETCHED_BYTES = 32 };

static const struct {
    const char *name;
    enum csr_number number;
} csrs[] = {
    {"mstatus", CSR_MSTATUS}, {"mie", CSR_MIE},     {"mepc", CSR_MEPC},
    {"mcause", CSR_MCAUSE},   {"mtval", CSR_MTVAL}, {"mip", CSR_MIP},
};

/* Takes a hexadecimal number, and the character that must follow it. */
static bool take_number(const char **text, char end, uint32_t *value)
{
    size_t digits = strspn(*text, "0123456789abcdefABCDEF");
    if (digits == 0 || digits > 2 * sizeof *value || (*text)[digits] != end)
        return false;
    *value = (uint32_t)strtoul(*text, NULL, 16);
    *text += digits + (end != '\0');
    return true;
}

static void answer_whether(struct gdb *gdb, bool done)
{
    link_send(&gdb->link, done ? "OK" : "E01");
}

static void answer_bytes(struct gdb *gdb, const void *bytes, size_t count)
{
    char hex[PACKET_BYTES + 1];
    hex_write(hex, bytes, count);
    link_send(&gdb->link, "%s", count ? hex : "E01");
}

static void answer_change(struct gdb *gdb, bool done)
{
    if (done)
        checker_note(board_checker(gdb->board), "gdb",
                     "The debugger changed registers or memory, and the findings include the effects.");
    answer_whether(gdb, done);
}

/* Told that there is no operating system, gdb leaves stepping to us. */
static void write_description(FILE *xml)
{
    fputs("<target version=\"1.0\"><architecture>riscv:rv32</architecture><osabi>none</osabi>"
          "<feature name=\"org.gnu.gdb.riscv.cpu\">",
          xml);
    for (int i = 0; i < REGISTER_COUNT; i++)
        fprintf(xml, "<reg name=\"x%d\" bitsize=\"32\"/>", i);
    fputs("<reg name=\"pc\" bitsize=\"32\" type=\"code_ptr\"/></feature><feature "
          "name=\"org.gnu.gdb.riscv.csr\">",
          xml);
    for (size_t i = 0; i < COUNT_OF(csrs); i++)
        fprintf(xml, "<reg name=\"%s\" bitsize=\"32\" regnum=\"%d\" save-restore=\"no\"/>", csrs[i].name,
                FIRST_CSR + csrs[i].number);
    fputs("</feature></target>", xml);
}

void gdb_describe_target(struct gdb *gdb, const char *arguments)
{
    char text[PACKET_BYTES - 1] = "";
    uint32_t offset, most;
    FILE *xml = fmemopen(text, sizeof text, "w");
    if (xml) {
        write_description(xml);
        fclose(xml);
    }
    size_t size = strlen(text);
    if (take_number(&arguments, ',', &offset) && take_number(&arguments, '\0', &most) && offset <= size)
        link_send(&gdb->link, "%c%.*s", most < size - offset ? 'm' : 'l', (int)smaller(most, size),
                  text + offset);
    else
        answer_whether(gdb, false);
}

static bool get_register(const struct cpu *cpu, uint32_t number, uint32_t *little_endian)
{
    if (number <= NUMBER_OF_PC) {
        *little_endian = htole32(number == NUMBER_OF_PC ? cpu->pc : cpu->registers[number]);
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(csrs); i++) {
        if (number == FIRST_CSR + csrs[i].number) {
            *little_endian = htole32(cpu_read_csr(cpu, csrs[i].number));
            return true;
        }
    }
    return false;
}

static bool set_register(struct cpu *cpu, uint32_t number, uint32_t little_endian)
{
    uint32_t value = le32toh(little_endian);
    if (number > NUMBER_OF_PC || (number == NUMBER_OF_PC && value % 4 != 0))
        return false;
    if (number == NUMBER_OF_PC && value != cpu->pc)
        cpu_set_pc(cpu, value);
    else if (number != NUMBER_OF_PC && number != 0)
        cpu->registers[number] = value;
    return true;
}

void gdb_read_registers(struct gdb *gdb, const char *arguments)
{
    uint32_t values[NUMBER_OF_PC + 1];
    for (uint32_t i = 0; i < COUNT_OF(values); i++)
        get_register(gdb->cpu, i, &values[i]);
    answer_bytes(gdb, values, *arguments ? 0 : sizeof values);
}

void gdb_write_registers(struct gdb *gdb, const char *arguments)
{
    uint32_t values[NUMBER_OF_PC + 1];
    bool done = hex_read(arguments, values, sizeof values) &&
                set_register(gdb->cpu, NUMBER_OF_PC, values[NUMBER_OF_PC]);
    for (uint32_t i = 0; done && i < NUMBER_OF_PC; i++)
        set_register(gdb->cpu, i, values[i]);
    answer_change(gdb, done);
}

void gdb_read_register(struct gdb *gdb, const char *arguments)
{
    uint32_t number, value = 0;
    bool known = take_number(&arguments, '\0', &number) && get_register(gdb->cpu, number, &value);
    answer_bytes(gdb, &value, known ? sizeof value : 0);
}

void gdb_write_register(struct gdb *gdb, const char *arguments)
{
    uint32_t number, value;
    answer_change(gdb, take_number(&arguments, '=', &number) && hex_read(arguments, &value, sizeof value) &&
                           set_register(gdb->cpu, number, value));
}

/* Reading a device's register would take a byte from it, or put the CPU to sleep. */
void gdb_read_memory(struct gdb *gdb, const char *arguments)
{
    uint8_t bytes[PACKET_BYTES / 2];
    uint32_t address, wanted, count = 0;
    bool valid = take_number(&arguments, ',', &address) && take_number(&arguments, '\0', &wanted);
    for (; valid && count < wanted && count < sizeof bytes; count++, address++) {
        const uint32_t *word = memory_ram_word(&gdb->cpu->memory, address);
        if (!word && !(word = memory_rom_word(&gdb->cpu->memory, address)))
            break;
        bytes[count] = (uint8_t)(*word >> address % 4 * 8);
    }
    answer_bytes(gdb, bytes, count);
}

void gdb_write_memory(struct gdb *gdb, const char *arguments)
{
    struct cpu *cpu = gdb->cpu;
    uint8_t bytes[PACKET_BYTES / 2];
    uint32_t start, count;
    bool valid = take_number(&arguments, ',', &start) && take_number(&arguments, ':', &count) &&
                 count <= sizeof bytes && hex_read(arguments, bytes, count);
    for (uint32_t i = 0; valid && i < count; i++)
        valid = memory_ram_word(&cpu->memory, start + i);
    for (uint32_t i = 0; valid && i < count; i++) {
        uint32_t address = start + i, *word = memory_ram_word(&cpu->memory, address), shift = address % 4 * 8;
        *word = (*word & ~(0xffu << shift)) | (uint32_t)bytes[i] << shift;
        if (address - cpu->pc < PREFETCHED_BYTES)
            cpu_set_pc(cpu, cpu->pc);
    }
    answer_change(gdb, valid);
}

static bool read_point(const char *arguments, struct point *point)
{
    uint32_t kind;
    if (!take_number(&arguments, ',', &kind) || kind > POINT_ACCESS)
        return false;
    point->kind = kind;
    return take_number(&arguments, ',', &point->address) && take_number(&arguments, '\0', &point->bytes) &&
           point->bytes > 0;
}

void gdb_add_point(struct gdb *gdb, const char *arguments)
{
    struct point point;
    answer_whether(gdb, read_point(arguments, &point) && stops_add(&gdb->stops, point));
}

void gdb_remove_point(struct gdb *gdb, const char *arguments)
{
    struct point point;
    bool valid = read_point(arguments, &point);
    if (valid)
        stops_remove(&gdb->stops, point);
    answer_whether(gdb, valid);
}
