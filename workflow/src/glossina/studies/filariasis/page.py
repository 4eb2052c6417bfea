"""The filariasis study's page. It holds means and covariances, so that any willingness to pay has an answer."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import xarray as xr

from glossina.report.page import Page
from glossina.report.words import LANGUAGES, Language, read_words
from glossina.studies.filariasis.settings import FilariasisSettings
from glossina.studies.filariasis.value import increments

WEB = Path(__file__).parent / "web"

# The order in which page.js indexes every array.
_DIMS = (
    *("band", "price", "valued", "coverage", "survey_age", "sample_size", "threshold"),
    *("estimator", "training_share", "course", "year"),
)
_SHOWN = (
    *("p_elimination", "p_elimination_lower", "p_elimination_upper", "mean_rounds", "mean_surveys", "mean_stopped"),
    *("mean_cost", "mean_dalys_averted", "course_share", "mf_prevalence", "evsi", "evsi_se", "evsi_wtp_daly"),
    *("classification_error", "majority_error", "band_lower", "band_upper"),
)


def page(cube: xr.Dataset, settings: FilariasisSettings, verdicts: Mapping[str, int], language: Language) -> Page:
    changes = increments(cube, settings.comparator).to_dataarray("outcome")
    changes = changes.transpose("band", "coverage", "survey_age", "sample_size", "threshold", "outcome", "draw")
    flat = changes.to_numpy().reshape(*changes.shape[:4], -1, changes.sizes["draw"])
    centred = flat - flat.mean(-1, keepdims=True)
    data = {
        "levels": {dim: cube[dim] for dim in _DIMS},
        **{name: cube[name].transpose(*_DIMS, missing_dims="ignore") for name in _SHOWN},
        # From the comparator; the last axis is cost, DALYs and elimination of each threshold in turn.
        "change": flat.mean(-1),
        "covariance": centred @ np.swapaxes(centred, -1, -2) / (flat.shape[-1] * (flat.shape[-1] - 1)),
        "own_ratios": [band.vector_host_ratio and band.vector_host_ratio.support for band in settings.bands],
        "ratios": settings.model.vector_host_ratio.support,
        "settings": settings.model_dump(),
        "verdicts": verdicts,
    }
    summary = read_words(WEB)["summary"][LANGUAGES.index(language)]
    return Page("filariasis", WEB, data, synthetic=False, language=language, summary=[summary])
