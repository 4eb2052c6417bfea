"""The jobs of the filariasis study, and the names of its files."""

from collections.abc import Callable
from typing import Any

from glossina._base.types import Record
from glossina.config import Config
from glossina.filariasis._settings import (
    Band,
    Batch,
    Comparison,
    FilariasisSettings,
    Information,
    Model,
    Valuation,
)
from glossina.io._jobs import Job
from glossina.report._settings import ReportSettings

TABLES = (
    *("strategies", "net_benefit", "b01-b03_elimination", "b04-b06_rounds", "b07-b08_net_benefit"),
    *("b09-b10_classification", "b11-b13_evsi"),
)
FIGURES = ("elimination", "rounds", "prevalence", "net_benefit", "evsi")
_MODEL_CODE = tuple(f"filariasis/_{name}.py" for name in ("kernel", "population", "baseline"))
_OWN_CODE = ("cli/_filariasis.py", "filariasis/*.py", "decision/*.py", "io/_csv.py")
_PAGE_CODE = ("report/_filariasis*.py", "report/_page.py", "report/_style.py", "report/_words.py")


class ReachInputs(Record):
    band: Band
    model: Model


class ReachJob(Job):
    inputs: ReachInputs


class BatchJob(Job):
    inputs: Batch


class InformationInputs(Record):
    band: Band
    valuation: Valuation
    comparator: Comparison
    information: Information


class InformationJob(Job):
    inputs: InformationInputs


class StudyJob(Job):
    inputs: FilariasisSettings


class PageJob(StudyJob):
    report: ReportSettings


class Study:
    """A band goes by its ends, as in "5-10", and a batch by its band and its first population."""

    def __init__(self, config: Config, job_fields: Callable[..., dict[str, Any]]) -> None:
        self._settings, self._report, self._job_fields = config.filariasis, config.report, job_fields
        self.bands = {band.name: band for band in self._settings.bands}
        self.firsts = range(0, self._settings.populations, self._settings.populations_per_job)

    def reach_job(self, band: str) -> ReachJob:
        inputs = ReachInputs(band=self.bands[band], model=self._settings.model)
        return ReachJob(inputs=inputs, **self._fields(*_MODEL_CODE))

    def batch_job(self, band: str, first: str) -> BatchJob:
        settings = self._settings
        inputs = Batch(
            band=self.bands[band],
            first=int(first),
            last=min(int(first) + settings.populations_per_job, settings.populations) - 1,
            model=settings.model,
            programme=settings.programme,
            discount_rate=settings.discount_rate,
        )
        source = (*_MODEL_CODE, "filariasis/_programme.py", "filariasis/_simulate.py")
        return BatchJob(inputs=inputs, **self._fields(*source))

    def information_job(self, band: str) -> InformationJob:
        sections = {name: getattr(self._settings, name) for name in ("valuation", "comparator", "information")}
        inputs = InformationInputs(band=self.bands[band], **sections)
        return InformationJob(inputs=inputs, **self._fields(*_OWN_CODE))

    def tables_job(self) -> StudyJob:
        return StudyJob(inputs=self._settings, **self._fields(*_OWN_CODE))

    def comparison_job(self) -> StudyJob:
        source = ("published/_filariasis.py", "published/_verdicts.py", "io/_comparison.py")
        return StudyJob(inputs=self._settings, **self._fields(*source))

    def page_job(self) -> PageJob:
        source = (*_PAGE_CODE, "report/web/kit/*", "report/web/filariasis/*")
        return PageJob(inputs=self._settings, report=self._report, **self._fields(*source))

    def _fields(self, *source: str) -> dict[str, Any]:
        # The study reads no case data, real or synthetic.
        return self._job_fields(*source) | {"synthetic": False}
