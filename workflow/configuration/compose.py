"""Hydra's part: the groups are composed, the overrides put in, and only then is `${...}` resolved."""

import copy
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, cast

import hydra
import yaml
from hydra.core.config_store import ConfigStore
from hydra.core.hydra_config import HydraConfig
from hydra.errors import HydraException
from omegaconf import OmegaConf
from omegaconf.errors import MissingMandatoryValue, OmegaConfBaseException

from mtco_core import InputError
from mtco_core.checks import check_choice, suggestion

from ..paths import CONFIG
from .overrides import TEXT_KEYS, Overrides, value_of
from .schema import SEARCH_DEFAULTS

ConfigStore.instance().store("search_defaults", {"search": SEARCH_DEFAULTS})

_OPEN_SECTIONS = (
    "variants",
    "sweep",
    "contrasts",
    "records",
    "tables",
    "figures",
    "options",
)  # keys may be added


def groups() -> dict[str, list[str]]:
    """Each group's options: ours, and those in a `config` folder of the working directory."""
    files = sorted({file for folder in (CONFIG, Path("config")) for file in folder.glob("*/*.yaml")})
    names = [folder.name for folder in sorted(CONFIG.iterdir()) if folder.is_dir()]
    return {name: sorted({file.stem for file in files if file.parent.name == name}) for name in names}


def compose(choices: Mapping[str, str], added: Sequence[str] = ()) -> dict[str, Any]:
    """The config with these options of its groups and these further algorithms, not yet resolved."""
    for group, text in choices.items():
        options = value_of(group, text)
        if isinstance(options, list) and group != "algorithm":
            raise InputError(f"{group} takes one option, or several as a,b without brackets.")
        for option in options if isinstance(options, list) else [options]:
            check_choice(group, option, groups()[group])
    words = [f"{group}={text}" for group, text in choices.items()]
    theirs = Path("config").resolve()
    if theirs.is_dir() and theirs != CONFIG:
        words.append(f"hydra.searchpath=[{f'file://{theirs}'!r}]")
    try:
        with hydra.initialize_config_dir(str(CONFIG), version_base="1.3"):
            composed = hydra.compose("config", words, return_hydra_config=True)
    except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
        cause = " ".join(str(error).split("\n\nConfig search path")[0].split())
        raise InputError(f"The config files cannot be composed: {cause}") from None
    config: Any = OmegaConf.to_container(composed)
    del config["hydra"]
    for algorithm in added:
        for name, entry in compose({"algorithm": algorithm})["variants"].items():
            config["variants"].setdefault(name, entry)
    HydraConfig.instance().set_config(composed)  # for ${hydra:...}
    return config


def resolved(composed: dict[str, Any], overrides: Overrides, swept: dict[str, list[Any]]) -> dict[str, Any]:
    config = copy.deepcopy(composed)
    for key in overrides.removed:
        section, _, entry = key.partition(".")
        if section not in _OPEN_SECTIONS:
            raise InputError(f"~ removes an entry of {', '.join(_OPEN_SECTIONS)}; it cannot remove {key}.")
        check_choice(f"The entry to remove from {section}", entry, config[section])
        del config[section][entry]
    texts = {}
    for key, value in (overrides.values | swept).items():
        if key.rpartition(".")[2] in TEXT_KEYS and "${" in str(value):
            texts[key] = value
        else:
            _put(config, key, value)
    try:
        config = cast(
            Any, OmegaConf.to_container(OmegaConf.create(config), resolve=True, throw_on_missing=True)
        )
    except MissingMandatoryValue as error:
        raise InputError(f"{error.full_key} is ???, which means that it must be given a value.") from None
    except OmegaConfBaseException as error:
        raise InputError(f"{error.full_key} cannot be resolved: {str(error).splitlines()[0]}") from None
    for key, text in texts.items():
        with suppress(OmegaConfBaseException):  # then it is text that only looks like `${...}`
            text = str(OmegaConf.create({**config, "_": text})["_"])
        _put(config, key, text)
    return config


def _put(config: dict[str, Any], key: str, value: Any) -> None:
    known = _dotted_keys(config)
    section, _, entry = key.partition(".")
    if key not in known and not (section in _OPEN_SECTIONS and entry):
        raise InputError(f"There is no key {key!r}.{_nearest_key(key, known)}")
    *parents, last = key.split(".")
    for parent in parents:
        config = config.setdefault(parent, {})
        if not isinstance(config, dict):
            raise InputError(f"There is no key {key!r}: {parent} is a value, not a section.")
    if isinstance(value, dict) and isinstance(config.get(last), dict):
        value = OmegaConf.to_container(OmegaConf.merge(config[last], value))
    config[last] = value


def _nearest_key(key: str, known: list[str]) -> str:
    by_ending = {name.rpartition(".")[2]: name for name in reversed(known) if "." in name}
    if same_ending := by_ending.get(key.rpartition(".")[2]):
        return f" Did you mean {same_ending!r}?"
    return suggestion(key, [*known, *groups()]) or suggestion(key, by_ending, by_ending.get)


def _dotted_keys(config: dict[str, Any]) -> list[str]:
    keys = [str(key) for key in config]
    for section, entries in config.items():
        if isinstance(entries, dict) and section not in _OPEN_SECTIONS:
            keys += [f"{section}.{key}" for key in entries]
    return keys
