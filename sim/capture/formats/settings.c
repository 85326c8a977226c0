#include "capture/formats/settings.h"

#include <ini.h>
#include <string.h>
#include <strings.h>

bool settings_refuse(struct settings *settings, const char *expected, const char *found)
{
    if (!settings->failed)
        source_fail(settings->source, 0, "%s, line %u: expected %s, found '%.40s'", settings->member,
                    settings->line, expected, found);
    settings->failed = true;
    return false;
}

/* Old files indent some keys, which inih would take as more of the line before. */
static char *next_line(char *line, int size, void *context)
{
    struct settings *settings = context;
    const char *start = settings->rest + strspn(settings->rest, " \t");
    if (!*start || settings->failed)
        return NULL;
    size_t length = strcspn(start, "\n");
    settings->rest = start + length + (start[length] != '\0');
    settings->line++;
    if (length + 2 >= (size_t)size) {
        settings_refuse(settings, "a shorter line", start);
        return NULL;
    }
    memcpy(line, start, length);
    strcpy(line + length, "\n");
    return line;
}

static int take_entry(void *context, const char *section, const char *key, const char *value)
{
    struct settings *settings = context;
    return strcasecmp(section, settings->section) != 0 || !key || !value ||
           settings->take(settings, key, value);
}

bool settings_read(struct settings *settings, const char *text)
{
    settings->rest = text;
    int bad_line = ini_parse_stream(next_line, settings, take_entry, settings);
    return !settings->failed &&
           (!bad_line || source_fail(settings->source, 0, "%s, line %d: expected [section] or key=value",
                                     settings->member, bad_line));
}
