/* A panel file is read in two passes. inih first finds each key's value; the values are then applied
 * in the order of panel_keys, so that the order of the lines does not matter. */
#include "spec/panel_file.h"

#include <ctype.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "spec/data_file.h"
#include "spec/panel_keys.h"

enum { FORMAT = 1, MOST_LINE_BYTES = 190 }; /* inih's buffer holds 200 */

struct setting {
    int line; /* 0 if the file does not give the key */
    char value[MOST_LINE_BYTES + 1];
};

struct scan {
    struct lines lines;
    struct setting format, settings[PANEL_KEY_COUNT];
    bool awaiting_key; /* inih has been given a line, and has not yet found a key in it */
    int mistake_line;  /* of the first; the scan goes on, in case the format explains it */
    struct error mistake;
};

static void note_mistake(struct scan *scan, const struct error *mistake)
{
    if (!scan->mistake_line) {
        scan->mistake_line = scan->lines.number;
        scan->mistake = *mistake;
    }
}

/* inih knows only ';'. A '#' after the value counts if a blank follows it, which spares colours. */
static void cut_comment(char *line)
{
    for (char *c = line + 1; *c; c++) {
        if (isblank((unsigned char)c[-1]) && (*c == ';' || (*c == '#' && isblank((unsigned char)c[1])))) {
            *c = '\0';
            trim_blanks(line);
            return;
        }
    }
}

static bool check_line(const char *line, struct error *error)
{
    if (strlen(line) > MOST_LINE_BYTES)
        return fail(error, "the line is longer than %d bytes", MOST_LINE_BYTES);
    for (const char *c = line; *c; c++)
        if (iscntrl((unsigned char)*c) && *c != '\t')
            return fail(error, "the line holds the control character 0x%02X", *c);
    if (*line == '[' && strcasecmp(line, "[panel]") != 0)
        return fail(error, "unknown section %s; the only one is [panel], and it may be left out", line);
    return true;
}

/* inih's reader. Trimmed lines keep it from taking an indented key for more of the value above. */
static char *feed_line(char *buffer, int size, void *context)
{
    struct scan *scan = context;
    struct error mistake;
    if (scan->awaiting_key) {
        fail(&mistake, "expected 'key = value', not '%s'", scan->lines.text);
        note_mistake(scan, &mistake);
    }
    while (lines_next(&scan->lines, ";#")) {
        cut_comment(scan->lines.text);
        if (check_line(scan->lines.text, &mistake)) {
            scan->awaiting_key = scan->lines.text[0] != '[';
            snprintf(buffer, (size_t)size, "%.*s", MOST_LINE_BYTES, scan->lines.text);
            return buffer;
        }
        note_mistake(scan, &mistake);
    }
    return NULL;
}

static bool is_key(const char *key, const char *text)
{
    for (; *key; key++, text++)
        if (*key != (*text == '_' ? '-' : tolower((unsigned char)*text)))
            return false;
    return !*text;
}

static struct setting *find_setting(struct scan *scan, const char *name, struct error *error)
{
    if (is_key("format", name))
        return &scan->format;
    struct choices names = {"format"};
    for (size_t i = 0; i < PANEL_KEY_COUNT; i++) {
        if (is_key(panel_keys[i].name, name))
            return &scan->settings[i];
        choices_add(&names, panel_keys[i].name);
    }
    fail(error, "unknown key '%s'; the keys are %s", name, names.text);
    return NULL;
}

static bool store(struct scan *scan, const char *name, const char *value, struct error *error)
{
    struct setting *setting = find_setting(scan, name, error);
    if (!setting)
        return false;
    if (setting->line)
        return fail(error, "'%s' was already given on line %d", name, setting->line);
    int length = (int)strlen(value);
    int quotes = length >= 2 && value[0] == '"' && value[length - 1] == '"';
    snprintf(setting->value, sizeof setting->value, "%.*s", length - 2 * quotes, value + quotes);
    setting->line = scan->lines.number;
    return true;
}

static int take_key(void *context, const char *section, const char *name, const char *value)
{
    (void)section;
    struct scan *scan = context;
    struct error mistake;
    scan->awaiting_key = false;
    if (!store(scan, name, value, &mistake))
        note_mistake(scan, &mistake);
    return true;
}

static bool check_format(const char *value, struct error *error)
{
    int format, end = 0;
    if (sscanf(value, "%9d%n", &format, &end) != 1 || value[end] || format < 1)
        return fail(error, "'%s' is not a format; write 'format = %d'", value, FORMAT);
    if (format > FORMAT)
        return fail(error, "format %d needs a newer icelcd; version %s reads format %d", format,
                    ICELCD_VERSION, FORMAT);
    return true;
}

static bool scan_file(struct scan *scan, struct error *error)
{
    const char *path = scan->lines.path;
    ini_parse_stream(feed_line, scan, take_key, scan);
    if (scan->format.line && !check_format(scan->format.value, error))
        return blame_line(path, scan->format.line, error);
    if (scan->mistake_line) {
        *error = scan->mistake;
        return blame_line(path, scan->mistake_line, error);
    }
    return scan->format.line ||
           fail(error, "%s: 'format' is missing; start with 'format = %d'", path, FORMAT);
}

/* Text pasted from a web page has no-break spaces. The caller frees the copy. */
static char *with_plain_spaces(const char *text)
{
    char *copy = allocate(strlen(text) + 1, 1);
    for (char *next = copy; *text; next++) {
        bool no_break = strncmp(text, "\u00a0", 2) == 0;
        *next = no_break ? ' ' : *text;
        text += 1 + no_break;
    }
    return copy;
}

bool panel_file_parse(chip_list *chips, const char *path, const char *text, struct panel *panel,
                      struct error *error)
{
    char *plain = with_plain_spaces(text);
    struct scan scan = {.lines = {.path = path, .rest = plain}};
    bool scanned = scan_file(&scan, error);
    free(plain);
    if (!scanned)
        return false;

    struct panel_draft draft = {.panel = panel, .path = path, .chips = chips};
    *panel = (struct panel){0};
    for (size_t i = 0; i < PANEL_KEY_COUNT; i++) {
        const struct setting *setting = &scan.settings[i];
        if (!panel_key_apply(&panel_keys[i], setting->line ? setting->value : NULL, &draft, error))
            return setting->line ? blame_line(path, setting->line, error)
                                 : fail(error, "%s: %s", path, error->message);
    }
    return true;
}
