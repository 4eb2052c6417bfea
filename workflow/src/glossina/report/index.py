"""The main page."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

import pandas as pd
import xarray as xr

from glossina.report.looks import Look, looks
from glossina.report.page import Page
from glossina.report.words import INDEX, Language, gap_sentences, say, terms_sentence

SCRIPTS = (
    *("choice", "verdicts", "budget", "names", "cautions", "totals", "sentences", "advice", "settings", "status"),
    *("map", "years", "information", "country"),
    *("projections", "value", "fit", "zone", "sketches", "brief", "page"),
)


def index_page(
    country: xr.Dataset, content: Mapping[str, Any], recommendations: pd.DataFrame, language: Language, synthetic: bool
) -> Page:
    """`content` is the page's data, less what the country cube's labels give."""
    labels = {"horizons": "horizon", "rates": "discount_rate", "years": "year", "strategies": "strategy"}
    data: dict[str, Any] = {
        key: country[name].to_numpy() if name in country.coords else [] for key, name in labels.items()
    }
    styles = looks(data["strategies"], country)
    data |= {"strategies": {name: asdict(look) for name, look in styles.items()}, **content}
    analysed = bool(country.sizes["zone"])
    summary = [*_in_text(data, recommendations, styles, language)] if analysed else [say(language, "nothing_analysed")]
    summary += gap_sentences(language, country.attrs)
    return Page("index", INDEX, data, synthetic, SCRIPTS, language, plots=analysed, summary=summary)


def _in_text(
    data: Mapping[str, Any], recommendations: pd.DataFrame, styles: Mapping[str, Look], language: Language
) -> Iterator[str]:
    """For a viewer that runs no scripts."""
    yield say(language, "dateline", day=data["date"], last=data["settings"]["last_year"], start=data["years"][0])
    yield terms_sentence(language, data["settings"])
    yield say(language, "plain_summary")
    for row in recommendations.dropna(subset="strategy").itertuples():
        text = f"{styles[row.strategy].label[language]}. {say(language, f'kind_{row.advice}')}."
        yield say(language, "about_place", place=row.zone, text=text)
