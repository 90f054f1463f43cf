"""Chained Lin-Kernighan (Martin, Otto and Felten 1991): kick the tour in one place, mend it, and keep it or not."""

from typing import NamedTuple

import numpy as np

from mtco_core import Kind, Trial
from mtco_core.jit import inlined, inner, kernel
from mtco_core.kernels.randomness import below, permutation

from .crossing import cross, evaluations_a_pass, mend
from .lengths import edge
from .lin_kernighan import Chains, shorten
from .neighbours import TO, Neighbours
from .ring import CITY, PLACE, beside, copy_into, exchange, is_among, ring_of, wrapped

FEWEST_CITIES = 5


# Tuned on random problems: even, clustered, on grids and in rows, and asymmetric ones of several sorts
_DEEPEST, _DEEPEST_WITH_DIRECTION = 12, 5  # steps of a chain
_DEEPER_AFTER = 20  # evaluations for each city. Short chains come first, since they gain most for their work.
_HOPS, _STRIDE = 50, 100  # from one cut of a kick to the next: between neighbours, and at most along the tour
_PATIENCE = 4  # kicks for each city that gain nothing, before the tour is shaken
_SHAKE = 0.3  # kicks for each city
_TURN = 70  # evaluations for each city, between two lessons of `pooled`
_CROSSED = 8  # of the guides

# What a walk remembers between runs, as indices of `_State.numbers`
_LENGTH, _KEPT_LENGTH, _BEST_LENGTH, _WAITING, _HEAD, _OWED, _WORK, _FAILURES = range(8)


class _State(NamedTuple):
    numbers: np.ndarray
    kept: np.ndarray  # the ring before the last kick
    best: np.ndarray
    queue: np.ndarray  # of the cities at which a chain may succeed
    is_waiting: np.ndarray
    cuts: np.ndarray
    stream: np.ndarray


class ChainedWalk:
    """The `Walk` of a tour. Its orders depend on the evaluations so far, and not on where it was paused."""

    def __init__(self, kind: Kind, neighbours: Neighbours, start: Trial, stream: np.ndarray) -> None:
        self._kind, self._neighbours, self.best = kind, neighbours, start
        self._guides: tuple[np.ndarray, np.ndarray] | None = None
        size, ring = kind.size, ring_of(start.order)
        self.evaluations_a_turn, self.evaluations_a_probe = _TURN * size, evaluations_a_pass(size)
        depth = _DEEPEST if neighbours.space.is_symmetric else _DEEPEST_WITH_DIRECTION
        self._chains = Chains(*neighbours, ring, np.empty((depth, 7), np.uint32), np.zeros(size, bool))
        self._state = _State(
            numbers=np.array([start.cost, start.cost, start.cost, size, 0, 0, 0, 0], np.int64),
            kept=ring.copy(),
            best=ring[CITY].copy(),
            queue=permutation(stream, size).astype(np.uint32),
            is_waiting=np.ones(size, bool),
            cuts=np.empty(4, np.int64),
            stream=stream,
        )

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> range:
        """The next run begins by taking edges from these tours."""
        self._guides = orders.copy(), costs.copy()
        return range(len(orders))

    def _cross(self, guides: np.ndarray, lengths: np.ndarray, most: int) -> None:
        """The best tour takes edges from the best guides. One of them does so from it, in case that is far ahead."""
        spent, best = mend(self._neighbours, guides, lengths), self.best
        ranks = lengths.argsort(kind="stable")[:_CROSSED]
        tours = np.vstack((best.order, guides[ranks]))
        for row, length, others in ((0, best.cost, tours[1:]), (1, int(lengths[ranks[0]]), tours[:1])):
            shortening, count = cross(self._neighbours, tours[row], others, self._state.stream, most - spent)
            spent += count
            if length - shortening < best.cost:
                best = Trial(length - shortening, tours[row])
        self._state.numbers[_OWED] += spent
        if best is not self.best:
            _move_to(self._chains.ring, self._state, best.order, best.cost)

    def run(self, evaluations: int) -> None:
        if self._guides and (left := evaluations - self._state.numbers[_OWED]) > 0:
            self._cross(*self._guides, left)
            self._guides = None
        found = _run(self._chains, self._state, evaluations)
        self._kind.spend(evaluations, found)
        if found:
            self.best = Trial(found[-1][1], self._state.best.astype(np.int64))


@kernel
def _run(chains: Chains, state: _State, evaluations: int) -> list[tuple[int, int]]:
    """A chain cannot be paused. So it is finished on credit, and its tour counts once it has been paid for."""
    numbers, found = state.numbers, []
    spent = numbers[_OWED]
    while spent <= evaluations:
        if numbers[_LENGTH] < numbers[_BEST_LENGTH]:
            numbers[_BEST_LENGTH] = numbers[_LENGTH]
            copy_into(state.best, chains.ring[CITY])
            found.append((spent, numbers[_LENGTH]))
        if numbers[_WAITING]:
            spent += _mend(chains, state)
        else:
            spent += _go_on(chains, state)
    numbers[_OWED] = spent - evaluations
    return found


@kernel
def _move_to(ring: np.ndarray, state: _State, order: np.ndarray, length: int) -> None:
    """Go on from another tour. Chains are tried at the edges that are new."""
    last = order[-1]
    for city in order:
        if beside(ring, last, 1) != city and beside(ring, last, -1) != city:
            _wake(state, last)
            _wake(state, city)
        last = city
    for place, city in enumerate(order):
        ring[CITY, place] = state.kept[CITY, place] = city
        ring[PLACE, city] = state.kept[PLACE, city] = place
    state.numbers[_LENGTH] = state.numbers[_KEPT_LENGTH] = length
    state.numbers[_FAILURES] = 0


@inlined
def _wake(state: _State, city: int) -> None:
    if not state.is_waiting[city]:
        state.is_waiting[city] = True
        state.queue[wrapped(state.kept, state.numbers[_HEAD] + state.numbers[_WAITING])] = city
        state.numbers[_WAITING] += 1


@inner
def _mend(chains: Chains, state: _State) -> int:
    """Try chains from the next city that waits, and return the evaluations."""
    numbers, evaluations = state.numbers, 0
    city = np.int64(state.queue[numbers[_HEAD]])
    numbers[_HEAD], state.is_waiting[city] = wrapped(state.kept, numbers[_HEAD] + 1), False
    numbers[_WAITING] -= 1
    depth = min(1 + numbers[_WORK] // (_DEEPER_AFTER * len(state.queue)), len(chains.moves))
    for step in (1, -1):
        shortening, made, count = shorten(chains, np.int64(beside(chains.ring, city, -step)), step, depth)
        evaluations += count
        numbers[_LENGTH] -= shortening
        for move in range(made):
            for index in range(6):
                _wake(state, chains.moves[move, index])
        if made:
            break
    numbers[_WORK] += evaluations
    return max(evaluations, 1)


@inner
def _go_on(chains: Chains, state: _State) -> int:
    """Keep the mended tour unless it is longer than before the kick, and kick again. Each kick is an evaluation."""
    numbers, ring, size = state.numbers, chains.ring, len(state.queue)
    numbers[_FAILURES] = 0 if numbers[_LENGTH] < numbers[_KEPT_LENGTH] else numbers[_FAILURES] + 1
    source, target = (ring, state.kept) if numbers[_LENGTH] <= numbers[_KEPT_LENGTH] else (state.kept, ring)
    copy_into(target[CITY], source[CITY])
    copy_into(target[PLACE], source[PLACE])
    numbers[_LENGTH] = numbers[_KEPT_LENGTH] = min(numbers[_LENGTH], numbers[_KEPT_LENGTH])
    kicks = 1
    if numbers[_FAILURES] > _PATIENCE * size:
        kicks, numbers[_KEPT_LENGTH] = 2 + int(_SHAKE * size), 2**62
    for _ in range(kicks):
        _kick(chains, state)
    return kicks


@inner
def _kick(chains: Chains, state: _State) -> None:
    """A double bridge, which no chain can undo, between four cities that random walks reach from one another.

    Half of the kicks also stride along the tour, which leads out of a cluster.
    """
    ring, cuts, stream, space = chains.ring, state.cuts, state.stream, chains.space
    size, count = ring.shape[1], chains.cities.shape[2]
    city, strides = below(stream, size), below(stream, 2)
    for cut in range(4):
        for _ in range(_HOPS if cut else 0):
            city = np.int64(chains.cities[TO, city, below(stream, count)])
        if strides:
            city = np.int64(beside(ring, city, below(stream, min(size, _STRIDE))))
        place = np.int64(ring[PLACE, city])
        while is_among(place, cuts[:cut]):
            place = np.int64(wrapped(ring, place + 1))
        while cut and cuts[cut - 1] > place:
            cuts[cut] = cuts[cut - 1]
            cut -= 1
        cuts[cut] = place
    for cut in range(4):
        end, start = ring[CITY, cuts[cut]], ring[CITY, wrapped(ring, cuts[cut] + 1)]
        across = ring[CITY, wrapped(ring, cuts[(cut + 2) % 4] + 1)]
        state.numbers[_LENGTH] += edge(space, end, across) - edge(space, end, start)
        _wake(state, end)
        _wake(state, start)
    a, b, c, d = ring[CITY, cuts[0]], ring[CITY, cuts[1]], ring[CITY, cuts[2]], ring[CITY, cuts[3]]
    exchange(ring, a, b, c)
    exchange(ring, a, b, d)
