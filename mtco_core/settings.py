"""Every parameter of the paper's search. STSS, MTCO and their ablations differ in these alone."""

from dataclasses import dataclass

from .checks import InputError, check_choice, check_count, check_flag, check_number
from .matching import MATCHINGS

FORMS = ("partial", "complete", "evolution")


@dataclass(frozen=True)
class Settings:
    """The defaults are MTCO in the repaired reading. STSS is `forms=()`."""

    # The scatter search (§8, §9.5)
    population: int = 20
    reference_set: int = 12
    generations: int = 200  # each of n(n - 1) annealing proposals
    temperature: float = 1.0  # as a multiple of the T0 of §8.6
    cooling: float = 0.9
    pairs: str = (
        "one"  # or "all": how many pairs of the reference set a generation combines
    )

    # The multi-task parts (§6, §7)
    forms: tuple[str, ...] = FORMS
    transform: bool = True
    boundary: float = 0.5  # only problems further apart than this are transformed
    matching: str = "greedy"
    fixed_distance: float | None = None  # takes the place of the distance in Eq. 27
    source: str = (
        "partner"  # or a placebo: "random" orders, or the task's "own" reference set
    )

    # Where readings of the text differ
    moves: str = (
        "both"  # or "earlier": annealing only moves a job to an earlier position
    )
    partial_counts: str = "disagreeing"  # PT counts jobs with H < 0.5, or the "agreeing" ones with H > 0.5
    anneal_from: str = (
        "trial"  # or the "incumbent", if it is better and no partial transfer fired
    )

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
        check_choice("pairs", self.pairs, ("one", "all"))
        if not isinstance(self.forms, list | tuple):
            raise InputError(
                f"forms must be a list such as [partial,complete], not {self.forms!r}."
            )
        for form in self.forms:
            check_choice("each of forms", form, FORMS)
        object.__setattr__(
            self, "forms", tuple(form for form in FORMS if form in self.forms)
        )
        check_flag("transform", self.transform)
        check_number("boundary", self.boundary, 0, 1)
        check_choice("matching", self.matching, MATCHINGS)
        if self.fixed_distance is not None:
            check_number("fixed_distance", self.fixed_distance, 0, 1)
        check_choice("source", self.source, ("partner", "random", "own"))
        check_choice("moves", self.moves, ("both", "earlier"))
        check_choice("partial_counts", self.partial_counts, ("disagreeing", "agreeing"))
        check_choice("anneal_from", self.anneal_from, ("trial", "incumbent"))
