"""A zone's figures for a paper, drawn from its cubes."""

from collections.abc import Sequence
from pathlib import Path

from glossina.appraisal.cubes import INFORMATION
from glossina.appraisal.objectives import expected
from glossina.appraisal.roster import read_country
from glossina.base.job import Files
from glossina.base.names import slug
from glossina.economics.cubes import OUTCOMES
from glossina.files.cubes import load_cube, load_tree, open_cube
from glossina.fitting.cubes import POSTERIOR
from glossina.report.decision_figures import decision_figure
from glossina.report.job import ReportJob, ZoneFiguresJob
from glossina.report.words import Language
from glossina.report.writing import write_figure
from glossina.report.zone_figures import fit_figure, projection_figure


def write_zone_figures(job: ZoneFiguresJob, files: Files) -> None:
    _draw(files.results, [path for path in files.inputs if path.name.startswith("posterior_")], job.language)


def write_worst_zone_figures(job: ReportJob, results: Path) -> None:
    """Of the zone with the most DALYs under the status quo."""
    country, _ = read_country(results, job.zones)
    (results / "figures" / "zones").mkdir(parents=True, exist_ok=True)
    if fitted := [entry for entry in job.zones if entry.fitted]:
        dalys = expected(country, job.decision)["dalys"].where(country["is_comparator"]).max("strategy")
        worst = fitted[dalys.to_numpy().argmax()]
        folder = results / "zones" / slug(worst.zone)
        _draw(results, [folder / f"posterior_{variant}.nc" for variant in worst.fitted], job.settings.language)


def _draw(results: Path, posteriors: Sequence[Path], language: Language) -> None:
    folder = posteriors[0].parent
    fits, information = (
        [load_tree(path, POSTERIOR) for path in posteriors],
        load_cube(folder / "information.nc", INFORMATION),
    )
    with open_cube(folder / "outcomes.nc", OUTCOMES) as tree:
        outcomes = tree.to_dataset()
        figures = {
            "fit": fit_figure(*fits, outcomes=outcomes, language=language),
            "projection": projection_figure(outcomes, information, language=language),
            "decision": decision_figure(outcomes, information, language=language),
        }
    for name, figure in figures.items():
        write_figure(results / "figures" / "zones" / f"{folder.name}_{name}", figure)
