#include "session/arguments.h"

#include <ctype.h>
#include <string.h>

static const struct option *refuse_unknown(const struct arguments *arguments, const char *word,
                                           struct error *error)
{
    fail(error, "unknown option '%s'; %s lists the options", word, arguments->hint);
    return NULL;
}

static const struct option *short_option(const struct arguments *arguments, const char *word,
                                         struct error *error)
{
    for (const struct option *option = arguments->options; option->name; option++)
        if (option->val == word[1] && !word[2])
            return option;
    return refuse_unknown(arguments, word, error);
}

static const struct option *long_option(const struct arguments *arguments, const char *word,
                                        struct error *error)
{
    const char *name = word + 2;
    size_t length = strcspn(name, "=");
    const struct option *found = NULL, *rival = NULL;
    for (const struct option *option = arguments->options; length && option->name; option++) {
        if (strncmp(option->name, name, length) != 0)
            continue;
        if (!option->name[length])
            return option;
        *(found ? &rival : &found) = option;
    }
    if (!rival)
        return found ? found : refuse_unknown(arguments, word, error);
    fail(error, "'%s' could be --%s or --%s", word, found->name, rival->name);
    return NULL;
}

static bool take_value(struct arguments *arguments, const struct option *option, const char *word,
                       struct error *error)
{
    const char *equals = strchr(word, '=');
    arguments->name = option->name;
    arguments->value = equals ? equals + 1 : NULL;
    if (option->has_arg == no_argument)
        return !equals || fail(error, "--%s takes no value", option->name);
    if (equals)
        return true;
    if (arguments->next == arguments->count)
        return fail(error, "--%s needs a value", option->name);
    arguments->value = arguments->words[arguments->next++];
    return strncmp(arguments->value, "--", 2) != 0 ||
           fail(error, "--%s needs a value, but is followed by %s", option->name, arguments->value);
}

int arguments_next(struct arguments *arguments, struct error *error)
{
    while (arguments->next < arguments->count) {
        char *word = arguments->words[arguments->next++];
        if (arguments->only_operands || word[0] != '-' || !word[1]) {
            arguments->words[arguments->operand_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            arguments->only_operands = true;
        } else {
            const struct option *option =
                (word[1] == '-' ? long_option : short_option)(arguments, word, error);
            return option && take_value(arguments, option, word, error) ? option->val : ARGUMENTS_REFUSED;
        }
    }
    return ARGUMENTS_END;
}

/* Takes the quotes off the word at `from`, and gives what follows it. NULL if a quote stays open. */
static char *unquote_word(char *from)
{
    char *to = from, quote = '\0';
    for (; *from && (quote || !isspace((unsigned char)*from)); from++) {
        if (*from == quote)
            quote = '\0';
        else if (!quote && (*from == '\'' || *from == '"'))
            quote = *from;
        else if (*from == '\\' && from[1] && (!quote || (quote == '"' && strchr("\"\\", from[1]))))
            *to++ = *++from;
        else
            *to++ = *from;
    }
    char *rest = from + (*from != '\0');
    *to = '\0';
    return quote ? NULL : rest;
}

int split_arguments(char *line, char **words, struct error *error)
{
    int count = 0;
    while (*(line += strspn(line, " \t\n\v\f\r"))) {
        words[count++] = line;
        if (!(line = unquote_word(line))) {
            fail(error, "a quote is not closed in the option %s", words[count - 1]);
            return -1;
        }
    }
    return count;
}
