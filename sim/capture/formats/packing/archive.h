/* archive.h: a capture that is a zip archive. This is all that the readers use of libzip. */
#ifndef CAPTURE_FORMATS_PACKING_ARCHIVE_H
#define CAPTURE_FORMATS_PACKING_ARCHIVE_H
#include "capture/formats/source.h"

enum { MEMBER_NAME_SIZE = 96, MAX_METADATA_BYTES = 1 << 16 };

bool is_archive(const struct source *source);

/* Sets source->archive. */
bool archive_open(struct source *source);
void archive_close(struct source *source);

/* What a member says that it unpacks to, or -1 if there is none. */
int64_t archive_size_of(const struct source *source, const char *name);
bool archive_has(const struct source *source, const char *name);

int64_t archive_count_starting(const struct source *source, const char *prefix);

/* A small member as clean text, for the caller to free. */
char *archive_text(const struct source *source, const char *name);

struct archive_member {
    const struct source *source;
    struct zip_file *file; /* NULL while it is closed */
    int64_t left;
    char name[MEMBER_NAME_SIZE];
};

bool member_open(struct archive_member *member, const struct source *source, const char *name);
void member_close(struct archive_member *member);

/* Gives fewer than `room` bytes only at the end, and -1 after a failure. */
int64_t member_read(struct archive_member *member, void *bytes, size_t room);
#endif
