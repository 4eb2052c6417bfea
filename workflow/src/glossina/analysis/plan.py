"""An analysis folder with its case data, read and checked whole before any zone's job starts."""

import copy
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from glossina.analysis.assumptions import borrowed_from_drc, input_cautions, why_skipped
from glossina.analysis.config import Config
from glossina.analysis.setup import Setup, layered_config
from glossina.analysis.strategy_notes import strategy_notes
from glossina.appraisal.cautions import Caution
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.job import SummaryInputs, SummaryJob
from glossina.base import bundled
from glossina.base.documents import Document
from glossina.base.errors import suggestion
from glossina.base.names import slug
from glossina.economics.job import ValueJob
from glossina.economics.settings import ValueInputs
from glossina.extraction.control_plans import with_control_plans
from glossina.fitting.data import FitInputs
from glossina.fitting.job import FitJob
from glossina.projection.coverage import recent_cases
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.job import ProjectJob
from glossina.projection.strategies import coverage_of, head_counts, means_of, status_quo, strategies_of
from glossina.transmission.variants import Variant
from glossina.zones.annual_data import AnnualData
from glossina.zones.annual_table import AnnualTable
from glossina.zones.reading import AS_WRITTEN
from glossina.zones.zone import Zone
from glossina.zones.zone_names import ListedNames

EXTRACTED_FOLDER = Path("results/data")


def fit_inputs(zone: Zone, data: AnnualData, config: Config) -> FitInputs:
    return FitInputs(
        zone=zone.zone,
        population=zone.population_in(config.transmission.reference_year, config.transmission),
        data=data,
        vector_control=zone.past_control,
        transmission=config.transmission,
        settings=config.fit,
    )


@cache
def _papers_threshold() -> dict[Variant, int]:
    return layered_config().national.fit.least_data_points


class Plan(Setup):
    """`extracted` is the folder that extraction wrote. `failures` says, by zone, why a job of that zone failed."""

    whole = True
    """Whether the chosen zones are all that the config was written for."""

    def __init__(
        self,
        folder: Path,
        layers: Sequence[Document] = (),
        overrides: Mapping[str, Any] = {},
        extracted: Path | None = None,
        failures: Mapping[str, str] = {},
    ) -> None:
        super().__init__(folder, layers, overrides)
        data, self._zones = self.config.national.data, self.zone_table.zones
        self.extracted = None if data.annual else extracted or (folder / EXTRACTED_FOLDER if data.atlas else None)
        own_table = self.path(data.annual) if data.annual else bundled.EXAMPLE_ANNUAL
        self.annual_path = self.extracted / "annual.csv" if self.extracted else own_table
        names = ListedNames(self._zones, self.path(data.aliases) if data.aliases else None) if data.annual else None
        self.annual = AnnualTable(self.annual_path, data, names, data if data.annual else AS_WRITTEN)
        if self.extracted and data.rivers:  # The example's rivers are schematic, so it keeps the published lengths.
            self._zones = with_control_plans(self._zones, self.extracted / "control_plans.csv")
        if data.annual or data.atlas:  # The example may well have zones that a user's zone table leaves out.
            self.annual.check_against(self._zones)
        self.synthetic |= self.annual.synthetic
        self._plan(failures)

    def with_settings(self, values: Mapping[str, Any]) -> "Plan":
        """The same tables, under the defaults and `values` in place of the user's config."""
        other = copy.copy(self)
        other.config = layered_config([Document("the published settings", dict(values))])
        other.chosen = other._chosen()
        other._plan({})
        return other

    def _plan(self, failures: Mapping[str, str]) -> None:
        years = self.annual.years
        self.data_years = range(years.start, min(self.config.national.data.last_year or years[-1], years[-1]) + 1)
        self.config = self.config.following_data(self.data_years.stop - 1)
        self._check_years()
        self.notes = strategy_notes(self.config, [self._zones[key] for key in self.chosen], whole=self.whole)
        self.zones = {key: ZonePlan(self._zones[key], self, failures.get(key)) for key in self.chosen}

    @property
    def fitted(self) -> list[str]:
        """The zones that have results."""
        return [key for key, plan in self.zones.items() if plan.entry.fitted]

    def data_of(self, zone: str) -> AnnualData:
        return self.annual.of(zone).until(self.data_years.stop - 1)

    @property
    def entries(self) -> tuple[ZoneEntry, ...]:
        return tuple(plan.entry for plan in self.zones.values())

    @property
    def summary_job(self) -> SummaryJob:
        inputs = SummaryInputs(zones=self.entries, settings=self.config.national.decision)
        return self.job(SummaryJob, inputs=inputs)

    def _check_years(self) -> None:
        present, last, years = self.config.national.projection.present, self.data_years.stop - 1, self.annual.years
        if last < years[0]:
            problem = f"is {last}; expected a year of the data, from {years[0]} to {years[-1]}."
            raise self.config.complaint(("data", "last_year"), problem)
        if present <= last:
            source = self.annual.last_row.place if last == years[-1] else "data.last_year"
            problem = f"is {present}; expected a year after the data, which reach {last} in {source}."
            raise self.config.complaint(("projection", "present"), problem)


class ZonePlan:
    """The jobs of one zone."""

    def __init__(self, zone: Zone, analysis: Plan, failure: str | None) -> None:
        self._analysis, self._failure = analysis, failure
        self.config = analysis.config.for_zone(zone.coordination, zone.zone)
        zone = self.config.projection.zone_table.laid_over(zone)
        if zone.population_year is None:
            dated = {"population_year": analysis.data_years[-1], "lacking": (*zone.lacking, "population_year")}
            zone = zone.model_copy(update=dated)
        self.zone = zone
        self.fit = fit_inputs(zone, analysis.data_of(zone.zone), self.config)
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
        cases = recent_cases(self.fit)
        self.means = means_of(zone, self.config.transmission, settings, screened, cases)
        self.projection = ProjectionInputs(
            fit=self.fit,
            mean_screened=screened["mean"],
            strategies=strategies_of(self.means, settings),
            coverage=coverage_of(zone, cases, settings),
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
        return self._analysis.job(FitJob, inputs=self.fit)

    @property
    def project_job(self) -> ProjectJob:
        return self._analysis.job(ProjectJob, inputs=self.projection)

    @property
    def value_job(self) -> ValueJob:
        economics, decision = self.config.economics, self.config.decision
        wanted = {
            "horizons": tuple(sorted({*economics.horizons, decision.horizon})),
            "discount_rates": tuple(sorted({*economics.discount_rates, decision.discount_rate})),
        }
        settings = economics.model_copy(update=wanted)
        inputs = ValueInputs(population=self.zone.population, clinics=self.zone.ps_clinics, settings=settings)
        return self._analysis.job(ValueJob, inputs=inputs)

    @cached_property
    def entry(self) -> ZoneEntry:
        reasons = {variant: self.fit.why_not_fitted(variant) for variant in self.fit.settings.variants}
        coded = {variant: why_skipped(self.fit, variant) for variant, reason in reasons.items() if reason}
        urban = {slug(name) for name in self.config.extraction.urban_zones}
        if self._analysis.extracts and slug(self.zone.zone) in urban and not self.fit.variants:
            reasons = dict.fromkeys(reasons, "it is listed in extraction.urban_zones")
            coded = dict.fromkeys(reasons, Caution.of("urban"))
        zone = self.zone.model_copy(update={"assumed": self._assumed})
        borrowed = borrowed_from_drc(zone, self.fit, self.config, self._analysis.config)
        needed = max((_papers_threshold()[variant] for variant in self.fit.variants), default=0)
        return ZoneEntry(
            zone=self.zone.zone,
            coordination=self.zone.coordination,
            fitted=() if self._failure else self.fit.variants,
            skipped={variant: reason for variant, reason in reasons.items() if reason},
            reasons=coded,
            cases_left_out=self.fit.cases_left_out,
            last_passive_case=self.fit.last_passive_case,
            comparator=self.comparator,
            cautions=tuple(input_cautions(zone, self.fit, self.config, borrowed, self._analysis.synthetic)),
            sparse=(self.fit.data_points, needed) if self.fit.data_points < needed else None,
            borrowed=borrowed,
            failure=self._failure,
        )
