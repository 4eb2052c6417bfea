"""The study's cube: its bands side by side, and the words for each variable."""

import numpy as np
import xarray as xr

from glossina.files.cubes import CubeFormat
from glossina.studies.filariasis.settings import FilariasisSettings
from glossina.studies.filariasis.value import summary, valued

_DOLLARS, _SHARE = "US dollars", "1"
FILARIASIS = CubeFormat("filariasis", 1)
_WORDS = {
    "band": ("Band of mf prevalence before treatment", _SHARE),
    "band_lower": ("Lowest baseline mf prevalence of the band", _SHARE),
    "band_upper": ("Baseline mf prevalence below which the band lies", _SHARE),
    "population": ("Number of the simulated population in its band", _SHARE),
    "coverage": ("Mean share of eligible people who take a round", _SHARE),
    "survey_age": ("Youngest age surveyed", "year"),
    "sample_size": ("People in a survey", "people"),
    "threshold": ("Prevalence below which a survey passes", _SHARE),
    "year": ("Time since the first round", "year"),
    "course": ("What the surveys led to", _SHARE),
    "wtp_daly": ("Willingness to pay for a DALY averted", _DOLLARS),
    "wtp_elimination": ("Willingness to pay for a percentage point of the chance of elimination", _DOLLARS),
    "estimator": ("Estimator of the value of a survey", _SHARE),
    "price": ("Value of a DALY: as the config states it, or that at which the choice is in balance", _SHARE),
    "valued": ("Outcomes that count towards a cloud's class", _SHARE),
    "training_share": ("Share of the clouds that train the classifier", _SHARE),
    "bite_aggregation": ("Shape k of the gamma distribution of bite risk", _SHARE),
    "vector_host_ratio": ("Mosquitoes per person", _SHARE),
    "adherence_correlation": ("Correlation between a person's rounds", _SHARE),
    "baseline_prevalence": ("Mf prevalence before treatment", _SHARE),
    "draws": ("Populations burnt in to find this one", _SHARE),
    "first_survey_group": ("People in the age group on the day of the first survey", "people"),
    "first_survey_positive": ("People in the age group who would test positive that day", "people"),
    "rounds": ("Rounds of mass treatment", _SHARE),
    "surveys": ("Surveys", _SHARE),
    "discounted_rounds": ("Discounted rounds of mass treatment", _SHARE),
    "discounted_surveys": ("Discounted surveys", _SHARE),
    "path": ("0: no survey failed; 1: one failed, but none after a pass; 2: one failed after a pass", _SHARE),
    "stopped": ("1 if the last pass came before the horizon", _SHARE),
    "final_mf": ("Mf prevalence at the horizon, all ages", _SHARE),
    "final_antigen": ("Antigen prevalence at the horizon, all ages", _SHARE),
    "lymphoedema_years_averted": ("Discounted years with lymphoedema, fewer than at baseline", "person-year"),
    "hydrocele_years_averted": ("Discounted years with hydrocele, fewer than at baseline", "person-year"),
    "total_people": ("People who count towards prevalence, summed over populations", "people"),
    "total_mf_positive": ("Of those, the mf-positive", "people"),
    "total_lymphoedema": ("People with lymphoedema, summed over populations", "people"),
    "total_hydrocele": ("People with hydrocele, summed over populations", "people"),
    "cost": ("Discounted cost of rounds and surveys", _DOLLARS),
    "dalys_averted": ("Discounted DALYs averted, against the baseline burden", "DALY"),
    "eliminated": ("1 if infection is eliminated at the horizon", _SHARE),
    "p_elimination": ("Probability of elimination at the horizon", _SHARE),
    "p_elimination_lower": ("Lower end of its 95% confidence interval", _SHARE),
    "p_elimination_upper": ("Upper end of its 95% confidence interval", _SHARE),
    "course_share": ("Share of populations that take the course", _SHARE),
    "mf_prevalence": ("Mf prevalence before the year's round, over all populations", _SHARE),
    "lymphoedema_cases": ("Mean number of people with lymphoedema", "people"),
    "hydrocele_cases": ("Mean number of people with hydrocele", "people"),
    "einmb": ("Expected incremental net benefit, against the comparator at the same coverage", _DOLLARS),
    "p_optimal": ("Share of populations in which this is the best of the thresholds", _SHARE),
    "optimal": ("1 for the threshold with the highest expected net benefit", _SHARE),
    "evsi": ("Value of an extra survey, for a whole population", _DOLLARS),
    "evsi_wtp_daly": ("Willingness to pay for a DALY at which the survey is valued", _DOLLARS),
    "evpi": ("Value of knowing the outcome, for a whole population", _DOLLARS),
    "classification_error": ("Share of held-out clouds that are misclassified", _SHARE),
    "majority_error": ("Error of always guessing the commoner class", _SHARE),
    "accuracy_change": ("Change in the classifier's accuracy on bootstrap samples", _SHARE),
}


def study_cube(runs: list[xr.Dataset], information: list[xr.Dataset], settings: FilariasisSettings) -> xr.Dataset:
    """Both lists are in the order of the bands."""
    bands = []
    for band, own, of_surveys in zip(settings.bands, runs, information, strict=True):
        own = valued(own, settings.valuation)
        own = own.assign(summary(own, settings.comparator)).assign(of_surveys)
        own = own.drop_vars([name for name in own.data_vars if str(name).startswith("total_")])
        bands.append(own.assign(cost=own["cost"].astype(np.float32), band_lower=band.lower, band_upper=band.upper))
    cube = xr.concat(bands, "band", data_vars="all", join="exact")
    return described(cube.assign_coords(band=[band.label for band in settings.bands]))


def described(cube: xr.Dataset) -> xr.Dataset:
    cube = cube.drop_attrs()
    for name, variable in cube.variables.items():
        stem = str(name).removesuffix("_se")
        long_name, units = _WORDS[stem.removeprefix("mean_")]
        long_name += ", mean" * stem.startswith("mean_") + ": Monte Carlo error" * (stem != name)
        variable.attrs = {"long_name": long_name, "units": units}
    return cube
