/* pipeline.h: the state of the CPU's stages and buses. */
#ifndef BOARD_CPU_PIPELINE_H
#define BOARD_CPU_PIPELINE_H
#include <stdbool.h>

#include "board/cpu/instruction.h"

/* The data bus. */
struct cpu_request {
    bool valid, write;
    bool to_device; /* and not to the memory, which answers by itself */
    bool memory_acks;
    uint8_t miss; /* SOC_MISS_..., with memory_acks */
    uint32_t address, data;
};

struct cpu_fetch {
    bool booted, advanced;    /* the latter: `pc` has been asked for, so the next is pc + 4 */
    bool awaited;             /* the decode stage is to get the word at `pc` */
    bool requesting, acked;   /* the instruction bus */
    bool buffered;            /* a word has come, and the decode stage could not take it */
    bool missed, stopping;    /* as in soc_memory.sv */
    uint8_t pending, discard; /* words on their way, and how many of them a jump has made useless */
    uint32_t pc, address, bus_word, buffered_word;
};

/* A stage that is not valid writes nothing, but its pc moves on all the same: a trap takes mepc from there.
 */
struct cpu_pipeline {
    struct {
        bool valid;
        uint32_t pc;
        struct instruction instruction;
    } decode, execute;
    uint32_t shifts_left; /* in the execute stage, which shifts by one bit a clock */
    struct cpu_late_stage {
        bool valid, loading, jumping, faulting;
        bool returning, restores; /* from a trap; and whether that restores mstatus */
        uint8_t rd;
        union {
            uint8_t funct3; /* of a load */
            uint8_t cause;  /* if faulting */
        };
        uint32_t pc, writes, target, overwritten;
    } memory;
    struct {
        bool valid, returning, restores;
        uint32_t pc, writes, target;
    } write_back;
    uint32_t just_written;
};
#endif
