"""Which column of a sheet is what."""

import re
from dataclasses import dataclass, field

from glossina.base.errors import InputError
from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import MEASURES, ROLES, ROW_RANK, Meaning, meaning, words
from glossina.decide.wide import Wide, every_column, paired_columns
from glossina.files.grid import as_text
from glossina.files.header import is_slip
from glossina.files.sheet import Sheet

_NUMBERED = re.compile(
    r"(?:(?:sim|draw|iter|run|sample|tirage|psa|row)[a-z]*\W?_?)?\d[\d.,:]*", re.IGNORECASE
).fullmatch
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
    return {at: header for at, header in enumerate(sheet.headers) if not is_among(header, given)}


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
    roles, alone = Roles(row_names=row_names(sheet)), len(wanted) == 1
    long = {role: at for role in (*wanted, "eliminated") if (at := find_role(sheet, role, choices)) is not None}
    # With costs and effects apart, a strategy may be called Intervention, or C.
    plain = set(wanted) <= set(long) and not (
        alone and len(sheet.headers[long[wanted[0]]]) == 1 and wanted[0] not in choices.columns
    )
    for role in (role for role in ROLES if role not in MEASURES and (plain or role != "strategy")):
        if (at := find_role(sheet, role, choices)) is not None:
            roles.keys[role] = at
    _settle_draws(sheet, roles, choices)
    rest = {at: header for at, header in free_headers(sheet, choices).items() if at not in roles.taken()}
    columns: Wide = []
    if "strategy" not in roles.keys and not (plain and alone):
        columns = every_column(sheet, rest, wanted[0]) if alone else paired_columns(sheet, rest)
    if not columns and (lacking := [role for role in wanted if role not in long]):
        raise _missing(sheet, lacking[0], [header for at, header in rest.items() if at not in long.values()])
    for kind, strategy, at in columns or [(_kind(sheet.headers[at], role), "", at) for role, at in long.items()]:
        if (other := roles.measures.setdefault(kind.role, {}).setdefault(strategy, at)) != at:
            which = f"{sheet.headers[other]}, {sheet.headers[at]}"
            raise sheet.complaint(f'2 columns are the {kind.role} of "{strategy}" ({which}); expected one.')
        roles.meanings[kind.role] = kind
    for role in {"eliminated", "synthetic_data"}.difference(roles.keys, roles.measures):
        if slips := [header for at, header in rest.items() if is_slip(header, role) and at not in roles.taken()]:
            raise sheet.complaint(f'the column "{slips[0]}" is not known. Did you mean "{role}"? If not, --ignore it.')
    _settle_row_names(sheet, roles)
    return roles


def _kind(header: str, role: str) -> Meaning:
    found = meaning(header)
    return found if found and found.role == role else Meaning(role)


def _settle_draws(sheet: Sheet, roles: Roles, choices: Choices) -> None:
    keys = roles.keys
    if "draw" in keys and "draw" not in choices.columns and _kind(sheet.headers[keys["draw"]], "draw").rank >= ROW_RANK:
        roles.row_names = keys.pop("draw")
    if "run" in keys and "draw" not in keys:
        keys["draw"] = keys.pop("run")
    elif "run" in keys and "run" not in choices.columns and "run" not in words(sheet.headers[keys["run"]]):
        del keys["run"]  # It counts only if rows repeat without it.


def _settle_row_names(sheet: Sheet, roles: Roles) -> None:
    """They may be the strategies, the draws, some further column, or nothing."""
    if (at := roles.row_names) is None:
        return
    numbered = sheet.where_cell(at, lambda cell: _NUMBERED(as_text(cell))).mean() > 0.1
    repeated = not sheet.cells[at].is_unique
    if not roles.wide and "strategy" not in roles.keys and not numbered:
        roles.keys["strategy"], roles.row_names = at, None
    elif "draw" not in roles.keys and numbered and (roles.wide or repeated):
        roles.keys["draw"], roles.row_names = at, None
    elif not numbered and (repeated or roles.wide):
        roles.row_names = None


def _missing(sheet: Sheet, role: str, others: list[str]) -> InputError:
    key = "cost" if role == "cost" else "dalys"
    near = [header for header in others if is_slip(header, key) and header[0].isalpha()]
    hint = f' Is it the column "{near[0]}"?' if near else ""
    also = "" if role == "cost" else ", or a gain such as qalys"
    apart = "If costs and effects are in two tables, give the costs, and --effects FILE."
    return sheet.complaint(f"the column {key} is missing; expected it in the header{also}.{hint} {_say(role)} {apart}")


def _say(role: str) -> str:
    return f"Say which with --column {role}=HEADER."
