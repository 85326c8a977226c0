/* memory.h: the CPU's address space, as rtl/soc/soc.sv and soc_memory.sv decode it. */
#ifndef BOARD_CPU_MEMORY_H
#define BOARD_CPU_MEMORY_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "soc_regs.h"

enum { DEVICE_BYTES = 64, NULL_PAGE_BYTES = 1 << 16 };

struct memory {
    uint32_t ram[SOC_RAM_BYTES / 4];
    uint32_t rom[SOC_ROM_BYTES / 4];
    bool guarded;         /* these two are REG_GUARD */
    uint32_t stack_limit; /* from the start of the RAM */
    uint32_t first_limit; /* as the guard was set; only the heap moves it from there */
};

static inline bool address_in_ram(uint32_t address)
{
    return address - SOC_RAM_BASE < SOC_RAM_BYTES;
}

static inline bool address_in_rom(uint32_t address)
{
    return address - SOC_ROM_BASE < SOC_ROM_BYTES;
}

static inline bool address_in_device(uint32_t address, uint32_t base)
{
    return address - base < DEVICE_BYTES;
}

static inline bool address_in_any_device(uint32_t address)
{
    return address_in_device(address, SOC_LCD_BASE) || address_in_device(address, SOC_IO_BASE);
}

/* The word of RAM at that address, or NULL. */
static inline uint32_t *memory_ram_word(struct memory *memory, uint32_t address)
{
    uint32_t offset = address - SOC_STACK_BASE;
    if (address_in_ram(address) || (offset < SOC_RAM_BYTES && offset >= memory->stack_limit))
        return &memory->ram[address % SOC_RAM_BYTES / 4];
    return NULL;
}

/* Likewise for the ROM. */
static inline const uint32_t *memory_rom_word(const struct memory *memory, uint32_t address)
{
    return address_in_rom(address) && !memory->guarded ? &memory->rom[address % SOC_ROM_BYTES / 4] : NULL;
}

/* SOC_MISS_..., for an address at which there is nothing. */
static inline unsigned memory_miss_kind(uint32_t address)
{
    if (address < NULL_PAGE_BYTES)
        return SOC_MISS_NULL;
    return address >> 24 == SOC_STACK_BASE >> 24 ? SOC_MISS_STACK : SOC_MISS_WILD;
}
#endif
