#include "storage.h"

#include "storage/records.h"

static struct records records;

bool storage_save(const void *data, size_t size)
{
    return records_save(&records, data, size);
}

size_t storage_load(void *data, size_t capacity)
{
    return records_load(&records, data, capacity);
}
