#include "capture/formats/vcd/header.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/formats/numbers.h"
#include "capture/words.h"

struct parser {
    struct vcd_header *header;
    struct source *source;
    uint64_t line; /* where the declaration began */
    char text[2 * MAX_NAME_BYTES];
    bool overlong;

    struct scopes scopes;

    int64_t tick_fs, sample_hz;
    bool names_its_writer, from_analyser;
    bool from_simulator; /* its comments, whatever they mention, are not about sampling */
};

bool word_is(struct word word, const char *keyword)
{
    return word.length == strlen(keyword) && strncasecmp(word.text, keyword, word.length) == 0;
}

/* The first declaration, past any title, and its line; or NULL. */
static char *find_start(const struct text_window *window, uint64_t *line)
{
    static const char *const openers[] = {"$date",  "$version", "$timescale",     "$comment",
                                          "$scope", "$var",     "$enddefinitions"};
    *line = window->line;
    for (char *at = window->next; at; at = strchr(at, '\n')) {
        for (; *at && (unsigned char)*at <= ' '; at++)
            *line += *at == '\n';
        struct word word = {at, *at == '$' ? strcspn(at, " \t\n") : 0};
        for (size_t i = 0; i < COUNT_OF(openers); i++)
            if (word_is(word, openers[i]))
                return at;
    }
    return NULL;
}

bool vcd_matches(const struct source *source)
{
    return find_start(source->text, &(uint64_t){0}) != NULL;
}

static uint32_t *find_slot(const struct vcd_header *header, struct word identifier)
{
    uint32_t hash = 2166136261u; /* FNV-1a */
    for (size_t i = 0; i < identifier.length; i++)
        hash = (hash ^ (unsigned char)identifier.text[i]) * 16777619u;
    for (hash ^= hash >> 15;; hash++) {
        uint32_t *slot = &header->slots[hash & (header->slot_count - 1)];
        if (!*slot)
            return slot;
        const char *known = header->signals[*slot - 1].identifier;
        size_t same = 0;
        while (same < identifier.length && known[same] == identifier.text[same])
            same++;
        if (same == identifier.length && !known[same])
            return slot;
    }
}

struct vcd_signal *vcd_find_signal(const struct vcd_header *header, struct word identifier)
{
    uint32_t slot = *find_slot(header, identifier);
    return slot ? &header->signals[slot - 1] : NULL;
}

static void grow_table(struct vcd_header *header)
{
    header->slot_count = header->slot_count ? header->slot_count * 2 : 256;
    header->signals = reallocate(header->signals, header->slot_count / 2, sizeof *header->signals);
    free(header->slots);
    header->slots = allocate(header->slot_count, sizeof *header->slots);
    for (uint32_t i = 0; i < header->signal_count; i++) {
        const char *identifier = header->signals[i].identifier;
        *find_slot(header, (struct word){identifier, strlen(identifier)}) = i + 1;
    }
}

static uint32_t declare_signal(struct vcd_header *header, const char *identifier)
{
    if (header->signal_count == header->slot_count / 2)
        grow_table(header);
    uint32_t *slot = find_slot(header, (struct word){identifier, strlen(identifier)});
    if (!*slot) {
        struct vcd_signal *signal = &header->signals[header->signal_count];
        *signal = (struct vcd_signal){0};
        strcpy(signal->identifier, identifier);
        *slot = ++header->signal_count;
    }
    return *slot - 1;
}

static bool ends_early(const struct parser *parser, const char *expected)
{
    return !parser->source->text->failed &&
           source_fail(parser->source, parser->line, "the file ends inside its header: expected %s",
                       expected);
}

/* Joins the words up to $end with single spaces, as far as they fit. */
static bool read_to_end(struct parser *parser)
{
    size_t length = 0;
    parser->overlong = false;
    for (struct word word; (word = window_word(parser->source->text)).length;) {
        parser->text[length] = '\0';
        if (word_is(word, "$end"))
            return true;
        parser->overlong |= length + word.length + 2 > sizeof parser->text;
        if (parser->overlong)
            continue;
        if (length)
            parser->text[length++] = ' ';
        memcpy(parser->text + length, word.text, word.length);
        length += word.length;
    }
    return ends_early(parser, "$end");
}

static bool take_variable(struct parser *parser)
{
    if (parser->overlong)
        return source_fail(parser->source, parser->line, "a name is too long: expected at most %d bytes",
                           MAX_NAME_BYTES);
    char *name = parser->text;
    const char *type = strsep(&name, " "), *size = strsep(&name, " "), *identifier = strsep(&name, " ");
    if (!name || strspn(size, "0123456789") != strlen(size) || strlen(size) > 8 || strstr(name, " $"))
        return source_fail(parser->source, parser->line, "expected $var TYPE WIDTH IDENTIFIER NAME $end");
    if (strlen(identifier) > MAX_IDENTIFIER_BYTES)
        return source_fail(parser->source, parser->line,
                           "an identifier is too long: expected at most %d bytes", MAX_IDENTIFIER_BYTES);
    bool has_bits = !mentions_any(type, (const char *const[]){"real", "string", "event", NULL});
    struct error *error = parser->source->error;
    return channels_add(&parser->source->channels, parser->scopes.path, name, has_bits ? atoi(size) : 0,
                        declare_signal(parser->header, identifier), error) ||
           source_fail(parser->source, parser->line, "%s", error->message);
}

static bool enter_scope(struct parser *parser)
{
    const char *space = strchr(parser->text, ' '), *name = space ? space + 1 : parser->text;
    struct error *error = parser->source->error;
    if (parser->overlong)
        return source_fail(parser->source, parser->line,
                           "a scope's path is too long: expected at most %d bytes", MAX_SCOPE_BYTES);
    return scopes_enter(&parser->scopes, name, error) ||
           source_fail(parser->source, parser->line, "%s", error->message);
}

static bool leave_scope(struct parser *parser)
{
    scopes_leave(&parser->scopes);
    return true;
}

static bool take_timescale(struct parser *parser)
{
    const char *unit = parser->text;
    struct decimal number;
    int exponent;
    bool valid = read_decimal(&unit, false, &number) && time_unit_exponent(unit, &exponent) &&
                 scale_decimal(number, 1000, exponent, MS(100000) * 1000, &parser->tick_fs) &&
                 parser->tick_fs > 0 && (parser->tick_fs % 1000 == 0 || 1000 % parser->tick_fs == 0);
    return valid || source_fail(parser->source, parser->line,
                                "expected a $timescale such as 1 ns, found '%.40s'", parser->text);
}

static bool take_remark(struct parser *parser)
{
    static const char *const analysers[] = {"sigrok",   "PulseView",   "DSView",    "Saleae",
                                            "ChronoVu", "Kingst",      "Scana",     "WaveForms",
                                            "ZeroPlus", "Logic Analy", "LogicPort", NULL};
    parser->from_analyser |= mentions_any(parser->text, analysers);
    if (!parser->sample_hz)
        parser->sample_hz = find_sample_rate(parser->text);
    return true;
}

/* GHDL writes "lcd is not handled" in place of a record or an array. */
static bool take_comment(struct parser *parser)
{
    struct source *source = parser->source;
    const char *end = strstr(parser->text, " is not handled");
    bool says_more = strcasestr(parser->text, "lcd") && !strcasestr(source->left_out, "lcd");
    if (end && (!*source->left_out || says_more))
        snprintf(source->left_out, sizeof source->left_out,
                 "GHDL left '%.*s' out of the dump, as it does any record or array. If the panel's pins are "
                 "in it, "
                 "copy them to std_logic signals in the test bench",
                 (int)smaller(end - parser->text, 40), parser->text);
    return take_remark(parser);
}

static bool take_version(struct parser *parser)
{
    parser->names_its_writer = true;
    parser->from_simulator = dump_take_writer(parser->source, parser->text);
    return take_remark(parser);
}

static void settle_time_base(struct parser *parser)
{
    int64_t stated_hz = parser->from_simulator ? 0 : parser->sample_hz;
    bool sampled = stated_hz || (parser->from_analyser && !parser->from_simulator);
    parser->source->summary->simulated =
        parser->names_its_writer && !sampled && !parser->source->starts_at_power_on;
    parser->header->tick = dump_settle_time_base(parser->source, parser->tick_fs, sampled, stated_hz);
}

static bool read_declaration(struct parser *parser, struct word keyword)
{
    static const struct {
        const char *keyword;
        bool (*take)(struct parser *parser);
    } declarations[] = {
        {"$var", take_variable},        {"$scope", enter_scope},    {"$upscope", leave_scope},
        {"$timescale", take_timescale}, {"$version", take_version}, {"$comment", take_comment},
    };
    if (keyword.text[0] != '$' || word_is(keyword, "$end") || word_is(keyword, "$dumpvars"))
        return source_fail(parser->source, parser->line,
                           "expected a declaration such as $var, or $enddefinitions; found '%.*s'",
                           QUOTED(keyword));
    for (size_t i = 0; i < COUNT_OF(declarations); i++)
        if (word_is(keyword, declarations[i].keyword))
            return read_to_end(parser) && declarations[i].take(parser);
    return read_to_end(parser);
}

bool vcd_read_header(struct vcd_header *header, struct source *source)
{
    struct parser parser = {.header = header, .source = source};
    source->text->next = find_start(source->text, &source->text->line);
    grow_table(header);
    for (;;) {
        struct word keyword = window_word(source->text);
        parser.line = source->text->line;
        if (!keyword.length)
            return ends_early(&parser, "$enddefinitions");
        if (word_is(keyword, "$enddefinitions"))
            break;
        if (!read_declaration(&parser, keyword))
            return false;
    }
    settle_time_base(&parser);
    return true;
}

void vcd_header_free(struct vcd_header *header)
{
    free(header->signals);
    free(header->slots);
}
