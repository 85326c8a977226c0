/* session.h: one run, as the options that the programs and the library share describe it. Nothing in this
 * room is global or ends the program, so a process may hold several sessions. */
#ifndef SESSION_SESSION_H
#define SESSION_SESSION_H
#include "session/arguments.h"
#include "session/claims.h"
#include "session/expectations.h"
#include "session/film.h"
#include "session/waivers.h"

enum { FIRST_PROGRAM_OPTION = 512 }; /* the values of a program's own options start here */

struct program {
    const char *name;
    const char *usage;            /* --help: above the shared options. NULL if there is no --help */
    const char *examples;         /* --help: below them */
    const struct option *options; /* its own; ends with a row of zeros */
    bool (*take_option)(void *context, int option, const char *value, struct error *error);
    const struct rule *const *rules; /* those that it reports itself, ending with NULL; or NULL */
    /* Hears every option, shared or not, by its full name. May be NULL. */
    void (*note_option)(void *context, const char *name, const char *value);
};

enum request { REQUEST_RUN, REQUEST_HELP, REQUEST_VERSION };

struct session {
    const struct program *program;
    enum request request; /* unless it is to run, nothing else is filled in */

    /* A program may set this before the parsing. Without --panel it is called with the other options read,
     * and gives the name, and the size if there is none yet. */
    bool (*choose_panel)(void *context, const char **name, const char **size, struct error *error);

    struct panel panel;
    enum oscillator oscillator;
    uint8_t address; /* 0 if not given */
    bool strict, decode, verbose;
    const char *json_path, *junit_path, *html_path, *png_path;
    const char *stdout_owner; /* the option that was given "-", or NULL */
    int operand_count;
    char **operands;

    /* A program may set these before the run. */
    bool untimed;           /* --decode then leaves the times out */
    bool filming;           /* the film follows the glass */
    struct stack_use stack; /* and this after it */

    struct claims claims;
    struct waivers waivers;
    struct expectations expectations;
    struct film film;
    bool started;

    struct result result; /* the checker's, with the expectations and the waivers */
    struct timing_row rows[PARAM_COUNT];
    struct finding *findings;
};

/* Reads the options and loads the panel. The session must start zeroed, and be freed also after a failure.
 * It reorders the words, and points into them. */
bool session_parse(struct session *session, const struct program *program, void *context, int count,
                   char **words, struct error *error);
void session_free(struct session *session);

void session_print_help(const struct program *program, FILE *stream);

/* Call for each of the program's own files, before anything is written. Together they refuse two
 * outputs on one path, an output that is also an input, and one that cannot be created. */
bool session_claim_input(struct session *session, const char *path, struct error *error);
bool session_claim_output(struct session *session, const char *option, const char *path, struct error *error);

/* An option that was given and needs an input with a time base, or NULL. */
const char *session_needs_times(const struct session *session);

/* The same for one that needs the screen. */
const char *session_needs_screen(const struct session *session);
#endif
