/* counters.h: all that lcdsim knows of the peripherals' insides, for the C++ around their Verilated models.
 * Each register here needs a line in fpga.vlt. One that is missing costs only speed; a range that is too wide
 * is a wrong result, which tests/system/lockstep looks for. */
#ifndef BOARD_FPGA_COUNTERS_H
#define BOARD_FPGA_COUNTERS_H
#include <algorithm>
#include <initializer_list>
#include <vector>

#include "board/fpga/state.h"
#include "lcd_regs.h"
#include "soc_regs.h"

template <typename Register> counter counter_of(Register &value, int step, uint64_t low, uint64_t high)
{
    return {&value, sizeof value, step, low, high};
}

template <typename Bytes> span span_of(Bytes &bytes)
{
    return {reinterpret_cast<uint8_t *>(&bytes), sizeof bytes};
}

constexpr uint64_t ones(int bits)
{
    return (uint64_t{1} << bits) - 1;
}

/* `at` gives the member for a path within the controller. A queue's pointers are zero while it is being
 * cleared, and the stretch count restarts with every bit: those values stay part of the state. */
#define QUEUE_COUNTERS(at, queue)                                                                            \
    counter_of(at(queue##__DOT__write_q), 0, 1, LCDC_QUEUE_DEPTH - 1),                                       \
        counter_of(at(queue##__DOT__read_q), 0, 1, LCDC_QUEUE_DEPTH - 1),                                    \
        counter_of(at(queue##__DOT__level_q), 0, 1, LCDC_QUEUE_DEPTH / 2),                                   \
        counter_of(at(queue##__DOT__level_q), 0, LCDC_QUEUE_DEPTH / 2 + 1, LCDC_QUEUE_DEPTH - 1)

#define LCD_COUNTERS(at)                                                                                     \
    counter_of(at(tick_q), 1, 0, ones(LCDC_TICK_SHIFT) - 1),                                                 \
        counter_of(at(i2c__DOT__stretch_q), 1, 64, ones(LCDC_STRETCH_SHIFT)),                                \
        counter_of(at(i2c__DOT__wait_timer__DOT__left_q), -1, 2, ones(LCDC_COMMAND_WAIT_BITS)),              \
        counter_of(at(par__DOT__wait_timer__DOT__left_q), -1, 2, ones(LCDC_COMMAND_WAIT_BITS)),              \
        QUEUE_COUNTERS(at, i2c_queue), QUEUE_COUNTERS(at, par_queue)

#define IO_COUNTERS(at)                                                                                      \
    counter_of(at(timer__DOT__clocks_q), 1, 0, UINT32_MAX),                                                  \
        counter_of(at(timer__DOT__milliseconds_q), 0, 0, UINT32_MAX),                                        \
        counter_of(at(timer__DOT__fraction_q), -1, 1, SOC_CLOCK_HZ / 1000 - 1),                              \
        counter_of(at(timer__DOT__alarm_q), -1, 1, ones(SOC_ALARM_BITS)),                                    \
        counter_of(at(transmitter__DOT__left_q), -1, 2, ones(14)),                                           \
        counter_of(at(receiver__DOT__left_q), -1, 2, ones(14))

inline design_state state_without(span whole, std::vector<span> memories,
                                  std::initializer_list<counter> counters)
{
    design_state state = {};
    std::sort(memories.begin(), memories.end(), [](span a, span b) { return a.bytes < b.bytes; });
    memories.push_back({whole.bytes + whole.size, 0});
    uint8_t *from = whole.bytes;
    for (span memory : memories) {
        if (memory.bytes > from)
            state.spans[state.span_count++] = {from, static_cast<size_t>(memory.bytes - from)};
        from = memory.bytes + memory.size;
    }
    for (const counter &counter : counters)
        state.counters[state.counter_count++] = counter;
    return state;
}
#endif
