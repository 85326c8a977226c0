#include "board/fpga/blocks.h"

#include "Vio_block.h"
#include "Vio_block__Syms.h"
#include "Vlcd_block.h"
#include "Vlcd_block__Syms.h"
#include "board/fpga/counters.h"

struct blocks {
    VerilatedContext context;
    Vlcd_block lcd{&context, "lcd"};
    Vio_block io{&context, "io"};
};

template <typename Model> static uint64_t clock_once(void *verilated, uint64_t inputs)
{
    Model &model = *static_cast<Model *>(verilated);
    model.in_i = inputs;
    model.clk_i = 0;
    model.eval();
    model.clk_i = 1;
    model.eval();
    return model.out_o;
}

template <typename Model>
static block block_of(Model &model, std::vector<span> memories, std::initializer_list<counter> counters)
{
    model.eval();
    return {&model, clock_once<Model>, model.out_o, &model.word_o,
            state_without(span_of(*model.rootp), std::move(memories), counters)};
}

#define LCD(name) (both->lcd.rootp->lcd_block__DOT__lcd__DOT__##name)
#define IO(name)  (both->io.rootp->io_block__DOT__io__DOT__##name)

blocks *blocks_new(block *lcd, block *io)
{
    blocks *both = new blocks;
    *lcd = block_of(
        both->lcd,
        {span_of(LCD(i2c_queue__DOT__ram__DOT__memory)), span_of(LCD(par_queue__DOT__ram__DOT__memory))},
        {LCD_COUNTERS(LCD)});
    *io = block_of(both->io, {span_of(IO(receiver__DOT__fifo))}, {IO_COUNTERS(IO)});
    return both;
}

void blocks_free(blocks *both)
{
    Verilated::threadContextp(&both->context); // the destructors use it, and it may be another board's
    delete both;
}
