/* common_outputs.h: what the shared options ask to be written: --decode and the reports. */
#ifndef CLI_COMMON_COMMON_OUTPUTS_H
#define CLI_COMMON_COMMON_OUTPUTS_H
#include "cli/common/common_options.h"

/* The checker's options as far as the shared options decide them. */
struct run_options common_run_options(struct common_options *common);

/* Finishes the check, compares the expected screen, writes every report, and gives the exit status. */
enum exit_status common_finish(struct common_options *common, struct checker *checker, ps_t end,
                               const char *input);
#endif
