"""The tables of a web page or of Excel 2003's XML. Web applications often export these under the name .xls."""

import re
from html.parser import HTMLParser

from glossina.base.errors import InputError
from glossina.files.workbook import Page

_MOST_CELLS = 3_000_000
_CELLS, _ROWS = ("td", "th", "cell"), ("tr", "row")
is_markup = re.compile(r"\s*<[!?a-z]", re.IGNORECASE).match
has_table = re.compile(r"<(?:ss:)?table[\s>]", re.IGNORECASE).search


def read_pages(text: str, name: str) -> list[Page]:
    parser = _Tables(name)
    parser.spend(sum(text.count(f"<{tag}") for each in _CELLS for tag in (each, each.upper(), each.title())), False)
    parser.feed(text)
    parser.close()
    return parser.pages


class _Tables(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.pages: list[Page] = []
        self._name, self._left, self._title = name, _MOST_CELLS, ""
        self._open: list[tuple[Page, dict[int, int]]] = []
        """Each table that is not closed, and the last row that a merged cell takes in each of its columns."""
        self._cell: tuple[list[str], int] | None = None

    def spend(self, cells: int, keep: bool = True) -> None:
        if cells > self._left:
            raise InputError(f"{self._name}: the page is too large; expected at most {_MOST_CELLS:,} cells, or CSV.")
        self._left -= cells * keep

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, given = tag.removeprefix("ss:"), {key.removeprefix("ss:"): value or "" for key, value in attrs}
        if tag == "worksheet":
            self._title = given.get("name", "")
        elif tag == "table":
            self.pages.append(Page(self._title or f"table {len(self.pages) + 1}", []))
            self._open.append((self.pages[-1], {}))
            self._cell = None
        elif tag in _ROWS and self._open:
            self.spend(1)
            self._open[-1][0].rows.append([])
        elif tag in _CELLS and self._open and self._open[-1][0].rows:
            self._start_cell(given)
        elif tag in ("style", "script", "comment"):
            self._cell = None
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "sup":
            self.handle_data("^")  # So that the mark of a footnote is no further digit.

    def _start_cell(self, given: dict[str, str]) -> None:
        def number(key: str) -> int:
            return int(given[key]) if re.fullmatch(r"\d{1,9}", given.get(key, "")) else 0

        page, taken = self._open[-1]
        row, cells = len(page.rows) - 1, page.rows[-1]
        at = max(len(cells), number("index") - 1)
        while taken.get(at, -1) >= row:
            at += 1
        across, down = (
            max(number("colspan"), number("mergeacross") + 1),
            max(number("rowspan") - 1, number("mergedown")),
        )
        self.spend(at + across - len(cells))
        cells += [""] * (at + across - len(cells))
        if down or across > 1:
            page.merged.append(((row, at), (row + down, at + across - 1)))
            taken |= dict.fromkeys(range(at, at + across), row + down)
        self._cell = (cells, at)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("ss:")
        if tag in (*_CELLS, *_ROWS, "table"):
            self._cell = None
        if tag == "table" and self._open:
            rows = self._open.pop()[0].rows
            width = max(map(len, rows), default=0)
            self.spend(width * len(rows) - sum(map(len, rows)))
            for cells in rows:
                cells += [""] * (width - len(cells))

    def handle_data(self, data: str) -> None:
        if self._cell:
            self._cell[0][self._cell[1]] += data

    def close(self) -> None:
        super().close()
        if self._open:
            raise InputError(f"{self._name}: a table is never closed, so the file may be cut off; expected it whole.")
