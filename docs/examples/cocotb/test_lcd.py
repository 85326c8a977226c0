"""The Verilog example's driver under cocotb, with no test bench in Verilog."""

# mypy: allow-untyped-decorators
import os

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, First, RisingEdge, Timer
from icelcd.cocotb import Driver


@cocotb.test()
async def prints_its_greeting(dut: cocotb.handle.HierarchyObject) -> None:
    lcd = Driver(
        "--panel hd44780 --power-on -100ms --expect ../verilog/screen.txt",
        e=dut.lcd_e,
        rs=dut.lcd_rs,
        rw=dut.lcd_rw,
        d=dut.lcd_d,
    )
    cocotb.start_soon(Clock(dut.clk, int(os.environ["PERIOD_NS"]), "ns", impl="gpi").start(start_high=False))
    dut.rst.value = 1
    await ClockCycles(dut.clk, 4, rising=False)
    dut.rst.value = 0

    await First(RisingEdge(dut.done), Timer(100, "ms"))
    lcd.check()
    assert lcd.screen == ["Hello, busy flag", ""]
