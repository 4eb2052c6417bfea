"""TRANSFIL as its equations are written, in plain NumPy: the yardstick for the compiled model's results and speed."""

import numpy as np

from glossina.base.random import Streams
from glossina.studies.filariasis.population import Population
from helpers import config

BITES, MU, GAMMA, TAU, KAPPA, PSI1 = 10, 0.0104, 0.1, 0.00167, 4.395, 0.414
ESTABLISHED = PSI1 * 0.32 * 0.00275
# Vector, V/H and k; then the mean and SD of mf prevalence in months 0 and 60 over 10 runs of the NTD Modelling
# Consortium's C++ program, with the defaults of `plain` below.
CPP = {
    ("anopheles", 60, 0.2): [(0.538, 0.011), (0.312, 0.009)],
    ("anopheles", 30, 0.05): [(0.224, 0.012), (0.129, 0.010)],
    ("culex", 10, 0.3): [(0.034, 0.009), (0.0056, 0.0016)],
}


def plain(vector, ratio, k, seed, people=2000, burn_in=100, importation=1e-4, nets=0.0, killing="floor"):
    """Five yearly rounds at 65%. In months 0 and 60: mf, antigen, worms, larvae, lymphoedema and hydrocele."""
    rng = np.random.default_rng(seed)
    risk = rng.gamma(k, 1 / k, people)
    age = np.floor(-np.log1p(rng.random(people) * np.expm1(-1200 * TAU)) / TAU)
    worms, mf, lifetime = np.zeros((2, people), int), np.zeros(people), np.zeros(people)
    since_dose, under_net, larvae = np.full(people, np.inf), np.arange(people) < nets * people, 5.0

    def traits(n):
        male = rng.random(n) < 0.5
        return rng.beta(0.65 * 7 / 3, 0.35 * 7 / 3, n), rng.gamma(0.02, 50, n), male * rng.gamma(0.71, 1 / 0.71, n)

    def prevalence():
        return np.mean((rng.random(people) < 1 - np.exp(-mf))[age >= 60])

    def observed():
        antigen = np.mean(worms.any(axis=0)[age >= 60])
        return [prevalence(), antigen, worms.sum() / people, larvae, *np.mean(own[1:] * lifetime > 11.3, axis=1)]

    own, results, before = np.array(traits(people)), [], 0
    for month in range(-12 * burn_in, 60):
        if month == 0:
            results.append(observed())
        if month >= 0 and month % 12 == 0:
            before = prevalence()
            dosed = (rng.random(people) < own[0]) & (age >= 60)
            left = worms[:, dosed]
            worms[:, dosed] = left * 65 // 100 if killing == "floor" else rng.binomial(left, 0.65)
            mf[dosed] *= 0.01
            since_dose[dosed] = 0
        if month >= 0 and month % 12 == 6 and before:
            importation *= min(prevalence() / before, 1)

        age += 1
        covered = nets if month >= 0 else 0
        exposure = 0.5 * BITES * ratio * np.minimum(age / 108, 1) * ESTABLISHED
        new = rng.poisson(exposure * risk * np.where(under_net & (month >= 0), 0.03, 1) * larvae, (2, people))
        worms = np.maximum(worms + new - rng.poisson(MU * worms), 0)
        mf += np.where((worms[0] > 0) & (since_dose >= 9), worms[1], 0) - GAMMA * mf
        since_dose += 1
        imports = rng.random(people) < 1 - np.exp(-importation)
        new[:, imports] = worms[:, imports] = np.floor(exposure[imports] * 10 / MU)
        mf[imports] = 0
        lifetime += new.sum(axis=0)
        dead = (rng.random(people) < 1 - np.exp(-TAU)) | (age >= 1200)
        age[dead], worms[:, dead], mf[dead], lifetime[dead], since_dose[dead] = 0, 0, 0, 0, np.inf
        own[:, dead] = traits(dead.sum())

        uptake = KAPPA * (1 - np.exp(-0.055 * mf / KAPPA)) ** (2 if vector == "anopheles" else 1)
        larvae = BITES * 0.37 * (1 - 0.97 * covered) * (risk @ uptake / risk.sum())
        larvae /= 5 + 0.41 * BITES * covered + BITES * PSI1
    return np.array([*results, observed()])


def model_of(vector="culex", people=2000, burn_in=100, importation=1e-4, nets=0.0, killing="floor"):
    model = {"people": people, "burn_in_years": burn_in, "importation": importation, "biology": {"vector": vector}}
    model |= {"nets": {"coverage": nets}, "drug": {"worm_killing": killing}, "horizon_years": 5}
    small = {"programme": {"sample_sizes": 10}, "comparator": {"sample_size": 10}}
    return config(filariasis={"model": model} | small).national.filariasis.model


def compiled(model, ratio, k, seed):
    """The same as `plain`, by the product."""
    population = Population(model, k, ratio, Streams(seed)).burn_in()
    adherence, results = population.adherence(0.65, 0.3), []
    for year in range(6):
        population.advance(12 * year)
        if year in (0, 5):
            prevalences = [population.prevalence(test=test) for test in ("mf", "antigen")]
            worms = population.infection[:2].sum() / model.people
            results.append([*prevalences, worms, population.larvae, *population.yearly[year, 2:] / model.people])
        population.treat(adherence)
    return np.array(results)
