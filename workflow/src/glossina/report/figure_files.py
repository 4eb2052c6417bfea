"""The figures for a paper, drawn from the cubes."""

import logging
from collections.abc import Iterator
from pathlib import Path

import xarray as xr
from matplotlib.figure import Figure

from glossina import report
from glossina.appraisal.cubes import INFORMATION, TOTALS
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.roster import read_country
from glossina.base.names import slug
from glossina.economics.cubes import OUTCOMES
from glossina.files.cubes import load_tree, open_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.report.job import ReportJob
from glossina.report.words import Language, say
from glossina.report.writing import write_figure
from glossina.report.zone_places import zone_places

_log = logging.getLogger(__name__)


def write_figures(job: ReportJob, results: Path) -> None:
    folder, language = results / "figures", job.settings.language
    country, _ = read_country(results, job.zones)
    totals, budget = (load_tree(results / name, TOTALS).to_dataset() for name in ("totals.nc", "budget.nc"))
    assumed = "coverage_assumed" in country and country["coverage_assumed"].any()
    note = say(language, "caution_coverage_assumed") if assumed else ""
    on_map = f"{note} {say(language, 'map_example')}".strip() if job.geography.invented else note
    write_figure(folder / "map", report.map_figure(country, zone_places(job.geography), language=language, note=on_map))
    write_figure(folder / "totals", report.totals_figure(totals, language=language, note=note))
    write_figure(folder / "budget", report.budget_figure(budget, language=language, note=note))

    (folder / "zones").mkdir(exist_ok=True)
    for entry in _chosen(job, country):
        _log.info("%s", entry.zone)
        for name, figure in _zone_figures(entry, results / "zones" / slug(entry.zone), language):
            write_figure(folder / "zones" / f"{slug(entry.zone)}_{name}", figure)


def _chosen(job: ReportJob, country: xr.Dataset) -> list[ZoneEntry]:
    wanted, fitted = job.settings.figure_zones, [entry for entry in job.zones if entry.fitted]
    if wanted == "all" or not fitted:
        return fitted
    if wanted is None:
        dalys = country["dalys"].sel(
            horizon=job.decision.horizon, discount_rate=job.decision.discount_rate, statistic="mean"
        )
        return [fitted[dalys.where(country["is_comparator"]).max("strategy").to_numpy().argmax()]]
    return [entry for entry in fitted if slug(entry.zone) in map(slug, wanted)]


def _zone_figures(entry: ZoneEntry, folder: Path, language: Language) -> Iterator[tuple[str, Figure]]:
    fits = [load_tree(folder / f"posterior_{variant}.nc", POSTERIOR) for variant in entry.fitted]
    yield "fit", report.fit_figure(*fits, language=language)
    information = load_tree(folder / "information.nc", INFORMATION).to_dataset()
    with open_cube(folder / "outcomes.nc", OUTCOMES) as tree:
        yield "projection", report.projection_figure(tree.to_dataset(), information, language=language)
        yield "decision", report.decision_figure(tree.to_dataset(), information, language=language)
