"""The experiment that a run's folder holds."""

from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from mtco_core import InputError

from .configuration.experiment import Experiment
from .configuration.migration import upgraded_config


def experiment_in(folder: Path) -> Experiment | None:
    """That of the run in `folder`, if there is one that can be read."""
    try:
        return saved_experiment(yaml.safe_load((folder / "config.yaml").read_bytes()))
    except (OSError, yaml.YAMLError, InputError):
        return None


def saved_experiment(saved: Any) -> Experiment:
    """From a run's `config.yaml`, of this release or an earlier one."""
    try:
        return Experiment.model_validate(upgraded_config(saved))
    except ValidationError as failure:
        error = failure.errors()[0]
        raise InputError(f"{'.'.join(map(str, error['loc']))}: {error['msg']}.") from None
