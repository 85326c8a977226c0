/* profile.h: lcdsim --profile, the CPU's clocks by function. Each is counted: nothing is sampled. */
#ifndef CLI_LCDSIM_PROFILE_H
#define CLI_LCDSIM_PROFILE_H
#include <stdio.h>

#include "board/cpu/cpu.h"
#include "board/firmware/symbols.h"

struct profile;

struct profile *profile_new(const struct symbols *symbols);
void profile_free(struct profile *profile);

/* Call before each instruction. */
void profile_instruction(struct profile *profile, const struct cpu *cpu);

/* Up to the CPU's last instruction, if the CPU is NULL. */
void profile_write(struct profile *profile, const struct cpu *cpu, FILE *stream);
#endif
