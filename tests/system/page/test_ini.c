/* The page's stand-in for inih, against inih. */
#include <criterion/criterion.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int page_ini_parse_stream(ini_reader reader, void *stream, ini_handler handler, void *user);

static char *next_line(char *line, int size, void *stream)
{
    return fgets(line, size, stream);
}

static int log_entry(void *log, const char *section, const char *name, const char *value)
{
    return fprintf(log, "[%s] '%s' '%s'\n", section, name, value) && *value != 'b';
}

static void parse(int (*parser)(ini_reader, void *, ini_handler, void *), char *text, char *result,
                  size_t size)
{
    FILE *input = fmemopen(text, strlen(text), "r"), *log = fmemopen(result, size, "w");
    fprintf(log, "first bad line: %d", parser(next_line, input, log_entry, log));
    fclose(input);
    fclose(log);
}

Test(ini, random_lines_are_read_as_inih_reads_them)
{
    static const char letters[] = "aab  \t==:;#[]";
    srand(1);
    for (int round = 0; round < 20000; round++) {
        char text[64] = "", *end = text, ours[512], theirs[512];
        for (int line = 0; line < 4; line++) {
            *end++ = "aaab[[;#="[rand() % 9];
            for (int length = rand() % 10; length > 0; length--)
                *end++ = letters[rand() % (int)strlen(letters)];
            *end++ = '\n';
        }
        parse(page_ini_parse_stream, text, ours, sizeof ours);
        parse(ini_parse_stream, text, theirs, sizeof theirs);
        if (strcmp(ours, theirs) != 0)
            cr_assert_fail("%s\ngives\n%s\nand with inih\n%s", text, ours, theirs);
    }
}
