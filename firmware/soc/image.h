/* image.h: how firmware lies in flash. docs/flash.md is the specification. The linker scripts read this too.
 */
#ifndef SOC_IMAGE_H
#define SOC_IMAGE_H
#include "soc_regs.h"

#define IMAGE_FLASH_OFFSET 0x20000
#define IMAGE_MAGIC        0x44434c49 /* "ILCD" */
#define IMAGE_VERSION      1
#define IMAGE_WIRING_BYTES 48

/* The boot ROM's stack is at the top of RAM while it loads, and the firmware's afterwards. */
#define STACK_BYTES     4096
#define IMAGE_MAX_BYTES (SOC_RAM_BYTES - STACK_BYTES)
#endif
