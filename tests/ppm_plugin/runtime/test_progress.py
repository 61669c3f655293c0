"""Tests of ppm_plugin/runtime/progress.py."""

import threading

import numpy as np
import pytest
from harness import CancelAt

from ppm_plugin.runtime.progress import Listener, Progress
from ppm_plugin.runtime.stages import Stage


def test_progress_moves_steadily(run, example):
    feedback = CancelAt(200)
    run("fit", "INTENSITY", "REPORT", **example, feedback=feedback)
    assert feedback.seen[-1] == 100 and np.diff(feedback.seen).min() >= 0 and np.diff([0, *feedback.seen]).max() <= 25


@pytest.mark.parametrize("threads", [1, 2])
def test_a_long_item_moves_the_bar_before_it_ends(threads):
    heard, moved = [], threading.Event()

    class Watcher(Listener):
        def advance(self, fraction):
            heard.append((fraction, threading.get_ident()))
            moved.set()

    progress = Progress(Watcher(), threads=threads)

    def work(number):
        if number == 0:
            progress.of_item().advance(0.5)
        return moved.wait(30)

    assert list(progress.map(work, range(2), only_loop=True)) == [True, True]
    # Half of one item in two.
    assert heard[0][0] == pytest.approx(0.25) and {thread for _, thread in heard} == {threading.get_ident()}


class Bar(Listener):
    reached = 0.0

    def advance(self, fraction):
        self.reached = fraction


def test_stages_share_the_bar_by_their_weights():
    bar, stages = Bar(), (Stage.RECORDS, Stage.FIT, Stage.REPORT)
    progress = Progress(bar, stages=stages)
    ends = np.cumsum([stage.weight for stage in stages]) / sum(stage.weight for stage in stages)
    for stage, start, end in zip(stages, [0, *ends], ends):
        progress.stage(stage)
        assert bar.reached == pytest.approx(start)
        progress.advance(0.5)
        assert bar.reached == pytest.approx((start + end) / 2)


def test_a_skipped_stage_leaves_its_part_to_the_rest_and_cannot_begin_later():
    bar = Bar()
    progress = Progress(bar, stages=(Stage.RASTERS, Stage.FIT, Stage.REPORT)).stage(Stage.FIT)
    for not_ahead in (Stage.RASTERS, Stage.FIT, Stage.MAPS):
        progress.stage(not_ahead)
    assert bar.reached == 0
    progress.advance(1)
    assert bar.reached == pytest.approx(Stage.FIT.weight / (Stage.FIT.weight + Stage.REPORT.weight))
