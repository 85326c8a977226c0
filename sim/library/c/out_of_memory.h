/* out_of_memory.h: in the library, allocate() does not end the program, but jumps to here. */
#ifndef LIBRARY_C_OUT_OF_MEMORY_H
#define LIBRARY_C_OUT_OF_MEMORY_H
#include <setjmp.h>

extern _Thread_local jmp_buf out_of_memory_escape;
#endif
