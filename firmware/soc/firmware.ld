/* An application: one block of RAM, loaded whole, then zeroed data, the heap and the stack. */
#include "image.h"

ENTRY(_start)

MEMORY { ram : ORIGIN = SOC_RAM_BASE, LENGTH = IMAGE_MAX_BYTES }

PHDRS {
    image PT_LOAD;
    tls PT_TLS;
}

SECTIONS {
    .text : {
        KEEP(*(.entry))
        __trap_vector = .;
        KEEP(*(.entry.trap))
        KEEP(*(.entry.interrupt))
        KEEP(*(.entry.crash))
        *(.text .text.*)
        *(.rodata .rodata.*)
        . = ALIGN(4);
        __bothinit_array_start = .; /* later picolibcs run the two lists as one */
        __preinit_array_start = .;
        KEEP(*(.preinit_array))
        __preinit_array_end = .;
        __init_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.init_array.*) .init_array))
        __init_array_end = .;
        __bothinit_array_end = .;
        __fini_array_start = .;
        KEEP(*(SORT_BY_INIT_PRIORITY(.fini_array.*) .fini_array))
        __fini_array_end = .;
    } >ram :image

    .data : ALIGN(8) {
        *(.data .data.*)
        __global_pointer$ = . + 0x700;
        *(.srodata .srodata.* .sdata .sdata.*)
        . = ALIGN(8);
    } >ram :image

    /* There is one thread, so the template of thread-local data, such as errno, is its only copy. */
    .tdata : { *(.tdata .tdata.*) } >ram :image :tls
    .tbss (NOLOAD) : { *(.tbss .tbss.* .tcommon) } >ram :image :tls
    __tls_base = ADDR(.tdata);

    .bss (NOLOAD) : ALIGN(4) {
        __bss_start = .;
        . += SIZEOF(.tbss) + 8; /* the linker gives .tbss no room of its own */
        *(.sbss .sbss.* .bss .bss.* COMMON)
        . = ALIGN(8);
    } >ram :image
    __bss_size = SIZEOF(.bss);

    /* Only its size counts: see SOC_STACK_SIZE(). */
    .stack_size 0 (INFO) : { KEEP(*(.stack_size)) }
    __stack_size = SIZEOF(.stack_size) ? ALIGN(SIZEOF(.stack_size), SOC_STACK_LIMIT_STEP) : STACK_BYTES;

    __heap_start = ADDR(.bss) + SIZEOF(.bss);
    __heap_end = SOC_RAM_BASE + SOC_RAM_BYTES - __stack_size;
    __stack_limit = SIZEOF(.stack_size) ? __heap_end : __heap_start;
    __stack = SOC_STACK_BASE + SOC_RAM_BYTES;

    /DISCARD/ : { *(.eh_frame .eh_frame.* .note .note.*) }
}

ASSERT(ABSOLUTE(__trap_vector) == SOC_TRAP_VECTOR, "the trap handler is misplaced")
ASSERT(__heap_start <= __heap_end, "SOC_STACK_SIZE() is too large: the code, the data and the stack share 128 KiB")
