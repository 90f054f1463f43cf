"""The stage `choose_settings`: which of a variant's swept settings did best on the training problems."""

from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from .runner import main
from .work import Inputs, Work


class ChoiceRow(TypedDict):
    setting: str
    error: float
    is_chosen: bool


@dataclass(frozen=True)
class Choice(Work):
    runs: dict[str, list[str]]  # for each setting's label, the keys of its searches, in the same order

    def compute(self, inputs: Inputs) -> list[ChoiceRow]:
        """An error is relative to the best setting's value on that run. Of equal settings, the first is chosen."""
        values = np.array(
            [
                [row["value"] for key in keys for row in inputs.stored(key)["rows"]]
                for keys in self.runs.values()
            ],
            float,
        )
        best = values.min(axis=0)
        errors = ((values - best) * (100 / abs(best) if best.all() else 1)).mean(axis=1).round(10)
        return [
            ChoiceRow(setting=label, error=float(error), is_chosen=bool(index == errors.argmin()))
            for index, (label, error) in enumerate(zip(self.runs, errors, strict=True))
        ]


if __name__ == "__main__":
    main(globals())
