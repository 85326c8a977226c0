#include "cli/page/seam/ini.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LINE_SIZE = 200, SECTION_SIZE = 50 }; /* as in inih */

static char *trimmed(char *text)
{
    for (char *end = text + strlen(text); end > text && isspace((unsigned char)end[-1]);)
        *--end = '\0';
    while (isspace((unsigned char)*text))
        text++;
    return text;
}

/* The first of `stops`, or a ';' after a blank, or the end. */
static char *find_stop(char *text, const char *stops)
{
    for (bool after_blank = false; *text && !strchr(stops, *text) && !(after_blank && *text == ';'); text++)
        after_blank = isspace((unsigned char)*text);
    return text;
}

static bool take_line(char *line, char *section, ini_handler handler, void *user)
{
    if (!*line || *line == ';' || *line == '#')
        return true;
    bool is_section = *line == '[';
    char *stop = is_section ? find_stop(line + 1, "]") : find_stop(line, "=:");
    if (!*stop || *stop == ';')
        return false;
    *stop = '\0';
    if (is_section) {
        snprintf(section, SECTION_SIZE, "%.*s", SECTION_SIZE - 1, line + 1);
        return true;
    }
    *find_stop(stop + 1, "") = '\0';
    return handler(user, section, trimmed(line), trimmed(stop + 1));
}

int ini_parse_stream(ini_reader reader, void *stream, ini_handler handler, void *user)
{
    char line[LINE_SIZE], section[SECTION_SIZE] = "";
    int bad_line = 0;
    for (int number = 1; reader(line, sizeof line, stream); number++)
        if (!take_line(trimmed(line), section, handler, user) && !bad_line)
            bad_line = number;
    return bad_line;
}
