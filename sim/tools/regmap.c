/* regmap: turns a register package (SystemVerilog) into its C header or its part of the manual.
 *
 *     regmap header PREFIX FILE
 *     regmap markdown PREFIX FILE
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"

struct constant {
    char name[64];
    unsigned long value;
    bool hexadecimal;
    const char *meaning;
};

/* Reads "localparam TYPE NAME = VALUE;  // meaning", where VALUE is decimal or N'hHEX. */
static bool parse_constant(const char *line, struct constant *constant)
{
    const char *equals = strstr(line, " = "), *comment = strstr(line, "// ");
    if (!equals || !comment)
        return false;
    const char *name = equals;
    while (name > line && name[-1] != ' ')
        name--;
    snprintf(constant->name, sizeof constant->name, "%.*s", (int)(equals - name), name);

    char *end;
    constant->value = strtoul(equals + 3, &end, 10);
    constant->hexadecimal = strncmp(end, "'h", 2) == 0;
    if (constant->hexadecimal)
        constant->value = strtoul(end + 2, &end, 16);
    constant->meaning = comment + 3;
    return *end == ';';
}

static void print_constant(const struct constant *constant, const char *prefix, bool markdown)
{
    char value[24];
    snprintf(value, sizeof value, constant->hexadecimal ? "0x%02lx" : "%lu", constant->value);
    if (markdown)
        printf("| `%s_%s` | %s | %s |\n", prefix, constant->name, value, constant->meaning);
    else
        printf("#define %s_%s %s /* %s */\n", prefix, constant->name, value, constant->meaning);
}

static bool convert(FILE *package, const char *path, const char *prefix, bool markdown)
{
    char buffer[1024];
    bool in_table = false;
    for (int number = 1; fgets(buffer, sizeof buffer, package); number++) {
        buffer[strcspn(buffer, "\n")] = '\0';
        const char *line = buffer + strspn(buffer, " ");
        if (markdown && strncmp(line, "///", 3) == 0) {
            puts(line + (line[3] ? 4 : 3));
            in_table = false;
        } else if (strncmp(line, "localparam ", 11) == 0) {
            struct constant constant;
            if (!parse_constant(line, &constant)) {
                fprintf(stderr, "%s:%d: expected \"localparam TYPE NAME = NUMBER;  // meaning\"\n", path,
                        number);
                return false;
            }
            if (markdown && !in_table)
                puts("\n| Name | Value | Meaning |\n|---|---|---|");
            in_table = true;
            print_constant(&constant, prefix, markdown);
        }
    }
    return true;
}

int main(int argc, char **argv)
{
    if (argc != 4 || (strcmp(argv[1], "header") != 0 && strcmp(argv[1], "markdown") != 0)) {
        fputs("usage: regmap header|markdown PREFIX FILE\n", stderr);
        return EXIT_UNUSABLE;
    }
    bool markdown = strcmp(argv[1], "markdown") == 0;
    const char *prefix = argv[2], *path = argv[3];
    FILE *package = fopen(path, "r");
    if (!package) {
        perror(path);
        return EXIT_UNUSABLE;
    }
    if (!markdown)
        printf("/* Generated from %s. */\n#ifndef %s_REGS_H\n#define %s_REGS_H\n", path, prefix, prefix);
    bool converted = convert(package, path, prefix, markdown);
    puts(markdown ? "" : "#endif");
    fclose(package);
    return converted ? EXIT_CLEAN : EXIT_UNUSABLE;
}
