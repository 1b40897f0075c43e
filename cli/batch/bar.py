"""A run's progress on standard error: a bar on a terminal, and now and then a line in a log."""

import sys
import time
from datetime import timedelta

WIDTH = 24
ON_TERMINAL, IN_LOG = 0.1, 30.0  # Seconds between two lines.


class Bar:
    def __init__(self, count: int, done: int, is_quiet: bool) -> None:
        self._count, self._earlier, self._done, self._failed = count, done, done, 0
        self._is_terminal, self._is_quiet = sys.stderr.isatty(), is_quiet
        self._start = self._shown = time.monotonic()
        self._width = 0

    def __enter__(self) -> "Bar":
        if self._is_terminal:
            self._show()
        return self

    def __exit__(self, *_: object) -> None:
        if self._done > self._earlier:
            self._show()
        if self._is_terminal and not self._is_quiet:
            print(file=sys.stderr)

    def advance(self, is_failure: bool) -> None:
        self._done, self._failed = self._done + 1, self._failed + is_failure
        if time.monotonic() - self._shown > (ON_TERMINAL if self._is_terminal else IN_LOG):
            self._show()

    def _show(self) -> None:
        self._shown = time.monotonic()
        line = f"[{'#' * (WIDTH * self._done // self._count):.<{WIDTH}}] {self._done:,} of {self._count:,}"
        line += f", {self._failed:,} failed" * bool(self._failed)
        if self._done > self._earlier:
            rate = (self._done - self._earlier) / max(1e-3, self._shown - self._start)
            line += f", {rate:.1f} a second, {timedelta(seconds=round((self._count - self._done) / rate))} left"
        if not self._is_quiet:
            print(line.ljust(self._width), end="\r" if self._is_terminal else "\n", file=sys.stderr, flush=True)
            self._width = len(line) * self._is_terminal
