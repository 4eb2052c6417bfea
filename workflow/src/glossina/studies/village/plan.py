"""The village study's jobs, made from an analysis's config."""

from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from glossina.analysis.setup import Setup, layered_config
from glossina.base.errors import suggestion
from glossina.base.job import Job
from glossina.base.names import slug
from glossina.studies.village.inputs import GridInputs, ParameterInputs, Setting, ShortlistInputs
from glossina.studies.village.job import (
    ComparisonJob,
    GridJob,
    PageJob,
    ParameterJob,
    ShortlistJob,
    StudyInputs,
    StudyJob,
)
from glossina.studies.village.settings import Village, VillageSettings

_J = TypeVar("_J", bound=Job)


class Study:
    """A village goes by its population and start, as in "1000-endemic"."""

    def __init__(self, setup: Setup) -> None:
        self._setup, self._config = setup, setup.config.national
        self._settings = setup.config.study("village")
        self.villages = {village.name: village for village in self._settings.villages}

    @cached_property
    def _paper(self) -> VillageSettings:
        return layered_config().study("village")

    def posterior(self) -> list[str]:
        """The file, if one is asked for. A zone's is made by the main job's rules, where it is not there yet."""
        name, setup = self._settings.posterior, self._setup
        if name is None:
            return []
        if name.lower().endswith(".nc"):
            if setup.path(name).is_file():
                return [str(Path(name).expanduser())]
            problem = "there is no such file; expected a zone's posterior_humans.nc, or its name."
        elif slug(name) in setup.chosen:
            return [f"results/zones/{slug(name)}/posterior_humans.nc"]
        elif slug(name) in setup.zone_table.zones:
            problem = "that zone is not analysed; expected it under zones as well."
        else:
            hint = suggestion(name, [zone.zone for zone in setup.zone_table.zones.values()])
            problem = f"there is no such zone; expected a zone's name, or its posterior_humans.nc.{hint}"
        raise setup.config.complaint(("village", "posterior"), f'is "{name}", but {problem}')

    def parameter_job(self) -> ParameterJob:
        paper = self._paper
        inputs = ParameterInputs(
            values=self._settings.parameters,
            calibration=self._settings.calibration,
            paper=self._setting(paper.villages[0], paper),
            valuation=paper.valuation,
        )
        return self._job(ParameterJob, inputs=inputs)

    def grid_job(self, village: str) -> GridJob:
        settings = self._settings
        inputs = GridInputs(
            setting=self._setting(self.villages[village], settings),
            grid=settings.grid,
            search=settings.search,
            valuation=self._paper.valuation,
        )
        return self._job(GridJob, inputs=inputs)

    def shortlist_job(self) -> ShortlistJob:
        settings = self._settings
        setting = self._setting(settings.villages[0], settings)
        inputs = ShortlistInputs(setting=setting, shortlist=settings.shortlist, runs=settings.shortlist_runs)
        return self._job(ShortlistJob, inputs=inputs)

    def tables_job(self) -> StudyJob:
        return self._job(StudyJob, inputs=self._inputs)

    def comparison_job(self) -> ComparisonJob:
        return self._job(ComparisonJob, inputs=self._inputs)

    def page_job(self) -> PageJob:
        return self._job(PageJob, inputs=self._inputs, report=self._config.report)

    @property
    def _inputs(self) -> StudyInputs:
        return StudyInputs(village=self._settings, transmission=self._config.transmission)

    def _setting(self, village: Village, settings: VillageSettings) -> Setting:
        return Setting(village=village, course=settings.course(village), transmission=self._config.transmission)

    def _job(self, kind: type[_J], **fields: Any) -> _J:
        # Only a posterior can bring synthetic data in. Its file says so, and each stage passes that on.
        return self._setup.job(kind, synthetic=False, **fields)
