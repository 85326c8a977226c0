#include "report/terminal.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/error.h"
#include "base/minmax.h"
#include "base/utf8.h"
#include "report/safe_text.h"

enum { NARROWEST = 80, WIDEST = 100 };

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

bool color_is_wanted(void)
{
    const char *term = setting("TERM");
    return !setting("NO_COLOR") && term && strcmp(term, "dumb") != 0;
}

/* Containers and CI runners seldom set a locale, and nearly all of them show UTF-8. */
bool unicode_is_wanted(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = setting(variables[i]);
        if (locale) {
            const char *dot = strchr(locale, '.');
            return strncasecmp(dot ? dot + 1 : locale, "utf", 3) == 0;
        }
    }
    return true;
}

struct terminal terminal_of(FILE *stream)
{
    struct terminal terminal = {.stream = stream, .width = WIDEST, .unicode = unicode_is_wanted()};
    if (isatty(fileno(stream))) {
        struct winsize size = {0};
        ioctl(fileno(stream), TIOCGWINSZ, &size);
        terminal.width = clamped(size.ws_col, NARROWEST, WIDEST);
        terminal.color = color_is_wanted();
    }
    return terminal;
}

void terminal_print(const struct terminal *terminal, enum tone tone, const char *format, ...)
{
    static const char *const codes[] = {
        [TONE_STRONG] = "1", [TONE_FAINT] = "2",      [TONE_GOOD] = "32",
        [TONE_DOUBT] = "36", [TONE_WARNING] = "1;33", [TONE_BAD] = "1;31",
    };
    bool colored = terminal->color && tone != TONE_PLAIN;
    if (colored)
        fprintf(terminal->stream, "\033[%sm", codes[tone]);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(terminal->stream, format, arguments);
    va_end(arguments);
    if (colored)
        fputs("\033[0m", terminal->stream);
}

size_t fitting_length(const char *text, int columns)
{
    const char *next = text, *word_end = NULL;
    for (int column = 0; *next && column < columns; column++) {
        utf8_next(&next);
        if (*next == ' ')
            word_end = next;
    }
    return (size_t)((*next && word_end ? word_end : next) - text);
}

void terminal_paragraph(const struct terminal *terminal, int indent, const char *text)
{
    char *printable = printable_text(text);
    const char *rest = printable;
    do {
        size_t length = fitting_length(rest, terminal->width - indent);
        fprintf(terminal->stream, "%*s%.*s\n", rest == printable ? 0 : indent, "", (int)length, rest);
        rest += length;
        rest += strspn(rest, " ");
    } while (*rest);
    free(printable);
}

void terminal_line(const struct terminal *terminal, int indent, const char *text)
{
    static const char more[] = " ...";
    char *printable = printable_text(text);
    size_t length = fitting_length(printable, terminal->width - indent);
    if (printable[length])
        length = fitting_length(printable, terminal->width - indent - (int)strlen(more));
    fprintf(terminal->stream, "%.*s%s\n", (int)length, printable, printable[length] ? more : "");
    free(printable);
}
