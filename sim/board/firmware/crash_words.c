#include "board/firmware/crash_words.h"

#include <stdlib.h>
#include <string.h>

enum { EBREAK = 0x00100073, ROOM_FOR_CALLS = 200 };

static const char *base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static struct phrase name_frame(const struct source_frame *frame)
{
    if (!frame->function)
        return phrase_of("the code at 0x%08x", frame->address);
    if (!frame->file)
        return phrase_of("%s()", frame->function);
    return phrase_of("%s() at %s line %d", frame->function, base_name(frame->file), frame->line);
}

/* Debian's libraries do carry lines, of files that the user does not have. */
static bool is_in_users_reach(const struct source_frame *frame)
{
    return frame->file && !strstr(frame->file, "/newlib/") && !strstr(frame->file, "/libgcc/");
}

struct phrase describe_place(const struct source_trace *trace)
{
    struct phrase place = phrase_of("in %s", name_frame(&trace->frames[0]).text);
    size_t known = 0;
    while (known < trace->count && !is_in_users_reach(&trace->frames[known]))
        known++;
    if (known > 0 && known < trace->count)
        phrase_add(&place, ", ", "reached from %s", name_frame(&trace->frames[known]).text);
    return place;
}

struct phrase describe_calls(const struct source_trace *trace)
{
    struct phrase calls = phrase_of("in %s", name_frame(&trace->frames[0]).text);
    size_t next = 1;
    for (; next + 1 < trace->count && strlen(calls.text) < ROOM_FOR_CALLS; next++)
        phrase_add(&calls, ", ", "from %s", name_frame(&trace->frames[next]).text);
    if (next < trace->count)
        phrase_add(&calls, ", ", "%sfrom %s", next + 1 < trace->count ? "and in the end " : "",
                   name_frame(&trace->frames[trace->count - 1]).text);
    return calls;
}

static struct phrase describe_pointer(const char *action, uint32_t address)
{
    if (memory_miss_kind(address) == SOC_MISS_NULL)
        return phrase_of("%s address 0x%x, through a null pointer", action, address);
    if (memory_miss_kind(address) == SOC_MISS_STACK)
        return phrase_of("%s address 0x%08x, through a wild pointer below the stack's limit", action,
                         address);
    return phrase_of("%s address 0x%08x, through a wild pointer: there is nothing there", action, address);
}

static struct phrase describe_jump(const char *action, uint32_t address)
{
    return phrase_of("%s through a %s pointer, to address 0x%x", action,
                     memory_miss_kind(address) == SOC_MISS_NULL ? "null" : "wild", address);
}

static struct phrase describe_exception(const struct crash *crash)
{
    switch (crash->cause) {
    case CAUSE_MISALIGNED_JUMP:
        return phrase_of("jump to the misaligned address 0x%08x", crash->address);
    case CAUSE_MISALIGNED_LOAD:
        return phrase_of("misaligned load from address 0x%08x", crash->address);
    case CAUSE_MISALIGNED_STORE:
        return phrase_of("misaligned store to address 0x%08x", crash->address);
    case CAUSE_ECALL:
        return phrase_of("ecall at 0x%08x", crash->backtrace.frames[0].pc);
    default:
        if (crash->address == EBREAK)
            return phrase_of("ebreak at 0x%08x, as from __builtin_trap() or undefined behaviour",
                             crash->backtrace.frames[0].pc);
        return phrase_of("illegal instruction 0x%08x at 0x%08x", crash->address,
                         crash->backtrace.frames[0].pc);
    }
}

static struct phrase describe_kind(const struct crash *crash)
{
    switch (crash->kind) {
    case CRASH_LOAD:
        return describe_pointer("load from", crash->address);
    case CRASH_STORE:
        return describe_pointer("store to", crash->address);
    case CRASH_CALL:
        return describe_jump("call", crash->address);
    case CRASH_JUMP:
        return describe_jump("tail call or jump", crash->address);
    case CRASH_RETURN:
        return phrase_of("return to the wild address 0x%08x", crash->address);
    case CRASH_STACK_OVERFLOW:
        return phrase_of("stack overflow, down to address 0x%08x", crash->address);
    default:
        return describe_exception(crash);
    }
}

/* The function that overflows is often innocent, such as an interrupt's. */
static void add_stack_users(struct phrase *words, const struct crash *crash, const struct symbols *symbols)
{
    const struct backtrace *trace = &crash->backtrace;
    uint32_t most = 0, calls = 0;
    size_t culprit = 0;
    for (size_t i = 0; i < trace->count; i++) {
        size_t function = symbols_function_at(symbols, trace->frames[i].pc);
        uint32_t bytes = 0, repeats = 0;
        for (size_t k = 0; k + 1 < trace->count; k++) {
            if (symbols_function_at(symbols, trace->frames[k].pc) == function) {
                bytes += trace->frames[k + 1].sp - (k == 0 ? crash->address : trace->frames[k].sp);
                repeats += trace->frames[k].repeats;
            }
        }
        if (bytes > most)
            most = bytes, calls = repeats, culprit = function;
    }
    phrase_add(words, " ", "The stack needed %u bytes, and had %u.", crash->stack_needed, crash->stack_room);
    if (culprit && most > crash->stack_needed / 2)
        phrase_add(words, " ", "%s() took %u of them, in %s.", symbols_name(symbols, culprit), most,
                   counted(calls, "call").text);
    else
        phrase_add(words, " ", "It was %s deep.", counted(trace->depth, "call").text);
    if (crash->lost_to_heap)
        phrase_add(words, " ", "The heap had taken another %u, which free() does not give back.",
                   crash->lost_to_heap);
    phrase_add(words, " ",
               "End the recursion, make large arrays static, or choose a size with SOC_STACK_SIZE().");
}

struct phrase describe_crash(const struct crash *crash, const struct source_trace *trace,
                             const struct symbols *symbols)
{
    struct phrase words = phrase_of("%s, %s.", describe_kind(crash).text, describe_place(trace).text);
    if (crash->kind == CRASH_STACK_OVERFLOW)
        add_stack_users(&words, crash, symbols);
    if (crash->kind == CRASH_RETURN)
        phrase_add(&words, " ", "Something overwrote the stack: look for an overrun of a local array.");
    return words;
}

/* A compiler may merge the calls of several assertions, so the line that is printed is the surer one. */
struct phrase describe_assertion(const char *line)
{
    static const char opening[] = "assertion \"", failed[] = "\" failed: file \"", at_line[] = "\", line ",
                      in_function[] = ", function: ";
    const char *text = strstr(line, opening);
    if (!text)
        return (struct phrase){""};
    text += strlen(opening);
    const char *text_end = strstr(text, failed),
               *file_end = text_end ? strstr(text_end + strlen(failed), at_line) : NULL;
    if (!file_end)
        return phrase_of("assertion \"%.200s...\" failed", text);
    const char *file = text_end + strlen(failed), *function = strstr(file_end, in_function);
    int length = (int)(text_end - text);
    struct phrase words = phrase_of("assertion \"%.*s%s\" failed,", length < 200 ? length : 200, text,
                                    length <= 200 ? "" : "...");
    if (function)
        phrase_add(&words, " ", "in %s()", function + strlen(in_function));
    phrase_add(&words, " ", "at %s line %ld", base_name(phrase_of("%.*s", (int)(file_end - file), file).text),
               strtol(file_end + strlen(at_line), NULL, 10));
    return words;
}
