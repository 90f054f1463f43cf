"""The adaptive transfer from one search to another: the middle of Figure 6."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from .checks import InputError, check_number
from .flowshop.problem import Problem
from .kernels.randomness import permutation
from .orders import as_order
from .plugins import PlugIn, find, name_of
from .scatter_search import ScatterSearch
from .scoring import Trial
from .settings import DISTANCES, VOTES
from .transfer import FORMS, Knowledge, LatentSource
from .transformation import Renumbering

__all__ = ["measured"]


class Channel:
    """What `target` learns from the other search. Orders cross in the latent space.

    `sides` holds both searches, each with its way into that space (§7). A `solved`
    order of the source stands for its best.
    """

    def __init__(
        self,
        target: ScatterSearch,
        sides: dict[ScatterSearch, Renumbering],
        distance: float,
        rng: np.random.Generator,
        solved: np.ndarray | None = None,
    ) -> None:
        (source,) = (search for search in sides if search is not target)
        self._source, self._target = source, target
        self._theirs, self._ours = sides[source], sides[target]
        self._settings, self._rng = target.settings, rng
        self._solved, self._counts = solved, list(target.transfers.values())
        self._forms = [self._function_of(form) for form in self._settings.forms]
        vote = find("vote", self._settings.vote, VOTES)
        self._votes = [vote(distance) for _ in self._forms]

    def transfer(self) -> dict[int, Trial]:
        """A trial solution from each form that wins its vote, by the form's index."""
        winners = [index for index, vote in enumerate(self._votes) if self._cast(vote)]
        if not winners:
            return {}
        source = self._latent_source()
        return {index: self._trial(index, source) for index in winners}

    def learn(self, index: int, chosen: bool, improved: bool) -> None:
        """Count what came of a transfer, and tell the form's vote if that listens."""
        counts = self._counts[index]
        counts.voted += 1
        counts.chosen += chosen
        counts.improved += improved
        if hasattr(self._votes[index], "learn"):
            self._votes[index].learn(improved)

    def _function_of(self, form: PlugIn) -> Callable[[Knowledge], Any]:
        function = find("a form", form, FORMS)
        if form == "evolution":
            return partial(function, reading=self._settings.evolution)
        if form != "partial":
            return function
        counts, removes = self._settings.partial_counts, self._settings.partial_removes
        return partial(function, counts=counts, removes=removes)

    def _cast(self, vote: Any) -> bool:
        in_favour = vote.cast() if hasattr(vote, "cast") else None
        if not isinstance(in_favour, bool | np.bool_):
            raise InputError(
                f"The vote {name_of(self._settings.vote)} needs a method cast() that"
                f" returns True or False, not {in_favour!r:.40}."
            )
        return bool(in_favour)

    def _latent_source(self) -> LatentSource:
        """The source's orders, or a placebo's."""
        target, ours, theirs = self._target, self._ours, self._theirs
        if self._settings.source == "random":
            initial = permutation(target.stream, len(ours.jobs))
            best = permutation(target.stream, len(ours.jobs))
        elif self._settings.source == "own":
            members = target.reference_set.members
            chosen = permutation(target.stream, len(members))[0]
            initial = ours.forward(target.initial)
            best = ours.forward(members[chosen])
        else:
            initial = theirs.forward(self._source.initial)
            best = theirs.forward(self._source.best if self._solved is None else self._solved)
        return LatentSource(best, initial, ours)

    def _trial(self, index: int, source: LatentSource) -> Trial:
        target = self._target
        knowledge = Knowledge(
            problem=target.problem,
            best=target.best.copy(),
            initial=target.initial.copy(),
            source_best=self._ours.back(source.best),
            source_initial=self._ours.back(source.initial),
            rng=self._rng,
            objective=target.objective,
            stream=target.stream,
            latent=source,
        )
        returned = self._forms[index](knowledge)
        try:
            return target.trial(as_order(returned, target.problem.n_jobs))
        except InputError as error:
            name = name_of(self._settings.forms[index])
            raise InputError(f"The form {name} returned no order. {error}") from None


def measured(distance: PlugIn, a: Problem, b: Problem) -> float:
    """What `distance`, as `Settings` takes it, gives for two problems of one size."""
    apart = find("distance", distance, DISTANCES)(a, b)
    check_number(f"What the distance {name_of(distance)} returns", apart, 0, 1)
    return float(apart)
