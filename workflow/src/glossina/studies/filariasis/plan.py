"""The filariasis study's jobs, made from an analysis's config."""

import copy

from glossina.analysis.setup import Setup
from glossina.studies.filariasis.job import (
    BatchJob,
    ComparisonJob,
    InformationInputs,
    InformationJob,
    PageJob,
    ReachInputs,
    ReachJob,
    StudyJob,
)
from glossina.studies.filariasis.settings import (
    Batch,
    FilariasisSettings,
)


class Study:
    """A band goes by its ends, as in "5-10", and a batch by its band and its first population."""

    def __init__(self, setup: Setup) -> None:
        self._settings: FilariasisSettings = setup.config.study("filariasis")
        self._report = setup.config.national.report
        self._setup = copy.copy(setup)
        self._setup.synthetic = False  # The study reads no case data, real or synthetic.
        self.bands = {band.name: band for band in self._settings.bands}
        self.firsts = range(0, self._settings.populations, self._settings.populations_per_job)

    def reach_job(self, band: str) -> ReachJob:
        inputs = ReachInputs(band=self.bands[band], model=self._settings.model)
        return self._setup.job(ReachJob, inputs=inputs)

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
        return self._setup.job(BatchJob, inputs=inputs)

    def information_job(self, band: str) -> InformationJob:
        sections = {name: getattr(self._settings, name) for name in ("valuation", "comparator", "information")}
        inputs = InformationInputs(band=self.bands[band], **sections)
        return self._setup.job(InformationJob, inputs=inputs)

    def tables_job(self) -> StudyJob:
        return self._setup.job(StudyJob, inputs=self._settings)

    def comparison_job(self) -> ComparisonJob:
        return self._setup.job(ComparisonJob, inputs=self._settings)

    def page_job(self) -> PageJob:
        return self._setup.job(PageJob, inputs=self._settings, report=self._report)
