#include <criterion/criterion.h>
#include <string.h>

#include "session/arguments.h"
#include "support/command.h"

/* What was read, as "OPTION=VALUE ... | OPERAND ...", or the refusal. */
static const char *read_line(const char *line)
{
    static const struct option options[] = {{"png", required_argument, NULL, 300},
                                            {"png-scale", required_argument, NULL, 301},
                                            {"panel", required_argument, NULL, 302},
                                            {"help", no_argument, NULL, 'h'},
                                            {0}};
    char copy[200], *words[101];
    struct error error;
    struct arguments arguments = {.hint = "HINT", .options = options, .words = words};
    if ((arguments.count = split_arguments(strcpy(copy, line), words, &error)) < 0)
        return text_of("%s", error.message);
    const char *seen = "";
    for (int id; (id = arguments_next(&arguments, &error)) != ARGUMENTS_END;) {
        if (id == ARGUMENTS_REFUSED)
            return text_of("%s", error.message);
        seen = text_of("%s%d=%s ", seen, id, arguments.value ? arguments.value : "");
    }
    seen = text_of("%s|", seen);
    for (int i = 0; i < arguments.operand_count; i++)
        seen = text_of("%s <%s>", seen, words[i]);
    return seen;
}

Test(arguments, are_read_as_a_shell_and_getopt_would)
{
    static const struct {
        const char *line, *seen;
    } cases[] = {
        {"", "|"},
        {" a --panel x\t- --png=b=c -h z\n", "302=x 300=b=c 104= | <a> <-> <z>"},
        {"--pan -5ms -- --png", "302=-5ms | <--png>"},
        {"--png 'a \"b\\' \"c \\\"d\\e\" f\\ g ''", "300=a \"b\\ | <c \"d\\e> <f g> <>"},
        {"--p x", "'--p' could be --png or --panel"},
        {"--=x", "unknown option '--=x'; HINT lists the options"},
        {"--png 'a b", "a quote is not closed in the option a b"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(read_line(cases[i].line), cases[i].seen, "%s", read_line(cases[i].line));
}
