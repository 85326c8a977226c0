/* board_rules.h: what a run on the simulated board can find beyond the panel's bus. */
#ifndef BOARD_BOARD_RULES_H
#define BOARD_BOARD_RULES_H

extern const struct rule trap_rule, exit_rule, boot_rule, flash_rule, contention_rule, interrupted_rule;
extern const struct rule device_rule, device_timing_rule;

extern const struct rule *const board_rules[]; /* all of those, then NULL */
extern const struct topic *const board_topics; /* the last has no name */
#endif
