#include "check/check.h"

#include <stdarg.h>
#include <stdio.h>

void check_decode(const struct check *check, ps_t time, const char *format, ...)
{
    char words[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);
    check->options.on_decode(check->options.context, time, words);
}
