"""What a reader should know before trusting a zone's recommendation: found once, for the table and for the page."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from glossina.base.types import Array, Record

_MOST_EXTINCT_TOO_EARLY = 0.1
_MOSTLY_PRIOR = 0.7
"""The share of a posterior that its prior overlaps."""
_ENGLISH = {
    "note": "{text}",
    "misfit_active": "the model does not explain {year}: {observed} active cases where it expects {fitted}",
    "misfit_passive": "the model does not explain {year}: {observed} passive cases where it expects {fitted}",
    "record_not_followed": "hardly any run comes near the cases of {years}, so these were given less weight",
    "few_draws": "only {count} effective draws agree with the recent cases: raise projection.runs_per_draw",
    "not_converged": "{variant} fit not converged",
    "weights_unreliable": "variant weights unreliable",
    "too_early": "many runs lose the infection before the last real case, so P(EoT) may be too high",
    "doubt_whether": "whether to change at all is too close to call: {rival} is about as good",
    "doubt_how": "how to change is too close to call, but not whether: {rival} is about as good",
    "coverage_assumed": "vector-control coverage assumed",
    "coverage_below": "{strategy} is better if the {plan} plan covers under {percent}% of cases (a chance of {odds}%)",
    "coverage_above": "{strategy} is better if the {plan} plan covers over {percent}% of cases (a chance of {odds}%)",
    "inputs_assumed": "assumed: {columns}",
    "cases_left_out": "{cases} cases left out of the fit",
    "sparse": "only {points} data points where the paper asks for {needed}, and still mostly their prior: {parameters}",
    "active_unrecorded": "active cases not recorded in {years}",
    "passive_unrecorded": "passive cases not recorded in {years}",
    "no_plan": "the zone table has no {columns}, so the strategies with that vector control are left out",
    "no_clinics": "the zone table has no ps_clinics, so one clinic is costed",
    "population_undated": "the population has no year, so it is taken as that of {year}",
    "borrowed": "the DRC's values are assumed for {borrowed}: see assumptions.csv",
    "starts_in_past": "plans start in {year}, which is past: set projection.present",
    "years_filled": "{count} years before the present ({years}) were filled with assumed screening",
}


class Caution(Record):
    """The report has words for each `kind`, into which it puts the same `values`."""

    kind: str
    values: dict[str, Any]

    @classmethod
    def of(cls, kind: str, **values: Any) -> "Caution":
        return cls(kind=kind, values=values)

    def __str__(self) -> str:
        words = {name: ", ".join(each) if isinstance(each, list) else each for name, each in self.values.items()}
        # Cautions are joined by semicolons, and printed on one line.
        return " ".join(_ENGLISH[self.kind].format(**words).replace(";", ",").split())


def spans(years: Iterable[int]) -> str:
    """As in "2008-2010, 2013"."""
    ordered = np.array(sorted(years))
    runs = np.split(ordered, np.flatnonzero(np.diff(ordered) > 1) + 1)
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else f"{run[0]}" for run in runs)


def mostly_prior(posterior: Array, prior: Array) -> bool:
    """Judged on the prior's deciles, so that neither the scale nor a long tail matters."""
    decile = np.searchsorted(np.quantile(prior, np.arange(1, 10) / 10), posterior.ravel())
    return bool(np.minimum(np.bincount(decile, minlength=10) / decile.size, 0.1).sum() > _MOSTLY_PRIOR)


def of_results(
    fits: Mapping[str, Mapping[str, Any]], too_early: float, doubts: Sequence[Caution], coverage_assumed: bool
) -> list[Caution]:
    found = [Caution.of("not_converged", variant=name) for name, fit in fits.items() if fit["status"] != "converged"]
    if len(fits) > 1 and not all(fit["evidence_reliable"] for fit in fits.values()):
        found.append(Caution.of("weights_unreliable"))
    if too_early > _MOST_EXTINCT_TOO_EARLY:
        found.append(Caution.of("too_early"))
    found += doubts
    # An assumed coverage can decide against vector control as well as for it.
    if coverage_assumed:
        found.append(Caution.of("coverage_assumed"))
    return found
