// As the module `bench` of bench.v, for Verilator without --timing.
#include "Vboard.h"
#include "verilated.h"

int main()
{
    VerilatedContext context;
    Vboard board{&context};
    for (int round = 0; round < 4; round++) {
        for (int edge = 0; edge < 2500000; edge++) {
            board.clk = edge & 1;
            board.rst = edge < 10;
            board.eval();
            context.timeInc(10000);
        }
    }
    board.final();
}
