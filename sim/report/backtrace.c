#include "report/backtrace.h"

size_t backtrace_lines(const struct finding *finding)
{
    return finding->backtrace ? finding->backtrace->count + finding->backtrace->cut : 0;
}

struct phrase backtrace_line(const struct finding *finding, size_t index)
{
    if (index == finding->backtrace->count)
        return phrase_of("and further calls");
    const struct source_frame *frame = &finding->backtrace->frames[index];
    struct phrase line = phrase_of("#%zu 0x%08x", index, frame->address);
    if (frame->function)
        phrase_add(&line, " ", "%s()", frame->function);
    if (frame->file)
        phrase_add(&line, " ", "%s:%d", frame->file, frame->line);
    if (frame->repeats > 1)
        phrase_add(&line, ", ", "%u times", frame->repeats);
    if (frame->interrupted)
        phrase_add(&line, ", ", "interrupted");
    return line;
}
