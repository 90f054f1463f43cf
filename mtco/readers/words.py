"""What a heading or a label says about the cells that it stands for."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

UNMODELLED = {
    "parallel": "parallel machines",
    "lag": "time lags",
    "precedence": "precedence between jobs",
    "blocking": "blocking or limited buffers",
    "factories": "several factories",
    "factor": "scrap, efficiency or another factor on the times",
    "crew": "limited workers or tools",
    "capacity": "a limit on the hours of a machine",
}
FACTS = ("batch", "batches", "quantity", "due", "release", "weight", "locked", "amount")  # about each job
FIGURES = ("figure", *FACTS, *UNMODELLED)
HARMLESS = ("figure", "total", "remark", "detail", "family", "problem")  # whatever numbers they head
NOT_TIMES = (*FIGURES, *HARMLESS, "start", "end", "date", "status", "rate")
# Where a label has words of several roles, the first here wins: "total cost" is a figure.
_RANKED = (
    *(*UNMODELLED, "figure", *FACTS, "rate", "total", "start", "end", "setup", "status", "family"),
    *(
        "remark",
        "date",
        "detail",
        "delivery",
        "unclear",
        "finish",
        "problem",
        "operation",
        "time",
        "step",
        "machine",
    ),
    *("job", "name"),
)
_COUNT = re.compile(
    r"\b(\d{1,30}) ([^\W\d]+s)\b(?! ?[:=]| \d+ ?$)|([^\W\d][^\d:=,;]*?) ?(:=|[:=,]?) ?\b(\d{1,30})\b"
)
_WORD = re.compile(r"[^\W\d_]+|\d+|[#€$£¥%∑°]")
_BREAKS = re.compile(r"(?<=[a-z])(?=[A-Z])|(?i:\bh+:mm(?::ss)?\b)")  # a format of times names no millimetres
_PER = re.compile(
    r"(?i)(?:/|\b(?:per|pro|je|par|por|for (?:one|each|a))\b|_per_|(?=\beach\b)) ?([^\W\d_]+)\.?"
)
_RATIO = re.compile(r"(?i)([^\W\d_]+)\.?(?: ?/ ?|[ _](?:per|pro|je|par|por)[ _])([^\W_]+)")
_BRACKETS = re.compile(r"(?<=.)[(\[（].*")
_STOPPED = re.compile(
    r"(?i)\b(?:on hold|in progress|not before|(?:is|are|be) (?:down|done|broken)"
    r"|already (?:done|finished|started|shipped|made)"
    r"|(?:do not|don't) (?:start|run|plan|make|schedule)|must (?:run|go|come|start|follow)|overtime"
    r"|wait\w* (?:for|until)"
    r"|withdrew|no longer (?:needed|wanted|required)|we (?:work|close|stop)|takes \d+ ?(?:min|h)\w*)\b"
)
_SEVERAL = re.compile(r"(?i)[(\[](?:[x×] ?[2-9]|[2-9] ?(?:[x×]|units|machines|stations))[)\]]")  # "Oven (x2)"
_SYMBOLS = {"d": "due", "w": "weight", "r": "release"}


class Meaning(NamedTuple):
    role: str | None  # a list in words.toml
    sure: bool = True  # no word speaks against the role: "Weight", but not "Weight check"
    numbered: bool = False  # one of a series: "M2", "Job C"

    def is_just(self, *roles: str | None) -> bool:
        return self.role in roles and self.sure and not self.numbered

    @property
    def is_a_machine(self) -> bool:
        named = self.role in ("machine", "step") and (self.numbered or not self.sure)
        return named or self.role == "operation"

    @property
    def is_a_job(self) -> bool:
        return self.role == "job" and self.numbered


@lru_cache(maxsize=4096)
def meaning(label: str) -> Meaning:
    per, label = per_of(label), _without_per(label)
    words = words_of(_BRACKETS.sub("", label[:200]))
    phrase = "_".join(word for word in words if _role_of(word) != "filler" or word in ("by", "to"))
    phrases = [each for each in ("_".join(words), phrase) if each in _ROLES]
    roles = set(map(_role_of, phrases[:1] or words))
    bracketed = roles_in(in_brackets(label)) & {"figure", "due", "quantity"}
    if bracketed - roles:  # as in "Mass (kg)"
        roles = (roles | bracketed) - {None}
    if _SEVERAL.search(label):
        roles.add("parallel")
    numbered = len(words) > 1 and any(word.isdecimal() for word in words)
    if numbered and words[0] in ("m", "j"):
        roles.add("machine" if words[0] == "m" else "job")
    if "task" in roles and not numbered:
        roles.add("job")
    if {"delivery", "date"} <= roles:
        roles.add("due")
    if per == "batch" and roles & {"quantity", "amount"}:
        roles.add("batch")
    role = next((role for role in _RANKED if role in roles), None)
    if role in ("job", "machine", "step") and re.search(r"\w[a-z _-][A-Z]$", label):
        numbered = True
    if role == "time" and numbered:
        role = "job" if "job" in roles else "machine"
    names_a_machine = "operation" in roles or (role == "total" and numbered and "machine" in roles)
    sure = role == "due" or not (names_a_machine or (None in roles and role != "total"))
    return Meaning(role, sure, numbered)


def meanings(headings: Sequence[str]) -> list[Meaning]:
    """Some headings depend on their neighbours: D is a machine beside C, and a due date beside p1."""
    found = [meaning(heading) for heading in headings]
    finish = "end" if any(each.role == "start" for each in found) else None
    lowered = {heading.lower() for heading in headings}
    for index, heading in enumerate(headings):
        symbol = re.fullmatch(r"([dwr])(_?[ij])?", heading.lower())
        if symbol and chr(ord(symbol[1]) - 1) not in lowered:
            found[index] = Meaning(_SYMBOLS[symbol[1]], sure=heading.islower())
        elif found[index].role == "finish":
            found[index] = found[index]._replace(role=finish)
    return found


def is_corner(cell: str) -> bool:
    """Whether the cell is a word that heads the labels, such as "Job", and no label itself."""
    return meaning(cell).is_just("job", "machine", "step", "name", "time")


def names_results(sheet: str | None) -> bool:
    return meaning(sheet or "").is_just("figure", "total", "start", "end")


def roles_in(text: str) -> set[str | None]:
    return {_role_of(word) for word in words_of(_without_per(text))}


def stated_counts(text: str) -> dict[str, int]:
    """The numbers of "jobs" and of "machines" that a text states, as in "6 jobs" or "nbMachines = 3"."""
    counts: dict[str, int] = {}
    start = 0
    while match := _COUNT.search(text, start, 200):
        before, noun, label, sign, after = match.groups()
        words = words_of(noun or label)
        role = {"n": "job", "m": "machine"}.get(words[-1]) if sign and words else None
        if words and (words[-1].endswith(("s", "en")) or (sign and _role_of(words[0]) in ("name", "filler"))):
            role = _role_of(words[-1]) if role is None else role
        if role in ("job", "task", "machine", "step"):
            counts.setdefault("jobs" if role in ("job", "task") else "machines", int(before or after))
        # The words before a number may say nothing, as in "for 6 jobs".
        start = match.start(5) if after and not (role or sign) else match.end()
    return counts


def per_of(text: str) -> str | None:
    """Whether it says that times are for one "piece", one "batch" or a whole "job", as "Saw (min/pc)" does."""
    kinds = (_PER_WORDS.get(_folded(word)) for word in _PER.findall(text[:200]))
    return next(filter(None, kinds), None)


def without_unit(heading: str) -> str:
    """As Saw for "Saw (min/pc)"."""
    return (without_brackets(heading) if unit_of(heading) or per_of(heading) else heading) or heading


def without_brackets(heading: str) -> str:
    return _BRACKETS.sub("", heading).strip()


def name_key(name: str) -> str:
    """Without a unit in brackets or a full stop, and whatever its case and width."""
    name = name if name.isascii() else unicodedata.normalize("NFKC", name)
    return (without_unit(name) if name.endswith(")") else name).casefold().removesuffix(".")


def near_match(name: str, names: Iterable[str]) -> str | None:
    """The one of `names` that may be meant, as "Painting" may be by "Paint" or "Paniting"."""
    key, keys = name_key(name), {name_key(each): each for each in islice(names, 2000)}
    longer = [each for each in keys if min(len(key), len(each)) > 2 and (key in each or each in key)]
    return next((keys[each] for each in (*get_close_matches(key, keys, 1, 0.75), *longer)), None)


def has_word(text: str, *kinds: str) -> bool:
    words = words_of(text)
    return any(not SIGNS[kind].isdisjoint(words) for kind in kinds)


def is_only(text: str, kind: str, *others: str) -> bool:
    """Whether it has a word of this kind, and otherwise only numbers and words of the other kinds."""
    words = {word for word in words_of(text) if not word.isdecimal()}
    return not words.isdisjoint(SIGNS[kind]) and not words.difference(
        *map(SIGNS.__getitem__, (kind, *others))
    )


def is_a_stamp(label: str) -> bool:
    """Whether it heads a date that is only for the record, as "Order date" and "Last printed" do."""
    return is_only(label, "stamp", "calendar") and not meaning(label).numbered


def restricts(text: str) -> bool:
    """Whether a remark withdraws or stops something. In a sentence, "complete" or "hold" mostly do not."""
    if len(text.split()) < 3:
        return has_word(text, "cancelled", "done", "held")
    return has_word(text, "cancelled") or bool(_STOPPED.search(text[:500]))


def rate_in(text: str, is_heading: bool) -> str | None:
    """A unit such as pcs/h or min/1000, which is no time for one piece or one job."""
    for match in _RATIO.finditer(text[:200]):
        above, below = (_folded(word) for word in match.groups())
        if below in _UNITS:
            is_rate = _PER_WORDS.get(above) == "piece" or (is_heading and len(above) > 1)
        elif below[0].isdecimal():  # as in "min/100" and "Saw per 100"
            is_rate = below != "1" and (above in _UNITS or (is_heading and "/" not in match[0]))
        else:
            is_other = below not in _PER_WORDS and _role_of(below) not in ("job", "step", "machine")
            is_rate = is_heading and is_other and above in _UNITS and not match[0].isupper()
        if is_rate:
            return match[0]
    return None


def in_brackets(heading: str) -> str:
    return "".join(_BRACKETS.findall(heading))


def is_unit(cell: str) -> bool:
    return bool(unit_of(cell)) and meaning(cell).is_just(None)


def unit_in_prose(text: str) -> str | None:
    """As in "All times are in hours" or "Times (h)"."""
    found = re.search(r"(?i)(?:\b(?:in|en)\s+|[(\[:]\s*)([^\W\d]+)", text[:200])
    roles = roles_in(text)
    return unit_of(found[1].lower()) if found and "time" in roles and not roles & {"setup", "due"} else None


def stem_of(heading: str) -> list[str]:
    """Its words but for those of time, so that "Mix setup (min)" and "Mix run" agree."""
    words = words_of(_BRACKETS.sub("", _without_per(heading)).replace("et-up", "etup"))
    words = [word for word in words if word != "run" and not unit_of(word)]
    return [word for word in words if _role_of(word) not in ("setup", "time", "step")]


def _without_per(label: str) -> str:
    return _PER.sub(lambda match: "" if per_of(match[0]) else match[0], label[:200])


def unit_of(label: str) -> str | None:
    """The unit of time that a label ends in, as in "Saw (min)" or "saw_hours"."""
    words = [] if label[-1:].isdecimal() or re.search(r"\b[A-Z]$", label) else words_of(_without_per(label))
    return _UNITS.get(words[-1]) if words else None


def words_of(text: str) -> list[str]:
    return _WORD.findall(_folded(_BREAKS.sub(" ", text[:200])))


def _folded(text: str) -> str:
    if text.isascii():
        return text.lower()
    # Vietnamese keeps its marks, without which "gấp" (folding) would be a gap.
    plain = text.casefold().replace("ł", "l").replace("ı", "i")
    parts = "".join(sign if "Ḁ" <= sign <= "ỿ" else unicodedata.normalize("NFKD", sign) for sign in plain)
    return unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", parts))


@lru_cache(maxsize=4096)
def _role_of(word: str) -> str | None:
    if word in _ROLES:
        return _ROLES[word]
    if word.isdecimal() or word in _UNITS or (len(word) == 1 and word.isascii()):
        return "filler"
    match = _PATTERNS.fullmatch(word)
    return match and _ROLES[_STARRED[(match.lastindex or 0) - 1]]


def _by_word(lists: dict[str, str]) -> dict[str, str]:
    return {word: kind for kind, text in reversed(lists.items()) for word in _folded(text).split()}


_LISTS = tomllib.loads(Path(__file__).with_name("words.toml").read_text(encoding="utf-8"))
SIGNS = {kind: set(_folded(text).split()) for kind, text in _LISTS.pop("signs").items()}
_UNITS, _PER_WORDS, _ROLES = map(_by_word, (_LISTS.pop("units"), _LISTS.pop("per"), _LISTS))
_STARRED = [word for role in _LISTS for word in _folded(_LISTS[role]).split() if "*" in word]
_PATTERNS = re.compile("|".join(f"({word.replace('*', '.*')})" for word in _STARRED))
