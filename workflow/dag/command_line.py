"""From Snakemake's `--config` and `--configfile` to the experiments that they ask for."""

import shlex
from collections.abc import Mapping

import yaml

from mtco_core.checks import InputError, suggestion

from ..configuration.overrides import words_of
from ..experiments import Request, composed_configs, repeated, requests
from ..failures import say
from ..studies import left_out
from .runs import Run


def override_words(
    config: Mapping[str, object], arguments: list[str], has_configfile: bool = False
) -> list[str]:
    """The overrides in Snakemake's `--config`, which would silently ignore any other key."""
    typed = dict(argument.split("=", 1) for argument in arguments)
    for key in (typed if has_configfile else config).keys() - {"overrides"}:
        example = shlex.quote(f"{key}={config[key]}")
        hint = suggestion(key, ["overrides"]) or f" Write --config overrides={example}."
        raise InputError(f"--config takes only the key 'overrides', not {key!r}.{hint}")
    given = config.get("overrides")
    if isinstance(given, list):
        return [str(word) for word in given]
    # As it was typed, since Snakemake strips quotes from the ends and reads the rest as YAML.
    return words_of(typed.get("overrides", str(given or "")))


def planned_runs(config: Mapping[str, object], arguments: list[str], has_configfile: bool) -> list[Run]:
    """With Hydra's `--cfg job` among the overrides, this prints their configs and ends the process instead."""
    words = override_words(config, arguments, has_configfile)
    for flag in (["--cfg", "job"], ["--cfg=job"]):
        if set(flag) <= set(words):
            configs = composed_configs([word for word in words if word not in flag])
            print(yaml.safe_dump_all(configs, sort_keys=False, allow_unicode=True), end="")
            raise SystemExit(0)
    saved = {key: value for key, value in config.items() if key != "overrides"}
    asked = [Request(repeated(saved, words), [], is_named=bool(words))] if saved else requests(words, say)
    for remark in dict.fromkeys(remark for request in asked for remark in left_out(request.experiment)):
        say(remark)
    return [Run(request, words, is_repeated=bool(saved)) for request in asked]
