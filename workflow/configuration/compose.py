"""Hydra's part: it composes the groups and applies the overrides. We add a hint where one is misspelt."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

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
from .experiment import SEARCH_DEFAULTS
from .overrides import Override

ConfigStore.instance().store("search_defaults", {"search": SEARCH_DEFAULTS})

_OPEN_SECTIONS = (
    "variants",
    "sweep",
    "contrasts",
    "records",
    "tables",
    "figures",
    "options",
)  # take new keys


def groups() -> dict[str, list[str]]:
    """Each group's options: ours, and those in a `config` folder of the working directory."""
    files = sorted({file for folder in (CONFIG, Path("config")) for file in folder.glob("*/*.yaml")})
    names = [folder.name for folder in sorted(CONFIG.iterdir()) if folder.is_dir()]
    return {name: sorted({file.stem for file in files if file.parent.name == name}) for name in names}


def composed(overrides: Sequence[Override]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The config of the chosen groups as it stands; and with all the overrides, resolved."""
    known = groups()
    chosen = [one for one in overrides if one.key in known and not one.sweep]
    for override in chosen:
        options = override.value
        if isinstance(options, list) and override.key != "algorithm":
            raise InputError(f"{override.key} takes one option, or several as a,b without brackets.")
        for option in options if isinstance(options, list) else [options]:
            check_choice(override.key, option, known[override.key])
    chosen = _with_one_list_of_algorithms(chosen)
    config = _hydra(list(map(str, chosen)))
    base: Any = OmegaConf.to_container(config)
    if words := list(_words(overrides, base)):
        config = _hydra([*map(str, chosen), *words])
    try:
        return base, OmegaConf.to_container(config, resolve=True, throw_on_missing=True)  # type: ignore[return-value]
    except MissingMandatoryValue as error:
        raise InputError(f"{error.full_key} is ???, which means that it must be given a value.") from None
    except OmegaConfBaseException as error:
        raise InputError(f"{error.full_key} cannot be resolved: {str(error).splitlines()[0]}") from None


def _with_one_list_of_algorithms(chosen: list[Override]) -> list[Override]:
    """Hydra would let `algorithm=[...]` take the place of a `+algorithm` too."""
    lists = [one for one in chosen if one.key == "algorithm"]
    if len(lists) < 2:
        return chosen
    names = ",".join(filter(None, (str(one.text).strip("[]") for one in lists)))
    joined = Override(min(one.mark for one in lists), "algorithm", f"[{names}]")
    return [*(one for one in chosen if one not in lists), joined]


def _hydra(words: list[str]) -> Any:
    theirs = Path("config").resolve()
    if theirs.is_dir() and theirs != CONFIG:
        words = [*words, f"hydra.searchpath=[{f'file://{theirs}'!r}]"]
    try:
        with hydra.initialize_config_dir(str(CONFIG), version_base="1.3"):
            config = hydra.compose("config", words, return_hydra_config=True)
    except (HydraException, OmegaConfBaseException, yaml.YAMLError, UnicodeError) as error:
        cause = " ".join(str(error).split("\n\nConfig search path")[0].split())
        raise InputError(f"The config cannot be composed: {cause}") from None
    HydraConfig.instance().set_config(config)  # for ${hydra:...}
    return OmegaConf.masked_copy(config, [str(key) for key in config if key != "hydra"])


def _words(overrides: Sequence[Override], base: dict[str, Any]) -> Iterator[str]:
    """Those that set keys. One value takes the place of a study's sweep too."""
    known, options = _dotted_keys(base), groups()
    variants = [*base["variants"], *(one.key.split(".")[1] for one in overrides if _adds_variant(one))]
    for override in overrides:
        section, _, rest = override.key.partition(".")
        entry = rest.partition(".")[0]
        if override.sweep or override.row_key in [f"sweep.{key}" for key in base["sweep"]]:
            yield f"++{override.row_key}=[{','.join(override.sweep or [str(override.text)])}]"
        if override.key in options:
            continue
        if override.mark == "~" and section in _OPEN_SECTIONS:
            check_choice(f"The entry to remove from {section}", entry, base[section])
        elif section == "variants" and entry and entry not in variants:
            raise InputError(
                f"There is no variant {entry!r}.{suggestion(entry, variants)} To add one, write +{override.key}."
            )
        elif section not in _OPEN_SECTIONS and ".".join(filter(None, (section, entry))) not in known:
            raise InputError(f"There is no key {override.key!r}.{_nearest_key(override.key, known)}")
        if not override.sweep:  # a key that we know of may be set with or without a plus
            yield str(override._replace(mark="~" if override.mark == "~" else "++"))


def _adds_variant(override: Override) -> bool:
    return override.mark.startswith("+") and override.key.startswith("variants.")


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
