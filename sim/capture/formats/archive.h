/* archive.h: a capture that is a zip archive. */
#ifndef CAPTURE_FORMATS_ARCHIVE_H
#define CAPTURE_FORMATS_ARCHIVE_H
#include "capture/formats/source.h"

bool is_archive(const struct source *source);

/* Sets source->archive. */
bool archive_open(struct source *source);
void archive_close(struct source *source);

bool archive_has(const struct source *source, const char *member);
#endif
