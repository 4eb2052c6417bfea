"""Writes a made-up table as people do: in either language, in any order, as text, a workbook or a web page."""

import csv
import html
import io

import openpyxl

FRENCH = {
    "zone": "Zone de santé",
    "health_zone": "Zone de santé",
    "health_area": "Aire de santé",
    "year": "Année",
    "month": "Mois",
    "period": "Période",
    "surveillance": "Type de dépistage",
    "screened": "Personnes examinées",
    "stage": "Stade",
    "stage_1": "Stade 1",
    "stage_2": "Stade 2",
    "stage_unknown": "Stade inconnu",
    **{
        f"{source}_{stage}": f"Cas {word} stade {name}"
        for source, word in (("active", "actifs"), ("passive", "passifs"))
        for stage, name in (("1", "1"), ("2", "2"), ("unknown", "inconnu"))
    },
}


class Writer:
    def __init__(self, random, path):
        self.random, self.path, self.french = random, path, random.random() < 0.5

    def say(self, english, french=None):
        return (french or FRENCH.get(english, english)) if self.french else english

    def shuffled(self, items):
        return self.random.sample(list(items), len(items))

    def grid(self, rows, headers=None, keep_order=False):
        """Of dicts. The first row is the header."""
        keys = self.shuffled(dict.fromkeys(key for row in rows for key in row))
        body = [[row.get(key, "") for key in keys] for row in (rows if keep_order else self.shuffled(rows))]
        return [[(headers or {}).get(key) or self.say(key) for key in keys], *body]

    def save(self, grid, merged=()):
        """`merged` has the first row and column, then the last, from 0."""
        return self.random.choice([self.text, self.workbook, self.page])(grid, merged)

    def text(self, grid, merged=()):
        buffer = io.StringIO()
        csv.writer(buffer, delimiter=self.random.choice(",;\t")).writerows(grid)
        self.path.write_text(buffer.getvalue(), "utf-8", newline="")
        return self.path

    def workbook(self, grid, merged=()):
        return self.sheets({"Data": grid}, merged=merged)

    def sheets(self, grids, hidden=(), merged=()):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, grid in grids.items():
            sheet = book.create_sheet(title)
            sheet.sheet_state = "hidden" if title in hidden else "visible"
            for row in grid:
                sheet.append([None if cell == "" else cell for cell in row] or [None])
            for top, left, bottom, right in merged:
                sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
        book.active = next((at for at, title in enumerate(grids) if title not in hidden), 0)
        book.save(self.path)
        return self.path

    def page(self, grid, merged=()):
        spans = {(top, left): (bottom - top + 1, right - left + 1) for top, left, bottom, right in merged}
        covered = {(r + i, c + j) for (r, c), (down, over) in spans.items() for i in range(down) for j in range(over)}
        lines = [
            "".join(
                '<td rowspan="{}" colspan="{}">{}</td>'.format(*spans.get((r, c), (1, 1)), html.escape(str(cell)))
                for c, cell in enumerate(row)
                if (r, c) in spans or (r, c) not in covered
            )
            for r, row in enumerate(grid)
        ]
        self.path.write_text("<html><table>" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>", "utf-8")
        return self.path


def summed(rows, counts, **labels):
    return {**labels, **{key: sum(row[key] or 0 for row in rows) for key in counts}}


def grouped(rows, *keys):
    groups = {}
    for row in rows:
        groups.setdefault(tuple(row[key] for key in keys), []).append(row)
    return groups
