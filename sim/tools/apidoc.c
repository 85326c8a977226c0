/* apidoc.c: the API reference, from the headers that are named. A comment that opens a paragraph becomes
 * prose, and the declarations are kept as they are written. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text_input.h"

enum { MOST_HEADER_BYTES = 1 << 20 };

static bool in_code;

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *after(const char *text, const char *mark)
{
    const char *found = strstr(text, mark);
    return found ? found + strlen(mark) : text + strlen(text);
}

/* The capital keeps the tests from building the block as an app. */
static void set_code(bool code)
{
    if (code != in_code)
        fputs(code ? "\n```C\n" : "```\n", stdout);
    in_code = code;
}

static const char *print_comment(const char *text)
{
    set_code(false);
    putchar('\n');
    for (; *text && !starts_with(text + strspn(text, " \n"), "*/"); text++) {
        if (strchr("*\\<[`", *text))
            putchar('\\');
        putchar(*text);
        if (starts_with(text, "\n * "))
            text += 3;
        else if (starts_with(text, "\n *\n"))
            text += 2;
    }
    putchar('\n');
    return after(after(text, "*/"), "\n");
}

static bool is_include_guard(const char *line)
{
    return starts_with(line, "#define ") && strncmp(after(line, "\n") - 3, "_H\n", 3) == 0;
}

static void print_header(const char *name, char *text)
{
    printf("\n## `%s`\n", name);
    char *summary = text + (after(text, ".h: ") - text);
    *summary = (char)toupper((unsigned char)*summary);
    const char *line = print_comment(summary);
    for (bool opens_paragraph = true; *line;) {
        const char *next = after(line, "\n");
        if (*line == '\n') {
            opens_paragraph = true;
        } else if (starts_with(line, "#ifdef __cplusplus")) {
            next = after(line, "#endif\n");
        } else if (opens_paragraph && starts_with(line, "/* ")) {
            next = print_comment(line + strlen("/* "));
        } else if (*line != '#' || (starts_with(line, "#define ") && !is_include_guard(line))) {
            if (in_code && opens_paragraph)
                putchar('\n');
            set_code(true);
            fwrite(line, 1, (size_t)(next - line), stdout);
            opens_paragraph = false;
        }
        line = next;
    }
    set_code(false);
}

/* As an app includes it. */
static const char *include_name(const char *path)
{
    static const char *const searched[] = {"firmware/soc/", "firmware/device/", "firmware/"};
    for (size_t i = 0; i < COUNT_OF(searched); i++)
        if (starts_with(path, searched[i]))
            return path + strlen(searched[i]);
    return path;
}

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        struct error error;
        char *text = text_read_file(argv[i], MOST_HEADER_BYTES, &error);
        if (!text) {
            fprintf(stderr, "apidoc: %s\n", error.message);
            return EXIT_UNUSABLE;
        }
        print_header(include_name(argv[i]), text);
        free(text);
    }
    return EXIT_CLEAN;
}
