/* bytes.h: a byte in a table, in whichever radix the analyser was set to. */
#ifndef CAPTURE_FORMATS_DECODED_BYTES_H
#define CAPTURE_FORMATS_DECODED_BYTES_H
#include <stdbool.h>

/* How to take a byte with no prefix. The later wins, if a table has signs of several. */
enum notation { IN_DECIMAL, IN_HEXADECIMAL, IN_ASCII, NOTATION_COUNT };

enum notation notation_shown(const char *text);

/* Reads "0x38", "'8' (0x38)", "0b0011 1000", "56" or "8", and moves past it to the next, if there are
 * several. Gives -1 if it is no byte. */
int read_byte(const char **text, enum notation notation);
bool has_several_bytes(const char *text);
#endif
