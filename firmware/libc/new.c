/* What C++ needs at run time: new, delete and pure virtual calls. There are no exceptions, so a new that
 * fails stops the program. */
#include <stdio.h>
#include <stdlib.h>

/* Weak, so that an app may replace any of them. */
#define OPERATOR(symbol, target) __asm__(symbol) __attribute__((weak, alias(#target)))

static void *allocate(size_t size)
{
    void *memory = malloc(size ? size : 1);
    if (!memory) {
        fputs("new: out of memory\n", stderr);
        abort();
    }
    return memory;
}

static void release(void *memory)
{
    free(memory);
}

static void pure_virtual(void)
{
    fputs("a pure virtual function was called\n", stderr);
    abort();
}

void *operator_new(size_t size) OPERATOR("_Znwj", allocate);
void *operator_new_array(size_t size) OPERATOR("_Znaj", allocate);
void operator_delete(void *memory) OPERATOR("_ZdlPv", release);
void operator_delete_array(void *memory) OPERATOR("_ZdaPv", release);
void operator_delete_sized(void *memory) OPERATOR("_ZdlPvj", release); /* the size is not needed */
void operator_delete_array_sized(void *memory) OPERATOR("_ZdaPvj", release);
void call_pure_virtual(void) OPERATOR("__cxa_pure_virtual", pure_virtual);
