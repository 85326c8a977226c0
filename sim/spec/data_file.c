#include "spec/data_file.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define BLANKS          " \t\r"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

const struct data_file *data_file_at(const char *ending, size_t index)
{
    for (const struct data_file *file = data_files; file->path; file++)
        if (strcmp(strrchr(file->path, '.'), ending) == 0 && index-- == 0)
            return file;
    return NULL;
}

const struct data_file *data_file_named(const char *ending, const char *name)
{
    for (size_t i = 0;; i++) {
        const struct data_file *file = data_file_at(ending, i);
        if (!file || strcasecmp(file->name, name) == 0)
            return file;
    }
}

void choices_add(struct choices *choices, const char *name)
{
    size_t used = strlen(choices->text);
    snprintf(choices->text + used, sizeof choices->text - used, "%s%s", used ? ", " : "", name);
}

struct choices data_file_names(const char *ending)
{
    struct choices names = {""};
    const struct data_file *file;
    for (size_t i = 0; (file = data_file_at(ending, i)); i++)
        choices_add(&names, file->name);
    return names;
}

static size_t without_end_blanks(const char *text, size_t length)
{
    while (length && strchr(BLANKS, text[length - 1]))
        length--;
    return length;
}

char *trim_blanks(char *text)
{
    text[without_end_blanks(text, strlen(text))] = '\0';
    return text + strspn(text, BLANKS);
}

bool lines_next(struct lines *lines, const char *comment_marks)
{
    /* An embedded file is as its editor saved it. */
    if (lines->number == 0 && strncmp(lines->rest, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0)
        lines->rest += strlen(BYTE_ORDER_MARK);

    while (*lines->rest) {
        const char *start = lines->rest + strspn(lines->rest, BLANKS);
        size_t length = strcspn(start, "\n");
        lines->rest = start + length + (start[length] == '\n');
        lines->number++;

        length = without_end_blanks(start, length);
        if (length && !strchr(comment_marks, *start)) {
            snprintf(lines->text, sizeof lines->text, "%.*s", (int)length, start);
            return true;
        }
    }
    return false;
}

bool blame_line(const char *path, int line, struct error *error)
{
    return fail(error, "%s:%d: %s", path, line, error->message);
}
