"""Which column of a sheet is what."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from glossina.base.errors import InputError
from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import MEASURES, ROLES, Meaning, meaning, names_groups, of_strategy, words
from glossina.files.header import is_slip
from glossina.files.sheet import Sheet

_UNNAMED = re.compile(r"|Unnamed: 0|\.\.\.1|#|N[°º]|No\.?|rowname|row\.names", re.IGNORECASE)


@dataclass
class Roles:
    keys: dict[str, int] = field(default_factory=dict)
    """The column of each role but the measures."""
    measures: dict[str, dict[str, int]] = field(default_factory=dict)
    """The columns of each measure by strategy. Where strategies are in rows, there is one, under ""."""
    meanings: dict[str, Meaning] = field(default_factory=dict)
    row_names: int | None = None

    @property
    def wide(self) -> bool:
        return any("" not in columns for columns in self.measures.values())

    def taken(self) -> set[int | None]:
        return {*self.keys.values(), *(at for each in self.measures.values() for at in each.values()), self.row_names}


def row_names(sheet: Sheet) -> int | None:
    """The column that R, pandas or a person numbers rows in. R calls it X once it has read it back."""
    for at, header in enumerate(sheet.headers):
        cells = sheet.cells[at]
        if _UNNAMED.fullmatch(header) and (cells != "").mean() > 0.5:
            return at
        if header == "X" and list(map(str, cells)) == list(map(str, range(1, len(cells) + 1))):
            return at
    return None


def free_headers(sheet: Sheet, choices: Choices) -> dict[int, str]:
    """Those that the user has given no use."""
    given = [header for headers in choices.headers().values() for header in headers]
    return {at: header for at, header in enumerate(sheet.headers) if header and not is_among(header, given)}


def find_role(sheet: Sheet, role: str, choices: Choices) -> int | None:
    if role in choices.columns:
        ranks = {at: 0 for at, header in enumerate(sheet.headers) if is_among(header, [choices.columns[role]])}
    else:
        found = {at: meaning(header) for at, header in free_headers(sheet, choices).items()}
        ranks = {at: each.rank for at, each in found.items() if each and each.role == role}
    best = [at for at, rank in ranks.items() if rank == min(ranks.values())]
    if len(best) > 1:
        which = ", ".join(sheet.headers[at] for at in best)
        raise sheet.complaint(f"{len(best)} columns could be {role} ({which}); expected one. {_say(role)}")
    return best[0] if best else None


def roles_of(sheet: Sheet, choices: Choices, wanted: tuple[str, ...]) -> Roles:
    """The sheet must have the `wanted` measures. If it is to have one alone, every other column may be a strategy."""
    roles = Roles(row_names=row_names(sheet))
    free = {at: header for at, header in free_headers(sheet, choices).items() if at != roles.row_names}
    unwanted = {"cost", "effect"}.difference(wanted)
    long = {
        role: at for role in MEASURES if role not in unwanted and (at := find_role(sheet, role, choices)) is not None
    }
    # With costs and effects apart, a strategy may be called Intervention, or C.
    plain = set(wanted) <= set(long) and (len(wanted) > 1 or _is_long(sheet, long[wanted[0]], choices))
    for role in (role for role in ROLES if role not in MEASURES and (plain or role != "strategy")):
        if (at := find_role(sheet, role, choices)) is not None:
            roles.keys[role] = at
    _settle_runs(sheet, roles, choices)
    rest = {at: header for at, header in free.items() if at not in roles.keys.values()}
    if "strategy" not in roles.keys and not (plain and len(wanted) == 1):
        if len(wanted) == 1:
            _every_column(sheet, roles, rest, wanted[0])
        else:
            _paired_columns(sheet, roles, rest)
    if not roles.measures:
        if lacking := [role for role in wanted if role not in long]:
            raise _missing(sheet, lacking[0], [header for at, header in rest.items() if at not in long.values()])
        for role, at in long.items():
            found = meaning(sheet.headers[at])
            roles.measures[role], roles.meanings[role] = (
                {"": at},
                found if found and found.role == role else Meaning(role),
            )
    for role in ("eliminated", "synthetic_data"):
        for at, header in rest.items():
            if role not in (*roles.keys, *roles.measures) and at not in roles.taken() and is_slip(header, role):
                raise sheet.complaint(
                    f'the column "{header}" is not known. Did you mean "{role}"? If not, --ignore it.'
                )
    return roles


def _is_long(sheet: Sheet, measure: int, choices: Choices) -> bool:
    named = len(words(sheet.headers[measure])) > 1 or len(sheet.headers[measure]) > 1
    return named or is_among(sheet.headers[measure], list(choices.columns.values()))


def _settle_runs(sheet: Sheet, roles: Roles, choices: Choices) -> None:
    """Runs without draws are draws. Beside draws, a name other than `run` counts only if rows repeat without it."""
    if "run" in roles.keys and "draw" not in roles.keys:
        roles.keys["draw"] = roles.keys.pop("run")
    elif "run" in roles.keys and "run" not in choices.columns and "run" not in words(sheet.headers[roles.keys["run"]]):
        del roles.keys["run"]


def _every_column(sheet: Sheet, roles: Roles, rest: dict[int, str], role: str) -> None:
    rest = {at: header for at, header in rest.items() if not _holds_groups(sheet, at)}
    numbers = [header for header in rest.values() if re.fullmatch(r"[-+$€£(]*\d[\d.,eE+ -]*\)?", header)]
    if len(numbers) == len(rest) and sorted(numbers) not in (
        sorted(map(str, range(at, at + len(rest)))) for at in (0, 1)
    ):
        raise sheet.complaint("the first row has only numbers; expected a header with the name of each strategy.")
    split = {at: of_strategy(header) for at, header in rest.items()}
    named = {at: each for at, each in split.items() if each and each[0].role == role}
    for at, header in rest.items():
        _add(sheet, roles, *(named[at] if len(named) == len(rest) else (Meaning(role), header)), at)
    if blank := [
        at
        for at, header in enumerate(sheet.headers)
        if not header and at != roles.row_names and sheet.cells[at].ne("").any()
    ]:
        raise sheet.complaint(f"column {blank[0] + 1} has no header; expected the name of its strategy.")


def _holds_groups(sheet: Sheet, at: int) -> bool:
    """`Group` and `grp_id` do, and a strategy such as `Group therapy` or `Scenario 2` does not."""
    found = [word for word in words(sheet.headers[at]) if word not in ("id", "name", "sub", "sous")]
    text = not any(map(str.isdigit, str(sheet.cells[at].iloc[0])))
    return names_groups(sheet.headers[at]) and (len(found) == 1 or text)


def _paired_columns(sheet: Sheet, roles: Roles, rest: dict[int, str]) -> None:
    """Each strategy's cost and effect. A lone `c_hospital` is a parameter, as dampack names them."""
    found: dict[Meaning, dict[str, list[tuple[str, int]]]] = defaultdict(lambda: defaultdict(list))
    for at, header in rest.items():
        if split := of_strategy(header):
            kind = split[0]
            found[Meaning(kind.role, kind.rank, kind.gain, kind.relative)][" ".join(words(split[1]))].append(
                (split[1], at)
            )

    def pairs(kind: Meaning) -> int:
        other = {"cost": "effect"}.get(kind.role, "cost")
        return max((len(found[kind].keys() & found[each].keys()) for each in found if each.role == other), default=0)

    best = {}
    for role in MEASURES:
        if kinds := [kind for kind in found if kind.role == role and pairs(kind) > 0]:
            best[role] = min(kinds, key=lambda kind: (-min(pairs(kind), 2), kind.rank))
    if "cost" not in best or "effect" not in best:
        return
    names = {key: each[0][0] for key, each in found[best["cost"]].items() if key in found[best["effect"]]}
    for role, kind in best.items():
        for key, columns in found[kind].items():
            for name, at in columns:
                if key in names:
                    _add(sheet, roles, kind, names[key], at)
                elif len(words(rest[at])[0]) > 1 or role == "effect" or len(names) < 2:
                    partner = "an effect" if role == "cost" else "a cost"
                    problem = f'there is "{rest[at]}"; expected {partner} for the strategy "{name}" too'
                    raise sheet.complaint(f'{problem}. If it is no strategy, give --ignore "{rest[at]}".')
        if lacking := names.keys() - found[kind].keys():
            raise sheet.complaint(f'the strategy "{names[min(lacking)]}" has no {role}; expected it for all or none.')


def _add(sheet: Sheet, roles: Roles, kind: Meaning, strategy: str, at: int) -> None:
    columns = roles.measures.setdefault(kind.role, {})
    if strategy in columns:
        which = f"{sheet.headers[columns[strategy]]}, {sheet.headers[at]}"
        raise sheet.complaint(
            f'2 columns are the {kind.role} of "{strategy}" ({which}); expected one. --ignore the other.'
        )
    columns[strategy], roles.meanings[kind.role] = at, kind


def _missing(sheet: Sheet, role: str, others: list[str]) -> InputError:
    key = "cost" if role == "cost" else "dalys"
    near = [header for header in others if is_slip(header, key)]
    hint = f' Is it the column "{near[0]}"?' if near else ""
    also = "" if role == "cost" else ", or a gain such as qalys"
    apart = "If costs and effects are in two tables, give the costs, and --effects FILE."
    return sheet.complaint(f"the column {key} is missing; expected it in the header{also}.{hint} {_say(role)} {apart}")


def _say(role: str) -> str:
    return f"Say which with --column {role}=HEADER."
