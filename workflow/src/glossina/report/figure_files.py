"""The country's figures for a paper, drawn from the national cubes."""

from pathlib import Path

from glossina.appraisal.cubes import TOTALS
from glossina.appraisal.roster import read_country
from glossina.files.cubes import load_cube
from glossina.report.country_figures import budget_figure, past_figure, totals_figure
from glossina.report.job import FIGURES, FigureJob
from glossina.report.map_figures import map_figure
from glossina.report.objectives_figure import objectives_figure
from glossina.report.words import say
from glossina.report.writing import write_figure
from glossina.report.zone_places import zone_places


def write_national_figure(job: FigureJob, results: Path) -> None:
    language, (country, _) = job.settings.language, read_country(results, job.zones)
    cubes = [load_cube(results / f"{name}.nc", TOTALS) for name in FIGURES[job.figure]]
    assumed = "coverage_assumed" in country and country["coverage_assumed"].any()
    note = say(language, "caution_coverage_assumed") if assumed else ""
    on_map = f"{note} {say(language, 'map_example')}".strip() if job.geography.invented else note
    figures = {
        "map": lambda: map_figure(country, zone_places(job.geography), language=language, note=on_map),
        "budget": lambda: budget_figure(cubes[0], country=country, language=language, note=note),
        "totals": lambda: totals_figure(cubes[0], language=language, note=note),
        "past": lambda: past_figure(cubes[0], language=language),
        "objectives": lambda: objectives_figure(cubes[0], language=language, note=note),
    }
    write_figure(results / "figures" / job.figure, figures[job.figure]())
