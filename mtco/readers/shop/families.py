"""The machines that each table of changeovers is for, and the family of each job in it."""

import re
from collections.abc import Sequence

import numpy as np

from mtco_core.checks import InputError

from ..cells import quoted
from ..drafts import Draft
from ..questions import Question
from ..times import Cells
from ..words import FACTS, meaning, name_key, near_match, roles_in, signs, without_brackets, words_of
from .changeovers import ANY, Changeovers


def attach_changeovers(tables: list[Changeovers], draft: Draft, all_jobs: Sequence[str]) -> None:
    """`all_jobs` includes those that are cancelled or done, as a square without labels does."""
    n_machines = draft.shape[1]
    for table in tables:
        draft.log.questions += table.questions
        if not table.labels and len(table.matrix) != len(all_jobs):
            raise InputError(
                f"{table.cells.source} has {len(table.matrix)} rows, for {len(all_jobs)} jobs. Label them."
            )
        table.labels = table.labels or all_jobs
    owners = [_owners(table, draft, {name_key(each.owner) for each in tables}) for table in tables]
    if len(tables) == n_machines > 1 and not any(owners):
        owners = [[machine] for machine in range(n_machines)]
    general = [table for table, machines in zip(tables, owners, strict=True) if not machines]
    owned = [(machine, table) for table, machines in zip(tables, owners, strict=True) for machine in machines]
    if general[1:] or len(dict(owned)) < len(owned):
        raise InputError(
            f"{tables[-1].cells.source}: head each table of changeovers with a machine of its own."
        )
    labels = _families(tables, draft)
    shared = _in_order(general[0], labels, draft) if general else None
    own = {machine: _in_order(table, labels, draft) for machine, table in owned}
    draft.setups = [own.get(machine, shared) for machine in range(n_machines if own else 1)]


def _owners(table: Changeovers, draft: Draft, others: set[str]) -> list[int]:
    """Every word of its titles must be a machine's name, or be known to be none."""
    names = [without_brackets(name) for name in draft.machine_names or ()]
    spelt = [" ".join(words_of(name)) for name in names]
    owners: list[int] = []
    headings = {word for column in draft.columns for word in words_of(column.heading)}
    for title in (
        [table.owner] if table.owner else (each for each in table.titles if each != draft.grid.sheet)
    ):
        text = f" {' '.join(words_of(title))} "
        for at in sorted(range(len(spelt)), key=lambda at: -len(spelt[at])):
            if f" {spelt[at]} " in text and (
                spelt[at][1:] or re.search(rf"\b{re.escape(names[at])}\b", title)
            ):
                owners, text = [*owners, at], text.replace(f" {spelt[at]} ", " ")
        for word, digits in re.findall(r"(\w+) (\d{1,4})\b", text):
            if meaning(f"{word} 1").is_a_machine and "time" not in roles_in(word):
                if not 0 < int(digits) <= draft.shape[1]:
                    raise InputError(f"{table.cells.source} is for {quoted(title)}, which has no times.")
                owners.append(int(digits) - 1)
        is_about_one = not owners and (meaning(title).role == "setup" or table.owner)
        known = headings.union(*map(signs, ("from", "to", "any", "calendar", "changeover")))
        for word in (word for word in text.split() if word not in known and word[1:]):
            near = near_match(word, names) if roles_in(word) <= {None, "operation"} else None
            if near or (roles_in(word) == {"operation"}) or (is_about_one and roles_in(word) == {None}):
                hint = (
                    f"If it means {quoted(near)}, write that" if near else "Name one there, or none for all"
                )
                text = f"{table.cells.source} is for {quoted(title)}, which names no machine. {hint}."
                raise Question(
                    text, {} if near or not draft.machine_keys.isdisjoint(others) else table.cells.ignore
                )
    return sorted(set(owners))


def _families(tables: list[Changeovers], draft: Draft) -> list[str]:
    """The keys of the changeovers' rows. Sets the jobs' families, from the column that matches them best."""
    names = {name_key(label): label for table in tables for label in table.labels or ()}
    has_any = names.pop(ANY, None)
    candidates = [column for column in draft.columns if column.meant.role not in FACTS]
    columns = {column: column.by_row()[0].flat for column in candidates} | {None: draft.job_names}

    def fit(column: Cells | None) -> tuple[int, bool, bool]:
        matches = sum(name_key(cell) in names for cell in columns[column])
        return matches, column is not None and column.meant.role == "family", column is None

    column = max(columns, key=fit)
    own = {name_key(cell): cell for cell in columns[column]}
    unused = [names[key] for key in names if key not in own]
    for name in (own[key] for key in own if key not in names):
        near = near_match(name, unused) if name and not name[-1].isdecimal() else None
        if near or not (has_any and name and fit(column)[:2] != (0, False)):
            where = f"{column.find(name)}: " if column else ""
            hint = f" Is it {quoted(near)}?" if near else ""
            hint += (
                ""
                if any(fit(column)[:2])
                else f' The jobs need a column "Family", with such names as {quoted(min(unused, default=ANY))}.'
            )
            raise InputError(f"{where}{tables[0].cells.source} has no changeovers for {quoted(name)}.{hint}")
    if column is None:
        return list(own)
    draft.columns.remove(column)
    draft.columns += [column] if column.meant.role != "family" and column.meant.role is not None else []
    names |= {key: name for key, name in own.items() if key not in names}
    order = {key: at for at, key in enumerate(names)}
    draft.families, draft.family_names = (
        [order[name_key(cell)] for cell in columns[column]],
        list(names.values()),
    )
    return list(names)


def _in_order(table: Changeovers, keys: list[str], draft: Draft) -> Cells:
    """A pair that is listed comes before a wildcard, which holds only between different families."""
    own = {name_key(label): at for at, label in enumerate(table.labels or ())}
    order, star = np.array([own.get(key, -1) for key in keys]), own.get(ANY, -1)
    matrix = table.matrix if table.base is None else np.where(table.matrix < 0, table.base, table.matrix)
    matrix = np.pad(matrix, (0, 1), constant_values=-1)
    listed, cells = matrix[np.ix_(order, order)], np.array([*table.cells.flat, ""], dtype=object)
    leaving, entering = np.broadcast_arrays(matrix[order, star][:, None], matrix[star, order])
    is_open = (listed < 0) & ~np.eye(len(keys), dtype=bool)
    clashes = is_open & (leaving >= 0) & (entering >= 0) & (cells[leaving] != cells[entering])
    for before, after in np.argwhere(clashes)[:3].tolist():
        places = (table.cells.place(each[before, after]) for each in (leaving, entering))
        pair = f"from {quoted(keys[before])} to {quoted(keys[after])}"
        draft.log.ask(
            "{} and {} both hold for the changeover {}. Give it a row of its own.".format(*places, pair)
        )
    # A word for "any" that we do not know shows as a name that no job has, beside one that has no other partner.
    used = order[sorted(set(draft.families or range(len(keys))))]
    pairs = (matrix >= 0) | (matrix.T >= 0)
    np.fill_diagonal(pairs, False)
    for lone in [
        at for at in used if used.size > 1 and pairs[at].any() and not pairs[at, [*used, star]].any()
    ][:1]:
        names = (quoted((table.labels or ())[at]) for at in (lone, pairs[lone].argmax()))
        text = "{} gives {} changeovers only with {}, which no job has.".format(table.cells.source, *names)
        draft.log.ask(f'{text} Write "any" if that means every family, or else add the others.')
    wild = np.where(leaving >= 0, leaving, np.where(entering >= 0, entering, matrix[star, star]))
    return table.cells.pick(np.where(is_open, wild, listed))
