/* bindings.h: commands that use the library as it lies under build/. */
#ifndef BINDINGS_BINDINGS_H
#define BINDINGS_BINDINGS_H
#include <criterion/criterion.h>
#include <string.h>

#include "base/error.h"
#include "support/command.h"

#define WITH_LIBRARY                                                                                         \
    "export PKG_CONFIG_PATH=$PWD/build/lib/pkgconfig PYTHONDONTWRITEBYTECODE=1 "                             \
    "PYTHONPATH=$PWD/build/share/icelcd/python:$PWD/build/packages/cocotb:$PWD/build/packages/rplcd "        \
    "PATH=$PWD/build/packages/cocotb/bin:$PATH "                                                             \
    "VERILATOR_FLAGS=\"-MAKEFLAGS VM_GLOBAL_FAST= -MAKEFLAGS OPT_FAST=-O0 -LDFLAGS "                         \
    "$PWD/build/lib/icelcd/verilated.a\"\n"

/* Runs make in a folder of docs/examples. */
static inline struct outcome run_example(const char *folder_and_goals)
{
    return run(WITH_LIBRARY "make -s OUT=%s -C docs/examples/%s", scratch_path("out"), folder_and_goals);
}

#define expect_status(outcome, wanted)                                                                       \
    cr_expect_eq((outcome).status, wanted, "status %d:\n%.3000s\n%.3000s", (outcome).status, (outcome).out,  \
                 (outcome).err)
#endif
