"""What the audit compares. Each contrast has a name, a variant, and the variant that it should gain over."""

from collections.abc import Mapping

from ...configuration.experiment import Experiment

Contrasts = Mapping[str, tuple[str, str]]

# Each step adds one thing to the one before, so the five gains add up to the whole.
STEPS: Contrasts = {
    "The start rule": ("start_rule", "stss"),
    "Four random jobs": ("four_jobs", "start_rule"),
    "The four that the partner names": ("four_named", "four_jobs"),
    "The paper's count of jobs": ("mtco_p", "four_named"),
    "The other two forms": ("mtco", "mtco_p"),
}
WHOLE: Contrasts = {"MTCO over STSS": ("mtco", "stss")}
OVER_FOUR: Contrasts = {"MTCO over four random jobs": ("mtco", "four_jobs")}
CROSS_CHECKS: Contrasts = {
    **OVER_FOUR,
    "MTCO over four random jobs every other generation": ("mtco", "no_partner"),
    "MTCO over its decoy": ("mtco", "decoy"),
    "MTCO over its unmatched decoy": ("mtco", "unmatched_decoy"),
    "The decoy over four random jobs": ("decoy", "four_jobs"),
}
BEST_CASE: Contrasts = {
    "Complete transfer, added to four random jobs": ("four_complete", "four_jobs"),
    "The same from a solved partner": ("four_solved", "four_jobs"),
    "MTCO with a solved partner, over MTCO": ("mtco_solved", "mtco"),
}
OTHER_READINGS: Contrasts = {
    "MTCO-e as printed, over STSS": ("mtco_e", "stss"),
    "MTCO-e by the order's matrix, over STSS": ("by_matrix", "stss"),
    "MTCO-e by positions, over STSS": ("by_positions", "stss"),
    "STSS with all pairs, over STSS": ("stss_all_pairs", "stss"),
    "MTCO with all pairs, over MTCO": ("mtco_all_pairs", "mtco"),
}

# The coarser split through the decoy, in columns. Runs of the second release have only these.
PARTS: Contrasts = {
    "total": ("mtco", "stss"),
    "start": ("start_rule", "stss"),
    "reinsertion": ("decoy", "start_rule"),
    "partner": ("mtco", "decoy"),
}
CONTROLS: Contrasts = {"over_as_many": ("mtco", "random_jobs"), "over_four": ("mtco", "four_jobs")}

SWITCHES = {
    "mtco_literal": "As printed (literal)",
    "both_ways": "+ annealing moves a job either way",
    "mtco/repaired": "+ PT counts the disagreeing jobs (repaired)",
    "mtco_inferred": "+ annealing starts from the incumbent (inferred)",
    "last_state": "+ annealing hands on its last state",
    "mtco/reconstructed": "+ a tie replaces the incumbent (reconstructed)",
}


def endings_with(experiment: Experiment, contrasts: Contrasts) -> list[str]:
    """The endings of ids, such as "/repaired", with which all the variants of `contrasts` were run."""
    searches = [variant.id for variant in experiment.variants if not variant.control_of]
    endings = [id_.removeprefix("mtco") for id_ in searches if id_.partition("/")[0] == "mtco"]
    names = {name for pair in contrasts.values() for name in pair}
    return [ending for ending in endings if all(id_in(experiment, name, ending) for name in names)]


def id_in(experiment: Experiment, name: str, ending: str) -> str | None:
    """A variant that a sweep leaves as it is has no ending."""
    return next((id_ for id_ in (name + ending, name) if id_ in experiment.labels), None)
