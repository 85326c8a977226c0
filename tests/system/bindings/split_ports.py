"""A backpack's driver under cocotb. It stops at the first byte that is not acknowledged."""

# mypy: allow-untyped-decorators
import cocotb
from cocotb.clock import Clock
from cocotb.triggers import Timer
from icelcd.cocotb import Driver, Split


@cocotb.test()
async def is_acknowledged(dut: cocotb.handle.HierarchyObject) -> None:
    lcd = Driver(
        "--panel hd44780 --power-on -1s",
        scl=Split(enable=dut.scl_oen, enable_level=0),
        sda=Split(out=dut.sda_o, enable=dut.sda_oe, into=dut.sda_i),
    )
    cocotb.start_soon(Clock(dut.clk, 2500, "ns").start())
    await Timer(12, "ms")
    lcd.check()
    assert lcd.screen == ["Hi", ""]
