"""The main page."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import xarray as xr

from glossina.appraisal.terms import DecisionSettings
from glossina.report.looks import looks
from glossina.report.page import Page
from glossina.report.settings import ReportSettings
from glossina.report.words import INDEX, Language, gap_sentences, say, terms_sentence

_SCRIPTS = (
    *("choice", "budget", "names", "cautions", "totals", "advice"),
    *("map", "years", "information", "country"),
    *("projections", "value", "fit", "zone", "page"),
)


def threshold_grid(settings: ReportSettings, decision: DecisionSettings) -> dict[str, list[float]]:
    return {
        "daly": sorted({0.0, decision.wtp_daly, *settings.wtp_daly}),
        "eot": sorted({0.0, decision.wtp_eot, *settings.wtp_eot}),
    }


def index_page(
    country: xr.Dataset, content: Mapping[str, Any], decision: DecisionSettings, language: Language, synthetic: bool
) -> Page:
    """`content` is the page's data, less what the country cube's labels give."""
    labels = {"horizons": "horizon", "rates": "discount_rate", "years": "year", "strategies": "strategy"}
    data: dict[str, Any] = {
        key: country[name].to_numpy() if name in country.coords else [] for key, name in labels.items()
    }
    data["strategies"] = {name: asdict(look) for name, look in looks(data["strategies"]).items()}
    summary = _summary(country, decision, language)
    analysed = bool(country.sizes["zone"])
    return Page("index", INDEX, data | dict(content), synthetic, _SCRIPTS, language, plots=analysed, summary=summary)


def _summary(country: xr.Dataset, decision: DecisionSettings, language: Language) -> list[str]:
    lines = [say(language, "nothing_analysed")]
    if country.sizes["zone"]:
        lines = [terms_sentence(language, decision.model_dump()), say(language, "plain_summary")]
        for name, look in looks(country["strategy"].to_numpy()).items():
            chosen = country["zone"].to_numpy()[country["recommended"].sel(strategy=name).to_numpy()]
            if len(chosen):
                lines.append(say(language, "about_place", place=look.label[language], text=", ".join(chosen) + "."))
    return lines + gap_sentences(language, country.attrs)
