"""Tells the user how a build is going: a bar on a terminal, plain lines in a log."""

import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import Future
from contextlib import contextmanager

import rich.console
import rich.progress


class Progress:
    """Says nothing. The command line uses one of its two kinds below."""

    def tell(self, message: str) -> None:
        """A remark that stays on the screen."""

    def begin(self, year: int, steps: int) -> None:
        """A year starts."""

    def done(self, step: str) -> None:
        """A step of that year has ended."""

    def when_done(self, future: Future, step: str) -> None:
        """Announce a step once a task has succeeded."""

        def announce(_: Future) -> None:
            if not future.cancelled() and future.exception() is None:
                self.done(step)

        future.add_done_callback(announce)


class LogProgress(Progress):
    # Steps end in the threads that wait for the workers.
    _lock = threading.RLock()

    def tell(self, message: str) -> None:
        with self._lock:
            print(message, file=sys.stderr, flush=True)

    def begin(self, year: int, steps: int) -> None:
        self._year, self._steps, self._done, self._start = year, steps, 0, time.monotonic()

    def done(self, step: str) -> None:
        with self._lock:
            self._done += 1
            elapsed = time.monotonic() - self._start
            self.tell(f"{self._year} [{self._done:2}/{self._steps}] {elapsed:5.1f} s  {step}")


class BarProgress(Progress):
    def __init__(self) -> None:
        self.bar = rich.progress.Progress(
            "{task.fields[year]}",
            rich.progress.BarColumn(),
            rich.progress.MofNCompleteColumn(),
            rich.progress.TimeElapsedColumn(),
            rich.progress.TextColumn("{task.description}", markup=False),
            console=rich.console.Console(stderr=True),
            redirect_stdout=False,
        )

    def tell(self, message: str) -> None:
        self.bar.console.print(message, markup=False, highlight=False)

    def begin(self, year: int, steps: int) -> None:
        self.bar.start()
        self._task = self.bar.add_task("", total=steps, year=year)

    def done(self, step: str) -> None:
        self.bar.update(self._task, advance=1, description=step)


@contextmanager
def shown_progress() -> Iterator[Progress]:
    """The kind that suits the standard error stream."""
    if not sys.stderr.isatty():
        yield LogProgress()
        return
    progress = BarProgress()
    try:
        yield progress
    finally:
        if progress.bar.live.is_started:
            progress.bar.stop()
