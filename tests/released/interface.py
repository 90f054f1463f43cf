"""What a program can name: `python interface.py` printed `interface_2.json` at commit 2aed6b7."""

import inspect
import json
import sys

import mtco
import mtco_core
from mtco.cli.main import mtco as command


def parameters(public):
    try:
        listed = inspect.signature(public).parameters.values()
    except ValueError:
        return []
    return [[one.name, one.kind.name, one.default is one.empty] for one in listed]


def interface():
    names = {
        f"{package.__name__}.{name}": getattr(package, name)
        for package in (mtco, mtco_core)
        for name in package.__all__
    }
    return {
        "parameters": {name: parameters(public) for name, public in names.items()},
        "attributes": {
            name: [word for word in dir(public) if not word.startswith("_")]
            for name, public in names.items()
            if inspect.isclass(public) and not issubclass(public, BaseException)
        },
        "flags": {
            name: [flag for option in one.params for flag in (*option.opts, *option.secondary_opts)]
            for name, one in command.commands.items()
        },
    }


if __name__ == "__main__":
    json.dump(interface(), sys.stdout)
