"""The adaptive transfer to one search from its source: the middle of Figure 6."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from .budget import report_transfer
from .checks import InputError
from .kind import Trial
from .plugins import PlugIn, find, name_of
from .scatter_search import ScatterSearch
from .settings import VOTES
from .transfer import FORMS, Knowledge, LatentSource
from .transformation import Renumbering


class Solved(NamedTuple):
    """A source that nobody searches any more, such as an entry of a library."""

    problem: Any
    best: np.ndarray
    initial: np.ndarray


Source = ScatterSearch | Solved  # a problem with a good order, and the order that it started from


@dataclass
class Channel:
    """What `target` learns from `source`. Orders cross in the latent space (§7), by `ours` and `theirs`."""

    target: ScatterSearch
    source: Source
    ours: Renumbering
    theirs: Renumbering
    distance: float
    rng: np.random.Generator

    def transfer(self) -> dict[int, Trial]:
        """A trial solution from each form that wins its vote, by the form's index."""
        winners = [index for index, vote in enumerate(self._votes) if self._cast(vote)]
        if not winners:
            return {}
        source = self.latent_source()
        return {index: self._trial(index, source) for index in winners}

    def learn(self, index: int, chosen: bool, improved: bool) -> None:
        """Count what came of a transfer, and tell the form's vote if that listens."""
        counts = list(self.target.transfers.values())[index]
        counts.voted += 1
        counts.chosen += chosen
        counts.improved += improved
        if self.target.settings.source not in ("random", "own"):
            report_transfer(self.target.problem, self.source.problem, improved)
        if hasattr(self._votes[index], "learn"):
            self._votes[index].learn(improved)

    def latent_source(self) -> LatentSource:
        forward = self.theirs.forward
        return LatentSource(forward(self.source.best), forward(self.source.initial), self.ours)

    @cached_property
    def _votes(self) -> list[Any]:
        vote = find("vote", self.target.settings.vote, VOTES)
        return [vote(self.distance) for _ in self._forms]

    @cached_property
    def _forms(self) -> list[Callable[[Knowledge], Any]]:
        return [self._function_of(form) for form in self.target.settings.forms]

    def _function_of(self, form: PlugIn) -> Callable[[Knowledge], Any]:
        function, settings = find("a form", form, FORMS), self.target.settings
        if form == "evolution":
            return partial(function, reading=settings.evolution)
        if form == "partial":
            return partial(function, counts=settings.partial_counts, removes=settings.partial_removes)
        return function

    def _cast(self, vote: Any) -> bool:
        in_favour = vote.cast() if hasattr(vote, "cast") else None
        if not isinstance(in_favour, (bool, np.bool_)):
            raise InputError(
                f"The vote {name_of(self.target.settings.vote)} needs a method cast() that returns True or False,"
                f" not {in_favour!r:.40}."
            )
        return bool(in_favour)

    def _trial(self, index: int, source: LatentSource) -> Trial:
        target = self.target
        knowledge = Knowledge(
            problem=target.problem,
            best=target.best.copy(),
            initial=target.initial.copy(),
            source_best=self.ours.back(source.best),
            source_initial=self.ours.back(source.initial),
            rng=self.rng,
            objective=target.objective,
            stream=target.stream,
            latent=source,
        )
        returned = self._forms[index](knowledge)
        try:
            order = target.kind.checked(returned)
        except InputError as error:
            name = name_of(target.settings.forms[index])
            raise InputError(f"The form {name} returned no order. {error}") from None
        return target.kind.trial(order)
