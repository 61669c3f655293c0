"""Newton's method on a pool. A species whose likelihood has no maximum leaves, and the others go on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import FitError
from ...runtime.products import product
from ...runtime.progress import Progress
from ...runtime.text import tr
from .block_information import Block, no_shared_maximum
from .pool import Member, Pool, Visit

# Σ wλxxᵀ over the region for some members that have records, each at its row of the coefficients.
Integrator = Callable[[Sequence[Member], Array], Sequence[Array]]

# Tolerances are squared distances to the maximum, in standard errors, for each species and for the shared terms.
EXACT = 1e-8
_MAX_STEPS, _MAX_HALVINGS = 200, 60
# Towards a maximum at infinity the gains vanish, but the steps stay long.
_SETTLED_STEP, _STALLED_STEPS = 1e-3, 6
_WILD_RATIO = 100.0


class _Step(NamedTuple):
    """One member's step has two parts, whose gains add up: its own, and that which follows the shared terms."""

    member: Member
    own: Array
    following: Array
    decrement: float


def _no_maximum() -> FitError:
    return FitError(
        tr(
            "The likelihood has no maximum, because some covariate or class sets all the species' places apart from "
            "the rest. Choose a simpler form of the response (FORM), or the flexible one."
        )
    )


class Newton:
    """Newton's method for all species and the shared terms together.

    A tolerance wider than `EXACT` is only for a maximum that is known to exist.
    """

    def __init__(self, pool: Pool, integrate: Integrator, tolerance: float, progress: Progress) -> None:
        self.pool, self.integrate, self.tolerance, self.progress = pool, integrate, tolerance, progress
        self._stalls: Counter[Member | None] = Counter()

    def maximise(self) -> None:
        """Move the members' coefficients to the maximum. Raises `FitError` if the shared terms have none."""
        self._start()
        for number in range(_MAX_STEPS):
            steps, shared_decrement, shared_settled = self._steps()
            unsettled = [step for step in steps if not self._settled(step.member, step.own, step.decrement)]
            if shared_settled and not unsettled:
                # So close, the quadratic expansion is exact enough to save the last pass.
                for step in steps:
                    step.member.beta = step.member.beta + step.own + step.following
                return
            stalled = [s for s in unsettled if self._stalls[s.member] > _STALLED_STEPS or number > _MAX_STEPS / 2]
            for step in stalled:
                self.pool.dismiss(step.member, _no_maximum())
            if self._stalls[None] > _STALLED_STEPS:
                break
            if not stalled:
                self._line_search(steps, shared_decrement)
        raise no_shared_maximum()

    def _settled(self, member: Member | None, step: Array, decrement: float) -> bool:
        """Whether a member's step is negligible; if only its gain is, count a stall. None is the shared terms."""
        free = (member.penalty if member else self.pool.shared_penalty.subset(self.pool.shared)).free
        if not decrement < self.tolerance:
            return False
        if self.tolerance > EXACT or np.abs(step[free]).max(initial=0) < _SETTLED_STEP:
            return True
        self._stalls[member] += 1
        return False

    def _visits(self, members: Sequence[Member], betas: Sequence[Array]) -> list[Visit]:
        recorded = [number for number, member in enumerate(members) if member.species.count]
        sums = self.integrate([members[i] for i in recorded], np.array(betas)[recorded]) if recorded else []
        of_records = dict(zip(recorded, sums))
        nothing = np.zeros((self.pool.basis.size,) * 2)

        def visit(number: int) -> Visit:
            self.progress.check()
            # A copy, so that no member keeps all the others' sums alive.
            return self.pool.evaluate(members[number], betas[number], of_records.get(number, nothing).copy())

        return list(map(visit, range(len(members))))

    def _start(self) -> None:
        """A fit on a sample can explode on cells that it never saw, so fall back towards a constant as needed."""
        members = wild = self.pool.members
        for share in (1, 0.5, 0.2, 0):
            for member in wild:
                member.beta = member.beta.copy()
                member.beta[member.own] += (1 - share) * (member.flat - member.beta)[member.own]
            for member, visit in zip(wild, self._visits(wild, [member.beta for member in wild])):
                member.visit = visit
            wild = [m for m in wild if not m.visit.of_records[0, 0] <= _WILD_RATIO * m.species.count]
            if not wild:
                return
        for member, visit in zip(members, self._visits(members, [member.flat for member in members])):
            member.beta, member.visit = member.flat, visit

    def _steps(self) -> tuple[list[_Step], float, bool]:
        """Return each member's step, the decrement of the shared terms, and whether those have settled."""
        pool, shared, eliminated = self.pool, self.pool.shared, []
        for member in pool.members:
            self.progress.check()
            evaluation = member.evaluation
            try:
                block = Block(evaluation.information + member.penalty.quadratic, member.own, shared)
            except FitError:
                pool.dismiss(member, _no_maximum())
                return self._steps()
            eliminated.append((member, block, evaluation.score - member.penalty.pull(member.beta)))
        if not eliminated:
            return [], 0.0, True
        pull = pool.shared_penalty.pull(pool.members[0].beta)[shared]
        left_over = sum((block.carry @ gradient for _, block, gradient in eliminated), -pull)
        shift = pool.shared_covariance([block for _, block, _ in eliminated]) @ left_over
        steps = []
        for member, block, gradient in eliminated:
            own = block.own_step(gradient)
            steps.append(_Step(member, own, shift @ block.carry, float(own @ gradient)))
        decrement = float(shift @ left_over)
        return steps, decrement, self._settled(None, shift, decrement)

    def _is_near(self, visit: Visit, beta: Array) -> bool:
        step = beta - visit.beta
        short = self.tolerance > EXACT or np.abs(step).max() < _SETTLED_STEP
        return bool(short and product(step, visit.evaluation.information) @ step < self.tolerance)

    def _line_search(self, steps: list[_Step], shared_decrement: float) -> None:
        """Shorten the steps of the species that overshoot, until the objective does not fall."""
        members, shared_penalty = [step.member for step in steps], self.pool.shared_penalty
        visits = [m.visit for m in members]
        decrements = np.array([step.decrement for step in steps])
        before = np.array([m.evaluation.log_likelihood - m.penalty.value(m.beta) for m in members])
        slack = 1e-11 * (1 + np.abs(before).sum()) + 0.1 * self.tolerance * len(members)
        lengths, shared_length = np.ones(len(steps)), 1.0
        for attempt in range(_MAX_HALVINGS):
            betas = [s.member.beta + length * s.own + shared_length * s.following for s, length in zip(steps, lengths)]
            far = [number for number, beta in enumerate(betas) if not self._is_near(visits[number], beta)]
            for number, visit in zip(far, self._visits([members[i] for i in far], [betas[i] for i in far])):
                visits[number] = visit
            gains = _objectives(members, visits, betas) - before
            if gains.sum() + shared_penalty.value(members[0].beta) - shared_penalty.value(betas[0]) >= -slack:
                for member, beta, visit in zip(members, betas, visits):
                    member.beta, member.visit = beta, visit
                return
            shortfalls = _objectives(members, [m.visit for m in members], betas) - before - gains
            allowed = (lengths * decrements + shared_length * shared_decrement / len(steps)) / 2
            lengths *= np.where(shortfalls <= allowed, 1, np.where(shortfalls < 100 * allowed, 0.5, 0.2))
            shared_length *= 0.5 if attempt else 1
        self.pool.dismiss(members[int(np.argmax(np.nan_to_num(shortfalls, nan=np.inf)))], _no_maximum())


def _objectives(members: Sequence[Member], visits: Sequence[Visit], betas: Sequence[Array]) -> Array:
    return np.array([v.expanded(b).log_likelihood - m.penalty.value(b) for m, v, b in zip(members, visits, betas)])
