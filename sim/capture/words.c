#include "capture/words.h"

#include <ctype.h>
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
    if (!length || strchr(word, ' '))
        return false;
    for (const char *at = list; (at = strchr(at + 1, tolower((unsigned char)*word)));)
        if (at[-1] == ' ' && strncasecmp(at, word, length) == 0 && at[length] == ' ')
            return true;
    return false;
}

double volts_of_unit(const char *unit)
{
    return is_among(unit, " v (v) [v] volt volts value ") ? 1 : is_among(unit, " mv (mv) [mv] ") ? 1e-3 : 0;
}

double take_volts_unit(char *name)
{
    char *end = name + strlen(name), *start = end;
    while (start > name && !strchr(" ([", start[-1]))
        start--;
    start -= start > name && start[-1] != ' ';
    if (end - name == 4 && strncasecmp(name, "CH", 2) == 0 && isdigit((unsigned char)name[2]))
        start = end - 1;
    double volts = start > name && strcasecmp(start, "value") != 0 ? volts_of_unit(start) : 0;
    if (!volts)
        return 0;
    if (start - name > 4 && strncasecmp(start - 4, " in ", 4) == 0)
        start -= 4;
    while (start > name + 1 && start[-1] == ' ')
        start--;
    *start = '\0';
    return volts;
}
