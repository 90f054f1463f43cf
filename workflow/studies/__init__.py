"""The studies, a module or a small package each, and what the study of an experiment makes."""

import importlib
import pkgutil

from mtco_core.checks import InputError, check_choice

from ..configuration.experiment import Experiment
from ..jobs.targets import load_target
from .study import Kind, Output, Study

__all__ = ["outputs_of"]


def study_named(name: str) -> Study:
    check_choice("report", name, [one.name for one in pkgutil.iter_modules(__path__) if one.name != "study"])
    return importlib.import_module(f".{name}", __package__).STUDY


def study_of(experiment: Experiment) -> Study:
    return study_named(experiment.report)


def sections_of(experiment: Experiment) -> dict[str, list[Output]]:
    """The tables and figures that this experiment gets, under the headings of its report."""
    sections = {**study_of(experiment).sections, "Your own tables and figures": own_outputs(experiment)}
    return {title: [one for one in all_ if not one.why_not(experiment)] for title, all_ in sections.items()}


def outputs_of(experiment: Experiment, kind: Kind) -> dict[str, Output]:
    sections = [*sections_of(experiment).values(), study_of(experiment).files]
    return {output.name: output for section in sections for output in section if output.kind == kind}


def own_outputs(experiment: Experiment) -> list[Output]:
    tables = [Output("table", name, path) for name, path in experiment.tables.items()]
    return tables + [Output("figure", name, path) for name, path in experiment.figures.items()]


def check_outputs(experiment: Experiment) -> None:
    ours = {
        (one.kind, one.name.lower()) for section in study_of(experiment).sections.values() for one in section
    }
    for output in own_outputs(experiment):
        key = f"{output.kind}s.{output.name}"
        if (output.kind, output.name.lower()) in ours:
            raise InputError(f"{key}: the study has a {output.kind} of that name. Choose another.")
        load_target(str(output.make), f"{key}:")


def left_out(experiment: Experiment) -> list[str]:
    """A sentence for each reason why something of the study is missing."""
    study = study_of(experiment)
    by_reason: dict[str, list[str]] = {}
    expected = [output for section in study.sections.values() for output in section if not output.is_optional]
    for name, reason in [
        *((one.name, one.why_not(experiment)) for one in expected),
        *study.omissions(experiment),
    ]:
        if reason:
            by_reason.setdefault(reason, []).append(name)
    return [f"Left out: {', '.join(names)}, since {reason}." for reason, names in by_reason.items()]
