"""The jobs of the village study, and the names of its files."""

from glossina.base.job import Job
from glossina.base.types import Record
from glossina.report.settings import ReportSettings
from glossina.studies.village.inputs import GridInputs, ParameterInputs, ShortlistInputs
from glossina.studies.village.settings import VillageSettings
from glossina.transmission.settings import TransmissionSettings

TABLES = ("strategies", "best", "best_by_coverage", "shortlist", "acceptability", "parameters")
FIGURES = ("net_benefit", "best", "shortlist")


class ParameterJob(Job):
    work = "glossina.studies.village.run:write_parameters"
    compiles = True
    inputs: ParameterInputs


class GridJob(Job):
    work = "glossina.studies.village.run:write_grid"
    compiles = True
    inputs: GridInputs


class ShortlistJob(Job):
    work = "glossina.studies.village.run:write_shortlist"
    compiles = True
    inputs: ShortlistInputs


class StudyInputs(Record):
    village: VillageSettings
    transmission: TransmissionSettings


class StudyJob(Job):
    work = "glossina.studies.village.reporting:write_tables"
    compiles = True
    inputs: StudyInputs


class ComparisonJob(StudyJob):
    work = "glossina.studies.village.reporting:write_verdicts"


class PageJob(StudyJob):
    work = "glossina.studies.village.reporting:write_report"
    report: ReportSettings
