/* Says what the capture has not established about the text. */
#include "check/rule.h"
#include "infer/known_glass.h"

enum { MOST_QUOTED = 40 };

/* User glyphs are written as in an expected screen. */
static struct description quoted(const struct unplaced *unplaced)
{
    struct description words = {"\""};
    const char *next = unplaced->text;
    for (int count = 0; *next && count < MOST_QUOTED; count++) {
        const char *start = next;
        int32_t slot = utf8_next(&next) - GLASS_USER_GLYPH;
        if (slot >= 0 && slot < GLASS_GLYPH_SLOTS)
            APPEND(words.text, "\\%d", (int)slot);
        else
            APPEND(words.text, "%.*s", (int)(next - start), start);
    }
    APPEND(words.text, "\"%s", *next ? " and more" : "");
    return words;
}

static void note_unplaced(const struct run *run, const struct unplaced *unplaced)
{
    if (unplaced->address < 0 && !run->established->adrift.holds_text)
        NOTE(run, "unplaced",
             "Unplaced, and not drawn: %llu byte%s of a glyph's rows or of glyph codes, written before the "
             "capture shows an address.",
             (unsigned long long)unplaced->count, PLURAL(unplaced->count));
    else if (unplaced->address < 0)
        NOTE(run, "unplaced", "Unplaced, and not drawn: %s, written before the capture shows an address.",
             quoted(unplaced).text);
    else if (unplaced->address < SECOND_LINE)
        NOTE(run, "unplaced",
             "Unplaced, and not drawn: %s, at address 0x%02X. The program shifts the display, and only a "
             "Clear "
             "or a Return Home would show where it stands.",
             quoted(unplaced).text, unplaced->address);
    else
        NOTE(run, "unplaced", "Unplaced, and not drawn: %s, at address 0x%02X, since the shift is unknown.",
             quoted(unplaced).text, unplaced->address);
}

static AT_END(explain)
{
    struct knowledge knowledge;
    knowledge_of(run->established, run->model, &knowledge);
    for (size_t i = 0; i < knowledge.unplaced_count; i++)
        note_unplaced(run, &knowledge.unplaced[i]);
    if (run->established->adrift.placed)
        NOTE(run, "start", "The first text was placed afterwards, by the reads of the address counter.");
    int missing = established_cells_missing(run->established, run->model);
    if (missing && run->device->origin != ORIGIN_RUNNING && run->history->text_written &&
        !run->history->cut_off &&
        (run->device->origin == ORIGIN_INITIALISATION || !run->history->ends_abruptly))
        NOTE(run, "no-clear",
             "The start-up has no Clear Display, so the other %d cell%s may hold anything: an earlier run's "
             "text, or junk if the supply rose slowly. They are drawn blank.",
             missing, PLURAL(missing));
}

const struct rule unplaced_rule = {.scope = SCOPE_CHARACTERS, .at_end = explain};
