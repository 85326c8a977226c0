/* Linked in the place of base/out_of_memory.c. */
#include "library/c/out_of_memory.h"

#include "base/error.h"

_Thread_local jmp_buf out_of_memory_escape;

void out_of_memory(void)
{
    longjmp(out_of_memory_escape, 1);
}
