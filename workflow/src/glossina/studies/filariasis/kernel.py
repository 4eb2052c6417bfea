"""TRANSFIL's month, for one population.

The work goes with the worms and not with the people. Only carriers, who have worms or microfilariae, are stepped. A
month's new worms are one Poisson count, shared out by bite risk and thinned by age and nets, which has the
distribution of a Poisson count for each person. Births and deaths do not depend on infection, so come from a calendar.

A random number is a hash of the population, the month, its purpose and the person. So a population has no generator
to carry, and its copies under different strategies meet the same luck.

Numba's cache does not see changes in other files: keep this one self-contained.
"""

import math

import numpy as np
from numba import njit

from glossina.base.types import Array

FIXED = np.dtype(
    [("key", "u8"), ("anopheles", "?"), ("binomial_killing", "?")]
    + [(name, "i8") for name in ("exposure_months", "sterile_months", "treatment_age", "prevalence_age")]
    + [(name, "f8") for name in ("total_risk", "worms_per_larva", "imported_worms", "worm_death", "mf_birth")]
    + [(name, "f8") for name in ("mf_death", "uptake_rate", "larvae_at_most", "larvae_at_most_with_nets")]
    + [(name, "f8") for name in ("worm_survival", "mf_survival")],
    align=True,
)
CLOCK = np.dtype(
    [(name, "i8") for name in ("month", "next_birth", "carriers", "review_month")]
    + [(name, "f8") for name in ("larvae", "importation", "prevalence_before")]
)
# A place keeps its bite risk and its net, and passes from each life to the next.
PLACE = np.dtype([("risk", "f8"), ("cumulative_share", "f8"), ("bites_with_nets", "f8")])
PERSON = np.dtype([(name, "i4") for name in ("life", "born", "slot", "lifetime_worms", "fertile_from", "imported_in")])
BIRTH = np.dtype([("month", "i4"), ("place", "i4")])
NEVER = -(2**30)
NO_SLOT = -1

# Rows of `carriers`, whose columns are slots.
MALES, FEMALES, MF, RISK, FERTILE_FROM, WHERE = range(6)
CARRIER_ROWS = 6
# Columns of `yearly`. The first two are of the ages that count towards prevalence.
YEARLY = ("people", "mf_positive", "lymphoedema", "hydrocele")

_U = np.uint64
_WORM_DEATHS, _ARRIVAL_COUNT, _ARRIVALS, _IMPORTS, _DOSES, _KILLS, _TESTS, _SAMPLES = range(8)
_REVIEW_MONTHS = 6
_LARGEST_MEAN = 500.0  # Of a Poisson count drawn in one piece: exp(-mean) must not underflow.


@njit(inline="always")
def _bits(stream: np.uint64, index: float) -> np.uint64:
    """Output `index` of SplitMix64 (Steele, Lea and Flood 2014)."""
    word = stream + _U(np.int64(index) + 1) * _U(0x9E3779B97F4A7C15)
    word = (word ^ (word >> _U(30))) * _U(0xBF58476D1CE4E5B9)
    word = (word ^ (word >> _U(27))) * _U(0x94D049BB133111EB)
    return word ^ (word >> _U(31))


@njit(inline="always")
def _stream(key: np.uint64, month: int, purpose: int) -> np.uint64:
    return _bits(_bits(key, purpose), month)


@njit(inline="always")
def _uniform(word: np.uint64, half: int = 0) -> float:
    """A word holds two uniforms, each strictly between 0 and 1."""
    return (np.int64((word >> _U(32 * half)) & _U(0xFFFFFFFF)) + 0.5) * 2.0**-32


@njit(cache=True, error_model="numpy")
def poisson(mean: float, word: np.uint64, half: int) -> int:
    """By inversion, so that a larger mean gives no smaller count. It is 0 if the uniform is above the mean."""
    count = 0
    while mean > 0:
        piece = min(mean, _LARGEST_MEAN)
        term, steps = math.exp(-piece), 0
        left = 1 - _uniform(word, half) - term
        while left > 0:
            steps += 1
            term *= piece / steps
            left -= term
        count, mean, word = count + steps, mean - piece, _bits(word, half)
    return count


@njit(inline="always")
def saturation(x: float) -> float:
    """1 - exp(-x) to 1e-13, by a series and six doublings: a call to the maths library would stop vectorisation."""
    y = (x if x < 40.0 else 40.0) * (1 / 64)
    share = y * (1 - y * (1 / 2 - y * (1 / 6 - y * (1 / 24 - y * (1 / 120 - y * (1 / 720 - y * (1 / 5040)))))))
    for _ in range(6):
        share *= 2 - share
    return share


@njit(inline="always")
def _enrol(clock: Array, places: Array, people: Array, carriers: Array, place: int) -> int:
    slot = people[place]["slot"] = clock[0]["carriers"]
    clock[0]["carriers"] += 1
    carriers[MALES, slot] = carriers[FEMALES, slot] = carriers[MF, slot] = 0
    carriers[RISK, slot], carriers[WHERE, slot] = places[place]["risk"], place
    carriers[FERTILE_FROM, slot] = people[place]["fertile_from"]
    return slot


@njit(inline="always")
def _release(clock: Array, people: Array, carriers: Array, slot: int) -> None:
    clock[0]["carriers"] -= 1
    last, place = clock[0]["carriers"], int(carriers[WHERE, slot])
    for row in range(CARRIER_ROWS):
        carriers[row, slot] = carriers[row, last]
    people[int(carriers[WHERE, last])]["slot"] = slot
    people[place]["slot"] = NO_SLOT


@njit(error_model="numpy")
def _worms_die(carriers: Array, count: int, rate: float, stream: np.uint64, at_risk: Array) -> None:
    """Counts may go below 0 until the month's new worms are added."""
    for slot in range(count):
        word = _bits(stream, carriers[WHERE, slot])
        at_risk[slot] = (_uniform(word, MALES) < rate * carriers[MALES, slot]) + 2 * (
            _uniform(word, FEMALES) < rate * carriers[FEMALES, slot]
        )
    # Listed without a branch, which would often be mispredicted.
    listed = count
    for slot in range(count):
        flags = at_risk[slot]
        at_risk[_U(listed)] = 2 * slot
        listed += flags & 1
        at_risk[_U(listed)] = 2 * slot + 1
        listed += flags >> 1
    for entry in range(count, listed):
        slot, sex = at_risk[entry] >> 1, at_risk[entry] & 1
        carriers[sex, slot] -= poisson(rate * carriers[sex, slot], _bits(stream, carriers[WHERE, slot]), sex)


@njit(error_model="numpy")
def _worms_arrive(fixed: Array, clock: Array, places: Array, guide: Array, people: Array, carriers: Array) -> None:
    rules, month = fixed[0], clock[0]["month"]
    mean = rules["worms_per_larva"] * clock[0]["larvae"] * rules["total_risk"]
    stream = _stream(rules["key"], month, _ARRIVALS)
    for arrival in range(poisson(mean, _stream(rules["key"], month, _ARRIVAL_COUNT), 0)):
        word = _bits(stream, arrival)
        share = _uniform(word, 1)
        place = guide[int(share * len(guide))]
        while places[place]["cumulative_share"] < share:
            place += 1
        person = people[place]
        exposure = min(month + 1 - person["born"], rules["exposure_months"])
        bites = places[place]["bites_with_nets"] if month >= 0 else 1.0
        if _uniform(word) * rules["exposure_months"] < exposure * bites and person["imported_in"] != month:
            slot = person["slot"]
            if slot == NO_SLOT:
                slot = _enrol(clock, places, people, carriers, place)
            carriers[word & _U(1), slot] += 1
            person["lifetime_worms"] += 1


@njit(error_model="numpy")
def _import_worms(fixed: Array, clock: Array, places: Array, people: Array, carriers: Array, chosen: Array) -> int:
    """Lists the places that import this month, and marks them so that no other worm arrives there."""
    month, rate, count = clock[0]["month"], clock[0]["importation"], 0
    stream, passed = _stream(fixed[0]["key"], month, _IMPORTS), 0.0
    while rate > 0:
        passed += np.floor(-math.log(_uniform(_bits(stream, count))) / rate) + 1
        if passed > len(people):
            break
        place = chosen[count] = int(passed) - 1
        people[place]["imported_in"] = month
        if people[place]["slot"] == NO_SLOT:
            _enrol(clock, places, people, carriers, place)
        count += 1
    return count


@njit(error_model="numpy")
def _breed(carriers: Array, count: int, month: int, birth: float, death: float) -> None:
    for slot in range(count):
        males, females = carriers[MALES, slot], carriers[FEMALES, slot]
        males, females = males if males > 0 else 0.0, females if females > 0 else 0.0
        fertile = (males > 0) & (carriers[FERTILE_FROM, slot] <= month)
        carriers[MALES, slot], carriers[FEMALES, slot] = males, females
        carriers[MF, slot] += (birth * females if fertile else 0.0) - death * carriers[MF, slot]


@njit(error_model="numpy", fastmath={"reassoc", "contract"})
def _uptake(carriers: Array, count: int, rate: float, anopheles: bool) -> float:
    total = 0.0
    for slot in range(count):
        share = saturation(rate * carriers[MF, slot])
        total += carriers[RISK, slot] * share * (share if anopheles else 1.0)
    return total


@njit(cache=True, error_model="numpy")
def tested(fixed: Array, clock: Array, people: Array, carriers: Array, age: int, antigen: bool) -> tuple[int, int]:
    """The number of people of at least `age` months, and how many of them would test positive now."""
    month, group, positive = clock[0]["month"], 0, 0
    stream = _stream(fixed[0]["key"], month, _TESTS)
    for place in range(len(people)):
        group += month - people[place]["born"] >= age
    for slot in range(clock[0]["carriers"]):
        if antigen:
            found = carriers[MALES, slot] + carriers[FEMALES, slot] > 0
        else:
            found = _uniform(_bits(stream, carriers[WHERE, slot])) < saturation(carriers[MF, slot])
        positive += found & (month - people[int(carriers[WHERE, slot])]["born"] >= age)
    return group, positive


@njit(cache=True, error_model="numpy")
def sampled(fixed: Array, clock: Array, age: int, group: int, positive: int, sizes: Array) -> Array:
    """The share positive in samples of rising sizes, without replacement. Each sample includes the smaller ones."""
    stream = _bits(_stream(fixed[0]["key"], clock[0]["month"], _SAMPLES), age)
    shares, drawn, found = np.zeros(len(sizes)), 0, 0
    for index, size in enumerate(sizes):
        while drawn < min(size, group):
            if _uniform(_bits(stream, drawn)) * (group - drawn) < positive - found:
                found += 1
            drawn += 1
        shares[index] = found / max(drawn, 1)
    return shares


@njit(error_model="numpy")
def _prevalence(fixed: Array, clock: Array, people: Array, carriers: Array) -> float:
    group, positive = tested(fixed, clock, people, carriers, fixed[0]["prevalence_age"], np.bool_(False))
    return positive / max(group, 1)


@njit(cache=True, error_model="numpy")
def record(fixed: Array, clock: Array, people: Array, carriers: Array, tolerated: Array, yearly: Array) -> None:
    """`tolerated` is, for each life, the lifetime worms beyond which it has lymphoedema and hydrocele."""
    row, lymphoedema, hydrocele = yearly[clock[0]["month"] // 12], 0, 0
    row[0], row[1] = tested(fixed, clock, people, carriers, fixed[0]["prevalence_age"], np.bool_(False))
    for place in range(len(people)):
        person = people[place]
        lymphoedema += person["lifetime_worms"] > tolerated[person["life"], 0]
        hydrocele += person["lifetime_worms"] > tolerated[person["life"], 1]
    row[2], row[3] = lymphoedema, hydrocele


@njit(cache=True, error_model="numpy")
def treat(fixed: Array, clock: Array, people: Array, carriers: Array, adherence: Array) -> None:
    """One round. `adherence` is each life's chance of taking it."""
    rules, month = fixed[0], clock[0]["month"]
    if clock[0]["importation"] > 0:
        clock[0]["prevalence_before"] = _prevalence(fixed, clock, people, carriers)
        clock[0]["review_month"] = month + _REVIEW_MONTHS
    doses, kills = _stream(rules["key"], month, _DOSES), _stream(rules["key"], month, _KILLS)
    fertile_from = month + rules["sterile_months"]
    for place in range(len(people)):
        person = people[place]
        takes = _uniform(_bits(doses, place)) < adherence[person["life"]]
        takes &= month - person["born"] >= rules["treatment_age"]
        person["fertile_from"] = fertile_from if takes else person["fertile_from"]
        slot = person["slot"]
        if takes & (slot != NO_SLOT):
            carriers[FERTILE_FROM, slot] = fertile_from
            carriers[MF, slot] *= rules["mf_survival"]
            for sex in range(2):
                if rules["binomial_killing"]:
                    stream, survivors = _bits(kills, place), 0
                    for worm in range(int(carriers[sex, slot])):
                        survivors += _uniform(_bits(stream, worm), sex) < rules["worm_survival"]
                    carriers[sex, slot] = survivors
                else:  # A product that is whole on paper must not round down.
                    carriers[sex, slot] = np.floor(rules["worm_survival"] * carriers[sex, slot] + 1e-9)


@njit(cache=True, error_model="numpy")
def advance(
    fixed: Array, clock: Array, places: Array, guide: Array, births: Array, people: Array, carriers: Array, until: int
) -> None:
    """`guide` holds the first place to look at for each equal stretch of the cumulative share of bites."""
    rules, now = fixed[0], clock[0]
    at_risk, importing = np.empty(3 * len(people) + 1, np.int32), np.empty(len(people), np.int32)
    for month in range(now["month"], until):
        deaths = _stream(rules["key"], month, _WORM_DEATHS)
        _worms_die(carriers, now["carriers"], rules["worm_death"], deaths, at_risk)
        imports = _import_worms(fixed, clock, places, people, carriers, importing)
        _worms_arrive(fixed, clock, places, guide, people, carriers)
        _breed(carriers, now["carriers"], month, rules["mf_birth"], rules["mf_death"])

        # Importation overrides all that, and death overrides importation.
        for entry in range(imports):
            person = people[importing[entry]]
            exposure = min((month + 1 - person["born"]) / rules["exposure_months"], 1.0)
            worms, slot = int(rules["imported_worms"] * exposure), person["slot"]
            carriers[MALES, slot], carriers[FEMALES, slot], carriers[MF, slot] = worms, worms, 0
            person["lifetime_worms"] += 2 * worms
        while now["next_birth"] < len(births) and births[now["next_birth"]]["month"] == month + 1:
            person = people[births[now["next_birth"]]["place"]]
            if person["slot"] != NO_SLOT:
                _release(clock, people, carriers, person["slot"])
            person["life"], person["born"] = now["next_birth"], month + 1
            person["lifetime_worms"], person["fertile_from"] = 0, NEVER
            now["next_birth"] += 1

        uptake = _uptake(carriers, now["carriers"], rules["uptake_rate"], rules["anopheles"]) / rules["total_risk"]
        now["larvae"] = uptake * (rules["larvae_at_most_with_nets"] if month >= 0 else rules["larvae_at_most"])
        now["month"] = month + 1
        if now["month"] == now["review_month"] and now["prevalence_before"] > 0:
            now["importation"] *= min(_prevalence(fixed, clock, people, carriers) / now["prevalence_before"], 1.0)
        if now["month"] % 12 == 0:
            for slot in range(now["carriers"] - 1, -1, -1):
                if carriers[MALES, slot] + carriers[FEMALES, slot] + carriers[MF, slot] == 0:
                    _release(clock, people, carriers, slot)
