"""The jobs of the stages that follow the valuation. Light, since the Snakefile imports it."""

from glossina._base.types import Record
from glossina.decision._settings import DecisionSettings
from glossina.io._analysis import Analysis
from glossina.io._jobs import Job, ZoneEntry
from glossina.national._settings import BudgetSettings, InformationInputs, ObjectiveSettings

_TABLES = ("io/_csv.py", "io/_roster.py", "io/_national_tables.py", "io/_summary_tables.py")


class InformationJob(Job):
    inputs: InformationInputs


class RankInputs(Record):
    zones: tuple[ZoneEntry, ...]
    decision: DecisionSettings


class RankJob(Job):
    inputs: RankInputs


class BudgetInputs(RankInputs):
    budget: BudgetSettings


class BudgetJob(Job):
    inputs: BudgetInputs


class TotalsInputs(RankInputs):
    objectives: ObjectiveSettings


class TotalsJob(Job):
    inputs: TotalsInputs


def information_job(analysis: Analysis, zone: str) -> InformationJob:
    config = analysis.config.national
    inputs = InformationInputs(
        comparator=analysis.zones[zone].comparator,
        decision=config.decision,
        curves=config.national.curves,
        screening_survey=config.national.screening_survey,
        animal_survey=config.national.animal_survey,
    )
    source = ("decision/*.py", "national/_information.py", "national/_samples.py", "national/_surveys.py")
    return InformationJob(inputs=inputs, **analysis.job_fields(*source, "io/_information.py"))


def rank_job(analysis: Analysis) -> RankJob:
    inputs = RankInputs(zones=analysis.entries, decision=analysis.config.national.decision)
    return RankJob(inputs=inputs, **analysis.job_fields("io/_ranking.py", *_TABLES))


def budget_job(analysis: Analysis) -> BudgetJob:
    config = analysis.config.national
    inputs = BudgetInputs(zones=analysis.entries, decision=config.decision, budget=config.national.budget)
    source = ("decision/*.py", "national/_budget.py", "national/_objectives.py", "io/_budget.py", *_TABLES)
    return BudgetJob(inputs=inputs, **analysis.job_fields(*source))


def totals_job(analysis: Analysis) -> TotalsJob:
    config = analysis.config.national
    inputs = TotalsInputs(zones=analysis.entries, decision=config.decision, objectives=config.national.objectives)
    source = ("economics/*.py", "national/_objectives.py", "national/_statistics.py", "national/_totals.py")
    return TotalsJob(inputs=inputs, **analysis.job_fields(*source, "io/_totals.py", *_TABLES))
