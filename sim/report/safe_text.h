/* safe_text.h: keeps users' text as text, whatever bytes it holds. */
#ifndef REPORT_SAFE_TEXT_H
#define REPORT_SAFE_TEXT_H
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

void put_character(FILE *stream, uint32_t character);

/* False for what a terminal would obey, what reorders the text around it, and what XML forbids. */
bool is_printable(int32_t character);

/* Copies for the caller to free. The first only replaces malformed bytes, by U+FFFD; the second spells
 * out all that is not printable, as \x1b or \u202e. */
char *valid_text(const char *text);
char *printable_text(const char *text);

void put_printable(FILE *stream, const char *text);
void put_complaint(const char *program,
                   const char *message);         /* on standard error; it may have several lines */
void put_markup(FILE *stream, const char *text); /* for XML and HTML, in an element or an attribute */
#endif
