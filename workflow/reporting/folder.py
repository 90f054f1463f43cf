"""A run's folder, which is always of one piece.

A finished run is replaced only by a finished run, in one step. Its manifest lists the files that we wrote, and we
delete no others: one that is in the way, or that was edited, is kept under another name.
"""

import csv
import itertools
import os
import shutil
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from mtco_core import InputError

from .. import store
from ..configuration.experiment import Experiment
from ..failures import say
from ..paths import MANIFEST
from ..saved import experiment_in
from .drafts import STEPS, files_of

README_MARK = "<!-- Each run writes this page again. Delete this line to keep your own text. -->"
LISTING, TRACES = "benchmark/instances.csv", "traces.csv"


class Folder:
    """As it is on the disk when this is made. `manifest` is a `Seal`, with what else `reporting/delivery.py` notes."""

    def __init__(self, path: Path) -> None:
        self.path, self._real = path, Path(os.path.realpath(path))
        self._new, self._old = (self._real.with_name(f".{self._real.name}.{end}") for end in ("new", "old"))
        if self._old.exists() and not self._real.exists():  # a crash came between the two moves of `replace`
            self._old.rename(self._real)
        self.experiment = experiment_in(path)
        self.manifest: Any = store.find(path / MANIFEST) or self._inferred_manifest()

    @property
    def is_finished(self) -> bool:
        return self.manifest.get("is_finished", False)

    @property
    def files(self) -> dict[str, str]:
        """The checksums of those that we wrote."""
        files = self.manifest.get("files", {})
        return {file: files[file] for file in files if file != "README.md" or not self._has_own_readme()}

    def has_settings_of(self, experiment: Experiment) -> bool:
        if self.experiment:
            return self.experiment.settings == experiment.settings
        return self.manifest.get("settings") == store.digest(experiment.settings)  # its config may be damaged

    def has_benchmark_of(self, experiment: Experiment) -> bool:
        is_same = self.experiment and self.experiment.benchmark_settings == experiment.benchmark_settings
        return bool(is_same) or self.has_settings_of(experiment)

    def add(self, source: Path, files: Collection[str], notes: Mapping[str, object]) -> None:
        """Copy in more `files` of the same run, and put `notes` into the manifest."""
        self._update(self._real, source, files, (), self.manifest | dict(notes))

    def replace(
        self, source: Path, files: Collection[str], notes: Mapping[str, object], kept: Collection[str]
    ) -> None:
        """With `files` in place of all of ours but those that are `kept`. The user's own stay."""
        for leftover in (self._new, self._old):  # these hold only copies
            shutil.rmtree(leftover, ignore_errors=True)
        try:
            if self._real.exists():
                shutil.copytree(self._real, self._new, symlinks=True, copy_function=_link)
            self._update(self._new, source, files, self.files.keys() - set(kept), notes)
            if self._real.exists():
                self._real.rename(self._old)
            self._new.rename(self._real)
        finally:
            shutil.rmtree(self._new, ignore_errors=True)
        shutil.rmtree(self._old, ignore_errors=True)

    def _update(
        self,
        place: Path,
        source: Path,
        files: Collection[str],
        dropped: Collection[str],
        notes: Mapping[str, object],
    ) -> None:
        ours = self.files
        wanted = set(files) - ({"README.md"} if self._has_own_readme() else set())
        new = {file: store.checksum(source / file) for file in sorted(wanted)}
        for file in sorted({*dropped, *new}):
            if (place / file).is_file() and store.checksum(place / file) not in (
                ours.get(file),
                new.get(file),
            ):
                self._keep_aside(place, Path(file))
            elif file not in new:
                (place / file).unlink(missing_ok=True)
        for file in new:
            if (place / file).is_symlink():  # what it points to is not ours
                (place / file).unlink()
            with store.writing(place / file, durable=not file.startswith("benchmark/")) as temporary:
                shutil.copyfile(source / file, temporary)
        kept = {file: ours[file] for file in ours if file not in dropped}
        store.write(place / MANIFEST, {**notes, "files": kept | new})

    def _keep_aside(self, place: Path, file: Path) -> None:
        names = (file.with_suffix(f".kept-{count}{file.suffix}") for count in itertools.count(1))
        kept = next(name for name in names if not os.path.lexists(place / name))
        (place / file).rename(place / kept)
        say(f"{self.path / file} was not as we wrote it, so it is kept as {kept.name}.")

    def _has_own_readme(self) -> bool:
        text = (self.path / "README.md").read_bytes() if (self.path / "README.md").exists() else b""
        return not (README_MARK.encode() in text or README_MARK.encode().startswith(text))

    def _inferred_manifest(self) -> dict[str, object]:
        """For a folder that has lost its manifest, or is of an earlier format: our files are known by their names."""
        if self.experiment is None:
            return {}
        is_finished, names = (self.path / "provenance.json").is_file(), set()
        with suppress(OSError, ValueError):
            rows = csv.DictReader((self.path / LISTING).read_text("utf-8").splitlines())
            names |= {f"benchmark/{Path(row.get('file') or '').name}" for row in rows} | {
                LISTING,
                "config.yaml",
            }
        for step in STEPS if is_finished else ():
            with suppress(InputError):  # its study may no longer exist
                names |= {*files_of(step, self.experiment), TRACES}
        files = {
            name: store.checksum(self.path / name) for name in sorted(names) if (self.path / name).is_file()
        }
        return {"is_finished": is_finished, "files": files}


def _link(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:  # not every file system can
        shutil.copy2(source, target)
