/* The boot ROM: code and constants only. */
#include "image.h"

ENTRY(_start)

MEMORY { rom : ORIGIN = SOC_ROM_BASE, LENGTH = SOC_ROM_BYTES }

SECTIONS {
    .text : {
        KEEP(*(.entry))
        *(.text .text.* .rodata .rodata.* .srodata .srodata.*)
        . = ALIGN(4);
    } >rom
    .data : { *(.data .data.* .sdata .sdata.* .bss .bss.* .sbss .sbss.*) } >rom
    __stack = SOC_RAM_BASE + SOC_RAM_BYTES;
}

ASSERT(SIZEOF(.data) == 0, "the boot ROM cannot have variables")
