import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from glossina.transmission import tsetse as _tsetse
from glossina.transmission.equilibrium import equilibrium
from glossina.transmission.history import History
from glossina.transmission.ode import advance_year, solve, state_entering
from glossina.transmission.parameters import Parameters, hosts
from glossina.transmission.settings import VectorControl
from helpers import CASES, ORDINARY, REFERENCE, config, defaults, scenario

FIXED = defaults().transmission
parameter_sets = st.fixed_dictionaries(
    {
        "R0": st.floats(1.0001, 5),
        "r": st.floats(1, 30),
        "k1": st.floats(0.3, 0.995),
        "gamma_pre": st.floats(5e-4, 2e-2),
        "f_A": st.floats(0, 0.91),
        "k_A": st.floats(0.05, 200),
    }
).map(lambda values: Parameters.of(ORDINARY | values))


def slopes(y, sets, x, eta, gamma, f_t=0.0):
    """The equations as printed, with every fly compartment. The last three entries are running sums."""
    host = hosts(sets, x)
    k, f, m_eff = host.size[:, 0], host.bite_share[:, 0], host.m_eff[0]
    e_a, i_a, p, s, g, e1, e2, e3, i_v = y[8:17]
    h = x.alpha * m_eff * f * i_v / k
    humans, new = [], 0
    for j in range(2):
        e, i1, i2, r = y[4 * j : 4 * j + 4]
        new += k[j] * h[j] * (1 - e - i1 - i2 - r)
        humans += [
            h[j] * (1 - e - i1 - i2 - r) - (x.sigma_H + x.mu_H) * e,
            x.sigma_H * e - (x.phi + eta + x.mu_H) * i1,
            x.phi * i1 - (gamma + x.mu_H) * i2,
            eta * i1 + gamma * i2 - (x.omega + x.mu_H) * r,
        ]
    infective = x.p_V * (f[0] * (y[1] + y[2]) + f[1] * (y[5] + y[6]) + f[2] * i_a)
    b, d, stage = x.alpha * (1 - f_t), x.mu_V + x.alpha * f_t, 3 * x.sigma_V
    return np.array(
        [
            *humans,
            h[2] * (1 - e_a - i_a) - (x.sigma_A + x.mu_A) * e_a,
            x.sigma_A * e_a - x.mu_A * i_a,
            _tsetse.birth_rate(x) * y[11:17].sum() - (x.xi + p / x.K) * p,
            x.xi * x.p_pupate * p - (x.alpha + x.mu_V) * s,
            b * (1 - infective) * s - (b * x.epsilon * infective + d) * g,
            b * infective * (s + x.epsilon * g) - (stage + d) * e1,
            stage * e1 - (stage + d) * e2,
            stage * e2 - (stage + d) * e3,
            stage * e3 - d * i_v,
            k[0] * y[1] + k[1] * y[5],
            k[0] * y[2] + k[1] * y[6],
            new,
        ]
    )


def with_all_flies(state, fixed):
    pupae, unfed, _ = _tsetse.undisturbed(fixed)
    return np.r_[state[:10], pupae, unfed, 1 - unfed - state[10:].sum(), state[10:], 0, 0, 0]


@pytest.mark.parametrize("case", CASES)
def test_the_fits_step_meets_the_reference(case):
    read, one, screened = scenario(case)
    expected = solve(one, read.history, read.years, screened)
    for name, column in pd.read_csv(REFERENCE / f"{case}_expected.csv", index_col="year").items():
        assert getattr(expected, name)[:, 0] == pytest.approx(column.to_numpy(), rel=1e-3, abs=1e-3)
    m_eff = pd.read_csv(REFERENCE / "summary.csv", index_col="case").loc[case, "m_eff"]
    assert hosts(one, FIXED).m_eff[0] == pytest.approx(m_eff, rel=1e-6)


def test_the_warwick_groups_own_values():
    one = Parameters.of(ORDINARY | {"R0": 1.06816099, "r": 4.70213603, "k1": 0.84774924, "gamma_pre": 1.52766415e-3})
    assert hosts(one, FIXED).m_eff[0] == pytest.approx(5.099187, rel=1e-6)
    assert [_tsetse.f_max(x, FIXED) for x in (0.6, 0.8, 0.9)] == pytest.approx([0.0305, 0.052549, 0.075], rel=5e-3)
    assert _tsetse.birth_rate(FIXED) == pytest.approx(0.05052, abs=5e-6)


@given(parameter_sets)
def test_the_equilibrium_is_endemic_and_steady(one):
    state = with_all_flies(equilibrium(one, hosts(one, FIXED), FIXED)[:, 0], FIXED)
    assert state[16] > 0
    assert (state >= 0).all()
    assert np.abs(slopes(state, one, FIXED, 0, one.gamma_pre[0])[:17]) == pytest.approx(0, abs=1e-15 + 1e-9 * state[16])


@given(parameter_sets)
def test_r0_is_the_leading_eigenvalue_of_the_next_generation_matrix(one):
    infected, free = [0, 1, 2, 4, 5, 6, 8, 9, 13, 14, 15, 16], with_all_flies(np.zeros(14), FIXED)
    nudged = [slopes(free + 1e-10 * np.eye(20)[at], one, FIXED, 0, one.gamma_pre[0])[infected] for at in infected]
    jacobian = np.array(nudged).T / 1e-10
    births = np.zeros_like(jacobian)
    births[[0, 3, 6], 11], births[8, :8] = jacobian[[0, 3, 6], 11], jacobian[8, :8]
    assert np.abs(np.linalg.eigvals(births @ np.linalg.inv(births - jacobian))).max() == pytest.approx(one.R0[0])


def test_no_infection_where_r0_is_below_one():
    one = Parameters.of(ORDINARY | {"R0": 0.9})
    assert not equilibrium(one, hosts(one, FIXED), FIXED).any()


def test_a_history_like_bas_ueles_against_the_plain_equations():
    """A late start, MSF's specificity, an end to passive screening, saturated screening and mid-year targets."""
    fixed = config().for_zone("Isangi - Bas-Uélé", "Ango").transmission
    values = ORDINARY | {"R0": 1.1, "specificity_msf": 0.99, "f_A": 0.3, "k_A": 8}
    one, people, years = Parameters.of(values), 50_000, range(2002, 2019)
    screened = {2003: 5000, 2005: 9000, 2008: 80_000, 2014: 4000, 2016: 3000}
    history = History(fixed, people, 2004, VectorControl(start=2015.5, reduction=0.6))
    found = solve(one, history, years, np.array([screened.get(year, 0) for year in years], float))

    y, death = with_all_flies(equilibrium(one, hosts(one, fixed), fixed)[:, 0], fixed), 0.7 * 4e-3
    for row, year in enumerate(years):
        growth, passive = 1.03 ** (year - 2015), 2004 <= year <= 2014
        eta, gamma = (2e-4, 4e-3) if passive else (0, 3.5e-3 if year < 2004 else death)
        tested, specificity = screened.get(year, 0) * (year >= 2004), 0.99 if 2007 <= year <= 2014 else 0.9995
        active = [tested * (0.91 * y[1] + (1 - specificity) * (1 - y[1] - y[2])), tested * 0.91 * y[2]]
        treated = 0.91 * min(1, tested / (growth * 0.85 * people)) * y[1:3]
        y[1:3], y[3], y[17:] = y[1:3] - treated, y[3] + treated.sum(), 0
        for half in (0, 0.5):
            f_max = _tsetse.f_max(0.6, fixed) * (year + half >= 2015.5)

            def slope(day, state, f_max=f_max, eta=eta, gamma=gamma):
                return slopes(state, one, fixed, eta, gamma, f_max * (1 - 1 / (1 + np.exp(-0.068 * (day - 127.75)))))

            y = solve_ivp(slope, (0, 182.5), y, "LSODA", rtol=1e-9, atol=1e-14).y[:, -1]
        days_1, days_2, new = y[17:] * people * growth
        plain = [*active, eta * days_1, passive * (gamma - death) * days_2, death * days_2, new, days_1 / 365]
        assert [values[row, 0] for values in vars(found).values()][:7] == pytest.approx(plain, rel=1e-4)


def test_a_sets_result_does_not_depend_on_its_batch():
    read, _, screened = scenario("humans_vector_control")
    sets = Parameters.of(ORDINARY | {"R0": np.random.default_rng(0).uniform(1.01, 1.3, 70)})
    together = solve(sets, read.history, read.years, screened).deaths
    for index in (0, 33, 69):
        alone = solve(sets.take(np.array([index])), read.history, read.years, screened).deaths
        assert alone[:, 0] == pytest.approx(together[:, index], rel=1e-12)


def test_a_set_too_stiff_for_the_step_is_refused_alone():
    sets = Parameters.of(ORDINARY | {"gamma_post": [4e-3, 0.2]})
    deaths = solve(sets, History(FIXED, 1e5, 1998), range(2000, 2003), np.zeros(3)).deaths
    assert np.isfinite(deaths[:, 0]).all()
    assert np.isnan(deaths[:, 1]).all()


def test_a_year_at_a_time_is_the_whole_solution():
    sets = Parameters.of(ORDINARY | {"R0": [1.02, 1.1, 1.3]})
    history, years = History(FIXED, 1e5, 1998, VectorControl(start=2002.5, reduction=0.8)), range(2000, 2006)
    whole = solve(sets, history, years, np.full(6, 2e4))
    state, tsetse = state_entering(2000, sets, history)
    for row, year in enumerate(years):
        activities = np.full(3, 2e4), None, history.reduction(year)
        state, yearly, tsetse = advance_year(state, tsetse, sets, history, year, *activities)
        assert 1e5 * history.growth(year) * yearly[4] == pytest.approx(whole.new_infections[row], rel=1e-6)


def test_tsetse_return_after_control_and_a_stiff_set_gets_a_shorter_step():
    history, calm = History(FIXED, 1e5, 1998), Parameters.of(ORDINARY)
    stiff = Parameters.of(ORDINARY | {"gamma_post": 0.5})
    state, _ = state_entering(1998, calm, history)
    few = 0.1 * _tsetse.undisturbed(FIXED)
    end, _, tsetse = advance_year(state * 0.1, few, stiff, history, 1998, np.zeros(1), None, (0, 0))

    y = np.r_[0.1 * with_all_flies(state[:, 0], FIXED)]
    plain = solve_ivp(lambda _, y: slopes(y, stiff, FIXED, 2e-4, 0.5), (0, 365), y, "LSODA", rtol=1e-9, atol=1e-16)
    assert tsetse[2] == pytest.approx(plain.y[11:17, -1].sum(), rel=1e-6)
    assert end[:, 0] == pytest.approx(np.r_[plain.y[:10, -1], plain.y[13:17, -1]], rel=1e-4)
