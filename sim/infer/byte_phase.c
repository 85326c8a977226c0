#include "infer/byte_phase.h"

#include "bus/spi/spi.h"

enum { PAUSE_IN_CLOCKS = 3 };

/* CS rises between bytes. Failing that, it is there that D/C moves, and that the clock pauses. */
int infer_stray_clocks(const struct pin_change *changes, size_t count, pins_t wired)
{
    const pins_t select = wired & PIN_BIT(PIN_CS_N);
    int votes[SPI_BYTE_CLOCKS] = {0}, phase = 0, best = 0;
    ps_t last_rise = NEVER, period = NEVER;
    if (!count || (changes->levels | changes->unknown) & select)
        return 0;
    for (size_t i = 1; i < count; i++) {
        pins_t moved = (changes[i].levels ^ changes[i - 1].levels) & ~changes[i - 1].unknown,
               rose = moved & changes[i].levels;
        votes[phase] += (moved & PIN_BIT(PIN_DC)) != 0;
        if (rose & PIN_BIT(PIN_SCK)) {
            ps_t gap = last_rise == NEVER ? NEVER : changes[i].time - last_rise;
            votes[phase] += gap != NEVER && gap / PAUSE_IN_CLOCKS > period;
            period = gap;
            last_rise = changes[i].time;
            phase = (phase + 1) % SPI_BYTE_CLOCKS;
        }
        if (rose & select)
            return phase;
    }
    for (int other = 1; other < SPI_BYTE_CLOCKS; other++)
        best = votes[other] > votes[best] ? other : best;
    return best;
}
