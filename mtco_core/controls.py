"""Controls, which are not in the paper. Each keeps a channel's votes, and changes what it borrows from."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from .budget import set_aside
from .channel import Channel, Solved, Source
from .kernels.randomness import generator, permutation, seed_from
from .problems import kind_of
from .replacement import related
from .scatter_search import ScatterSearch
from .transfer import LatentSource
from .transformation import Renumbering

Sides = Callable[[Source, bool], tuple[Renumbering, Renumbering]]  # as `MultiTaskSearch._sides`


class _RandomOrders(Channel):
    def latent_source(self) -> LatentSource:
        initial, best = (permutation(self.target.stream, len(self.ours.jobs)) for _ in range(2))
        return LatentSource(best, initial, self.ours)


class _OwnOrders(Channel):
    def latent_source(self) -> LatentSource:
        target, members = self.target, self.target.reference_set.members
        chosen = members[permutation(target.stream, len(members))[0]]
        return LatentSource(self.ours.forward(chosen), self.ours.forward(target.initial), self.ours)


def controlled(
    channel: Channel, sides: Sides, solved: np.ndarray | None, seed: int, index: int
) -> list[Channel]:
    """What `Settings.source` makes of the channel to the task `index`. A decoy has a channel of its own too."""
    task, source, control = channel.target, channel.source, channel.target.settings.source
    if control in ("random", "own"):
        return [(_RandomOrders if control == "random" else _OwnOrders)(**vars(channel))]
    if control not in ("decoy", "unmatched_decoy"):
        known = source if solved is None else Solved(source.problem, solved, source.initial)
        return [replace(channel, source=known)]
    unrelated = kind_of(related(source.problem, 1, seed_from("decoy", seed)), task.objective)
    set_aside(unrelated)
    decoy = ScatterSearch(
        unrelated, task.objective, task.settings, generator("decoy", seed, index), task.left
    )
    decoy.diversify([])
    ours, theirs = sides(decoy, control == "decoy")
    return [
        replace(channel, source=decoy, ours=ours, theirs=theirs),
        replace(channel, target=decoy, source=task, ours=theirs, theirs=ours),
    ]
