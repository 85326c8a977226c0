/* Saves numbered records of many sizes for ever. It prints "L7." for the one that it found, "L?." if that was
 * damaged, and "S8." once it has saved the next. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "storage.h"

static struct {
    uint32_t number;
    uint8_t filling[STORAGE_MAX_BYTES - 4];
} record, wanted;

static size_t make_record(uint32_t number)
{
    size_t size = number % 16 ? number % 5 * 70 : sizeof wanted.filling;
    wanted.number = number;
    for (size_t i = 0; i < size; i++)
        wanted.filling[i] = (uint8_t)(number + i);
    return sizeof number + size;
}

/* The blanks make it wait until the full stop has left. */
int main(void)
{
    size_t size = storage_load(&record, sizeof record);
    if (size && (size != make_record(record.number) || memcmp(&record, &wanted, size) != 0))
        printf("L?.  ");
    else
        printf("L%u.  ", (unsigned)record.number);
    for (uint32_t number = record.number + 1; storage_save(&wanted, make_record(number)); number++)
        printf("S%u.  ", (unsigned)number);
    return 1;
}
