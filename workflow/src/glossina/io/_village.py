"""The jobs of the village study, and the names of its files."""

from functools import cached_property
from pathlib import Path
from typing import Any

from glossina._base.errors import suggestion
from glossina._base.names import slug
from glossina._base.types import Record
from glossina.config import Config
from glossina.io._jobs import Job
from glossina.io._setup import Setup, layered_config
from glossina.report._settings import ReportSettings
from glossina.transmission._settings import TransmissionSettings
from glossina.village._inputs import GridInputs, ParameterInputs, Setting, ShortlistInputs
from glossina.village._settings import Village, VillageSettings

TABLES = ("strategies", "best", "best_by_coverage", "shortlist", "acceptability", "parameters")
FIGURES = ("net_benefit", "best", "shortlist")
_MODEL = ("kernel", "simulate", "search", "study", "value", "cube")
_MODEL_CODE = ("transmission/*.py", *(f"village/_{name}.py" for name in _MODEL))
_TABLE_CODE = ("cli/_village.py", "village/*.py", "decision/*.py", "io/_csv.py")
_PAGE_CODE = ("report/_village*.py", "report/_page.py", "report/_style.py", "report/_words.py", "report/web/kit/*")


class ParameterJob(Job):
    inputs: ParameterInputs


class GridJob(Job):
    inputs: GridInputs


class ShortlistJob(Job):
    inputs: ShortlistInputs


class StudyInputs(Record):
    village: VillageSettings
    transmission: TransmissionSettings


class StudyJob(Job):
    inputs: StudyInputs


class PageJob(StudyJob):
    report: ReportSettings


class Study:
    """A village goes by its population and start, as in "1000-endemic"."""

    def __init__(self, setup: Setup) -> None:
        self._setup, self._config = setup, setup.config.national
        self._settings = self._config.village
        self.villages = {village.name: village for village in self._settings.villages}

    @cached_property
    def _paper(self) -> Config:
        return layered_config().national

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
        paper = self._paper.village
        inputs = ParameterInputs(
            values=self._settings.parameters,
            calibration=self._settings.calibration,
            paper=self._setting(paper.villages[0], paper),
            valuation=paper.valuation,
        )
        return ParameterJob(inputs=inputs, **self._fields(*_MODEL_CODE))

    def grid_job(self, village: str) -> GridJob:
        settings = self._settings
        inputs = GridInputs(
            setting=self._setting(self.villages[village], settings),
            grid=settings.grid,
            search=settings.search,
            valuation=self._paper.village.valuation,
        )
        return GridJob(inputs=inputs, **self._fields(*_MODEL_CODE))

    def shortlist_job(self) -> ShortlistJob:
        settings = self._settings
        setting = self._setting(settings.villages[0], settings)
        inputs = ShortlistInputs(setting=setting, shortlist=settings.shortlist, runs=settings.shortlist_runs)
        return ShortlistJob(inputs=inputs, **self._fields(*_MODEL_CODE))

    def tables_job(self) -> StudyJob:
        return StudyJob(inputs=self._inputs, **self._fields(*_TABLE_CODE))

    def comparison_job(self) -> StudyJob:
        source = ("published/_village.py", "published/_verdicts.py", "io/_comparison.py")
        return StudyJob(inputs=self._inputs, **self._fields(*_TABLE_CODE, *source))

    def page_job(self) -> PageJob:
        fields = self._fields(*_TABLE_CODE, *_PAGE_CODE, "report/web/village/*")
        return PageJob(inputs=self._inputs, report=self._config.report, **fields)

    @property
    def _inputs(self) -> StudyInputs:
        return StudyInputs(village=self._settings, transmission=self._config.transmission)

    def _setting(self, village: Village, settings: VillageSettings) -> Setting:
        return Setting(village=village, course=settings.course(village), transmission=self._config.transmission)

    def _fields(self, *source: str) -> dict[str, Any]:
        # Only a posterior can bring synthetic data in. Its file says so, and each stage passes that on.
        return self._setup.job_fields(*source) | {"synthetic": False}
