"""The audit's variants: from STSS to MTCO, and from the literal reading to the reconstructed one."""

from ...configuration.schema import Experiment

CHAIN = ("stss", "start_rule", "decoy", "mtco")
SWITCHES = {
    "mtco_literal": "As printed (literal)",
    "both_ways": "+ annealing moves a job either way",
    "mtco/repaired": "+ PT counts the disagreeing jobs (repaired)",
    "mtco_inferred": "+ annealing starts from the incumbent (inferred)",
    "last_state": "+ annealing hands on its last state",
    "mtco/reconstructed": "+ a tie replaces the incumbent (reconstructed)",
}


def chains(experiment: Experiment) -> list[str]:
    """The endings, such as "/repaired", with which all of CHAIN was run."""
    endings = [id_.removeprefix("mtco") for id_ in experiment.labels if id_.partition("/")[0] == "mtco"]
    return [ending for ending in endings if all(id_in(experiment, name, ending) for name in CHAIN)]


def id_in(experiment: Experiment, name: str, ending: str) -> str | None:
    """A variant that a sweep leaves as it is has no ending."""
    return next((id_ for id_ in (name + ending, name) if id_ in experiment.labels), None)
