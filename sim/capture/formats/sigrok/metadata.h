/* metadata.h: the `metadata` member of a sigrok session. */
#ifndef CAPTURE_FORMATS_SIGROK_METADATA_H
#define CAPTURE_FORMATS_SIGROK_METADATA_H
#include "capture/formats/source.h"

enum { MAX_UNIT_BYTES = 64 };

struct sigrok_metadata {
    char capture_file[64];
    int unit_size;
    int64_t sample_hz;
};

/* Adds the source's channels, with their bit numbers as their sources. */
bool sigrok_read_metadata(const char *text, struct sigrok_metadata *metadata, struct source *source);
#endif
