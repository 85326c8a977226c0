/* format.h: a kind of capture file. Each defines a `const struct format NAME_format`, and has a line in
 * formats.c. */
#ifndef CAPTURE_FORMATS_FORMAT_H
#define CAPTURE_FORMATS_FORMAT_H
#include "capture/formats/source.h"

/* What is opened for a format, before it is asked whether it matches. */
enum container {
    IN_BYTES, /* only source->head */
    IN_ZIP,   /* source->archive */
    IN_TEXT,  /* source->text, with its first block read: clean UTF-8, whatever the file's encoding */
};

struct format {
    const char *name;      /* as in "Read as VCD" and "this is gzip data" */
    const char *listed_as; /* as in "expected a VCD or a CSV"; NULL leaves it out */
    enum container container;
    bool (*matches)(const struct source *source); /* consumes nothing */

    /* A format with no read_header is refused, with this cure if it has one. */
    const char *cure;

    size_t state_size;
    bool (*read_header)(void *state, struct source *source);
    /* Reads all the rows for what the header does not say, and sets source->learned, with which the header is
     * then read again. May be NULL. */
    bool (*learn)(void *state);
    bool (*read_changes)(void *state, const struct pin_map *map);
    void (*release)(void *state); /* also after a failure; may be NULL */
};
#endif
