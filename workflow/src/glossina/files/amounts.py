"""Numbers with a unit, as spreadsheets format them: $1,000.00, (100.00), 12 € and 74%."""

import re

from glossina.files.grid import Cell
from glossina.files.sheet import Sheet

_CURRENCY = r"(?:US ?\$|\$ ?US|[A-Z]{0,2}[$€£¥₹₦]|USD|EUR|GBP|CDF|FC|GNF|XAF|XOF|F ?CFA|CHF)"
_AMOUNT = re.compile(
    rf"(?P<open>\()?(?P<minus>[-\u2212])? ?(?P<before>{_CURRENCY})? ?(?P<inner>\()?(?P<sign>[-\u2212])?"
    r"(?P<number>[\d.,][\d.,' \u2019]*?|(?<=[$€£] )-|(?<=[$€£])-|-(?= ?[$€£]$))"
    rf" ?(?P<closed>\))? ?(?P<after>{_CURRENCY}|%)?(?P<close>\))?"
).fullmatch
_has_unit = re.compile(r"[^\d.,eE+ -]").search
_ONE_CURRENCY = {"US$": "$", "$US": "$", "USD": "$", "EUR": "€", "GBP": "£", "FC": "CDF"}


def bare_amounts(sheet: Sheet, at: int, cells: list[Cell]) -> tuple[list[Cell], list[float]]:
    """A column's distinct cells without their units, and what to divide each by."""
    bare, divisors, currencies = list(cells), [1.0] * len(cells), set()
    changed: dict[str, set[Cell]] = {}
    for position, cell in enumerate(cells):
        if not isinstance(cell, str) or not _has_unit(cell) or not (match := _AMOUNT(cell)):
            continue
        signs = [name for name in ("open", "inner", "minus", "sign") if match[name]]
        if len(signs) > 1 or cell.count("(") != cell.count(")") or (match["before"] and match["after"]):
            continue
        bare[position] = "-" * len(signs) + match["number"].replace("-", "0")  # Accountants write no money as $ -
        unit = (match["before"] or match["after"] or "").replace(" ", "")
        if unit == "%":
            divisors[position] = 100
            changed.setdefault("Percentages read as shares", set()).add(cell)
        elif unit:
            currencies.add(_ONE_CURRENCY.get(unit, unit))
        if "(" in cell:
            changed.setdefault("Numbers in brackets read as negative", set()).add(cell)
    if len(currencies) > 1:
        raise sheet.complaint(f"{sheet.headers[at]} is in {' and '.join(sorted(currencies))}; expected one currency.")
    for what, texts in changed.items():
        sheet.remark(what, sheet.where_cell(at, texts.__contains__))
    return bare, divisors
