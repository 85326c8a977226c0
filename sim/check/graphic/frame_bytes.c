#include "check/graphic/frame_bytes.h"

#include <stdlib.h>

#include "base/minmax.h"
#include "check/rule.h"

enum { REPEATS_PERCENT = 75, CLEAR_LEAD_PERCENT = 5 };

static int kept_count(const struct frame_bytes *bytes)
{
    return smaller(bytes->count, (int)sizeof bytes->kept);
}

void frame_bytes_add(struct frame_bytes *bytes, uint8_t byte)
{
    if (bytes->count < (int)sizeof bytes->kept)
        bytes->kept[bytes->count] = byte;
    bytes->count += bytes->count < COUNT_CAP;
}

bool frame_bytes_are_fill(const struct frame_bytes *bytes, int count)
{
    if (count > kept_count(bytes))
        return false;
    for (int i = 1; i < count; i++)
        if (bytes->kept[i] != bytes->kept[0])
            return false;
    return true;
}

/* Blank stretches match at any lag, so only the places where the bytes change count. */
int frame_bytes_likeness(const struct frame_bytes *bytes, int lag)
{
    const uint8_t *kept = bytes->kept;
    int edges = 0, matches = 0;
    for (int i = 1; i + lag < kept_count(bytes); i++) {
        bool is_edge = kept[i] != kept[i - 1] || kept[i + lag] != kept[i + lag - 1];
        edges += is_edge;
        matches += is_edge && kept[i] == kept[i + lag] && kept[i - 1] == kept[i + lag - 1];
    }
    return edges ? 100 * matches / edges : 0;
}

int frame_bytes_period(const struct frame_bytes *bytes, int window, int columns)
{
    int period = 0, best = 0, second = 0;
    for (int lag = window / 2 + 1; lag < 2 * window && 2 * lag <= bytes->count; lag++) {
        if (abs(lag - window) > columns && lag % columns)
            continue;
        int likeness = frame_bytes_likeness(bytes, lag);
        second = larger(second, smaller(likeness, best));
        if (likeness > best) {
            best = likeness;
            period = lag;
        }
    }
    return best >= REPEATS_PERCENT && best >= second + CLEAR_LEAD_PERCENT ? period : 0;
}
