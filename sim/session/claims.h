/* claims.h: the files that a command reads and writes, so that none is written over another. */
#ifndef SESSION_CLAIMS_H
#define SESSION_CLAIMS_H
#include <sys/types.h>

#include "base/error.h"

enum { MAX_CLAIMS = 1024 };

struct claim {
    const char *option; /* NULL for an input */
    const char *path;
    dev_t device;
    ino_t inode;        /* of the file; of its folder, if it does not exist yet */
    char new_name[256]; /* within that folder; empty if the file exists */
};

struct claims {
    int count;
    struct claim claims[MAX_CLAIMS];
};

/* Neither changes an existing file, nor leaves a new one. "-" is standard input or output. */
bool claim_input(struct claims *claims, const char *path, struct error *error);
bool claim_output(struct claims *claims, const char *option, const char *path, struct error *error);

bool is_standard_output(const char *path); /* "-", or another name for it such as /dev/stdout */
#endif
