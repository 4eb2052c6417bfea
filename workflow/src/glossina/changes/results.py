"""A results folder, read back as far as a comparison needs."""

import math
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.files.table import Column, read_table
from glossina.files.whole import shown

_TRUE, _FALSE = ("true", "vrai"), ("false", "faux")
_FLAG = Column("text", "true or false", choices=_TRUE + _FALSE, may_be_empty=True)
_NAME = Column("text", "a name")
_TEXT = Column("text", "a name", may_be_empty=True)
_SHARE = Column("number", "a share from 0 to 1", highest=1)
_NUMBER = Column("number", "a number, zero or more", highest=math.inf, may_be_empty=True)
_STAMP = {"zone": _NAME, "format_version": Column("whole", "1, which this version of Glossina reads", 1, 1)}
DECISION_SETTINGS = ("horizon", "discount_rate", "wtp_daly", "wtp_eot", "eot_year")
_TABLES = {
    "recommendations": {"strategy": _TEXT, "comparator": _TEXT, "fit_status": _NAME, "synthetic_data": _FLAG}
    | dict.fromkeys(DECISION_SETTINGS, _NUMBER),
    "cea": {"strategy": _NAME, "p_eot": _SHARE, "p_eot_se": _NUMBER, "close_call": _FLAG},
    "fits": {
        "variant": _NAME,
        "weight": _NUMBER,
        "log_evidence": Column("number", "a number", -math.inf, may_be_empty=True),
    }
    | {"log_evidence_se": _NUMBER, "evidence_reliable": _FLAG},
}


@dataclass(frozen=True)
class ZoneResults:
    folder: Path
    summary: dict[str, Any]
    """Its row of recommendations.csv."""
    strategies: dict[str, dict[str, Any]]
    fits: dict[str, dict[str, Any]]
    """Of the variants that were fitted."""

    @property
    def name(self) -> str:
        return str(self.summary["zone"])

    @property
    def recommended(self) -> str | None:
        """None where the zone could not be analysed."""
        return self.summary["strategy"]


def read_results(folder: Path) -> dict[str, ZoneResults]:
    """Zones by slug. `folder` may also be the analysis folder that holds the results."""
    found = [each for each in (folder, folder / "results") if (each / "tables" / "recommendations.csv").is_file()]
    if not found:
        raise InputError(
            f"{shown(folder)}: there is no tables/recommendations.csv; expected the results of a finished run."
        )
    results = found[0]
    summaries = {key: row for key, rows in _rows(results, "recommendations", "zone").items() for row in rows.values()}
    analysed = [key for key, row in summaries.items() if row["strategy"]]
    cea, fits = (_rows(results, *table) if analysed else {} for table in (("cea", "strategy"), ("fits", "variant")))
    zones = {}
    for key, summary in summaries.items():
        fitted = {variant: row for variant, row in fits.get(key, {}).items() if row["log_evidence"] is not None}
        zone = zones[key] = ZoneResults(results / "zones" / key, summary, cea.get(key, {}), fitted)
        if zone.recommended and (zone.recommended not in zone.strategies or not fitted):
            problem = f"cea.csv or fits.csv lacks rows of {zone.name}; expected the tables of one run"
            raise InputError(f"{shown(results / 'tables')}: {problem}.")
    return zones


def _rows(results: Path, table: str, label: str) -> dict[str, dict[str, dict[str, Any]]]:
    """By zone, and then by `label`."""
    columns, rows = _STAMP | _TABLES[table], defaultdict[str, dict[str, dict[str, Any]]](dict)
    for row in read_table(results / "tables" / f"{table}.csv", columns, labels=["zone"]).rows:
        values: dict[str, Any] = {
            name: value in _TRUE if columns[name] is _FLAG else value for name, value in row.values.items()
        }
        if rows[slug(values["zone"])].setdefault(values[label], values) is not values:
            raise row.complaint(f"an earlier row has the same {label}; expected each once.")
    return dict(rows)
