"""The country's figures for a paper, drawn from the national cubes."""

from pathlib import Path

from glossina.appraisal.cubes import TOTALS
from glossina.appraisal.roster import read_country
from glossina.files.cubes import load_cube
from glossina.report.country_figures import budget_figure, past_figure, totals_figure
from glossina.report.job import ReportJob
from glossina.report.map_figures import map_figure
from glossina.report.objectives_figure import objectives_figure
from glossina.report.words import say
from glossina.report.writing import write_figure
from glossina.report.zone_places import zone_places


def write_figures(job: ReportJob, results: Path) -> None:
    folder, language = results / "figures", job.settings.language
    country, _ = read_country(results, job.zones)
    totals, budget = (load_cube(results / name, TOTALS) for name in ("totals.nc", "budget.nc"))
    assumed = "coverage_assumed" in country and country["coverage_assumed"].any()
    note = say(language, "caution_coverage_assumed") if assumed else ""
    on_map = f"{note} {say(language, 'map_example')}".strip() if job.geography.invented else note
    write_figure(folder / "map", map_figure(country, zone_places(job.geography), language=language, note=on_map))
    write_figure(folder / "totals", totals_figure(totals, language=language, note=note))
    write_figure(folder / "budget", budget_figure(budget, country=country, language=language, note=note))
    write_figure(folder / "past", past_figure(totals, language=language))
    write_figure(folder / "objectives", objectives_figure(totals, language=language, note=note))
