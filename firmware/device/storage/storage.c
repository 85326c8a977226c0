#include "storage.h"

#include "gpio.h"
#include "storage/records.h"

/* On a v1.1a board its pin also selects the optional PSRAM, which is on the flash's lines. */
enum { GREEN_LED = 2 };

static struct records records;

bool storage_save(const void *data, size_t size)
{
    leds_keep_off(GREEN_LED);
    bool saved = records_save(&records, data, size);
    leds_keep_off(0);
    return saved;
}

size_t storage_load(void *data, size_t capacity)
{
    leds_keep_off(GREEN_LED);
    size_t size = records_load(&records, data, capacity);
    leds_keep_off(0);
    return size;
}
