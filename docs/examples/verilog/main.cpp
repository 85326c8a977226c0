// A clock and a reset, for Verilator without --timing. Usage: Vboard PERIOD_NS
#include <cstdlib>

#include "Vboard.h"
#include "verilated.h"

int main(int argc, char **argv)
{
    const uint64_t half_ps = 500 * (argc > 1 ? atoi(argv[1]) : 250), limit_ps = 100000000000;
    VerilatedContext context;
    Vboard board{&context};
    board.clk = 0;
    for (int edges = 0; context.time() < limit_ps; edges++) {
        board.rst = edges < 8;
        board.eval();
        if (!board.clk && board.done)
            break;
        context.timeInc(half_ps); // the panel goes by this time
        board.clk = !board.clk;
    }
    board.final();
    return 0; // the panel changes this if it has found an error
}
