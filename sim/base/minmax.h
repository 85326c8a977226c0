/* minmax.h: unlike MIN() and MAX() of <sys/param.h>, these evaluate each argument once. */
#ifndef BASE_MINMAX_H
#define BASE_MINMAX_H
#include <stdint.h>

static inline int64_t smaller(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static inline int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static inline int64_t clamped(int64_t value, int64_t least, int64_t most)
{
    return smaller(larger(value, least), most);
}
#endif
