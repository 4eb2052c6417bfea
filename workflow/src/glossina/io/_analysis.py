"""An analysis folder, read and checked whole before any job starts."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from glossina._base.documents import Document
from glossina._base.errors import suggestion
from glossina._base.names import slug
from glossina.config import Config, LayeredConfig
from glossina.economics._value import ValueInputs
from glossina.fitting._data import AnnualData, FitInputs
from glossina.io import _bundled
from glossina.io._annual_table import AnnualTable
from glossina.io._jobs import FitJob, ProjectJob, SummaryInputs, SummaryJob, ValueJob, ZoneEntry, code_checksum
from glossina.io._yaml import read_document
from glossina.io._zone_table import ZoneTable
from glossina.projection._inputs import ProjectionInputs
from glossina.projection._strategies import head_counts, status_quo, strategies_of
from glossina.projection._zone import Zone

CONFIG_FILE = Path("config/config.yaml")


def layered_config(user: Sequence[Document] = ()) -> LayeredConfig:
    presets = {path.stem: read_document(path) for path in _bundled.PRESETS.glob("*.yaml")}
    sections = [read_document(path).values for path in sorted(_bundled.DEFAULTS.glob("*.yaml"))]
    defaults = Document("the defaults", {key: value for section in sections for key, value in section.items()})
    return LayeredConfig(defaults, presets, user)


def fit_inputs(zone: Zone, data: AnnualData, config: Config) -> FitInputs:
    return FitInputs(
        zone=zone.zone,
        population=zone.population_in(config.transmission.reference_year, config.transmission),
        data=data,
        vector_control=zone.past_control,
        transmission=config.transmission,
        settings=config.fit,
    )


class Analysis:
    def __init__(self, folder: Path, config_files: Sequence[Path] = (), overrides: Mapping[str, Any] = {}) -> None:
        own = [folder / CONFIG_FILE] if (folder / CONFIG_FILE).exists() else []
        documents = [read_document(path) for path in [*own, *config_files]]
        self.config = layered_config(documents + ([Document("--config", dict(overrides))] if overrides else []))
        data = self.config.national.data
        self.zone_table = ZoneTable(folder / Path(data.zones).expanduser() if data.zones else _bundled.ZONES)
        self.annual = AnnualTable(folder / Path(data.annual).expanduser() if data.annual else _bundled.EXAMPLE_ANNUAL)
        if data.annual:  # The example may well have zones that a user's zone table leaves out.
            self.annual.check_against(self.zone_table.zones)
        self.synthetic = self.annual.synthetic or data.synthetic
        self._check_areas()
        self._check_present()
        self.zones = {key: ZonePlan(self.zone_table.zones[key], self) for key in self._chosen()}

    @property
    def fitted(self) -> list[str]:
        return [key for key, plan in self.zones.items() if plan.fit.variants]

    def fitted_with(self, variants: Sequence[str]) -> list[str]:
        return [key for key, plan in self.zones.items() if plan.fit.variants == tuple(variants)]

    def job_fields(self, *source: str) -> dict[str, Any]:
        """`source` are globs, in the package, of the code that the job's result depends on."""
        return {"seed": self.config.national.seed, "synthetic": self.synthetic, "code": code_checksum(source)}

    @property
    def entries(self) -> tuple[ZoneEntry, ...]:
        return tuple(plan.entry for plan in self.zones.values())

    @property
    def summary_job(self) -> SummaryJob:
        inputs = SummaryInputs(zones=self.entries, settings=self.config.national.decision)
        source = ("decision/*.py", "fitting/_ensemble.py", "io/_csv.py", "io/_summary*.py")
        return SummaryJob(inputs=inputs, **self.job_fields(*source))

    def _chosen(self) -> list[str]:
        names, zones = self.config.national.zones, self.zone_table.zones
        if [slug(name) for name in names] == ["all"]:
            return sorted(zones)
        for name in names:
            if slug(name) not in zones:
                hint = suggestion(name, [zone.zone for zone in zones.values()])
                raise self.config.complaint(
                    ("zones",), f'has "{name}"; expected zones of the zone table, or all.{hint}'
                )
        return sorted({slug(name) for name in names})

    def _check_areas(self) -> None:
        zones = self.zone_table.zones.values()
        examples = {name: zone for zone in zones for name in (zone.coordination, zone.zone)}
        by_slug = {slug(name): zone for name, zone in examples.items()}
        for name in self.config.user_areas:
            if slug(name) in by_slug:
                self.config.for_zone(by_slug[slug(name)].coordination, by_slug[slug(name)].zone)
            elif name not in layered_config().national.areas:
                problem = (
                    f"is not known; expected a zone or coordination of the zone table.{suggestion(name, examples)}"
                )
                raise self.config.complaint(("areas", name), problem)
        # A misspelt coordination would otherwise lose its priors and history in silence.
        areas = self.config.national.areas
        known = {slug(name) for name in areas}
        for zone in zones:
            if slug(zone.coordination) not in known:
                expected = "one of the DRC's, or one listed under areas in the config"
                hint = suggestion(zone.coordination, areas)
                raise self.zone_table.complaint(
                    zone, f'coordination is "{zone.coordination}"; expected {expected}.{hint}'
                )

    def _check_present(self) -> None:
        present, last = self.config.national.projection.present, self.annual.years[-1]
        if present <= last:
            problem = (
                f"is {present}; expected a year after the data, which reach {last} in {self.annual.last_row.place}."
            )
            raise self.config.complaint(("projection", "present"), problem)


class ZonePlan:
    """The jobs of one zone."""

    def __init__(self, zone: Zone, analysis: Analysis) -> None:
        self.zone, self._analysis = zone, analysis
        self.config = analysis.config.for_zone(zone.coordination, zone.zone)
        self.fit = fit_inputs(zone, analysis.annual.of(zone.zone), self.config)
        settings = self.config.projection

        source = settings.screening_numbers
        from_zone_table = source == "zone_table" or (source == "auto" and analysis.annual.synthetic)
        head_count_columns = ("as_mean_people_per_year", "as_intensified_people_per_year")
        for column in head_count_columns if from_zone_table else ():
            if getattr(zone, column) is None:
                problem = f"{column} is empty; expected a head count, or projection.screening_numbers: data."
                raise analysis.zone_table.complaint(zone, problem)
        self._assumed = tuple(name for name in zone.assumed if from_zone_table or name not in head_count_columns)
        screened = head_counts(zone, self.fit, settings, from_zone_table)
        self.projection = ProjectionInputs(
            fit=self.fit,
            mean_screened=screened["mean"],
            strategies=strategies_of(zone, screened, settings),
            settings=settings,
        )
        self.comparator = self._comparator()

    def _comparator(self) -> str:
        names, settings = [strategy.name for strategy in self.projection.strategies], self.config.projection
        passive = bool(self.fit.history.has_passive_screening(settings.present))
        name = self.config.decision.comparator or status_quo(self.zone, passive, settings)
        if name is None or name not in names:
            found = f'is "{name}"' if name else "is not set, and no strategy is the status quo"
            problem = f"{found}; expected a strategy of {self.zone.zone}: {', '.join(names) or 'it has none'}."
            raise self._analysis.config.complaint(("decision", "comparator"), problem + suggestion(name or "", names))
        return name

    @property
    def fit_job(self) -> FitJob:
        return FitJob(
            inputs=self.fit, **self._analysis.job_fields("transmission/*.py", "fitting/*.py", "inference/*.py")
        )

    @property
    def project_job(self) -> ProjectJob:
        return ProjectJob(
            inputs=self.projection, **self._analysis.job_fields("transmission/*.py", "fitting/*.py", "projection/*.py")
        )

    @property
    def value_job(self) -> ValueJob:
        economics, decision = self.config.economics, self.config.decision
        wanted = {
            "horizons": tuple(sorted({*economics.horizons, decision.horizon})),
            "discount_rates": tuple(sorted({*economics.discount_rates, decision.discount_rate})),
        }
        settings = economics.model_copy(update=wanted)
        inputs = ValueInputs(population=self.zone.population, clinics=self.zone.ps_clinics, settings=settings)
        return ValueJob(inputs=inputs, **self._analysis.job_fields("economics/*.py"))

    @cached_property
    def entry(self) -> ZoneEntry:
        reasons = {variant: self.fit.why_not_fitted(variant) for variant in self.fit.settings.variants}
        return ZoneEntry(
            zone=self.zone.zone,
            coordination=self.zone.coordination,
            fitted=self.fit.variants,
            skipped={variant: reason for variant, reason in reasons.items() if reason},
            cases_left_out=self.fit.cases_left_out,
            last_passive_case=self.fit.last_passive_case,
            comparator=self.comparator,
            assumed=self._assumed,
        )
