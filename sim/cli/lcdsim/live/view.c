/* The layout of lcdsim --live, and the panes around the glass. */
#include "base/minmax.h"
#include "cli/lcdsim/live/state.h"

#include <stdlib.h>
#include <string.h>

#include "report/safe_text.h"

enum {
    LED_COUNT = 7,
    PANE_GAP = 2,
    NARROWEST_PANE = 20,
    LOWEST_PANES = 4, /* a heading and a line, twice */
};

static struct area take_top(struct area *area, int lines)
{
    struct area top = *area;
    top.height = smaller(lines, area->height);
    area->top += top.height;
    area->height -= top.height;
    return top;
}

static struct area take_left(struct area *area, int columns)
{
    struct area left = *area;
    left.width = columns;
    area->left += columns + PANE_GAP;
    area->width -= columns + PANE_GAP;
    return left;
}

static void draw_title(const struct live *live, const struct result *result, struct area area)
{
    struct phrase pace = live->paused ? phrase_of(" PAUSED ")
                         : live->lagging_speed > 0
                             ? phrase_of(" BEHIND: %.2f times real time ", live->lagging_speed)
                             : (struct phrase){""};
    struct phrase clock =
        phrase_of(" %s %.3f s ", pace.text, (double)board_now(live->board) / (double)MS(1000));
    pen_tone(live, TONE_PLAIN);
    attron(A_REVERSE);
    for (int x = 0; x < area.width; x++)
        pen_character(live, area, x, 0, ' ');
    pen_text(live, area, 1, 0, phrase_of("%s: %s", result->panel->name, describe_panel(result).text).text);
    attron(A_BOLD);
    pen_text(live, area, area.width - (int)strlen(clock.text), 0, clock.text);
}

static void draw_status(const struct live *live, const struct glass *glass, struct area area)
{
    pen_tone(live, TONE_PLAIN);
    int x = pen_text(live, area, 0, 0, "LEDs ");
    for (int led = 0; led < LED_COUNT; led++) {
        bool lit = board_leds(live->board) >> led & 1;
        bool red = led == 0 || led == 2; /* the board's first, and the middle one of the snap-off part */
        pen_tone(live, !lit ? TONE_FAINT : red ? TONE_BAD : TONE_GOOD);
        x = pen_text(live, area, x + (led == 2), 0, live->unicode ? lit ? "●" : "○" : lit ? "*" : ".");
    }
    struct phrase state = phrase_of("backlight %s", glass->backlight ? "on" : "off");
    if (glass->visible)
        phrase_add(&state, "  ", "contrast %d %%", glass->contrast_percent);
    else
        phrase_add(&state, "  ", "display off");
    if (icons_lit(glass))
        phrase_add(&state, "  ", "%s", counted(icons_lit(glass), "icon").text);
    pen_tone(live, TONE_PLAIN);
    x = pen_text(live, area, x + 2, 0, state.text);
    pen_tone(live, TONE_DOUBT);
    pen_text(live, area, x + 2, 0, live->last_action.text);
}

/* Gives the area under the heading. */
static struct area draw_heading(const struct live *live, struct area area, const char *title, enum tone tone)
{
    struct area line = take_top(&area, 1);
    pen_tone(live, tone);
    int x = pen_text(live, line, 0, 0, title);
    pen_tone(live, TONE_FAINT);
    while (++x < line.width)
        pen_character(live, line, x, 0, live->unicode ? U'─' : '-');
    pen_tone(live, TONE_PLAIN);
    return area;
}

/* Wraps one line of text, which starts at row y of the area or above it. Gives the next row. */
static int draw_wrapped(const struct live *live, struct area area, int y, const char *text)
{
    char *printable = printable_text(text);
    const char *rest = printable;
    do {
        size_t length = fitting_length(rest, area.width > 0 ? area.width : 1);
        if (y >= 0 && y < area.height)
            pen_text(live, area, 0, y, phrase_of("%.*s", (int)length, rest).text);
        rest += length;
        rest += *rest == ' ';
        y++;
    } while (*rest);
    free(printable);
    return y;
}

static int draw_uart_lines(const struct live *live, struct area area, int y)
{
    char lines[sizeof live->uart];
    memcpy(lines, live->uart, live->uart_length + 1);
    for (char *rest = lines; rest && *rest;)
        y = draw_wrapped(live, area, y, strsep(&rest, "\n"));
    return y;
}

static void draw_uart(const struct live *live, struct area area)
{
    area = draw_heading(live, area, "UART", TONE_STRONG);
    int rows = draw_uart_lines(live, (struct area){.width = area.width}, 0);
    draw_uart_lines(live, area, rows > area.height ? area.height - rows : 0);
}

static void draw_findings(const struct live *live, const struct result *result, struct area area)
{
    int count = (int)result->finding_count;
    struct phrase title = count ? phrase_of("Findings: %d", count) : phrase_of("Findings: none");
    area = draw_heading(live, area, title.text,
                        !count                         ? TONE_STRONG
                        : result_passes(result, false) ? TONE_WARNING
                                                       : TONE_BAD);
    for (int i = 0; i < count && area.height > 0; i++) {
        const struct finding *finding = &result->findings[i];
        int share = area.height / (count - i);
        struct area rows = {area.left, area.top, area.width, share ? share : 1};
        struct phrase label = phrase_of("%s %s", severity_name(finding->severity), finding->rule);
        pen_tone(live, TONE_PLAIN);
        int used = draw_wrapped(
            live, rows, 0,
            phrase_of("%s (%s): %s", label.text, counted(finding->count, "time").text, finding->message)
                .text);
        pen_tone(live, finding_tone(finding));
        pen_text(live, rows, 0, 0, label.text);
        take_top(&area, smaller(used, rows.height));
    }
}

/* Dots drawn small are hard to read, so the text is repeated beside the UART. */
static void draw_panes(const struct live *live, const struct result *result, struct area area, bool with_text)
{
    const struct glass *glass = &result->glass;
    with_text &= area.height >= glass->rows + 3 && area.width >= glass->columns + PANE_GAP + NARROWEST_PANE;
    int lines = area.height / 2;
    struct area upper = take_top(&area, with_text && lines <= glass->rows ? glass->rows + 1 : lines);
    if (with_text)
        live_draw_cells(live, glass,
                        draw_heading(live, take_left(&upper, glass->columns), "Text", TONE_STRONG));
    draw_uart(live, upper);
    draw_findings(live, result, area);
}

void live_draw(const struct live *live)
{
    const struct result *result = checker_result(board_checker(live->board), board_now(live->board));
    erase();
    draw_title(live, result, (struct area){0, 0, COLS, 1});

    struct area rest = {1, 1, COLS - 2, LINES - 2 - KEY_LINES};
    draw_status(live, &result->glass, (struct area){1, rest.top + rest.height, rest.width, rest.height > 0});
    live_draw_keys(live, LINES - KEY_LINES);

    /* The panes go under the glass or beside it, whichever lets it be drawn more finely. */
    const struct glass *glass = &result->glass;
    struct area above = rest, beside = rest;
    above.height -= rest.height >= LOWEST_PANES + glass->rows + 2 ? LOWEST_PANES : 0;
    beside.width -= PANE_GAP + NARROWEST_PANE;
    enum fineness under = live_glass_fineness(live, glass, above),
                  aside = live_glass_fineness(live, glass, beside);
    if (aside > under)
        take_left(&rest, live_draw_glass(live, glass, beside).width);
    else
        take_top(&rest, live_draw_glass(live, glass, above).height);
    draw_panes(live, result, rest, glass->columns && (aside > GLASS_AS_TEXT || under > GLASS_AS_TEXT));
    refresh();
}
