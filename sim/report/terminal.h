/* terminal.h: what a stream of text for people can show, and paragraphs that fit it. */
#ifndef REPORT_TERMINAL_H
#define REPORT_TERMINAL_H
#include <stdbool.h>
#include <stdio.h>

enum tone { TONE_PLAIN, TONE_STRONG, TONE_FAINT, TONE_GOOD, TONE_DOUBT, TONE_WARNING, TONE_BAD };

struct terminal {
    FILE *stream;
    int width; /* 80 to 100 */
    bool color, unicode;
};

struct terminal terminal_of(FILE *stream);

bool color_is_wanted(void);   /* by NO_COLOR and TERM */
bool unicode_is_wanted(void); /* unless the environment names a locale that is not UTF-8 */

/* For our own words only: users' text goes through terminal_paragraph(). */
void terminal_print(const struct terminal *terminal, enum tone tone, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Writes any text from column `indent`, where the cursor must be, wraps it to there, and ends the line. */
void terminal_paragraph(const struct terminal *terminal, int indent, const char *text);

/* The same, but cut short to one line. */
void terminal_line(const struct terminal *terminal, int indent, const char *text);

/* The length in bytes of as many whole words as fit; of part of a word, if none does. */
size_t fitting_length(const char *text, int columns);
#endif
