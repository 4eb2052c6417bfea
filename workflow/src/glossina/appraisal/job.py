"""The jobs that follow the valuation. Light, since the Snakefile imports it."""

from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.settings import BudgetSettings, InformationInputs, ObjectiveSettings
from glossina.appraisal.terms import DecisionSettings
from glossina.base.job import FolderJob, Job
from glossina.base.types import Record


class InformationJob(Job):
    work = "glossina.appraisal.information_file:write_information"
    short = True
    inputs: InformationInputs


class AppraiseInputs(Record):
    entry: ZoneEntry
    settings: DecisionSettings


class AppraiseJob(Job):
    work = "glossina.appraisal.zone_summary:appraise_zone"
    short = True
    inputs: AppraiseInputs


class SummaryInputs(Record):
    zones: tuple[ZoneEntry, ...]
    settings: DecisionSettings


class SummaryJob(FolderJob):
    work = "glossina.appraisal.summary:summarise"
    inputs: SummaryInputs

    @property
    def always_due(self) -> str:
        return "" if any(entry.fitted for entry in self.inputs.zones) else "no zone can be analysed"


class RankInputs(Record):
    zones: tuple[ZoneEntry, ...]
    decision: DecisionSettings


class RankJob(FolderJob):
    work = "glossina.appraisal.ranking:write_ranking"
    inputs: RankInputs


class BudgetInputs(RankInputs):
    budget: BudgetSettings


class BudgetJob(FolderJob):
    work = "glossina.appraisal.budget_files:write_budget"
    inputs: BudgetInputs


class TotalsInputs(RankInputs):
    objectives: ObjectiveSettings
    has_budget: bool = True
    """Without one, the totals need not wait for the budget's job."""


class TotalsJob(FolderJob):
    work = "glossina.appraisal.totals_files:write_totals"
    inputs: TotalsInputs
