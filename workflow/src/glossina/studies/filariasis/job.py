"""The jobs of the filariasis study, and the names of its files."""

from glossina.base.job import Job
from glossina.base.types import Record
from glossina.report.settings import ReportSettings
from glossina.studies.filariasis.settings import (
    Band,
    Batch,
    Comparison,
    FilariasisSettings,
    Information,
    Model,
    Valuation,
)

TABLES = (
    *("strategies", "net_benefit", "b01-b03_elimination", "b04-b06_rounds", "b07-b08_net_benefit"),
    *("b09-b10_classification", "b11-b13_evsi"),
)
FIGURES = ("elimination", "rounds", "prevalence", "net_benefit", "evsi")


class ReachInputs(Record):
    band: Band
    model: Model


class ReachJob(Job):
    work = "glossina.studies.filariasis.run:write_reach"
    compiles = True
    inputs: ReachInputs


class BatchJob(Job):
    work = "glossina.studies.filariasis.run:write_batch"
    compiles = True
    inputs: Batch


class InformationInputs(Record):
    band: Band
    valuation: Valuation
    comparator: Comparison
    information: Information


class InformationJob(Job):
    work = "glossina.studies.filariasis.reporting:write_information"
    compiles = True
    inputs: InformationInputs


class StudyJob(Job):
    work = "glossina.studies.filariasis.reporting:write_tables"
    compiles = True
    inputs: FilariasisSettings


class ComparisonJob(StudyJob):
    work = "glossina.studies.filariasis.reporting:write_verdicts"


class PageJob(StudyJob):
    work = "glossina.studies.filariasis.reporting:write_report"
    report: ReportSettings
