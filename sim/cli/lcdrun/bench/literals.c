#include "cli/lcdrun/bench/literals.h"

#include <ctype.h>
#include <string.h>

#include "base/error.h"
#include "cli/lcdrun/text.h"

/* Quotes make text of what looks like a number. */
static const char *unquoted(const char *value)
{
    char *inside;
    return text_matches(value, "^\"(.*)\"$", &inside, 1) ? inside : value;
}

/* bits = bits * base + digit. False if that overflows. */
static bool shift_in(char *bits, int width, int base, int digit)
{
    for (int i = width - 1; i >= 0; i--) {
        digit += (bits[i] - '0') * base;
        bits[i] = (char)('0' + digit % 2);
        digit /= 2;
    }
    return !digit;
}

const char *bits_of_value(const char *value, int width)
{
    static const struct {
        const char *form; /* the last group has the digits */
        int base;
    } numbers[] = {
        {"^(0x|[0-9]*'h)([0-9a-f_]+)$", 16},
        {"^(0b|[0-9]*'b)([01_]+)$", 2},
        {"^([0-9]*'d)?([0-9][0-9_]*)$", 10},
    };
    char *bits = memset(allocate((size_t)width + 1, 1), '0', (size_t)width), *groups[2];
    bool fits = true;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        if (!text_matches(value, numbers[i].form, groups, 2))
            continue;
        for (const char *digit = groups[1]; *digit; digit++)
            if (*digit != '_')
                fits &= shift_in(bits, width, numbers[i].base,
                                 isdigit(*digit) ? *digit - '0' : tolower(*digit) - 'a' + 10);
        return fits ? bits : NULL;
    }
    for (const char *next = unquoted(value); *next; next++)
        fits &= shift_in(bits, width, 256, (unsigned char)*next);
    return fits ? bits : NULL;
}

static bool is_graphic(char character)
{
    return character >= ' ' && character <= '~';
}

const char *verilog_string(const char *text)
{
    const char *string = "";
    for (; *text; text++)
        string = is_graphic(*text) && !strchr("\"\\`", *text)
                     ? text_printf("%s%c", string, *text)
                     : text_printf("%s\\%03o", string, (unsigned char)*text);
    return text_printf("\"%s\"", string);
}

const char *verilog_literal(const char *value)
{
    char *digits;
    if (text_matches(value, "^0x([0-9a-f_]+)$", &digits, 1))
        return text_printf("'h%s", digits);
    bool is_number = text_matches(
        value, "^-?([0-9][0-9_]*(\\.[0-9]+)?(e[-+]?[0-9]+)?|[0-9]*'s?[bodh][0-9a-f_]+)$", NULL, 0);
    return is_number ? value : verilog_string(unquoted(value));
}

/* An escaped name runs to the next blank, and the simulators list none that holds one. */
const char *verilog_name(const char *name, bool is_escaped)
{
    return is_escaped || !text_matches(name, "^[a-z_][a-z0-9_$]*$", NULL, 0) ? text_printf("\\%s ", name)
                                                                             : name;
}

const char *vhdl_string(const char *text)
{
    const char *string = "";
    for (; *text; text++)
        string = !is_graphic(*text)
                     ? text_printf("%s\" & character'val(%d) & \"", string, (unsigned char)*text)
                     : text_printf("%s%c%s", string, *text, *text == '"' ? "\"" : "");
    return text_printf("\"%s\"", string);
}

const char *vhdl_literal(const char *value)
{
    return text_matches(value, "^(-?[0-9][0-9_.]*( [a-z]+)?|[a-z][a-z0-9_]*|'[ -~]')$", NULL, 0)
               ? value
               : vhdl_string(unquoted(value));
}
