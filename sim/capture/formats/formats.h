/* formats.h: a file, opened by the reader for its format, which its contents decide. */
#ifndef CAPTURE_FORMATS_FORMATS_H
#define CAPTURE_FORMATS_FORMATS_H
#include "capture/formats/format.h"

struct reader {
    struct source source;
    const struct format *format;
    void *state;
    bool has_scanned, failed;
};

/* Reads the header, and so the channels. Call with the source's name, options, error and summary set. */
bool reader_open(struct reader *reader, FILE *file);

/* Has the reader look at the whole file, which may change the channels. False if it has done so, or has no
 * way to; and with `failed` set, if the file is at fault. */
bool reader_learn(struct reader *reader);

/* Reads the changes of some channels into a sink, each time from the start. What is in the sink at the end
 * stays there. */
bool reader_scan(struct reader *reader, const struct pin_map *map, struct sink *sink);

/* Also after a failure. */
void reader_close(struct reader *reader);
#endif
