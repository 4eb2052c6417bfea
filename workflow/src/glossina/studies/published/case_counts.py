"""Counts of cases and records: DRC Tables 1, 2 and 3, the past screening of Table 9, and the 2021 study's incidence."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from glossina.fitting.data import FitInputs
from glossina.studies.published.cells import Cell, lines
from glossina.studies.published.layouts import Layout, on_data
from glossina.studies.published.papers import Papers
from glossina.studies.published.tolerances import CASE_COUNT
from glossina.studies.published.zones import by_coordination, populations, zone_frame
from glossina.studies.verdicts import Row
from glossina.zones.annual_data import AnnualData

_PERIOD, _RECENT, _BEFORE_2021_STUDY = range(2000, 2021), range(2016, 2021), range(2014, 2019)
_STATUSES = {"included": "included", "sparse_data": "excluded_sparse_data", "urban": "excluded_urban"}
_NO_COORDINATION = "No coordination"
_NO_RECORDS = "This needs the case records (data.atlas); an annual table does not hold it."
_NOT_LISTED = "This needs the coordination and population of zones that are not in the zone table."


@dataclass(frozen=True)
class CaseData:
    annual: Mapping[str, AnnualData]
    """For each zone of the bundled zone table, by slug."""
    inclusion: pd.DataFrame | None
    """The extraction's table by coordination, if there were records."""
    recorded_names: pd.DataFrame | None
    synthetic: bool

    @property
    def years(self) -> range:
        return next(iter(self.annual.values())).years

    @property
    def reason(self) -> str:
        return (
            f"Counted from your data, which cover {self.years[0]}-{self.years[-1]} and need not be the paper's "
            "extract of 2000-2020. The extraction's audit shows where each record went."
        )


def count_layouts(papers: Papers, data: CaseData) -> list[Layout]:
    zones = _zone_counts(papers, data)
    burden = by_coordination(
        zones,
        {"cases_2000_2020": "cases", "cases_2016_2020": "recent"},
        {"zone_cases_2000_2020": "cases", "zone_cases_2016_2020": "recent"},
    )
    absent = _NO_RECORDS if data.inclusion is None else _NOT_LISTED
    inclusion = _from_annual(zones) if data.inclusion is None else _from_records(data.inclusion)
    return [
        _layout("DRC Table 1", "table01_zone_inclusion", inclusion, data, absent),
        # Its populations need no case data, and are judged with the other summaries of the zone list.
        _layout("DRC Table 2", "table02_coordination_burden", burden, data, absent, populations(zones)),
        _layout("DRC Table 3", "table03_atlas_records", _records(data.recorded_names), data, _NO_RECORDS),
    ]


def count_rows(papers: Papers, data: CaseData) -> Iterator[Row]:
    """The odd columns that rest on case data in tables that otherwise do not."""
    zones = _zone_counts(papers, data)
    past = by_coordination(zones, {}, {"as_historical_max_proportion": "most_screened"})
    for line in lines("table09_coordination_activities"):
        for quantity, value in past.loc[line["coordination"]].items():
            cell = Cell("DRC Table 9", line["coordination"], quantity, line[quantity])
            yield on_data(cell.judge(value, CASE_COUNT, reason=data.reason), data.synthetic)
    incidence, quantity = zones.set_index("zone")["incidence"], "incidence_per_10000_per_year"
    for line in lines("nmeb/table_s02_zones"):
        cell = Cell("NMEB Table S2", line["zone"], quantity, line[quantity])
        yield on_data(cell.judge(incidence[cell.row], CASE_COUNT, reason=data.reason), data.synthetic)


def _zone_counts(papers: Papers, data: CaseData) -> pd.DataFrame:
    config, counts = papers.under_preset(None).national, {}
    for key, zone in papers.zones.items():
        own, fixed = data.annual[key], papers.config(zone.zone).transmission
        cases = own.active + own.passive
        fit = FitInputs(
            zone=key, population=zone.population, data=own, vector_control=None, transmission=fixed, settings=config.fit
        )
        counts[key] = {
            "cases": cases[np.isin(own.years, _PERIOD)].sum(),
            "recent": cases[np.isin(own.years, _RECENT)].sum(),
            "incidence": 1e4
            * cases[np.isin(own.years, _BEFORE_2021_STUDY)].sum()
            / 5
            / zone.population_in(2016, fixed),
            "most_screened": np.nan_to_num(fit.screened)[np.isin(own.years, _PERIOD)].max(initial=0) / zone.population,
            "fitted": bool(fit.variants),
        }
    return zone_frame(papers).join(pd.DataFrame.from_dict(counts, orient="index"))


def _from_annual(zones: pd.DataFrame) -> pd.DataFrame:
    names = {"included_zones": "one", "included_cases_2000_2020": "cases", "included_population_millions": "millions"}
    return by_coordination(zones.assign(**{name: zones[name] * zones["fitted"] for name in names.values()}), names, {})


def _from_records(inclusion: pd.DataFrame) -> pd.DataFrame:
    areas = pd.Index([*inclusion["coordination"], _NO_COORDINATION]).unique()
    table = pd.DataFrame({"zones_total": inclusion.groupby("coordination")["zones"].sum()}).reindex(areas, fill_value=0)
    for status, prefix in _STATUSES.items():
        own = inclusion[inclusion["status"] == status].set_index("coordination")
        own = own[["zones", "cases", "population"]].astype(float).reindex(areas, fill_value=0)
        table[f"{prefix}_zones"], table[f"{prefix}_cases_2000_2020"] = own["zones"], own["cases"]
        table[f"{prefix}_population_millions"] = own["population"] / 1e6
    if inclusion.loc[inclusion["coordination"] == _NO_COORDINATION, "population"].isna().any():
        # Zones outside the zone table may belong to any coordination, so only the country's counts hold.
        excluded = [name for name in table if not name.startswith("included")]
        table = table.astype(float)
        table.loc[table.index != "Total", excluded] = np.nan
        table[[name for name in excluded if name.endswith("millions")]] = np.nan
    return table


def _records(recorded: pd.DataFrame | None) -> pd.DataFrame:
    if recorded is None:
        return pd.DataFrame()
    labels = [_label(row) for row in recorded.filter(like="has_").astype(int).astype(str).to_dict("records")]
    wanted = [_label(line) for line in lines("table03_atlas_records")]
    return recorded[["records"]].set_axis(labels).reindex(wanted, fill_value=0)


def _label(line: Mapping[str, str]) -> str:
    return line.get("coordination") or ", ".join(name[4:] for name in line if name[:4] == "has_" and line[name] == "1")


def _layout(
    title: str, file: str, ours: pd.DataFrame, data: CaseData, absent: str, judged: pd.DataFrame | None = None
) -> Layout:
    """`ours` is by the label of each printed row. `judged` are further columns, whose verdicts are given elsewhere."""
    printed = lines(file)
    layout, labels = pd.DataFrame(printed), [_label(line) for line in printed]
    quantities = [name for name in layout if name != "coordination" and not name.startswith("has_")]
    values = (ours if judged is None else ours.join(judged)).reindex(labels, columns=quantities).astype(float)
    rows = []
    for label, line in zip(labels, printed, strict=True):
        for quantity in quantities:
            if judged is None or quantity not in judged:
                row = Cell(title, label, quantity, line[quantity]).judge(
                    values.loc[label, quantity], CASE_COUNT, reason=data.reason
                )
                rows.append(on_data(row, data.synthetic, absent if row.computed is None else ""))
    missing = absent if values.isna().all(axis=None) else ""
    return Layout(title, file, None, layout.assign(**values.reset_index(drop=True)), layout, rows, missing)
