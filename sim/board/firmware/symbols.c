#include "board/firmware/symbols.h"

#include <dwarf.h>
#include <elfutils/libdw.h>
#include <gelf.h>
#include <stdlib.h>
#include <string.h>

#include "board/cpu/memory.h"
#include "board/firmware/firmware_file.h"

enum { RAM_WORDS = SOC_RAM_BYTES / 4 };

struct symbols {
    struct blob file;
    Elf *elf;
    Dwarf *dwarf; /* NULL without debugging information */
    size_t count;
    const char *names[RAM_WORDS + 1];
    uint16_t function_at[RAM_WORDS];
};

/* Of several names for the same code, as in libgcc, the shortest is the one that people know. */
static void add_function(struct symbols *symbols, const GElf_Sym *symbol, const char *name)
{
    size_t first = (symbol->st_value - SOC_RAM_BASE) / 4, end = first + symbol->st_size / 4;
    size_t known = symbols->function_at[first];
    if (known && (first == 0 || symbols->function_at[first - 1] != known)) {
        if (strlen(name) < strlen(symbols->names[known]))
            symbols->names[known] = name;
        return;
    }
    if (symbols->count == COUNT_OF(symbols->names))
        return;
    for (size_t word = first; word < end && word < RAM_WORDS; word++)
        if (symbols->function_at[word] == known || !symbols->function_at[word])
            symbols->function_at[word] = (uint16_t)symbols->count;
    symbols->names[symbols->count++] = name;
}

static void add_functions(struct symbols *symbols)
{
    for (Elf_Scn *section = NULL; (section = elf_nextscn(symbols->elf, section));) {
        GElf_Shdr header;
        if (!gelf_getshdr(section, &header) || header.sh_type != SHT_SYMTAB)
            continue;
        Elf_Data *table = elf_getdata(section, NULL);
        GElf_Sym symbol;
        for (int i = 0; gelf_getsym(table, i, &symbol); i++) {
            const char *name = elf_strptr(symbols->elf, header.sh_link, symbol.st_name);
            if (name && GELF_ST_TYPE(symbol.st_info) == STT_FUNC && symbol.st_size > 0 &&
                symbol.st_value - SOC_RAM_BASE < SOC_RAM_BYTES)
                add_function(symbols, &symbol, name);
        }
    }
}

struct symbols *symbols_read(const char *path)
{
    struct blob file;
    struct error unused;
    if (!path || !blob_read(path, MAX_ELF_BYTES, &file, &unused))
        return NULL;
    struct symbols *symbols = allocate(1, sizeof *symbols);
    symbols->file = file;
    symbols->count = 1;
    elf_version(EV_CURRENT);
    symbols->elf = elf_memory((char *)file.bytes, file.size);
    add_functions(symbols);
    symbols->dwarf = symbols->elf ? dwarf_begin_elf(symbols->elf, DWARF_C_READ, NULL) : NULL;
    return symbols;
}

void symbols_free(struct symbols *symbols)
{
    if (!symbols)
        return;
    dwarf_end(symbols->dwarf);
    elf_end(symbols->elf);
    free(symbols->file.bytes);
    free(symbols);
}

size_t symbols_count(const struct symbols *symbols)
{
    return symbols ? symbols->count : 1;
}

size_t symbols_function_at(const struct symbols *symbols, uint32_t address)
{
    return symbols && address_in_ram(address) ? symbols->function_at[(address - SOC_RAM_BASE) / 4] : 0;
}

const char *symbols_name(const struct symbols *symbols, size_t function)
{
    return symbols ? symbols->names[function] : NULL;
}

static void add_frame(struct source_trace *trace, struct source_frame frame)
{
    if (trace->count == COUNT_OF(trace->frames))
        trace->cut = true;
    else
        trace->frames[trace->count++] = frame;
}

/* The index of units by address is optional, so each is asked. */
static bool find_unit(Dwarf *dwarf, uint32_t address, Dwarf_Die *die)
{
    for (Dwarf_CU *unit = NULL; dwarf_get_units(dwarf, unit, &unit, NULL, NULL, die, NULL) == 0;)
        if (dwarf_haspc(die, address) > 0)
            return true;
    return false;
}

static Dwarf_Word number_of(Dwarf_Die *die, unsigned name)
{
    Dwarf_Attribute attribute;
    Dwarf_Word value;
    return dwarf_formudata(dwarf_attr(die, name, &attribute), &value) == 0 ? value : 0;
}

/* Gives what lies around the address, innermost first, as the compiler nested it. */
static int find_scopes(Dwarf_Die *unit, uint32_t address, Dwarf_Die **scopes)
{
    Dwarf_Die *as_written = NULL;
    int count = dwarf_getscopes(unit, address, &as_written) > 0 ? dwarf_getscopes_die(as_written, scopes) : 0;
    free(as_written);
    return count;
}

/* Leaves `frame` at the place in the function that has the symbol. */
static void add_inlined(Dwarf_Die *unit, struct source_frame *frame, struct source_trace *trace)
{
    Dwarf_Line *line = dwarf_getsrc_die(unit, frame->address);
    if (line && dwarf_lineno(line, &frame->line) == 0)
        frame->file = dwarf_linesrc(line, NULL, NULL);

    Dwarf_Files *files = NULL;
    Dwarf_Die *scopes = NULL;
    int count = dwarf_getsrcfiles(unit, &files, NULL) == 0 ? find_scopes(unit, frame->address, &scopes) : 0;
    for (int i = 0; i < count; i++) {
        const char *name = dwarf_diename(&scopes[i]);
        if (dwarf_tag(&scopes[i]) == DW_TAG_subprogram) {
            frame->function = name ? name : frame->function; /* the symbol may end in ".constprop.0" */
            break;
        }
        if (dwarf_tag(&scopes[i]) != DW_TAG_inlined_subroutine)
            continue;
        struct source_frame inlined = *frame;
        inlined.function = name;
        add_frame(trace, inlined);
        frame->interrupted = false;
        frame->file = dwarf_filesrc(files, number_of(&scopes[i], DW_AT_call_file), NULL, NULL);
        frame->line = (int)number_of(&scopes[i], DW_AT_call_line);
    }
    free(scopes);
}

void symbols_trace(const struct symbols *symbols, const struct backtrace *backtrace,
                   struct source_trace *trace)
{
    *trace = (struct source_trace){.cut = backtrace->cut};
    for (size_t i = 0; i < backtrace->count; i++) {
        const struct frame *call = &backtrace->frames[i];
        struct source_frame frame = {
            .address = call->pc,
            .repeats = call->repeats,
            .interrupted = call->interrupted,
            .function = symbols_name(symbols, symbols_function_at(symbols, call->pc)),
        };
        Dwarf_Die unit;
        if (frame.function && symbols->dwarf && find_unit(symbols->dwarf, call->pc, &unit))
            add_inlined(&unit, &frame, trace);
        add_frame(trace, frame);
        if (frame.function && strcmp(frame.function, "main") == 0 && i + 2 == backtrace->count)
            break;
    }
}
