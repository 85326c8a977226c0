#include "capture/words.h"

#include <string.h>
#include <strings.h>

bool mentions_any(const char *text, const char *const *list)
{
    while (*list && !strcasestr(text, *list))
        list++;
    return *list != NULL;
}

bool is_among(const char *word, const char *list)
{
    size_t length = strlen(word);
    for (const char *start = list + 1, *end; (end = strchr(start, ' ')); start = end + 1)
        if ((size_t)(end - start) == length && strncasecmp(start, word, length) == 0)
            return true;
    return false;
}
