"""What a panel is, whoever moves its pins: its options, its glass, its findings and its verdict."""

from __future__ import annotations

import json
import os
import shlex
import sys
import weakref
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ._library import ERROR, OK, Error, c

Options = str | Sequence[str | os.PathLike[str]]


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: str
    time_ns: float
    count: int
    message: str
    waived: bool


class Model:
    def __init__(self, options: Options, wired: int) -> None:
        line = options if isinstance(options, str) else shlex.join(os.fspath(word) for word in options)
        if "\0" in line:
            raise Error("the options hold a NUL")
        self._handle = c.icelcd_new()
        self._passed: bool | None = None
        weakref.finalize(self, c.icelcd_free, self._handle)
        self._require(c.icelcd_open(self._handle, os.fsencode(line), wired) == OK)

    def _require(self, succeeded: bool) -> None:
        if not succeeded:
            raise Error(c.icelcd_error(self._handle).decode(errors="replace"))

    def _catch_up(self) -> int:
        """Brings the model up to the present, and gives that in picoseconds."""
        raise NotImplementedError

    def _report(self, form: bytes) -> str:
        if self._passed is None:
            self._catch_up()
        text: bytes | None = c.icelcd_report(self._handle, form)
        self._require(text is not None)
        return (text or b"").decode(errors="replace")

    @property
    def report(self) -> dict[str, Any]:
        """The report so far, as --json writes it."""
        return dict(json.loads(self._report(b"json")))

    @property
    def screen(self) -> list[str]:
        """A character panel's rows, without their trailing spaces. A user's glyph is U+E000 plus its slot."""
        if self._passed is None:
            self._catch_up()
        rows = range(c.icelcd_rows(self._handle))
        return [c.icelcd_row(self._handle, row).decode().rstrip(" ") for row in rows]

    @property
    def dots(self) -> list[str]:
        """The rows of dots, with "#" for one that shows."""
        return list(self.report.get("dots", []))

    @property
    def findings(self) -> list[Finding]:
        return [
            Finding(*(each[field] for field in Finding.__dataclass_fields__))
            for each in self.report["findings"]
        ]

    def __str__(self) -> str:
        return self._report(b"text")

    def finish(self) -> bool:
        """Ends the run, writes its reports, and gives whether it passes. It may be called again."""
        if self._passed is None:
            now = self._catch_up()
            sys.stdout.flush()  # the library prints through a buffer of its own
            status = c.icelcd_finish(self._handle, now)
            self._passed = status == OK
            self._require(status != ERROR)
        return self._passed

    def check(self) -> None:
        """Ends the run, and raises AssertionError with the report unless it passes."""
        if not self.finish():
            raise AssertionError(f"the panel has found a fault\n{self}")
