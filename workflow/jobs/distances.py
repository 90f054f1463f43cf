"""The stage `distances`. Each instance has the paper's (§9.1.5, §9.8.1), and perhaps a user's own."""

import math
from dataclasses import dataclass
from statistics import fmean
from typing import TypedDict

from mtco_core import distance, pad, transform
from mtco_core.metric import have_distance, measured

from .runner import main
from .targets import built
from .work import Inputs, Work


class SurveyRow(TypedDict):
    p_r: float
    distance: float
    transformed_distance: float


class OwnRow(TypedDict):
    p_r: float
    distance: float


class InstanceRow(TypedDict):
    p_r: float | None
    distance: float


@dataclass(frozen=True)
class SurveyDistances(Work):
    """From the problem `first` to each of its `copies`, before and after the transformation."""

    first: str
    copies: dict[str, float]  # each one's name and p_r
    objective: str

    def compute(self, inputs: Inputs) -> list[SurveyRow]:
        first, rows = inputs.problem(self.first), []
        for name, p_r in self.copies.items():
            latent = transform(first, inputs.problem(name), objective=self.objective)
            rows.append(
                SurveyRow(p_r=p_r, distance=latent.distance_before, transformed_distance=latent.distance)
            )
        return rows


@dataclass(frozen=True)
class OwnDistances(Work):
    """The same by a user's `measure`, to be judged as Figure 11 judges the paper's."""

    first: str
    copies: dict[str, float]
    objective: str
    measure: object

    def compute(self, inputs: Inputs) -> list[OwnRow]:
        first, measure, rows = inputs.problem(self.first), built(self.measure), []
        for name, p_r in self.copies.items():
            pair = pad(first, inputs.problem(name), self.objective)
            rows.append(OwnRow(p_r=p_r, distance=measured(measure, *pair)))
        return rows


@dataclass(frozen=True)
class InstanceDistance(Work):
    """Of an instance that is searched: the mean distance from each of its problems to the nearest other."""

    problems: list[str]
    p_r: float | None
    objective: str

    def compute(self, inputs: Inputs) -> list[InstanceRow]:
        problems = [inputs.problem(name) for name in self.problems]
        if not all(have_distance(problems[0], other) for other in problems):
            return [InstanceRow(p_r=self.p_r, distance=math.nan)]
        nearest = [1.0] * len(problems)
        for second, b in enumerate(problems):
            for first, a in enumerate(problems[:second]):
                apart = distance(a, b, objective=self.objective)
                nearest[first], nearest[second] = min(nearest[first], apart), min(nearest[second], apart)
        return [InstanceRow(p_r=self.p_r, distance=fmean(nearest))]


if __name__ == "__main__":
    main(globals())
