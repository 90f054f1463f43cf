"""Reading TSPLIB's problems and tours (Reinelt 1991)."""

import re
from dataclasses import replace

import numpy as np

from mtco_core import InputError
from mtco_core.checks import suggestion

from .lengths import RULES
from .problem import Tour, check_size

__all__ = ["read_order", "read_problem", "with_best_known"]

_KEYS = (
    *("NAME", "TYPE", "COMMENT", "DIMENSION", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT"),
    *("NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"),
)
_PROBLEM_SECTIONS = ("NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION")
_KEYWORD = re.compile(r"^[^\S\n]*([a-z]\w*)[^\S\n]*:?", re.IGNORECASE | re.MULTILINE | re.ASCII)

# The half of a symmetric matrix that each layout lists row by row: whether it is the upper, and has the diagonal
_HALVES = {
    "UPPER_ROW": (True, False),
    "LOWER_COL": (True, False),
    "UPPER_DIAG_ROW": (True, True),
    "LOWER_DIAG_COL": (True, True),
    "LOWER_ROW": (False, False),
    "UPPER_COL": (False, False),
    "LOWER_DIAG_ROW": (False, True),
    "UPPER_DIAG_COL": (False, True),
}


def read_problem(text: str, name: str | None = None) -> Tour:
    """A `.tsp` or `.atsp` file. Without a `name`, it has the one that the file states."""
    file = _File(text, ("TSP", "ATSP"), _PROBLEM_SECTIONS)
    size, name = file.size(), name or re.sub(r"(?i)\.a?tsp$", "", file.values.get("NAME", "")) or None
    rounding = file.choice("EDGE_WEIGHT_TYPE", ("EXPLICIT", *RULES))
    if "DISPLAY_DATA_SECTION" in file.values:
        file.cities("DISPLAY_DATA_SECTION", size, 2)
    if rounding == "EXPLICIT":
        return Tour(matrix=_matrix(file, size), name=name)
    if "EDGE_WEIGHT_SECTION" in file.values:
        raise InputError(
            f"With an EDGE_WEIGHT_SECTION, the EDGE_WEIGHT_TYPE must be EXPLICIT, not {rounding}."
        )
    return Tour(file.cities("NODE_COORD_SECTION", size, RULES[rounding][1]), rounding, name=name)


def read_order(text: str, tour: Tour) -> np.ndarray:
    """The first tour of a `.tour` file, with cities that count from 0."""
    numbers = _File(text, ("TOUR",), ("TOUR_SECTION",)).numbers("TOUR_SECTION")
    cities = numbers[: np.append(numbers, -1).tolist().index(-1)]
    if len(cities) != tour.size:
        raise InputError(f"The tour has {len(cities):,} cities, and the problem has {tour.size:,}.")
    return _from_zero(cities + (cities.min() == 0), "TOUR_SECTION")


def with_best_known(tour: Tour, tour_text: str) -> Tour:
    return replace(tour, best_known=tour.cost(read_order(tour_text, tour)))


class _File:
    """The text after each keyword, up to the next."""

    def __init__(self, text: str, types: tuple[str, ...], sections: tuple[str, ...]) -> None:
        self._text = text = "\n".join(text.replace("\xa0", " ").splitlines())
        self.values: dict[str, str] = {}
        self._starts: dict[str, int] = {}
        matches = list(_KEYWORD.finditer(text))
        for match, end in zip(matches, [one.start() for one in matches[1:]] + [len(text)], strict=False):
            key, value = match[1].upper(), text[match.end() : end]
            if key == "EOF":
                if re.search(r"\w", text[match.end() :]):
                    raise InputError(f"The file goes on after the EOF in line {self._line(match.end())}.")
                break
            if fault := self._fault(key, (*_KEYS, *sections)):
                raise InputError(f"Line {self._line(match.end())}: {fault}")
            self.values[key], self._starts[key] = value.strip() if key in _KEYS else value, match.end()
            if key == "TYPE":
                self.choice(key, types)
            elif key == "DIMENSION":
                self.size()

    def _fault(self, key: str, known: tuple[str, ...]) -> str | None:
        if key == "FIXED_EDGES_SECTION":
            return "a FIXED_EDGES_SECTION makes it another problem than the shortest tour, which is not supported."
        if key not in known:
            hint = suggestion(key, map(str.lower, known), str.upper)
            return f"{key!r:.40} is no keyword or section that such a file can have.{hint}"
        return f"{key} is there twice." if key in self.values and key != "COMMENT" else None

    def _line(self, position: int) -> int:
        return self._text.count("\n", 0, position) + 1

    def _value(self, key: str) -> str:
        if key not in self.values:
            raise InputError(f"The file has no {key}. Is it cut short?")
        return self.values[key]

    def choice(self, key: str, choices: tuple[str, ...]) -> str:
        """Its first word, since a remark may follow."""
        word = "".join(self._value(key).upper().split()[:1])
        if word not in choices:
            hint = " This is the order of a tour: give its problem's file." if word == "TOUR" else ""
            raise InputError(f"The {key} is {word!r:.40}, where it must be {' or '.join(choices)}.{hint}")
        return word

    def size(self) -> int:
        value = self._value("DIMENSION")
        if not re.fullmatch(r"[0-9]{1,18}", value):
            raise InputError(f"The DIMENSION must be the number of cities, not {value!r:.40}.")
        check_size(int(value))
        return int(value)

    def numbers(self, section: str) -> np.ndarray:
        text = self._value(section)
        try:
            return np.array(text.split(), float)
        except ValueError:
            word = next(one for one in re.finditer(r"\S+", text) if not _is_number(one[0]))
            line = self._line(self._starts[section] + word.start())
            raise InputError(f"Line {line}: {word[0]!r:.40} is not a number.") from None

    def counted(self, section: str, count: int, needs: str) -> np.ndarray:
        numbers = self.numbers(section)
        if len(numbers) != count:
            cause = "The file is cut short, or its" if len(numbers) < count else "Its"
            raise InputError(
                f"The {section} has {len(numbers):,} numbers, where {needs} take {count:,}. {cause} DIMENSION is wrong."
            )
        return numbers

    def cities(self, section: str, size: int, axes: int) -> np.ndarray:
        needs = f"{size:,} cities with a number and {axes} coordinates each"
        rows = self.counted(section, size * (axes + 1), needs).reshape(size, -1)
        return rows[_from_zero(rows[:, 0], section).argsort(), 1:]


def _matrix(file: _File, size: int) -> np.ndarray:
    layout = file.choice("EDGE_WEIGHT_FORMAT", ("FULL_MATRIX", *_HALVES))
    needs = f"{size:,} cities in the layout {layout}"
    if layout == "FULL_MATRIX":
        return file.counted("EDGE_WEIGHT_SECTION", size * size, needs).reshape(size, size)
    is_upper, has_diagonal = _HALVES[layout]
    numbers = file.counted("EDGE_WEIGHT_SECTION", size * (size - 1) // 2 + size * has_diagonal, needs)
    lower, matrix = np.tri(size, k=has_diagonal - 1, dtype=bool), np.zeros((size, size))
    half = lower.T if is_upper else lower
    matrix[half] = matrix.T[half] = numbers
    return matrix


def _from_zero(cities: np.ndarray, section: str) -> np.ndarray:
    missing = np.setdiff1d(np.arange(1, len(cities) + 1), cities)
    if len(missing):
        raise InputError(
            f"The {section} must list each city from 1 to {len(cities):,} once, but lacks {missing[0]}."
        )
    return cities.astype(np.int64) - 1


def _is_number(word: str) -> bool:
    try:
        float(word)
    except ValueError:
        return False
    return True
