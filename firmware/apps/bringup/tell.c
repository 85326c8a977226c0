#include "tell.h"

#include <stdarg.h>
#include <stdio.h>

#include "soc.h"

static int put(char c, FILE *stream)
{
    (void)stream;
    if (c == '\n')
        uart_write('\r');
    uart_write((uint8_t)c);
    return (uint8_t)c;
}

void tell(const char *format, ...)
{
    static FILE terminal = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE);
    va_list values;
    va_start(values, format);
    vfprintf(&terminal, format, values);
    va_end(values);
}
