/* outputs.h: what a session's options ask to be watched and written. */
#ifndef SESSION_OUTPUTS_H
#define SESSION_OUTPUTS_H
#include "session/session.h"

/* The checker's options as far as the shared options decide them. */
struct run_options session_run_options(struct session *session);

/* Where --decode and the text report go: standard output, unless an option has taken that. */
FILE *session_terminal(const struct session *session);

/* Judges and films what lies before `time`, though no pin has moved. */
void session_run_until(struct session *session, const struct checker *checker, ps_t time);

/* Fills in session->result with the state so far. */
bool session_gather(struct session *session, struct checker *checker, ps_t now, struct error *error);

/* Finishes the check, compares the expected screens, and fills in session->result. */
bool session_end(struct session *session, struct checker *checker, ps_t end, struct error *error);

struct report session_report(const struct session *session, const char *input);

/* Writes each report of session->result, and the text to `text` unless that is NULL. One output that fails
 * does not cost the others: the status is then EXIT_UNUSABLE, and the error has a line for each. */
enum exit_status session_write(struct session *session, const char *input, FILE *text, struct error *error);
#endif
