"""Hydra's part: the groups, composed into one plain dictionary, with the overridden values put in."""

from pathlib import Path
from typing import Any

import hydra
import yaml
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import OmegaConf
from omegaconf.errors import OmegaConfBaseException

from mtco_core.checks import InputError, check_choice, suggestion

from ..paths import CONFIG
from .overrides import Overrides

_OPEN_SECTIONS = ("variants", "sweep", "contrasts")  # where new keys may be added


def groups() -> dict[str, list[str]]:
    """Each group's options: ours, and those in a `config` folder of the working directory."""
    files = sorted({file for folder in (CONFIG, Path("config")) for file in folder.glob("*/*.yaml")})
    names = [folder.name for folder in sorted(CONFIG.iterdir()) if folder.is_dir()]
    return {name: sorted({file.stem for file in files if file.parent.name == name}) for name in names}


def compose(choices: list[str]) -> dict[str, Any]:
    """The config with these `group=option` choices."""
    for choice in OverridesParser.create().parse_overrides(choices):
        options = choice.value()
        if isinstance(options, list) and choice.key_or_group != "algorithm":
            raise InputError(f"{choice.key_or_group} takes one option, or several as a,b without brackets.")
        for option in options if isinstance(options, list) else [options]:
            check_choice(choice.key_or_group, option, groups()[choice.key_or_group])
    theirs = Path("config").resolve()
    search_path = (
        [f"hydra.searchpath=[{f'file://{theirs}'!r}]"] if theirs.is_dir() and theirs != CONFIG else []
    )
    try:
        with hydra.initialize_config_dir(str(CONFIG), version_base="1.3"):
            config = hydra.compose("config", choices + search_path)
        return OmegaConf.to_container(config, resolve=True)  # type: ignore[return-value]
    except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
        cause = " ".join(str(error).split("\n\nConfig search path")[0].split())
        raise InputError(f"The config files cannot be composed: {cause}") from None


def apply(config: dict[str, Any], overrides: Overrides) -> None:
    for key in overrides.removed:
        section, _, entry = key.partition(".")
        if section not in _OPEN_SECTIONS:
            raise InputError(f"~ removes an entry of {', '.join(_OPEN_SECTIONS)}; it cannot remove {key}.")
        check_choice(f"The entry to remove from {section}", entry, config[section])
        del config[section][entry]
    for key, value in overrides.values.items():
        put(config, key, value)


def put(config: dict[str, Any], key: str, value: Any) -> None:
    known = _dotted_keys(config)
    section, _, entry = key.partition(".")
    if key not in known and not (section in _OPEN_SECTIONS and entry):
        same_ending = [name for name in known if name.endswith(f".{key.rpartition('.')[2]}")]
        by_ending = {name.rpartition(".")[2]: name for name in reversed(known)}
        hint = f" Did you mean {same_ending[0]!r}?" if same_ending else suggestion(key, [*known, *groups()])
        raise InputError(f"There is no key {key!r}.{hint or suggestion(key, by_ending, by_ending.get)}")
    *parents, last = key.split(".")
    for parent in parents:
        config = config.setdefault(parent, {})
        if not isinstance(config, dict):
            raise InputError(f"There is no key {key!r}: {parent} is a value, not a section.")
    merged = isinstance(value, dict) and isinstance(config.get(last), dict)
    config[last] = config[last] | value if merged else value


def _dotted_keys(config: dict[str, Any]) -> list[str]:
    keys = [str(key) for key in config]
    for section, entries in config.items():
        if isinstance(entries, dict) and section not in _OPEN_SECTIONS:
            keys += [f"{section}.{key}" for key in entries]
    return keys
