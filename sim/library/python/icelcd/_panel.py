"""Plain calls, for a driver whose pins or bus have been replaced by stand-ins."""

from __future__ import annotations

import errno
from collections.abc import Iterable
from types import TracebackType

from ._library import NEVER, OK, PINS, PULLED_UP, Error, c, pin_bits
from ._model import Model, Options

# From the fall of SCL to a change of SDA. The panels' limits leave 300 to 500 ns, however slow the clock.
_DATA_HOLD_PS = 400_000


def _picoseconds(seconds: float) -> int:
    if not 0 <= seconds < NEVER / 1e12:
        raise Error(f"{seconds} s is not a time from 0 to 100 days")
    return round(seconds * 1e12)


def _period(hz: float) -> int:
    if not 0 < hz <= 1e10:
        raise Error(f"{hz} Hz is not a clock rate")
    return _picoseconds(1 / hz)


def _bytes_of(data: Iterable[int]) -> bytes:
    if isinstance(data, int):  # bytes() would make so many zeros of it
        raise Error(f"the data must be bytes or a list, such as [{data:#04x}], and not a number")
    return bytes(data)


class Panel(Model):
    """A panel with a clock of its own, which only these calls advance. It gets its power at time 0.

    `pins` names those that are connected, if not all that the bus has. Each call of set() or get() takes
    `call_time` seconds. Leaving a `with` block calls check().
    """

    def __init__(self, options: Options, pins: Iterable[str] = (), call_time: float = 1e-6) -> None:
        wired = 0
        for name in pins:
            wired |= pin_bits(name)
        super().__init__(options, wired)
        self._wired: int = c.icelcd_wired(self._handle)
        self._call_ps, self._now_ps = _picoseconds(call_time), 0
        self._high = PINS["cs_n"]
        self._low = self._wired & ~PULLED_UP & ~self._high

    def __enter__(self) -> Panel:
        return self

    def __exit__(self, kind: type | None, value: BaseException | None, trace: TracebackType | None) -> None:
        if kind is None:
            self.check()
        else:
            self.finish()

    @property
    def now(self) -> float:
        """In seconds; a stand-in for time.monotonic()."""
        return self._now_ps / 1e12

    def sleep(self, seconds: float) -> None:
        """A stand-in for time.sleep()."""
        self._now_ps = min(self._now_ps + _picoseconds(seconds), NEVER)

    def set(self, **levels: int | None) -> None:
        """Drives these pins at one moment, as in set(rs=1, d=0x41). None releases one, as for a read."""
        self._drive(self._call_ps, **levels)

    def get(self, pin: str) -> int:
        """The level on a pin, or the byte on "d"."""
        self._now_ps += self._call_ps
        return self._level(pin)

    def _catch_up(self) -> int:
        self._wires()
        return self._now_ps

    def _bits(self, pin: str) -> int:
        if not pin_bits(pin) & self._wired:
            raise Error(f"the pin {pin} is not connected: see --bus, and the argument `pins`")
        return pin_bits(pin)

    def _wires(self) -> int:
        wires: int = c.icelcd_read(self._handle, self._now_ps)
        self._require(wires >= 0)
        return wires

    def _level(self, pin: str) -> int:
        levels = self._wires() & self._bits(pin)
        return levels if pin == "d" else int(bool(levels))

    def _drive(self, then_wait_ps: int, **levels: int | None) -> None:
        high, low = self._high, self._low
        for pin, level in levels.items():
            bits = self._bits(pin)
            high, low = high & ~bits, low & ~bits
            if level is None:
                continue
            if pin == "d" and not 0 <= level <= 0xFF:
                raise Error(f"{level} is not a byte")
            ones = level if pin == "d" else bits if level else 0
            high, low = high | ones, low | bits & ~ones
        self._require(c.icelcd_drive(self._handle, self._now_ps, high, low) == OK)
        self._high, self._low = high, low
        self._now_ps += then_wait_ps

    def i2c(self, address: int, data: Iterable[int] = b"", read: int = 0, hz: float = 100e3) -> bytes:
        """Writes `data`, then reads so many bytes after a repeated START; either may be empty.

        A NACK raises OSError, as it does under Linux.
        """
        if not 0 <= address < 0x80:
            raise Error(f"{address:#x} is not a 7-bit address")
        data, tenth = _bytes_of(data), -(-_period(hz) // 10)
        hold = min(_DATA_HOLD_PS, 2 * tenth)

        def clock(bit: int) -> int:
            self._drive(hold, scl=0)
            self._drive(5 * tenth + tenth // 2 - hold, sda=None if bit else 0)
            self._drive(5 * tenth - tenth // 2, scl=None)
            return self._level("sda")

        def send(byte: int) -> None:
            for place in range(7, -1, -1):
                clock(byte >> place & 1)
            if clock(1):
                raise OSError(errno.EREMOTEIO, f"no ACK from the address {address:#04x}")

        def receive(is_last: bool) -> int:
            byte = sum(clock(1) << place for place in range(7, -1, -1))
            clock(is_last)
            return byte

        self._now_ps = self._now_ps or 5 * tenth  # a level at time 0 is no edge, and so no START
        try:
            self._drive(5 * tenth, sda=0)
            if data or not read:
                for byte in bytes([address << 1]) + data:
                    send(byte)
            if data and read:
                clock(1)
                self._now_ps += tenth
                self._drive(5 * tenth, sda=0)
            if read:
                send(address << 1 | 1)
            return bytes(receive(index == read - 1) for index in range(read))
        finally:
            clock(0)
            self._drive(6 * tenth, sda=None)

    def spi(self, data: Iterable[int], hz: float = 1e6) -> None:
        """Sends the bytes in mode 0. Chip select is lowered around them, unless it is low already."""
        data, half = _bytes_of(data), -(-_period(hz) // 2)
        selects = self._wired & self._high & PINS["cs_n"]
        if selects:
            self._drive(half, cs_n=0)
        for byte in data:
            for place in range(7, -1, -1):
                self._drive(half, sck=0, mosi=byte >> place & 1)
                self._drive(half, sck=1)
        self._drive(half, sck=0)
        if selects:
            self._drive(2 * half, cs_n=1)
