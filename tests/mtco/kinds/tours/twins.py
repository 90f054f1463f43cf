"""Slow and obvious versions of the kernels, and problems to try them on."""

import math

import numpy as np

from mtco.kinds.tours.lengths import RULES
from mtco.kinds.tours.problem import Tour

SORTS = [*RULES, "symmetric", "asymmetric", "ties"]


def problem(sort, size, seed=0):
    rng = np.random.default_rng([size, seed])
    if sort == "GEO":
        return Tour(
            np.round(rng.uniform(-1, 1, (size, 2)) * [89, 179] / rng.choice([1, 50], (size, 1)), 2), sort
        )
    if sort in RULES:
        return Tour(rng.integers(-400, 400, (size, RULES[sort][1])) / 2, sort)
    matrix = rng.integers(0, 3, (size, size)) if sort == "ties" else rng.integers(-20, 500, (size, size))
    return Tour(matrix=matrix + matrix.T if sort == "symmetric" else matrix)


def edge(tour, a, b):
    if tour.matrix is not None:
        return int(tour.matrix[a, b])
    p, q, rule = tour.coordinates[a].tolist(), tour.coordinates[b].tolist(), tour.rounding[:3]
    apart = [abs(x - y) for x, y in zip(p, q, strict=True)]
    if rule == "GEO":
        (lat1, lon1), (lat2, lon2) = (
            [math.radians(int(x) + (x - int(x)) * 5 / 3) for x in one] for one in (p, q)
        )
        cosine = math.sin(lat1) * math.sin(lat2) + math.cos(lat1) * math.cos(lat2) * math.cos(lon1 - lon2)
        return int(6378.388 * math.acos(min(cosine, 1)) + 1)
    if rule == "ATT":
        exact = math.sqrt(sum(x * x for x in apart) / 10)
        return int(exact + 0.5) + (int(exact + 0.5) < exact)
    if rule == "CEI":
        return math.ceil(math.hypot(*apart))
    return int({"EUC": math.hypot(*apart), "MAN": sum(apart), "MAX": max(apart)}[rule] + 0.5)


def length(tour, order):
    return sum(edge(tour, a, b) for a, b in arcs(order) if a != b)


def arcs(order):
    order = [int(city) for city in order]
    return set(zip(order, order[1:] + order[:1], strict=True))


def links(order):
    return {frozenset(arc) for arc in arcs(order)}


def insert(tour, start, cities, ties):
    order = list(start)
    for city in cities:
        order = [other for other in order if other != city]
        tried = [[*order[:place], city, *order[place:]] for place in range(len(order) + 1)]
        order = min(reversed(tried) if ties[city] else tried, key=lambda one: length(tour, one))
    return order


def three_opt(order, with_reversals):
    """Every tour that differs in up to three edges."""
    order = list(order)
    for i in range(len(order)):
        for j in range(i + 1, len(order)):
            for k in range(j + 1, len(order)):
                a, b, c = order[k:] + order[:i], order[i:j], order[j:k]
                yield a + c + b
                if with_reversals:
                    yield from (a + b[::-1] + c, a + b + c[::-1], a + c[::-1] + b[::-1])
                    yield from (a + b[::-1] + c[::-1], a + c[::-1] + b, a + c + b[::-1])
