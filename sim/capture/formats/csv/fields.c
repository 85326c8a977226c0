#include "capture/formats/csv/fields.h"

#include <string.h>
#include <strings.h>

#include "base/minmax.h"
#include "capture/formats/numbers.h"

#define NO_BREAK_SPACE "\u00a0"

static char *skip_blanks(char *at, char delimiter)
{
    for (;; at++) {
        if (at[0] == NO_BREAK_SPACE[0] && at[1] == NO_BREAK_SPACE[1])
            at++;
        else if (*at != ' ' && (*at != '\t' || delimiter == '\t'))
            return at;
    }
}

static char *trim_end(const char *start, char *end)
{
    for (;; end--) {
        if (end - start >= 2 && end[-2] == NO_BREAK_SPACE[0] && end[-1] == NO_BREAK_SPACE[1])
            end--;
        else if (end == start || (end[-1] != ' ' && end[-1] != '\t'))
            return end;
    }
}

/* Closes up the quoted text at `*at`, moves past it, and gives where it now ends. */
static char *unquote(char **at)
{
    char *in = *at, *out = *at, quote = *in++;
    for (; *in && (*in != quote || *++in == quote); in++)
        *out++ = *in;
    *at = in;
    return out;
}

void csv_split(char *line, char delimiter, struct csv_fields *fields)
{
    fields->count = 0;
    char *at = line;
    for (int column = 0;; column++) {
        char *start = at = skip_blanks(at, delimiter);
        char *end = *at == '"' || *at == '\'' ? unquote(&at) : at;
        while (*at && *at != delimiter)
            *end++ = *at++;
        bool last = !*at++;
        *trim_end(start, end) = '\0';
        start = skip_blanks(start, delimiter);
        if (column < MAX_COLUMNS)
            fields->list[column] = start;
        if (*start)
            fields->count = smaller(column, MAX_COLUMNS) + 1;
        if (last)
            return;
    }
}

bool csv_is_remark(const char *line)
{
    if (*line >= '0' && *line <= '9')
        return false;
    const char *first = line + strspn(line, " \t\"");
    bool spreadsheet_error =
        first[0] == '#' && first[1] != ' ' && strchr("!?A#", first[strcspn(first, ",;\t\"") - 1]);
    bool row_without_time = first[0] == ';' && !first[strspn(first, "01 \t\";")];
    return !line[strspn(line, " \t\",;|")] ||
           ((*first == ';' || *first == '#') && !spreadsheet_error && !row_without_time);
}

enum level csv_level(const char *field)
{
    if (field[0] && !field[1])
        return field[0] == '-' ? NOT_A_LEVEL : level_of(field[0]);
    if (!strcasecmp(field, "true") || !strcasecmp(field, "high"))
        return LEVEL_HIGH;
    if (!strcasecmp(field, "false") || !strcasecmp(field, "low"))
        return LEVEL_LOW;
    struct decimal number;
    int64_t millionths;
    if (!read_decimal(&field, false, &number) || *field || !scale_decimal(number, 1, 6, 1000000, &millionths))
        return NOT_A_LEVEL;
    return millionths == 0 ? LEVEL_LOW : millionths == 1000000 ? LEVEL_HIGH : NOT_A_LEVEL;
}
