#include "capture/formats/decoded/bytes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/decoded/rows.h"

static bool has_prefix(const char *text, char letter)
{
    return text[0] == '0' && (text[1] | 0x20) == letter && isxdigit((unsigned char)text[2]);
}

enum notation notation_shown(const char *text)
{
    size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (!*text || strcasestr(text, "0x") || has_prefix(text, 'b'))
        return IN_DECIMAL;
    if (*text == QUOTE_MARK || (!text[1] && !isdigit((unsigned char)*text)))
        return IN_ASCII;
    return digits == 2 && (*text == '0' || strpbrk(text, "abcdefABCDEF")) ? IN_HEXADECIMAL : IN_DECIMAL;
}

static long read_character(const char *text)
{
    if (!strcasecmp(text, "COMMA"))
        return ',';
    if (!text[1])
        return *text == QUOTE_MARK ? '\'' : *text == QUOTE_MARK + 1 ? '"' : (unsigned char)*text;
    if (*text == '\\')
        return text[1] == 'n' ? '\n' : text[1] == 'r' ? '\r' : text[1] == 't' ? '\t' : -1;
    return *text != QUOTE_MARK               ? -1
           : text[1] == ' '                  ? ' '
           : isdigit((unsigned char)text[1]) ? strtol(text + 1, NULL, 10)
                                             : -1;
}

int read_byte(const char **text, enum notation notation)
{
    enum { LONGEST_CHARACTER = 8 };
    const char *at = *text, *both = memmem(at, strnlen(at, LONGEST_CHARACTER + 3), "(0", 2);
    char *end = NULL;
    long value = 0;
    if (both) {
        value = strtol(both + 1, NULL, 16);
    } else if (has_prefix(at, 'b') && notation != IN_HEXADECIMAL) {
        for (at += 2; *at && value >= 0 && value <= 0xff; at++)
            value = *at == ' ' ? value : (*at | 1) == '1' ? value * 2 + *at - '0' : -1;
    } else if (notation == IN_ASCII && *at && !has_prefix(at, 'x')) {
        value = read_character(at);
    } else {
        value = strtol(at, &end, notation == IN_HEXADECIMAL || has_prefix(at, 'x') ? 16 : 10);
        value = end == at || (*end && *end != ' ') ? -1 : value;
    }
    *text = end ? end + strspn(end, " ") : strchr(at, '\0');
    return value >= 0 && value <= 0xff ? (int)value : -1;
}

bool has_several_bytes(const char *text)
{
    return !has_prefix(text, 'b') && read_byte(&text, IN_HEXADECIMAL) >= 0 && *text;
}
