/* header.h: a VCD's declarations, up to $enddefinitions. */
#ifndef CAPTURE_FORMATS_VCD_HEADER_H
#define CAPTURE_FORMATS_VCD_HEADER_H
#include "capture/formats/dump.h"
#include "capture/formats/text_window.h"

enum { MAX_IDENTIFIER_BYTES = 15 };

/* An identifier's place in `signals` is its channels' source. */
struct vcd_signal {
    char identifier[MAX_IDENTIFIER_BYTES + 1];
    pins_t pins; /* those that it feeds */
};

struct vcd_header {
    struct vcd_signal *signals;
    uint32_t signal_count;
    uint32_t *slots; /* a hash table of places in `signals`, plus one */
    uint32_t slot_count;
    struct tick tick;
};

/* Whether the text opens like a VCD, perhaps after a title. Only then may its header be read. */
bool vcd_matches(const struct source *source);
bool vcd_read_header(struct vcd_header *header, struct source *source);
void vcd_header_free(struct vcd_header *header);

/* NULL if it was not declared. */
struct vcd_signal *vcd_find_signal(const struct vcd_header *header, struct word identifier);

bool word_is(struct word word, const char *keyword);
#endif
