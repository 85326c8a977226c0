"""The panel beside a design under cocotb 1.9 or 2.

lcd = Driver("--panel hd44780", e=dut.lcd_e, rs=dut.lcd_rs, rw=dut.lcd_rw, d=dut.lcd_d)
...
lcd.check()
"""

from __future__ import annotations

import logging
from dataclasses import dataclass
from typing import Any

import cocotb
from cocotb import handle, triggers
from cocotb.utils import get_sim_steps, get_sim_time

from ._library import NEVER, OK, PULLED_UP, Error, c, pin_bits
from ._model import Model, Options

Signal = Any  # cocotb's class for it differs from one version to the next

_log = logging.getLogger("cocotb.icelcd")


@dataclass(frozen=True)
class Split:
    """A two-way wire that the design has as separate ports. With no `out`, the enable pulls the wire low."""

    out: Signal = None
    enable: Signal = None
    into: Signal = None
    enable_level: int = 1


class _Wire:
    """One pin, or the data lines. Its levels are text, with the highest pin on the left."""

    def __init__(self, name: str, ports: Split) -> None:
        self.name, self.ports = name, ports
        self.watched = [port for port in (ports.out, ports.enable) if port is not None]
        if not self.watched:
            raise Error(f"{name} needs an output or an enable")
        self.width = len(self.watched[0])
        if self.width not in ((4, 8) if name == "d" else (1,)):
            raise Error(f"{name} cannot be {self.width} bits wide")
        self.shift = pin_bits(name).bit_length() - self.width
        self.bits = (1 << self.width) - 1 << self.shift
        self.shown: int | None = None
        self.is_hidden = False  # the design's own level is, by the panel's answer

    def from_host(self) -> str:
        """0, 1, Z or X for each line."""
        out, enable = self.ports.out, self.ports.enable
        levels = "0" * self.width if out is None else str(out.value).upper()
        if enable is not None:
            enables = str(enable.value) * (self.width // len(enable))
            on, off = ("1", "0") if self.ports.enable_level else ("0", "1")
            levels = "".join(
                {on: level, off: "Z"}.get(each, "X") for level, each in zip(levels, enables, strict=True)
            )
        elif self.name in ("scl", "sda") and self.ports.into is not None:
            levels = levels.replace("1", "Z")
        return levels.replace("H", "Z" if self.bits & PULLED_UP else "1").replace("L", "0")

    def show(self, wires: int, driven: int) -> None:
        levels = (wires & self.bits) >> self.shift
        if self.ports.into is not None and levels != self.shown:
            self.ports.into.value = self.shown = levels


class _PlainWire(_Wire):
    """An output, or an inout. The panel answers on it by a force, which hides the design's own level."""

    def __init__(self, name: str, signal: Signal) -> None:
        super().__init__(name, Split(out=signal))
        self.before_force = ""
        self.floats = False

    def from_host(self) -> str:
        if self.is_hidden:
            return self.before_force
        levels = super().from_host()
        self.floats |= "Z" in levels
        # Where it has never been seen to float, a 1 may be a pull-up of the bench.
        self.before_force = levels if self.floats or not self.bits & PULLED_UP else levels.replace("1", "Z")
        return self.before_force

    def show(self, wires: int, driven: int) -> None:
        levels = (wires & self.bits) >> self.shift if driven & self.bits else None
        if levels == self.shown:
            return
        if "icarus" not in str(cocotb.SIM_NAME).lower():
            raise Error(
                f"the panel must answer on {self.name}, and only Icarus lets cocotb share a port with the "
                "design. Give a Split of separate ports, or put the Verilog or VHDL binding in the bench"
            )
        self.ports.out.value = handle.Release() if levels is None else handle.Force(levels)
        self.shown, self.is_hidden = levels, True


class Driver(Model):
    """Follows the given pins from now on, answers on them, and logs each error as it happens.

    A pin is a signal or a Split. `d` has 8 lines, or the 4 of D7 to D4. The panel gets its power now, and its
    times count from now. Call check() at the end of the test.
    """

    def __init__(self, options: Options, **pins: Signal) -> None:
        self._lines = [
            _Wire(name, pin) if isinstance(pin, Split) else _PlainWire(name, pin)
            for name, pin in pins.items()
        ]
        if not self._lines:
            raise Error("no pin was given")
        super().__init__(options, sum(line.bits for line in self._lines))
        steps_per_second = get_sim_steps(1, "sec")
        if steps_per_second <= 1:
            raise Error("the simulation's time moves in whole seconds, so the design has no timescale")
        self._steps_per_ps = max(steps_per_second // 10**12, 1)
        self._step_ps = max(10**12 // steps_per_second, 1)
        self._require(c.icelcd_set_time_step(self._handle, self._step_ps) == OK)
        self._origin, self._booked = get_sim_time("step"), -1
        self._wires = (0, 0)
        self._watchers = {line: self._start_watching(line) for line in self._lines}
        self._follow()

    def _now_ps(self) -> int:
        return int((get_sim_time("step") - self._origin) // self._steps_per_ps * self._step_ps)

    def _catch_up(self) -> int:
        self._require(c.icelcd_wires(self._handle, self._now_ps(), *self._wires) == OK)
        return self._now_ps()

    def _resolve(self, from_host: list[str]) -> tuple[int, int]:
        """The pins that are high, and those that are unknown."""
        ones = zeros = released = 0
        for line, levels in zip(self._lines, from_host, strict=True):
            for place, level in enumerate(reversed(levels), line.shift):
                ones |= (level == "1") << place
                zeros |= (level == "0") << place
                released |= (level == "Z") << place
        driven: int = c.icelcd_driven(self._handle)
        pulled_up = released & PULLED_UP & ~driven
        fought = driven & (ones | zeros & pin_bits("d"))
        unknown = ~(ones | zeros | pulled_up | released & driven) | fought
        return ones & ~driven | pulled_up | c.icelcd_driven_high(self._handle), unknown & 0xFFFFFFFF

    def _follow(self) -> None:
        if self._passed is not None:
            return
        from_host = [line.from_host() for line in self._lines]
        self._catch_up()  # which may change the answer
        wires = self._resolve(from_host)
        if wires != self._wires:
            self._wires = wires
            self._catch_up()
        for line in self._lines:
            self._show(line, wires[0])
        while news := c.icelcd_news(self._handle):
            _log.error("%s", news.decode(errors="replace"))

        due: int = c.icelcd_next(self._handle)
        if due not in (NEVER, self._booked):
            self._booked = due
            cocotb.start_soon(self._wake(due))

    def _start_watching(self, line: _Wire) -> list[Any]:
        return [cocotb.start_soon(self._watch(signal)) for signal in line.watched]

    def _show(self, line: _Wire, wires: int) -> None:
        """Icarus 11 calls back twice when a force ends, which crashes cocotb if it watches that signal."""
        driven, was_shown = c.icelcd_driven(self._handle), line.shown is not None
        if isinstance(line, _PlainWire) and driven & line.bits:
            for watcher in self._watchers.pop(line, []):
                watcher.cancel()
        line.show(wires, driven)
        if line.is_hidden and was_shown and line.shown is None:
            cocotb.start_soon(self._uncover(line))

    async def _uncover(self, line: _Wire) -> None:
        await triggers.Timer(1, "step")
        if line.shown is None and line.is_hidden:
            line.is_hidden = False
            self._watchers[line] = self._start_watching(line)
            self._follow()

    async def _watch(self, signal: Signal) -> None:
        change = getattr(signal, "value_change", None) or triggers.Edge(signal)
        while self._passed is None:
            await change
            self._follow()

    async def _wake(self, due: int) -> None:
        steps = (due - self._now_ps()) // self._step_ps * self._steps_per_ps
        await (triggers.Timer(steps, "step") if steps > 0 else triggers.ReadWrite())
        if self._booked == due:
            self._booked = -1
        self._follow()
