#include "cli/lcdrun/text.h"

#include <regex.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"

char *text_printf(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        out_of_memory();
    return text;
}

char *text_of_file(const char *path)
{
    char *text = NULL;
    size_t size = 0;
    FILE *file = fopen(path, "rb");
    bool has_text = file && getdelim(&text, &size, '\0', file) > 0;
    if (file)
        fclose(file);
    if (has_text)
        return text;
    free(text);
    return allocate(1, 1);
}

bool text_matches(const char *text, const char *pattern, char **groups, int count)
{
    enum { MOST_GROUPS = 8 };
    regex_t expression;
    regmatch_t spans[1 + MOST_GROUPS];
    if (regcomp(&expression, pattern, REG_EXTENDED | REG_ICASE) != 0)
        out_of_memory();
    bool matches = regexec(&expression, text, COUNT_OF(spans), spans, 0) == 0;
    regfree(&expression);
    for (int i = 0; matches && i < count; i++) {
        regmatch_t span = spans[1 + i];
        groups[i] =
            text_printf("%.*s", (int)(span.rm_eo - span.rm_so), span.rm_so < 0 ? "" : text + span.rm_so);
    }
    return matches;
}

const char *shell_word(const char *text)
{
    if (text_matches(text, "^[-a-z0-9_.,/=+@:]+$", NULL, 0))
        return text;
    char *word = allocate(4 * strlen(text) + 3, 1), *end = stpcpy(word, "'");
    for (; *text; text++)
        end = *text == '\'' ? stpcpy(end, "'\\''") : mempcpy(end, text, 1);
    *end = '\'';
    return word;
}
