"""Whether a command may write into its run's folder. It is asked before any job starts."""

from mtco_core import InputError

from ..reporting.drafts import STEPS, files_of
from ..reporting.folder import LISTING, TRACES, Folder
from .runs import Run


def check_may_write(run: Run, folder: Folder) -> None:
    """A run replaces another only under a name that the user typed, or by the overrides that made that one."""
    experiment, name = run.experiment, run.experiment.name
    if not folder.manifest:
        files = [file for step in STEPS for file in files_of(step, experiment) if file != "README.md"]
        for file in (file for file in (*files, LISTING, TRACES) if (folder.path / file).exists()):
            raise InputError(
                f"{folder.path} holds no run of ours, but a {file}. Choose another name, or move it."
            )
        return
    is_same_command = run.command is not None and folder.manifest.get("command") == run.command
    if not (run.request.is_named or is_same_command or folder.has_settings_of(experiment)):
        raise InputError(
            f"{folder.path} holds a run with other settings{_differences(run, folder)}."
            f" Add name={name} to the overrides to replace it, or choose another name."
        )


def check_is_same(run: Run, folder: Folder, is_same: bool) -> None:
    """For a command that asks for a part of a run."""
    if folder.is_finished and not is_same:
        raise InputError(
            f"{folder.path} holds a finished run with other settings{_differences(run, folder)}, which only a whole"
            " run can replace. Give all of its overrides, or choose another name."
        )


def _differences(run: Run, folder: Folder) -> str:
    theirs = folder.experiment.settings if folder.experiment else run.experiment.settings
    keys = [key for key, value in run.experiment.settings.items() if theirs[key] != value]
    return f" ({', '.join(keys)})" if keys else ""
