/* data_file.h: the files of constraints/ that the build embeds, and a way through their lines. */
#ifndef SPEC_DATA_FILE_H
#define SPEC_DATA_FILE_H
#include "base/error.h"

struct data_file {
    const char *path; /* "constraints/panels/bo1602d.panel" */
    const char *name; /* "bo1602d" */
    const char *text;
};

extern const struct data_file data_files[]; /* sorted by path; the last has none */

/* Among the files with an ending such as ".panel": the one at `index`, or the one called `name` in any
 * letter case. NULL if there is none. */
const struct data_file *data_file_at(const char *ending, size_t index);
const struct data_file *data_file_named(const char *ending, const char *name);

/* A list for a message: "a, b, c". */
struct choices {
    char text[1024];
};

void choices_add(struct choices *choices, const char *name);
struct choices data_file_names(const char *ending);

struct lines {
    const char *path;
    const char *rest; /* start with the whole text here */
    int number;
    char text[512];
};

/* Steps to the next line that is neither blank nor starts with one of `comment_marks`, and trims it.
 * False at the end. */
bool lines_next(struct lines *lines, const char *comment_marks);

/* Puts "PATH:LINE: " in front of the error's message. Returns false. */
bool blame_line(const char *path, int line, struct error *error);

/* Cuts the blanks off both ends, in place. */
char *trim_blanks(char *text);
#endif
