"""The order in which jobs visit the machines, which in a flowshop is the same for all."""

import re
from collections.abc import Sequence

from .cells import counts_up, is_text
from .questions import Question, Refusal


def is_route(machines: Sequence[str]) -> bool:
    """Whether these are the machine numbers from 0 or from 1, in some order."""
    return all(map(str.isdecimal, machines)) and counts_up(sorted(machines, key=float))


def are_routes(routes: Sequence[Sequence[str]], rows: Sequence[int], what: str = "row") -> bool:
    """Whether all list the same machines once each, by number or by name. A job shop is refused."""
    machines = set(routes[0])
    listed = is_route(routes[0]) or (all(map(is_text, machines)) and len(machines) == len(routes[0]))
    if not (listed and all(set(route) == machines for route in routes)):
        return False
    for row, route in zip(rows, routes, strict=True):
        if route != routes[0]:
            raise job_shop(f"{what} {rows[0]}", routes[0], f"{what} {row}", route)
    return True


def check_numbered_order(machines: Sequence[str]) -> None:
    """M1, M10, M2 may be the route, or just what sorting or a pivot table left."""
    matches = [re.fullmatch(r"(\D*)(\d{1,6})(\D*)", name) for name in machines]
    names = {match[2]: match[0] for match in matches if match}
    is_series = len(names) == len(machines) and len({match.group(1, 3) for match in matches if match}) == 1
    ordered = [names[number] for number in sorted(names, key=int)]
    if is_series and is_route(list(names)) and ordered != list(machines):
        text = f"the machines stand in the order {_listed(machines)}, against their numbers."
        raise Question(text, *({"machines": ",".join(route)} for route in (ordered, machines)))


def job_shop(job: str, route: Sequence[str], other: str, its_route: Sequence[str], hint: str = "") -> Refusal:
    return Refusal(
        f"this is a job shop, not a flowshop: {job} visits the machines in the order {_listed(route)}, "
        f"but {other} in the order {_listed(its_route)}.{hint}"
    )


def _listed(route: Sequence[str]) -> str:
    return ", ".join(name[:30] for name in route[:20]) + (", ..." if len(route) > 20 else "")
