"""Every parameter of the paper's search. STSS, MTCO and their ablations differ here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from .checks import InputError, check_choice, check_count, check_flag, check_number, suggestion
from .matching import MATCHINGS
from .metric import DISTANCES
from .plugins import PlugIn, check_call, find
from .readings import EVOLUTIONS, REMOVALS
from .transfer import FORMS
from .voting import Vote

__all__ = ["Settings"]

VOTES = {"paper": Vote}
IMPROVEMENTS = dict.fromkeys(("annealing", "iterated_greedy"))  # methods of the search
PARTNERS = dict.fromkeys(("nearest", "matched"))

_PLUG_INS: dict[str, tuple[Any, ...]] = {  # ours, and the arguments of a user's
    "distance": (DISTANCES, "a", "b"),
    "matching": (MATCHINGS, "a", "b"),
    "vote": (VOTES, "distance"),
    "improvement": (IMPROVEMENTS, "problem", "order", "objective", "evaluations", "rng"),
    "partner": (PARTNERS, "problem", "candidates"),
}
_CHOICES = {
    "pairs": ("one", "all"),
    "source": ("partner", "solved", "decoy", "unmatched_decoy", "random", "own"),
    "partial_removes": REMOVALS,
    "evolution": EVOLUTIONS,
    "moves": ("both", "earlier"),
    "partial_counts": ("disagreeing", "agreeing"),
    "anneal_from": ("trial", "incumbent"),
    "anneal_returns": ("best", "last"),
    "ties": ("older", "newer"),
}


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The parameters of `MultiTaskSearch`, which are also the config keys of `search`.

    The defaults are MTCO as in §9.5, in the repaired reading. STSS is `forms=()`.
    An entry of `forms`, and `improvement`, `partner`, `distance`, `matching` and `vote`, may each
    be a function or class of your own, or its dotted path such as "lab.crossover". The
    last six keys make the other readings, which docs/departures.md lists.

    Parameters
    ----------
    population
        N, the size of the first population (§8.2).
    reference_set
        RS, the number of good orders that the search keeps (§8.3).
    generations
        How long it runs without a budget. Each is n(n - 1) evaluations of the improvement for each problem.
    temperature
        The first temperature of annealing, as a multiple of the paper's T0 (§8.6).
    cooling
        λ, by which the temperature is multiplied in each generation.
    pairs
        A generation combines "one" random pair of the reference set, or "all" (§8.4).
    improvement
        "annealing" (§8.6), "iterated_greedy", or a function that returns an order:
        `f(problem, order, objective, evaluations, rng)`.
    forms
        Any of "partial", "complete" and "evolution" (§6), or `f(knowledge) -> order`.
    partner
        Whom a task borrows from, if it has a choice: the "nearest" by Eq. 22, the nearest once its jobs are
        "matched", or `f(problem, candidates)`, which returns an index of those problems.
    distance
        What the vote goes by: the "paper"'s Eq. 22, or `f(a, b) -> float` from 0 to 1.
        It gets the two problems after the transformation, at one size.
    fixed_distance
        A number here takes the place of that distance (§9.7).
    vote
        The "paper"'s Eq. 27, or a class like `Vote`.
    transform
        Whether the jobs of two distant problems are matched and renumbered (§7).
    boundary
        The distance above which that is done (§8.7).
    matching
        "greedy" (Fig. 4), "pearson" (Eq. 26), "exact" (Eq. 28), or `f(a, b)`, which
        gives each job of `a` its job in `b`.
    source
        The "partner"; or its "solved" order, which `run` is given. Or a control with the same votes: a
        "decoy" that searches an unrelated problem, an "unmatched_decoy" whose jobs are not matched to the
        task's, "random" orders, or the task's "own" reference set.
    partial_removes
        A partial transfer takes out the "least_agreed" jobs. Or as a control, only the
        "four_least_agreed", as many at "random", "four_random" ones, or "none".
    evolution
        Step 3 of Figure 2 as "printed", on the order's "matrix", or as a change of
        "positions". `solution_evolution` explains them.
    moves
        Annealing moves a job in "both" directions, or only to an "earlier" position.
    partial_counts
        PT counts the "disagreeing" jobs, with H < 0.5, or the "agreeing" ones.
    anneal_from
        The best "trial" solution; or the "incumbent", if that is better and no partial transfer was made.
    anneal_returns
        The "best" order that annealing saw, or its "last".
    ties
        Of two equally good orders, the "older" or the "newer" is the incumbent.

    Examples
    --------
    >>> Settings(forms=["complete"], matching="exact").generations
    200
    """

    # The scatter search
    population: int = 20
    reference_set: int = 12
    generations: int = 200
    temperature: float = 1.0
    cooling: float = 0.9
    pairs: str = "one"
    improvement: PlugIn = "annealing"

    # The multi-task parts
    forms: Sequence[PlugIn] = tuple(FORMS)
    partner: PlugIn = "nearest"
    distance: PlugIn = "paper"
    fixed_distance: float | None = None
    vote: PlugIn = "paper"
    transform: bool = True
    boundary: float = 0.5
    matching: PlugIn = "greedy"

    # Controls
    source: str = "partner"
    partial_removes: str = "least_agreed"

    # Where readings of the text differ
    evolution: str = "printed"
    moves: str = "both"
    partial_counts: str = "disagreeing"
    anneal_from: str = "trial"
    anneal_returns: str = "best"
    ties: str = "older"

    @classmethod
    def of(cls, keys: Mapping[str, Any]) -> "Settings":
        """As `Settings(**keys)`, with a hint for a misspelt key."""
        known = [field.name for field in fields(cls)]
        for key in keys.keys() - set(known):
            raise InputError(f"The search has no key {key!r}.{suggestion(key, known)}")
        return cls(**keys)

    def __post_init__(self) -> None:
        check_count("population", self.population, 1)
        check_count("reference_set", self.reference_set, 1)
        if self.reference_set > self.population:
            raise InputError(
                f"reference_set ({self.reference_set}) cannot be larger than population ({self.population})."
            )
        check_count("generations", self.generations, 0)
        check_number("temperature", self.temperature, 0)
        check_number("cooling", self.cooling, 0, 1)
        check_flag("transform", self.transform)
        check_number("boundary", self.boundary, 0, 1)
        if self.fixed_distance is not None:
            check_number("fixed_distance", self.fixed_distance, 0, 1)
        for key, choices in _CHOICES.items():
            check_choice(key, getattr(self, key), choices)
        for key, (ours, *arguments) in _PLUG_INS.items():
            if (given := getattr(self, key)) not in list(ours):
                check_call(key, given, find(key, given, ours), *arguments)
        object.__setattr__(self, "forms", _checked_forms(self.forms))


def _checked_forms(forms: object) -> tuple[PlugIn, ...]:
    """Each once. Ties go to the earlier form, so the paper's have a fixed order."""
    if not isinstance(forms, list | tuple):
        raise InputError(f"forms must be a list such as [partial,complete], not {forms!r}.")
    names = {function: name for name, function in FORMS.items()}
    ours, others = set(), []
    for form in forms:
        function = find("a form", form, FORMS)
        check_call("a form", form, function, "knowledge")
        if function in list(names):
            ours.add(names[function])
        elif form not in others:
            others.append(form)
    return (*(name for name in FORMS if name in ours), *others)
