"""Problems and tours as TSPLIB writes them."""

from typing import Any

import numpy as np


def problem_text(tour: Any) -> str:
    lines = [f"NAME : {_name(tour)}", f"TYPE : {tour.extension[1:].upper()}", f"DIMENSION : {tour.size}"]
    if tour.matrix is None:
        lines += [f"EDGE_WEIGHT_TYPE : {tour.rounding}", "NODE_COORD_SECTION"]
        rows = [[city, *point] for city, point in enumerate(tour.coordinates.tolist(), 1)]
    else:
        lines += ["EDGE_WEIGHT_TYPE : EXPLICIT", "EDGE_WEIGHT_FORMAT : FULL_MATRIX", "EDGE_WEIGHT_SECTION"]
        rows = tour.matrix.tolist()
    lines += [" ".join(str(number).removesuffix(".0") for number in row) for row in rows]
    return "\n".join([*lines, "EOF\n"])


def tour_text(tour: Any, order: np.ndarray) -> str:
    lines = [f"NAME : {_name(tour)}.tour", f"COMMENT : Length {tour.cost_of(order)}"]
    lines += ["TYPE : TOUR", f"DIMENSION : {tour.size}", "TOUR_SECTION"]
    return "\n".join([*lines, *map(str, (order + 1).tolist()), "-1", "EOF\n"])


def _name(tour: Any) -> str:
    return " ".join(str(tour.name or "tour").split())
