#include <gelf.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "board/firmware/firmware_file.h"
#include "soc_regs.h"

static Elf *open_elf(const struct blob *file)
{
    elf_version(EV_CURRENT);
    return elf_memory((char *)file->bytes, file->size);
}

static bool check_header(Elf *elf, struct error *error)
{
    GElf_Ehdr header;
    if (!elf || !gelf_getehdr(elf, &header))
        return fail(error, "not an ELF file (for a flash image, use --flash)");
    if (header.e_machine != EM_RISCV || gelf_getclass(elf) != ELFCLASS32 ||
        header.e_ident[EI_DATA] != ELFDATA2LSB)
        return fail(error, "not a 32-bit RISC-V program");
    if (header.e_type != ET_EXEC)
        return fail(error, "not a linked program");
    if (header.e_flags & (EF_RISCV_RVC | EF_RISCV_FLOAT_ABI))
        return fail(error, "built for compressed or floating-point instructions, but the CPU is plain rv32i");
    if (header.e_entry != SOC_RAM_BASE)
        return fail(error,
                    "its entry point is 0x%08" PRIx64
                    ", not the start of the RAM at 0x%08x: it was linked for another machine",
                    header.e_entry, SOC_RAM_BASE);
    return true;
}

static bool load_segments(Elf *elf, const struct blob *file, struct firmware *firmware, struct error *error)
{
    struct blob *ram = &firmware->contents;
    size_t count = 0;
    if (elf_getphdrnum(elf, &count) != 0)
        return fail(error, "damaged or cut off: %s", elf_errmsg(-1));
    for (size_t i = 0; i < count; i++) {
        GElf_Phdr segment;
        if (!gelf_getphdr(elf, (int)i, &segment))
            return fail(error, "damaged or cut off: %s", elf_errmsg(-1));
        if (segment.p_type != PT_LOAD || segment.p_memsz == 0)
            continue;
        if (segment.p_paddr < SOC_RAM_BASE ||
            segment.p_paddr - SOC_RAM_BASE + segment.p_memsz > SOC_RAM_BYTES)
            return fail(error,
                        "too large or misplaced: %" PRIu64 " bytes at 0x%08" PRIx64
                        " do not fit the %d KiB of RAM at 0x%08x",
                        segment.p_memsz, segment.p_paddr, SOC_RAM_BYTES / 1024, SOC_RAM_BASE);
        if (segment.p_filesz > segment.p_memsz || segment.p_offset + segment.p_filesz > file->size)
            return fail(error, "damaged or cut off: a segment runs past the end of the file");
        size_t offset = segment.p_paddr - SOC_RAM_BASE;
        memcpy(ram->bytes + offset, file->bytes + segment.p_offset, segment.p_filesz);
        if (segment.p_filesz && offset + segment.p_filesz > ram->size)
            ram->size = offset + segment.p_filesz;
        if (offset + segment.p_memsz > firmware->data_end)
            firmware->data_end = (uint32_t)(offset + segment.p_memsz);
    }
    return ram->size > 0 || fail(error, "damaged or cut off: it holds no code");
}

static void read_wiring(Elf *elf, char wiring[WIRING_BYTES])
{
    size_t names;
    if (elf_getshdrstrndx(elf, &names) != 0)
        return;
    for (Elf_Scn *section = NULL; (section = elf_nextscn(elf, section));) {
        GElf_Shdr header;
        const char *name = gelf_getshdr(section, &header) ? elf_strptr(elf, names, header.sh_name) : NULL;
        const Elf_Data *data =
            name && strcmp(name, ".icelcd.wiring") == 0 ? elf_rawdata(section, NULL) : NULL;
        if (data && data->d_buf && data->d_size < WIRING_BYTES)
            memcpy(wiring, data->d_buf, data->d_size);
    }
}

bool elf_load(const char *path, struct firmware *firmware, struct error *error)
{
    struct blob file;
    if (!blob_read(path, MAX_ELF_BYTES, &file, error))
        return false;
    *firmware = (struct firmware){.contents.bytes = allocate(SOC_RAM_BYTES, 1)};
    Elf *elf = open_elf(&file);
    bool loaded = check_header(elf, error) && load_segments(elf, &file, firmware, error);
    if (loaded) {
        read_wiring(elf, firmware->wiring);
    } else {
        free(firmware->contents.bytes);
        firmware->contents.bytes = NULL;
    }
    elf_end(elf);
    free(file.bytes);
    return loaded || fail(error, "%s: %s", path, error->message);
}
