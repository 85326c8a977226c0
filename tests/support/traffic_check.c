#include "support/traffic_check.h"

#include <criterion/criterion.h>
#include <iconv.h>
#include <stdio.h>

#include "base/message.h"
#include "model/catalog.h"
#include "support/command.h"

static char decoded[1 << 15];

struct panel *panel_for_test(const char *name)
{
    static struct panel panel;
    struct error error;
    const char *size = strchr(name, ' ');
    cr_assert(panel_load(text_of("%.*s", (int)strcspn(name, " "), name), &panel, &error), "%s",
              error.message);
    cr_assert(!size || panel_set_size(&panel, size + 1, &error), "%s", error.message);
    return &panel;
}

static void keep_words(void *context, ps_t time, const char *words)
{
    (void)context;
    (void)time;
    APPEND(decoded, "%s\n", words);
}

const char *decoded_words(void)
{
    return decoded;
}

const struct result *check_traffic(const struct panel *panel, struct traffic *traffic,
                                   const struct run_options *options)
{
    static struct checker *checker;
    struct run_options chosen = options ? *options : (struct run_options){.oscillator = OSC_TYP};
    chosen.wired |= traffic->wired;
    chosen.on_decode = keep_words;
    if (traffic->bus == TRAFFIC_BACKPACK && !chosen.backpack.present)
        chosen.backpack = (struct backpack){.present = true, .detect_pins = true};

    *decoded = '\0';
    checker_free(checker);
    checker = checker_new(panel, &chosen, &(struct error){""});
    for (size_t i = 0; i < traffic->count; i++)
        checker_pins(checker, &traffic->changes[i]);
    ps_t end = traffic_end(traffic);
    traffic_free(traffic);
    checker_finish(checker, end);
    return checker_result(checker, end);
}

const struct result *check_script(const char *panel, enum traffic_bus bus, const char *script)
{
    struct traffic traffic = traffic_new(bus);
    const struct panel *loaded = panel_for_test(panel);
    if (bus == TRAFFIC_I2C && loaded->address_last && loaded->address_last < traffic.address)
        traffic.address = loaded->address_first;
    traffic_add(&traffic, script);
    return check_traffic(loaded, &traffic, NULL);
}

const char *screen_text(const struct glass *glass)
{
    uint32_t cells[GLASS_MAX_ROWS * (GLASS_MAX_COLUMNS + 1)];
    size_t count = 0;
    for (int row = 0; row < glass->rows; row++) {
        if (row)
            cells[count++] = '|';
        for (int column = 0; column < glass->columns; column++)
            cells[count++] = glass->text[row][column];
        while (count && cells[count - 1] == ' ')
            count--;
    }
    char text[sizeof cells + 1] = "", *in = (char *)cells, *out = text;
    size_t in_left = count * sizeof *cells, out_left = sizeof cells;
    iconv_t converter = iconv_open("UTF-8", "WCHAR_T");
    cr_assert_eq(iconv(converter, &in, &in_left, &out, &out_left), 0);
    iconv_close(converter);
    return text_of("%s", text);
}

static const char *name_of(const struct finding *finding)
{
    static const char *const severities[] = {"error", "warning", "unresolved"};
    return text_of("%s:%s", severities[finding->severity], finding->rule);
}

const char *finding_names(const struct result *result)
{
    const char *text = "";
    for (size_t i = 0; i < result->finding_count; i++)
        text = text_of("%s%s%s", text, i ? " " : "", name_of(&result->findings[i]));
    return text;
}

const char *all_messages(const struct result *result)
{
    const char *text = "";
    for (size_t i = 0; i < result->finding_count; i++)
        text = text_of("%s%s: %s\n", text, name_of(&result->findings[i]), result->findings[i].message);
    for (size_t i = 0; i < result->note_count; i++)
        text = text_of("%snote:%s: %s\n", text, result->notes[i].topic, result->notes[i].message);
    return text;
}

const struct timing_row *row_of(const struct result *result, enum parameter parameter)
{
    for (size_t i = 0; i < result->row_count; i++)
        if (result->rows[i].parameter == parameter)
            return &result->rows[i];
    cr_assert_fail("no row for %s", parameter_symbol(parameter));
    return NULL;
}

const char *note_of(const struct result *result, const char *topic)
{
    for (size_t i = 0; i < result->note_count; i++)
        if (strcmp(result->notes[i].topic, topic) == 0)
            return result->notes[i].message;
    cr_assert_fail("no note on %s in:\n%s", topic, all_messages(result));
    return NULL;
}
