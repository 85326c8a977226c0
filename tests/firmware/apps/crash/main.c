/* Fails in the way that the first byte on the UART asks for. A capital letter does it with interrupts off.
 * The tests find each line by its comment. */
#include <assert.h>
#include <ctype.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "soc.h"

#define APART __attribute__((noipa))

static volatile uintptr_t odd = SOC_RAM_BASE + 1, nowhere = 0x50000000, null = 0;
static volatile int sink, forever = 1;
static void *volatile block;
static jmp_buf escape;

static inline __attribute__((always_inline)) void set_field(volatile int *record)
{
    record[1] = 1; /* null store */
}

APART static void recurse(int levels, void (*at_bottom)(void))
{
    volatile char pad[64];
    pad[0] = 0;
    if (levels > 0)
        recurse(levels - 1, at_bottom); /* recursion */
    else
        at_bottom();
    sink = pad[0];
}

APART static void fill_stack(size_t bytes, void (*meanwhile)(void))
{
    volatile char line[bytes];
    line[0] = 'X';
    for (size_t i = 16; i < bytes; i += 16)
        line[i] = 'X';
    meanwhile();
    sink = line[0] == 'X';
}

APART static void fill_heap(void)
{
    while ((block = calloc(100, 1)))
        ;
}

APART static void nothing(void)
{
}

APART static void jump_out(void)
{
    longjmp(escape, 1);
}

APART static void overrun(size_t bytes)
{
    char name[8];
    memset(name, 'A' + 3, bytes);
    sink = name[bytes % 8];
}

APART static void on_byte(void)
{
    sink = *(volatile int *)null; /* in a handler */
}

APART static void wait_for_nothing(void)
{
    while (forever) /* endless */
        ;
}

APART static int misbehave(int how)
{
    switch (how) {
    case 'i':
        __asm__ volatile(".insn r 0x33, 0, 1, a0, a0, a0"); /* multiplies */
        break;
    case 'b':
        __builtin_trap(); /* breakpoint */
    case 'm':
        return *(volatile int *)odd; /* misaligned */
    case 'u':
        sink = *(volatile int *)nowhere + 1; /* wild load */
        break;
    case 'l':
        sink = ((volatile char *)null)[300]; /* null load */
        break;
    case 'n':
        set_field((volatile int *)null); /* inlined call */
        break;
    case 'j':
        ((void (*)(void))nowhere)(); /* wild call */
        sink = 1;
        break;
    case 'c':
        ((void (*)(void))null)(); /* null call */
        sink = 2;
        break;
    case 's':
        sink = (int)strlen((const char *)null); /* in the library */
        break;
    case 'o':
        overrun(32);
        break;
    case 'r':
        recurse(1 << 20, nothing);
        break;
    case 'h':
        fill_heap();
        fill_stack(8000, nothing);
        break;
    case 'd': /* this is no mistake */
        fill_stack(20000, fill_heap);
        return !sink;
    case 'e': /* nor is this */
        fill_stack(20000, nothing);
        fill_heap();
        return !sink;
    case 'k':
        abort(); /* another abort */
    case 'g':
        if (!setjmp(escape))
            recurse(5, jump_out);
        abort(); /* abort */
    case 'q':
        irq_attach(SOC_IRQ_UART, on_byte);
        wait_for_nothing();
        break;
    case 'w':
        wait_for_nothing(); /* waits */
        break;
    }
    assert(how != 'a'); /* assertion */
    return 3;
}

int main(void)
{
    int how = uart_read(1000);
    if (isupper(how))
        irq_disable();
    sink = misbehave(tolower(how)); /* main */
    return sink;
}
