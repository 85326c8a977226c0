#include "cli/common/command_line.h"

#include <signal.h>
#include <stdlib.h>

#include "report/safe_text.h"
#include "session/output_file.h"

bool common_parse(struct session *session, const struct program *program, void *context, int argc,
                  char **argv, struct error *error)
{
    signal(SIGXFSZ, SIG_IGN); /* so that a limit on file size is a write error like any other */
    if (!session_parse(session, program, context, argc - 1, argv + 1, error))
        return false;
    if (session->request == REQUEST_RUN)
        return true;
    if (session->request == REQUEST_HELP)
        session_print_help(program, stdout);
    else
        printf("%s (icelcd) %s\n", program->name, ICELCD_VERSION);
    exit(output_close(stdout, "-", error) ? EXIT_CLEAN : (int)common_refuse(program, error));
}

enum exit_status common_finish(struct session *session, struct checker *checker, ps_t end, const char *input)
{
    struct error error;
    enum exit_status status = session_end(session, checker, end, &error)
                                  ? session_write(session, input, session_terminal(session), &error)
                                  : EXIT_UNUSABLE;
    return status == EXIT_UNUSABLE ? common_refuse(session->program, &error) : status;
}

enum exit_status common_refuse(const struct program *program, const struct error *error)
{
    put_complaint(program->name, error->message);
    return EXIT_UNUSABLE;
}
