"""What a header of a table of samples means, in English or French."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

MEASURES = ("cost", "effect", "eliminated")
ROLES = ("draw", "run", "chain", "strategy", *MEASURES, "weight", "synthetic_data")
ROW_RANK = 12
"""From here on, a name for draws, such as `id`, may just number the rows."""


@dataclass(frozen=True)
class Meaning:
    role: str
    rank: int = 0
    """Of two headers for one role, the lower is read."""
    gain: bool | None = None
    """Whether more of an effect is better, if its name says."""
    relative: bool = False
    """It is a difference from a comparator."""


def _named(role: str, *ranks: str, gain: bool | None = None) -> dict[str, Meaning]:
    return {name: Meaning(role, 2 * rank, gain) for rank, names in enumerate(ranks) for name in names.split()}


_NAMES = {
    **_named(
        "draw",
        "draw",
        "draws tirage",
        "sample samples sim nsim simulation echantillon",
        "iter iteration trial realisation realization",
        "",
        "",
        "index id",
    ),
    **_named("run", "run", "rep replicate replication repetition replique"),
    **_named("chain", "chain chaine"),
    **_named(
        "strategy",
        "strategy strategie",
        "strategies strategynames",
        "intervention interventions treatment traitement arm bras option alternative trt policy politique",
        "scenario",
    ),
    **_named("cost", "cost", "costs cout couts", "", "c"),
    **_named("effect", "dalys", "daly avci", gain=False),
    **_named("effect", "", "", "qaly qalys qale avaq", gain=True),
    **_named("effect", "", "", "", "", "effect effects effectiveness eff effet effets efficacite", "", "e"),
    **_named("effect", "", "", "", "", "", "ly lys lyg lifeyears anneesvie utility utilities utilite", gain=True),
    **_named("effect", *[""] * 7, "cases cas deaths deces infections yll ylls", gain=False),
    **_named("eliminated", "eliminated", "elimine"),
    **_named("weight", "weight weights poids ponderation", "wt", "logweight logweights logw"),
    **_named("synthetic_data", "syntheticdata"),
    "ic": Meaning("cost", 20, relative=True),
    "surcout": Meaning("cost", 20, relative=True),
    "ie": Meaning("effect", 28, relative=True),
}


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_FILLERS = _set("de des du d la le l en of in nom name nombre nbre nb number no n")
_NUMBERING = _set("id num numero idx index psa mc label")
_OF_DRAWS = _set("importance sample sampling draw tirage posterior likelihood norm normalised normalized normalise")
_NEUTRAL = _set(
    "total totals totale totaux tot mean average avg expected moyen moyens moyenne moyennes discounted disc"
    " undiscounted actualise actualises actualisees usd us eur gbp cad aud cdf fcfa xaf xof dollars euros"
)
_DIFFERENCE = _set(
    "inc incr incremental incrementaux incrementiel delta δ diff difference differentiel differentiels extra additional"
    " additionnel additionnels supplementaire supplementaires"
)
_AVERTED = _set("averted avoided prevented saved evite evites evitee evitees")
_GAINED = _set("gain gains gained gagne gagnes gagnee gagnees")
_LOST = _set("lost loss losses perdu perdus perdue perdues perte pertes")
_QUALIFIERS = _NEUTRAL | _DIFFERENCE | _AVERTED | _GAINED | _LOST
_SPREAD = _set("sd se std var variance lower upper lo hi lci uci ci per par")
_GENERIC = _set("effect effects effectiveness effet effets efficacite health outcome")
_DERIVED = _DIFFERENCE | _set("vs versus minus moins total mean average moyenne")
_GROUPS = _set(
    "group groups grp subgroup subgroups groupe groupes sousgroupe stratum strata strate scenario cohort cohorte"
)
_SETTINGS = _set("dr discount actualisation horizon zone perspective wtp age")
_PARTS = _set("year annee cycle time month mois state etat category categorie component composante patient item poste")
_WORD = re.compile(r"[A-Z]?[a-z]+(?![a-z])|[A-Z]+s?(?![a-z])|\d+|[^\W\d_A-Za-z]+")
_EDGES = " _.-:/|,"


def _spans(header: str) -> list[tuple[str, int, int]]:
    """Each word without case or accents, and where it is. `CostA`, `cost_a` and `cost.A` have the same."""
    bare = "".join(unicodedata.normalize("NFD", letter)[0] for letter in header)
    return [(word[0].casefold(), *word.span()) for word in _WORD.finditer(bare)]


def words(header: str) -> list[str]:
    return [word for word, _, _ in _spans(unicodedata.normalize("NFC", header))]


@lru_cache(maxsize=4096)
def meaning(header: str) -> Meaning | None:
    """Only of a name that is known. A near one will not do, since `qalys` is near `dalys`."""
    if header.startswith(("-", "\u2212")):
        return None
    found = [word for word in words(header) if word not in _FILLERS]
    if (plain := _NAMES.get("".join(found))) and plain.role not in MEASURES:
        return replace(plain, rank=max(plain.rank, found != words(header)))
    weight = _NAMES.get("".join(word for word in found if word not in _OF_DRAWS))
    if weight and weight.role == "weight":
        return replace(weight, rank=weight.rank + 1)
    label = _NAMES.get("".join(word for word in found if word not in _NUMBERING))
    if label and label.role not in MEASURES:
        return replace(label, rank=label.rank + 3)
    measure = _measure(found)
    return measure and replace(measure, rank=max(measure.rank, found != words(header)))


def _measure(found: Sequence[str]) -> Meaning | None:
    own, said = [word for word in found if word not in _QUALIFIERS], set(found)
    unit = _NAMES.get("".join(word for word in own if word not in _GENERIC))  # As in "Effect (QALYs)"
    base = _NAMES.get("".join(own)) or (unit if unit and unit.gain is not None else None)
    if base is None or base.role not in MEASURES or (base == _NAMES["cases"] and not said & _AVERTED):
        return None
    rank, gain, relative = base.rank + 3 * bool(said & _QUALIFIERS), base.gain, base.relative
    if turned := said & (_AVERTED | _GAINED | _LOST):
        # Costs saved, DALYs gained and QALYs averted are read either way, so they are left to the user.
        if base.role != "effect" or len(turned) > 1 or (turned & _GAINED and gain is False):
            return None
        if turned & _AVERTED and gain is True and "saved" not in turned:
            return None
        rank, gain, relative = rank + 3, not turned & _LOST, not turned & _LOST
    if said & _DIFFERENCE:
        rank, relative = rank + 20, True
    return Meaning(base.role, rank, gain, relative)


def of_strategy(header: str) -> tuple[Meaning, str] | None:
    """The measure and the strategy in a header such as `cost_usual` or `New drug (QALYs)`."""
    header = unicodedata.normalize("NFC", header)
    spans = _spans(header)
    found = [word for word, _, _ in spans]
    if _SPREAD.intersection(found) or _measure(found):
        return None
    readings = []
    for size in range(len(spans) - 1, 0, -1):
        readings += [(found[:size], header[spans[size - 1][2] :]), (found[-size:], header[: spans[-size][1]])]
    # A whole word counts before a letter: in `C_cost`, C is the strategy.
    for own, rest in sorted(readings, key=lambda reading: len("".join(reading[0])) == 1):
        if measure := _measure(own):
            name = re.sub(r"^[)\]]|[(\[]$|\(?[$€£]\)?", "", rest.strip(_EDGES)).strip(_EDGES)
            return measure, name[1:-1] if re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", name) else name
    return None


def in_title(title: str) -> Meaning | None:
    """The one measure that the name of a file or sheet has, as in `psa_dalys_averted`."""
    found = words(title)
    measures = [word for word in found if len(word) > 2 and _measure([word])]
    return _measure(found) or _measure([*measures, *(_AVERTED | _LOST).intersection(found)])


def may_be_derived(strategy: str) -> bool:
    """Whether a "strategy" may be the difference between two, or the total or mean of all."""
    return bool(_DERIVED.intersection(words(strategy))) or " - " in strategy


def is_derived(strategy: str) -> bool:
    return bool(found := set(words(strategy))) and found <= _DERIVED - {"mean", "extra", "additional"}


def may_weigh(header: str) -> bool:
    return bool({"weight", "weights", "wt", "poids", "ponderation"}.intersection(words(header)))


def names_groups(header: str) -> bool:
    return bool(_GROUPS.intersection(words(header)))


def names_a_setting(header: str) -> bool:
    return bool((_GROUPS | _SETTINGS).intersection(words(header)))


def names_parts(header: str) -> bool:
    """Whether its rows are likely to be parts of one total, as years or kinds of cost are."""
    return bool(_PARTS.intersection(words(header))) and not names_a_setting(header)
