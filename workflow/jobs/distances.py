"""The stage `distances`. Each instance has the paper's (§9.1.5, §9.8.1), and perhaps a user's own."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import TypedDict

from mtco_core import distance, pad, transform
from mtco_core.metric import have_distance, measured

from .runner import main
from .targets import built
from .work import Inputs, Labels, Work


class SurveyRow(TypedDict):
    p_r: float
    distance: float
    transformed_distance: float


class OwnRow(TypedDict):
    p_r: float
    distance: float


class InstanceRow(TypedDict):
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
    """Of an instance that is searched: the mean distance from each of its problems to the nearest other.

    A family's are all alike, so each is compared only with the next, after matching if they were shuffled.
    """

    problems: list[str]
    objective: str
    labels: Sequence[Labels] = ()
    is_family: bool = False
    is_shuffled: bool = False

    def compute(self, inputs: Inputs) -> list[InstanceRow]:
        problems = inputs.labelled(self.problems, self.labels)
        if len(problems) < 2 or not all(have_distance(problems[0], other) for other in problems):
            return [InstanceRow(distance=math.nan)]
        if self.is_family:
            matching = "greedy" if self.is_shuffled else None
            apart = [distance(a, b, matching, self.objective) for a, b in itertools.pairwise(problems)]
            return [InstanceRow(distance=fmean(apart))]
        nearest = [1.0] * len(problems)
        for (first, a), (second, b) in itertools.combinations(enumerate(problems), 2):
            between = distance(a, b, objective=self.objective)
            nearest[first], nearest[second] = min(nearest[first], between), min(nearest[second], between)
        return [InstanceRow(distance=fmean(nearest))]


if __name__ == "__main__":
    main(globals())
