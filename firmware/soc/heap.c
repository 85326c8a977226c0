/* heap.c: memory for malloc(). Unless the app has chosen a size, the stack may use what is not taken here. */
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>

#include "stack.h"

void *sbrk(ptrdiff_t bytes);

extern char __heap_start[], __heap_end[];

/* The stack may already be deeper than the part that is kept for it. */
static char *heap_end(void)
{
    enum { SPARE_BYTES = 1024 };
    uintptr_t in_use = (uintptr_t)__builtin_frame_address(0) - SOC_STACK_BASE;
    uintptr_t end = SOC_RAM_BASE + in_use - SPARE_BYTES;
    bool shares = (uintptr_t)__stack_limit < (uintptr_t)__heap_end && in_use < SOC_RAM_BYTES;
    return shares && end < (uintptr_t)__heap_end ? (char *)end : __heap_end;
}

/* An app may bring its own. */
__attribute__((weak)) void *sbrk(ptrdiff_t bytes)
{
    static char *top = __heap_start;
    char *old = top;
    if (bytes > 0 ? bytes > heap_end() - top : bytes < __heap_start - top) {
        errno = ENOMEM;
        return (void *)-1;
    }
    top += bytes;
    stack_guard((uintptr_t)top > (uintptr_t)__stack_limit ? top : __stack_limit);
    return old;
}
