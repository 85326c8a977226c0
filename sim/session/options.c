#include "session/session.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "model/catalog.h"
#include "report/wording.h"

enum {
    OPTION_HELP = 'h',
    OPTION_PANEL = 256,
    OPTION_SIZE,
    OPTION_ROM,
    OPTION_SUPPLY,
    OPTION_ADDRESS,
    OPTION_OSC,
    OPTION_DATA_TIME,
    OPTION_HOME_TIME,
    OPTION_CLEAR_TIME,
    OPTION_WAIT_SCALE,
    OPTION_DECODE,
    OPTION_EXPECT,
    OPTION_IGNORE,
    OPTION_JSON,
    OPTION_JUNIT,
    OPTION_HTML,
    OPTION_PNG,
    OPTION_GIF,
    OPTION_FRAMES,
    OPTION_STRICT,
    OPTION_VERBOSE,
    OPTION_VERSION,
};

static const struct shared_option {
    int id;
    const char *name, *value, *help;
} shared_options[] = {
    {OPTION_PANEL, "panel", "NAME", "one of the panels below, or the path of a panel file"},
    {OPTION_SIZE, "size", "COLSxROWS", "the size of the glass, such as 16x2 or 128x32"},
    {OPTION_ROM, "rom", "NAME", "the character ROM, if it is not the panel's usual one"},
    {OPTION_SUPPLY, "supply", "VOLTS", "the panel's supply, such as 5V, if not its usual one"},
    {OPTION_ADDRESS, "address", "0xNN", "the panel's 7-bit I2C address"},
    {OPTION_OSC, "osc", "slow|typ|fast", "the rate of the controller's oscillator (default: typ)"},
    {OPTION_DATA_TIME, "data-time", "TIME", "how long this part takes for a data write, such as 43us"},
    {OPTION_HOME_TIME, "home-time", "N%", "the share of the table's time that it takes for Home"},
    {OPTION_CLEAR_TIME, "clear-time", "N%", "the same for Clear"},
    {OPTION_WAIT_SCALE, "wait-scale", "N", "the design's waits were shortened N times for simulation"},
    {OPTION_EXPECT, "expect", "FILE[@TIME]", "fail unless the screen is as in FILE, then or at the end"},
    {OPTION_IGNORE, "ignore", "RULE,...", "report these rules' findings, but do not count them"},
    {OPTION_STRICT, "strict", NULL, "fail on warnings too"},
    {OPTION_DECODE, "decode", NULL, "list each instruction in words, with its time"},
    {OPTION_VERBOSE, "verbose", NULL, "show every timing row and note"},
    {OPTION_JSON, "json", "FILE", "write the report as JSON"},
    {OPTION_JUNIT, "junit", "FILE", "write the report as JUnit XML"},
    {OPTION_HTML, "html", "FILE", "write the report as one page, with waveforms"},
    {OPTION_PNG, "png", "FILE", "write a picture of the glass"},
    {OPTION_GIF, "gif", "FILE", "record the glass as an animation"},
    {OPTION_FRAMES, "frames", "FILE", "write each picture that lasts 10 ms, as JSON Lines"},
    {OPTION_HELP, "help", NULL, "show this help"},
    {OPTION_VERSION, "version", NULL, "show the version"},
};

/* These take effect once all options have been read, so that their order does not matter. */
struct panel_choice {
    const char *name, *size, *rom, *supply, *data_time, *home_time, *clear_time, *wait_scale;
};

static struct phrase panel_names(void)
{
    struct phrase names = {""};
    for (size_t i = 0; panel_builtin_name(i); i++)
        phrase_add(&names, ", ", "%s", panel_builtin_name(i));
    return names;
}

void session_print_help(const struct program *program, FILE *stream)
{
    fprintf(stream, "%s\nPanel and reports:\n", program->usage);
    for (size_t i = 0; i < COUNT_OF(shared_options); i++) {
        const struct shared_option *option = &shared_options[i];
        fprintf(stream, "  --%-19s %s\n",
                phrase_of("%s %s", option->name, option->value ? option->value : "").text, option->help);
    }
    fputs("\nPanels: ", stream);
    terminal_paragraph(&(struct terminal){.stream = stream, .width = 80}, 8, panel_names().text);
    fprintf(stream,
            "--expect and --ignore may be repeated.\n"
            "An output FILE of - is standard output, which then carries nothing else.\n"
            "Exit status: 0, no errors; 1, an error was found; 2, unusable command or input.\n\n%s",
            program->examples);
}

static bool parse_oscillator(const char *text, enum oscillator *oscillator, struct error *error)
{
    for (*oscillator = 0; *oscillator < OSC_COUNT; ++*oscillator)
        if (strcasecmp(text, oscillator_name(*oscillator)) == 0)
            return true;
    return fail(error, "--osc: '%s' is not slow, typ or fast", text);
}

static bool take_shared_option(struct session *session, struct panel_choice *choice, int id,
                               const char *value, struct error *error)
{
    const char **const texts[FIRST_PROGRAM_OPTION] = {
        [OPTION_PANEL] = &choice->name,
        [OPTION_SIZE] = &choice->size,
        [OPTION_ROM] = &choice->rom,
        [OPTION_SUPPLY] = &choice->supply,
        [OPTION_DATA_TIME] = &choice->data_time,
        [OPTION_HOME_TIME] = &choice->home_time,
        [OPTION_CLEAR_TIME] = &choice->clear_time,
        [OPTION_WAIT_SCALE] = &choice->wait_scale,
        [OPTION_JSON] = &session->json_path,
        [OPTION_JUNIT] = &session->junit_path,
        [OPTION_HTML] = &session->html_path,
        [OPTION_PNG] = &session->png_path,
        [OPTION_GIF] = &session->film.gif_path,
        [OPTION_FRAMES] = &session->film.frames_path,
    };
    switch (id) {
    case OPTION_ADDRESS:
        return parse_i2c_address(value, &session->address, error) ||
               fail(error, "--address: %s", error->message);
    case OPTION_OSC:
        return parse_oscillator(value, &session->oscillator, error);
    case OPTION_EXPECT:
        return expectations_add(&session->expectations, value, error);
    case OPTION_IGNORE:
        return waivers_add(&session->waivers, value, session->program->rules, error);
    case OPTION_DECODE:
        return session->decode = true;
    case OPTION_STRICT:
        return session->strict = true;
    case OPTION_VERBOSE:
        return session->verbose = true;
    case OPTION_HELP:
    case OPTION_VERSION:
        session->request = id == OPTION_HELP ? REQUEST_HELP : REQUEST_VERSION;
        return true;
    default:
        *texts[id] = value;
        return true;
    }
}

static struct option *all_options(const struct program *program)
{
    size_t count = 0;
    while (program->options[count].name)
        count++;
    struct option *options = calloc(count + COUNT_OF(shared_options) + 1, sizeof *options);
    if (!options)
        return NULL;
    memcpy(options, program->options, count * sizeof *options);
    for (const struct shared_option *shared = shared_options;
         shared < shared_options + COUNT_OF(shared_options); shared++)
        if (program->usage || (shared->id != OPTION_HELP && shared->id != OPTION_VERSION))
            options[count++] = (struct option){
                .name = shared->name,
                .has_arg = shared->value ? required_argument : no_argument,
                .val = shared->id,
            };
    return options;
}

static struct phrase where_to_look(const struct program *program)
{
    return program->usage ? phrase_of("%s --help", program->name) : phrase_of("the manual's library.md");
}

static bool read_options(struct session *session, struct panel_choice *choice, void *context, int count,
                         char **words, struct error *error)
{
    struct option *options = all_options(session->program);
    struct phrase hint = where_to_look(session->program);
    struct arguments arguments = {.hint = hint.text, .options = options, .count = count, .words = words};
    bool ok = options || fail(error, "out of memory");
    for (int id; ok && session->request == REQUEST_RUN &&
                 (id = arguments_next(&arguments, error)) != ARGUMENTS_END;) {
        if (id != ARGUMENTS_REFUSED && session->program->note_option)
            session->program->note_option(context, arguments.name, arguments.value);
        if (id == ARGUMENTS_REFUSED)
            ok = false;
        else if (id >= FIRST_PROGRAM_OPTION)
            ok = session->program->take_option(context, id, arguments.value, error);
        else
            ok = take_shared_option(session, choice, id, arguments.value, error);
    }
    free(options);
    session->operand_count = arguments.operand_count;
    session->operands = words;
    return ok;
}

bool session_claim_input(struct session *session, const char *path, struct error *error)
{
    return !path || claim_input(&session->claims, path, error);
}

bool session_claim_output(struct session *session, const char *option, const char *path, struct error *error)
{
    if (!path)
        return true;
    if (is_standard_output(path)) {
        if (session->stdout_owner)
            return fail(error, "%s and %s cannot both write to standard output", session->stdout_owner,
                        option);
        session->stdout_owner = option;
    }
    return claim_output(&session->claims, option, path, error);
}

static bool set_supply(struct panel *panel, const char *text, struct error *error)
{
    int64_t supply_mv;
    return (parse_quantity(text, UNIT_MV, &supply_mv, error) && panel_set_supply(panel, supply_mv, error)) ||
           fail(error, "--supply: %s", error->message);
}

static bool describe_part(struct timing_table *table, const struct panel_choice *choice, struct error *error)
{
    if (choice->data_time && !timing_table_set_data_time(table, choice->data_time, error))
        return fail(error, "--data-time: %s", error->message);
    if (choice->home_time && !timing_table_set_long_time(table, &table->home_time, choice->home_time, error))
        return fail(error, "--home-time: %s", error->message);
    return !choice->clear_time ||
           timing_table_set_long_time(table, &table->clear_time, choice->clear_time, error) ||
           fail(error, "--clear-time: %s", error->message);
}

static bool scale_waits(struct panel *panel, const char *text, struct error *error)
{
    enum { MOST_SCALE = 1000000 };
    size_t digits = strspn(text, "0123456789");
    int scale = digits < 10 && !text[digits] ? atoi(text) : 0;
    if (scale < 1 || scale > MOST_SCALE)
        return fail(error, "--wait-scale: '%s' is not a whole number from 1 to %d", text, MOST_SCALE);
    timing_table_scale_waits(&panel->timing, scale);
    return true;
}

static bool load_panel(struct session *session, const struct panel_choice *choice, struct error *error)
{
    struct panel *panel = &session->panel;
    if (!choice->name)
        return fail(error, "--panel is needed: one of %s, or a panel file; see %s", panel_names().text,
                    where_to_look(session->program).text);
    return panel_load(choice->name, panel, error) && session_claim_input(session, choice->name, error) &&
           (!choice->size || panel_set_size(panel, choice->size, error)) &&
           (!choice->rom || panel_set_rom(panel, choice->rom, error)) &&
           (!choice->supply || set_supply(panel, choice->supply, error)) &&
           describe_part(&panel->timing, choice, error) &&
           (!choice->wait_scale || scale_waits(panel, choice->wait_scale, error));
}

static bool load_expected_screens(struct session *session, struct error *error)
{
    for (size_t i = 0; i < session->expectations.count; i++) {
        struct expectation *expectation = &session->expectations.list[i];
        if (!expected_screen_load(&expectation->screen, expectation->path, &session->panel, error) ||
            !session_claim_input(session, expectation->path, error))
            return false;
    }
    return true;
}

static bool claim_of_glass(struct session *session, const char *option, const char *path, struct error *error)
{
    if (path && !panel_has_glass(&session->panel))
        return fail(error, "%s needs a panel with a screen, and %s checks the bus alone", option,
                    session->panel.name);
    return session_claim_output(session, option, path, error);
}

static bool claim_picture(struct session *session, const char *option, const char *path, struct error *error)
{
    if (path && is_standard_output(path) && isatty(STDOUT_FILENO))
        return fail(error, "%s - would write a picture to the terminal; redirect it, or name a file", option);
    return claim_of_glass(session, option, path, error);
}

static bool claim_reports(struct session *session, struct error *error)
{
    struct film *film = &session->film;
    film->panel = &session->panel;
    session->filming =
        panel_has_glass(film->panel) && (session->html_path || film->gif_path || film->frames_path);
    return session_claim_output(session, "--json", session->json_path, error) &&
           session_claim_output(session, "--junit", session->junit_path, error) &&
           session_claim_output(session, "--html", session->html_path, error) &&
           claim_picture(session, "--png", session->png_path, error) &&
           claim_picture(session, "--gif", film->gif_path, error) &&
           claim_of_glass(session, "--frames", film->frames_path, error);
}

bool session_parse(struct session *session, const struct program *program, void *context, int count,
                   char **words, struct error *error)
{
    struct panel_choice choice = {0};
    session->program = program;
    session->oscillator = OSC_TYP;
    if (!read_options(session, &choice, context, count, words, error))
        return false;
    if (session->request == REQUEST_RUN && !choice.name && session->choose_panel &&
        !session->choose_panel(context, &choice.name, &choice.size, error))
        return false;
    return session->request != REQUEST_RUN ||
           (load_panel(session, &choice, error) && load_expected_screens(session, error) &&
            claim_reports(session, error));
}

void session_free(struct session *session)
{
    film_close(&session->film, &(struct error){""});
    expectations_free(&session->expectations);
    free(session->findings);
}

const char *session_needs_screen(const struct session *session)
{
    return session->expectations.count ? "--expect"
           : session->png_path         ? "--png"
                                       : session_needs_times(session);
}

const char *session_needs_times(const struct session *session)
{
    return expectations_next(&session->expectations) != NEVER ? "--expect FILE@TIME"
           : session->film.frames_path                        ? "--frames"
           : session->film.gif_path                           ? "--gif"
                                                              : NULL;
}
