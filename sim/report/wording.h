/* wording.h: the words that the reports have in common. */
#ifndef REPORT_WORDING_H
#define REPORT_WORDING_H
#include "report/report.h"
#include "report/terminal.h"

/* Lives until the end of the calling expression, like a quantity_text. */
struct phrase {
    char text[800];
};

struct phrase phrase_of(const char *format, ...) __attribute__((format(printf, 1, 2)));
void phrase_add(struct phrase *list, const char *separator, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
struct phrase counted(uint64_t count, const char *noun); /* "1 error", "2 errors" */

const char *oscillator_name(enum oscillator oscillator); /* as --osc takes it */
const char *severity_name(enum severity severity);
const char *bearing_name(enum bearing bearing);
enum tone finding_tone(const struct finding *finding);
const char *status_name(enum row_status status);
enum tone status_tone(enum row_status status);

const char *report_name(const struct report *report);
bool report_passes(const struct report *report);
bool finding_fails(const struct report *report, const struct finding *finding);

/* What to say before finding `index`, if it is the first that does not bear on the screen. Otherwise NULL. */
const char *findings_divider(const struct result *result, size_t index);

bool row_is_measured(const struct timing_row *row);
bool row_has_limit(const struct timing_row *row); /* an execution time may have none yet */

/* A row's figures for a table. Those that do not exist are empty. */
struct row_words {
    char limit[40];
    struct quantity_text worst, margin, count, time;
};

struct row_words describe_row(const struct timing_row *row);
struct phrase describe_unmeasured(const struct timing_row *row);

struct phrase describe_panel(const struct result *result);
struct phrase describe_run(const struct report *report);
struct phrase describe_traffic(const struct result *result);
struct phrase describe_glass(const struct glass *glass);
struct phrase describe_occurrence(const struct result *result, const struct finding *finding);
struct phrase describe_totals(const struct report *report);
struct phrase describe_least_margin(const struct result *result); /* as a share of its limit */

unsigned icons_lit(const struct glass *glass);
const char *lit_icon_name(const struct glass *glass, unsigned index); /* NULL past the last that has one */
struct phrase glass_text_row(const struct glass *glass, int row);     /* user glyphs stay U+E000 + slot */
struct phrase glass_dot_row(const struct glass *glass, int y);        /* "#" and "." */
int user_glyph_slot(uint32_t character);                              /* or -1 */

/* What stands for a cell where text is shown. A user glyph is the character that it draws, if our font has
 * that, and otherwise its slot's number. */
uint32_t shown_character(const struct glass *glass, int column, int row, bool unicode);
#endif
