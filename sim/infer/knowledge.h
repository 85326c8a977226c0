/* knowledge.h: what the reports say of how much an input has established. */
#ifndef INFER_KNOWLEDGE_H
#define INFER_KNOWLEDGE_H
#include "base/utf8.h"
#include "model/views.h"

enum fact {
    FACT_ADDRESS,
    FACT_SHIFT,
    FACT_ENTRY_MODE,
    FACT_LINES,
    FACT_TABLE,
    FACT_DISPLAY, /* on or off */
    FACT_DRIVE,
    FACT_COUNT
};

enum {
    DDRAM_CELLS = 2 * LINE_LENGTH,
    MOST_UNPLACED = 6
}; /* for each of two controllers, its lines and one more */

/* Text that has no known place on the glass. */
struct unplaced {
    int address;    /* in DDRAM, if only the shift is unknown; otherwise -1 */
    uint64_t count; /* of its characters; the text has no more than DDRAM holds */
    char text[DDRAM_CELLS * UTF8_MAX_BYTES + 1];
};

struct knowledge {
    const char *facts[FACT_COUNT]; /* "shown", "assumed" or "unknown"; NULL if the chip has no such thing */
    unsigned glyphs;               /* a bit for each that the input defines */
    size_t unplaced_count;
    struct unplaced unplaced[MOST_UNPLACED];
};

const char *fact_name(enum fact fact);
#endif
