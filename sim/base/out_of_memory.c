/* In a file of its own, so that the library can link another in its place. */
#include <stdio.h>
#include <stdlib.h>

#include "base/error.h"

void out_of_memory(void)
{
    fputs("out of memory\n", stderr);
    exit(EXIT_UNUSABLE);
}
