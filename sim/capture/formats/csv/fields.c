#include "capture/formats/csv/fields.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/minmax.h"
#include "capture/formats/numbers.h"
#include "capture/words.h"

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
    static const char *const chatter[] = {
        "$finish", "$stop", "VCD info", "FST info", "simulation finished", "simulation stopped", NULL};
    while (*line == ' ')
        line++;
    if (isdigit((unsigned char)line[*line == '-']))
        return false;
    if (!*line || strncmp(line, "```", 3) == 0)
        return true;
    const char *first = line + strspn(line, " \t\"");
    bool spreadsheet_error =
        first[0] == '#' && first[1] != ' ' && strchr("!?A#", first[strcspn(first, ",;\t\"") - 1]);
    bool row_without_time = first[0] == ';' && !first[strspn(first, "01 \t\";")];
    return !line[strspn(line, " \t\",;|")] ||
           ((*first == ';' || *first == '#') && !spreadsheet_error && !row_without_time) ||
           mentions_any(line, chatter);
}

/* The next word of a row with keys; a bit range stays with its name. */
static char *next_token(char **rest)
{
    static const char gaps[] = " \t,;|=:@\"";
    char *start = *rest + strspn(*rest, gaps), *end = start += *start == '[';
    start = end += strspn(end, " ");
    for (bool in_range = false; *end && (in_range || (!strchr(gaps, *end) && *end != ']')); end++)
        in_range = *end == '[' || (in_range && *end != ']');
    *rest = end + (*end != '\0');
    *end = '\0';
    return *start ? start : NULL;
}

/* Joins "100" and the "ns" that follows it in the same line. */
static bool join_unit(char *time, char *next)
{
    int exponent;
    if (!next || !next[0] || !next[1] || !time_unit_exponent(next, &exponent))
        return false;
    memmove(time + strlen(time), next, strlen(next) + 1);
    return true;
}

/* Gives the time and the values, and in `keys` their names. */
static bool split_keyed(char *line, struct csv_fields *fields, const char **keys, int most_keys)
{
    char *rest = line + (*line == '#'), *word = next_token(&rest);
    keys[0] = "time";
    for (int i = 0; i < 2 && word && !isdigit((unsigned char)*word); i++, word = next_token(&rest)) {
        if (strcasecmp(word, "at") && strcasecmp(word, "t") && !strcasestr(word, "time") &&
            strncasecmp(word, "t_", 2))
            return false;
        keys[0] = strcasecmp(word, "at") ? word : keys[0];
    }
    if (!word || !isdigit((unsigned char)*word))
        return false;
    fields->list[0] = word;
    if (join_unit(fields->list[0], word = next_token(&rest)))
        word = next_token(&rest);
    for (fields->count = 1; word && fields->count < MAX_COLUMNS; word = next_token(&rest)) {
        if (isdigit((unsigned char)*word) || !(fields->list[fields->count] = next_token(&rest)))
            break;
        if (fields->count < most_keys)
            keys[fields->count] = word;
        fields->count++;
    }
    return fields->count > 1;
}

bool csv_take_keys(char *line, struct csv_dialect *dialect, char *heading)
{
    struct csv_fields fields;
    const char *keys[MAX_COLUMNS];
    int signs = 0, levels = 0;
    for (const char *at = line; (at = strpbrk(at, "=:")); at++)
        signs++;
    if (signs < 2 || !split_keyed(line, &fields, keys, MAX_COLUMNS))
        return false;
    for (int i = 1; i < fields.count; i++)
        levels += csv_level(fields.list[i]) != NOT_A_LEVEL;
    if (levels < 2 || signs < fields.count - 1)
        return false;
    *dialect = (struct csv_dialect){.delimiter = ',', .keys = fields.count - 1};
    snprintf(dialect->first_key, sizeof dialect->first_key, "%s", keys[1]);
    for (int i = 0; i < fields.count; i++)
        heading = stpcpy(stpcpy(heading, i ? "," : ""), keys[i]);
    return true;
}

bool csv_split_row(char *line, const struct csv_dialect *dialect, struct csv_fields *fields)
{
    const char *keys[2];
    if (dialect->keys)
        return split_keyed(line, fields, keys, COUNT_OF(keys)) &&
               strncmp(keys[1], dialect->first_key, sizeof dialect->first_key - 1) == 0;
    if (csv_is_remark(line))
        return false;
    csv_split(line, dialect->delimiter, fields);
    if (dialect->delimiter == ' ' && fields->count > 2 && fields->count <= MAX_COLUMNS &&
        isdigit((unsigned char)*fields->list[0]) && join_unit(fields->list[0], fields->list[1]))
        memmove(fields->list + 1, fields->list + 2, (size_t)(--fields->count - 1) * sizeof *fields->list);
    return true;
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
