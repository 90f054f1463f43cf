"""All that the Snakefile does before its rules: from Snakemake's command line to frozen runs."""

import logging
import shlex
import sys
import warnings
from argparse import Namespace
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from snakemake.cli import get_argument_parser

from mtco.text import printable
from mtco_core import InputError
from mtco_core.checks import suggestion

from ..configuration.experiments import experiments, repeated
from ..configuration.outputs import left_out
from ..configuration.overrides import words_of
from .progress import Progress, say
from .runs import Run, frozen

_LOOKING = ("dryrun", "dag", "rulegraph", "summary", "lint", "list_rules", "unlock")  # these run nothing


def begin(snakemake: Any) -> tuple[list[Run], Progress]:
    """For Snakemake's object `workflow`. Exits with one line if anything is wrong, before any job starts."""
    settings, flags = snakemake.config_settings, _flags()
    # A cluster job parses the Snakefile again, and must not see a config that was edited meanwhile.
    if snakemake.remote_exec or "prune" in flags.targets:
        return [], Progress({}, [], on_cluster=lambda: False)
    only_looking = snakemake.output_settings.dryrun or any(getattr(flags, name, None) for name in _LOOKING)
    afresh = flags.forceall or "batch" in (flags.forcerun or ())
    warnings.formatwarning = _plain_warning
    try:
        words = override_words(snakemake.config, settings.config_args or [], bool(settings.configfiles))
        saved = {key: value for key, value in snakemake.config.items() if key != "overrides"}
        asked = [repeated(saved, words)] if saved else experiments(words, say)
        runs, batches = frozen(
            asked, words, snakemake.resource_settings.cores or 1, afresh, only_looking, say
        )
    except (InputError, OSError) as error:
        say(f"Error: {error}")
        raise SystemExit(2) from None
    for remark in dict.fromkeys(remark for experiment in asked for remark in left_out(experiment)):
        say(remark)
    # Cluster jobs need no config, and Snakemake would put it into their command lines unquoted.
    settings.config_args = []
    progress = Progress(batches, [run.report[0] for run in runs], lambda: snakemake.non_local_exec)
    if not only_looking:
        logging.getLogger("snakemake.logging").addFilter(progress)
    return runs, progress


def _flags() -> Namespace:
    """Snakemake's command line. It hands most of that to its `workflow` only after reading the Snakefile."""
    is_its_own = "snakemake" in Path(sys.argv[0]).parts[-2:]
    flags, _ = get_argument_parser().parse_known_args(sys.argv[1:] if is_its_own else [])
    return flags


def _plain_warning(message: Warning | str, *where: Any, **more: Any) -> str:
    """A doubt about a user's file is about that file, and not about a line of ours."""
    return f"Warning: {printable(str(message))}\n"


def override_words(
    config: Mapping[str, Any], arguments: list[str], has_configfile: bool = False
) -> list[str]:
    """The overrides in Snakemake's `--config`, which would silently ignore any other key."""
    typed = dict(argument.split("=", 1) for argument in arguments)
    for key in (typed if has_configfile else config).keys() - {"overrides"}:
        example = shlex.quote(f"{key}={config[key]}")
        hint = suggestion(key, ["overrides"]) or f" Write --config overrides={example}."
        raise InputError(f"--config takes only the key 'overrides', not {key!r}.{hint}")
    given = config.get("overrides") or ""
    if isinstance(given, list):
        return [str(word) for word in given]
    # As it was typed, since Snakemake strips quotes from the ends and reads the rest as YAML.
    return words_of(typed.get("overrides", str(given)))
