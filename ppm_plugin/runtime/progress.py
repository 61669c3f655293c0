"""The one object that the core takes from its caller: progress, messages, cancellation, threads and memory."""

from __future__ import annotations

import copy
import os
import threading
import warnings
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextvars import ContextVar, copy_context
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, TypeVar

from .errors import Cancelled
from .stages import Stage

Item = TypeVar("Item")
Result = TypeVar("Result")

DEFAULT_MEMORY_MB = 512
LEAST_MEMORY_MB = 64
# A thread's arrays for one block. More threads than the budget can feed would break it.
_THREAD_MB = 32
_MAIN_LOOP, _ONLY_LOOP = 9.0, 1e9
# Inside `map`: where the item in hand tells how far it is.
_item_listener: ContextVar[Callable[[float], None] | None] = ContextVar("item_listener", default=None)


class Listener:
    """Hears a run. This one ignores it; QGIS's forwards to the dialog."""

    def advance(self, fraction: float) -> None:
        """The run is this far, from 0 to 1."""

    def info(self, message: str) -> None:
        """A choice or a result for the log."""

    def warn(self, message: str) -> None:
        """Something that the user must read."""

    def cancelled(self) -> bool:
        return False


class WarningListener(Listener):
    """For callers in Python, who get warnings the Python way."""

    def warn(self, message: str) -> None:
        warnings.warn(message, stacklevel=2)


@dataclass
class _Bar:
    """The stretch of the progress bar that the work in hand may fill."""

    reached: float = 0.0
    start: float = 0.0
    end: float = 1.0
    # The weight of the loops that this stretch has seen.
    loops: float = 0.0
    stages_ahead: Sequence[Stage] = ()

    def next_loop(self, items: int, weight: float) -> list[float]:
        """Where each item of a loop starts, and where the last ends.

        No one knows how many loops a fit will take, so loops of weight W in all fill W / (W + 1) of the stretch.
        """
        self.loops += weight
        last = max(self.reached, self.start + (self.end - self.start) * self.loops / (self.loops + 1))
        return [self.reached + (last - self.reached) * item / max(items, 1) for item in range(items + 1)]


class Progress:
    """The bar, the log and Cancel. The `stages` share the bar; within one, `map` and `each` move it."""

    def __init__(
        self,
        listener: Listener | None = None,
        memory_mb: int = DEFAULT_MEMORY_MB,
        threads: int = 0,
        stages: Sequence[Stage] = (),
    ) -> None:
        self._listener = listener or Listener()
        self.memory_mb = max(memory_mb, LEAST_MEMORY_MB)
        self.threads = max(1, min(threads or os.cpu_count() or 1, self.memory_mb // _THREAD_MB))
        self.warnings: list[str] = []
        self._bar = _Bar(end=0.0 if stages else 1.0, stages_ahead=stages)
        self._tell: Callable[[float], None] = self._listener.advance
        self._quiet = False

    @property
    def memory_bytes(self) -> int:
        return self.memory_mb * 2**20

    def stage(self, stage: Stage) -> Progress:
        """Begin a stage, if it is still ahead. Those that were skipped leave their part of the bar to the rest."""
        bar = self._bar
        if stage in bar.stages_ahead:
            self._move(bar.end)
            bar.stages_ahead = bar.stages_ahead[bar.stages_ahead.index(stage) + 1 :]
            share = stage.weight / sum(later.weight for later in (stage, *bar.stages_ahead))
            bar.start, bar.end, bar.loops = bar.reached, bar.reached + share * (1 - bar.reached), 0.0
        return self

    def finish(self) -> None:
        """Fill the bar."""
        self._move(1.0)

    def unmeasured(self) -> Progress:
        """The same run, for work that must not move the bar."""
        inner = copy.copy(self)
        inner._bar = _Bar(end=0.0)
        return inner

    def of_item(self) -> Progress:
        """The same run, for a long item of `map`. Its loops fill that item's part of the bar, from whichever thread."""
        inner = self.unmeasured()
        if listener := _item_listener.get():
            inner._bar, inner._tell = _Bar(), listener
        return inner

    def quiet(self, threads: int = 0) -> Progress:
        """The same run, for an inner fit: its warnings are collected apart, and nothing reaches the log."""
        inner = copy.copy(self)
        inner.warnings, inner._quiet = [], True
        inner.threads = threads or self.threads
        return inner

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items of a stage's main loop. Each gets a stretch of the bar, which inner loops fill."""
        bar = self._bar
        marks = bar.next_loop(len(items), _MAIN_LOOP)
        outer = bar.start, bar.end, bar.loops
        try:
            for item, start, end in zip(items, marks, marks[1:]):
                self._move(start)
                bar.start, bar.end, bar.loops = start, end, 0.0
                yield item
        finally:
            bar.start, bar.end, bar.loops = outer

    def cancelled(self) -> bool:
        return self._listener.cancelled()

    def check(self) -> None:
        """Raise `Cancelled` if the user has cancelled."""
        if self.cancelled():
            raise Cancelled

    def advance(self, fraction: float) -> None:
        """Move the bar to this share of the stage."""
        self._move(self._bar.start + min(fraction, 1.0) * (self._bar.end - self._bar.start))

    def _move(self, reached: float) -> None:
        self.check()
        if reached > self._bar.reached:
            self._bar.reached = reached
            self._tell(reached)

    def info(self, message: str) -> None:
        if not self._quiet:
            self._listener.info(message)

    def warn(self, message: str) -> None:
        """Log a warning, once, and keep it for the page."""
        if message not in self.warnings:
            self.warnings.append(message)
            if not self._quiet:
                self._listener.warn(message)

    def map(self, work: Callable[[Item], Result], items: Sequence[Item], only_loop: bool = False) -> Iterator[Result]:
        """Apply `work` to each item, in threads.

        Results in the items' order, so that sums do not depend on the threads. Few wait in memory at once.
        """
        marks = self._bar.next_loop(len(items), _ONLY_LOOP if only_loop else min(0.1 * len(items), 1.0))
        in_turn = self.threads == 1 or len(items) < 2
        shares_done = [0.0] * len(items)

        def show(first_unfinished: int) -> None:
            in_hand = sum(shares_done[first_unfinished : first_unfinished + self.threads + 1])
            self._move(marks[first_unfinished] + in_hand * (marks[1] - marks[0]))

        def hear(index: int, share: float) -> None:
            shares_done[index] = share
            # Otherwise the waiting thread shows it, so that the listener hears from one thread alone.
            if in_turn:
                show(index)

        def run(index: int) -> Result:
            _item_listener.set(partial(hear, index))
            return work(items[index])

        if in_turn:
            for index in range(len(items)):
                self.check()
                yield copy_context().run(run, index)
                self._move(marks[index + 1])
            return
        running: deque[Future[Result]] = deque()
        with ThreadPoolExecutor(self.threads) as pool:
            try:
                for index in range(len(items)):
                    ahead = range(index + len(running), min(index + self.threads + 1, len(items)))
                    running.extend(pool.submit(copy_context().run, run, later) for later in ahead)
                    show(index)
                    while not wait([running[0]], 0.1).done:
                        show(index)
                    yield running.popleft().result()
            finally:
                for future in running:
                    future.cancel()

    def wait_for(self, work: Callable[[], Result]) -> Result:
        """Run a call that cannot be interrupted, and walk away from it on Cancel."""
        future: Future[Any] = Future()

        def run() -> None:
            try:
                future.set_result(work())
            except BaseException as error:
                future.set_exception(error)

        threading.Thread(target=copy_context().run, args=[run], daemon=True).start()
        while not wait([future], 0.1).done:
            self.check()
        return future.result()
