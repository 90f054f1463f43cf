"""The machines that each table of changeovers is for, and the family of each job in it."""

import re
from collections import Counter
from collections.abc import Sequence
from difflib import get_close_matches
from itertools import product, repeat

import numpy as np

from ..cells import quoted
from ..drafts import Draft
from ..limits import check_limit
from ..questions import InputError, Question
from ..times import Cells
from ..words import FACTS, has_word, meaning, name_key, near_match, roles_in, without_brackets, words_of
from .changeovers import ANY, Changeovers

_ABOUT_ALL = ("from", "to", "any", "calendar", "changeover")  # kinds of words that name no machine


def attach_changeovers(tables: list[Changeovers], draft: Draft, all_jobs: Sequence[str]) -> None:
    """`all_jobs` includes those that are cancelled or done, as a square without labels does."""
    n_machines = draft.shape[1]
    for table in (table for table in tables if not table.names):
        if table.cells.width != len(all_jobs):
            raise InputError(f"{table.cells.source} does not fit the {len(all_jobs)} jobs. Label its rows.")
        table.names = {name_key(job): job for job in all_jobs}
        table.pairs = {(a, b): at for at, (a, b) in enumerate(product(table.names, repeat=2))}
    owners = [_owners(table, draft, tables) for table in tables]
    if len(tables) == n_machines > 1 and not any(owners):
        owners = [{machine} for machine in range(n_machines)]
    owned = [(at, table) for table, machines in zip(tables, owners, strict=True) for at in machines or [-1]]
    if len(dict(owned)) < len(owned):
        raise InputError(f"{tables[-1].cells.source}: head each table with a machine of its own.")
    keys = _families(tables, draft)
    check_limit("cells", len(keys) ** 2 * len(tables))
    matrices = {machine: _matrix(table, keys, draft) for machine, table in owned}
    draft.setups = [matrices.get(at, matrices.get(-1)) for at in range(n_machines if any(owners) else 1)]


def _owners(table: Changeovers, draft: Draft, tables: list[Changeovers]) -> set[int]:
    """Every word of its titles must be a machine's name, or be known to be none."""
    names, owners = [without_brackets(name) for name in draft.machine_names or ()], set()
    headings = {word for column in draft.columns for word in words_of(column.heading)}
    for title in [table.owner] if table.owner else set(table.titles) - {draft.grid.sheet}:
        text, source = " ".join(words_of(title)), f"{table.cells.source} is for {quoted(title)}"
        for name in sorted(names, key=len, reverse=True):
            text, count = re.subn(rf"\b{re.escape(' '.join(words_of(name)) or name)}\b", "", text)
            owners |= {names.index(name)} if count and (name[1:] or name in title.split()) else set()
        for word, digits in re.findall(r"(\w+) (\d{1,4})\b", text):
            if meaning(f"{word} 1").is_a_machine and "time" not in roles_in(word):
                owners.add(int(digits) - 1)
        if not owners.issubset(range(draft.shape[1])):
            raise InputError(f"{source}, which has no times.")
        is_about_one = not owners and (table.owner or meaning(title).role == "setup")
        for word in (word for word in text.split() if word[1:] and word not in headings):
            if has_word(word, *_ABOUT_ALL) or not roles_in(word) <= {None, "operation"}:
                continue
            if near := near_match(word, names):
                raise Question(f"{source}, which names no machine. If it means {quoted(near)}, write that.")
            if is_about_one or roles_in(word) == {"operation"}:
                has_machines = any(name_key(each.owner) in draft.machine_keys for each in tables)
                text = f"{source}, which names no machine. Name one there, or none for all."
                raise Question(text, {} if has_machines else table.cells.ignore)
    return owners


def _families(tables: list[Changeovers], draft: Draft) -> list[str]:
    """The keys of the changeovers' rows. Sets the jobs' families, from the column that matches them best."""
    names = {key: name for table in tables for key, name in table.names.items()}
    has_any, _ = names.pop(ANY, None) is not None, names.pop("same", None)
    columns = [column for column in draft.columns if column.meant.role not in FACTS]
    texts = {column: column.by_row()[0].flat for column in columns} | {None: draft.job_names}

    def fit(column: Cells | None) -> tuple[int, bool, bool]:
        matches = sum(name_key(cell) in names for cell in texts[column])
        return matches, column is not None and column.meant.role == "family", column is None

    column, source = max(texts, key=fit), tables[0].cells.source
    own = {name_key(cell): cell for cell in texts[column]}
    if not any(fit(column)[:2]) and (names or columns):
        raise InputError(f'{source} names no job, so the jobs need a column "Family" with its labels.')
    for name in (own[key] for key in own if key not in names):
        near = not name[-1:].isdecimal() and near_match(name, (names[key] for key in names if key not in own))
        if near or not (has_any and name):
            text = f"{source} has no changeovers for {quoted(name)}."
            text += f" Is it {quoted(near)}?" if near else ""
            raise InputError(f"{column.find(name)}: {text}" if column else text)
    if column is None:
        return list(own)
    if column.meant.role in ("family", None):
        draft.columns.remove(column)
    names = names | own | names
    order = {key: at for at, key in enumerate(names)}
    draft.families = [order[name_key(cell)] for cell in texts[column]]
    draft.family_names = list(names.values())
    return list(names)


def _matrix(table: Changeovers, keys: list[str], draft: Draft) -> Cells:
    """A pair that is listed comes before a wildcard, which holds only between different families."""
    pairs, cells, size = table.pairs, table.cells, len(keys)
    draft.log.questions += table.log.questions
    indices = np.reshape(list(map(pairs.get, product(keys, keys), repeat(-1))), (size, size))
    for i, j in np.argwhere(indices < 0).tolist():
        wild = [pairs[one] for one in ((keys[i], ANY), (ANY, keys[j])) if one in pairs and i != j]
        if len({cells.flat[at] for at in wild}) > 1:
            text = "{} and {} both hold for the changeover".format(*map(cells.place, wild))
            raise Question(f"{text} from {quoted(keys[i])} to {quoted(keys[j])}. Give it a row of its own.")
        indices[i, j] = wild[0] if wild else pairs.get(("same", "same") if i == j else (ANY, ANY), -1)
    matrix = cells.pick(indices)
    for at in (at for at, cell in enumerate(matrix.flat) if cell in ("n/a", "N/A") and at % (size + 1)):
        raise Question(f"{matrix.place(at)} may forbid a changeover. Write a time, or 0 for none.")
    # A word for "any" that we do not know shows as a name that no job has, beside one with no other partner.
    used = {ANY, *(keys[at] for at in draft.families or range(len(keys)))}
    pairs = {} if used.issuperset(table.names) else pairs
    mentions = Counter(key for pair in pairs for key in pair)
    for key in (key for key, count in mentions.items() if count == 1 and key not in used):
        if not key[-1].isdecimal() and (near := get_close_matches(key, used, 1, 0.8)):
            raise Question(
                f"{cells.source} names {quoted(key)}, which no job has. If it is {quoted(near[0])}, write that."
            )
    linked = {key for pair in pairs if pair[0] != pair[1] and used.issuperset(pair) for key in pair}
    for a, b in (ends for pair in pairs for ends in (pair, pair[::-1]) if len(used) > 2):
        if a in used - linked and b not in used and ANY not in linked:
            text = f"{cells.source} gives {quoted(a)} changeovers only with {quoted(b)}, which no job has."
            raise Question(f'{text} Write "any" if that means every family, or else add the others.')
    return matrix
