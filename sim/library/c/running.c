/* The calls of icelcd.h that open a panel, move its pins and finish. */
#include <stdlib.h>
#include <string.h>

#include "library/c/handle.h"

#define SAME_BIT(pin) (ICELCD_##pin == PIN_BIT(PIN_##pin))
_Static_assert(ICELCD_D0_D7 == PINS_DATA && ICELCD_D4_D7 == PINS_NIBBLE && SAME_BIT(E) && SAME_BIT(RS) &&
                   SAME_BIT(RW) && SAME_BIT(SCL) && SAME_BIT(SDA) && SAME_BIT(RST_N) && SAME_BIT(BACKLIGHT) &&
                   SAME_BIT(E2) && SAME_BIT(SCK) && SAME_BIT(MOSI) && SAME_BIT(CS_N) && SAME_BIT(DC),
               "the pins' numbers are part of the library's interface");

enum { OPTION_QUIET = FIRST_OPTION_AFTER_HARNESS };

static const struct option own_options[] = {HARNESS_OPTIONS, {"quiet", no_argument, NULL, OPTION_QUIET}, {0}};

static bool take_option(void *context, int option, const char *value, struct error *error)
{
    icelcd *lcd = context;
    lcd->quiet |= option == OPTION_QUIET;
    return option == OPTION_QUIET || harness_take_option(&lcd->panel.harness, option, value, error);
}

static const struct program program = {
    .name = "libicelcd", .options = own_options, .take_option = take_option, .rules = stand_in_rules};

const char *icelcd_version(void)
{
    return ICELCD_VERSION;
}

icelcd *icelcd_new(void)
{
    return calloc(1, sizeof(icelcd));
}

static void release(icelcd *lcd)
{
    stand_in_free(&lcd->panel);
    free(lcd->line);
    free(lcd->words);
    free(lcd->report);
}

void icelcd_free(icelcd *lcd)
{
    if (lcd)
        release(lcd);
    free(lcd);
}

const char *icelcd_error(const icelcd *lcd)
{
    return lcd ? lcd->error.message : "there is no handle: icelcd_new() ran out of memory";
}

static bool parse(icelcd *lcd, const char *options, struct error *error)
{
    struct session *session = &lcd->panel.session;
    lcd->line = strcpy(allocate(strlen(options) + 1, 1), options);
    lcd->words = allocate(strlen(options) / 2 + 1, sizeof *lcd->words);
    int count = split_arguments(lcd->line, lcd->words, error);
    return count >= 0 && session_parse(session, &program, lcd, count, lcd->words, error) &&
           session_claim_output(session, "--vcd", lcd->panel.harness.vcd_path, error) &&
           (!session->operand_count || fail(error, "'%s' is not an option", session->operands[0]));
}

int icelcd_open(icelcd *lcd, const char *options, uint32_t wired)
{
    if (!lcd)
        return ICELCD_ERROR;
    if (lcd->life != LIFE_NEW) {
        fail(&lcd->error, "this handle has been opened before; each panel needs one of its own");
        return ICELCD_ERROR;
    }
    RETURN_IF_MEMORY_RUNS_OUT(lcd, ICELCD_ERROR);
    struct error error;
    if (!parse(lcd, options ? options : "", &error) || !stand_in_start(&lcd->panel, wired, &error)) {
        release(lcd);
        memset(lcd, 0, sizeof *lcd);
        lcd->error = error;
        return ICELCD_ERROR;
    }
    lcd->life = LIFE_OPEN;
    lcd->host_high = PIN_BIT(PIN_CS_N);
    lcd->host_low = ~PINS_IDLE_HIGH;
    return ICELCD_OK;
}

bool handle_has_panel(icelcd *lcd)
{
    return lcd && lcd->life != LIFE_BROKEN &&
           (lcd->life != LIFE_NEW || fail(&lcd->error, "no panel is open: call icelcd_open() first"));
}

static bool is_running(icelcd *lcd)
{
    return handle_has_panel(lcd) &&
           (lcd->life == LIFE_OPEN || fail(&lcd->error, "the run has been finished"));
}

static bool may_move(icelcd *lcd, ps_t time, enum keeper keeper)
{
    if (!is_running(lcd) || !stand_in_can_reach(&lcd->panel, time, &lcd->error))
        return false;
    if (lcd->keeper && lcd->keeper != keeper)
        return fail(&lcd->error,
                    "icelcd_wires() and icelcd_set_time_step() do not go with icelcd_drive() and "
                    "icelcd_read() on one handle");
    lcd->keeper = keeper;
    lcd->looked = false;
    return true;
}

static struct wires resolve(const icelcd *lcd)
{
    struct panel_drive shown = lcd->panel.shown;
    pins_t by_host = lcd->host_high | lcd->host_low, by_panel = drive_pins(shown);
    pins_t fought = (by_host & shown.data_enable) | (lcd->host_high & by_panel);
    pins_t floating = ~by_host & ~by_panel;
    return (struct wires){.high = lcd->host_high | shown.data | (floating & PINS_PULLED_UP),
                          .unknown =
                              fought | (lcd->host_high & lcd->host_low) | (floating & ~PINS_PULLED_UP)};
}

/* The first call may change the answer, and the second puts that on the wires. */
static void resolve_at(icelcd *lcd, ps_t time)
{
    stand_in_wires(&lcd->panel, time, lcd->panel.wires);
    stand_in_wires(&lcd->panel, time, resolve(lcd));
}

static void pass_time(icelcd *lcd, ps_t time)
{
    while (lcd->panel.next < time)
        resolve_at(lcd, lcd->panel.next);
    resolve_at(lcd, time);
}

int icelcd_drive(icelcd *lcd, int64_t time_ps, uint32_t high, uint32_t low)
{
    if (!may_move(lcd, time_ps, WIRES_OURS))
        return ICELCD_ERROR;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, ICELCD_ERROR);
    pass_time(lcd, time_ps);
    lcd->host_high = high;
    lcd->host_low = low;
    resolve_at(lcd, time_ps);
    stand_in_settle(&lcd->panel); /* so a pulse that takes no time is a breach, and does not vanish */
    resolve_at(lcd, time_ps);
    return ICELCD_OK;
}

int32_t icelcd_read(icelcd *lcd, int64_t time_ps)
{
    if (!may_move(lcd, time_ps, WIRES_OURS))
        return -1;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, -1);
    pass_time(lcd, time_ps);
    return (int32_t)lcd->panel.wires.high;
}

int icelcd_wires(icelcd *lcd, int64_t time_ps, uint32_t high, uint32_t unknown)
{
    if (!may_move(lcd, time_ps, WIRES_THEIRS))
        return ICELCD_ERROR;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, ICELCD_ERROR);
    stand_in_wires(&lcd->panel, time_ps, (struct wires){high, unknown});
    return ICELCD_OK;
}

int icelcd_set_time_step(icelcd *lcd, int64_t step_ps)
{
    if (lcd && (step_ps < 0 || step_ps > MS(100000))) {
        fail(&lcd->error, "a time step must be from 0 to 100 s");
        return ICELCD_ERROR;
    }
    if (!lcd || !may_move(lcd, lcd->panel.now, WIRES_THEIRS))
        return ICELCD_ERROR;
    lcd->panel.step = step_ps;
    return ICELCD_OK;
}

uint32_t icelcd_driven(const icelcd *lcd)
{
    return lcd ? drive_pins(lcd->panel.shown) : 0;
}

uint32_t icelcd_driven_high(const icelcd *lcd)
{
    return lcd ? lcd->panel.shown.data : 0;
}

int64_t icelcd_next(const icelcd *lcd)
{
    return lcd && lcd->life == LIFE_OPEN ? lcd->panel.next : ICELCD_NEVER;
}

int icelcd_finish(icelcd *lcd, int64_t time_ps)
{
    if (!lcd || !may_move(lcd, time_ps, lcd->keeper))
        return ICELCD_ERROR;
    RETURN_IF_MEMORY_RUNS_OUT(lcd, ICELCD_ERROR);
    struct stand_in *panel = &lcd->panel;
    if (lcd->keeper == WIRES_OURS)
        pass_time(lcd, time_ps);
    else
        stand_in_wires(panel, time_ps, panel->wires);
    lcd->life = LIFE_FINISHED;
    struct error error;
    enum exit_status status =
        stand_in_finish(panel, lcd->name, lcd->quiet ? NULL : session_terminal(&panel->session), &error);
    if (status == EXIT_UNUSABLE)
        lcd->error = error;
    lcd->looked = true;
    return (int)status;
}
