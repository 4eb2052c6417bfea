"""Tables with one column a strategy, as BCEA, dampack, voi and SAVI write."""

import re
from collections import defaultdict
from collections.abc import Mapping

from glossina.decide.headers import MEASURES, Meaning, names_groups, of_strategy, words
from glossina.files.sheet import Sheet

Wide = list[tuple[Meaning, str, int]]
"""The measure, strategy and position of each column."""
_is_number = re.compile(r"[-+$€£(]*\d[\d.,eE+ -]*\)?").fullmatch


def every_column(sheet: Sheet, headers: Mapping[int, str], role: str) -> Wide:
    """Of a table that has one measure alone."""
    headers = {at: header for at, header in headers.items() if not _holds_groups(sheet, at)}
    if blank := [at for at, header in headers.items() if not header and sheet.cells[at].ne("").any()]:
        raise sheet.complaint(f"column {blank[0] + 1} has no header; expected the name of its strategy.")
    headers = {at: header for at, header in headers.items() if header}
    counted = [set(map(str, range(first, first + len(headers)))) for first in (0, 1)]
    if all(map(_is_number, headers.values())) and set(headers.values()) not in counted:
        raise sheet.complaint("the first row has only numbers; expected a header with the name of each strategy.")
    named = [(*split, at) for at, header in headers.items() if (split := of_strategy(header)) and split[0].role == role]
    if len(named) == len(headers) and len({kind for kind, _, _ in named}) == 1:
        return named
    return [(Meaning(role), header, at) for at, header in headers.items()]


def _holds_groups(sheet: Sheet, at: int) -> bool:
    """`Group` and `grp_id` do, and a strategy such as `Group therapy` or `Scenario 2` does not."""
    found = [word for word in words(sheet.headers[at]) if word not in ("id", "name", "sub", "sous")]
    text = not any(map(str.isdigit, str(sheet.cells[at].iloc[0])))
    return names_groups(sheet.headers[at]) and (len(found) == 1 or text)


def paired_columns(sheet: Sheet, headers: Mapping[int, str]) -> Wide:
    """Each strategy's cost and effect. A lone `c_hospital` is a parameter, as dampack names them."""
    found: dict[Meaning, list[tuple[str, str, int]]] = defaultdict(list)
    for at, header in headers.items():
        if split := of_strategy(header):
            found[split[0]].append((" ".join(words(split[1])), split[1], at))
    keys = {kind: {key for key, _, _ in columns} for kind, columns in found.items()}

    def pairs(kind: Meaning) -> int:
        other = "effect" if kind.role == "cost" else "cost"
        return max((len(keys[kind] & keys[each]) for each in keys if each.role == other), default=0)

    best = {}
    for role in MEASURES:
        if kinds := [kind for kind in found if kind.role == role and pairs(kind)]:
            best[role] = min(kinds, key=lambda kind: (-min(pairs(kind), 2), kind.rank))
    if "cost" not in best or "effect" not in best:
        return []
    names = {key: name for key, name, _ in found[best["cost"]] if key in keys[best["effect"]]}
    for role, kind in best.items():
        for key, name, at in found[kind]:
            if key not in names and (words(headers[at])[0] != "c" or len(names) < 2):
                problem = f'there is "{headers[at]}"; expected a cost and an effect for the strategy "{name}"'
                raise sheet.complaint(f'{problem}. If it is no strategy, give --ignore "{headers[at]}".')
        if lacking := names.keys() - keys[kind]:
            raise sheet.complaint(f'the strategy "{names[min(lacking)]}" has no {role}; expected it for all or none.')
    return [(kind, names[key], at) for kind in best.values() for key, _, at in found[kind] if key in names]
