/* storage.h: one record that outlasts power cuts and `make flash`. A cut during a save leaves the old record
 * or the new one, whole. Interrupts are served throughout. Not for interrupt handlers. */
#ifndef STORAGE_H
#define STORAGE_H
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { STORAGE_MAX_BYTES = 2048 };

/* True once it has been read back. Saving what is there already writes nothing, and a size of 0 forgets the
 * record. False if it is too large, if the flash fails, or if the record there is of a later format. */
bool storage_save(const void *data, size_t size);

/* Gives the record's size, and copies as much of it as fits. 0, and no change, if none was saved. */
size_t storage_load(void *data, size_t capacity);

#ifdef __cplusplus
}
#endif
#endif
