/* settings.h: the INI text in an analyser's save file. This is all that the readers use of inih. */
#ifndef CAPTURE_FORMATS_SETTINGS_H
#define CAPTURE_FORMATS_SETTINGS_H
#include "capture/formats/source.h"

struct settings {
    struct source *source;
    const char *member;  /* for messages */
    const char *section; /* the others are passed over */
    bool (*take)(struct settings *settings, const char *key, const char *value);
    void *context;

    const char *rest;
    unsigned line;
    bool failed;
};

/* Call with the first group of members set, and the rest zero. */
bool settings_read(struct settings *settings, const char *text);

/* For `take` to return. */
bool settings_refuse(struct settings *settings, const char *expected, const char *found);
#endif
