"""`glossina.Analysis`: an analysis folder's zones from Python, through the workflow's own jobs."""

import logging
import sys
import time
import warnings
from collections.abc import Iterator, Mapping
from contextlib import chdir, contextmanager
from copy import deepcopy
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from threadpoolctl import threadpool_limits  # type: ignore[import-untyped]

from glossina.analysis.caches import use_processor_cache
from glossina.analysis.own_strategies import with_own_strategies
from glossina.analysis.plan import Plan, ZonePlan
from glossina.analysis.setup import CONFIG_FILE, Setup
from glossina.analysis.standalone import is_current, standalone_analysis
from glossina.appraisal.samples import decision_samples
from glossina.base.documents import Document
from glossina.base.errors import InputError, suggestion
from glossina.base.job import Files
from glossina.base.names import slug
from glossina.base.random import Streams
from glossina.economics.cubes import OUTCOMES
from glossina.economics.value import value
from glossina.files.cubes import CubeFormat, load_tree, stamped
from glossina.fitting.cubes import POSTERIOR
from glossina.projection.cubes import PROJECTION

Strategies = Mapping[str, Mapping[str, Any]]
_SOURCES = ("active", "passive")
_STAGES = ("glossina.analysis", "glossina.fitting", "glossina.projection")
_log = logging.getLogger(__name__)


class Analysis:
    """The analysis in `folder`, with `config` laid over its own. It reads the folder anew at each call.

    Results that the workflow stored are used if they are current. Others are computed in memory, and nothing is
    written. `strategies` are written as in the config, and replace all of the zone's own but its comparator.
    """

    def __init__(
        self, folder: str | Path = ".", config: Mapping[str, Any] | None = None, *, progress: bool = True
    ) -> None:
        self._folder, self._progress = Path(folder).expanduser().resolve(), progress
        if not any((self._folder / name).is_file() for name in (CONFIG_FILE, "Snakefile")):
            raise InputError(f"{folder}: it has no {CONFIG_FILE}; expected a folder that `glossina init` made.")
        if not isinstance(config, Mapping | None):
            raise InputError(f"config is {config!r}; expected a dictionary, with the keys of {CONFIG_FILE}.")
        self._layers = [Document("config", _plain(config))] if config else []
        self._fits: dict[str, dict[str, xr.DataTree]] = {}
        self._last_valued: dict[str, xr.Dataset] = {}
        if "numba" not in sys.modules:
            use_processor_cache()
        with chdir(self._folder):
            Setup(Path(), self._layers)  # So that a bad config is refused now.

    def __repr__(self) -> str:
        return f"Analysis({str(self._folder)!r})"

    def fit(self, zone: str) -> dict[str, xr.DataTree]:
        """The ArviZ groups of each variant that the zone has the data for."""
        with self._at_work():
            fits = deepcopy(self._fitted(self._zone(zone)))
        if doubtful := [variant for variant, fit in fits.items() if fit.attrs["status"] != "converged"]:
            warnings.warn(f"{zone}: the fit of {' and '.join(doubtful)} has not converged.", stacklevel=2)
        return fits

    def project(self, zone: str, strategies: Strategies | None = None) -> xr.Dataset:
        """The zone's runs, as in projection.nc."""
        with self._at_work():
            return _with_warnings(self._projected(self._zone(zone, strategies)))

    def value(self, zone: str | xr.Dataset, strategies: Strategies | None = None) -> xr.Dataset:
        """Costs, DALYs, drugs and tests, as in outcomes.nc: of a zone, or of runs that `project` gave."""
        with self._at_work():
            if not isinstance(zone, xr.Dataset):
                return _with_warnings(self._valued(self._zone(zone, strategies)).copy(deep=True))
            if zone.attrs.get("format") != "glossina-projection" or strategies is not None:
                raise InputError("expected a zone's name, or a projection without `strategies`: it has its own.")
            return _with_warnings(_outcomes(self._zone(zone.attrs["zone"]).plan, zone))

    def samples(self, zone: str, strategies: Strategies | None = None) -> xr.Dataset:
        """`cost`, `dalys` and `eliminated` over (strategy, run), on the decision's terms, for `glossina.decision`."""
        with self._at_work():
            own = self._zone(zone, strategies)
            outcomes, terms = _with_warnings(self._valued(own)), own.plan.config.decision
        kept = ("zone", "fit_status", "synthetic_data", "warning")
        about = {name: outcomes.attrs[name] for name in kept if name in outcomes.attrs}
        about |= terms.model_dump(include={"horizon", "discount_rate", "eot_year"})
        return decision_samples(outcomes, terms).copy(deep=True).assign_attrs(about, comparator=own.plan.comparator)

    def table(self, name: str) -> pd.DataFrame:
        """One of results/tables/, as the workflow last wrote it. It warns if the zones' results are out of date."""
        stored = {path.stem: path for path in sorted((self._folder / "results" / "tables").glob("*.csv"))}
        if (path := stored.get(name.removesuffix(".csv"))) is None:
            expected = f"one of {', '.join(stored)}" if stored else "`glossina run` to have written the tables"
            raise InputError(f'there is no table "{name}"; expected {expected}.{suggestion(name, stored)}')
        with self._at_work():
            if "recommendations" in stored and not self._still_holds(_read_table(stored["recommendations"])):
                warnings.warn(f"{path.name} was made with other settings, data or code than these.", stacklevel=2)
        return _read_table(path)

    def _plan(self, zones: list[str]) -> Plan:
        return standalone_analysis(Path(), {}, [*self._layers, Document("the call", {"zones": zones})])

    def _zone(self, zone: str, strategies: Strategies | None = None) -> "_Zone":
        if not isinstance(zone, str) or slug(zone) == "all":
            raise InputError(f"zone is {zone!r}; expected the name of one zone.")
        analysis = self._plan([zone])
        (plan,) = analysis.zones.values()
        if not plan.fit.variants:
            raise InputError(f"{plan.zone.zone} cannot be fitted: {next(iter(plan.entry.skipped.values()))}.")
        if strategies is not None:
            return _Zone(with_own_strategies(plan, _plain(strategies)))
        for note in analysis.notes:
            warnings.warn(note, stacklevel=3)
        return _Zone(plan)

    def _fitted(self, zone: "_Zone") -> dict[str, xr.DataTree]:
        job = zone.plan.fit_job
        if zone.current_stages() >= 1:
            return {each: zone.load(f"posterior_{each}.nc", POSTERIOR) for each in job.inputs.variants}
        if (key := job.model_dump_json()) not in self._fits:
            import pytensor

            from glossina.fitting.fit import fit

            # As in the workflow's job: that sampler compiles nothing.
            with pytensor.config.change_flags(**{"cxx": ""} if job.inputs.settings.sampler == "batched" else {}):
                fits = {str(each): fit(job.inputs, each, Streams(job.seed)) for each in job.inputs.variants}
            self._fits[key] = {name: stamped(each, POSTERIOR, job, job.inputs, {}) for name, each in fits.items()}
        return self._fits[key]

    def _projected(self, zone: "_Zone") -> xr.Dataset:
        from glossina.projection.project import project

        if zone.current_stages() >= 2:
            return zone.load("projection.nc", PROJECTION).to_dataset()
        job = zone.plan.project_job
        runs = project(job.inputs, self._fitted(zone), Streams(job.seed))
        return stamped(runs, PROJECTION, job, job.inputs, {}).to_dataset()

    def _valued(self, zone: "_Zone") -> xr.Dataset:
        if zone.current_stages() >= 3:
            return zone.load("outcomes.nc", OUTCOMES).to_dataset()
        key = zone.plan.project_job.model_dump_json() + zone.plan.value_job.model_dump_json()
        if key not in self._last_valued:
            self._last_valued = {key: _outcomes(zone.plan, self._projected(zone))}
        return self._last_valued[key]

    def _still_holds(self, recommendations: pd.DataFrame) -> bool:
        made = recommendations.dropna(subset="strategy").set_index("zone")
        try:
            plans = self._plan(made.index.tolist()).zones.values() if len(made) else ()
        except InputError:
            return False
        for plan in plans:
            terms = plan.config.decision.model_dump() | {"comparator": plan.comparator}
            row = made.loc[plan.zone.zone] if plan.zone.zone in made.index else {}
            if any(row.get(key, now) != now for key, now in terms.items()) or _Zone(plan).current_stages() < 3:
                return False
        return True

    @contextmanager
    def _at_work(self) -> Iterator[None]:
        """In the folder and on one thread, as jobs are: sums in another order give other numbers."""
        logger, handler = logging.getLogger("glossina"), _Progress()
        level = logger.level
        if self._progress:
            logger.addHandler(handler)
            logger.setLevel(min(logger.getEffectiveLevel(), logging.INFO))
        try:
            with chdir(self._folder), threadpool_limits(1):
                yield
        finally:
            logger.removeHandler(handler)
            logger.setLevel(level)


@dataclass(frozen=True)
class _Zone:
    plan: ZonePlan

    @property
    def folder(self) -> Path:
        return Path("results/zones", slug(self.plan.zone.zone))

    def current_stages(self) -> int:
        """How many of the fit, the projection and the valuation are stored as they would be made now."""
        plan, before = self.plan, tuple[Path, ...]()
        names = [f"posterior_{variant}.nc" for variant in plan.fit.variants], ["projection.nc"], ["outcomes.nc"]
        for done, (job, own) in enumerate(zip((plan.fit_job, plan.project_job, plan.value_job), names, strict=True)):
            if not is_current(job, Files(before, before := tuple(self.folder / name for name in own))):
                return done
        return len(names)

    def load(self, name: str, kind: CubeFormat) -> xr.DataTree:
        return load_tree(self.folder / name, kind)


class _Progress(logging.Handler):
    """Plain lines, which a terminal, a notebook and a log all show alike."""

    def __init__(self) -> None:
        super().__init__()
        self._started = time.time()

    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno > logging.INFO or record.name.startswith(_STAGES):
            print(f"[{record.created - self._started:3.0f} s] {record.getMessage()}", file=sys.stderr, flush=True)


def _outcomes(plan: ZonePlan, runs: xr.Dataset) -> xr.Dataset:
    job, years = plan.value_job, plan.config.projection.years
    if runs["year"].to_numpy().tolist() != list(years):
        raise InputError(f"the projection has other years than this analysis; expected {years[0]} to {years[-1]}.")
    if "strategy" not in runs.dims or "run" not in runs.dims:
        raise InputError("the projection lacks a dimension; expected strategy and run. Select with a list to keep one.")
    _log.info("%s: valuing", plan.zone.zone)
    return stamped(value(runs, job.inputs, Streams(job.seed)), OUTCOMES, job, job.inputs, {}).to_dataset()


def _with_warnings(cube: xr.Dataset) -> xr.Dataset:
    """The doubts that the workflow would print beside the zone's recommendation."""
    doubts = {
        "the fit has not converged": cube.attrs["fit_status"] != "converged",
        "the model does not explain the recent counts": any(cube[f"misfit_{each}"].any() for each in _SOURCES),
        "few posterior draws agree with the recent counts": cube["few_draws"].item(),
    }
    for doubt in filter(doubts.get, doubts):
        warnings.warn(f"{cube.attrs['zone']}: {doubt}.", stacklevel=3)
    return cube


def _read_table(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, keep_default_na=False, na_values=[""])


def _plain(node: Any) -> Any:
    """As a config file would hold it."""
    if isinstance(node, Mapping):
        return {_plain(key): _plain(each) for key, each in node.items()}
    if isinstance(node, list | tuple | range | np.ndarray):
        return [_plain(each) for each in node]
    return node.item() if isinstance(node, np.generic) else str(node) if isinstance(node, Path) else node
