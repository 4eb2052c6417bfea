"""Years, months, quarters, weeks and dates, as people and DHIS2 write them, in English and French."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from functools import lru_cache

from glossina.base.names import slug
from glossina.files.grid import Cell, as_text

_MONTH_NAMES = (
    *("january jan janvier janv", "february feb fevrier fevr fev", "march mar mars", "april apr avril avr", "may mai"),
    *("june jun juin", "july jul juillet juil", "august aug aout aou", "september sep sept septembre"),
    *("october oct octobre", "november nov novembre", "december dec decembre"),
)
_MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_MONTHS_IN = {
    **dict.fromkeys(("m", "month", "mois"), 1),
    **dict.fromkeys(("q", "t", "quarter", "trimestre", "trim"), 3),
    **dict.fromkeys(("s", "h", "semester", "semestre"), 6),
}
_WEEKS = ("w", "week", "s", "se", "semaine")
_ASIDES = {"x", "year", "annee", "an", "provisional", "provisoire", "prov", "er", "e", "eme", "st", "nd", "rd", "th"}
_ASIDES |= {"le", "de", "a", "to", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}
_ASIDES |= {"lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi", "dimanche"}
_TIME = re.compile(r"(?:T|,? )\d\d?:\d\d.*")
_YEAR_FIRST = re.compile(r"(\d{4})(?:[-/ ](\d\d?)|(\d\d)|[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))")
_YEAR_LAST = re.compile(r"(?:(\d\d?)[-/. ])?(\d\d?)[-/. ](\d{4})|(\d\d?)[/.](\d\d?)[/.](\d\d)")
_EXCELS_DAY_0 = date(1899, 12, 30)
_LAST_SHORT_YEAR = 2049
WHOLE_YEAR = frozenset(range(1, 13))


@dataclass(frozen=True)
class Period:
    year: int
    months: frozenset[int] = WHOLE_YEAR
    within: str = ""
    """The day or week, if it is shorter than a month."""
    short_year: bool = False
    """The year was written in two digits."""

    def overlaps(self, other: "Period") -> bool:
        return bool(self.months & other.months) and (self.within == other.within or not (self.within and other.within))


@lru_cache(maxsize=2**16)
def period_of(cell: Cell, serial: bool = False, month_first: bool = False) -> Period | None:
    """With `serial`, a number of five digits is a day as spreadsheets count them."""
    text = _TIME.sub("", as_text(cell))
    if serial and re.fullmatch(r"\d{5}(?:[.,]\d*)?", text):
        day = _EXCELS_DAY_0 + timedelta(int(text[:5]))
        return _period(day.year, day.month, day.day)
    if match := _YEAR_FIRST.fullmatch(text):
        return _period(*(int(each) for each in match.groups() if each))
    if match := _YEAR_LAST.fullmatch(text):
        year, *rest = (int(each) for each in reversed(match.groups()) if each)
        readings = [_period(year, *rest), _period(year, *reversed(rest))]
        return readings[month_first] or readings[not month_first]
    return _in_words(text)


def _period(year: int, month: int, day: int | None = None) -> Period | None:
    short = year < 100
    if short:
        year += 2000 if 2000 + year <= _LAST_SHORT_YEAR else 1900
    try:
        date(year, month, 1 if day is None else day)
    except ValueError:
        return None
    return Period(year, frozenset([month]), f"day {day}" if day else "", short) if 1950 <= year <= 2200 else None


def _in_words(text: str) -> Period | None:
    words = [word for word in re.findall(r"\d+|[a-z]+", slug(text)) if word not in _ASIDES]
    names = [word for word in words if not word.isdigit()]
    digits = [word for word in words if word.isdigit()]
    years = [word for word in digits if len(word) == 4]
    if not years and names and names[0] in _MONTHS and words[-1].isdigit() and len(words[-1]) == 2 and "-" in text:
        years = words[-1:]  # As in mars-19.
    if len(years) != 1 or len(digits) > 2:
        return None
    year, numbers = int(years[0]), [int(word) for word in digits]
    numbers.remove(year)
    if names and all(name in _MONTHS for name in names):
        months = [_MONTHS[name] for name in names]
        if len(months) == 1:
            return _period(year, months[0], *numbers)
        is_range = len(months) == 2 and months[0] < months[1] and not numbers and _period(year, 1) and year > 99
        return Period(year, frozenset(range(months[0], months[1] + 1))) if is_range else None
    if not 1950 <= year <= 2200 or len(names) != len(numbers) or len(names) > 1:
        return None
    if not names:
        return None if text.startswith("-") else Period(year)
    length, number = _MONTHS_IN.get(names[0], 0), numbers[0]
    if 0 < length * number <= 12:
        return Period(year, frozenset(range(length * (number - 1) + 1, length * number + 1)))
    if names[0] in _WEEKS and 0 < number <= 53:
        return Period(year, frozenset([min(12, (number - 1) * 12 // 52 + 1)]), f"week {number}")
    return None
